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
/// A curve may have many dips, and is cheap to sample.
const FINER_ON_A_LINE: u32 = 8;
/// The most dips that are looked for, times n².
const DESCENT_WORK: usize = 512;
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
    let spread: Vec<_> = simplex.scattered(SAMPLES).collect();
    let reach = slope * simplex.diagonal;
    let dips = dips(problem, &spread, (0.05 * gap / reach).max(FINEST));
    let least = point::smallest(dips.iter().map(|(_, value)| *value));
    let crowding = |x: &Point| (reach / ((value(problem, x) - least).max(0.0) + gap)).powi(dimension);

    // Shells around each dip, each half as wide as the last, catch the crowd of points there.
    let mut total = 0.0;
    for (own, (centre, bottom)) in dips.iter().enumerate() {
        let is_own = |x: &Point| point::argmin(dips.len(), |dip| point::distance(&dips[dip].0, x)) == own;
        let shell: Vec<_> =
            spread.iter().filter(|x| x.iter().zip(centre).any(|(own, centre)| *own < centre / 2.0)).collect();
        let mut width = 1.0_f64;
        // Within a shallower dip, the crowd soon stops growing.
        while width * reach > gap + (bottom - least) / 4.0 && width > FINEST {
            let samples = shell.iter().map(|x| point::between(centre, x, width));
            let mut found: Vec<_> = samples.map(|x| if is_own(&x) { crowding(&x) } else { 0.0 }).collect();
            // One sample that lands in a dip that was missed would stand for far more than its share.
            sorting::sort(&mut found, |crowding| *crowding);
            found.pop();
            let volume = width.powi(dimension) - (width / 2.0).powi(dimension);
            total += volume * found.iter().sum::<f64>() / found.len() as f64;
            width /= 2.0;
        }
    }
    least.is_finite().then_some(OVERLAP.powi(dimension) * total)
}

/// The small simplices overlap. This is fitted to runs of two to five variables.
const OVERLAP: f64 = 1.6;

/// Infinite where the point is not feasible.
fn value(problem: &Problem, x: &[f64]) -> f64 {
    if problem.is_feasible(x) { problem.checked_value(x).unwrap_or(f64::INFINITY) } else { f64::INFINITY }
}

/// The local minima, found from the samples that are lower than their neighbours, by steps down to `last_step`.
fn dips(problem: &Problem, spread: &[Point], last_step: f64) -> Vec<(Point, f64)> {
    let simplex = &problem.simplex;
    let n = problem.n();
    let divisions = simplex.lattice_divisions() * if n == 2 { FINER_ON_A_LINE } else { 1 };
    let step = 1.0 / f64::from(divisions);
    let is_dip =
        |(x, own): &(Point, f64)| neighbours(problem, *x, step).all(|near| near == *x || value(problem, &near) > *own);
    let sampled = |x: Point| (x, value(problem, &x));
    let samples: Vec<_> = simplex.grid(divisions).into_iter().map(sampled).collect();
    let lowest = samples.iter().copied().chain(spread.iter().copied().map(sampled)).min_by(|p, q| p.1.total_cmp(&q.1));
    let mut starts: Vec<_> = samples.into_iter().filter(is_dip).collect();
    sorting::sort(&mut starts, |(_, value)| *value);
    let mut dips: Vec<(Point, f64)> = Vec::new();
    for start in lowest.into_iter().chain(starts).take(DESCENT_WORK / (n * n)) {
        let dip = descend(problem, start, step, last_step);
        let is_known =
            |(known, _): &(Point, f64)| point::distance(&simplex.weights(known), &simplex.weights(&dip.0)) < step;
        if dip.1.is_finite() && !dips.iter().any(is_known) {
            dips.push(dip);
        }
    }
    dips
}

fn neighbours(problem: &Problem, x: Point, step: f64) -> impl Iterator<Item = Point> {
    problem.simplex.moves().map(move |way| problem.simplex.moved(x, way, step))
}

fn descend(problem: &Problem, mut best: (Point, f64), first_step: f64, last_step: f64) -> (Point, f64) {
    for step in std::iter::successors(Some(first_step), |step| Some(step * 0.7)).take_while(|step| *step > last_step) {
        for x in neighbours(problem, best.0, step) {
            best = std::cmp::min_by(best, (x, value(problem, &x)), |p, q| p.1.total_cmp(&q.1));
        }
    }
    best
}
