//! The record of one rival's run.

use serde::{Deserialize, Serialize};

use crate::point::Point;
use crate::problem::Problem;

/// A tangent plane, by its height over each vertex.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plane(pub Point);

/// What one rival did.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    pub evaluations: usize,
    /// Where it evaluated f, and the value there. A long list is thinned.
    pub points: Vec<(Point, f64)>,
    pub best: Option<(Point, f64)>,
    /// Each new best value, after how many evaluations.
    pub records: Vec<(usize, f64)>,
    /// A grid's holds if the cuts are valid, and that of the planes only if f is convex.
    pub bound: Option<f64>,
    pub planes: Vec<Plane>,
}

impl Outcome {
    /// Infinite where f is undefined.
    pub(super) fn evaluate(&mut self, problem: &Problem, x: Point) -> f64 {
        self.evaluations += 1;
        let Ok(value) = problem.checked_value(&x) else { return f64::INFINITY };
        self.points.push((x, value));
        if problem.is_feasible(&x) && self.best.is_none_or(|(_, best)| value < best) {
            self.best = Some((x, value));
            self.records.push((self.evaluations, value));
        }
        value
    }
}
