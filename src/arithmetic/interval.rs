//! Interval arithmetic, rounded outward. Results that are exact stay exact, so a slope of exactly 1 can be proved.

use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::ops::{Add, Div, Mul, Neg, Sub};

/// Past 2^31, libm's `pow` errs by hundreds of units in the last place. It is not used anywhere near there.
const LARGEST_EXPONENT: f64 = 1e6;

/// Holds the true result. Both ends are finite, or both are NaN: possibly undefined or unbounded.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Interval {
    pub lo: f64,
    pub hi: f64,
}

impl Interval {
    pub const UNKNOWN: Self = Self { lo: f64::NAN, hi: f64::NAN };
    pub const ZERO: Self = Self { lo: 0.0, hi: 0.0 };
    pub const ONE: Self = Self { lo: 1.0, hi: 1.0 };

    pub fn new(lo: f64, hi: f64) -> Self {
        if lo.is_finite() && hi.is_finite() { Self { lo, hi } } else { Self::UNKNOWN }
    }

    pub fn point(value: f64) -> Self {
        Self::new(value, value)
    }

    /// Around a number that was rounded to the nearest.
    pub fn around(value: f64) -> Self {
        Self::new(value.next_down(), value.next_up())
    }

    /// Around results of libm, whose functions used here err by under three units in the last place.
    /// A test holds each against a high-precision library.
    fn library(lo: f64, hi: f64) -> Self {
        let margin = |value: f64| value.abs() * 4.0 * f64::EPSILON + f64::MIN_POSITIVE;
        Self::new(lo - margin(lo), hi + margin(hi))
    }

    /// Between two results of libm, in either order.
    pub fn spanned_by_library(one: f64, other: f64) -> Self {
        if one <= other { Self::library(one, other) } else { Self::library(other, one) }
    }

    pub fn is_known(self) -> bool {
        !self.lo.is_nan()
    }

    fn combine(self, other: Self, lo: fn(f64, f64) -> f64, hi: fn(f64, f64) -> f64) -> Self {
        let known = self.is_known() && other.is_known();
        if known { Self { lo: lo(self.lo, other.lo), hi: hi(self.hi, other.hi) } } else { Self::UNKNOWN }
    }

    pub fn hull(self, other: Self) -> Self {
        self.combine(other, f64::min, f64::max)
    }

    pub fn intersect(self, other: Self) -> Self {
        self.combine(other, f64::max, f64::min)
    }

    pub fn max(self, other: Self) -> Self {
        self.combine(other, f64::max, f64::max)
    }

    pub fn abs(self) -> Self {
        self.max(-self).max(Self::ZERO)
    }

    pub fn exp(self) -> Self {
        if self == Self::ZERO {
            Self::ONE
        } else {
            Self::library(libm::exp(self.lo), libm::exp(self.hi)).max(Self::ZERO)
        }
    }

    pub fn ln(self) -> Self {
        if self == Self::ONE { Self::ZERO } else { Self::library(libm::log(self.lo), libm::log(self.hi)) }
    }

    pub fn tanh(self) -> Self {
        Self::library(libm::tanh(self.lo), libm::tanh(self.hi)).intersect(Self::new(-1.0, 1.0))
    }

    pub fn sin(self) -> Self {
        self.wave(libm::sin, FRAC_PI_2)
    }

    pub fn cos(self) -> Self {
        self.wave(libm::cos, 0.0)
    }

    fn wave(self, function: fn(f64) -> f64, crest: f64) -> Self {
        // The margin errs towards including a crest, which only widens the result.
        let margin = 1e-12 * (1.0 + self.abs().hi);
        let passes = |phase: f64| ((self.lo - phase) / TAU - margin).ceil() <= (self.hi - phase) / TAU + margin;
        let ends = Self::point(function(self.lo)).hull(Self::point(function(self.hi)));
        let lo = if passes(crest + PI) { -1.0 } else { ends.lo };
        let hi = if passes(crest) { 1.0 } else { ends.hi };
        Self::library(lo, hi).intersect(Self::new(-1.0, 1.0))
    }

    pub fn pow(self, exponent: Self) -> Self {
        if exponent.lo == exponent.hi && exponent.lo.fract() == 0.0 && exponent.lo.abs() <= LARGEST_EXPONENT {
            let power = self.whole_power(exponent.lo.abs() as u32);
            return if exponent.lo < 0.0 { Self::ONE / power } else { power };
        }
        if !(exponent.is_known() && (self.lo > 0.0 || self.lo == 0.0 && exponent.lo > 0.0)) {
            return Self::UNKNOWN;
        }
        if exponent.abs().hi > LARGEST_EXPONENT {
            let at = |base: f64| if base == 0.0 { Self::ZERO } else { (Self::point(base).ln() * exponent).exp() };
            return at(self.lo).hull(at(self.hi));
        }
        let at = |base: f64| Self::point(libm::pow(base, exponent.lo)).hull(Self::point(libm::pow(base, exponent.hi)));
        let corners = at(self.lo).hull(at(self.hi));
        Self::library(corners.lo, corners.hi).max(Self::ZERO)
    }

    fn whole_power(self, exponent: u32) -> Self {
        let raise = |base: f64| {
            let bits = (0..u32::BITS - exponent.leading_zeros()).rev();
            bits.fold(Self::ONE, |power, bit| {
                power * power * Self::point(if exponent >> bit & 1 == 1 { base } else { 1.0 })
            })
        };
        let base = if exponent.is_multiple_of(2) { self.abs() } else { self };
        if base.is_known() { raise(base.lo).hull(raise(base.hi)) } else { Self::UNKNOWN }
    }
}

/// The sum and its rounding error (Knuth's two-sum).
fn two_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let b_part = sum - a;
    (sum, (a - (sum - b_part)) + (b - b_part))
}

/// True only if a·b needs no rounding: the two significands fit in one.
fn is_exact_product(a: f64, b: f64) -> bool {
    let spare_bits = |value: f64| value.to_bits().trailing_zeros().min(52);
    a == 0.0
        || b == 0.0
        || (a * b).is_normal() && (spare_bits(a) + spare_bits(b) >= 53 || spare_bits(a).max(spare_bits(b)) == 52)
}

fn product(a: f64, b: f64) -> Interval {
    if is_exact_product(a, b) { Interval::point(a * b) } else { Interval::around(a * b) }
}

fn quotient(a: f64, b: f64) -> Interval {
    let result = a / b;
    if is_exact_product(result, b) && result * b == a { Interval::point(result) } else { Interval::around(result) }
}

impl Interval {
    fn corners(self, other: Self, operation: impl Fn(f64, f64) -> Self) -> Self {
        let with = |a: f64| {
            if other.lo == other.hi {
                operation(a, other.lo)
            } else {
                operation(a, other.lo).hull(operation(a, other.hi))
            }
        };
        if self.lo == self.hi { with(self.lo) } else { with(self.lo).hull(with(self.hi)) }
    }
}

impl Add for Interval {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let (lo, below) = two_sum(self.lo, other.lo);
        let (hi, above) = two_sum(self.hi, other.hi);
        Self::new(if below >= 0.0 { lo } else { lo.next_down() }, if above <= 0.0 { hi } else { hi.next_up() })
    }
}

impl Neg for Interval {
    type Output = Self;
    fn neg(self) -> Self {
        Self { lo: -self.hi, hi: -self.lo }
    }
}

impl Sub for Interval {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Interval {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        self.corners(other, product)
    }
}

impl Div for Interval {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        if other.lo > 0.0 || other.hi < 0.0 { self.corners(other, quotient) } else { Self::UNKNOWN }
    }
}
