//! A priority queue, lowest level first, that stays quick when it outgrows the processor's cache.

use crate::sorting::Ranked;

use std::collections::BinaryHeap;

/// This share of the waiting parts is sorted at a time, and at least this many.
const SHARE: usize = 16;
const FEWEST: usize = 256;

/// Most parts wait for a long time, so only the lowest are kept in order.
pub struct LevelQueue<T> {
    /// Sorted, lowest last.
    soon: Vec<Ranked<T>>,
    /// Those that came below `divide` after `soon` was sorted.
    latecomers: BinaryHeap<Ranked<T>>,
    later: Vec<Ranked<T>>,
    /// Nothing in `soon` is above this, and nothing in `later` is below it.
    divide: f64,
}

impl<T> Default for LevelQueue<T> {
    fn default() -> Self {
        Self { soon: Vec::new(), latecomers: BinaryHeap::new(), later: Vec::new(), divide: f64::NEG_INFINITY }
    }
}

impl<T> LevelQueue<T> {
    pub fn count(&self) -> usize {
        self.soon.len() + self.latecomers.len() + self.later.len()
    }

    pub fn push(&mut self, level: f64, part: T) {
        if level < self.divide {
            self.latecomers.push(Ranked(level, part))
        } else {
            self.later.push(Ranked(level, part))
        }
    }

    /// The lowest part, if its level is at most `reach`.
    pub fn pop_within(&mut self, reach: f64) -> Option<(f64, T)> {
        let share = (self.count() / SHARE).max(FEWEST).min(self.count());
        if share > 0 && (self.soon.is_empty() && self.latecomers.is_empty() || self.latecomers.len() > share) {
            self.later.extend(self.soon.drain(..).chain(self.latecomers.drain()));
            let staying = self.later.len() - share;
            self.divide = self.later.select_nth_unstable(staying).1.0;
            self.soon.extend(self.later.drain(staying..));
            self.soon.sort_unstable();
        }
        // `Ranked` orders the lowest level as the greatest.
        let next = self.soon.last().max(self.latecomers.peek()).filter(|next| next.0 <= reach)?;
        let part = if self.soon.last() == Some(next) { self.soon.pop() } else { self.latecomers.pop() };
        part.map(|Ranked(level, part)| (level, part))
    }
}
