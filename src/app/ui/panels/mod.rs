//! The tabs under the algorithm.

mod milp;
mod paper;
mod progress;
mod proof;
mod rows;
mod turn;

use yew::prelude::*;

pub use proof::verdict;

use super::Ui;
use super::controls::choice;
use crate::state::{Panel, State, Turn};

const TABS: [(Panel, &str); 5] = [
    (Panel::Progress, "Progress"),
    (Panel::Milp, "MILP"),
    (Panel::Proof, "Proof"),
    (Panel::Paper, "Paper"),
    (Panel::Turn, "Your turn"),
];

fn show(state: &mut State, panel: Panel) {
    state.turn = match (panel, state.turn) {
        (Panel::Turn, Turn::Watch) => Turn::Guess,
        (Panel::Turn, turn) => turn,
        _ => Turn::Watch,
    };
    (state.panel, state.lit) = (panel, None);
}

pub fn panels(ui: &Ui) -> Html {
    let current = ui.state.panel;
    let tab = |(panel, title): (Panel, &'static str)| {
        choice(title.into(), panel == current, ui.on(move |state| show(state, panel)))
    };
    let content = ui.state.shown.as_ref().map(|trace| match current {
        Panel::Progress => progress::progress(ui, trace),
        Panel::Milp => milp::milp(ui, trace),
        Panel::Proof => proof::proof(trace),
        Panel::Paper => paper::paper(ui, trace),
        Panel::Turn => turn::turn(ui, trace),
    });
    let title = TABS.iter().find(|(panel, _)| *panel == current).map_or("", |(_, title)| title);
    html! {
        <div class="panels">
            <div class="tabs" role="group" aria-label="Details">{ for TABS.map(tab) }</div>
            <section
                id="panel"
                class={classes!("panel", (current == Panel::Progress).then_some("fills"))}
                aria-label={title}
                tabindex="0"
            >
                { content }
            </section>
        </div>
    }
}
