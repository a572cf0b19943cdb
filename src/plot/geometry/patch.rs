//! A close-up of a triangle.

use super::polygon;

/// The part of a triangle where each weight is at least `least`'s: a smaller triangle of the same shape.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Patch {
    pub least: [f64; 3],
}

impl Patch {
    /// With this side, and as nearly centred on a point as the triangle allows.
    pub fn around(weights: &[f64], side: f64) -> Self {
        let least = polygon::inside([0, 1, 2].map(|i| weights[i] - side / 3.0));
        Self { least: least.map(|share| share * (1.0 - side)) }
    }

    pub fn side(&self) -> f64 {
        1.0 - (self.least[0] + self.least[1] + self.least[2])
    }

    /// Weights in the patch, from weights in the triangle.
    pub fn local(&self, weights: &[f64]) -> [f64; 3] {
        let [a, b, c] = self.least;
        let side = self.side();
        [(weights[0] - a) / side, (weights[1] - b) / side, (weights[2] - c) / side]
    }

    pub fn global(&self, weights: &[f64]) -> [f64; 3] {
        let [a, b, c] = self.least;
        let side = self.side();
        [a + weights[0] * side, b + weights[1] * side, c + weights[2] * side]
    }

    pub fn corners(&self) -> [[f64; 3]; 3] {
        [0, 1, 2].map(|i| self.global(&[0, 1, 2].map(|l| f64::from(l == i))))
    }

    pub fn holds(&self, weights: &[f64]) -> bool {
        self.local(weights).iter().all(|weight| *weight > -1e-9)
    }

    /// Whether it overlaps the triangle where each weight is at least these.
    pub fn meets(&self, [a, b, c]: [f64; 3]) -> bool {
        a.max(self.least[0]) + b.max(self.least[1]) + c.max(self.least[2]) < 1.0
    }

    /// Whether a point lies on the side opposite this vertex.
    pub fn is_on_side(&self, vertex: usize, weights: &[f64]) -> bool {
        weights[vertex] < self.least[vertex] + 1e-9 * self.side()
    }

    /// Whether an edge runs along one of the sides.
    pub fn borders(&self, edge: &[[f64; 4]; 2]) -> bool {
        (0..3).any(|vertex| edge.iter().all(|end| self.is_on_side(vertex, end)))
    }

    /// A facet's edges, less those along the patch's own sides.
    pub fn creases(&self, points: &[[f64; 4]]) -> Vec<Vec<[f64; 4]>> {
        polygon::chained(polygon::edges(points).filter(|edge| !self.borders(edge)))
    }
}
