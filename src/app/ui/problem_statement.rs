//! The problem across the top of the page, typeset, with numbers to drag.

use std::rc::Rc;

use yew::prelude::*;

use super::context::Ui;
use super::draggable_numbers::Typeset;
use super::panels::proof;
use super::widgets::{Icon, Slider, icon, number_entry};
use super::{error_message, mathml};
use crate::app::browser;
use crate::domain::Simplex;
use crate::formula::typeset::{self, Math, inline_tex};
use crate::formula::{Formula, Grid, Note, OtherReading};
use crate::problem::interval_hints::Hint;
use crate::problem::plans::{self, Plans};
use crate::problem::{Parameter, Source};
use crate::state::{Mode, QuickFix, State};
use crate::text;

/// A pasted formula can name thousands of parameters; the page must stay usable.
pub const MOST_SLIDERS: usize = 40;
/// A larger vector or matrix is only named here, and edited as text.
const MOST_ENTRIES: usize = 64;
const MOST_NOTES: usize = 3;

pub fn statement(ui: &Ui) -> Html {
    let state = &ui.state;
    let problem = ui.state.problem();
    let constraint = |(at, read): (usize, &Formula)| {
        html! {
            <div class="clause" key={at}>
                <span class="hint">{ if at == 0 { "subject to" } else { "and" } }</span>
                { formula(ui, Source::Constraint(at), read) }
            </div>
        }
    };
    let constraints: Html = problem.formulas.constraints.iter().enumerate().map(constraint).collect();
    let plans = state.plans();
    // The sharpness of plans has its slider beside the picture.
    let is_slid = |parameter: &&Parameter| plans.is_none() || parameter.name != plans::SHARPNESS;
    let sliders: Html = problem
        .spec
        .parameters
        .iter()
        .filter(is_slid)
        .take(MOST_SLIDERS)
        .map(|parameter| slider(ui, parameter))
        .collect();
    let named = |(at, named): (usize, &(String, Grid))| match &plans {
        Some(plans) if named.0 == plans::DURATIONS => durations(ui, plans),
        _ => grid(ui, at, named),
    };
    let grids: Html = problem.spec.grids.iter().take(MOST_SLIDERS).enumerate().map(named).collect();
    html! {
        <section class="statement" aria-label="The problem">
            <div class="clauses">
                <div class="objective">
                    <h2><span class="hint">{ format!("{} ", problem.words().minimise) }</span>{ mathml::inline("f(x) =") }</h2>
                    { formula(ui, Source::Objective, &problem.formulas.objective) }
                    { grids }
                    if state.appearance.mode() == Mode::Desk { { edit_button(ui) } }
                </div>
                <div class="conditions">
                    <div class="clause"><span class="hint">{ "over" }</span>{ simplex(ui) }</div>
                    { constraints }
                    { sliders }
                    { hint(ui) }
                    { proof::verdict(ui) }
                </div>
                { reading_notes(ui) }
            </div>
            if !state.appearance.is_editor_open() { { error_message::fault(ui, None) } }
        </section>
    }
}

fn edit_button(ui: &Ui) -> Html {
    let is_open = ui.state.appearance.is_editor_open();
    let toggle = ui.on(move |state| {
        state.appearance.show_editor(!is_open);
        browser::focus_soon("#objective");
    });
    html! {
        <button id="edit" aria-label="Edit as text" title="Edit as text" aria-expanded={is_open.to_string()} onclick={toggle}>
            { icon(Icon::Pencil) }
            <span>{ "Edit" }</span>
        </button>
    }
}

fn formula(ui: &Ui, source: Source, formula: &Formula) -> Html {
    let (id, name) = match source {
        Source::Objective => ("formula".to_owned(), "Coefficient".to_owned()),
        Source::Constraint(at) => (format!("constraint-{at}"), format!("Constraint {}, number", at + 1)),
    };
    let set = move |state: &mut State, index, value| state.set_number(source, index, value);
    live(ui, id, name, None, typeset::formula(formula), Rc::new(set))
}

/// Gives the number with this index a value.
type SetNumber = Rc<dyn Fn(&mut State, usize, f64)>;

/// A row of mathematics whose numbers can be changed.
fn live(ui: &Ui, id: String, name: String, total: Option<usize>, row: Vec<Math>, set: SetNumber) -> Html {
    let set = move |state: &mut State, (index, value)| set(state, index, value);
    let onchange = ui.with(set.clone());
    let ondrag = ui.on_drag(set);
    let onfinish = ui.on(State::finish_edit);
    let is_changing = ui.state.is_changing_number();
    html! { <Typeset {id} {name} {total} row={Rc::new(row)} {is_changing} {onchange} {ondrag} {onfinish} /> }
}

pub fn grid_row(name: &str, grid: &Grid) -> Vec<Math> {
    let value = if grid.entries().len() <= MOST_ENTRIES { typeset::grid(grid) } else { Math::Word(grid.describe()) };
    vec![typeset::parameter(name), Math::Operator("=".into()), value]
}

fn grid(ui: &Ui, at: usize, (name, grid): &(String, Grid)) -> Html {
    let row = grid_row(name, grid);
    let owner = name.clone();
    let set = move |state: &mut State, place, value| state.set_entry(&owner, place, value);
    html! {
        <div class="grid" key={name.clone()}>
            { live(ui, format!("grid-{at}"), format!("{name}, entry"), None, row, Rc::new(set)) }
        </div>
    }
}

/// The rows of d stand side by side, each under its dip's letter, so that more dips take no height from the picture.
fn durations(ui: &Ui, plans: &Plans) -> Html {
    let operator = |symbol: &str| Math::Operator(symbol.into());
    let mut row = Vec::new();
    for (plan, durations) in plans.durations.iter().enumerate() {
        let name = Math::Group("msub", vec![Math::Letter("d".into()), Math::Word(plans::letter(plan).into())]);
        row.extend([name, operator("="), operator("(")]);
        for (machine, &value) in durations.iter().enumerate() {
            let after = if machine + 1 < durations.len() { "," } else { ")" };
            row.extend([Math::Number { index: plan * durations.len() + machine, value }, operator(after)]);
        }
        row.extend([operator(","), Math::Break(0)]);
    }
    match plans.sharpness {
        Some(sharpness) => row.extend(inline_tex::read(&format!("s = {}", text::exact(sharpness)))),
        None => row.truncate(row.len() - 2),
    }
    let set = |state: &mut State, place, value| state.set_entry(plans::DURATIONS, place, value);
    html! { <div class="durations" key="d">{ live(ui, "durations".into(), "d, entry".into(), None, row, Rc::new(set)) }</div> }
}

/// How the text was read, with the other reading one click away.
fn reading_notes(ui: &Ui) -> Html {
    let problem = ui.state.problem();
    let can_edit = ui.state.appearance.mode() == Mode::Desk && ui.state.draft().is_none();
    let note = |(source, note): &(Source, Note)| {
        let offer = |other: OtherReading| {
            let quick_fix = QuickFix::Reread(*source, other);
            let title = quick_fix.title(&problem.spec);
            html! { <button class="link" onclick={ui.on(move |state| state.accept(&quick_fix))}>{ title }</button> }
        };
        let offer = if can_edit { note.other.clone().map(offer) } else { None };
        html! { <p class="aside">{ &note.sentence }{ " " }{ offer }</p> }
    };
    html! { <div class="reading-notes" aria-live="polite">{ for problem.notes.iter().take(MOST_NOTES).map(note) }</div> }
}

/// Offers the interval that seems to be wanted, or says that a box cannot be had.
fn hint(ui: &Ui) -> Html {
    let problem = ui.state.problem();
    if ui.state.appearance.mode() != Mode::Desk {
        return Html::default();
    }
    let Some(hint) = problem.hint else { return Html::default() };
    let offer = QuickFix::for_problem(problem).map(|quick_fix| {
        let title = quick_fix.title(&problem.spec);
        html! { <button class="link" onclick={ui.on(move |state| state.accept(&quick_fix))}>{ title }</button> }
    });
    html! { <p class="aside">if hint != Hint::OneVariable { { text::with_minus_signs(&hint.sentence()) }{ " " } }{ offer }</p> }
}

/// The domain as a person writes it, with numbers that can be edited. One that is being `dragged` stays in sight.
pub fn simplex_row(simplex: &Simplex, dragged: Option<usize>) -> Vec<Math> {
    if let Some(ends) = simplex.interval {
        let [from, to] = [0, 1].map(|index| Math::Number { index, value: ends[index] });
        return vec![from, Math::Operator("≤".into()), typeset::parameter("x"), Math::Operator("≤".into()), to];
    }
    let n = simplex.n();
    let has_total = simplex.a.iter().all(|a| *a == simplex.a[0]) && dragged.is_none_or(|index| index == n);
    let mut row = Vec::new();
    for (index, &value) in simplex.a.iter().enumerate() {
        if index > 0 {
            row.extend([Math::Break(0), Math::Operator("+".into())]);
        }
        row.push(typeset::parameter(&format!("x{}", index + 1)));
        if !has_total && (value != 1.0 || dragged == Some(index)) {
            row.extend([Math::Operator("/".into()), Math::Number { index, value }]);
        }
    }
    let total = if has_total { Math::Number { index: n, value: simplex.a[0] } } else { Math::Digits("1".into()) };
    row.extend([Math::Operator("=".into()), total, Math::Operator(",".into()), Math::Break(0)]);
    row.extend(inline_tex::read("x ≥ 0").into_iter().filter(|math| !matches!(math, Math::Break(_))));
    row
}

fn simplex(ui: &Ui) -> Html {
    let simplex = &ui.state.problem().simplex;
    let row = simplex_row(simplex, ui.state.dragged_intercept());
    let name = if simplex.interval.is_some() { "Interval end" } else { "Intercept a" };
    live(ui, "simplex".into(), name.into(), Some(simplex.n()), row, Rc::new(State::set_domain_number))
}

fn slider(ui: &Ui, parameter: &Parameter) -> Html {
    let name = parameter.name.clone();
    let value = parameter.value;
    let range @ [from, to] = parameter.slider_range();
    let typed_in = name.clone();
    let slid = name.clone();
    let enter =
        move |state: &mut State, typed: f64| state.set_parameter(&typed_in, typed, [from.min(typed), to.max(typed)]);
    html! {
        <div class="clause parameter" key={name.clone()}>
            <span>{ mathml::plain(&[typeset::parameter(&name), Math::Operator("=".into())]) }</span>
            { number_entry(ui, format!("Value of {name}"), value, enter) }
            <Slider
                name={name.clone()}
                {range}
                step={libm::exp10((libm::log10(to - from) - 2.0).floor())}
                {value}
                onrelease={ui.on(State::finish_edit)}
                onslide={ui.on_drag(move |state, value| state.set_parameter(&slid, value, range))}
            />
        </div>
    }
}
