//! Makes terms from their parts, folding constants and keeping clear of overflow.

use super::{Op, Term, Unary};
use crate::arithmetic::Constant;
use crate::formula::span::Span;

fn scaled(factor: Constant, term: Term) -> Term {
    let span = term.span;
    let op = match term.op {
        Op::Constant(constant) => Op::Constant(factor.times(constant)),
        op if factor == Constant::ONE => op,
        _ => Op::Scaled(factor, term.into()),
    };
    Term { op, span }
}

pub fn negated(term: Term) -> Term {
    scaled(Constant::ONE.negated(), term)
}

fn folded(terms: &[Term], operation: impl Fn(Constant, Constant) -> Constant) -> Option<Op> {
    let constants: Option<Vec<_>> = terms.iter().map(Term::constant).collect();
    constants?.into_iter().reduce(operation).map(Op::Constant)
}

pub fn sum(terms: Vec<Term>) -> Op {
    let empty = terms.is_empty().then_some(Op::Constant(Constant::ZERO));
    empty.or_else(|| folded(&terms, Constant::plus)).unwrap_or(Op::Sum(terms))
}

pub fn signed_sum(is_minus: &[bool], terms: Vec<Term>) -> Op {
    sum(is_minus.iter().zip(terms).map(|(is_minus, term)| if *is_minus { negated(term) } else { term }).collect())
}

/// Each operand comes with whether it divides.
pub fn product(operands: Vec<(bool, Term)>, span: Span) -> Op {
    let mut scale = Constant::ONE;
    let mut factors = Vec::new();
    let mut divisors = Vec::new();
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

pub fn power(base: Term, exponent: Term) -> Op {
    match (base.constant(), exponent.constant()) {
        (Some(base), Some(exponent)) => Op::Constant(base.pow(exponent)),
        (_, Some(exponent)) if exponent == Constant::ONE => base.op,
        _ => Op::Power(Box::new([base, exponent])),
    }
}

fn applied(function: Unary, x: Constant) -> Constant {
    Constant::inexact(function.value(x.value), function.range(x.range))
}

pub fn unary(function: Unary, term: Term) -> Op {
    match term.constant() {
        Some(x) if function == Unary::Abs => Op::Constant(x.max(x.negated())),
        // This would overflow or vanish by itself, but may yet be a term of ln(Σ exp).
        Some(x) if function == Unary::Exp && x.value.abs() > 700.0 => Op::Unary(function, term.into()),
        Some(x) => Op::Constant(applied(function, x)),
        // As ln(1 + x), it can be rewritten so that it does not overflow.
        None if function == Unary::Log1p && logarithm(&term).is_some() => {
            let span = term.span;
            unary(Unary::Ln, Term { op: sum(vec![Term::number(1.0, span), term]), span })
        }
        None if function == Unary::Ln => logarithm(&term).map_or_else(|| Op::Unary(function, term.into()), |ln| ln.op),
        None => Op::Unary(function, term.into()),
    }
}

pub fn max(terms: Vec<Term>) -> Op {
    folded(&terms, Constant::max).unwrap_or(Op::Max(terms))
}

pub fn min(terms: Vec<Term>) -> Op {
    folded(&terms, |a, b| a.negated().max(b.negated()).negated()).unwrap_or(Op::Min(terms))
}

pub fn product_of(factors: Vec<Term>, span: Span) -> Op {
    product(factors.into_iter().map(|factor| (false, factor)).collect(), span)
}

fn quotient(top: Op, bottom: Op, span: Span) -> Op {
    product(vec![(false, Term { op: top, span }), (true, Term { op: bottom, span })], span)
}

pub fn reciprocal(op: Op, span: Span) -> Op {
    quotient(Op::Constant(Constant::ONE), op, span)
}

pub fn mean(terms: Vec<Term>, span: Span) -> Op {
    let count = Term::number(terms.len() as f64, span);
    quotient(sum(terms), count.op, span)
}

pub fn logarithm_to(x: Term, base: Term, span: Span) -> Op {
    quotient(unary(Unary::Ln, x), unary(Unary::Ln, base), span)
}

pub fn root(x: Term, degree: Term, span: Span) -> Op {
    match degree.constant().map(|degree| degree.value) {
        Some(odd @ 3.0..1e6) if odd % 2.0 == 1.0 => unary(Unary::OddRoot(odd as u32), x),
        _ => power(x, Term { op: reciprocal(degree.op, span), span }),
    }
}

/// `p` is a constant, and may be infinite.
pub fn norm(entries: Vec<Term>, p: Term, span: Span) -> Op {
    let term = |op: Op| Term { op, span };
    let order = p.constant().map_or(f64::NAN, |p| p.value);
    // Without a needless |…|, the composition rules see the norm of a positive part for what it is.
    let size = |entry: Term| match &entry.op {
        Op::Max(branches) if branches.iter().filter_map(Term::constant).any(|floor| floor.range.lo >= 0.0) => entry,
        _ if order % 2.0 == 0.0 => entry,
        _ => term(unary(Unary::Abs, entry)),
    };
    let sizes = entries.into_iter().map(size);
    if order == f64::INFINITY {
        return max(sizes.collect());
    }
    let total = term(sum(sizes.map(|size| term(power(size, p.clone()))).collect()));
    power(total, term(product(vec![(false, Term::number(1.0, span)), (true, p)], span)))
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
            let shift = Term { op: Op::Constant(of_constant(*factor)?), span };
            let inner = logarithm(inner)?;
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
