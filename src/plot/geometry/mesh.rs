//! A smooth function over a patch, sampled on a grid of small triangles.

use std::collections::VecDeque;

use super::{Patch, axis_ticks, polygon};

/// Three weights, then the value.
type Spot = [f64; 4];

/// About this many contours.
const LEVELS: f64 = 10.0;

pub struct Mesh {
    /// Each row is one shorter than the last.
    pub rows: Vec<Vec<Spot>>,
    /// In steps. Those of one curve follow on from one another.
    pub contours: Vec<[Spot; 2]>,
}

impl Mesh {
    /// With this many cells along each side.
    pub fn sample(patch: &Patch, cells: usize, function: impl Fn(&[f64]) -> f64) -> Self {
        let share = |count: usize| count as f64 / cells as f64;
        let spot = |i: usize, j: usize| {
            let [a, b, c] = patch.global(&[share(i), share(j), share(cells - i - j)]);
            [a, b, c, function(&[a, b, c])]
        };
        let rows: Vec<Vec<_>> = (0..=cells).map(|i| (0..=cells - i).map(|j| spot(i, j)).collect()).collect();
        Self { contours: contours(&rows), rows }
    }

    pub fn spots(&self) -> impl Iterator<Item = &Spot> {
        self.rows.iter().flatten()
    }
}

fn contours(rows: &[Vec<Spot>]) -> Vec<[Spot; 2]> {
    let levels = axis_ticks::inner_ticks(axis_ticks::spanning(rows.iter().flatten().map(|at| at[3])), LEVELS);
    let mut steps = vec![Vec::new(); levels.len()];
    let mut cross = |cell: [&Spot; 3]| {
        for (steps, (level, _)) in steps.iter_mut().zip(&levels) {
            let is_above = cell[0][3] > *level;
            if is_above != (cell[1][3] > *level) || is_above != (cell[2][3] > *level) {
                steps.extend(crossing(cell, *level));
            }
        }
    };
    for (row, next) in rows.iter().zip(&rows[1..]) {
        for j in 0..next.len() {
            cross([&row[j], &row[j + 1], &next[j]]);
            if j > 0 {
                cross([&row[j], &next[j], &next[j - 1]]);
            }
        }
    }
    steps.into_iter().flat_map(in_order).collect()
}

/// A cell's step, with the higher ground always on the same side. Two cells that share an edge work out the very
/// same point on it.
fn crossing(cell: [&Spot; 3], level: f64) -> Option<[Spot; 2]> {
    let rising = |[low, high]: [&Spot; 2]| {
        (low[3] <= level && high[3] > level).then(|| polygon::mix(*low, *high, (level - low[3]) / (high[3] - low[3])))
    };
    let from = (0..3).find_map(|i| rising([cell[i], cell[(i + 1) % 3]]))?;
    Some([from, (0..3).find_map(|i| rising([cell[(i + 1) % 3], cell[i]]))?])
}

fn in_order(mut loose: Vec<[Spot; 2]>) -> Vec<[Spot; 2]> {
    let mut ordered = Vec::with_capacity(loose.len());
    while let Some(step) = loose.pop() {
        let mut curve = VecDeque::from([step]);
        while let Some(at) = loose.iter().rposition(|[from, _]| *from == curve[curve.len() - 1][1]) {
            curve.push_back(loose.remove(at));
        }
        while let Some(at) = loose.iter().rposition(|[_, to]| *to == curve[0][0]) {
            curve.push_front(loose.remove(at));
        }
        ordered.extend(curve);
    }
    ordered
}
