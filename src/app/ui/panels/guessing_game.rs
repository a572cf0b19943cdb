//! The student's turn: guess the next iterate, or place the cuts and race the algorithm.

use std::rc::Rc;

use yew::prelude::*;

use super::progress;
use crate::app::ui::context::Ui;
use crate::app::ui::mathml;
use crate::app::ui::widgets::{Entry, button, choice};
use crate::method::Trace;
use crate::state::{State, Turn};
use crate::text::{self, short};

pub fn turn(ui: &Ui, trace: &Rc<Trace>) -> Html {
    let state = &ui.state;
    let goal = trace.problem.goal();
    let mode = |(turn, title): (Turn, &'static str)| {
        choice(title, state.game.turn() == turn, ui.on(move |state| state.game.play(turn)))
    };
    let is_placing = state.game.turn() == Turn::Place;
    let task = if is_placing {
        "Click the picture wherever you want to evaluate $f$ and cut.".into()
    } else {
        format!("Click the picture where you think $h$ is {}.", goal.words().lowest)
    };
    let chosen = trace.problem.spec.chosen.len();
    let rival = if chosen > 0 { state.experiments.rival().and_then(|rival| rival.trace.clone()) } else { None };
    let outcome =
        if is_placing { rival.as_ref().and_then(|rival| score(state, trace, rival)) } else { state.guess_verdict() };
    let rival = rival.map(|rival| (rival.clone(), state.iteration().min(rival.iterations.len())));
    let coordinates = match trace.n() {
        _ if trace.problem.simplex.interval.is_some() => "x".into(),
        2 => "first coordinate".into(),
        n => format!("first {}", text::counted(n - 1, "coordinate")),
    };
    let clear = ui.on(State::clear_chosen_points);
    html! {
        <>
            <p class="row" role="group" aria-label="Game">
                { for [(Turn::Guess, "Guess the next iterate"), (Turn::Place, "Place your own cuts")].map(mode) }
            </p>
            <p>{ mathml::prose(&task) }</p>
            <p class="row">
                <span class="hint">
                    { format!("Or type its {coordinates}:") }
                </span>
                <Entry name="Your point" value="" onenter={ui.with(|state, typed: String| state.pick_typed(&typed))} />
            </p>
            <p class="outcome" aria-live="polite">
                { outcome.map(|words| mathml::prose(&words)) }
            </p>
            if is_placing {
                { progress::chart(ui, trace, rival, "the algorithm") }
            }
            if chosen > 0 {
                <p>
                    { button(format!("Clear {}", text::counted(chosen, "chosen point")), clear) }
                </p>
            }
        </>
    }
}

/// Compares the gaps that the cuts so far leave.
fn score(state: &State, own: &Trace, rival: &Trace) -> Option<String> {
    let done = state.iteration();
    let placed = own.problem.spec.chosen.iter().filter(|chosen| chosen.iteration <= done).count();
    if !own.reaches(done) || !rival.reaches(done) {
        return None;
    }
    let gap = |trace: &Trace| trace.gap(done.min(trace.iterations.len()));
    let own = gap(own)?;
    let rival = gap(rival)?;
    let leader = match own - rival {
        lead if lead.abs() <= 1e-3 * rival.abs() => "A draw.",
        ..0.0 => "You lead.",
        _ => "The algorithm leads.",
    };
    let cuts = text::counted(placed, "cut");
    Some(format!(
        "With your {cuts}, the gap is {}. The algorithm's own leave {}. **{leader}**",
        short(own, 3),
        short(rival, 3)
    ))
}
