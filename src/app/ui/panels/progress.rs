//! The bounds closing in, and the table of iterations.

use std::rc::Rc;

use yew::prelude::*;

use super::rows::Rows;
use crate::app::ui::canvas::{Canvas, Subject};
use crate::app::ui::controls::{choice, number_entry};
use crate::app::ui::{Send, Ui};
use crate::limits::PAGE_ITERATIONS;
use crate::method::{Origin, Trace};
use crate::plot::views::charts::Bounds;
use crate::saved::table;
use crate::state::State;
use crate::text;

pub fn progress(ui: &Ui, trace: &Rc<Trace>) -> Html {
    let state = &ui.state;
    let pin = if state.pinned.is_some() { "Unpin" } else { "Pin to compare" };
    let go_to = |state: &mut State, wanted: f64| match (0.0..=PAGE_ITERATIONS as f64).contains(&wanted) {
        true => state.go_to(wanted as usize),
        false => state.report(Err(format!(
            "The page runs from 0 to its limit of {} iterations.",
            text::grouped(PAGE_ITERATIONS)
        ))),
    };
    html! {
        <>
            { chart(ui, trace, state.pinned.clone(), "pinned") }
            <div class="row">
                { choice(pin.into(), state.pinned.is_some(), ui.on(State::toggle_pin)) }
                <span class="spacer" />
                <span class="hint">{ "Go to" }</span>
                { number_entry(ui, "Go to iteration", state.iteration() as f64, go_to) }
            </div>
            <Table
                trace={trace.clone()}
                count={state.settled().past(2)}
                lit={state.lit.map(|(cut, _)| cut)}
                send={ui.send.clone()}
            />
        </>
    }
}

pub fn chart(ui: &Ui, trace: &Rc<Trace>, pinned: Option<(Rc<Trace>, usize)>, pinned_name: &'static str) -> Html {
    let (cursor, reached) = (ui.state.settled().past(2), ui.state.cursor.reached.min(trace.iterations.len()));
    let reached = if reached == ui.state.iteration() { cursor } else { reached };
    let chart = Bounds { trace: trace.clone(), cursor, reached, pinned, pinned_name, theme: ui.state.theme() };
    html! { <Canvas id="bounds" subject={Subject::Bounds(chart)} magnification=1.0 send={ui.send.clone()} /> }
}

#[derive(Properties, PartialEq)]
struct TableProps {
    trace: Rc<Trace>,
    count: usize,
    lit: Option<usize>,
    send: Send,
}

#[component]
fn Table(TableProps { trace, count, lit, send }: &TableProps) -> Html {
    let (n, lit) = (trace.n(), *lit);
    let is_pointed_at = use_mut_ref(|| false);
    let names = (1..=n).map(|i| format!("𝑥{}", text::subscript(i))).chain(["𝑓".to_owned()]);
    let head = html! {
        <>
            <th scope="col" aria-label="Iteration">{ "#" }</th>
            { for names.map(|name| html! { <th scope="col"><var>{ name }</var></th> }) }
            <th scope="col">{ trace.bound_name() }</th>
            <th scope="col">{ "best" }</th>
        </>
    };
    let row = {
        let (trace, send) = (trace.clone(), send.clone());
        move |at: usize| {
            let (iteration, cut, send) = (&trace.iterations[at], n + at, send.clone());
            let cells = table::cells(iteration, |value| text::fixed(value, 6));
            let is_record = iteration.best.is_some_and(|best| best.cut == cut);
            let class = classes!(
                is_record.then_some("record"),
                (lit == Some(cut)).then_some("lit"),
                (iteration.origin == Origin::Chosen).then_some("chosen")
            );
            html! {
                <tr
                    key={at}
                    {class}
                    aria-rowindex={(at + 2).to_string()}
                    onpointerover={move |_| send.change(move |state| state.lit = Some((cut, None)))}
                >
                    <td>{ at + 1 }</td>
                    { for cells.into_iter().map(|cell| html! { <td>{ cell }</td> }) }
                </tr>
            }
        }
    };
    // A row lit from the picture is scrolled to. One lit from the table must stay under the pointer.
    let kept = use_mut_ref(|| None);
    if !*is_pointed_at.borrow() {
        *kept.borrow_mut() = lit.and_then(|cut| cut.checked_sub(n)).filter(|at| at < count);
    }
    let followed = kept.borrow().or(count.checked_sub(1));
    let (entered, send) = (is_pointed_at.clone(), send.clone());
    let onpointerleave = move |event: PointerEvent| {
        is_pointed_at.replace(false);
        if event.pointer_type() != "touch" {
            send.change(|state| state.lit = None);
        }
    };
    html! {
        <div class="table" onpointerover={move |_| *entered.borrow_mut() = true} {onpointerleave}>
            <Rows name="Iterations" {head} count={*count} whole_up_to=120 {row} row_height=22 {followed} />
        </div>
    }
}
