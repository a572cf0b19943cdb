//! The folded-away settings: slope, solver and gap tolerance.

use yew::prelude::*;

use super::context::Ui;
use super::mathml;
use super::widgets::{Slider, checkbox, number_entry, select};
use crate::named_enum::Named;
use crate::problem::Slope;
use crate::state::State;
use crate::subproblem::SolverKind;
use crate::text;

pub fn settings(ui: &Ui) -> Html {
    let spec = ui.state.spec();
    let in_use = ui.state.shown().map_or(1.0, |trace| trace.validity.slope);
    let slope = if let Slope::Fixed(slope) = spec.slope { slope } else { in_use };
    let set_slope = |state: &mut State, slope: f64| state.slide_slope(slope);
    let other = if spec.slope == Slope::Auto { Slope::PAPER } else { Slope::Auto };
    let solvers = SolverKind::NAMES.iter().map(|(_, name)| (*name).to_owned()).collect();
    let solver = SolverKind::NAMES.iter().position(|(kind, _)| *kind == spec.solver).unwrap_or(0);
    let set_solver = |state: &mut State, at: usize| state.choose_solver(SolverKind::NAMES[at].0);
    let about = match spec.solver {
        SolverKind::Milp => "Finds the lowest point of h as a MILP, and keeps its search from one step to the next.",
        SolverKind::Literal => "Solves the paper's whole MILP afresh at every step. It soon gets slow.",
        SolverKind::Valleys => "Keeps a list of all the valleys of h, with no MILP.",
    };
    html! {
        <details class="settings">
            <summary>{ "Slope, solver and tolerance" }</summary>
            <div class="row">
                <span>{ mathml::prose("Slope $L$") }</span>
                { number_entry(ui, "Slope", slope, set_slope) }
                { checkbox("auto", spec.slope == Slope::Auto, ui.on(move |state| state.choose_slope(other))) }
            </div>
            <Slider
                name="Slope slider"
                range={[-1.5, 1.5]}
                step=0.02
                value={libm::log10(slope.max(1e-9))}
                spoken={text::exact(slope)}
                onslide={ui.with(move |state, power| set_slope(state, text::rounded(libm::exp10(power), 3)))}
                onrelease={ui.on(State::finish_edit)}
            />
            <div class="row">
                <span>{ "Solver" }</span>
                { select(ui, "Solver", solvers, solver, set_solver) }
            </div>
            <p class="hint">{ about }</p>
            <div class="row">
                <span>{ "End at a gap of" }</span>
                { number_entry(ui, "Gap tolerance", spec.gap, State::set_gap) }
            </div>
            if let Some(trace) = ui.state.shown() {
                <p class="hint">{ format!("A run also ends if h meets f to within {}.", text::with_minus_signs(&text::short(trace.tolerance, 2))) }</p>
            }
        </details>
    }
}
