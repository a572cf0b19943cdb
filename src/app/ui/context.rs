//! What every region is given: the state, and handlers that change it.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::app::dispatch::Dispatcher;
use crate::plot::Cache;
use crate::state::State;

type Handling<E> = Rc<dyn Fn(&mut State, E)>;

#[derive(Clone)]
pub struct Ui {
    pub state: Rc<State>,
    pub dispatcher: Dispatcher,
    /// The main picture's.
    pub cache: Rc<Cache>,
}

impl Ui {
    /// A handler that changes the state with what the event carries.
    pub fn with<E: 'static>(&self, change: impl Fn(&mut State, E) + 'static) -> Callback<E> {
        self.handler(Rc::new(change))
    }

    /// One copy serves every change, which keeps the download small.
    fn handler<E: 'static>(&self, change: Handling<E>) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |event| {
            let change = change.clone();
            dispatcher.change(move |state| change(state, event));
        })
    }

    /// The same for the moves of a drag, of which only the newest matters.
    pub fn on_drag<E: 'static>(&self, change: impl Fn(&mut State, E) + Clone + 'static) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |event| {
            let change = change.clone();
            dispatcher.drag(move |state| change(state, event));
        })
    }

    pub fn on<E: 'static>(&self, change: impl Fn(&mut State) + 'static) -> Callback<E> {
        self.with(move |state, _| change(state))
    }

    /// A handler that changes the state with the value of the control that fired it.
    pub fn on_value<E: AsRef<Event> + 'static>(&self, change: impl Fn(&mut State, String) + 'static) -> Callback<E> {
        self.with(change).reform(|event: E| value_of(event.as_ref()))
    }
}

/// Inputs, text areas and selects all have a `value`.
pub fn value_of(event: &Event) -> String {
    event.target().map(|target| target.unchecked_into::<web_sys::HtmlInputElement>().value()).unwrap_or_default()
}
