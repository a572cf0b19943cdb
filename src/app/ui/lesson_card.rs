//! The open lesson, beside the picture, or on a first visit the offer of one.

use yew::prelude::*;

use super::context::Ui;
use super::mathml;
use super::scroller::Scroller;
use super::widgets::{Icon, button, icon_button};
use crate::app::browser;
use crate::named_enum::Named;
use crate::plot::request::Feature;
use crate::state::learning::lesson_file::Region;
use crate::state::{Mode, Reading, State};

pub fn open<E: 'static>(ui: &Ui, lesson: usize, part: usize) -> Callback<E> {
    ui.on(move |state| {
        state.open_lesson(lesson, part);
        browser::focus_soon("#lesson-heading");
    })
}

pub fn card(ui: &Ui) -> Html {
    let state = &ui.state;
    let Some(&Reading { lesson: at, part: number, wants_formula, .. }) = state.course.reading() else {
        return offer(ui);
    };
    let lesson = &state.course.lessons()[at];
    let part = &state.course.lessons()[at].parts[number];
    let folds_formula = wants_formula || !state.shows(Region::Formula);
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
            <Scroller key={format!("{at}-{number}")}>
                if !part.text.is_empty() { <p>{ rich_text(ui, &part.text) }</p> }
                if part.sums.is_some() {
                    <div class="sums">{ for state.worked_sums().iter().map(|line| html! { <p>{ mathml::prose(line) }</p> }) }</div>
                }
                if !part.question.is_empty() {
                    <p><strong>{ "Try: " }</strong>{ rich_text(ui, &part.question) }</p>
                }
                if !part.answer.is_empty() {
                    <details>
                        <summary>{ "Answer" }</summary>
                        <p>{ rich_text(ui, &part.answer) }</p>
                    </details>
                }
            </Scroller>
            <nav aria-label="Parts">
                if let Some((at, number)) = state.course.neighbour(false) { { button("Previous", open(ui, at, number)) } }
                if folds_formula {
                    <button class="link" aria-expanded={wants_formula.to_string()} onclick={ui.on(|state| state.course.toggle_formula())}>
                        { "Formula" }
                    </button>
                }
                <button class="link" hidden={!state.has_left_lesson_scene()} onclick={open(ui, at, number)}>
                    { "Show this part's picture again" }
                </button>
                <span class="onward">{ onward }</span>
            </nav>
        </section>
    }
}

fn rich_text(ui: &Ui, text: &str) -> Html {
    mathml::prose_with(text, &|words| with_pointers(ui, words))
}

/// Makes each `[words](feature)` light that feature of the picture.
fn with_pointers(ui: &Ui, words: &str) -> Html {
    let pointer = |piece: &str| {
        let (shown, rest) = piece.split_once("](")?;
        let (name, rest) = rest.split_once(')')?;
        let feature = Feature::from_name(name, "feature").ok()?;
        let light = move |state: &mut State| state.view_settings.light_feature(Some(feature));
        let dim = |state: &mut State| state.view_settings.light_feature(None);
        Some(html! {
            <>
                <span
                    class="pointer"
                    tabindex="0"
                    onmouseenter={ui.on(light)}
                    onfocus={ui.on(light)}
                    onmouseleave={ui.on(dim)}
                    onblur={ui.on(dim)}
                >
                    { shown.to_owned() }
                </span>
                { with_quantities(ui, rest) }
            </>
        })
    };
    let mut pieces = words.split('[');
    let first = pieces.next().map(|first| with_quantities(ui, first));
    first
        .into_iter()
        .chain(pieces.map(|piece| pointer(piece).unwrap_or_else(|| with_quantities(ui, &format!("[{piece}")))))
        .collect()
}

/// Fills in each `{name}` from the part's run.
fn with_quantities(ui: &Ui, words: &str) -> Html {
    let filled = |piece: &str| {
        let found = piece.split_once('}').and_then(|(name, rest)| Some((name, ui.state.quantity(name)?, rest)));
        match found {
            Some((name, value, rest)) => {
                html! { <><b translate="no" data-quantity={name.to_owned()}>{ value }</b>{ rest.to_owned() }</> }
            }
            None => format!("{{{piece}").into(),
        }
    };
    let mut pieces = words.split('{');
    pieces.next().map(Html::from).into_iter().chain(pieces.map(filled)).collect()
}

fn offer(ui: &Ui) -> Html {
    html! {
        if ui.state.course.is_offered() && ui.state.appearance.mode() == Mode::Desk {
            <section class="offer" aria-label="Welcome">
                <p>{ "New to the method?" }</p>
                <button class="link" disabled={ui.state.course.awaits_lessons()} onclick={open(ui, 0, 0)}>
                    { "Start the first lesson" }
                </button>
                { icon_button("No thanks", Icon::Close, true, ui.on(|state| state.course.decline_offer())) }
            </section>
        }
    }
}
