use std::rc::Rc;

use cutting_angle::method::{Iteration, Run};
use cutting_angle::plot::geometry::polygon;
use cutting_angle::point::Point;
use cutting_angle::problem::{Problem, Simplex, SolverKind, Spec, presets, validity};
use cutting_angle::state::State;
use cutting_angle::subproblem::Budget;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

/// The same cases on every run. `CASES_FACTOR=50` searches further.
pub fn seeded(cases: u32) -> Config {
    let factor = std::env::var("CASES_FACTOR").map_or(1, |factor| factor.parse().unwrap());
    let cases = cases * factor;
    let rng_seed = RngSeed::Fixed(2024);
    Config {
        cases,
        rng_seed,
        failure_persistence: None,
        max_shrink_iters: 200,
        max_global_rejects: 100 * cases,
        ..Config::default()
    }
}

pub fn reference(name: &str) -> Value {
    serde_json::from_slice(&std::fs::read(format!("tests/reference/{name}.json")).unwrap()).unwrap()
}

pub fn numbers(list: &Value) -> Vec<f64> {
    list.as_array().unwrap().iter().map(|number| number.as_f64().unwrap()).collect()
}

pub fn preset(id: &str) -> Spec {
    presets::find(id).unwrap().spec()
}

pub fn on(objective: &str, a: &[f64]) -> Spec {
    Spec { simplex: Some(a.to_vec()), ..Spec::new(objective) }
}

pub fn with_solver(spec: &Spec, solver: SolverKind) -> Spec {
    Spec { solver, ..spec.clone() }
}

pub fn run(spec: Spec, limit: usize) -> (Run, Vec<Iteration>) {
    let problem = Rc::new(Problem::new(spec).unwrap());
    let slope = validity::check(&problem).unwrap().slope;
    let mut run = Run::new(problem, slope, Budget::PAGE);
    run.reports_ties = true;
    let iterations = run.by_ref().take(limit).collect();
    assert!(run.stop.as_ref().is_none_or(|stop| stop.name() != "solver-failure"), "{:?}", run.stop);
    (run, iterations)
}

#[track_caller]
pub fn assert_close(found: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(found.len(), expected.len());
    assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance), "{found:?} is not {expected:?}");
}

/// Points spread over the simplex by an additive recurrence.
pub fn spread(simplex: &Simplex, count: usize) -> Vec<Point> {
    let steps = [2.0, 3.0, 5.0, 7.0, 11.0, 13.0, 17.0, 19.0].map(f64::sqrt);
    let point = |at: usize| {
        let shares: Vec<f64> = steps[..simplex.n()].iter().map(|step| -(at as f64 * step).fract().ln()).collect();
        simplex.at(&shares.iter().map(|share| share / shares.iter().sum::<f64>()).collect::<Vec<_>>())
    };
    (1..=count).map(point).collect()
}

/// h_k straight from its definition, with none of the product's geometry.
pub fn plain_minorant(problem: &Problem, iterations: &[Iteration], slope: f64, x: &[f64]) -> f64 {
    let points = (0..problem.n()).map(|i| problem.simplex.vertex(i)).chain(iterations.iter().map(|row| row.x));
    let cut = |at: Point| problem.value(&at) + slope * x.iter().zip(at).map(|(x, at)| x - at).fold(f64::MAX, f64::min);
    points.map(cut).fold(f64::MIN, f64::max)
}

/// Sub-topical by construction. Coarse coefficients make ties and degenerate corners common.
pub fn sub_topical(sizes: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Spec> {
    sizes.prop_flat_map(|n| {
        let linear = (prop::collection::vec(0..6_u32, n), 0..3_u32, 0..4_u32).prop_map(|(weights, spare, offset)| {
            let total = (weights.iter().sum::<u32>() + spare).max(1);
            let terms: Vec<_> = weights.iter().enumerate().map(|(i, weight)| format!("{weight}*x{}", i + 1)).collect();
            format!("({})/{total} + 0.{offset}", terms.join(" + "))
        });
        let objective = linear.prop_recursive(3, 12, 2, |inner| {
            (inner.clone(), inner, 0..4).prop_map(|(f, g, kind)| match kind {
                0 => format!("max({f}, {g})"),
                1 => format!("min({f}, {g})"),
                2 => format!("0.3*({f}) + 0.6*({g})"),
                _ => format!("ln(exp(4*({f})) + exp(4*({g})))/4"),
            })
        });
        let a = prop::collection::vec(prop_oneof![Just(1.0), Just(2.0), 0.2..5.0], n);
        (objective, a).prop_map(|(objective, a)| on(&objective, &a))
    })
}

pub fn opened(fragment: &str) -> State {
    let mut state = State::default();
    state.open_link(fragment).unwrap();
    state.solve_without_workers();
    state
}

/// By the even-odd rule, in the first two coordinates.
pub fn holds<const N: usize>(points: &[[f64; N]], at: &[f64]) -> bool {
    let crosses = |[p, q]: &[[f64; N]; 2]| {
        (p[1] > at[1]) != (q[1] > at[1]) && at[0] < p[0] + (at[1] - p[1]) / (q[1] - p[1]) * (q[0] - p[0])
    };
    polygon::edges(points).filter(crosses).count() % 2 == 1
}
