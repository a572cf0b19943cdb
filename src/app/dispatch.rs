//! The one way for the page to change its state.

use yew::Callback;

use crate::state::State;

pub type Change = Box<dyn FnOnce(&mut State)>;

#[derive(Clone, PartialEq)]
pub struct Dispatcher(pub Callback<Change>);

impl Dispatcher {
    pub fn change(&self, change: impl FnOnce(&mut State) + 'static) {
        self.0.emit(Box::new(change));
    }
}
