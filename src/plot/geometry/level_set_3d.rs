//! For four variables: the level set of h inside the tetrahedron, in barycentric weights.
//!
//! It parts the tetrahedra that cuts rule out from the tetrahedra, the other way up, that corners leave open.

use std::rc::Rc;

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
    /// The sides of its corner, and of the four cuts that make that corner.
    sides: Rc<(Weights, [Weights; 4])>,
}

impl Wall {
    /// Bounds on the product of its points with `plane`. Most walls are far from any plane, and this finds them quickly.
    pub fn span_along(&self, [a, b, c, d]: Weights) -> [f64; 2] {
        let [w, x, y, z] = self.sides.0;
        let at_sides = a * w + b * x + c * y + d * z;
        let spare = w + x + y + z - 1.0;
        let steepest = spare.abs() * (a.abs() + b.abs() + c.abs() + d.abs());
        [at_sides - steepest, at_sides + steepest]
    }

    /// Where the level set bends or ends. The wall's other edges only join it to the rest of the face.
    pub fn creases(&self) -> impl Iterator<Item = [Weights; 2]> {
        let (most, leasts) = &*self.sides;
        polygon::edges(&self.points).filter_map(move |edge| {
            let runs_along = |sides: &Weights| {
                (0..4).find(|&i| i != self.axis && edge.iter().all(|end| (end[i] - sides[i]).abs() < 1e-11))
            };
            match runs_along(&leasts[self.axis]) {
                Some(_) => Some(edge),
                None => polygon::segment_above(edge, &leasts[runs_along(most)?]),
            }
        })
    }
}

/// The weights at which an apex's or a corner's faces lie, at a level.
pub fn sides(simplex: &Simplex, z: &[f64], level: f64) -> Weights {
    [0, 1, 2, 3].map(|i| (z[i] + level) / simplex.a[i])
}

/// The depth and the number of each corner of h_k, for k from `first` to `last`. The deepest come first.
pub fn by_depth(simplex: &Simplex, corners: &Corners, first: usize, last: usize) -> Vec<(f64, usize)> {
    let standing = (0..corners.places()).filter(|&at| corners.stands_between(at, first, last));
    let mut depths: Vec<_> = standing.map(|at| (corner::level(simplex, &corners.position(at)), at)).collect();
    sorting::sort(&mut depths, |(depth, _)| *depth);
    depths
}

/// `open` gives the corners under the level, as [`by_depth`] does.
pub fn sublevel_set(
    simplex: &Simplex,
    corners: &Corners,
    mut open: impl Iterator<Item = (f64, usize)>,
    level: f64,
) -> LevelSet {
    let drawn: Vec<_> = open.by_ref().take(MOST_CORNERS).collect();
    let is_complete = open.next().is_none();

    let mut walls = Vec::new();
    for &(_, at) in &drawn {
        let most = sides(simplex, &corners.position(at), level);
        let cuts = [0, 1, 2, 3].map(|axis| corners.wall(at, axis));
        let leasts = cuts.map(|cut| sides(simplex, corners.apex(cut), level).map(|least| least.max(0.0)));
        let sides = Rc::new((most, leasts));
        for (axis, face) in (0..4).map(|axis| (axis, without(polygon::simplex_at(most), axis))) {
            // Where the wall's own cut is lower in another coordinate, the face is inside a neighbouring corner.
            let points = polygon::clip_above(face, &leasts[axis].map(|least| least - 1e-13));
            if points.len() > 2 {
                walls.push(Wall { axis, cut: cuts[axis], points, sides: sides.clone() });
            }
        }
    }
    LevelSet {
        walls,
        corners: drawn.into_iter().map(|(depth, at)| (depth, corners.position(at))).collect(),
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
