//! The one way for the page to change its state.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use yew::Callback;

use crate::state::State;

pub type Change = Box<dyn FnOnce(&mut State)>;

#[derive(Clone)]
pub struct Dispatcher {
    changes: Callback<Change>,
    /// The last change sent, while it is a move of a drag and has not been made yet.
    waiting_move: Rc<RefCell<Weak<Cell<Option<Change>>>>>,
}

impl PartialEq for Dispatcher {
    fn eq(&self, other: &Self) -> bool {
        self.changes == other.changes
    }
}

impl Dispatcher {
    pub fn new(changes: Callback<Change>) -> Self {
        Self { changes, waiting_move: Rc::default() }
    }

    pub fn change(&self, change: impl FnOnce(&mut State) + 'static) {
        self.waiting_move.take();
        self.changes.emit(Box::new(change));
    }

    /// For a move of a drag. It takes the place of the move before it, if the page has not got to that one yet.
    pub fn drag(&self, change: impl FnOnce(&mut State) + 'static) {
        self.send_move(Box::new(change));
    }

    fn send_move(&self, change: Change) {
        if let Some(waiting) = self.waiting_move.borrow().upgrade() {
            return waiting.set(Some(change));
        }
        let waiting = Rc::new(Cell::new(Some(change)));
        self.waiting_move.replace(Rc::downgrade(&waiting));
        self.changes.emit(Box::new(move |state| {
            if let Some(change) = Rc::into_inner(waiting).and_then(Cell::into_inner) {
                change(state);
            }
        }));
    }
}
