//! Kelley's cutting planes: the same loop, with tangent planes for cuts, so that each subproblem is one LP.

use microlp::{ComparisonOp, OptimizationDirection};

use super::{Outcome, Plane};
use crate::arithmetic::Interval;
use crate::domain::constraint::add_feasible_set;
use crate::formula::Enclosure;
use crate::point::{self, Point};
use crate::problem::Problem;

/// Each LP is solved afresh, so it stops here.
const MOST_PLANES: usize = 120;
/// It has converged when f is above its model by less than this share of f's range.
const CLOSED: f64 = 1e-8;

/// Starts from the vertices, as the cutting angle method does. Gradients are not counted as evaluations.
pub fn kelley(problem: &Problem, allowance: usize) -> Outcome {
    let [low, high] = problem.sampled_range();
    let mut outcome = Outcome::default();
    let mut next: Vec<_> = (0..problem.n()).rev().map(|i| problem.simplex.vertex(i)).collect();
    while outcome.evaluations < allowance.min(MOST_PLANES)
        && let Some(x) = next.pop()
    {
        let value = outcome.evaluate(problem, x);
        let plane = tangent(problem, &x, value);
        outcome.planes.extend(plane);
        if !next.is_empty() {
            continue;
        }
        let Some((lowest, bound)) = lowest(problem, [low, high], &outcome.planes) else { break };
        outcome.bound = Some(bound);
        let is_closed = outcome.best.is_some_and(|(_, best)| best - bound <= CLOSED * (high - low));
        if !is_closed && lowest != x {
            next.push(lowest);
        }
    }
    outcome
}

/// At a kink it lies between the two sides. There is none where the derivative has no bound.
fn tangent(problem: &Problem, x: &[f64], value: f64) -> Option<Plane> {
    let towards_vertices =
        |i: usize| (0..x.len()).map(move |j| Interval::point(problem.simplex.vertex(j)[i] - x[i])).collect();
    let variables: Vec<_> =
        (0..x.len()).map(|i| Enclosure { value: Interval::point(x[i]), rates: towards_vertices(i) }).collect();
    let heights: Point =
        problem.objective.enclose(&variables).rates.iter().map(|rate| value + rate.lo.midpoint(rate.hi)).collect();
    heights.iter().all(|height| height.is_finite()).then_some(Plane(heights))
}

/// The lowest point above every plane. The LP is scaled to f's range.
fn lowest(problem: &Problem, [low, high]: [f64; 2], planes: &[Plane]) -> Option<(Point, f64)> {
    let unit = if high > low { high - low } else { 1.0 };
    let mut model = microlp::Problem::new(OptimizationDirection::Minimize);
    let weights: Vec<_> = (0..problem.n()).map(|_| model.add_var(0.0, (0.0, 1.0))).collect();
    let floor = (point::smallest(planes.first()?.0) - low) / unit;
    let height = model.add_var(1.0, (floor, f64::INFINITY));
    add_feasible_set(&mut model, &weights, &problem.constraints);
    for Plane(heights) in planes {
        let row = weights.iter().zip(heights).map(|(weight, own)| (*weight, (own - low) / unit));
        model.add_constraint(row.chain([(height, -1.0)]), ComparisonOp::Le, 0.0);
    }
    let solution = model.solve().ok()?.into_solution().ok()?;
    let x = problem.simplex.at(&weights.iter().map(|&weight| solution[weight]).collect::<Point>());
    Some((problem.simplex.snap(&x), low + unit * solution[height]))
}
