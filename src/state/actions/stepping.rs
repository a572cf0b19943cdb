//! Stepping, playing and scrubbing. None of it solves anything.

use crate::limits::PAGE_ITERATIONS;
use crate::plot::request::Phase;
use crate::state::State;
use crate::text;

impl State {
    pub fn go_to(&mut self, iteration: usize) {
        self.hold_frame();
        self.cursor.go_to(iteration.min(self.solving.last_iteration()));
    }

    pub fn go_to_typed(&mut self, iteration: f64) {
        if (0.0..=PAGE_ITERATIONS as f64).contains(&iteration) {
            self.go_to(iteration as usize);
        } else {
            let limit = text::grouped(PAGE_ITERATIONS);
            self.notices.fail(format!("The page runs from 0 to its limit of {limit} iterations."));
        }
    }

    pub fn reset(&mut self) {
        self.go_to(0);
    }

    pub fn step(&mut self) {
        self.cursor.pause();
        self.advance();
    }

    fn advance(&mut self) {
        if self.can_step() {
            self.hold_frame();
            self.cursor.advance();
        }
    }

    pub fn back(&mut self) {
        self.hold_frame();
        self.cursor.back(self.solving.last_iteration());
    }

    pub fn toggle_play(&mut self) {
        if self.cursor.is_playing() {
            return self.stop();
        }
        if !self.can_step() {
            self.reset();
        }
        self.cursor.play();
    }

    /// Gives up waiting, and keeps what has been solved.
    pub fn stop(&mut self) {
        self.cursor.pause();
        if self.is_behind() {
            self.cursor.restart_at(self.solving.job().solved(), Phase::Cut);
        }
    }

    fn hold_frame(&mut self) {
        if self.cursor.reduces_motion() {
            self.axis_easing.snap();
        } else {
            self.axis_easing.hold(self.tightness());
        }
    }

    pub fn tick(&mut self, seconds: f64) {
        if self.is_behind() {
            return;
        }
        self.axis_easing.tick(self.tightness(), seconds);
        for _ in 0..self.cursor.tick(seconds) {
            self.advance();
        }
        if !self.can_step() {
            self.cursor.pause();
        }
    }
}
