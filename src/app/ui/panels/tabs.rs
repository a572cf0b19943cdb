//! Chooses the panel.

use yew::prelude::*;

use super::{milp, paper, progress, proof, turn};
use crate::app::ui::context::Ui;
use crate::app::ui::controls::choice;
use crate::state::Panel;

const TABS: [(Panel, &str); 5] = [
    (Panel::Progress, "Progress"),
    (Panel::Milp, "MILP"),
    (Panel::Proof, "Proof"),
    (Panel::Paper, "Paper"),
    (Panel::Turn, "Your turn"),
];

pub fn panels(ui: &Ui) -> Html {
    let current = ui.state.panel();
    let tab = |(panel, title): (Panel, &'static str)| {
        choice(title.into(), panel == current, ui.on(move |state| state.show_panel(panel)))
    };
    let content = ui.state.shown().map(|trace| match current {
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
