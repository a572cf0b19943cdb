//! Why an edit makes no problem, shown beside what was edited.

use yew::prelude::*;

use super::context::Ui;
use super::widgets::button;
use crate::problem::{ProblemError, Source, Spec};

#[derive(PartialEq)]
pub enum Place {
    Formula(Source),
    Simplex,
    Settings,
}

/// An error that names no formula goes beside what was changed.
fn place_of(draft: &Spec, good: &Spec) -> Place {
    let changed = (0..draft.constraints.len()).rfind(|&at| draft.constraints.get(at) != good.constraints.get(at));
    match changed {
        Some(at) => Place::Formula(Source::Constraint(at)),
        None if draft.objective != good.objective || draft.values() != good.values() => {
            Place::Formula(Source::Objective)
        }
        None if (&draft.simplex, draft.interval) != (&good.simplex, good.interval) => Place::Simplex,
        None => Place::Settings,
    }
}

/// The draft's error, if it belongs `here`. `None` takes any.
pub fn fault(ui: &Ui, here: Option<Place>) -> Html {
    let Some(draft) = ui.state.draft() else { return Html::default() };
    let (place, message, excerpt) = match &draft.error {
        ProblemError::Formula { place, text, error } => {
            (Place::Formula(*place), &error.message, Some(error.excerpt(text)))
        }
        ProblemError::Undefined(message) | ProblemError::Other(message) => {
            (place_of(&draft.spec, &ui.state.problem().spec), message, None)
        }
    };
    html! {
        if here.is_none_or(|here| here == place) {
            <div class="fault" role="alert">
                if let Some([before, at, after]) = excerpt.filter(|parts| !parts[1].trim().is_empty()) {
                    <code>{ before }<mark>{ at }</mark>{ after }</code>
                }
                <p>{ message }</p>
                if let Some(quick_fix) = draft.quick_fix.clone() {
                    { button(quick_fix.title(&draft.spec), ui.on(move |state| state.accept(&quick_fix))) }
                }
                <p class="hint">{ "The last good problem is still shown." }</p>
            </div>
        }
    }
}
