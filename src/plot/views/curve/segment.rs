//! The line through the simplex that a graph is drawn along.

use crate::plot::geometry::axis_ticks::Range;
use crate::plot::snapshot::Snapshot;
use crate::point::{self, Point};

#[derive(Clone, Copy)]
pub struct Segment {
    pub from: Point,
    pub to: Point,
    /// What the horizontal axis reads at `from` and at `to`.
    pub scale: Range,
}

impl Segment {
    pub fn at(&self, share: f64) -> Point {
        point::between(&self.from, &self.to, share)
    }

    /// How far along `x` is, if it lies on the segment's line.
    pub fn share_of(&self, x: &[f64]) -> Option<f64> {
        let axis = point::argmin(x.len(), |i| -(self.to[i] - self.from[i]).abs());
        let share = (x[axis] - self.from[axis]) / (self.to[axis] - self.from[axis]);
        (point::distance(&self.at(share), x) <= 1e-3 * point::distance(&self.from, &self.to)).then_some(share)
    }

    /// The shares that meet every constraint. The range is backwards if there are none.
    pub fn feasible(&self, snapshot: &Snapshot) -> Range {
        let narrow = |[start, end]: Range, [at_from, at_to]: [f64; 2]| match at_from / (at_from - at_to) {
            _ if at_from.max(at_to) <= 1e-12 => [start, end],
            _ if at_from.min(at_to) > 0.0 => [1.0, 0.0],
            crossing if at_from > at_to => [start.max(crossing), end],
            crossing => [start, end.min(crossing)],
        };
        snapshot.trace().problem.constraints.iter().fold([0.0, 1.0], |range, constraint| {
            let excess = [self.from, self.to].map(|x| constraint.excess(&snapshot.simplex.weights(&x)));
            narrow(if constraint.is_equality { narrow(range, excess.map(|excess| -excess)) } else { range }, excess)
        })
    }
}
