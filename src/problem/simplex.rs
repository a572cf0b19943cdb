//! The simplex S_a = { x ≥ 0 : Σ x_i / a_i = 1 }.

use crate::limits::{MAGNITUDES, MAX_VARIABLES, MIN_VARIABLES};
use crate::point::{self, Point};
use crate::text;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Simplex {
    pub a: Point,
    /// 1/W, where W = Σ 1/a_i. Every coordinate of the simplex's point on the diagonal equals it.
    pub diagonal: f64,
    /// The barycentric weights of that point: 1/(a_i W).
    pub diagonal_weights: Point,
    /// A = max a_i.
    pub size: f64,
}

impl Simplex {
    pub fn checked(a: &[f64]) -> Result<Self, String> {
        if !(MIN_VARIABLES..=MAX_VARIABLES).contains(&a.len()) {
            let count = text::counted(a.len(), "variable");
            return Err(format!("the simplex has {count}, but must have {MIN_VARIABLES} to {MAX_VARIABLES}"));
        }
        for (i, &a) in a.iter().enumerate() {
            check_magnitude(a, &format!("a{}", i + 1))?;
        }
        Ok(Self::new(a))
    }

    pub fn new(a: &[f64]) -> Self {
        let diagonal = 1.0 / a.iter().map(|a| 1.0 / a).sum::<f64>();
        let a: Point = a.iter().copied().collect();
        Self { a, diagonal, diagonal_weights: a.iter().map(|a| diagonal / a).collect(), size: point::largest(a) }
    }

    pub fn n(&self) -> usize {
        self.a.len()
    }

    pub fn vertex(&self, index: usize) -> Point {
        point::from_fn(self.n(), |i| if i == index { self.a[i] } else { 0.0 })
    }

    /// The point with these barycentric weights.
    pub fn at(&self, weights: &[f64]) -> Point {
        point::from_fn(self.n(), |i| weights[i] * self.a[i])
    }

    pub fn weights(&self, x: &[f64]) -> Point {
        point::from_fn(self.n(), |i| x[i] / self.a[i])
    }

    /// A point in words, with a zero for what rounding has left of one.
    pub fn show(&self, x: &[f64], digits: usize) -> String {
        text::point(&point::from_fn(self.n(), |i| if x[i].abs() < 1e-13 * self.a[i] { 0.0 } else { x[i] }), digits)
    }

    /// Whether `x` is on the simplex, as far as coordinates typed with four decimals can be.
    pub fn nearly_contains(&self, x: &[f64]) -> bool {
        x.len() == self.n() && x.iter().all(|&x| x >= 0.0) && (self.weights(x).iter().sum::<f64>() - 1.0).abs() < 1e-3
    }

    /// Moves a point that rounding has left beside the simplex onto it, by the least distance along one axis.
    pub fn snap(&self, x: &[f64]) -> Point {
        let mut x = point::from_fn(self.n(), |i| x[i].clamp(0.0, self.a[i]) + 0.0);
        let weights = self.weights(&x);
        let missing = 1.0 - weights.iter().sum::<f64>();
        if missing.abs() > 4.0 * f64::EPSILON {
            let axis = point::argmin(self.n(), |i| if weights[i] > missing.abs() { self.a[i] } else { f64::INFINITY });
            x[axis] = (x[axis] + missing * self.a[axis]).clamp(0.0, self.a[axis]);
        }
        x
    }

    /// A grid of a few hundred points at most. Its weights are binary fractions, so they sum to exactly 1.
    pub fn lattice(&self) -> Vec<Point> {
        let divisions: u32 = match self.n() {
            2 => 128,
            3 => 16,
            4 => 8,
            _ => 4,
        };
        let mut partial = vec![(Point::new(), divisions)];
        for i in 0..self.n() {
            let extend = |(x, left): (Point, u32)| {
                (if i + 1 == self.n() { left } else { 0 }..=left).map(move |share| {
                    let mut longer = x;
                    longer.push(self.a[i] * f64::from(share) / f64::from(divisions));
                    (longer, left - share)
                })
            };
            partial = partial.into_iter().flat_map(extend).collect();
        }
        partial.into_iter().map(|(x, _)| x).collect()
    }
}

pub(super) fn check_magnitude(value: f64, name: &str) -> Result<(), String> {
    let shown = text::exact(value);
    match MAGNITUDES.contains(&value) {
        true => Ok(()),
        false if value > 0.0 => {
            Err(format!("{name} is {shown}, but must lie between {:e} and {:e}", MAGNITUDES.start(), MAGNITUDES.end()))
        }
        false => Err(format!("{name} is {shown}, but must be positive")),
    }
}
