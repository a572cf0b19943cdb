//! Turns pointer events into hovers, taps, drags and pinches.

use crate::plot::drawing::Pixel;
use crate::plot::geometry::polygon::{length, mix};

/// A press that moves less than this is a tap.
const SLOP: f64 = 4.0;
/// A finger must go this far before its direction is clear.
const FINGER_SLOP: f64 = 10.0;

pub enum Gesture {
    Hover(Pixel),
    Tap(Pixel),
    Drag { by: Pixel, to: Pixel },
    Pinch { factor: f64, about: Pixel, by: Pixel },
}

#[derive(Default)]
pub struct Gestures {
    /// Each pointer that is down, and where it last was.
    pointers: Vec<(i32, Pixel)>,
    has_moved: bool,
    /// Whether a drag that starts up or down is the page's, to scroll by.
    may_scroll: bool,
    is_scrolling: bool,
}

impl Gestures {
    pub fn press(&mut self, pointer: i32, at: Pixel, may_scroll: bool) {
        self.cancel(pointer);
        self.has_moved = !self.pointers.is_empty();
        self.may_scroll = may_scroll && !self.has_moved;
        self.is_scrolling = false;
        self.pointers.push((pointer, at));
    }

    pub fn may_scroll(&self) -> bool {
        self.may_scroll
    }

    pub fn shift(&mut self, pointer: i32, to: Pixel) -> Option<Gesture> {
        let Some(own) = self.pointers.iter().position(|(id, _)| *id == pointer) else {
            return Some(Gesture::Hover(to));
        };
        let from = self.pointers[own].1;
        let by = [to[0] - from[0], to[1] - from[1]];
        if !self.has_moved && length(from, to) > if self.may_scroll { FINGER_SLOP } else { SLOP } {
            self.has_moved = true;
            self.is_scrolling = self.may_scroll && by[1].abs() > 0.7 * by[0].abs();
        }
        if !self.has_moved || self.is_scrolling {
            return None;
        }
        self.pointers[own].1 = to;
        Some(match self.pointers.iter().find(|(id, _)| *id != pointer) {
            None => Gesture::Drag { by, to },
            Some(&(_, other)) => Gesture::Pinch {
                factor: length(to, other).max(1.0) / length(from, other).max(1.0),
                about: mix(to, other, 0.5),
                by: by.map(|part| part / 2.0),
            },
        })
    }

    pub fn release(&mut self, pointer: i32) -> Option<Gesture> {
        let at = self.pointers.iter().find(|(id, _)| *id == pointer)?.1;
        self.cancel(pointer);
        (!self.has_moved).then_some(Gesture::Tap(at))
    }

    pub fn cancel(&mut self, pointer: i32) {
        self.pointers.retain(|(id, _)| *id != pointer);
    }
}
