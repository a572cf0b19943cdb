//! Other ways to minimise f, each allowed as many evaluations as the run has made, its vertices included.

mod descent;
mod planes;
mod sampling;

use serde::{Deserialize, Serialize};

pub use planes::Plane;

use crate::point::{self, Point};
use crate::problem::Problem;
use crate::text::Named;

/// No picture can show more points than this.
const MOST_KEPT: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Rival {
    Grid,
    Random,
    Descent,
    Planes,
}

impl Named for Rival {
    const NAMES: &[(Self, &str)] =
        &[(Self::Grid, "grid"), (Self::Random, "random"), (Self::Descent, "descent"), (Self::Planes, "planes")];
}

impl Rival {
    pub fn title(self) -> &'static str {
        match self {
            Rival::Grid => "grid",
            Rival::Random => "random search",
            Rival::Descent => "descent",
            Rival::Planes => "cutting planes",
        }
    }
}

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
    fn evaluate(&mut self, problem: &Problem, x: Point) -> f64 {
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    /// How many evaluations each was allowed.
    pub allowance: usize,
    /// The weights of the point that descent was asked to start from.
    pub start: Option<Point>,
    outcomes: [Outcome; 4],
}

impl Comparison {
    pub fn new(problem: &Problem, slope: f64, allowance: usize, start: Option<Point>) -> Self {
        let mut outcomes = [
            sampling::grid(problem, slope, allowance),
            sampling::random(problem, allowance),
            descent::descend(problem, starting_point(problem, start), allowance),
            planes::kelley(problem, allowance),
        ];
        for outcome in &mut outcomes {
            outcome.points =
                outcome.points.iter().copied().step_by(outcome.points.len().div_ceil(MOST_KEPT).max(1)).collect();
        }
        Self { allowance, start, outcomes }
    }

    pub fn of(&self, rival: Rival) -> &Outcome {
        &self.outcomes[rival as usize]
    }
}

/// The feasible point nearest to these weights, or by default to some that favour the later variables.
pub fn starting_point(problem: &Problem, weights: Option<Point>) -> Point {
    let n = problem.n();
    let weights =
        weights.filter(|weights| weights.len() == n).unwrap_or_else(|| point::from_fn(n, |i| 1.0 + 1.5 * i as f64));
    let weights = point::normalised(&weights);
    let x = problem.simplex.at(&weights);
    let nearest = (!problem.is_feasible(&x)).then(|| problem.feasible_set.nearest(&weights)).flatten();
    problem.simplex.snap(&nearest.map_or(x, |nearest| problem.simplex.at(&point::from_fn(n, |i| nearest[i].hi))))
}
