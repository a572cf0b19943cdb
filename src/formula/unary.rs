//! The functions of one number: each one's value, and intervals that hold its values and its derivative.

use crate::arithmetic::Interval;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unary {
    Exp,
    Ln,
    Log1p,
    Abs,
    /// The real root of this odd degree, which takes negative numbers too.
    OddRoot(u32),
    Sin,
    Cos,
    Tan,
    Cot,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
}

impl Unary {
    pub fn value(self, x: f64) -> f64 {
        match self {
            Unary::Exp => libm::exp(x),
            Unary::Ln => libm::log(x),
            Unary::Log1p => libm::log1p(x),
            Unary::Abs => x.abs(),
            Unary::OddRoot(3) => libm::cbrt(x),
            Unary::OddRoot(degree) => libm::pow(x.abs(), 1.0 / f64::from(degree)).copysign(x),
            Unary::Sin => libm::sin(x),
            Unary::Cos => libm::cos(x),
            Unary::Tan => libm::tan(x),
            Unary::Cot => 1.0 / libm::tan(x),
            Unary::Asin => libm::asin(x),
            Unary::Acos => libm::acos(x),
            Unary::Atan => libm::atan(x),
            Unary::Sinh => libm::sinh(x),
            Unary::Cosh => libm::cosh(x),
            Unary::Tanh => libm::tanh(x),
            Unary::Asinh => libm::asinh(x),
            Unary::Acosh if x < 1.0 => f64::NAN,
            Unary::Acosh => libm::acosh(x),
            Unary::Atanh => libm::atanh(x),
        }
    }

    pub fn range(self, x: Interval) -> Interval {
        let monotone = |x: Interval| Interval::spanned_by_library(self.value(x.lo), self.value(x.hi));
        match self {
            Unary::Exp => x.exp(),
            Unary::Ln => x.ln(),
            Unary::Abs => x.abs(),
            Unary::OddRoot(degree) => {
                let root =
                    |end: f64| Interval::point(end.abs()).pow(reciprocal(degree)) * Interval::point(end.signum());
                root(x.lo).hull(root(x.hi))
            }
            Unary::Sin => x.sin(),
            Unary::Cos => x.cos(),
            Unary::Tan => x.sin() / x.cos(),
            Unary::Cot => x.cos() / x.sin(),
            Unary::Cosh => monotone(x.abs()).max(Interval::ONE),
            Unary::Tanh => x.tanh(),
            _ => monotone(x),
        }
    }

    /// Over `x`, where the function's own range is `value`. At the kink of |x| it holds both sides.
    pub(super) fn derivative(self, x: Interval, value: Interval) -> Interval {
        let (one, square) = (Interval::ONE, |x: Interval| x.pow(Interval::point(2.0)));
        let inverse_root = |x: Interval| one / x.pow(Interval::point(0.5));
        match self {
            Unary::Exp => value,
            Unary::Ln => one / x,
            Unary::Log1p => one / (one + x),
            Unary::Abs => Interval::new(if x.lo > 0.0 { 1.0 } else { -1.0 }, if x.hi < 0.0 { -1.0 } else { 1.0 }),
            Unary::OddRoot(degree) => reciprocal(degree) * x.abs().pow(reciprocal(degree) - one),
            Unary::Sin => x.cos(),
            Unary::Cos => -x.sin(),
            Unary::Tan => one + square(value),
            Unary::Cot => -one - square(value),
            Unary::Asin => inverse_root(one - square(x)),
            Unary::Acos => -inverse_root(one - square(x)),
            Unary::Atan => one / (one + square(x)),
            Unary::Sinh => Unary::Cosh.range(x),
            Unary::Cosh => Unary::Sinh.range(x),
            Unary::Tanh => one - square(value),
            Unary::Asinh => inverse_root(square(x) + one),
            Unary::Acosh => inverse_root(square(x) - one),
            Unary::Atanh => one / (one - square(x)),
        }
    }
}

fn reciprocal(degree: u32) -> Interval {
    Interval::ONE / Interval::point(degree.into())
}
