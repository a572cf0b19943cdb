//! Problem (13) laid open: its rows, what microlp did with it, and two experiments.

use std::rc::Rc;

use gloo::utils::document_element;
use yew::prelude::*;

use super::virtual_table::Rows;
use crate::app::browser;
use crate::app::browser::type_scale;
use crate::app::dispatch::Dispatcher;
use crate::app::import_export::Export;
use crate::app::ui::canvas::{Canvas, Subject};
use crate::app::ui::context::Ui;
use crate::app::ui::widgets::{Slider, button};
use crate::app::ui::{header_menus, mathml};
use crate::method::Trace;
use crate::plot::views::progress_charts::Race;
use crate::point::Point;
use crate::problem::{Goal, Words};
use crate::subproblem::paper_model::Model;
use crate::subproblem::{Effort, SolverKind};
use crate::text::{self, counted, short};

/// In CSS pixels, at the usual size of type.
const ROW_HEIGHT: f64 = 26.0;

pub fn milp(ui: &Ui, trace: &Rc<Trace>) -> Html {
    let (Some(model), Some(lowest)) = (ui.state.model(), trace.lowest(ui.state.settled().completed())) else {
        return Html::default();
    };
    let goal = trace.problem.goal();
    let simplex = &trace.problem.simplex;
    let height = match (goal, trace.validity.slope) {
        (Goal::Minimise, 1.0) => "",
        _ => goal.pick(
            " Here $t$ stands for $h/L$, with $L$ the slope.",
            " Here $t$ stands for $-h/L$, with $L$ the slope.",
        ),
    };
    let distances = simplex.interval.map(|_| " $x_1$ and $x_2$ are the distances from $x$ to the interval's ends.");
    let statement = format!(
        "This is an LP, but for one thing. It seeks the least height $t$ above every cut, and above a cut means above **at \
         least one** of its {n} sides. So each side's row has a switch $u$, which is 0 or 1. At 1 it loosens the row by a \
         large number, $M = {}$, and each cut must leave one at 0. With such **binaries**, an LP is a mixed-integer LP, or \
         MILP. This one has **{}** and **{}** binaries. The table lists the sides' rows.{height}{}",
        short(model.big_m(), 4),
        counted(model.rows(), "row"),
        text::grouped(model.binaries()),
        distances.unwrap_or_default(),
        n = trace.n(),
    );
    html! {
        <>
            <p>{ mathml::prose(&statement) }</p>
            <ModelRows trace={trace.clone()} cuts={model.cuts} optimum={lowest.x} dispatcher={ui.dispatcher.clone()} />
            <p>
                { work(trace.problem.spec.solver, &lowest.effort) }
                { " " }
                <button class="link" onclick={header_menus::export(ui, Export::Lp)}>{ "Download the .lp file" }</button>
            </p>
            <h3>{ mathml::prose("What if $M$ is too small?") }</h3>
            { shrink(ui, &model, trace, lowest.value) }
            <h3>{ "Why not solve it afresh each time?" }</h3>
            { race(ui) }
        </>
    }
}

fn spent(effort: &Effort) -> String {
    let time =
        if effort.seconds < 1e-4 { "under 0.1 ms".into() } else { format!("{} ms", short(1000.0 * effort.seconds, 2)) };
    format!("{} in {time}", counted(effort.nodes, "LP"))
}

fn work(solver: SolverKind, effort: &Effort) -> String {
    match solver {
        SolverKind::Valleys => "The chosen solver lists the valleys of h, and solves no MILP.".into(),
        _ if effort.models == 0 => "This optimum was already known from earlier steps.".into(),
        _ => format!("To find this optimum, the solver, microlp, tried switch settings by solving {}.", spent(effort)),
    }
}

#[derive(Properties, PartialEq)]
struct RowsProps {
    trace: Rc<Trace>,
    cuts: usize,
    optimum: Point,
    dispatcher: Dispatcher,
}

#[component]
fn ModelRows(RowsProps { trace, cuts, optimum, dispatcher }: &RowsProps) -> Html {
    let n = trace.n();
    let cuts = *cuts;
    let optimum = *optimum;
    let leave = dispatcher.clone();
    let trace = trace.clone();
    let dispatcher = dispatcher.clone();
    let row = move |at: usize| {
        let model = Model { minorant: &trace.minorant, cuts, constraints: &[] };
        let cut = at / n;
        let piece = at % n;
        let dispatcher = dispatcher.clone();
        let is_enforced = model.enforced(cut, &optimum) == piece;
        let light =
            Callback::from(move |()| dispatcher.change(move |state| state.view_settings.light_piece(cut, piece)));
        let inequality = format!(
            "x_{i} - t - Mu_{{{},{i}}} ≤ {}",
            cut + 1,
            text::fixed(-trace.minorant.y(cut)[piece], 4),
            i = piece + 1
        );
        html! {
            <tr
                key={at}
                class={classes!(is_enforced.then_some("enforced"), (piece == 0).then_some("first"))}
                aria-rowindex={(at + 2).to_string()}
                tabindex="0"
                onpointerover={light.reform(|_| ())}
                onfocus={light.reform(|_| ())}
            >
                <td>{ if piece == 0 { trace.cut_name(cut) } else { String::new() } }</td>
                <td>{ mathml::inline(&inequality) }</td>
                <td>{ if is_enforced { "0" } else { "1" } }</td>
            </tr>
        }
    };
    let head = html! {
        <>
            <th scope="col">{ "cut of" }</th>
            <th scope="col">{ "row" }</th>
            <th scope="col">{ mathml::prose("$u$ at optimum") }</th>
        </>
    };
    let unlight = Callback::from(move |()| leave.change(|state| state.view_settings.light_cut(None)));
    html! {
        <div class="table model" onpointerleave={unlight.reform(|_| ())} onfocusout={unlight.reform(|_| ())}>
            <Rows
                name="Rows of the model"
                {head}
                count={n * cuts}
                whole_up_to=60
                {row}
                row_height={(ROW_HEIGHT * type_scale(&document_element())).round() as usize}
                followed={None::<usize>}
            />
        </div>
    }
}

fn shrink(ui: &Ui, model: &Model, trace: &Trace, truth: f64) -> Html {
    let experiments = &ui.state.experiments;
    let share = experiments.m_share().unwrap_or(1.0);
    let outcome = match ui.state.big_m_task().and_then(|task| experiments.result_of(task)) {
        _ if experiments.m_share().is_none() => {
            "A row with $u = 1$ is only loosened, by $M$. Shrink it, and microlp solves the model again.".to_owned()
        }
        Some(Ok(trial)) => {
            let found = trial.literal.value;
            let done = model.cuts - trace.n();
            let show = |value: f64| trace.precision(done).show(value);
            let Words { minimum, above, .. } = trace.problem.words();
            let verdict = match trace.best(done) {
                _ if found <= truth + 100.0 * trace.tolerance => "**Still right.**".into(),
                Some(best) if found > best.value => {
                    format!(
                        "**Wrong:** the true {minimum} is {}, and this is even {above} a value of $f$.",
                        show(truth)
                    )
                }
                _ => format!("**Wrong:** the true {minimum} is {}. Rows with $u = 1$ now cut it off.", show(truth)),
            };
            let x = trace.problem.simplex.show(&trial.literal.x, 3);
            format!("microlp finds {} at {x}. {verdict}", show(found))
        }
        Some(Err(cause)) => {
            format!("No answer: {cause}. Try an earlier iteration.")
        }
        _ => "Solving…".into(),
    };
    let big_m = short(share * model.big_m(), 3);
    html! {
        <>
            <p class="outcome" aria-live="polite">{ mathml::prose(&outcome) }</p>
            <div class="row">
                <span class="reading">{ mathml::inline(&format!("M = {big_m}")) }</span>
                <Slider
                    name="Big M"
                    range={[-2.5, 0.0]}
                    step=0.05
                    value={libm::log10(share)}
                    spoken={big_m}
                    onslide={ui.with(|state, power| state.experiments.shrink_m(libm::exp10(power)))}
                />
            </div>
        </>
    }
}

fn race(ui: &Ui) -> Html {
    let experiments = &ui.state.experiments;
    let seconds = experiments.race().iter().map(|trial| [trial.own.seconds, trial.literal.effort.seconds]).collect();
    let toggle = ui.on(|state| {
        state.experiments.toggle_race();
        browser::reveal_soon("#race-result");
    });
    let result = experiments.race().last().map(|last| {
        format!(
            "At iteration {}, starting afresh took {}. Keeping the earlier search took {}.",
            experiments.race().len(),
            spent(&last.literal.effort),
            spent(&last.own)
        )
    });
    html! {
        <>
            <p>{ button(if experiments.is_racing() { "End the race" } else { "Race the two ways" }, toggle) }</p>
            if experiments.is_racing() || result.is_some() {
                <Canvas
                    id="race"
                    subject={Subject::Race(Race { seconds, theme: ui.state.appearance.theme() })}
                    dispatcher={ui.dispatcher.clone()}
                />
                <p id="race-result" class="outcome">{ result }</p>
            }
        </>
    }
}
