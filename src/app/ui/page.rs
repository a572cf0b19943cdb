//! The regions of the page, in order.

use yew::prelude::*;

use super::context::Ui;
use super::panels::tabs;
use super::{algorithm, controls, editor, header, lesson, picture, print, statement, transport};
use crate::app::transfer::Export;
use crate::plot::request::Layer;
use crate::state::{Mode, Notice, Panel, State};

pub fn page(ui: &Ui) -> Html {
    let state = &ui.state;
    let mode = ui.state.appearance.mode();
    let is_stale = state.solving.is_stale() && state.solving.is_overdue();
    let has_lesson = state.course.reading().is_some();
    let has_figure = state.viewing.options().figure_for(state.problem()).is_some();
    // A lesson that shows no run has no use for its progress.
    let shows_run = !has_figure && state.viewing.options().layers.shows(Layer::Minorant);
    let has_progress = mode == Mode::Desk && (shows_run || !has_lesson);
    let has_panel = if state.panel() == Panel::Progress { has_progress } else { mode != Mode::Embed };
    let has_editor = state.appearance.is_editor_open();
    let is_narrated = has_progress && state.panel() == Panel::Progress && !has_editor && !has_figure;
    let class = classes!(
        "page",
        is_stale.then_some("stale"),
        (has_panel || has_lesson).then_some("has-side"),
        (state.problem().n() == 4).then_some("has-wide-table"),
    );
    html! {
        <>
            <div {class}>
                { header::header(ui) }
                <main>
                    <div class="bench">
                        { statement::statement(ui) }
                        { picture::picture(ui) }
                        { lesson::card(ui) }
                        { transport::transport(ui) }
                    </div>
                    <div class="side">
                        if has_editor { { editor::editor(ui) } }
                        if is_narrated { { algorithm::algorithm(ui) } }
                        if has_panel { { tabs::panels(ui) } }
                    </div>
                    { notice(ui) }
                </main>
            </div>
            if state.appearance.is_printing() { { print::sheet(state) } }
        </>
    }
}

fn notice(ui: &Ui) -> Html {
    let body = |class: &'static str, message: &str| {
        html! {
            <div class={classes!("notice", class)}>
                <p>{ message.to_owned() }</p>
                if ui.state.solving.job().is_abandoned() { <button onclick={ui.on(State::retry)}>{ "Try again" }</button> }
                if matches!(ui.state.notices.current(), Some(Notice::OnlyHere(_))) {
                    <button onclick={header::export(ui, Export::Problem)}>{ "Save the problem file" }</button>
                }
                { controls::icon_button("Dismiss", controls::Icon::Close, true, ui.on(|state| state.notices.dismiss())) }
            </div>
        }
    };
    html! {
        <div class="notices" aria-live="polite">
            { match ui.state.notices.current() {
                Some(Notice::Done(message)) => body("done", message),
                Some(Notice::OnlyHere(message)) => body("local", message),
                Some(Notice::Failed(message)) => html! { <div role="alert">{ body("failed", message) }</div> },
                None => Html::default(),
            } }
        </div>
    }
}
