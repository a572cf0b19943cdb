//! Moving through a run: stepping, playing and scrubbing. None of it solves anything.

use super::State;
use crate::limits::PAGE_ITERATIONS;
use crate::plot::request::Playhead;

/// Iterations a second.
pub const SPEEDS: [f64; 7] = [0.5, 1.0, 2.0, 5.0, 20.0, 100.0, 1000.0];
const STEP_SECONDS: f64 = 1.2;
/// Past these, a new cut is too quick or too small to watch rising.
const FASTEST_ANIMATED: f64 = 2.0;
const LAST_ANIMATED: usize = 500;

#[derive(Clone, Copy, Debug)]
pub struct Cursor {
    /// The iteration asked for. It outlasts an edit whose run ends sooner.
    pub wanted: usize,
    /// Which of that iteration's three phases has been asked for.
    pub phase: u8,
    progress: f64,
    /// The furthest iteration asked for on this problem.
    pub reached: usize,
    pub is_playing: bool,
    pub speed: f64,
    pub is_by_phase: bool,
    pub reduces_motion: bool,
    /// Iterations that playing has yet to make.
    owed: f64,
}

impl Default for Cursor {
    fn default() -> Self {
        let (wanted, reached, is_playing, is_by_phase, reduces_motion, owed) = Default::default();
        Self {
            wanted,
            phase: 3,
            progress: Playhead::COMPLETE,
            reached,
            is_playing,
            speed: 1.0,
            is_by_phase,
            reduces_motion,
            owed,
        }
    }
}

impl Cursor {
    pub(super) fn set(&mut self, iteration: usize, phase: u8) {
        self.wanted = iteration.min(PAGE_ITERATIONS);
        self.phase = if iteration == 0 { 3 } else { phase };
        (self.progress, self.reached) = (self.phase.into(), self.reached.max(self.wanted));
    }

    pub(super) fn restart_at(&mut self, iteration: usize, phase: u8) {
        (self.reached, self.is_playing) = (0, false);
        self.set(iteration, phase);
    }

    fn animate_from(&mut self, progress: f64) {
        let is_too_fast = self.is_playing && self.speed > FASTEST_ANIMATED;
        if !(self.reduces_motion || is_too_fast || self.wanted > LAST_ANIMATED) {
            self.progress = progress;
        }
    }
}

impl State {
    /// The iteration on screen.
    pub fn iteration(&self) -> usize {
        self.cursor.wanted.min(self.shown.as_ref().map_or(0, |trace| trace.iterations.len()))
    }

    /// As drawn, part of the way through an animation.
    pub fn playhead(&self) -> Playhead {
        let is_there = self.iteration() == self.cursor.wanted;
        Playhead {
            iteration: self.iteration(),
            progress: if is_there { self.cursor.progress } else { Playhead::COMPLETE },
        }
    }

    /// As it will be when the animation ends. Numbers on the page do not wait for it.
    pub fn settled(&self) -> Playhead {
        let is_there = self.iteration() == self.cursor.wanted;
        Playhead { progress: if is_there { self.cursor.phase.into() } else { Playhead::COMPLETE }, ..self.playhead() }
    }

    /// No iteration past this one exists or may be asked for.
    pub fn last_iteration(&self) -> usize {
        let ended = self.job.trace.as_ref().filter(|trace| trace.stop.is_some());
        ended.map_or(PAGE_ITERATIONS, |trace| trace.iterations.len())
    }

    pub fn can_step(&self) -> bool {
        self.cursor.wanted < self.last_iteration() || self.settled().progress < Playhead::COMPLETE
    }

    pub fn go_to(&mut self, iteration: usize) {
        self.cursor.is_playing = false;
        self.cursor.set(iteration.min(self.last_iteration()), 3);
    }

    pub fn step(&mut self) {
        self.cursor.is_playing = false;
        self.advance();
    }

    fn advance(&mut self) {
        let Cursor { wanted, phase, is_by_phase, .. } = self.cursor;
        if self.can_step() {
            self.cursor.set(wanted + usize::from(phase == 3), if is_by_phase { phase % 3 + 1 } else { 3 });
            self.cursor.animate_from((phase % 3).into());
        }
    }

    pub fn back(&mut self) {
        let (at, phase) = (self.cursor.wanted.min(self.last_iteration()), self.cursor.phase);
        self.go_to(at.saturating_sub(1));
        if self.cursor.is_by_phase && phase > 1 {
            self.cursor.set(at, phase - 1);
        }
    }

    pub fn toggle_play(&mut self) {
        if self.cursor.is_playing {
            return self.stop();
        }
        if !self.can_step() {
            self.go_to(0);
        }
        (self.cursor.is_playing, self.cursor.owed) = (true, 1.0);
    }

    pub fn is_moving(&self) -> bool {
        self.cursor.is_playing || self.playhead().progress < self.settled().progress
    }

    pub fn tick(&mut self, seconds: f64) {
        if self.is_behind() {
            return;
        }
        let cursor = &mut self.cursor;
        let duration = if cursor.is_playing { STEP_SECONDS.min(0.85 / cursor.speed) } else { STEP_SECONDS };
        cursor.progress = (cursor.progress + Playhead::COMPLETE * seconds / duration).min(cursor.phase.into());
        if !cursor.is_playing {
            return;
        }
        cursor.owed += seconds * cursor.speed;
        while self.cursor.owed >= 1.0 {
            self.cursor.owed -= 1.0;
            self.advance();
        }
        self.cursor.is_playing = self.can_step();
    }
}
