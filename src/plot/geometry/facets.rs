//! The flat facets of h_k over a triangle, from its corners.
//!
//! In z = x − t·1 the graph of h_k is a staircase. Piece i of cut j rules the face z_i = z_i^j, which is the
//! union of the rectangles between the cut's apex and each corner that has this piece as a wall.

use super::{Slice, polygon};
use crate::minorant::{Corners, corner};
use crate::point::Point;
use crate::problem::{Constraint, Simplex};

pub struct Facet {
    pub cut: usize,
    /// Which of the slice's three variables this piece rises with.
    pub axis: usize,
    /// Three barycentric weights, then the level.
    pub points: Vec<[f64; 4]>,
}

/// Of the first `count` cuts.
pub fn facets(triangle: &Simplex, corners: &Corners, count: usize) -> Vec<Facet> {
    let mut steps = Vec::new();
    for at in corners.standing(count) {
        let d = corners.position(at);
        steps.extend((0..3).map(|axis| (corners.wall(at, axis), axis, d[(axis + 1) % 3], d[(axis + 2) % 3])));
    }
    steps.sort_unstable_by(|p, q| (p.0, p.1).cmp(&(q.0, q.1)).then(p.2.total_cmp(&q.2)).then(q.3.total_cmp(&p.3)));

    let facet = |steps: &[(usize, usize, f64, f64)]| {
        let (wall, axis, ..) = steps[0];
        let apex = corners.apex(wall);
        // A vertex cut has no other pieces, and ends only at its vertex.
        let [left, bottom] =
            [1, 2].map(|turn| if wall < 3 { apex[axis] - triangle.a[axis] } else { apex[(axis + turn) % 3] });
        let (mut outline, mut across) = (vec![[left, bottom]], left);
        for &(_, _, right, top) in steps.iter().filter(|step| step.2 > left && step.3 > bottom) {
            outline.extend([[across, top], [right, top]]);
            across = right;
        }
        outline.push([across, bottom]);
        let lift = |[first, second]: [f64; 2]| {
            let mut z = [apex[axis], first, second];
            z.rotate_right(axis);
            let t = corner::plane_level(triangle, &z);
            [(z[0] + t) / triangle.a[0], (z[1] + t) / triangle.a[1], (z[2] + t) / triangle.a[2], t]
        };
        let points = polygon::clip_above(outline.into_iter().map(lift).collect(), &[0.0; 3]);
        (points.len() > 2).then_some(Facet { cut: wall, axis, points })
    };
    steps.chunk_by(|p, q| (p.0, p.1) == (q.0, q.1)).filter_map(facet).collect()
}

/// With more than three variables: the corners of a surface over the slice that is below `level` exactly where h is.
pub fn corners_on(slice: &Slice, apexes: &[&[f64]], level: f64) -> Option<Corners> {
    if slice.held().any(|axis| slice.base[axis] - apexes[axis][axis] > level) {
        return None;
    }
    let mut corners = Corners::new(&slice.axes.map(|axis| apexes[axis][axis]));
    for apex in apexes[slice.base.len()..].iter().filter(|apex| slice.ceiling(apex) > level) {
        corners.add(&slice.axes.map(|axis| apex[axis]), None);
    }
    Some(corners)
}

/// That surface's facets.
pub fn facets_below(slice: &Slice, apexes: &[&[f64]], level: f64) -> Vec<Facet> {
    corners_on(slice, apexes, level).map_or_else(Vec::new, |corners| facets(&slice.triangle, &corners, corners.cuts()))
}

/// Where the first `count` cuts are all at most `level`: a triangle pointing down for each corner that is deep
/// enough, in weights. They overlap, and may reach outside.
pub fn lakes(triangle: &Simplex, corners: &Corners, count: usize, level: f64) -> Vec<[[f64; 3]; 3]> {
    let lake = |d: Point| polygon::simplex_at([0, 1, 2].map(|i| (d[i] + level) / triangle.a[i]));
    let positions = corners.standing(count).map(|at| corners.position(at));
    positions.filter(|d| corner::level(triangle, d) < level).map(lake).collect()
}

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
