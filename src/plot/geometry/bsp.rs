//! An exact order in which to paint faces that are each level in one weight, and lines among them.
//!
//! Space is split along the faces' own planes, and whatever lies across a plane is cut in two. Nothing on a
//! plane's far side can hide anything on its near side.

use super::level_set_3d::Weights;
use super::polygon;
use crate::sorting;

/// A piece this close to a plane lies in it.
const THICKNESS: f64 = 1e-11;

pub struct Piece<T> {
    /// A convex polygon, or the two ends of a line.
    pub points: Vec<Weights>,
    /// The weight in which a polygon is level. `None` for a line.
    pub axis: Option<usize>,
    pub look: T,
}

/// `towards_viewer` is the change in each weight along the line of sight.
pub fn far_to_near<T: Copy>(pieces: Vec<Piece<T>>, towards_viewer: &Weights) -> Vec<Piece<T>> {
    let mut sorted = Vec::new();
    let mut pending = vec![(pieces, false)];
    while let Some((pieces, is_sorted)) = pending.pop() {
        let plane = if is_sorted || pieces.len() < 2 { None } else { middle_plane(&pieces) };
        let Some((axis, offset)) = plane else {
            sorted.extend(pieces);
            continue;
        };
        let nearness = |at: &Weights| (at[axis] - offset) * towards_viewer[axis].signum();
        let mut far = Vec::new();
        let mut within = Vec::new();
        let mut near = Vec::new();
        for piece in pieces {
            let reaches = |side: f64| piece.points.iter().any(|at| side * nearness(at) > THICKNESS);
            match (reaches(-1.0), reaches(1.0)) {
                (true, true) => {
                    far.push(piece.part(nearness));
                    near.push(piece.part(|at| -nearness(at)));
                }
                (true, false) => far.push(piece),
                (false, true) => near.push(piece),
                (false, false) => within.push(piece),
            }
        }
        pending.extend([(near, false), (within, true), (far, false)]);
    }
    sorted
}

/// The median plane among the faces of the commonest direction.
fn middle_plane<T>(pieces: &[Piece<T>]) -> Option<(usize, f64)> {
    let along = |axis: usize| pieces.iter().filter(move |piece| piece.axis == Some(axis));
    let axis = (0..4).max_by_key(|&axis| along(axis).count())?;
    let mut offsets: Vec<f64> = along(axis).map(|piece| piece.points[0][axis]).collect();
    let middle = offsets.len().checked_sub(1)? / 2;
    sorting::sort(&mut offsets, |offset| *offset);
    Some((axis, offsets[middle]))
}

impl<T: Copy> Piece<T> {
    /// Where `excess` ≤ 0.
    pub fn part(&self, excess: impl Fn(&Weights) -> f64) -> Self {
        let points = match self.points[..] {
            [from, to] => polygon::clip_segment([from, to], excess).map_or_else(Vec::new, Vec::from),
            _ => polygon::clip(&self.points, excess),
        };
        Self { points, ..*self }
    }
}
