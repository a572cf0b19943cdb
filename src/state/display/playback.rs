//! Moving through a run: stepping, playing and scrubbing. None of it solves anything.

use crate::limits::PAGE_ITERATIONS;
use crate::plot::request::{Phase, Playhead};

/// Iterations a second.
pub const SPEEDS: [f64; 7] = [0.5, 1.0, 2.0, 5.0, 20.0, 100.0, 1000.0];
const STEP_SECONDS: f64 = 1.2;
/// Past these, a new cut is too quick or too small to watch rising.
const FASTEST_ANIMATED: f64 = 2.0;
const LAST_ANIMATED: usize = 500;

#[derive(Clone, Copy, Debug)]
pub struct Cursor {
    /// The iteration asked for. It outlasts an edit whose run ends sooner.
    wanted: usize,
    /// Which of that iteration's three phases has been asked for.
    phase: Phase,
    progress: f64,
    /// The furthest iteration asked for on this problem.
    reached: usize,
    is_playing: bool,
    speed: f64,
    is_by_phase: bool,
    reduces_motion: bool,
    /// Iterations that playing has yet to make.
    owed: f64,
}

impl Default for Cursor {
    fn default() -> Self {
        Self {
            wanted: 0,
            phase: Phase::Cut,
            progress: Playhead::COMPLETE,
            reached: 0,
            is_playing: false,
            speed: 1.0,
            is_by_phase: false,
            reduces_motion: false,
            owed: 0.0,
        }
    }
}

impl Cursor {
    pub fn wanted(&self) -> usize {
        self.wanted
    }

    pub fn reached(&self) -> usize {
        self.reached
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    pub fn speed(&self) -> f64 {
        self.speed
    }

    pub(in crate::state) fn reduces_motion(&self) -> bool {
        self.reduces_motion
    }

    pub fn is_by_phase(&self) -> bool {
        self.is_by_phase
    }

    /// The phase, if a link must say it.
    pub(in crate::state) fn stated_phase(&self) -> Option<Phase> {
        (self.is_by_phase || self.phase != Phase::Cut).then_some(self.phase)
    }

    /// `shown` is the iteration on screen, which may lag behind the one asked for.
    pub(in crate::state) fn playhead(&self, shown: usize) -> Playhead {
        Playhead { iteration: shown, progress: if shown == self.wanted { self.progress } else { Playhead::COMPLETE } }
    }

    pub(in crate::state) fn settled(&self, shown: usize) -> Playhead {
        Self { progress: self.phase.end(), ..*self }.playhead(shown)
    }

    pub fn set_speed(&mut self, speed: f64) {
        self.speed = speed;
    }

    pub fn toggle_by_phase(&mut self) {
        self.is_by_phase ^= true;
    }

    pub(in crate::state) fn set_by_phase(&mut self, is_by_phase: bool) {
        self.is_by_phase = is_by_phase;
    }

    pub fn reduce_motion(&mut self, reduces_motion: bool) {
        self.reduces_motion = reduces_motion;
    }

    pub(in crate::state) fn play(&mut self) {
        self.is_playing = true;
        self.owed = 1.0;
    }

    pub(in crate::state) fn pause(&mut self) {
        self.is_playing = false;
    }

    fn set(&mut self, iteration: usize, phase: Phase) {
        self.wanted = iteration.min(PAGE_ITERATIONS);
        self.phase = if iteration == 0 { Phase::Cut } else { phase };
        self.progress = self.phase.end();
        self.reached = self.reached.max(self.wanted);
    }

    pub(in crate::state) fn go_to(&mut self, iteration: usize) {
        self.pause();
        self.set(iteration, Phase::Cut);
    }

    pub(in crate::state) fn restart_at(&mut self, iteration: usize, phase: Phase) {
        self.reached = 0;
        self.is_playing = false;
        self.set(iteration, phase);
    }

    /// By one phase, or to the end of an iteration.
    pub(in crate::state) fn advance(&mut self) {
        let next = self.phase.next();
        let iteration = if next == Phase::FindLowest { self.wanted + 1 } else { self.wanted };
        self.set(iteration, if self.is_by_phase { next } else { Phase::Cut });
        let is_too_fast = self.is_playing && self.speed > FASTEST_ANIMATED;
        if !(self.reduces_motion || is_too_fast || self.wanted > LAST_ANIMATED) {
            self.progress = next.start();
        }
    }

    /// `last` is the run's last iteration.
    pub(in crate::state) fn back(&mut self, last: usize) {
        let at = self.wanted.min(last);
        let phase = self.phase;
        self.go_to(at.saturating_sub(1));
        if self.is_by_phase
            && let Some(previous) = phase.previous()
        {
            self.set(at, previous);
        }
    }

    /// Moves the animation on, and returns how many steps playing is due to make.
    pub(in crate::state) fn tick(&mut self, seconds: f64) -> usize {
        let duration = if self.is_playing { STEP_SECONDS.min(0.85 / self.speed) } else { STEP_SECONDS };
        self.progress = (self.progress + Playhead::COMPLETE * seconds / duration).min(self.phase.end());
        if !self.is_playing {
            return 0;
        }
        let owed = self.owed + seconds * self.speed;
        self.owed = owed.fract();
        owed as usize
    }
}
