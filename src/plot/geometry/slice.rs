//! A triangle in the simplex: three variables move and the others are held.

use super::polygon;
use crate::domain::Simplex;
use crate::point::{self, Point};

#[derive(Clone, Copy)]
pub struct Slice {
    pub axes: [usize; 3],
    /// The held coordinates, and zeros along `axes`.
    pub base: Point,
    /// The simplex of the three that move.
    pub triangle: Simplex,
}

impl Slice {
    /// The slice that passes through `x`. For three variables it is the whole simplex.
    pub fn through(simplex: &Simplex, axes: [usize; 3], x: &[f64]) -> Self {
        let base = point::from_fn(x.len(), |i| if axes.contains(&i) { 0.0 } else { x[i] });
        let free_weight = (1.0 - simplex.weights(&base).iter().sum::<f64>()).max(1e-9);
        Self { axes, base, triangle: Simplex::new(&axes.map(|axis| simplex.a[axis] * free_weight)) }
    }

    /// The whole simplex, for three variables.
    pub fn whole(simplex: &Simplex) -> Self {
        Self::through(simplex, [0, 1, 2], &[0.0; 3])
    }

    /// The point with these barycentric weights in the triangle.
    pub fn at(&self, weights: &[f64]) -> Point {
        let mut x = self.base;
        let moving = x.as_mut_slice();
        let a = self.triangle.a.as_inner();
        for i in 0..3 {
            moving[self.axes[i]] = weights[i] * a[i];
        }
        x
    }

    /// The barycentric weights of a point on the slice.
    pub fn weights(&self, x: &[f64]) -> [f64; 3] {
        [0, 1, 2].map(|i| x[self.axes[i]] / self.triangle.a[i])
    }

    pub fn held(&self) -> impl Iterator<Item = usize> {
        (0..self.base.len()).filter(|axis| !self.axes.contains(axis))
    }

    /// Whether `x` is on the slice, as far as a picture can show.
    pub fn holds(&self, simplex: &Simplex, x: &[f64]) -> bool {
        self.held().all(|axis| (x[axis] - self.base[axis]).abs() < 0.01 * simplex.a[axis])
    }

    /// The level at which the held coordinates cut the top off a cut.
    pub fn ceiling(&self, apex: &[f64]) -> f64 {
        point::smallest(self.held().map(|axis| self.base[axis] - apex[axis]))
    }

    /// The weights at which a cut's three pieces have this level.
    pub fn sides(&self, apex: &[f64], level: f64) -> [f64; 3] {
        let [i, j, k] = self.axes;
        let a = self.triangle.a.as_inner();
        [(apex[i] + level) / a[0], (apex[j] + level) / a[1], (apex[k] + level) / a[2]]
    }

    /// The triangle where a cut is above `level`, in weights. It may reach outside the slice.
    pub fn above(&self, apex: &[f64], level: f64) -> Option<[[f64; 3]; 3]> {
        let least = self.sides(apex, level);
        (least.iter().sum::<f64>() < 1.0 && self.ceiling(apex) > level).then(|| polygon::simplex_at(least))
    }
}
