//! A drag of one number of a typeset formula, from the press to the release.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::held_height::HeldHeight;

/// CSS pixels of drag for each step of a number.
const PIXELS_A_STEP: f64 = 5.0;

pub struct NumberDrag {
    pointer: i32,
    /// From the press. None until the pointer has gone a whole step.
    steps: Rc<Cell<Option<f64>>>,
    _moves: EventListener,
    _statement: Option<HeldHeight>,
}

impl NumberDrag {
    /// `onstep` is given the steps from the press, whenever they change.
    pub fn start(press: &PointerEvent, onstep: impl Fn(f64) + 'static, oncancel: Callback<()>) -> Self {
        let pointer = press.pointer_id();
        let from = press.client_x();
        let steps = Rc::new(Cell::new(None));
        let last_steps = steps.clone();
        let follow = move |event: &Event| {
            let event: &PointerEvent = event.unchecked_ref();
            if event.pointer_id() != pointer {
                return;
            }
            // It never reaches yew, whose search for a listener would cost a slow processor more than all of this.
            event.stop_propagation();
            // A menu or another window can swallow the release.
            if event.buttons() & 1 == 0 {
                return oncancel.emit(());
            }
            let steps = (f64::from(event.client_x() - from) / PIXELS_A_STEP).trunc();
            if steps != last_steps.get().unwrap_or(0.0) {
                last_steps.set(Some(steps));
                onstep(steps);
            }
        };
        let first = EventListenerOptions::run_in_capture_phase();
        let _moves = EventListener::new_with_options(&window(), "pointermove", first, follow);
        Self { pointer, steps, _moves, _statement: HeldHeight::of(".statement") }
    }

    pub fn follows(&self, event: &PointerEvent) -> bool {
        self.pointer == event.pointer_id()
    }

    pub fn has_moved(&self) -> bool {
        self.steps.get().is_some()
    }
}
