//! The search region: where a better point can still be.

use super::{Facet, Slice, polygon};
use crate::domain::{Constraint, Simplex};

/// The feasible points of a triangle where h is at most some level.
#[derive(Default)]
pub struct Region {
    pub pieces: Vec<Vec<[f64; 4]>>,
    /// Its boundary inside the triangle, or all of it where an equality leaves only a line.
    pub edges: Vec<[[f64; 4]; 2]>,
}

impl Region {
    pub fn new(facets: &[Facet], level: f64, slice: &Slice, simplex: &Simplex, constraints: &[Constraint]) -> Self {
        let excess = |constraint: &Constraint, at: &[f64; 4]| constraint.excess(&simplex.weights(&slice.at(at)));
        let lines = || constraints.iter().filter(|constraint| constraint.is_equality && !constraint.is_vacuous());
        let mut region = Self::default();
        for facet in facets.iter().filter(|facet| facet.points.iter().any(|at| at[3] <= level)) {
            let sides = || constraints.iter().filter(|constraint| !constraint.is_equality);
            let feasible =
                sides().fold(facet.points.clone(), |points, side| polygon::clip(&points, |at| excess(side, at)));
            if let Some(line) = lines().next() {
                let chords = polygon::chords(&feasible, |at| excess(line, at));
                region
                    .edges
                    .extend(chords.into_iter().filter_map(|chord| polygon::clip_segment(chord, |at| at[3] - level)));
            } else {
                region.edges.extend(polygon::chords(&feasible, |at| at[3] - level));
                region.pieces.push(polygon::clip(&feasible, |at| at[3] - level));
            }
        }
        region
    }

    /// Of the triangle's area.
    pub fn share(&self) -> f64 {
        self.pieces.iter().fold(0.0, |share, piece| share + 2.0 * polygon::signed_area(piece).abs())
    }
}
