//! A place in a run, down to the part of an iteration that has been shown.

use serde::{Deserialize, Serialize};

/// The thirds of an iteration, with the numbers that links give them.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Phase {
    FindLowest = 1,
    Evaluate = 2,
    Cut = 3,
}

impl Phase {
    pub const ALL: [Self; 3] = [Self::FindLowest, Self::Evaluate, Self::Cut];

    pub fn numbered(number: usize) -> Option<Self> {
        Self::ALL.into_iter().find(|phase| phase.number() == number)
    }

    pub fn number(self) -> usize {
        self as usize
    }

    /// A playhead's progress when this phase begins.
    pub fn start(self) -> f64 {
        self.end() - 1.0
    }

    pub fn end(self) -> f64 {
        self.number() as f64
    }

    /// After the last comes the first, of the next iteration.
    pub fn next(self) -> Self {
        Self::numbered(self.number() + 1).unwrap_or(Self::FindLowest)
    }

    pub fn previous(self) -> Option<Self> {
        Self::numbered(self.number() - 1)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Playhead {
    pub iteration: usize,
    /// From the start of the first phase to the end of the last.
    pub progress: f64,
}

impl Playhead {
    pub const COMPLETE: f64 = 3.0;

    /// Held back to the end of a run that has only `length` iterations.
    pub fn within(self, length: usize) -> Self {
        if self.iteration <= length { self } else { Self { iteration: length, progress: Self::COMPLETE } }
    }

    /// The phase under way, or the one that has just finished.
    pub fn phase(&self) -> Phase {
        Phase::ALL.into_iter().find(|phase| self.progress <= phase.end()).unwrap_or(Phase::Cut)
    }

    pub fn has_finished(&self, phase: Phase) -> bool {
        self.progress >= phase.end()
    }

    /// How many iterations have evaluated f.
    pub fn evaluated(&self) -> usize {
        self.iterations_past(Phase::Evaluate)
    }

    /// How many iterations have their cut in place.
    pub fn completed(&self) -> usize {
        self.iterations_past(Phase::Cut)
    }

    fn iterations_past(&self, phase: Phase) -> usize {
        if self.has_finished(phase) { self.iteration } else { self.iteration.saturating_sub(1) }
    }

    /// How far through a phase this is, eased.
    pub fn through(&self, phase: Phase) -> f64 {
        let share = (self.progress - phase.start()).clamp(0.0, 1.0);
        share * share * (3.0 - 2.0 * share)
    }
}
