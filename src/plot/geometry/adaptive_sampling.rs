//! The graph of f along a segment. Interval enclosures say where a straight line between samples might miss a dip.

use std::collections::BinaryHeap;

use super::axis_ticks::{self, Range};
use super::upper_envelope::Polyline;
use crate::arithmetic::Interval;
use crate::formula::{Enclosure, Term};
use crate::point;
use crate::sorting::{self, Ranked};

const FIRST_PIECES: u32 = 32;
/// The graph is right to this share of its height: under a pixel on any screen.
const TOLERANCE: f64 = 6e-4;
/// Pieces narrower than this share of the width lie within one column of pixels.
const COLUMN: f64 = 5e-4;
/// The most halvings, and the most operations of f that they may take together.
const HALVINGS: usize = 2000;
const WORK: usize = 200_000;

/// Points (share of the way, value), between two shares of the segment.
pub fn trace(f: &Term, from: &[f64], to: &[f64], [start, end]: Range) -> Polyline {
    let sample = |share: f64| [share, f.value(&point::between(from, to, share))];
    let mut points: Polyline =
        (0..=FIRST_PIECES).map(|i| sample(start + (end - start) * f64::from(i) / f64::from(FIRST_PIECES))).collect();
    let [mut low, mut high] = axis_ticks::spanning(points.iter().map(|at| at[1]));
    let column = COLUMN * (end - start);
    let ranked = |piece: Range| Ranked(-doubt(f, from, to, piece, column), piece);
    let mut pieces: BinaryHeap<_> = points.windows(2).map(|pair| ranked([pair[0][0], pair[1][0]])).collect();
    for _ in 0..HALVINGS.min(WORK / f.size()) {
        let tolerance = (TOLERANCE * (high - low)).max(1e-15 * low.abs());
        let Some(Ranked(_, [left, right])) = pieces.pop().filter(|piece| -piece.0 > tolerance) else { break };
        let middle = sample(left.midpoint(right));
        if middle[1].is_finite() && right - left > 1e-15 {
            low = low.min(middle[1]);
            high = high.max(middle[1]);
            points.push(middle);
            pieces.extend([[left, middle[0]], [middle[0], right]].map(ranked));
        }
    }
    sorting::sort(&mut points, |[share, _]| *share);
    points
}

/// How far f may stray from its chord over a piece.
fn doubt(f: &Term, from: &[f64], to: &[f64], [left, right]: Range, column: f64) -> f64 {
    let ends = [left, right].map(|share| point::between(from, to, share));
    let variable = |i: usize| Enclosure {
        value: Interval::point(ends[0][i]).hull(Interval::point(ends[1][i])),
        rates: [Interval::point(to[i] - from[i])].into_iter().collect(),
    };
    let Enclosure { value, rates } = f.enclose(&(0..from.len()).map(variable).collect::<Vec<_>>());
    let rate = rates[0];
    let is_narrow = right - left < column;
    // `min` passes over a NaN, so one known enclosure is enough.
    let stray = ((right - left) * (rate.hi - rate.lo) / 4.0).min(value.hi - value.lo);
    match stray {
        _ if is_narrow && (rate.lo >= 0.0 || rate.hi <= 0.0 || stray.is_nan()) => 0.0,
        stray if stray.is_nan() => f64::INFINITY,
        stray => stray,
    }
}
