//! Notices when a drag is outrunning the processor, so that the page can do less until the hand rests.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::timers::callback::{Interval, Timeout};
use gloo::utils::window;
use web_time::Instant;

use super::dispatch::Dispatcher;
use crate::state::State;

/// From a change of state to its pixels. Longer than this, and a drag no longer feels smooth.
const SLOW_MS: u128 = 45;
const REST_MS: u32 = 300;

pub struct DragPace {
    /// A number that is nudged by key is never in a hurry.
    is_pointer_down: Rc<Cell<bool>>,
    _listeners: [EventListener; 3],
    /// It outlasts a drag, so that the next need not stumble through its first frames.
    was_slow: Rc<Cell<bool>>,
    next_frame: Option<AnimationFrame>,
    /// During a hurry, it looks for the hand to rest.
    rest: Option<Interval>,
}

impl DragPace {
    pub fn new() -> Self {
        let is_pointer_down = Rc::new(Cell::new(false));
        let listen = |(name, is_down): (&'static str, bool)| {
            let is_pointer_down = is_pointer_down.clone();
            EventListener::new(&window(), name, move |_| is_pointer_down.set(is_down))
        };
        let _listeners = [("pointerdown", true), ("pointerup", false), ("pointercancel", false)].map(listen);
        Self { is_pointer_down, _listeners, was_slow: Rc::default(), next_frame: None, rest: None }
    }

    /// Times a drag's render in full detail, with the browser's own painting of it. A hurry ends with one.
    pub fn before_render(&mut self, state: &State) {
        if state.is_hurried() {
            return;
        }
        let ends_hurry = self.rest.take().is_some();
        let is_dragging = self.is_pointer_down.get() && state.is_changing_number();
        if !ends_hurry && !is_dragging {
            return;
        }
        let started = Instant::now();
        let was_slow = self.was_slow.clone();
        let painted = move || was_slow.set(started.elapsed().as_millis() > SLOW_MS);
        self.next_frame = Some(request_animation_frame(move |_| _ = Timeout::new(0, painted).forget()));
    }

    /// Call when the problem has just been edited.
    pub fn after_edit(&mut self, state: &mut State, dispatcher: &Dispatcher) {
        let is_slow = self.was_slow.get() || self.rest.is_some();
        state.set_hurried(is_slow && self.is_pointer_down.get());
        if state.is_hurried() {
            let dispatcher = dispatcher.clone();
            self.rest = Some(Interval::new(REST_MS, move || {
                if !dispatcher.has_held_move() {
                    dispatcher.change(|state| state.set_hurried(false));
                }
            }));
        }
    }
}
