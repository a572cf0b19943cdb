//! Interval enclosures of a term's value and directional derivatives, by forward differentiation.

use super::{Op, Term, Unary};
use crate::arithmetic::Interval;
use crate::limits::MAX_VARIABLES;

/// Holds, over a box, the value and the derivative along each of some directions, on every branch of a kink.
#[derive(Clone, Copy, Debug)]
pub struct Enclosure {
    pub value: Interval,
    pub rates: tinyvec::ArrayVec<[Interval; MAX_VARIABLES]>,
}

impl Enclosure {
    fn map(mut self, value: Interval, rate: impl Fn(usize, Interval) -> Interval) -> Self {
        for (j, own) in self.rates.iter_mut().enumerate() {
            *own = rate(j, *own);
        }
        Self { value, ..self }
    }

    fn chain(self, value: Interval, derivative: Interval) -> Self {
        self.map(value, |_, rate| rate * derivative)
    }

    fn negated(self) -> Self {
        self.map(-self.value, |_, rate| -rate)
    }

    fn plus(self, other: Self) -> Self {
        self.map(self.value + other.value, |j, rate| rate + other.rates[j])
    }

    fn times(self, other: Self) -> Self {
        self.map(self.value * other.value, |j, rate| rate * other.value + self.value * other.rates[j])
    }

    fn over(self, other: Self) -> Self {
        let value = self.value / other.value;
        self.map(value, |j, rate| (rate - value * other.rates[j]) / other.value)
    }

    fn max(self, other: Self) -> Self {
        if self.value.lo > other.value.hi {
            self
        } else if other.value.lo > self.value.hi {
            other
        } else {
            self.map(self.value.max(other.value), |j, rate| rate.hull(other.rates[j]))
        }
    }

    /// ln(e^a + e^b). Its derivative is an average of the two, so it is extreme at an end of the weight's range.
    fn log_add_exp(self, other: Self) -> Self {
        let at = |a: f64, b: f64| {
            let top = Interval::point(a.max(b));
            let apart = (Interval::point(a) - Interval::point(b)).abs();
            top + (Interval::ONE + (-apart).exp()).ln()
        };
        let value = at(self.value.lo, other.value.lo).hull(at(self.value.hi, other.value.hi));
        let half = Interval::point(0.5);
        let weight = half + half * (half * (self.value - other.value)).tanh();
        self.map(value, |j, rate| {
            let average = |weight: f64| {
                Interval::point(weight) * rate + (Interval::ONE - Interval::point(weight)) * other.rates[j]
            };
            average(weight.lo).hull(average(weight.hi)).intersect(rate.hull(other.rates[j]))
        })
    }

    fn unary(self, function: Unary) -> Self {
        let value = function.range(self.value);
        self.chain(value, function.derivative(self.value, value))
    }
}

impl Term {
    /// `variables` holds each x_i's range, and its rate along each direction.
    pub fn enclose(&self, variables: &[Enclosure]) -> Enclosure {
        let constant = |value: Interval| variables[0].map(value, |_, _| Interval::ZERO);
        let fold = |terms: &[Term], operation: fn(Enclosure, Enclosure) -> Enclosure| {
            terms
                .iter()
                .map(|term| term.enclose(variables))
                .reduce(operation)
                .unwrap_or_else(|| constant(Interval::ONE))
        };
        match &self.op {
            Op::Constant(value) => constant(value.range),
            Op::Variable(index) => variables[*index],
            Op::Along(ends) => {
                Enclosure { value: -(-(ends[0].range + variables[0].value)).max(-ends[1].range), ..variables[0] }
            }
            Op::Scaled(factor, inner) => {
                let inner = inner.enclose(variables);
                inner.chain(inner.value * factor.range, factor.range)
            }
            Op::Sum(terms) => fold(terms, Enclosure::plus),
            Op::Product(factors, divisors) if divisors.is_empty() => fold(factors, Enclosure::times),
            Op::Product(factors, divisors) => fold(factors, Enclosure::times).over(fold(divisors, Enclosure::times)),
            Op::Power(parts) => {
                let base = parts[0].enclose(variables);
                match parts[1].constant().map(|exponent| exponent.range) {
                    Some(Interval::ZERO) => base.chain(base.value.pow(Interval::ZERO), Interval::ZERO),
                    Some(p) if p == Interval::point(0.5) && base.value.lo <= 0.0 => {
                        // The chain rule has no bound at the tip of a cone, but a distance has one.
                        let value = base.value.max(Interval::ZERO).pow(p);
                        let squares = parts[0].squared_rates(variables);
                        let most = |j: usize| squares.map_or(Interval::UNKNOWN, |squares| squares.rates[j].pow(p));
                        let is_defined = squares.is_some() || base.value.lo == 0.0;
                        base.map(if is_defined { value } else { Interval::UNKNOWN }, |j, _| most(j).hull(-most(j)))
                    }
                    Some(p) => base.chain(base.value.pow(p), p * base.value.pow(p - Interval::ONE)),
                    None => base.unary(Unary::Ln).times(parts[1].enclose(variables)).unary(Unary::Exp),
                }
            }
            Op::Unary(function, inner) => inner.enclose(variables).unary(*function),
            Op::Max(terms) => fold(terms, Enclosure::max),
            Op::Min(terms) => fold(terms, |a, b| a.negated().max(b.negated()).negated()),
            Op::LogSumExp(terms) => fold(terms, Enclosure::log_add_exp),
        }
    }

    /// For Σ c_i g_i² + c with no c negative: rates of Σ c_i (g_i′)², whose root bounds the rate of the sum's root.
    fn squared_rates(&self, variables: &[Enclosure]) -> Option<Enclosure> {
        let two = Interval::point(2.0);
        match &self.op {
            Op::Constant(constant) if constant.range.lo >= 0.0 => Some(self.enclose(variables)),
            Op::Scaled(factor, inner) if factor.range.lo >= 0.0 => Some(
                inner
                    .squared_rates(variables)?
                    .map(Interval::ZERO, |_, rate| (rate * factor.range).max(Interval::ZERO)),
            ),
            Op::Sum(terms) => {
                terms.iter().map(|term| term.squared_rates(variables)).reduce(|a, b| Some(a?.plus(b?)))?
            }
            Op::Power(parts) if parts[1].constant()?.range == two => {
                Some(parts[0].enclose(variables).map(Interval::ZERO, |_, rate| rate.pow(two).max(Interval::ZERO)))
            }
            _ => None,
        }
    }

    /// Holds the true value at `x`, whatever rounding did to [`Term::value`].
    pub fn range_at(&self, x: &[f64]) -> Interval {
        self.range_over(x.iter().map(|&x| Interval::point(x)))
    }

    /// Holds every value on a box.
    pub fn range_over(&self, sides: impl Iterator<Item = Interval>) -> Interval {
        self.enclose(&sides.map(|value| Enclosure { value, rates: Default::default() }).collect::<Vec<_>>()).value
    }
}
