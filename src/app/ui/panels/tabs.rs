//! Chooses the panel: Progress, or one of those under More.

use yew::prelude::*;

use super::{guessing_game, milp, paper_comparison, practice, progress, proof, rivals};
use crate::app::ui::context::Ui;
use crate::app::ui::widgets::{choice, menu, menu_item};
use crate::named_enum::Named;
use crate::state::{Panel, State};

pub fn panels(ui: &Ui) -> Html {
    let state = &ui.state;
    let current = ui.state.panel();
    let content = state.shown().map(|trace| match current {
        Panel::Progress => progress::progress(ui, trace),
        Panel::Milp => milp::milp(ui, trace),
        Panel::Proof => proof::proof(trace),
        Panel::Paper => paper_comparison::paper(ui, trace),
        Panel::Rivals => rivals::rivals(ui, trace),
        Panel::Practice => practice::practice(ui),
        Panel::Turn => guessing_game::turn(ui, trace),
    });
    let other = (current != Panel::Progress).then(|| current.title());
    let item = |panel: Panel| menu_item(panel.title(), ui.on(move |state| state.show_panel(panel)));
    let more: Html = Panel::all().filter(|panel| *panel != Panel::Progress).map(item).collect();
    let pin = menu_item(if state.pinned().is_some() { "Unpin" } else { "Pin to compare" }, ui.on(State::toggle_pin));
    html! {
        <div class="panels">
            <div class="tabs" role="group" aria-label="Details">
                { choice("Progress", other.is_none(), ui.on(|state| state.show_panel(Panel::Progress))) }
                if let Some(title) = other { <h2>{ title }</h2> }
                { menu("more", "More", html! { <>{ more }<hr />{ pin }</> }) }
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
