//! What other methods find, and what they can prove, with as many evaluations as the run has made.

use std::rc::Rc;

use yew::prelude::*;

use super::progress;
use crate::app::ui::context::Ui;
use crate::app::ui::controls::{Entry, choice};
use crate::method::Trace;
use crate::rivals::{Comparison, Rival};
use crate::text::{self, Named};

pub fn rivals(ui: &Ui, trace: &Rc<Trace>) -> Html {
    let (state, done) = (&ui.state, ui.state.settled().past(2));
    let (against, comparison) = (state.viewing.options().against, state.comparison());
    let show =
        |value: Option<f64>| value.map_or("none".into(), |value| trace.precision(done).with_decimals(4).show(value));
    let sign = trace.problem.goal().pick("≥", "≤");
    let proved = |bound: Option<f64>| {
        if trace.is_proved() && bound.is_some() { format!("f {sign} {}", show(bound)) } else { "nothing".into() }
    };
    let row = |&(rival, _): &(Rival, &str)| {
        let outcome = comparison.map(|comparison| comparison.of(rival));
        let proof = match (rival, outcome.and_then(|outcome| outcome.bound)) {
            (Rival::Planes, Some(bound)) if comparison.is_some_and(|all| is_disproved(trace, done, all, bound)) => {
                format!("nothing: its f {sign} {} is false", show(Some(bound)))
            }
            (Rival::Planes, Some(bound)) => {
                format!("f {sign} {} if f is {}", show(Some(bound)), trace.problem.goal().pick("convex", "concave"))
            }
            (_, bound) => proved(bound),
        };
        html! {
            <tr>
                <th scope="row">{ choice(rival.title().into(), against == Some(rival), ui.on(move |state| state.viewing.toggle_rival(rival))) }</th>
                <td>{ outcome.map(|outcome| show(outcome.best.map(|(_, best)| best))) }</td>
                <td>{ outcome.map(|_| proof) }</td>
            </tr>
        }
    };
    html! {
        <>
            <table class="comparison" aria-label="Comparison">
                <thead>
                    <tr>
                        <th scope="col">{ format!("in {}", text::counted(trace.n() + done, "evaluation")) }</th>
                        <th scope="col">{ "finds" }</th>
                        <th scope="col">{ "proves" }</th>
                    </tr>
                </thead>
                <tbody>
                    <tr>
                        <th scope="row">{ "cutting angle" }</th>
                        <td>{ show(trace.best(done).map(|best| best.value)) }</td>
                        <td>{ proved(trace.lower_bound(state.settled().past(3))) }</td>
                    </tr>
                    { for Rival::NAMES.iter().map(row) }
                </tbody>
            </table>
            <p class="hint">{ about(against, comparison.map(AsRef::as_ref)) }</p>
            if against == Some(Rival::Descent) {
                <p class="row">
                    <span class="hint">{ "Or type the start:" }</span>
                    <Entry name="Start of descent" value="" onenter={ui.with(|state, typed: String| state.start_descent_at_typed(&typed))} />
                </p>
            }
            { progress::chart(ui, trace, None, "") }
        </>
    }
}

/// Whether someone has found a value beyond what the planes claim as a bound.
fn is_disproved(trace: &Trace, done: usize, comparison: &Comparison, bound: f64) -> bool {
    let found = Rival::NAMES.iter().filter_map(|(rival, _)| comparison.of(*rival).best).map(|(_, best)| best);
    let [low, high] = trace.problem.sampled_range();
    found
        .chain(trace.best(done).map(|best| best.value))
        .any(|value| value < bound - 1e-6 * (high - low) - trace.tolerance)
}

fn about(against: Option<Rival>, comparison: Option<&Comparison>) -> String {
    let Some(rival) = against else { return "Choose a method to see its points in the picture.".into() };
    let used =
        comparison.map(|all| (all.of(rival).evaluations, all.allowance)).filter(|(used, allowed)| used < allowed);
    let words = match rival {
        Rival::Grid => "The finest even grid that fits. Its bound comes from cuts at its own points.",
        Rival::Random => "Points drawn evenly at random, the same ones every time. It makes no cuts.",
        Rival::Descent => "Small steps, kept while f improves. Drag its start in the picture.",
        Rival::Planes => "Kelley's method: the same loop with tangent planes as cuts. It gets gradients for free.",
    };
    format!(
        "{words}{}",
        used.map_or_else(String::new, |(used, _)| format!(" It used {}.", text::counted(used, "evaluation")))
    )
}
