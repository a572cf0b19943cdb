//! Chooses the panel: Progress, or one of those under More.

use yew::prelude::*;

use super::{milp, paper, practice, progress, proof, rivals, turn};
use crate::app::ui::context::Ui;
use crate::app::ui::controls::{choice, menu, menu_item};
use crate::state::{Panel, State};

const MORE: [(Panel, &str); 6] = [
    (Panel::Rivals, "Rivals"),
    (Panel::Turn, "Your turn"),
    (Panel::Practice, "Practice"),
    (Panel::Proof, "Proof"),
    (Panel::Milp, "MILP"),
    (Panel::Paper, "Paper"),
];

pub fn panels(ui: &Ui) -> Html {
    let (state, current) = (&ui.state, ui.state.panel());
    let content = state.shown().map(|trace| match current {
        Panel::Progress => progress::progress(ui, trace),
        Panel::Milp => milp::milp(ui, trace),
        Panel::Proof => proof::proof(trace),
        Panel::Paper => paper::paper(ui, trace),
        Panel::Rivals => rivals::rivals(ui, trace),
        Panel::Practice => practice::practice(ui),
        Panel::Turn => turn::turn(ui, trace),
    });
    let other = MORE.iter().find(|(panel, _)| *panel == current).map(|(_, title)| *title);
    let item = |(panel, title): (Panel, &'static str)| menu_item(title, ui.on(move |state| state.show_panel(panel)));
    let pin = menu_item(if state.pinned().is_some() { "Unpin" } else { "Pin to compare" }, ui.on(State::toggle_pin));
    html! {
        <div class="panels">
            <div class="tabs" role="group" aria-label="Details">
                { choice("Progress".into(), other.is_none(), ui.on(|state| state.show_panel(Panel::Progress))) }
                if let Some(title) = other { <h2>{ title }</h2> }
                { menu("more", "More", html! { <>{ MORE.map(item).into_iter().collect::<Html>() }<hr />{ pin }</> }) }
            </div>
            <section
                id="panel"
                class={classes!("panel", other.is_none().then_some("fills"))}
                aria-label={other.unwrap_or("Progress")}
                tabindex={other.map(|_| "0")}
            >
                { content }
            </section>
        </div>
    }
}
