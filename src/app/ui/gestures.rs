//! Turns pointer events into hovers, taps, drags and pinches.

use crate::plot::drawing::Pixel;
use crate::plot::geometry::polygon::{length, mix};

/// A press that moves less than this is a tap.
const SLOP: f64 = 4.0;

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
}

impl Gestures {
    pub fn press(&mut self, pointer: i32, at: Pixel) {
        self.cancel(pointer);
        self.has_moved = !self.pointers.is_empty();
        self.pointers.push((pointer, at));
    }

    pub fn shift(&mut self, pointer: i32, to: Pixel) -> Option<Gesture> {
        let Some(own) = self.pointers.iter().position(|(id, _)| *id == pointer) else {
            return Some(Gesture::Hover(to));
        };
        let from = self.pointers[own].1;
        self.has_moved |= length(from, to) > SLOP;
        if !self.has_moved {
            return None;
        }
        self.pointers[own].1 = to;
        let by = [to[0] - from[0], to[1] - from[1]];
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
