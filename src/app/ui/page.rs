//! The regions of the page, in order.

use yew::prelude::*;

use super::context::Ui;
use super::panels::tabs;
use super::{algorithm, controls, editor, header, lesson, picture, transport};
use crate::state::{Mode, Notice, State};

pub fn page(ui: &Ui) -> Html {
    let (state, mode) = (&ui.state, ui.state.appearance.mode());
    let is_busy = state.solving.is_stale() || state.is_behind();
    html! {
        <div class={classes!("page", state.solving.is_stale().then_some("stale"))}>
            { header::header(ui) }
            <main aria-busy={is_busy.to_string()}>
                <div class="stage">
                    { picture::picture(ui) }
                    if mode != Mode::Embed || state.course.reading().is_some() { { lesson::card(ui) } }
                </div>
                { transport::transport(ui) }
                { editor::editor(ui) }
                <div class="side">
                    { algorithm::algorithm(ui) }
                    if mode == Mode::Desk || mode == Mode::Present && state.panel() != crate::state::Panel::Progress {
                        { tabs::panels(ui) }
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
                if ui.state.solving.job().is_abandoned() { <button onclick={ui.on(State::retry)}>{ "Try again" }</button> }
                { controls::icon_button("Dismiss", controls::Icon::Close, true, ui.on(|state| state.notices.dismiss())) }
            </div>
        }
    };
    html! {
        <div class="notices" aria-live="polite">
            { match ui.state.notices.current() {
                Some(Notice::Done(message)) => body("done", message),
                Some(Notice::Failed(message)) => html! { <div role="alert">{ body("failed", message) }</div> },
                None => Html::default(),
            } }
        </div>
    }
}
