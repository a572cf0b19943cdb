//! The problem as text, with its size, constraints and settings. It is folded away until it is asked for.

use yew::prelude::*;

use super::context::Ui;
use super::error_message::{Place, fault};
use super::problem_statement::MOST_SLIDERS;
use super::widgets::{Entry, Icon, icon_button, number_entry, select};
use super::{formula_help, mathml, solver_settings};
use crate::app::browser;
use crate::formula::{Grid, typeset};
use crate::limits::{MAX_VARIABLES, MIN_VARIABLES};
use crate::problem::{Goal, Parameter, ProblemError, Source};
use crate::state::{QuickFix, State};
use crate::text;

pub fn editor(ui: &Ui) -> Html {
    let close = ui.on(|state| {
        state.appearance.show_editor(false);
        browser::focus_soon("#edit");
    });
    // Spread with `for`, these would shift their siblings, and a text box would lose the focus.
    let ranges: Html =
        ui.state.problem().spec.parameters.iter().take(MOST_SLIDERS).map(|parameter| range(ui, parameter)).collect();
    let grids: Html = ui.state.spec().grids.iter().take(MOST_SLIDERS).map(|named| grid(ui, named)).collect();
    html! {
        <section class="editor" aria-label="The problem as text">
            <div class="heading">
                <h2>{ "Objective" }</h2>
                { goal(ui) }
                { icon_button("Close the editor", Icon::Close, true, close) }
            </div>
            { source_text(ui, Source::Objective, &ui.state.spec().objective) }
            { fault(ui, Some(Place::Formula(Source::Objective))) }
            <p class="news" aria-live="polite">{ ui.state.new_names() }</p>
            { ranges }
            { grids }
            { constraints(ui) }
            { variables(ui) }
            { domain(ui) }
            { fault(ui, Some(Place::Simplex)) }
            { solver_settings::settings(ui) }
            { fault(ui, Some(Place::Settings)) }
            { formula_help::help(ui) }
        </section>
    }
}

fn goal(ui: &Ui) -> Html {
    const GOALS: [Goal; 2] = [Goal::Minimise, Goal::Maximise];
    let titles = GOALS.map(|goal| goal.words().minimise_capitalised.to_owned()).into();
    select(ui, "Goal", titles, ui.state.spec().goal.pick(0, 1), |state, at| state.choose_goal(GOALS[at]))
}

/// As text, its shape can be changed too.
fn grid(ui: &Ui, (name, grid): &(String, Grid)) -> Html {
    let owner = name.clone();
    html! {
        <div class="row listed" key={name.clone()}>
            <span>{ mathml::plain(&[typeset::parameter(name), typeset::Math::Operator("=".into())]) }</span>
            <Entry name={format!("Entries of {name}")} value={grid.to_string()} onenter={ui.with(move |state, typed: String| state.type_grid(&owner, &typed))} />
        </div>
    }
}

fn source_text(ui: &Ui, source: Source, text: &str) -> Html {
    let oninput = ui.on_value(move |state, typed| state.set_text(source, typed));
    let error = ui.state.draft().map(|draft| &draft.error);
    let is_faulty = matches!(error, Some(ProblemError::Formula { place, .. }) if *place == source);
    let (id, name) = match source {
        Source::Objective => ("objective".to_owned(), "Objective".to_owned()),
        Source::Constraint(at) => (format!("constraint-text-{at}"), format!("Constraint {}", at + 1)),
    };
    html! {
        <textarea
            {id}
            aria-label={name}
            value={text.to_owned()}
            rows={(text.len() / 44 + 1).min(5).to_string()}
            spellcheck="false"
            autocapitalize="off"
            aria-invalid={is_faulty.to_string()}
            {oninput}
            onblur={ui.on(State::finish_edit)}
        />
    }
}

fn range(ui: &Ui, parameter: &Parameter) -> Html {
    let end = |end: usize, title: &str| {
        let name = parameter.name.clone();
        let value = parameter.value;
        let range = parameter.slider_range();
        number_entry(ui, format!("{title} {name}"), range[end], move |state, typed| {
            state.set_parameter(&name, value, if end == 0 { [typed, range[1]] } else { [range[0], typed] });
        })
    };
    html! {
        <div class="row" key={parameter.name.clone()}>
            <span>{ mathml::plain(&[typeset::parameter(&parameter.name)]) }{ " slides from" }</span>
            { end(0, "Least") }
            <span>{ "to" }</span>
            { end(1, "Greatest") }
        </div>
    }
}

fn variables(ui: &Ui) -> Html {
    let problem = ui.state.problem();
    let n = ui.state.problem().n();
    let resize = |n: usize| ui.on(move |state| state.resize_simplex(n));
    let add = ui.on(|state| {
        browser::focus_soon(format!("#constraint-text-{}", state.spec().constraints.len()));
        state.add_constraint();
    });
    html! {
        <div class="row">
            if problem.simplex.interval.is_some() {
                <button class="link" onclick={resize(MIN_VARIABLES)}>{ QuickFix::Simplex(MIN_VARIABLES).title(&problem.spec) }</button>
            } else {
                <span>{ text::counted(n, "variable") }</span>
                { icon_button("Remove a variable", Icon::Minus, n > problem.formulas.named_variables(), resize(n - 1)) }
                { icon_button("Add a variable", Icon::Plus, n < MAX_VARIABLES, resize(n + 1)) }
            }
            <span class="spacer" />
            <button class="link" onclick={add}>{ "Add a constraint" }</button>
        </div>
    }
}

fn domain(ui: &Ui) -> Html {
    let spec = ui.state.spec();
    let number = |(index, &value): (usize, &f64)| {
        let (label, name) = match spec.interval {
            Some(_) => (["from", "to"][index].into(), ["Start of the interval", "End of the interval"][index].into()),
            None => (mathml::inline(&format!("a_{} =", index + 1)), format!("Value of a{}", index + 1)),
        };
        let entry = number_entry(ui, name, value, move |state, typed| state.set_domain_number(index, typed));
        html! { <span class="row" key={index}>{ label }{ entry }</span> }
    };
    let numbers = spec.simplex.iter().flatten().chain(spec.interval.iter().flatten());
    html! { <div class="row domain">{ for numbers.enumerate().map(number) }</div> }
}

fn constraints(ui: &Ui) -> Html {
    let constraint = |(at, text): (usize, &String)| {
        let remove = ui.on(move |state| state.remove_constraint(at));
        html! {
            <div key={at}>
                <div class="heading">
                    { source_text(ui, Source::Constraint(at), text) }
                    { icon_button(format!("Remove constraint {}", at + 1), Icon::Close, true, remove) }
                </div>
                { fault(ui, Some(Place::Formula(Source::Constraint(at)))) }
            </div>
        }
    };
    ui.state.spec().constraints.iter().enumerate().map(constraint).collect()
}
