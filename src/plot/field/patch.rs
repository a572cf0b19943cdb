//! A close-up of a triangle.

use crate::plot::geometry::polygon;

/// The part of a triangle where each weight is at least `least`'s: a smaller triangle of the same shape.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Patch {
    pub least: [f64; 3],
}

impl Patch {
    pub fn side(&self) -> f64 {
        1.0 - self.least.iter().sum::<f64>()
    }

    /// Weights in the patch, from weights in the triangle.
    pub fn local(&self, weights: &[f64]) -> [f64; 3] {
        [0, 1, 2].map(|i| (weights[i] - self.least[i]) / self.side())
    }

    pub fn global(&self, weights: &[f64]) -> [f64; 3] {
        [0, 1, 2].map(|i| self.least[i] + weights[i] * self.side())
    }

    pub fn corners(&self) -> [[f64; 3]; 3] {
        [0, 1, 2].map(|i| self.global(&[0, 1, 2].map(|l| f64::from(l == i))))
    }

    pub fn holds(&self, weights: &[f64]) -> bool {
        self.local(weights).iter().all(|weight| *weight > -1e-9)
    }

    /// A facet's edges, less those along the patch's own sides.
    pub fn creases(&self, points: &[[f64; 4]]) -> Vec<Vec<[f64; 4]>> {
        let is_on_side = |[p, q]: &[[f64; 4]; 2]| (0..3).any(|i| p[i].max(q[i]) < self.least[i] + 1e-9 * self.side());
        polygon::chained(polygon::edges(points).filter(|edge| !is_on_side(edge)))
    }
}
