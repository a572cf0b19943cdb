//! The algorithm's three lines, with the current one lit and its numbers filled in.

use yew::prelude::*;

use super::context::Ui;
use super::controls::checkbox;
use super::math;
use crate::limits::PAGE_ITERATIONS;
use crate::plot::request::Playhead;
use crate::state::{State, narration};
use crate::text;

const LINES: [&str; 3] = ["Find the lowest point of $h$", "Evaluate $f$ there", "Add a cut there"];

pub fn algorithm(ui: &Ui) -> Html {
    let Some(trace) = ui.state.shown() else {
        return html! { <section class="algorithm" aria-label="The algorithm" /> };
    };
    let has_notation = ui.state.viewing.options().has_notation;
    let (settled, lit) = (ui.state.settled(), ui.state.playhead().progress.ceil().max(1.0) as usize);
    let told = narration::phases(trace, settled.iteration, has_notation);
    let line = |(phase, title): (usize, &str)| {
        let words =
            told.as_ref().filter(|_| phase as f64 <= settled.progress).map(|told| math::prose(&told[phase - 1]));
        html! {
            <li aria-current={(told.is_some() && phase == lit).then_some("step")}>
                <h2>
                    { math::prose(&trace.problem.goal().worded(title)) }
                    if phase == 1 && told.is_some() && has_notation {
                        <small>
                            { format!("iteration {}, so ", settled.iteration) }
                            { math::inline(&format!("k = {}", trace.n() + settled.iteration)) }
                        </small>
                    }
                </h2>
                if told.is_some() { <p>{ words }</p> }
            </li>
        }
    };
    html! {
        <section class="algorithm" aria-label="The algorithm">
            if told.is_none() { <p class="start">{ math::prose(&narration::start(trace, has_notation)) }</p> }
            <ol>{ for (1..).zip(LINES).map(line) }</ol>
            { checkbox("Use the paper's notation", has_notation, ui.on(|state| state.viewing.toggle_notation())) }
        </section>
    }
}

/// The phase on screen, alone.
pub fn current_line(state: &State) -> Option<Html> {
    let (told, phase) = (
        narration::phases(state.shown()?, state.iteration(), state.viewing.options().has_notation)?,
        state.settled().progress as usize,
    );
    let words = if state.cursor.is_by_phase() { &told[phase - 1] } else { &told[..2].join(" ") };
    Some(html! { <p>{ math::prose(words) }</p> })
}

pub fn ending(state: &State) -> Option<Html> {
    let (trace, settled) = (state.shown()?, state.settled());
    let limit =
        || format!("The page stops at {} iterations. The command line goes further.", text::grouped(PAGE_ITERATIONS));
    let ending = trace.ending(settled.iteration).or_else(|| (settled.iteration == PAGE_ITERATIONS).then(limit))?;
    let is_unconfirmed = trace.certificate.as_ref().is_some_and(|certificate| certificate.accuracy().is_none());
    let is_good = trace.is_proved() && trace.stop.as_ref().is_none_or(|stop| stop.has_converged()) && !is_unconfirmed;
    (settled.progress == Playhead::COMPLETE)
        .then(|| html! { <p class={classes!("ending", is_good.then_some("good"))}>{ ending }</p> })
}
