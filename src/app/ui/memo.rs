//! Regions that an edit leaves alone, so that a drag does not build them again for each frame.

use yew::prelude::*;

use super::context::Ui;
use crate::state::State;

type IsSame = fn(&State, &State) -> bool;

/// Keeps what `view` last built while `is_same` holds, so that must compare all that `view` reads.
pub fn memo(ui: &Ui, view: fn(&Ui) -> Html, is_same: IsSame) -> Html {
    html! { <Memo ui={ui.clone()} {view} {is_same} /> }
}

/// Leaves a region as it is while a drag is outrunning the processor.
pub fn unhurried(ui: &Ui, view: fn(&Ui) -> Html) -> Html {
    memo(ui, view, |_, new| new.is_hurried())
}

#[derive(Properties)]
struct Props {
    ui: Ui,
    view: fn(&Ui) -> Html,
    is_same: IsSame,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        (self.is_same)(&self.ui.state, &other.ui.state)
    }
}

#[component]
fn Memo(Props { ui, view, .. }: &Props) -> Html {
    view(ui)
}
