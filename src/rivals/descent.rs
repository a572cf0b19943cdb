//! Local descent from values alone: compass search, which moves a little weight from one variable to another.

use super::Outcome;
use crate::point::{self, Point};
use crate::problem::Problem;

/// In weights. Longer steps would jump from one dip to the next.
const FIRST_STEP: f64 = 0.05;
const LAST_STEP: f64 = 1e-9;

pub fn descend(problem: &Problem, start: Point, allowance: usize) -> Outcome {
    let mut outcome = Outcome::default();
    let moves: Vec<_> = problem.simplex.moves().collect();
    let mut here = start;
    let mut value = outcome.evaluate(problem, start);
    let mut step = FIRST_STEP;
    let mut failures = 0;
    let mut next = 0;
    while outcome.evaluations < allowance && step > LAST_STEP {
        let [from, to] = moves[next];
        let x = problem.simplex.moved(here, [from, to], step);
        let found = if here[from] > 0.0 && problem.is_feasible(&x) { outcome.evaluate(problem, x) } else { value };
        if found < value {
            here = x;
            value = found;
            failures = 0;
            continue;
        }
        next = (next + 1) % moves.len();
        failures += 1;
        if failures == moves.len() {
            step /= 2.0;
            failures = 0;
        }
    }
    outcome
}

/// The feasible point nearest to these weights, or by default to some that favour the later variables.
pub fn starting_point(problem: &Problem, weights: Option<Point>) -> Point {
    let n = problem.n();
    let weights =
        weights.filter(|weights| weights.len() == n).unwrap_or_else(|| point::from_fn(n, |i| 1.0 + 1.5 * i as f64));
    let weights = point::normalised(&weights);
    let x = problem.simplex.at(&weights);
    let nearest = if problem.is_feasible(&x) { None } else { problem.feasible_set.nearest(&weights) };
    problem.simplex.snap(&nearest.map_or(x, |nearest| problem.simplex.at(&point::from_fn(n, |i| nearest[i].hi))))
}
