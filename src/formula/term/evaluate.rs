//! The value of a term at a point. libm gives the same bits natively and in the browser.

use super::{Op, Term};
use crate::arithmetic::larger;

impl Term {
    pub fn value(&self, x: &[f64]) -> f64 {
        let product = |terms: &[Term]| terms.iter().map(|term| term.value(x)).product::<f64>();
        match &self.op {
            Op::Constant(constant) => constant.value,
            Op::Variable(index) => x[*index],
            Op::Along(ends) => (ends[0].value + x[0]).min(ends[1].value),
            Op::Scaled(factor, inner) => factor.value * inner.value(x),
            Op::Sum(terms) => {
                let mut sum = -0.0;
                for term in terms {
                    sum += term.value(x);
                }
                sum
            }
            Op::Product(factors, divisors) => product(factors) / product(divisors),
            Op::Power(parts) => match (parts[0].value(x), parts[1].value(x)) {
                (base, exponent) if base.is_nan() || exponent.is_nan() => f64::NAN,
                (base, 2.0) => base * base,
                (base, 0.5) => base.sqrt(),
                (base, exponent) => libm::pow(base, exponent),
            },
            Op::Unary(function, inner) => function.value(inner.value(x)),
            Op::Max(terms) => terms.iter().map(|term| term.value(x)).fold(f64::NEG_INFINITY, larger),
            Op::Min(terms) => -terms.iter().map(|term| -term.value(x)).fold(f64::NEG_INFINITY, larger),
            Op::LogSumExp(terms) => log_sum_exp(terms.iter().map(|term| term.value(x))),
        }
    }
}

/// Sums relative to the largest exponent so far, so that nothing overflows.
fn log_sum_exp(mut exponents: impl Iterator<Item = f64>) -> f64 {
    let mut top = exponents.next().unwrap_or(f64::NEG_INFINITY);
    let mut sum = 1.0;
    for exponent in exponents {
        if exponent > top {
            sum = sum * libm::exp(top - exponent) + 1.0;
            top = exponent;
        } else {
            sum += if exponent == top { 1.0 } else { libm::exp(exponent - top) };
        }
    }
    top + libm::log(sum)
}
