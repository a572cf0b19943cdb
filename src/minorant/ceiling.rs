//! The most that f can be, given its evaluations: u(x) = min_j (f_j + L · max_i (x_i − p_i^j)).

use super::Minorant;
use crate::domain::Simplex;
use crate::point::Point;

/// Kept as the minorant of −f(−x), so that it shares that search tree.
pub struct Ceiling(Minorant);

fn mirrored(x: &[f64]) -> Point {
    x.iter().map(|x| -x).collect()
}

impl Ceiling {
    pub fn new(simplex: Simplex, slope: f64, at_vertices: &[f64]) -> Self {
        let mut ceiling = Self(Minorant::without_cuts(simplex, slope, -at_vertices[0]));
        for (i, &value) in at_vertices.iter().enumerate() {
            ceiling.add(&simplex.vertex(i), value);
        }
        ceiling
    }

    pub fn add(&mut self, x: &[f64], value: f64) {
        self.0.add(&mirrored(x), -value);
        self.0.index();
    }

    pub fn value(&self, x: &[f64]) -> f64 {
        -self.0.value(&mirrored(x), self.0.count())
    }
}
