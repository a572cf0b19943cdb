//! A rough forecast of the iterations that a run needs. It is an estimate from samples, and proves nothing.
//!
//! An evaluation at x rules out a small simplex of side (f(x) − min f + gap) / L. Tiling the domain with those takes
//! about the mean over it of (1 / side)^(n − 1) evaluations.

use serde::{Deserialize, Serialize};

use crate::point::{self, Point};
use crate::problem::Problem;
use crate::sorting;
use crate::text;

const SAMPLES: usize = 48;
/// The share of f's range that counts as a gap roughly closed.
const ROUGHLY: f64 = 0.01;
/// A run resolves no smaller share of the range.
const FINEST: f64 = 1e-9;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Forecast {
    /// The gap that is aimed for.
    pub gap: f64,
    pub iterations: f64,
}

impl Forecast {
    /// With a slope steeper than the paper's, it is for the run's own tolerance. Otherwise no more is asked than
    /// the picture can show, since even the paper's examples take millions of iterations to reach 1e-6.
    pub(super) fn of(problem: &Problem, slope: f64) -> Option<Self> {
        let [low, high] = problem.sampled_range();
        let gap = problem.spec.gap.max((high - low) * if slope > 1.0 { FINEST } else { ROUGHLY });
        let iterations = estimate(problem, slope, gap)?;
        (gap > 0.0 && iterations.is_finite()).then_some(Self { gap, iterations })
    }

    pub fn sentence(&self, limit: usize) -> Option<String> {
        let rounded = text::rounded(self.iterations, 1);
        let count = if rounded < 1e9 { text::grouped(rounded as usize) } else { format!("{rounded:e}") };
        (rounded > limit as f64).then(|| {
            let gap = text::short(self.gap, 1);
            let limit = text::grouped(limit);
            format!("A gap of {gap} will take roughly {count} iterations at this slope, and the limit is {limit}.")
        })
    }
}

fn estimate(problem: &Problem, slope: f64, gap: f64) -> Option<f64> {
    let simplex = &problem.simplex;
    let dimension = problem.n() as i32 - 1;
    let spread = spread(problem.n());
    let (centre, least) = descend(problem, spread.iter().map(|weights| simplex.at(weights)))?;
    let towards = simplex.weights(&centre);
    let reach = slope * simplex.diagonal;
    let crowding = |x: Point| (reach / ((value(problem, &x) - least).max(0.0) + gap)).powi(dimension);

    // Shells around the minimum, each half as wide as the last, catch the crowd of points there.
    let shell: Vec<_> =
        spread.iter().filter(|weights| weights.iter().zip(towards).any(|(own, centre)| *own < centre / 2.0)).collect();
    let mut total = 0.0;
    let mut width = 1.0_f64;
    while width * reach > gap && width > FINEST {
        let mut found: Vec<_> =
            shell.iter().map(|weights| crowding(point::between(&centre, &simplex.at(weights), width))).collect();
        // One sample that lands in another dip would stand for far more than its share.
        sorting::sort(&mut found, |crowding| *crowding);
        found.pop();
        total +=
            found.iter().sum::<f64>() / found.len() as f64 * (width.powi(dimension) - (width / 2.0).powi(dimension));
        width /= 2.0;
    }
    Some(OVERLAP.powi(dimension) * total)
}

/// The small simplices overlap. This is fitted to runs of two to five variables.
const OVERLAP: f64 = 1.6;

/// Infinite where the point is not feasible.
fn value(problem: &Problem, x: &[f64]) -> f64 {
    if problem.is_feasible(x) { problem.checked_value(x).unwrap_or(f64::INFINITY) } else { f64::INFINITY }
}

/// Weights spread evenly over the simplex, by an additive recurrence.
fn spread(n: usize) -> Vec<Point> {
    let steps = [2.0, 3.0, 5.0, 7.0, 11.0, 13.0, 17.0, 19.0].map(f64::sqrt);
    let weights = |count: usize| {
        let shares = point::from_fn(n, |i| -libm::log((count as f64 * steps[i]).fract()));
        point::normalised(&shares)
    };
    (1..=SAMPLES).map(weights).collect()
}

/// A local minimum near the best sample, by moving ever less weight from one vertex to another.
fn descend(problem: &Problem, starts: impl Iterator<Item = Point>) -> Option<(Point, f64)> {
    let simplex = &problem.simplex;
    let n = problem.n();
    let lattice = problem.samples.iter().copied().filter(|(x, _)| problem.is_feasible(x));
    let mut best = starts.map(|x| (x, value(problem, &x))).chain(lattice).min_by(|p, q| p.1.total_cmp(&q.1))?;
    for step in std::iter::successors(Some(0.25), |step| Some(step * 0.7)).take(48) {
        for (from, to) in (0..n * n).map(|pair| (pair / n, pair % n)).filter(|(from, to)| from != to) {
            let mut x = best.0;
            let moved = (best.0[from] / simplex.a[from]).min(step);
            x[from] = (x[from] - moved * simplex.a[from]).max(0.0);
            x[to] += moved * simplex.a[to];
            best = std::cmp::min_by(best, (x, value(problem, &x)), |p, q| p.1.total_cmp(&q.1));
        }
    }
    best.1.is_finite().then_some(best)
}
