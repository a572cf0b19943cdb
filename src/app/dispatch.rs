//! The one way for the page to change its state.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::Callback;

use crate::state::State;

pub type Change = Box<dyn FnOnce(&mut State)>;

#[derive(Clone)]
pub struct Dispatcher {
    changes: Callback<Change>,
    holds_moves: Rc<Cell<bool>>,
    /// The newest move of a drag, while the page is busy with an earlier one.
    held_move: Rc<RefCell<Option<Change>>>,
}

impl PartialEq for Dispatcher {
    fn eq(&self, other: &Self) -> bool {
        self.changes == other.changes
    }
}

impl Dispatcher {
    pub fn new(changes: Callback<Change>) -> Self {
        Self { changes, holds_moves: Rc::default(), held_move: Rc::default() }
    }

    pub fn change(&self, change: impl FnOnce(&mut State) + 'static) {
        self.send_held_move();
        self.changes.emit(Box::new(change));
    }

    /// For a move of a drag. It takes the place of the move before it, if the page has not got to that one yet.
    pub fn drag(&self, change: impl FnOnce(&mut State) + 'static) {
        self.held_move.replace(Some(Box::new(change)));
        if !self.holds_moves.get() {
            self.send_held_move();
        }
    }

    pub fn has_held_move(&self) -> bool {
        self.held_move.borrow().is_some()
    }

    /// Call after every change of state. Any other change still sends a held move first, so none is lost or late.
    pub fn hold_moves(&self, holds_moves: bool) {
        self.holds_moves.set(holds_moves);
        if !holds_moves {
            self.send_held_move();
        }
    }

    fn send_held_move(&self) {
        if let Some(change) = self.held_move.take() {
            self.holds_moves.set(true);
            self.changes.emit(change);
        }
    }
}
