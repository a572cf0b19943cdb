//! The numbers shown describe the minorant that is drawn, with the digits that matter.

use cutting_angle::method::Run;
use cutting_angle::precision::Precision;
use cutting_angle::problem::{Problem, SolverKind};
use cutting_angle::subproblem::Budget;
use proptest::prelude::*;

use crate::support::*;

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn the_lowest_point_is_the_minimum_of_h_and_asking_for_it_changes_no_run(spec in sub_topical(2..=4), solver in 0..3_usize) {
        let spec = with_solver(&spec, [SolverKind::Milp, SolverKind::Valleys, SolverKind::Literal][solver]);
        let (plain, expected) = run(spec.clone(), 6);
        let mut peeking = Run::new(Problem::new(spec).unwrap().into(), 1.0, Budget::PAGE);
        for done in 0..=expected.len() {
            let lowest = peeking.lowest().unwrap();
            let h = |x: &[f64]| plain_minorant(&plain.problem, &expected[..done], 1.0, x);
            assert_close(&[h(&lowest.x)], &[lowest.value], 1e-8);
            prop_assert!(spread(&plain.problem.simplex, 200).iter().all(|x| h(x) >= lowest.value - 1e-8));
            if let Some(row) = expected.get(done) {
                prop_assert_eq!(peeking.next().map(|own| (own.x, own.lower_bound)), Some((row.x, row.lower_bound)));
            }
        }
        prop_assert_eq!(peeking.stop, plain.stop);
    }

    #[test]
    fn values_that_differ_by_a_thousandth_of_their_range_print_differently(
        offset in prop_oneof![Just(0.0), Just(1e6), Just(-1e6), -5.0..5.0],
        power in -5..6_i32,
        share in 0.0..1.0,
    ) {
        let width = 10_f64.powi(if offset == 0.0 { 3 * power } else { power });
        let precision = Precision::over([offset, offset + width]);
        let value = offset + share * width;
        prop_assert!((precision.show(value).parse::<f64>().unwrap() - value).abs() <= 5e-4 * width);
    }
}

#[test]
fn small_and_shifted_values_keep_their_digits() {
    for (range, value, shown) in [
        ([0.5, 1.0], 0.507_385_1, "0.507385"),
        ([0.5, 1.0], -0.25, "-0.250000"),
        ([0.0, 1.0], 1.234e-8, "1.23e-8"),
        ([0.0, 1.0], -3e-17, "0.000000"),
        ([5e-9, 1e-8], 5.073_851e-9, "5.07385e-9"),
        ([5e-9, 1e-8], -0.499_999_993, "-0.500000"),
        ([1e6, 1e6 + 0.001], 1e6 + 0.000_507_382, "1000000.00050738"),
        ([1e-8, 1e-8], 1e-8, "1.00000e-8"),
        ([0.0, 0.0], 0.0, "0.000000"),
        ([0.0, 1e150], 5e149, "5.00000000000000e149"),
    ] {
        assert_eq!(Precision::over(range).show(value), shown);
    }
}

#[test]
fn the_bound_is_that_of_the_minorant_on_screen_in_every_phase() {
    let rows = &reference("example-3")["run"];
    for (link, row) in [("k=0", 0), ("k=1&phase=1", 0), ("k=1&phase=2", 0), ("k=1", 1), ("k=3&solver=literal", 3)] {
        let state = opened(&format!("example=3&{link}"));
        let expected = rows[row]["lower_bound"].as_f64().unwrap();
        assert_close(&[state.quantity("bound").unwrap().parse().unwrap()], &[expected], 5.1e-5);
        assert_eq!(state.model().unwrap().cuts, 2 + row);
    }
}
