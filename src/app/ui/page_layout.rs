//! The regions of the page, in order.

use yew::prelude::*;

use super::context::Ui;
use super::memo::unhurried;
use super::panels::tabs;
use super::{
    algorithm_steps, header_menus, lesson_card, picture_frame, plans_panel, playback_controls, problem_editor,
    problem_statement, widgets,
};
use crate::app::browser;
use crate::app::import_export::Export;
use crate::plot::request::Layer;
use crate::state::learning::lesson_file::Region;
use crate::state::{Mode, Notice, Panel, State};

pub fn page(ui: &Ui) -> Html {
    let state = &ui.state;
    let mode = ui.state.appearance.mode();
    let is_stale = state.solving.is_stale() && state.solving.is_overdue();
    let has_lesson = state.course.reading().is_some();
    let has_figure = state.view_settings.options().figure_for(state.problem()).is_some();
    // A lesson that shows no run has no use for its progress.
    let shows_run = !has_figure && state.view_settings.options().layers.shows(Layer::Minorant);
    let has_progress = mode == Mode::Desk && (shows_run || !has_lesson) && state.shows(Region::Panel);
    let has_panel = match state.panel() {
        Panel::Progress => has_progress,
        // A lesson's link opens these two by the way. Any other has been asked for.
        Panel::Turn | Panel::Rivals => mode != Mode::Embed && state.shows(Region::Panel),
        _ => mode != Mode::Embed,
    };
    let has_editor = state.appearance.is_editor_open();
    let is_narrated = has_progress && state.panel() == Panel::Progress && !has_editor && !has_figure;
    let class = classes!(
        "page",
        is_stale.then_some("stale"),
        state.is_hurried().then_some("hurried"),
        (has_panel || has_lesson || plans_panel::is_shown(state)).then_some("has-side"),
        (!state.shows(Region::Formula)).then_some("folds-formula"),
        (state.problem().n() == 4).then_some("has-wide-table"),
    );
    html! {
        <div {class}>
                { unhurried(ui, header_menus::header) }
                <main>
                    <div class="bench">
                        { problem_statement::statement(ui) }
                        { picture_frame::picture(ui) }
                        { plans_panel::panel(ui) }
                        { lesson_card::card(ui) }
                        { playback_controls::transport(ui) }
                    </div>
                    <div class="side">
                        if has_editor { { problem_editor::editor(ui) } }
                        { plans_panel::side_schedule(ui) }
                        if is_narrated { { unhurried(ui, algorithm_steps::algorithm) } }
                        if has_panel { { unhurried(ui, tabs::panels) } }
                    </div>
                    { notice(ui) }
                </main>
            </div>
    }
}

fn show_exports(state: &mut State) {
    state.notices.dismiss();
    browser::unfold("#main-menu");
}

fn notice(ui: &Ui) -> Html {
    let body = |class: &'static str, message: &str| {
        html! {
            <div class={classes!("notice", class)}>
                <p>{ message.to_owned() }</p>
                if ui.state.solving.job().is_abandoned() { <button onclick={ui.on(State::retry)}>{ "Try again" }</button> }
                if matches!(ui.state.notices.current(), Some(Notice::OnlyHere(_))) {
                    <button onclick={header_menus::export(ui, Export::Problem)}>{ "Save the problem file" }</button>
                }
                if matches!(ui.state.notices.current(), Some(Notice::Shared(_) | Notice::OnlyHere(_))) {
                    <button onclick={ui.on(show_exports)}>{ "Export or print…" }</button>
                }
                { widgets::icon_button("Dismiss", widgets::Icon::Close, true, ui.on(|state| state.notices.dismiss())) }
            </div>
        }
    };
    html! {
        <div class="notices" aria-live="polite">
            { match ui.state.notices.current() {
                Some(Notice::Done(message) | Notice::Shared(message)) => body("done", message),
                Some(Notice::OnlyHere(message)) => body("local", message),
                Some(Notice::Failed(message)) => html! { <div role="alert">{ body("failed", message) }</div> },
                None => Html::default(),
            } }
        </div>
    }
}
