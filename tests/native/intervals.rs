//! Every interval operation against 512-bit arithmetic, from the smallest doubles to the largest.

use astro_float::{BigFloat, Consts, RoundingMode};
use cutting_angle::arithmetic::Interval;
use cutting_angle::formula::{Enclosure, Formula, Setting, Unary};
use proptest::prelude::*;
use proptest::sample::select;

use crate::formulas::term;
use crate::support::*;

const BITS: usize = 512;
const NEAREST: RoundingMode = RoundingMode::ToEven;

const FUNCTIONS: [(&str, Unary); 19] = [
    ("exp(x)", Unary::Exp),
    ("ln(x)", Unary::Ln),
    ("log1p(x)", Unary::Log1p),
    ("abs(x)", Unary::Abs),
    ("cbrt(x)", Unary::OddRoot(3)),
    ("root(x, 7)", Unary::OddRoot(7)),
    ("sin(x)", Unary::Sin),
    ("cos(x)", Unary::Cos),
    ("tan(x)", Unary::Tan),
    ("cot(x)", Unary::Cot),
    ("asin(x)", Unary::Asin),
    ("acos(x)", Unary::Acos),
    ("atan(x)", Unary::Atan),
    ("sinh(x)", Unary::Sinh),
    ("cosh(x)", Unary::Cosh),
    ("tanh(x)", Unary::Tanh),
    ("asinh(x)", Unary::Asinh),
    ("acosh(x)", Unary::Acosh),
    ("atanh(x)", Unary::Atanh),
];

fn big(value: f64) -> BigFloat {
    // The library misreads subnormal doubles, so they are scaled up first.
    let scale = if value.is_subnormal() { 2.0_f64.powi(100) } else { 1.0 };
    BigFloat::from_f64(value * scale, BITS).div(&BigFloat::from_f64(scale, BITS), BITS, NEAREST)
}

fn precisely(function: Unary, x: &BigFloat) -> BigFloat {
    let cache = &mut Consts::new().unwrap();
    let one = big(1.0);
    let signed = |size: BigFloat| if x.is_negative() { size.neg() } else { size };
    match function {
        Unary::Exp => x.exp(BITS, NEAREST, cache),
        Unary::Ln => x.ln(BITS, NEAREST, cache),
        Unary::Log1p => x.add(&one, 4 * BITS, NEAREST).ln(BITS, NEAREST, cache),
        Unary::Abs => x.abs(),
        Unary::OddRoot(degree) => {
            signed(x.abs().pow(&one.div(&big(degree.into()), BITS, NEAREST), BITS, RoundingMode::None, cache))
        }
        Unary::Sin => x.sin(BITS, NEAREST, cache),
        Unary::Cos => x.cos(BITS, NEAREST, cache),
        Unary::Tan => x.tan(BITS, NEAREST, cache),
        Unary::Cot => one.div(&x.tan(BITS, NEAREST, cache), BITS, NEAREST),
        Unary::Asin => x.asin(BITS, NEAREST, cache),
        Unary::Acos => x.acos(BITS, NEAREST, cache),
        Unary::Atan => x.atan(BITS, NEAREST, cache),
        Unary::Sinh => x.sinh(BITS, NEAREST, cache),
        Unary::Cosh => x.cosh(BITS, NEAREST, cache),
        Unary::Tanh if x.abs() > big(1e3) => signed(one),
        Unary::Tanh => x.tanh(BITS, NEAREST, cache),
        Unary::Asinh => x.asinh(BITS, NEAREST, cache),
        Unary::Acosh => x.acosh(BITS, NEAREST, cache),
        Unary::Atanh => x.atanh(BITS, NEAREST, cache),
    }
}

/// An unknown range claims nothing, so its truth is not even computed.
fn holds(range: Interval, truth: impl FnOnce() -> BigFloat) -> bool {
    !range.is_known() || {
        let truth = truth();
        big(range.lo) <= truth && truth <= big(range.hi)
    }
}

fn double() -> impl Strategy<Value = f64> {
    use std::f64::consts::{FRAC_PI_2, PI};
    let landmarks =
        vec![0.0, 5e-324, f64::MIN_POSITIVE, 1e-8, 0.5, 1.0, 2.0, FRAC_PI_2, PI, 1e6 * PI, 709.78, 745.13, 1e22, 1e308];
    let size = prop_oneof![
        0.0..3.0,
        0.0..750.0,
        (0..f64::MAX.to_bits()).prop_map(f64::from_bits),
        (select(landmarks), -3..4_i64)
            .prop_map(|(mark, step): (f64, _)| f64::from_bits(mark.to_bits().saturating_add_signed(step))),
        (-1.0..1.0, 1..16).prop_map(|(share, digits): (f64, i32)| 1.0 + share * 10.0_f64.powi(-digits)),
    ];
    (size, any::<bool>()).prop_map(|(size, is_negative): (f64, bool)| if is_negative { -size } else { size })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_function_holds_its_true_value(x in double(), other in double(), is_wide: bool) {
        for (name, function) in FUNCTIONS {
            let input = Interval::point(x).hull(Interval::point(if is_wide { other } else { x }));
            for at in [x, input.lo.midpoint(input.hi)] {
                prop_assert!(holds(function.range(input), || precisely(function, &big(at))), "{name} on {input:?} at {at:e}");
            }
        }
    }

    /// By the mean value theorem, a secant's slope is a value of the derivative.
    #[test]
    fn each_derivative_holds_a_secant(from in -4.0..4.0_f64, power in -30..2) {
        let to = from + 2.0_f64.powi(power);
        for (name, function) in FUNCTIONS {
            let x = Enclosure { value: Interval::new(from, to), rates: [Interval::ONE].into_iter().collect() };
            let found = term(&Formula::objective(name, &Setting::default()).unwrap(), 1).enclose(&[x]);
            let rise = || precisely(function, &big(to)).sub(&precisely(function, &big(from)), BITS, NEAREST);
            let secant = || rise().div(&big(to).sub(&big(from), BITS, NEAREST), BITS, NEAREST);
            prop_assert!(!found.value.is_known() || holds(found.rates[0], secant), "{name} from {from} to {to}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn arithmetic_holds_its_true_value(a in double(), b in double()) {
        let x = Interval::point(a);
        let y = Interval::point(b);
        let exact = 5 * BITS;
        prop_assert!(holds(x + y, || big(a).add(&big(b), exact, NEAREST)) && holds(x - y, || big(a).sub(&big(b), exact, NEAREST)));
        prop_assert!(holds(x * y, || big(a).mul(&big(b), exact, NEAREST)) && holds(x / y, || big(a).div(&big(b), exact, NEAREST)));
    }

    /// The exponent is chosen so that the power is finite, which makes it huge when the base is near 1.
    #[test]
    fn powers_hold_their_true_value(base in double(), logarithm in -760.0..720.0_f64, is_whole: bool) {
        let exponent = if is_whole { (logarithm / base.abs().ln()).round() } else { logarithm / base.abs().ln() };
        prop_assume!(exponent.is_finite() && base != 0.0);
        let size = || big(base.abs()).pow(&big(exponent), BITS, RoundingMode::None, &mut Consts::new().unwrap());
        // Rounded to half its bits, a power that is a double comes out as exactly that.
        let truth = || size().add(&big(0.0), BITS / 2, NEAREST).mul(&big(if base < 0.0 && exponent % 2.0 != 0.0 { -1.0 } else { 1.0 }), BITS / 2, NEAREST);
        prop_assert!(holds(Interval::point(base).pow(Interval::point(exponent)), truth), "{base:e}^{exponent:e}");
    }
}
