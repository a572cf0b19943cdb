//! Looks for two points of the simplex where the cut made at one lies above f at the other.

use serde::{Deserialize, Serialize};

use crate::arithmetic::Interval;
use crate::point::{self, Point};
use crate::problem::Problem;

/// Rounding leaves the points a hair off the simplex, so a cut must clear f by this share of L·A.
const MARGIN: f64 = 1e-12;

/// The cut made at `from` has the value `cut` at `at`, which is certainly more than `value`, f there.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refutation {
    pub from: Point,
    pub from_value: f64,
    pub at: Point,
    pub value: f64,
    pub cut: f64,
}

type Sample = (Point, f64);

/// The pair on which the cut pokes through furthest, since that is the one a picture shows best.
pub fn find(problem: &Problem, slope: f64, suspect: &[f64]) -> Option<Refutation> {
    let cut = |(from, at): &(&Sample, &Sample)| from.1 + slope * point::least_difference(&at.0, &from.0);
    let nearby = pairs_near(problem, suspect);
    let lattice = problem.samples.iter().flat_map(|from| problem.samples.iter().map(move |at| (from, at)));
    let pairs = lattice.chain(nearby.iter().map(|(from, at)| (from, at)));
    let pair = pairs.max_by(|one, other| (cut(one) - one.1.1).total_cmp(&(cut(other) - other.1.1)))?;
    let (&(from, from_value), &(at, value)) = pair;

    let differences = at.iter().zip(from).map(|(&at, from)| (Interval::point(at) - Interval::point(from)).lo);
    let drop = Interval::point(slope) * Interval::point(point::smallest(differences));
    let clearance = problem.objective.range_at(&from) + drop - problem.objective.range_at(&at);
    (clearance.lo > MARGIN * slope * problem.simplex.size).then(|| Refutation {
        from,
        from_value,
        at,
        value,
        cut: cut(&pair),
    })
}

/// The least slope that the lattice allows: no proof, but never more than L*.
pub fn steepest_sampled(problem: &Problem) -> f64 {
    let samples: Vec<_> = problem.samples.iter().map(|(x, value)| (x.as_slice(), *value)).collect();
    let mut steepest = 0.0;
    for &(from, high) in &samples {
        for &(at, low) in &samples {
            let fall = if low < high { -point::least_difference(at, from) } else { 0.0 };
            if fall > 0.0 && high - low > steepest * fall {
                steepest = (high - low) / fall;
            }
        }
    }
    steepest
}

pub fn steepest_near(problem: &Problem, x: &[f64]) -> f64 {
    point::largest(pairs_near(problem, x).iter().map(|(from, at)| slope_needed(from, at)))
}

fn slope_needed(from: &Sample, at: &Sample) -> f64 {
    let reach = point::least_difference(&at.0, &from.0);
    if reach < 0.0 { (at.1 - from.1) / reach } else { 0.0 }
}

/// Ever closer pairs around `x`, along the directions in which cuts fall most slowly.
fn pairs_near(problem: &Problem, x: &[f64]) -> Vec<(Sample, Sample)> {
    let simplex = &problem.simplex;
    let towards = |target: &[f64], share: f64| {
        let moved = point::between(x, target, share);
        problem.checked_value(&moved).ok().map(|value| (moved, value))
    };
    let diagonal = simplex.at(&simplex.diagonal_weights);
    let centre = towards(x, 0.0);
    let shares = std::iter::successors(Some(0.5), |share| Some(share / 2.0)).take(40);
    let pairs = |share| {
        let from = towards(&diagonal, share);
        // A cusp rises on every side, so it shows only in a pair that ends on it.
        let ends = (0..simplex.n()).map(move |j| towards(&simplex.vertex(j), share));
        ends.flat_map(move |end| [from.zip(end), end.zip(centre)]).flatten()
    };
    shares.flat_map(pairs).collect()
}
