//! The open lesson, beside the picture, or on a first visit the offer of one.

use yew::prelude::*;

use super::context::Ui;
use super::mathml;
use super::widgets::{Icon, button, icon_button};
use crate::app::browser;
use crate::state::{Mode, Reading, State};

pub fn open<E: 'static>(ui: &Ui, lesson: usize, part: usize) -> Callback<E> {
    ui.on(move |state| {
        state.open_lesson(lesson, part);
        browser::focus_soon("#lesson-heading");
    })
}

pub fn card(ui: &Ui) -> Html {
    let state = &ui.state;
    let Some(&Reading { lesson: at, part: number, .. }) = state.course.reading() else { return offer(ui) };
    let lesson = &state.course.lessons()[at];
    let part = &state.course.lessons()[at].parts[number];
    let close = || ui.on(State::close_lesson);
    let onward = match (number + 1 < lesson.parts.len(), at + 1 < state.course.lessons().len()) {
        (true, _) => button("Next", open(ui, at, number + 1)),
        (_, true) if state.course.lessons()[at + 1].group != lesson.group => button("Go further", open(ui, at + 1, 0)),
        (_, true) => button("Next lesson", open(ui, at + 1, 0)),
        _ => button("Finish", close()),
    };
    html! {
        <section class="lesson" aria-label="Lesson">
            <div class="heading">
                <h2 id="lesson-heading" tabindex="-1">
                    <small>{ format!("{} · {} of {}", lesson.title, number + 1, lesson.parts.len()) }</small>
                    { mathml::prose(&part.heading) }
                </h2>
                { icon_button("Close the lesson", Icon::Close, true, close()) }
            </div>
            <p>{ with_quantities(ui, &part.text) }</p>
            if !part.question.is_empty() {
                <p class="question"><strong>{ "Try: " }</strong>{ with_quantities(ui, &part.question) }</p>
            }
            if !part.answer.is_empty() {
                <details key={format!("{at}-{number}")}>
                    <summary>{ "Answer" }</summary>
                    <p>{ with_quantities(ui, &part.answer) }</p>
                </details>
            }
            <nav aria-label="Parts">
                if number > 0 { { button("Previous", open(ui, at, number - 1)) } }
                <button class="link" hidden={!state.has_left_lesson_scene()} onclick={open(ui, at, number)}>
                    { "Show this part's picture again" }
                </button>
                <span class="onward">{ onward }</span>
            </nav>
        </section>
    }
}

/// Fills in each `{name}` from the part's run.
fn with_quantities(ui: &Ui, text: &str) -> Html {
    let filled = |piece: &str| {
        let found = piece.split_once('}').and_then(|(name, rest)| Some((name, ui.state.quantity(name)?, rest)));
        match found {
            Some((name, value, rest)) => {
                html! { <><b data-quantity={name.to_owned()}>{ value }</b>{ rest.to_owned() }</> }
            }
            None => format!("{{{piece}").into(),
        }
    };
    mathml::prose_with(text, &|words| {
        let mut pieces = words.split('{');
        pieces.next().map(Html::from).into_iter().chain(pieces.map(filled)).collect()
    })
}

fn offer(ui: &Ui) -> Html {
    html! {
        if ui.state.course.is_offered() && ui.state.appearance.mode() == Mode::Desk {
            <section class="offer" aria-label="Welcome">
                <p>{ "New to the method?" }</p>
                <button class="link" onclick={open(ui, 0, 0)}>{ "Start the first lesson" }</button>
                { icon_button("No thanks", Icon::Close, true, ui.on(|state| state.course.decline_offer())) }
            </section>
        }
    }
}
