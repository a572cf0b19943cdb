//! Expressions to terms.

use std::f64::consts::{E, PI};

use super::error::{FormulaError, fail};
use super::syntax::{Expr, Function, Kind, Operand};
use super::{Constant, Interval, Op, Span, Term, Unary};

type Lowered<T = Term> = Result<T, FormulaError>;

impl Expr {
    /// Fails on a variable beyond the first `n`, or a parameter that `lookup` does not know.
    pub fn lower(&self, n: usize, lookup: &dyn Fn(&str) -> Option<f64>) -> Lowered {
        let span = self.span;
        let lower = |expr: &Expr| expr.lower(n, lookup);
        let operands = |operands: &[Operand]| -> Lowered<Vec<_>> {
            operands.iter().map(|operand| Ok((operand.inverse, lower(&operand.expr)?))).collect()
        };
        let op = match &self.kind {
            Kind::Number(value) => Op::Constant(Constant::decimal(*value)),
            Kind::Euler => Op::Constant(Constant::inexact(E, Interval::around(E))),
            Kind::Pi => Op::Constant(Constant::inexact(PI, Interval::around(PI))),
            Kind::Variable(index) if *index < n => Op::Variable(*index),
            Kind::Variable(index) => {
                return fail(span, format!("x{} is used, but the simplex has only {n} variables", index + 1));
            }
            Kind::Parameter(name) => match lookup(name) {
                Some(value) => Op::Constant(Constant::decimal(value)),
                None => {
                    return fail(
                        span,
                        format!(
                            "the parameter {} has no value{}",
                            crate::text::quoted(name),
                            if name.len() > 1 { ": give it one, or write * between factors" } else { "" }
                        ),
                    );
                }
            },
            Kind::Negative(inner) => negated(lower(inner)?).op,
            Kind::Sum(terms) => sum(operands(terms)?
                .into_iter()
                .map(|(minus, term)| if minus { negated(term) } else { term })
                .collect()),
            Kind::Product(factors) => product(operands(factors)?, span),
            Kind::Power(parts) => power(lower(&parts[0])?, lower(&parts[1])?),
            Kind::Call(function, arguments) => {
                call(*function, arguments.iter().map(lower).collect::<Lowered<_>>()?, span)
            }
        };
        Ok(Term { op, span })
    }
}

fn scaled(factor: Constant, term: Term) -> Term {
    let span = term.span;
    let op = match term.op {
        Op::Constant(constant) => Op::Constant(factor.times(constant)),
        op if factor == Constant::ONE => op,
        _ => Op::Scaled(factor, term.into()),
    };
    Term { op, span }
}

fn negated(term: Term) -> Term {
    scaled(Constant::ONE.negated(), term)
}

fn folded(terms: &[Term], operation: impl Fn(Constant, Constant) -> Constant) -> Option<Op> {
    let constants: Option<Vec<_>> = terms.iter().map(Term::constant).collect();
    constants?.into_iter().reduce(operation).map(Op::Constant)
}

fn sum(terms: Vec<Term>) -> Op {
    folded(&terms, Constant::plus).unwrap_or(Op::Sum(terms))
}

fn product(operands: Vec<(bool, Term)>, span: Span) -> Op {
    let (mut scale, mut factors, mut divisors) = (Constant::ONE, Vec::new(), Vec::new());
    for (is_divisor, term) in operands {
        match (term.constant(), is_divisor) {
            (Some(constant), false) => scale = scale.times(constant),
            (Some(constant), true) => scale = scale.over(constant),
            (None, false) => factors.push(term),
            (None, true) => divisors.push(term),
        }
    }
    match (factors.len(), divisors.len()) {
        (0, 0) => Op::Constant(scale),
        (1, 0) => scaled(scale, factors.remove(0)).op,
        _ => scaled(scale, Term { op: Op::Product(factors, divisors), span }).op,
    }
}

fn power(base: Term, exponent: Term) -> Op {
    match (base.constant(), exponent.constant()) {
        (Some(base), Some(exponent)) => Op::Constant(base.pow(exponent)),
        (_, Some(exponent)) if exponent == Constant::ONE => base.op,
        _ => Op::Power(Box::new([base, exponent])),
    }
}

fn applied(function: Unary, x: Constant) -> Constant {
    Constant::inexact(function.value(x.value), function.range(x.range))
}

fn unary(function: Unary, term: Term) -> Op {
    match term.constant() {
        Some(x) if function == Unary::Abs => Op::Constant(x.max(x.negated())),
        // This would overflow or vanish by itself, but may yet be a term of ln(Σ exp).
        Some(x) if function == Unary::Exp && x.value.abs() > 700.0 => Op::Unary(function, term.into()),
        Some(x) => Op::Constant(applied(function, x)),
        None if function == Unary::Ln => logarithm(&term).map_or_else(|| Op::Unary(function, term.into()), |ln| ln.op),
        None => Op::Unary(function, term.into()),
    }
}

fn call(function: Function, mut arguments: Vec<Term>, span: Span) -> Op {
    let logarithm_to = |base: f64, argument: Term| {
        let scale = Constant::ONE.over(applied(Unary::Ln, Constant::decimal(base)));
        scaled(scale, Term { op: unary(Unary::Ln, argument), span }).op
    };
    match function {
        Function::Max => folded(&arguments, Constant::max).unwrap_or(Op::Max(arguments)),
        Function::Min => {
            folded(&arguments, |a, b| a.negated().max(b.negated()).negated()).unwrap_or(Op::Min(arguments))
        }
        Function::LogSumExp => Op::LogSumExp(arguments),
        Function::Pow => power(arguments.remove(0), arguments.remove(0)),
        Function::Sqrt => power(arguments.remove(0), Term { op: Op::Constant(Constant::decimal(0.5)), span }),
        Function::Log2 => logarithm_to(2.0, arguments.remove(0)),
        Function::Log10 => logarithm_to(10.0, arguments.remove(0)),
        Function::Exp => unary(Unary::Exp, arguments.remove(0)),
        Function::Ln => unary(Unary::Ln, arguments.remove(0)),
        Function::Abs => unary(Unary::Abs, arguments.remove(0)),
        Function::Sin => unary(Unary::Sin, arguments.remove(0)),
        Function::Cos => unary(Unary::Cos, arguments.remove(0)),
        Function::Tanh => unary(Unary::Tanh, arguments.remove(0)),
    }
}

/// ln of a term built from exponentials and positive constants, in a form that cannot overflow.
fn logarithm(term: &Term) -> Option<Term> {
    let span = term.span;
    let of_constant = |constant: Constant| (constant.range.lo > 0.0).then(|| applied(Unary::Ln, constant));
    let all = |terms: &[Term]| terms.iter().map(logarithm).collect::<Option<Vec<_>>>();
    let op = match &term.op {
        Op::Unary(Unary::Exp, exponent) => return Some((**exponent).clone()),
        Op::Constant(constant) => Op::Constant(of_constant(*constant)?),
        Op::Scaled(factor, inner) => {
            let (shift, inner) = (Term { op: Op::Constant(of_constant(*factor)?), span }, logarithm(inner)?);
            return Some(Term { span: inner.span, op: Op::Sum(vec![shift, inner]) });
        }
        Op::Sum(terms) => {
            // A weight dragged to zero must not bring the overflow back.
            let vanishes = |term: &&Term| match &term.op {
                Op::Constant(constant) => constant.is_zero(),
                Op::Scaled(factor, inner) => {
                    factor.is_zero()
                        && matches!(&inner.op, Op::Unary(Unary::Exp, exponent) if exponent.linear().is_some())
                }
                _ => false,
            };
            let kept: Option<Vec<_>> = terms.iter().filter(|term| !vanishes(term)).map(logarithm).collect();
            Op::LogSumExp(kept.filter(|kept| !kept.is_empty())?)
        }
        Op::Product(factors, divisors) => {
            Op::Sum(all(factors)?.into_iter().chain(all(divisors)?.into_iter().map(negated)).collect())
        }
        Op::Power(parts) => product(vec![(false, logarithm(&parts[0])?), (false, parts[1].clone())], span),
        _ => return None,
    };
    Some(Term { op, span })
}
