//! The exact shape of h_k over a triangle.
//!
//! In z = x − t·1 the graph of h_k is a staircase. Piece i of cut j rules the face z_i = z_i^j, which is the
//! union of the rectangles between the cut's apex and each corner that has this piece as a wall.

use super::{Slice, polygon};
use crate::domain::Simplex;
use crate::minorant::Corners;

type Z = [f64; 3];
/// The corners of one face, in its own two coordinates, from left to right.
type Steps = Vec<[f64; 2]>;

pub struct Staircase {
    triangle: Simplex,
    /// The first three are the vertex cuts, with −∞ off their own axis.
    apexes: Vec<Z>,
    corners: Vec<Corner>,
    /// The level of the lowest corner. No part of h is lower.
    pub bottom: f64,
}

struct Corner {
    walls: [usize; 3],
    position: Z,
    /// The least level of h near it.
    level: f64,
}

pub struct Facet {
    pub cut: usize,
    /// Which of the slice's three variables this piece rises with.
    pub axis: usize,
    /// Three barycentric weights, then the level.
    pub points: Vec<[f64; 4]>,
}

impl Staircase {
    /// Of the first `count` cuts.
    pub fn new(triangle: &Simplex, corners: &Corners, count: usize) -> Self {
        let apexes = corners.apexes().as_chunks().0[..count].to_vec();
        let mut staircase = Self { triangle: *triangle, apexes, corners: Vec::new(), bottom: f64::INFINITY };
        for at in corners.standing(count) {
            let walls @ [a, b, c] = [corners.wall(at, 0), corners.wall(at, 1), corners.wall(at, 2)];
            let position @ [x, y, z] = [staircase.apexes[a][0], staircase.apexes[b][1], staircase.apexes[c][2]];
            let level = staircase.plane_level(position).max(-x.min(y).min(z));
            staircase.bottom = staircase.bottom.min(level);
            staircase.corners.push(Corner { walls, position, level });
        }
        staircase
    }

    /// With more than three variables: a surface over the slice that is below `level` exactly where h is.
    pub fn on_slice(slice: &Slice, apexes: &[&[f64]], level: f64) -> Self {
        if slice.held().any(|axis| slice.base[axis] - apexes[axis][axis] > level) {
            return Self { triangle: slice.triangle, apexes: Vec::new(), corners: Vec::new(), bottom: f64::INFINITY };
        }
        let mut corners = Corners::new(&slice.axes.map(|axis| apexes[axis][axis]));
        for apex in apexes[slice.base.len()..].iter().filter(|apex| slice.ceiling(apex) > level) {
            corners.add(&slice.axes.map(|axis| apex[axis]), None);
        }
        Self::new(&slice.triangle, &corners, corners.cuts())
    }

    /// The level at which z + t·1 lies in the triangle's plane.
    fn plane_level(&self, [x, y, z]: Z) -> f64 {
        let weights = self.triangle.diagonal_weights.as_inner();
        self.triangle.diagonal - (weights[0] * x + weights[1] * y + weights[2] * z)
    }

    /// The weights of z + level·1.
    fn weights(&self, [x, y, z]: Z, level: f64) -> [f64; 3] {
        let a = self.triangle.a.as_inner();
        [(x + level) / a[0], (y + level) / a[1], (z + level) / a[2]]
    }

    /// The flat faces of the cuts that are wanted.
    pub fn facets(&self, is_wanted: &dyn Fn(usize) -> bool) -> Vec<Facet> {
        let mut faces: Vec<Option<Box<[Steps; 3]>>> =
            (0..self.apexes.len()).map(|cut| is_wanted(cut).then(Box::default)).collect();
        for Corner { walls, position, .. } in &self.corners {
            for axis in 0..3 {
                if let Some(face) = &mut faces[walls[axis]] {
                    let steps = &mut face[axis];
                    let step = [position[(axis + 1) % 3], position[(axis + 2) % 3]];
                    let is_before = |other: &[f64; 2]| other[0] < step[0] || other[0] == step[0] && other[1] > step[1];
                    steps.insert(steps.partition_point(is_before), step);
                }
            }
        }
        let mut facets = Vec::new();
        for (cut, face) in faces.iter().enumerate() {
            for (axis, steps) in face.iter().flat_map(|face| face.iter().enumerate()) {
                facets.extend(self.facet(cut, axis, steps));
            }
        }
        facets
    }

    fn facet(&self, cut: usize, axis: usize, steps: &[[f64; 2]]) -> Option<Facet> {
        let apex = self.apexes[cut];
        let [across, up] = [(axis + 1) % 3, (axis + 2) % 3];
        // A vertex cut has no other pieces, and ends only at its vertex.
        let [left, bottom] = if cut < 3 { [apex[axis] - self.triangle.a[axis]; 2] } else { [apex[across], apex[up]] };
        let mut points = Vec::with_capacity(2 * steps.len() + 2);
        let mut lift = |first: f64, second: f64| {
            let mut z = apex;
            z[across] = first;
            z[up] = second;
            let level = self.plane_level(z);
            let [a, b, c] = self.weights(z, level);
            points.push([a, b, c, level]);
        };
        let mut reached = left;
        lift(left, bottom);
        for &[right, top] in steps.iter().filter(|step| step[0] > left && step[1] > bottom) {
            lift(reached, top);
            lift(right, top);
            reached = right;
        }
        lift(reached, bottom);
        let points = polygon::clip_above(points, &[0.0; 3]);
        (points.len() > 2).then_some(Facet { cut, axis, points })
    }

    /// Where h is at most `level`: the sides of a triangle that points down, for each corner that is deep enough.
    /// They overlap, and may reach outside.
    pub fn lakes(&self, level: f64) -> impl Iterator<Item = [f64; 3]> {
        let deep = self.corners.iter().filter(move |corner| corner.level < level);
        deep.map(move |corner| self.weights(corner.position, level))
    }

    /// The share of the triangle that the lakes cover, by inclusion and exclusion: those of the corners, less
    /// their overlaps at the saddle between each two neighbours, plus what those share around each apex.
    pub fn share_below(&self, level: f64) -> f64 {
        let mut share = 0.0;
        let mut is_counted = vec![false; self.apexes.len()];
        for Corner { walls, position, .. } in self.corners.iter().filter(|corner| corner.level < level) {
            share += lake_share(self.weights(*position, level));
            for axis in 0..3 {
                let [one, other] = [self.apexes[walls[(axis + 1) % 3]][axis], self.apexes[walls[(axis + 2) % 3]][axis]];
                let mut saddle = *position;
                saddle[axis] = if one > other { one } else { other };
                share -= lake_share(self.weights(saddle, level)) / 2.0;
                if !std::mem::replace(&mut is_counted[walls[axis]], true) {
                    share += lake_share(self.weights(self.apexes[walls[axis]], level));
                }
            }
        }
        share.clamp(0.0, 1.0)
    }
}

/// The share of the triangle where no weight is more than these.
fn lake_share([a, b, c]: [f64; 3]) -> f64 {
    if a <= 0.0 || b <= 0.0 || c <= 0.0 || a + b + c <= 1.0 {
        return 0.0;
    }
    // The lake, less the tips that stick out. A weight cannot pass 1, and then no two tips overlap.
    let [a, b, c] = [a.min(1.0), b.min(1.0), c.min(1.0)];
    let square = |side: f64| if side > 0.0 { side * side } else { 0.0 };
    square(a + b + c - 1.0) - square(a + b - 1.0) - square(b + c - 1.0) - square(c + a - 1.0)
}
