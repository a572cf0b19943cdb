//! Whether the small simplices { w ≥ corner } cover the feasible set, in barycentric weights.
//!
//! A cell loses one simplex at a time, and what is left of it is split into at most n cells. Their walls are copied
//! and never computed, so rounding enters only where a cell is declared empty, and there it is outward.

use crate::arithmetic::Interval;
use crate::domain::FeasibleSet;
use crate::point::{self, Point};

/// Counts, and not times, so that every machine gives the same answer.
const MOST_COMPARISONS: usize = 400_000_000;
const EXACT_PROGRAM_COST: usize = 20_000;
/// The simplex to remove is the largest of this many, which keeps the splitting balanced.
const SAMPLE: usize = 8;

pub struct Cover<'a> {
    set: &'a FeasibleSet,
    rows: Vec<Vec<Interval>>,
    work: usize,
}

/// low ≤ w < high, with the corners whose simplices may reach into it.
struct Cell<'a> {
    low: Point,
    high: Point,
    corners: Vec<&'a Point>,
}

pub fn total(terms: impl Iterator<Item = Interval>) -> Interval {
    terms.fold(Interval::ZERO, |total, term| total + term)
}

impl<'a> Cover<'a> {
    pub fn new(set: &'a FeasibleSet) -> Self {
        Self { set, rows: set.rows(), work: 0 }
    }

    /// True only when certain.
    pub fn is_complete(&mut self, corners: &[Point]) -> bool {
        let Some(n) = corners.first().map(|corner| corner.len()) else { return false };
        let low = point::from_fn(n, |_| 0.0);
        let high = point::from_fn(n, |_| 2.0);
        let mut cells = vec![Cell { low, high, corners: corners.iter().collect() }];
        while let Some(Cell { mut low, high, corners }) = cells.pop() {
            let sample = corners.iter().step_by(corners.len().div_ceil(SAMPLE).max(1));
            let Some(&removed) = sample.min_by(|p, q| clipped_sum(p, &low).total_cmp(&clipped_sum(q, &low))) else {
                self.work += EXACT_PROGRAM_COST;
                if self.work > MOST_COMPARISONS || !self.set.misses(&low, &high) {
                    return false;
                }
                continue;
            };
            for axis in 0..n {
                let high = point::from_fn(n, |i| if i == axis { removed[i] } else { high[i] });
                if removed[axis] > low[axis] && !self.is_plainly_empty(&low, &high) {
                    // Leaving a corner out can only make the cover fail, so this needs no care over rounding.
                    let reaches =
                        |corner: &&Point| corner[axis] < high[axis] && clipped_sum(corner, &low) <= 1.0 + 1e-12;
                    cells.push(Cell { low, high, corners: corners.iter().copied().filter(reaches).collect() });
                    self.work += corners.len();
                }
                low[axis] = low[axis].max(removed[axis]);
            }
            self.work += 20 * n * (1 + self.rows.len());
            if self.work > MOST_COMPARISONS {
                return false;
            }
        }
        true
    }

    /// Whether the cell misses the simplex, or breaks one constraint throughout.
    fn is_plainly_empty(&self, low: &[f64], high: &[f64]) -> bool {
        let sum = |ends: &[f64]| total(ends.iter().map(|&end| Interval::point(end)));
        // As the weights add up to 1, e · w = m + Σ (e_i − m) w_i for any m. One of the e_i is the best m.
        let is_broken = |row: &Vec<Interval>| {
            row.iter().map(|own| Interval::point(own.lo)).any(|m| {
                let terms =
                    row.iter().zip(low.iter().zip(high)).map(|(e, (&low, &high))| (*e - m) * Interval::new(low, high));
                (m + total(terms)).lo > 0.0
            })
        };
        sum(high).hi <= 1.0 || sum(low).lo > 1.0 || self.rows.iter().any(is_broken)
    }
}

/// The less this is, the more of the cell the corner's simplex takes. Above 1 it takes none.
fn clipped_sum(corner: &[f64], low: &[f64]) -> f64 {
    corner.iter().zip(low).map(|(corner, low)| corner.max(*low)).sum()
}
