//! The convex piece of the tetrahedron that a solid is cut from.

use crate::plot::geometry::level_set_3d::{self, Wall, Weights};
use crate::plot::geometry::polygon;
use crate::point;

/// Flat things that are this close coincide.
const THICKNESS: f64 = 1e-9;
/// A wall that is further than this from a plane does not touch it.
pub const CLEARANCE: f64 = 1e-6;

/// Keeps the points whose product with it is not positive.
pub type Plane = Weights;

pub struct Hull {
    corners: [Weights; 4],
    /// The tetrahedron's four sides, and then what cuts it.
    pub planes: Vec<Plane>,
}

/// Keeps the points whose weight along `axis` is at most this.
pub fn at_most(axis: usize, weight: f64) -> Plane {
    [0, 1, 2, 3].map(|i| f64::from(i == axis) - weight)
}

pub fn opposite(plane: Plane) -> Plane {
    plane.map(|part| -part)
}

/// Positive outside.
pub fn excess(plane: &Plane) -> impl Fn(&Weights) -> f64 + Copy {
    move |at| point::dot(plane, at) - THICKNESS * point::largest(plane.map(f64::abs))
}

impl Hull {
    /// The tetrahedron where each weight is at least `least`'s, within some planes.
    pub fn new(least: Weights, cuts: impl IntoIterator<Item = Plane>) -> Self {
        let sides = (0..4).map(|axis| opposite(at_most(axis, least[axis])));
        Self { corners: polygon::simplex_at(least), planes: sides.chain(cuts).collect() }
    }

    pub fn holds(&self, at: &Weights) -> bool {
        self.planes.iter().all(|plane| excess(plane)(at) <= 0.0)
    }

    pub fn clip_segment(&self, segment: [Weights; 2]) -> Option<[Weights; 2]> {
        self.planes.iter().try_fold(segment, |segment, plane| polygon::clip_segment(segment, excess(plane)))
    }

    fn clip(&self, points: Vec<Weights>) -> Vec<Weights> {
        let within = |points: Vec<Weights>, plane| {
            if points.iter().all(|at| excess(plane)(at) <= 0.0) {
                points
            } else {
                polygon::clip(&points, excess(plane))
            }
        };
        self.planes.iter().fold(points, within)
    }

    /// What is inside it of a wall.
    pub fn clip_wall(&self, wall: &Wall) -> Vec<Weights> {
        let mut is_inside = true;
        for plane in &self.planes {
            let [least, most] = wall.span_along(*plane);
            if least > CLEARANCE {
                return Vec::new();
            }
            is_inside &= most < 0.0;
        }
        if is_inside { wall.points.clone() } else { self.clip(wall.points.clone()) }
    }

    /// Its face in one of its planes.
    pub fn face(&self, index: usize) -> Vec<Weights> {
        if index < 4 {
            return self.clip(level_set_3d::without(self.corners, index));
        }
        let crossing = |edge| polygon::crossing(edge, |at| point::dot(&self.planes[index], at));
        let mut points: Vec<_> = level_set_3d::edges(self.corners).filter_map(crossing).collect();
        // Of four crossings, in the order of the edges, the first and the last are opposite.
        if points.len() == 4 {
            points.swap(2, 3);
        }
        self.clip(points)
    }

    /// How far a point can move along a direction and stay inside.
    pub fn reach(&self, from: &Weights, direction: &Weights) -> f64 {
        let outward = self.planes.iter().filter(|plane| point::dot(*plane, direction) > 0.0);
        point::smallest(outward.map(|plane| -point::dot(plane, from) / point::dot(plane, direction)))
    }
}
