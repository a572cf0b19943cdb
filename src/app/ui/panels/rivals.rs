//! What other methods find, and what they can prove, with as many evaluations as the run has made.

use std::rc::Rc;

use yew::prelude::*;

use super::progress;
use crate::app::ui::context::Ui;
use crate::app::ui::widgets::{Entry, choice};
use crate::method::Trace;
use crate::named_enum::Named;
use crate::rivals::{Comparison, Proof, Rival};
use crate::text;

pub fn rivals(ui: &Ui, trace: &Rc<Trace>) -> Html {
    let state = &ui.state;
    let done = ui.state.settled().evaluated();
    let against = state.view_settings.options().against;
    let comparison = state.comparison();
    let precision = trace.precision(done).with_decimals(4);
    let show = |value: Option<f64>| value.map_or("none".into(), |value| text::with_minus_signs(&precision.show(value)));
    let sign = trace.problem.goal().pick("≥", "≤");
    let proved = |bound: Option<f64>| {
        if trace.is_proved() && bound.is_some() { format!("f {sign} {}", show(bound)) } else { "nothing".into() }
    };
    let row = |rival: Rival| {
        let outcome = comparison.map(|comparison| comparison.of(rival));
        let proof = match (rival.facts().proof, outcome.and_then(|outcome| outcome.bound)) {
            (Proof::IfConvex, Some(bound)) if comparison.is_some_and(|all| all.disproves(bound, trace, done)) => {
                format!("nothing: its f {sign} {} is false", show(Some(bound)))
            }
            (Proof::IfConvex, Some(bound)) => {
                format!("f {sign} {} if f is {}", show(Some(bound)), trace.problem.goal().pick("convex", "concave"))
            }
            (Proof::FromCuts, bound) => proved(bound),
            (Proof::Nothing, _) | (Proof::IfConvex, None) => proved(None),
        };
        html! {
            <tr>
                <th scope="row">{ choice(rival.facts().title, against == Some(rival), ui.on(move |state| state.view_settings.toggle_rival(rival))) }</th>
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
                        <td>{ proved(trace.lower_bound(state.settled().completed())) }</td>
                    </tr>
                    { for Rival::all().map(row) }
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

fn about(against: Option<Rival>, comparison: Option<&Comparison>) -> String {
    let Some(rival) = against else { return "Choose a method to see its points in the picture.".into() };
    let used =
        comparison.map(|all| (all.of(rival).evaluations, all.allowance)).filter(|(used, allowed)| used < allowed);
    let words = rival.facts().about;
    format!(
        "{words}{}",
        used.map_or_else(String::new, |(used, _)| format!(" It used {}.", text::counted(used, "evaluation")))
    )
}
