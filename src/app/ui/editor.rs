//! The problem, typeset and editable.

use std::rc::Rc;

use yew::prelude::*;

use super::context::Ui;
use super::controls::{Icon, Slider, button, icon_button, number_entry};
use super::typeset::Typeset;
use super::{math, panels, settings};
use crate::app::browser;
use crate::formula::typeset::{self, Math};
use crate::formula::{Formula, notation};
use crate::limits::{MAX_VARIABLES, MIN_VARIABLES};
use crate::problem::presets::Preset;
use crate::problem::{Parameter, ProblemError, Source, Spec};
use crate::state::{Mode, State};

/// A pasted formula can name thousands of parameters; the page must stay usable.
const MOST_SLIDERS: usize = 40;

pub fn editor(ui: &Ui) -> Html {
    let (state, problem) = (&ui.state, ui.state.problem());
    let is_desk = state.appearance.mode() == Mode::Desk;
    let note = Preset::matching(&problem.spec).map(|preset| preset.note).filter(|_| is_desk);
    // Spread with `for`, the sliders would shift their siblings, and the text box would lose the focus.
    let sliders: Html =
        problem.spec.parameters.iter().take(MOST_SLIDERS).map(|parameter| slider(ui, parameter)).collect();
    html! {
        <section class="editor" aria-label="The problem">
            <div class="statement">
                <h2>{ "Minimise " }{ math::inline("f(x) =") }</h2>
                { formula(ui, Source::Objective, &problem.formulas.objective) }
                if is_desk {
                    <p class="hint">{ "Drag or click any number, or edit the text:" }</p>
                    { source_text(ui, Source::Objective, &state.spec().objective) }
                }
                { fault(ui, Place::Formula(Source::Objective)) }
                { sliders }
            </div>
            <div class="statement">{ simplex(ui) }{ fault(ui, Place::Simplex) }{ constraints(ui) }</div>
            { panels::proof::verdict(ui) }
            if is_desk { { settings::settings(ui) } }
            { fault(ui, Place::Settings) }
            if let Some(note) = note { <p class="note">{ note }</p> }
        </section>
    }
}

fn formula(ui: &Ui, source: Source, formula: &Formula) -> Html {
    let (id, name) = match source {
        Source::Objective => ("formula".to_owned(), "Coefficient".to_owned()),
        Source::Constraint(at) => (format!("constraint-{at}"), format!("Constraint {}, number", at + 1)),
    };
    let onchange = ui.with(move |state, (index, value)| state.set_number(source, index, value));
    html! {
        <Typeset {id} {name} row={Rc::new(typeset::formula(formula))} {onchange} onfinish={ui.on(State::finish_edit)} />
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
            rows={(text.len() / 34 + 1).min(4).to_string()}
            spellcheck="false"
            autocapitalize="off"
            aria-invalid={is_faulty.to_string()}
            {oninput}
            onblur={ui.on(State::finish_edit)}
        />
    }
}

#[derive(PartialEq)]
enum Place {
    Formula(Source),
    Simplex,
    Settings,
}

/// An error that names no formula goes beside what was changed.
fn place_of(draft: &Spec, good: &Spec) -> Place {
    let changed = (0..draft.constraints.len()).rfind(|&at| draft.constraints.get(at) != good.constraints.get(at));
    match changed {
        Some(at) => Place::Formula(Source::Constraint(at)),
        None if draft.objective != good.objective || draft.parameters != good.parameters => {
            Place::Formula(Source::Objective)
        }
        None if draft.simplex != good.simplex => Place::Simplex,
        None => Place::Settings,
    }
}

/// The draft's error, if it belongs here.
fn fault(ui: &Ui, here: Place) -> Html {
    let Some(draft) = ui.state.draft() else { return Html::default() };
    let (place, message, excerpt) = match &draft.error {
        ProblemError::Formula { place, text, error } => {
            (Place::Formula(*place), &error.message, Some(error.excerpt(text)))
        }
        ProblemError::Other(message) => (place_of(&draft.spec, &ui.state.problem().spec), message, None),
    };
    html! {
        if place == here {
            <div class="fault" role="alert">
                if let Some([before, at, after]) = excerpt.filter(|parts| !parts[1].trim().is_empty()) {
                    <code>{ before }<mark>{ at }</mark>{ after }</code>
                }
                <p>
                    { message }
                </p>
                if let Some(n) = ui.state.variables_needed() {
                    { button(format!("Grow the simplex to {n} variables"), ui.on(move |state| state.resize_simplex(n))) }
                }
                <p
                    class="hint"
                >
                    { "The last good problem is still shown." }
                </p>
            </div>
        }
    }
}

/// From the number typed in a box, and a parameter's value and range, to its new value and range.
type Reading = fn(f64, f64, [f64; 2]) -> (f64, [f64; 2]);

fn slider(ui: &Ui, parameter: &Parameter) -> Html {
    let (name, value, range) = (parameter.name.clone(), parameter.value, parameter.slider_range());
    let owner = name.clone();
    let set = move |state: &mut State, value, range| state.set_parameter(&owner, value, range);
    let entry = |title: &str, shown: f64, read: Reading| {
        let set = set.clone();
        number_entry(ui, format!("{title} {name}"), shown, move |state, typed| {
            let (value, range) = read(typed, value, range);
            set(state, value, range);
        })
    };
    let current = entry("Value of", value, |typed, _, [from, to]| (typed, [from.min(typed), to.max(typed)]));
    let least = entry("Least", range[0], |typed, value, [_, to]| (value, [typed, to]));
    let greatest = entry("Greatest", range[1], |typed, value, [from, _]| (value, [from, typed]));
    let step = libm::exp10((libm::log10(range[1] - range[0]) - 2.0).floor());
    html! {
        <div class="parameter" key={name.clone()}>
            <span>{ math::plain(&[typeset::parameter(&name), Math::Operator("=".into())]) }</span>
            { current }
            <span class="range">
                { least }
                <Slider
                    name={name.clone()}
                    {range}
                    {step}
                    {value}
                    onrelease={ui.on(State::finish_edit)}
                    onslide={ui.with(move |state, value| set(state, value, range))}
                />
                { greatest }
            </span>
        </div>
    }
}

fn simplex(ui: &Ui) -> Html {
    let (problem, n) = (ui.state.problem(), ui.state.problem().n());
    let mut row = Vec::new();
    for (index, &value) in problem.simplex.a.iter().enumerate() {
        row.extend([Math::Break(0), Math::Operator("+".into())].into_iter().filter(|_| index > 0));
        row.push(Math::Group(
            "mfrac",
            vec![typeset::parameter(&format!("x{}", index + 1)), Math::Number { index, value }],
        ));
    }
    row.extend([Math::Operator("=".into()), Math::Digits("1".into()), Math::Operator(",".into()), Math::Break(0)]);
    row.extend(notation::read("x ≥ 0").into_iter().filter(|math| !matches!(math, Math::Break(_))));
    let onchange = ui.with(|state, (index, value)| state.set_intercept(index, value));
    let resize = |n: usize| ui.on(move |state| state.resize_simplex(n));
    let can_shrink = n > MIN_VARIABLES.max(problem.formulas.variables());
    html! {
        <>
            <div class="heading">
                <h2>{ "over the simplex" }</h2>
                if ui.state.appearance.mode() == Mode::Desk {
                    if can_shrink {
                        { icon_button("Remove a variable", Icon::Minus, true, resize(n - 1)) }
                    }
                    { icon_button("Add a variable", Icon::Plus, n < MAX_VARIABLES, resize(n + 1)) }
                }
            </div>
            <Typeset
                id="simplex"
                name="Intercept a"
                row={Rc::new(row)}
                {onchange}
                onfinish={ui.on(State::finish_edit)}
            />
        </>
    }
}

fn constraints(ui: &Ui) -> Html {
    let (texts, is_desk) = (&ui.state.spec().constraints, ui.state.appearance.mode() == Mode::Desk);
    let constraint = |(at, text): (usize, &String)| {
        let remove = ui.on(move |state| state.remove_constraint(at));
        html! {
            <div class="constraint" key={at}>
                if let Some(read) = ui.state.problem().formulas.constraints.get(at) {
                    { formula(ui, Source::Constraint(at), read) }
                }
                if is_desk {
                    <div class="heading">
                        { source_text(ui, Source::Constraint(at), text) }
                        { icon_button(format!("Remove constraint {}", at + 1), Icon::Close, true, remove) }
                    </div>
                }
                { fault(ui, Place::Formula(Source::Constraint(at))) }
            </div>
        }
    };
    let add = |state: &mut State| {
        browser::focus_soon(format!("#constraint-text-{}", state.spec().constraints.len()));
        state.add_constraint();
    };
    html! {
        <>
            if !texts.is_empty() { <h2>{ "subject to" }</h2> }
            <div class="statement">{ for texts.iter().enumerate().map(constraint) }</div>
            if is_desk { <button class="link" onclick={ui.on(add)}>{ "Add a constraint" }</button> }
        </>
    }
}
