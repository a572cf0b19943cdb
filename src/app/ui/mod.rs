//! What the page shows: a function of the state for each of its regions.

mod algorithm;
pub mod canvas;
mod controls;
mod editor;
mod gestures;
mod header;
mod lesson;
mod math;
mod panels;
mod picture;
mod settings;
mod transport;
mod typeset;

use std::rc::Rc;

use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::state::{Mode, Notice, State};

type Change = Box<dyn FnOnce(&mut State)>;

/// The one way to change the state.
#[derive(Clone, PartialEq)]
pub struct Send(pub Callback<Change>);

impl Send {
    pub fn change(&self, change: impl FnOnce(&mut State) + 'static) {
        self.0.emit(Box::new(change));
    }
}

pub struct Ui {
    pub state: Rc<State>,
    pub send: Send,
}

impl Ui {
    /// A handler that changes the state with what the event carries.
    fn with<E: 'static>(&self, change: impl Fn(&mut State, E) + 'static) -> Callback<E> {
        let (send, change) = (self.send.clone(), Rc::new(change));
        Callback::from(move |event| {
            let change = change.clone();
            send.change(move |state| change(state, event));
        })
    }

    fn on<E: 'static>(&self, change: impl Fn(&mut State) + 'static) -> Callback<E> {
        self.with(move |state, _| change(state))
    }

    /// A handler that changes the state with the value of the control that fired it.
    fn on_value<E: AsRef<Event> + 'static>(&self, change: impl Fn(&mut State, String) + 'static) -> Callback<E> {
        self.with(change).reform(|event: E| value_of(event.as_ref()))
    }
}

/// Inputs, text areas and selects all have a `value`.
fn value_of(event: &Event) -> String {
    event.target().map(|target| target.unchecked_into::<web_sys::HtmlInputElement>().value()).unwrap_or_default()
}

pub fn page(ui: &Ui) -> Html {
    let (state, mode) = (&ui.state, ui.state.mode);
    let is_busy = state.is_stale() || state.is_behind();
    html! {
        <div class={classes!("page", state.is_stale().then_some("stale"))}>
            { header::header(ui) }
            <main aria-busy={is_busy.to_string()}>
                <div class="stage">
                    { picture::picture(ui) }
                    if mode != Mode::Embed || state.lesson.is_some() { { lesson::card(ui) } }
                </div>
                { transport::transport(ui) }
                { editor::editor(ui) }
                <div class="side">
                    { algorithm::algorithm(ui) }
                    if mode == Mode::Desk || mode == Mode::Present && state.panel != crate::state::Panel::Progress {
                        { panels::panels(ui) }
                    }
                </div>
                { notice(ui) }
            </main>
        </div>
    }
}

fn notice(ui: &Ui) -> Html {
    let body = |class: &'static str, message: &str| {
        html! {
            <div class={classes!("notice", class)}>
                <p>{ message.to_owned() }</p>
                if ui.state.job.is_abandoned() { <button onclick={ui.on(State::retry)}>{ "Try again" }</button> }
                { controls::icon_button("Dismiss", controls::Icon::Close, true, ui.on(|state| state.notice = None)) }
            </div>
        }
    };
    html! {
        <div class="notices" aria-live="polite">
            { match &ui.state.notice {
                Some(Notice::Done(message)) => body("done", message),
                Some(Notice::Failed(message)) => html! { <div role="alert">{ body("failed", message) }</div> },
                None => Html::default(),
            } }
        </div>
    }
}
