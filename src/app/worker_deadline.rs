//! A timer for deciding that a worker is slow.

use std::cell::Cell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;

/// Calls back after its time, unless it is dropped first.
///
/// A plain timeout would also run out while the page itself is busy, with the worker's answer already in the queue.
/// This one waits in two halves, and a busy spell can use up only one.
pub struct Deadline {
    _first_half: Timeout,
    _second_half: Rc<Cell<Option<Timeout>>>,
}

impl Deadline {
    pub fn new(milliseconds: u32, passed: impl FnOnce() + 'static) -> Self {
        let second_half = Rc::new(Cell::new(None));
        let slot = second_half.clone();
        let first_half = Timeout::new(milliseconds / 2, move || slot.set(Some(Timeout::new(milliseconds / 2, passed))));
        Self { _first_half: first_half, _second_half: second_half }
    }
}
