//! What the guessing game frames, once the pools are too small to read in the whole picture.

use super::Snapshot;
use crate::point::{self, Point};

/// The window is this many times as wide as the deepest pool.
const POOLS_ACROSS: f64 = 4.5;
/// A wider window is not worth the zoom.
const WIDEST: f64 = 0.3;

impl Snapshot {
    /// The point that is to be guessed.
    pub fn answer(&self) -> Option<Point> {
        if self.request.is_guessing { self.lowest.as_ref().map(|lowest| lowest.x) } else { None }
    }

    /// Its middle, and its width as a share of the simplex's side. The answer is in it, but off its middle.
    pub fn guessing_window(&self) -> Option<(Point, f64)> {
        let answer = self.answer()?;
        let gap = self.trace().gap(self.count - self.n()).filter(|gap| *gap > self.trace().tolerance)?;
        let width = POOLS_ACROSS * self.width_of(gap) * if self.n() == 2 { 2.0 } else { 1.0 };
        let elsewhere = self.simplex.scattered(1 + self.count % 64).last()?;
        let aside = point::distance(&self.simplex.weights(&answer), &self.simplex.weights(&elsewhere)).max(1e-9);
        (width < WIDEST).then(|| (point::between(&answer, &elsewhere, (0.25 * width / aside).min(1.0)), width))
    }
}
