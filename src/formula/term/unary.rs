//! The list of functions of one number that are computed directly: each one's names, value, range and derivative.
//!
//! The proofs trust `range` and `derivative` to hold every true value, so each function must state its own.

use crate::arithmetic::Interval;

const ONE: Interval = Interval::ONE;

/// `range` takes an interval of x. `derivative` takes that, and then the function's range over it.
macro_rules! unary_functions {
    ($($(#[$doc:meta])* $variant:ident $(($field:ident: $type:ty = $usual:literal))? {
        names: $names:literal, value: $value:expr, range: $range:expr, derivative: $derivative:expr,
    })*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Unary { $($(#[$doc])* $variant $(($type))?,)* }

        impl Unary {
            pub const ALL: &[Self] = &[$(Self::$variant $(($usual))?,)*];

            /// Parted by spaces. The first is the one that is printed.
            pub fn names(self) -> &'static str {
                match self { $(Self::$variant { .. } => $names,)* }
            }

            pub fn value(self, x: f64) -> f64 {
                match self { $(Self::$variant $(($field))? => apply(x, $value),)* }
            }

            pub fn range(self, x: Interval) -> Interval {
                match self { $(Self::$variant $(($field))? => apply(x, $range),)* }
            }

            /// Over `x`, where the function's own range is `value`.
            pub(super) fn derivative(self, x: Interval, value: Interval) -> Interval {
                match self { $(Self::$variant $(($field))? => apply((x, value), $derivative),)* }
            }
        }
    };
}

/// Lets the table's closures leave out their types.
fn apply<T, U>(argument: T, function: impl FnOnce(T) -> U) -> U {
    function(argument)
}

unary_functions! {
    Exp {
        names: "exp",
        value: libm::exp,
        range: Interval::exp,
        derivative: |(_, value)| value,
    }
    Ln {
        names: "ln",
        value: libm::log,
        range: Interval::ln,
        derivative: |(x, _)| ONE / x,
    }
    Log1p {
        names: "log1p",
        value: libm::log1p,
        range: |x| monotone(libm::log1p, x),
        derivative: |(x, _)| ONE / (ONE + x),
    }
    /// At its kink, the derivative holds both sides.
    Abs {
        names: "abs fabs absolute",
        value: f64::abs,
        range: Interval::abs,
        derivative: |(x, _)| Interval::new(if x.lo > 0.0 { 1.0 } else { -1.0 }, if x.hi < 0.0 { -1.0 } else { 1.0 }),
    }
    /// The real root of this odd degree, which takes negative numbers too.
    OddRoot(degree: u32 = 3) {
        names: "cbrt",
        value: |x| if degree == 3 { libm::cbrt(x) } else { libm::pow(x.abs(), 1.0 / f64::from(degree)).copysign(x) },
        range: |x| odd_root(x.lo, degree).hull(odd_root(x.hi, degree)),
        derivative: |(x, _)| reciprocal(degree) * x.abs().pow(reciprocal(degree) - ONE),
    }
    Sin {
        names: "sin",
        value: libm::sin,
        range: Interval::sin,
        derivative: |(x, _)| x.cos(),
    }
    Cos {
        names: "cos",
        value: libm::cos,
        range: Interval::cos,
        derivative: |(x, _)| -x.sin(),
    }
    Tan {
        names: "tan",
        value: libm::tan,
        range: |x| x.sin() / x.cos(),
        derivative: |(_, value)| ONE + square(value),
    }
    Cot {
        names: "cot",
        value: |x| 1.0 / libm::tan(x),
        range: |x| x.cos() / x.sin(),
        derivative: |(_, value)| -ONE - square(value),
    }
    Asin {
        names: "asin arcsin",
        value: libm::asin,
        range: |x| monotone(libm::asin, x),
        derivative: |(x, _)| inverse_root(ONE - square(x)),
    }
    Acos {
        names: "acos arccos",
        value: libm::acos,
        range: |x| monotone(libm::acos, x),
        derivative: |(x, _)| -inverse_root(ONE - square(x)),
    }
    Atan {
        names: "atan arctan",
        value: libm::atan,
        range: |x| monotone(libm::atan, x),
        derivative: |(x, _)| ONE / (ONE + square(x)),
    }
    Sinh {
        names: "sinh",
        value: libm::sinh,
        range: |x| monotone(libm::sinh, x),
        derivative: |(x, _)| Unary::Cosh.range(x),
    }
    Cosh {
        names: "cosh",
        value: libm::cosh,
        range: |x| monotone(libm::cosh, x.abs()).max(ONE),
        derivative: |(x, _)| Unary::Sinh.range(x),
    }
    Tanh {
        names: "tanh",
        value: libm::tanh,
        range: Interval::tanh,
        derivative: |(_, value)| ONE - square(value),
    }
    Asinh {
        names: "asinh arsinh arcsinh",
        value: libm::asinh,
        range: |x| monotone(libm::asinh, x),
        derivative: |(x, _)| inverse_root(square(x) + ONE),
    }
    Acosh {
        names: "acosh arcosh arccosh",
        value: acosh,
        range: |x| monotone(acosh, x),
        derivative: |(x, _)| inverse_root(square(x) - ONE),
    }
    Atanh {
        names: "atanh artanh arctanh",
        value: libm::atanh,
        range: |x| monotone(libm::atanh, x),
        derivative: |(x, _)| ONE / (ONE - square(x)),
    }
}

/// Only for a function of libm's that never turns back over `x`.
fn monotone(function: fn(f64) -> f64, x: Interval) -> Interval {
    Interval::spanned_by_library(function(x.lo), function(x.hi))
}

fn acosh(x: f64) -> f64 {
    if x < 1.0 { f64::NAN } else { libm::acosh(x) }
}

fn square(x: Interval) -> Interval {
    x.pow(Interval::point(2.0))
}

fn inverse_root(x: Interval) -> Interval {
    ONE / x.pow(Interval::point(0.5))
}

fn reciprocal(degree: u32) -> Interval {
    ONE / Interval::point(degree.into())
}

fn odd_root(x: f64, degree: u32) -> Interval {
    Interval::point(x.abs()).pow(reciprocal(degree)) * Interval::point(x.signum())
}
