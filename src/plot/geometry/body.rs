//! For four variables: the surface of the solid { h ≤ level } inside the tetrahedron, in barycentric weights.

use super::polygon;
use crate::minorant::{Corners, corner};
use crate::problem::Simplex;

/// The most corners drawn. Past it, the smallest are left out.
const MOST_CORNERS: usize = 2500;

pub struct Body {
    pub faces: Vec<Face>,
    pub is_complete: bool,
}

pub struct Face {
    /// The face is level in this weight.
    pub axis: usize,
    /// A wall of this cut, facing towards vertex `axis`. `None` lies in the tetrahedron's side, facing away.
    pub cut: Option<usize>,
    pub points: Vec<[f64; 4]>,
}

/// Of the first `count` cuts.
pub fn sublevel_set(simplex: &Simplex, corners: &Corners, count: usize, level: f64) -> Body {
    let depths = corners.standing(count).map(|at| (corner::level(simplex, &corners.position(at)), at));
    let mut open: Vec<_> = depths.filter(|(depth, _)| *depth < level).collect();
    if open.len() > MOST_CORNERS {
        open.select_nth_unstable_by(MOST_CORNERS, |p, q| p.0.total_cmp(&q.0));
    }

    let weights = |z: &[f64]| [0, 1, 2, 3].map(|i| (z[i] + level) / simplex.a[i]);
    let mut faces = Vec::new();
    for &(_, at) in open.iter().take(MOST_CORNERS) {
        let most = weights(&corners.position(at));
        for axis in 0..4 {
            let wall = corners.wall(at, axis);
            // Where the wall's own cut is lower in another coordinate, the face is inside a neighbouring corner.
            let least = weights(corners.apex(wall)).map(|least| least.max(0.0));
            faces.push(Face { axis, cut: Some(wall), points: level_section(axis, most[axis], least, most) });
            faces.push(Face { axis, cut: None, points: level_section(axis, 0.0, [0.0; 4], most) });
        }
    }
    faces.retain(|face| face.points.len() > 2);
    Body { faces, is_complete: open.len() <= MOST_CORNERS }
}

/// The points between `least` and `most` whose weight along `axis` is `weight`.
fn level_section(axis: usize, weight: f64, mut least: [f64; 4], mut most: [f64; 4]) -> Vec<[f64; 4]> {
    (most[axis], least[axis]) = (weight, f64::MIN);
    let surplus = most.iter().sum::<f64>() - 1.0;
    let corner = |i: usize| [0, 1, 2, 3].map(|l| most[l] - if l == i { surplus } else { 0.0 });
    polygon::clip_above((0..4).filter(|&i| i != axis && surplus > 0.0).map(corner).collect(), &least)
}
