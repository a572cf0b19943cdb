//! Points of R^n, held inline because a run makes millions of them.

use crate::limits::MAX_VARIABLES;

pub type Point = tinyvec::ArrayVec<[f64; MAX_VARIABLES]>;

pub fn from_fn(n: usize, mut coordinate: impl FnMut(usize) -> f64) -> Point {
    let mut coordinates = [0.0; MAX_VARIABLES];
    for (i, own) in coordinates[..n].iter_mut().enumerate() {
        *own = coordinate(i);
    }
    Point::from_array_len(coordinates, n)
}

pub fn between(from: &[f64], to: &[f64], share: f64) -> Point {
    from_fn(from.len(), |i| from[i] + share * (to[i] - from[i]))
}

/// The same proportions, summing to 1.
pub fn normalised(shares: &[f64]) -> Point {
    let total: f64 = shares.iter().sum();
    shares.iter().map(|share| share / total).collect()
}

/// min_i (x_i − y_i): the shape of every cut.
#[inline]
pub fn least_difference(x: &[f64], y: &[f64]) -> f64 {
    let mut least = f64::INFINITY;
    for i in 0..x.len().min(y.len()) {
        least = if x[i] - y[i] < least { x[i] - y[i] } else { least };
    }
    least
}

pub fn distance(x: &[f64], y: &[f64]) -> f64 {
    largest(x.iter().zip(y).map(|(x, y)| (x - y).abs()))
}

pub fn dot(x: &[f64], y: &[f64]) -> f64 {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}

pub fn largest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(f64::NEG_INFINITY, f64::max)
}

pub fn smallest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().fold(f64::INFINITY, f64::min)
}

/// The first index below `n` with the least key.
pub fn argmin(n: usize, key: impl Fn(usize) -> f64) -> usize {
    (0..n).min_by(|&i, &j| key(i).total_cmp(&key(j))).unwrap_or(0)
}
