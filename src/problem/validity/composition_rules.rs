//! Composition rules that prove a function monotone on all of R^n, with a bound on its growth along 1.

use serde::{Deserialize, Serialize};

use crate::arithmetic::Constant;
use crate::formula::{Op, Span, Term, Unary};

/// One line of a proof. A term's reason comes before those of its parts.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reason {
    pub span: Span,
    pub depth: usize,
    pub rule: Rule,
    pub is_increasing: bool,
    pub growth: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Rule {
    Linear,
    Multiple(f64),
    Sum,
    Max,
    Min,
    LogSumExp,
    Flattening,
    Norm,
}

/// Adding λ ≥ 0 to every x_i moves the term by at most growth·λ. A constant both rises and falls.
#[derive(Clone, Copy)]
struct Trend {
    rises: bool,
    falls: bool,
    growth: Constant,
}

/// The growth of an increasing objective with its proof, or else a part that fits no rule.
pub fn prove(objective: &Term) -> Result<(Constant, Vec<Reason>), Span> {
    let mut reasons = Vec::new();
    let trend = trend(objective, 0, &mut reasons)?;
    reasons.reverse();
    if trend.rises && trend.growth.range.is_known() { Ok((trend.growth, reasons)) } else { Err(objective.span) }
}

fn trend(term: &Term, depth: usize, reasons: &mut Vec<Reason>) -> Result<Trend, Span> {
    let mut combined = |terms: &[Term], combine: fn(Constant, Constant) -> Constant| {
        terms
            .iter()
            .rev()
            .try_fold(Trend::FLAT, |so_far, part| Ok(so_far.with(trend(part, depth + 1, reasons)?, combine)))
    };
    let (rule, found) = match (term.linear(), &term.op) {
        (Some(linear), _) if linear.offset.range.is_known() => {
            let parts = linear.coefficients.iter().map(|&coefficient| Trend::of_factor(coefficient));
            (Rule::Linear, parts.fold(Trend::FLAT, |sum, part| sum.with(part, Constant::plus)))
        }
        (_, Op::Scaled(factor, inner)) => {
            let sign = Trend::of_factor(*factor);
            let inner = trend(inner, depth + 1, reasons)?;
            let rises = sign.rises && inner.rises || sign.falls && inner.falls;
            let falls = sign.rises && inner.falls || sign.falls && inner.rises;
            (Rule::Multiple(factor.value), Trend { rises, falls, growth: sign.growth.times(inner.growth) })
        }
        (_, Op::Sum(terms)) => (Rule::Sum, combined(terms, Constant::plus)?),
        (_, Op::Max(terms)) => (Rule::Max, combined(terms, Constant::max)?),
        (_, Op::Min(terms)) => (Rule::Min, combined(terms, Constant::max)?),
        (_, Op::LogSumExp(terms)) => (Rule::LogSumExp, combined(terms, Constant::max)?),
        (_, Op::Unary(Unary::Tanh | Unary::Atan | Unary::Asinh, inner)) => {
            (Rule::Flattening, trend(inner, depth + 1, reasons)?)
        }
        (_, Op::Power(parts)) => (Rule::Norm, norm(parts, depth + 1, reasons).ok_or(term.span)?),
        _ => return Err(term.span),
    };
    if !found.rises && !found.falls {
        return Err(term.span);
    }
    if depth == 0 || term.constant().is_none() {
        reasons.push(Reason { span: term.span, depth, rule, is_increasing: found.rises, growth: found.growth.value });
    }
    Ok(found)
}

impl Trend {
    const FLAT: Self = Self { rises: true, falls: true, growth: Constant::ZERO };

    fn of_factor(factor: Constant) -> Self {
        let rises = Constant::ZERO.is_at_most(factor);
        let falls = factor.is_at_most(Constant::ZERO);
        Self { rises, falls, growth: if rises { factor } else { factor.negated() } }
    }

    fn with(self, other: Self, combine: fn(Constant, Constant) -> Constant) -> Self {
        let growth = combine(self.growth, other.growth);
        Self { rises: self.rises && other.rises, falls: self.falls && other.falls, growth }
    }
}

/// (Σ c_i g_i^p)^(1/p) with p ≥ 1, c_i ≥ 0 and each g_i increasing and nonnegative, by Minkowski's inequality.
fn norm([base, root]: &[Term; 2], depth: usize, reasons: &mut Vec<Reason>) -> Option<Trend> {
    let root = root.constant().filter(|root| root.range.lo > 0.0 && root.is_at_most(Constant::ONE))?;
    let growth = powered_growth(base, Constant::ONE.over(root), depth, reasons)?.pow(root);
    Some(Trend { rises: true, falls: false, growth })
}

fn powered_growth(term: &Term, p: Constant, depth: usize, reasons: &mut Vec<Reason>) -> Option<Constant> {
    let is_nonnegative = |constant: Constant| Constant::ZERO.is_at_most(constant);
    match &term.op {
        Op::Sum(terms) => terms
            .iter()
            .rev()
            .try_fold(Constant::ZERO, |sum, part| Some(sum.plus(powered_growth(part, p, depth, reasons)?))),
        Op::Scaled(factor, inner) if is_nonnegative(*factor) => {
            Some(factor.times(powered_growth(inner, p, depth, reasons)?))
        }
        Op::Power(parts) if parts[1].constant().is_some_and(|own| own.is_at_most(p) && p.is_at_most(own)) => {
            let Op::Max(branches) = &parts[0].op else { return None };
            branches.iter().filter_map(Term::constant).find(|floor| is_nonnegative(*floor))?;
            trend(&parts[0], depth, reasons).ok().filter(|inner| inner.rises).map(|inner| inner.growth.pow(p))
        }
        _ => None,
    }
}
