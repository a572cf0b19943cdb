//! Earlier minorants along a segment. They are kept from one drawing to the next, so a move merges only a few cuts.

use std::rc::Rc;

use super::Snapshot;
use crate::plot::geometry::{Polyline, envelope, upper};

/// This many of the first minorants and of the last are shown, and between them one in every doubling.
const AT_EACH_END: usize = 8;
/// One is also kept at the last multiple of this, to go back from.
const CHECKPOINT: usize = 128;

impl Snapshot {
    /// Oldest first. The last is h itself.
    pub fn strata(&self, from: &[f64], to: &[f64]) -> Vec<Rc<Polyline>> {
        let kept = self.cache.strata.get([&[self.trace().id as f64], from, to].concat(), Default::default);
        let known = kept.take();
        let is_shown = |count: usize| {
            let made = count - self.n();
            made.min(self.cuts() - count) < AT_EACH_END || made.is_power_of_two()
        };
        let checkpoint = self.count.saturating_sub(AT_EACH_END) / CHECKPOINT * CHECKPOINT;
        let mut strata = Vec::new();
        let mut last: Option<(usize, Rc<Polyline>)> = None;
        for count in (self.n()..=self.cuts()).filter(|&count| is_shown(count) || count == checkpoint) {
            // A cut that is still rising is in no minorant that was kept.
            let nearest = known.iter().rfind(|(own, _)| *own <= count.min(self.count)).cloned();
            let line = self.extended(last.into_iter().chain(nearest).max_by_key(|(count, _)| *count), count, from, to);
            if count <= self.count {
                kept.borrow_mut().push((count, line.clone()));
            }
            strata.extend(is_shown(count).then(|| line.clone()));
            last = Some((count, line));
        }
        strata
    }

    fn extended(&self, earlier: Option<(usize, Rc<Polyline>)>, count: usize, from: &[f64], to: &[f64]) -> Rc<Polyline> {
        let added = |first: usize| -> Polyline {
            let apexes: Vec<_> = (first..count).map(|cut| self.apex(cut)).collect();
            envelope(&apexes, from, to).into_iter().map(|[share, level]| [share, self.value_of(level)]).collect()
        };
        match earlier {
            Some((done, line)) if done == count => line,
            Some((done, line)) => upper(&line, &added(done)).into(),
            None => added(0).into(),
        }
    }
}
