//! Notices when a drag is outrunning the processor, so that the page can do less until the hand rests.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use web_time::Instant;

use super::dispatch::Dispatcher;
use crate::state::State;

/// A render that takes longer than this leaves the browser no time to paint it at a smooth rate.
const SLOW_MS: u128 = 24;
const REST_MS: u32 = 300;

pub struct DragPace {
    /// A number that is nudged by key is never in a hurry.
    is_pointer_down: Rc<Cell<bool>>,
    _listeners: [EventListener; 3],
    render_started: Option<Instant>,
    was_slow: bool,
    rest: Option<Timeout>,
}

impl DragPace {
    pub fn new() -> Self {
        let is_pointer_down = Rc::new(Cell::new(false));
        let listen = |(name, is_down): (&'static str, bool)| {
            let is_pointer_down = is_pointer_down.clone();
            EventListener::new(&window(), name, move |_| is_pointer_down.set(is_down))
        };
        let _listeners = [("pointerdown", true), ("pointerup", false), ("pointercancel", false)].map(listen);
        Self { is_pointer_down, _listeners, render_started: None, was_slow: false, rest: None }
    }

    pub fn before_render(&mut self) {
        // Another change may come before a slow render is done.
        self.render_started.get_or_insert_with(Instant::now);
    }

    pub fn after_render(&mut self, state: &State) {
        let took = self.render_started.take().map_or(0, |started| started.elapsed().as_millis());
        self.was_slow = self.is_pointer_down.get() && state.is_changing_number() && took > SLOW_MS;
    }

    /// Call when the problem has just been edited.
    pub fn after_edit(&mut self, state: &mut State, dispatcher: &Dispatcher) {
        if state.is_changing_number() && (std::mem::take(&mut self.was_slow) || state.is_hurried()) {
            state.set_hurried(true);
            let dispatcher = dispatcher.clone();
            self.rest = Some(Timeout::new(REST_MS, move || dispatcher.change(|state| state.set_hurried(false))));
        }
    }
}
