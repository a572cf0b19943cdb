//! A place in a run, down to the part of an iteration that has been shown.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Playhead {
    pub iteration: usize,
    /// Runs from 0 to 3: finding the lowest point, rising to f, lifting h.
    pub progress: f64,
}

impl Playhead {
    pub const COMPLETE: f64 = 3.0;

    /// Held back to the end of a run that has only `length` iterations.
    pub fn within(self, length: usize) -> Self {
        if self.iteration <= length { self } else { Self { iteration: length, progress: Self::COMPLETE } }
    }

    /// How many iterations have finished phase 1, 2 or 3.
    pub fn past(&self, phase: u8) -> usize {
        self.iteration.saturating_sub(usize::from(self.progress < f64::from(phase)))
    }

    /// How far through a phase this is, eased.
    pub fn through(&self, phase: u8) -> f64 {
        let share = (self.progress + 1.0 - f64::from(phase)).clamp(0.0, 1.0);
        share * share * (3.0 - 2.0 * share)
    }
}
