//! For four variables: the level set of h inside the tetrahedron, in barycentric weights.
//!
//! It parts the tetrahedra that cuts rule out from the tetrahedra, the other way up, that corners leave open.

use super::polygon;
use crate::domain::Simplex;
use crate::minorant::{Corners, corner};
use crate::point::Point;
use crate::sorting;

pub type Weights = [f64; 4];

/// The most corners drawn. Past it, the smallest are left out.
const MOST_CORNERS: usize = 2500;

pub struct LevelSet {
    pub walls: Vec<Wall>,
    /// Each corner under the level: its own lowest level, and its position.
    pub corners: Vec<(f64, Point)>,
    pub is_complete: bool,
}

/// A convex part of a cut's face. The cut is on the side where the weight along `axis` is larger.
pub struct Wall {
    pub axis: usize,
    pub cut: usize,
    pub points: Vec<Weights>,
    /// Where the level set bends or ends. The wall's other edges only join it to the rest of the face.
    pub creases: Vec<[Weights; 2]>,
}

/// The weights at which an apex's or a corner's faces lie, at a level.
pub fn sides(simplex: &Simplex, z: &[f64], level: f64) -> Weights {
    [0, 1, 2, 3].map(|i| (z[i] + level) / simplex.a[i])
}

/// Of the first `count` cuts.
pub fn sublevel_set(simplex: &Simplex, corners: &Corners, count: usize, level: f64) -> LevelSet {
    let depths = corners.standing(count).map(|at| (corner::level(simplex, &corners.position(at)), at));
    let mut open: Vec<_> = depths.filter(|(depth, _)| *depth < level).collect();
    let is_complete = open.len() <= MOST_CORNERS;
    if !is_complete {
        sorting::sort(&mut open, |(depth, _)| *depth);
        open.truncate(MOST_CORNERS);
    }

    let mut walls = Vec::new();
    for &(_, at) in &open {
        let most = sides(simplex, &corners.position(at), level);
        let cuts = [0, 1, 2, 3].map(|axis| corners.wall(at, axis));
        let leasts = cuts.map(|cut| sides(simplex, corners.apex(cut), level).map(|least| least.max(0.0)));
        for (axis, face) in (0..4).map(|axis| (axis, without(polygon::simplex_at(most), axis))) {
            // Where the wall's own cut is lower in another coordinate, the face is inside a neighbouring corner.
            let points = polygon::clip_above(face, &leasts[axis].map(|least| least - 1e-13));
            let crease = |edge: [Weights; 2]| {
                let runs_along = |sides: &Weights| {
                    (0..4).find(|&i| i != axis && edge.iter().all(|end| (end[i] - sides[i]).abs() < 1e-11))
                };
                runs_along(&leasts[axis])
                    .map(|_| edge)
                    .or_else(|| polygon::segment_above(edge, &leasts[runs_along(&most)?]))
            };
            let creases = polygon::edges(&points).filter_map(crease).collect();
            if points.len() > 2 {
                walls.push(Wall { axis, cut: cuts[axis], points, creases });
            }
        }
    }
    LevelSet {
        walls,
        corners: open.into_iter().map(|(depth, at)| (depth, corners.position(at))).collect(),
        is_complete,
    }
}

/// The face opposite a corner.
pub fn without(corners: [Weights; 4], corner: usize) -> Vec<Weights> {
    (0..4).filter(|&i| i != corner).map(|i| corners[i]).collect()
}

pub fn edges(corners: [Weights; 4]) -> impl Iterator<Item = [Weights; 2]> {
    (0..4).flat_map(move |i| (0..i).map(move |j| [corners[i], corners[j]]))
}
