//! One corner d: the lowest level t at which x ≤ d + t·1 meets the simplex, and where it does.

use crate::domain::Simplex;
use crate::point::{self, Point};

/// The level at which d + t·1 itself lies in the simplex's plane.
pub fn plane_level(simplex: &Simplex, d: &[f64]) -> f64 {
    simplex.diagonal - point::dot(&simplex.diagonal_weights, d)
}

pub fn level(simplex: &Simplex, d: &[f64]) -> f64 {
    let mut level = plane_level(simplex, d);
    for &d in d {
        level = if -d > level { -d } else { level };
    }
    level
}

/// The lexicographically largest minimiser: the tie rule.
pub fn minimiser(simplex: &Simplex, d: &[f64]) -> Point {
    filled(simplex, d, 0..d.len())
}

/// The lexicographically smallest. It differs only where the minimisers form a segment or more on the boundary.
pub fn last_minimiser(simplex: &Simplex, d: &[f64]) -> Point {
    filled(simplex, d, (0..d.len()).rev())
}

fn filled(simplex: &Simplex, d: &[f64], order: impl Iterator<Item = usize>) -> Point {
    let t = level(simplex, d);
    let mut x: Point = d.iter().map(|d| d + t).collect();
    if t > plane_level(simplex, d) {
        let mut weight_left = 1.0_f64;
        for i in order {
            x[i] = x[i].min(simplex.a[i] * weight_left);
            weight_left -= x[i] / simplex.a[i];
            weight_left = if weight_left < 2.0 * f64::EPSILON { 0.0 } else { weight_left };
        }
    }
    simplex.snap(&x)
}
