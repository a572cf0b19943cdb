//! Constants that remember their exact value, so that 0.1 + 0.2 + 0.7 is 1 in a proof.

use num_rational::Ratio;
use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, checked_pow};

use super::Interval;

type Fraction = Ratio<i128>;

/// Unlike `f64::max`, this keeps a NaN: an undefined branch leaves the whole undefined.
pub fn larger(a: f64, b: f64) -> f64 {
    if a > b || a.is_nan() { a } else { b }
}

/// `range` always holds the true value. `exact` is that value, while it is a fraction of modest size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Constant {
    pub value: f64,
    pub range: Interval,
    exact: Option<Fraction>,
}

impl Constant {
    pub const ZERO: Self = Self { value: 0.0, range: Interval::ZERO, exact: Some(Fraction::new_raw(0, 1)) };
    pub const ONE: Self = Self { value: 1.0, range: Interval::ONE, exact: Some(Fraction::new_raw(1, 1)) };

    /// The decimal that `value` prints as, which is what the user typed.
    pub fn decimal(value: f64) -> Self {
        let fraction = || {
            let text = format!("{value:e}");
            let (mantissa, exponent) = text.split_once('e')?;
            let decimals = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len());
            let exponent = exponent.parse::<i32>().ok()? - decimals as i32;
            let digits: i128 = mantissa.replace('.', "").parse().ok()?;
            let scale = 10_i128.checked_pow(exponent.unsigned_abs())?;
            Some(if exponent < 0 { Fraction::new(digits, scale) } else { digits.checked_mul(scale)?.into() })
        };
        Self { value, ..Self::new(value, Interval::around(value), fraction()) }
    }

    pub fn inexact(value: f64, range: Interval) -> Self {
        Self { value, range, exact: None }
    }

    fn new(value: f64, range: Interval, exact: Option<Fraction>) -> Self {
        let fits = |part: &i128, bits: u32| part.unsigned_abs() < 1 << bits;
        match exact.filter(|exact| fits(exact.numer(), 120) && fits(exact.denom(), 120)) {
            Some(fraction) if fits(fraction.numer(), 53) && fits(fraction.denom(), 53) => {
                let top = *fraction.numer() as f64;
                let bottom = *fraction.denom() as f64;
                Self { value: top / bottom, range: Interval::point(top) / Interval::point(bottom), exact }
            }
            exact => Self { value, range, exact },
        }
    }

    fn exactly(self, other: Self, operation: fn(&Fraction, &Fraction) -> Option<Fraction>) -> Option<Fraction> {
        operation(&self.exact?, &other.exact?)
    }

    pub fn plus(self, other: Self) -> Self {
        Self::new(self.value + other.value, self.range + other.range, self.exactly(other, Fraction::checked_add))
    }

    pub fn times(self, other: Self) -> Self {
        Self::new(self.value * other.value, self.range * other.range, self.exactly(other, Fraction::checked_mul))
    }

    pub fn over(self, other: Self) -> Self {
        Self::new(self.value / other.value, self.range / other.range, self.exactly(other, Fraction::checked_div))
    }

    pub fn negated(self) -> Self {
        Self { value: -self.value, range: -self.range, exact: self.exact.map(|exact| -exact) }
    }

    pub fn pow(self, exponent: Self) -> Self {
        if self == Self::ONE && exponent.range.is_known() {
            return self;
        }
        let whole = exponent.exact.filter(Fraction::is_integer).and_then(|e| u8::try_from(e.to_integer()).ok());
        let exact = self.exact.zip(whole).and_then(|(base, whole)| checked_pow(base, whole.into()));
        Self::new(libm::pow(self.value, exponent.value), self.range.pow(exponent.range), exact)
    }

    /// The numerator and the denominator, if it is known exactly.
    pub fn fraction(self) -> Option<(i128, i128)> {
        self.exact.map(Fraction::into_raw)
    }

    /// True only when certain.
    pub fn is_at_most(self, other: Self) -> bool {
        self.exact.zip(other.exact).map_or(self.range.hi <= other.range.lo, |(this, other)| this <= other)
    }

    pub fn max(self, other: Self) -> Self {
        match (self.is_at_most(other), other.is_at_most(self)) {
            (true, _) => other,
            (_, true) => self,
            _ => Self::inexact(larger(self.value, other.value), self.range.max(other.range)),
        }
    }

    pub fn is_zero(self) -> bool {
        self.range == Interval::ZERO
    }
}
