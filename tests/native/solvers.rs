//! The three solvers against one another, and runs against the method's theorems.

use std::rc::Rc;

use cutting_angle::method::{Origin, Run, Stop};
use cutting_angle::problem::{Chosen, Problem, SolverKind, Spec};
use cutting_angle::subproblem::{Budget, literal};
use proptest::prelude::*;

use crate::support::*;

fn assert_same_run(spec: &Spec, other: SolverKind, limit: usize, tolerance: f64) {
    let (milp, expected) = run(spec.clone(), limit);
    let (ended, found) = run(with_solver(spec, other), limit);
    assert_eq!((found.len(), ended.stop.map(|stop| stop.name())), (expected.len(), milp.stop.map(|stop| stop.name())));
    for (found, expected) in found.iter().zip(&expected) {
        assert_close(&found.x, &expected.x, tolerance);
        assert_close(&[found.lower_bound], &[expected.lower_bound], tolerance);
    }
}

#[test]
fn microlp_solves_for_each_answer_and_few_models_are_wasted() {
    for id in ["4", "six"] {
        let models: usize = run(preset(id), 100).1.iter().map(|row| row.effort.models).sum();
        assert!((100..200).contains(&models), "{id}: {models}");
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn minorants_grow_under_f_and_touch_it(spec in sub_topical(2..=5)) {
        let (run, iterations) = run(spec, 30);
        let problem = &run.problem;
        let minorant = run.minorant();
        let n = run.problem.n();
        prop_assert_ne!(&run.stop, &Some(Stop::Violation));
        for x in spread(&problem.simplex, 40) {
            let heights: Vec<_> = (n..=minorant.count()).map(|k| minorant.value(&x, k)).collect();
            prop_assert!(heights.is_sorted() && heights[iterations.len()] <= problem.value(&x) + 1e-12);
            for (done, row) in iterations.iter().enumerate() {
                assert_close(&[heights[done]], &[plain_minorant(problem, &iterations[..done], 1.0, &x)], 1e-12);
                prop_assert!(row.lower_bound <= heights[done] + 1e-12);
            }
        }
        for (done, row) in iterations.iter().enumerate() {
            assert_close(&[minorant.value(&row.x, minorant.count())], &[row.value], 1e-12);
            for x in row.ties.iter().chain([&row.x]) {
                assert_close(&[plain_minorant(problem, &iterations[..done], 1.0, x)], &[row.lower_bound], 1e-8);
                prop_assert!(row.x[0] >= x[0] - 1e-8);
            }
        }
        prop_assert!(iterations.is_sorted_by(|earlier, later| earlier.lower_bound <= later.lower_bound + 1e-15));
    }

    #[test]
    fn literal_finds_the_same_minimum_from_the_same_cuts(spec in sub_topical(2..=5)) {
        let (run, iterations) = run(spec, 7);
        let found = literal::attempt(&run.problem.constraints, run.minorant(), run.minorant().count() - 1, None, 60.0).unwrap();
        assert_close(&[found.value], &[iterations.last().unwrap().lower_bound], 1e-8);
    }

    #[test]
    fn valleys_makes_the_same_run_as_milp(spec in sub_topical(2..=5)) {
        assert_same_run(&spec, SolverKind::Valleys, 60, 1e-7);
    }
}

#[test]
fn symmetric_objectives_break_their_many_ties_alike() {
    for n in 2..=6 {
        let variables = (1..=n).map(|i| format!("x{i}")).collect::<Vec<_>>().join(", ");
        for objective in ["1".into(), "0.5*x1".into(), format!("logsumexp({variables})"), format!("min({variables})/2")]
        {
            assert_same_run(&on(&objective, &vec![1.0; n]), SolverKind::Valleys, 120, 1e-9);
            assert_same_run(&on(&objective, &vec![1.0; n]), SolverKind::Literal, 4, 1e-9);
        }
    }
}

#[test]
fn lopsided_simplices_solve_correctly() {
    for a in [[0.001, 1.0, 1000.0], [1000.0, 1.0, 0.001], [1e-6; 3], [1e6, 2e6, 3e6], [1e-5, 1e4, 1.0]] {
        for objective in [preset("4").objective, preset("5").objective, "max(x1, 0.5*x2, 0.2*x3)".into()] {
            let spec = Spec { gap: 0.0, ..on(&objective, &a) };
            let (run, iterations) = run(spec.clone(), 50);
            let last = iterations.last().unwrap();
            let size = run.problem.simplex.size;
            assert_ne!(run.stop, Some(Stop::Violation));
            assert!(run.problem.samples.iter().all(|(_, value)| last.lower_bound <= value + 1e-12 * size));
            for row in &iterations {
                assert_close(&[run.problem.simplex.weights(&row.x).iter().sum()], &[1.0], 1e-12);
            }
            assert_same_run(&spec, SolverKind::Valleys, 50, 1e-7 * size);
        }
    }
    let (_, iterations) = run(on("max(x1, x2, x3)", &[0.001, 1.0, 1000.0]), 50);
    assert_close(&iterations[0].x, &[1.0 / 1001.001; 3], 1e-12);
}

#[test]
fn long_runs_and_chosen_points_agree_too() {
    let chosen =
        (1..=5).map(|at| Chosen { iteration: 7 * at, x: vec![0.1 * at as f64, 0.2, 0.8 - 0.1 * at as f64] }).collect();
    assert_same_run(&Spec { chosen, ..preset("5") }, SolverKind::Valleys, 3000, 1e-9);
}

#[test]
fn a_budget_stops_the_run_and_keeps_it() {
    let small = Budget { megabytes: 1, seconds: 0.05 };
    for solver in [SolverKind::Milp, SolverKind::Valleys, SolverKind::Literal] {
        let mut run = Run::new(Rc::new(Problem::new(with_solver(&preset("six"), solver)).unwrap()), 1.0, small);
        assert!(run.by_ref().count() < 10_000 && run.best().is_some());
        assert_eq!(run.stop.unwrap().name(), "budget");
    }
}

#[test]
fn too_small_an_m_overstates_the_bound() {
    let (run, iterations) = run(preset("3"), 6);
    let with = |big_m| literal::attempt(&run.problem.constraints, run.minorant(), 7, big_m, 60.0).unwrap().value;
    assert_close(&[with(None)], &[iterations[5].lower_bound], 1e-9);
    assert!(with(Some(0.1)) > iterations[5].best.unwrap().value);
}

#[test]
fn the_drawn_relaxation_bottoms_out_at_microlps_answer() {
    for spec in [preset("3"), preset("dips"), preset("wavy"), on("ln(exp(x1) + exp(x2))", &[1.0, 7.0])] {
        let (run, _) = run(spec, 4);
        let (x, value) = literal::relaxation(&run.problem.constraints, run.minorant(), 6, &[]).unwrap();
        let drawn = |x: &[f64]| literal::relaxed_value(run.minorant(), 6, 0, x);
        assert_close(&[drawn(&x)], &[value], 1e-8);
        assert!(spread(&run.problem.simplex, 50).iter().all(|x| drawn(x) > value - 1e-8));
    }
}

#[test]
fn a_chosen_point_where_h_meets_f_proves_nothing() {
    let chosen = (1..=2).map(|iteration| Chosen { iteration, x: vec![0.1, 0.9] }).collect();
    let (run, iterations) = run(Spec { chosen, ..preset("3") }, 2);
    assert_eq!((run.stop, iterations[1].origin), (None, Origin::Chosen));
    assert_close(&[iterations[1].minorant_value], &[iterations[1].value], 1e-12);
}
