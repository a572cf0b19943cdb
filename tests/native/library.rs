//! The public API, against the reference runs, the run on a formula, and the slope's own definition.

use cutting_angle::problem::{Problem, Spec};
use cutting_angle::{Ending, Error, Minimiser, Options, Solver};
use proptest::prelude::*;

use crate::support::*;

fn example_4(x: &[f64]) -> f64 {
    let rows = [[0.2, 0.3, 0.5], [0.1, 0.7, 0.1], [0.4, 0.38, 0.2]];
    let largest = rows.map(|[a, b, c]| a * x[0] + b * x[1] + c * x[2]).into_iter().fold(f64::MIN, f64::max);
    0.1 * largest + 0.025 * ((9.0 * x[0]).exp() + (5.0 * x[1]).exp() + (12.0 * x[2]).exp()).ln()
}

fn unit_segment() -> Options {
    Options::simplex(&[1.0, 1.0])
}

fn told(options: Options, values: &[f64]) -> Minimiser {
    let mut minimiser = Minimiser::new(options).unwrap();
    for &value in values {
        minimiser.tell(value).unwrap();
    }
    minimiser
}

#[test]
fn a_closure_gives_example_4s_reference_run() {
    let reference = reference("example-4");
    let rows = reference["run"].as_array().unwrap();
    for (solver, count) in [(Solver::Milp, rows.len()), (Solver::Valleys, rows.len()), (Solver::Literal, 6)] {
        let mut minimiser = Minimiser::new(Options::simplex(&[1.0, 2.0, 3.0]).solver(solver)).unwrap();
        let outcome = minimiser.minimise(3 + count, example_4).unwrap();
        assert_eq!((outcome.evaluations, outcome.ending), (3 + count, None));
        for (pair, row) in minimiser.steps()[2..].windows(2).zip(rows) {
            let found = [pair[1].value, pair[0].bound.unwrap().value, pair[1].best.as_ref().unwrap().value];
            assert_close(&pair[1].point, &numbers(&row["x"]), 1e-9);
            assert_close(&found, &["f", "lower_bound", "best"].map(|key| row[key].as_f64().unwrap()), 1e-9);
        }
    }
}

#[test]
fn constraints_give_the_same_run_as_their_formulas() {
    let simplex = || Options::simplex(&[1.0, 2.0, 3.0]);
    for (typed, options) in [
        ("x1 + x3 <= 0.7", simplex().at_most(&[1.0, 0.0, 1.0], 0.7)),
        ("x3 >= 1.2", simplex().at_least(&[0.0, 0.0, 1.0], 1.2)),
        ("x1 - x2 = 0.1", simplex().equal_to(&[1.0, -1.0, 0.0], 0.1)),
    ] {
        let (_, rows) = run(Spec { constraints: vec![typed.into()], ..preset("4") }, 20);
        let mut minimiser = Minimiser::new(options).unwrap();
        minimiser.minimise(23, example_4).unwrap();
        for (step, row) in minimiser.steps()[3..].iter().zip(&rows) {
            assert_close(&step.point, &row.x, 1e-7);
            assert_close(&[step.best.as_ref().unwrap().value], &[row.best.unwrap().value], 1e-7);
        }
    }
}

#[test]
fn the_outcome_claims_its_bound_only_if_the_slope_holds() {
    let outcome = Minimiser::new(unit_segment()).unwrap().minimise(99, |x| x[0].max(x[1])).unwrap();
    assert_eq!((outcome.evaluations, &outcome.ending), (3, &Some(Ending::GapClosed)));
    let words = outcome.to_string();
    assert!(
        words.contains("0.5 at (0.5, 0.5)") && words.contains("if the slope 1 holds") && !words.contains("optimal")
    );
}

#[test]
fn values_that_contradict_the_slope_end_the_run_and_are_named() {
    // Between the vertices, under the cuts, and so high that its own cut is over a vertex.
    for (values, high, low, needed) in
        [(&[0.0, 3.0][..], 3.0, 0.0, 3.0), (&[1.0, 1.0, 0.0], 1.0, 0.0, 2.0), (&[1.0, 1.0, 2.5], 2.5, 1.0, 3.0)]
    {
        let mut minimiser = told(unit_segment(), values);
        let outcome = minimiser.outcome();
        let Some(Ending::SlopeContradicted { from, to, slope_needed, .. }) = &outcome.ending else {
            panic!("{outcome}")
        };
        assert_eq!([from.value, to.value, *slope_needed], [high, low, needed]);
        assert!(outcome.bound.is_none() && outcome.to_string().contains(&format!("from {from} to {to}")));
        assert_eq!((minimiser.ask(), minimiser.tell(1.0)), (None, Err(Error::Ended)));
        assert_eq!((minimiser.steps().len(), outcome.best.unwrap().value), (values.len(), low));
    }
}

#[test]
fn a_bad_value_loses_nothing() {
    let options = Options::simplex(&[1.0, 2.0, 3.0]);
    let mut undisturbed = Minimiser::new(options.clone()).unwrap();
    undisturbed.minimise(8, example_4).unwrap();
    let mut minimiser = Minimiser::new(options).unwrap();
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY, 1e300].repeat(2) {
        let asked = minimiser.ask().unwrap();
        assert!(matches!(minimiser.minimise(5, |_| bad), Err(Error::Value { point, .. }) if point == asked));
        minimiser.minimise(1, example_4).unwrap();
    }
    assert_eq!(minimiser.steps(), undisturbed.steps());
}

#[test]
fn bad_options_are_typed_errors() {
    let crowded = (0..201).fold(unit_segment(), |options, _| options.at_most(&[1.0, 0.0], 1.0));
    for (options, expected) in [
        (Options::simplex(&[]), Error::Dimension(0)),
        (Options::simplex(&[1.0; 9]), Error::Dimension(9)),
        (Options::simplex(&[1.0, -2.0]), Error::Intercept { index: 1, value: -2.0 }),
        (unit_segment().slope(0.0), Error::Slope(0.0)),
        (unit_segment().gap(f64::INFINITY), Error::Gap(f64::INFINITY)),
        (unit_segment().at_most(&[1.0; 20], 1.0), Error::ConstraintLength { index: 0 }),
        (unit_segment().at_least(&[1.0, f64::NAN], 1.0), Error::ConstraintNumber { index: 0 }),
        (unit_segment().equal_to(&[1.0, 0.0], f64::INFINITY), Error::ConstraintNumber { index: 0 }),
        (unit_segment().at_least(&[1.0, 0.0], 1.1), Error::Infeasible),
        (unit_segment().at_most(&[1.0, 0.0], 1.0).solver(Solver::Valleys), Error::SolverTakesNoConstraints),
        (crowded, Error::TooManyConstraints),
    ] {
        assert_eq!(Minimiser::new(options).unwrap_err(), expected);
    }
}

#[test]
fn a_run_can_move_to_another_thread() {
    let minimiser = told(unit_segment(), &[1.0, 1.0]);
    assert_eq!(std::thread::spawn(move || minimiser.ask()).join().unwrap(), Some(vec![0.5, 0.5]));
}

fn of_any_size() -> impl Strategy<Value = f64> {
    prop_oneof![Just(1.0), 0.1..3.0, (-12..=12).prop_map(|power| 10.0_f64.powi(power))]
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_sub_topical_closure_is_never_contradicted_and_its_bound_holds(
        spec in sub_topical(2..=4),
        shift in prop_oneof![Just(0.0), Just(1e6), Just(-1e9)],
    ) {
        let problem = Problem::new(spec).unwrap();
        let f = |x: &[f64]| problem.value(x) + shift;
        let outcome = Minimiser::new(Options::simplex(&problem.simplex.a)).unwrap().minimise(40, f).unwrap();
        prop_assert!(matches!(outcome.ending, None | Some(Ending::GapClosed)), "{outcome}");
        let bound = outcome.bound.unwrap();
        prop_assert!(spread(&problem.simplex, 300).iter().all(|x| f(x) >= bound.value - bound.tolerance));
    }

    #[test]
    fn any_values_give_a_bound_only_while_no_pair_contradicts_the_slope(
        intercepts in prop::collection::vec(of_any_size(), 2..=5),
        slope in of_any_size(),
        solver in prop_oneof![Just(Solver::Milp), Just(Solver::Valleys), Just(Solver::Literal)],
        offset in prop_oneof![Just(0.0_f64), Just(1e15_f64), Just(-1e199)],
        shares in prop::collection::vec(prop_oneof![9 => -0.1..0.1, 1 => -1e3..1e3], 9),
    ) {
        let reach = slope * intercepts.iter().copied().fold(f64::MAX, f64::min);
        let mut minimiser = Minimiser::new(Options::simplex(&intercepts).slope(slope).solver(solver)).unwrap();
        let mut values = shares.iter().map(|share| offset + share * reach.max(1e-15 * offset.abs()));
        let outcome = minimiser.minimise(shares.len(), |_| values.next().unwrap()).unwrap();
        let excess = |from: &[f64], high: f64, to: &[f64], low: f64| {
            high - low + slope * to.iter().zip(from).map(|(to, from)| to - from).fold(f64::MAX, f64::min)
        };
        if let Some(Ending::SlopeContradicted { from, to, .. }) = &outcome.ending {
            prop_assert!(excess(&from.point, from.value, &to.point, to.value) > 0.0, "{outcome}");
        }
        if let Some(bound) = outcome.bound {
            for (from, to) in minimiser.steps().iter().flat_map(|from| minimiser.steps().iter().map(move |to| (from, to))) {
                prop_assert!(excess(&from.point, from.value, &to.point, to.value) <= 2.0 * bound.tolerance);
            }
        }
    }
}
