//! The search region and the feasible set on a triangle.

use crate::plot::geometry::{Slice, ZoomExtent, polygon};
use crate::plot::snapshot::Snapshot;
use crate::point::Point;

/// Measures what to keep in view, if the view follows the gap.
pub fn followed<T>(snapshot: &Snapshot, slice: &Slice, measure: impl FnOnce(&ZoomExtent) -> Option<T>) -> Option<T> {
    if !snapshot.request.options.follows_gap {
        return None;
    }
    let region = snapshot.region(slice)?;
    let edges = if region.pieces.is_empty() { &region.edges[..] } else { &[] };
    let lines = edges.iter().map(|edge| &edge[..]);
    let spot = |x: Point| {
        let [a, b, c] = slice.weights(&x);
        [a, b, c, 0.0]
    };
    let landmarks = snapshot.landmarks().filter(|x| slice.holds(&snapshot.simplex, x)).map(spot).collect();
    measure(&ZoomExtent::new(3, region.pieces.iter().map(Vec::as_slice).chain(lines), landmarks))
}

/// Splits a polygon into its feasible part and the pieces that constraints rule out.
pub fn split_by_constraints<const N: usize>(
    snapshot: &Snapshot,
    slice: &Slice,
    points: Vec<[f64; N]>,
) -> (Vec<[f64; N]>, Vec<Vec<[f64; N]>>) {
    let mut feasible = points;
    let mut ruled_out = Vec::new();
    for constraint in snapshot.trace().problem.constraints.iter().filter(|constraint| !constraint.is_vacuous()) {
        let excess = |at: &[f64; N]| constraint.excess(&snapshot.simplex.weights(&slice.at(at)));
        if constraint.is_equality {
            ruled_out.push(std::mem::take(&mut feasible));
        } else {
            ruled_out.push(polygon::clip(&feasible, |at| -excess(at)));
            feasible = polygon::clip(&feasible, excess);
        }
    }
    (feasible, ruled_out)
}
