//! The algorithm's three lines, with the current one lit and its numbers filled in.

use yew::prelude::*;

use super::context::Ui;
use super::mathml;
use super::widgets::checkbox;
use crate::limits::PAGE_ITERATIONS;
use crate::plot::request::{Phase, Playhead};
use crate::problem::plans::{self, Plans};
use crate::state::State;
use crate::state::learning::narration;
use crate::text;

pub fn algorithm(ui: &Ui) -> Html {
    let Some(trace) = ui.state.shown() else {
        return html! { <section class="algorithm" aria-label="The algorithm" /> };
    };
    let has_notation = ui.state.view_settings.options().has_notation;
    let settled = ui.state.settled();
    let lit = ui.state.playhead().phase();
    let has_begun = settled.iteration > 0;
    let line = |phase: Phase| {
        let told = if phase <= settled.phase() {
            narration::phase(trace, settled.iteration, phase, has_notation)
        } else {
            None
        };
        html! {
            <li aria-current={(has_begun && phase == lit).then_some("step")}>
                <h2>
                    { mathml::prose(&narration::title(phase, trace.problem.goal())) }
                    if phase == Phase::FindLowest && has_begun && has_notation {
                        <small>
                            { format!("iteration {}, so ", settled.iteration) }
                            { mathml::inline(&format!("k = {}", trace.n() + settled.iteration)) }
                        </small>
                    }
                </h2>
                if has_begun { <p>{ told.as_deref().map(mathml::prose) }</p> }
            </li>
        }
    };
    html! {
        <section class="algorithm" aria-label="The algorithm">
            if !has_begun { <p class="start">{ mathml::prose(&narration::start(trace, has_notation)) }</p> }
            <ol>{ for Phase::ALL.map(line) }</ol>
            { checkbox("Use the paper's notation", has_notation, ui.on(|state| state.view_settings.toggle_notation())) }
        </section>
    }
}

/// The phase on screen, alone.
pub fn current_line(state: &State) -> Option<Html> {
    let trace = state.shown()?;
    let told = |phase| narration::phase(trace, state.iteration(), phase, state.view_settings.options().has_notation);
    let words = if state.cursor.is_by_phase() {
        told(state.settled().phase())?
    } else {
        format!("{} {}", told(Phase::FindLowest)?, told(Phase::Evaluate)?)
    };
    Some(html! { <p>{ mathml::prose(&words) }</p> })
}

pub fn ending(state: &State) -> Option<Html> {
    let trace = state.shown()?;
    let settled = state.settled();
    let limit =
        || format!("The page stops at {} iterations. The command line goes further.", text::grouped(PAGE_ITERATIONS));
    let ending = trace.ending(settled.iteration).or_else(|| (settled.iteration == PAGE_ITERATIONS).then(limit))?;
    let is_unconfirmed = trace.certificate.as_ref().is_some_and(|certificate| certificate.accuracy().is_none());
    let is_good = trace.is_proved() && trace.stop.as_ref().is_none_or(|stop| stop.has_converged()) && !is_unconfirmed;
    let found = Plans::of(&trace.problem).filter(|_| is_good).zip(trace.best(settled.iteration));
    let found = found
        .map(|(plans, best)| format!("Found dip {}. ", plans::letter(plans.winner(&trace.evaluation(best.cut).0))));
    let ending = found.unwrap_or_default() + &ending;
    (settled.progress == Playhead::COMPLETE).then(
        || html! { <p class={classes!("ending", is_good.then_some("good"))}>{ text::with_minus_signs(&ending) }</p> },
    )
}
