//! The bounds closing in, and the table of iterations.

use std::rc::Rc;

use yew::prelude::*;

use super::rows::Rows;
use crate::app::dispatch::Dispatcher;
use crate::app::ui::canvas::{Canvas, Subject};
use crate::app::ui::context::Ui;
use crate::app::ui::controls::{choice, number_entry};
use crate::method::{Origin, Trace};
use crate::plot::views::charts::Bounds;
use crate::saved::table;
use crate::state::State;
use crate::text;

pub fn progress(ui: &Ui, trace: &Rc<Trace>) -> Html {
    let state = &ui.state;
    let pin = if state.pinned().is_some() { "Unpin" } else { "Pin to compare" };
    html! {
        <>
            { chart(ui, trace, state.pinned().cloned(), "pinned") }
            <div class="row">
                { choice(pin.into(), state.pinned().is_some(), ui.on(State::toggle_pin)) }
                <span class="spacer" />
                <span class="hint">{ "Go to" }</span>
                { number_entry(ui, "Go to iteration", state.iteration() as f64, State::go_to_typed) }
            </div>
            <Table
                trace={trace.clone()}
                count={state.settled().past(2)}
                lit={state.viewing.lit_cut()}
                dispatcher={ui.dispatcher.clone()}
            />
        </>
    }
}

pub fn chart(ui: &Ui, trace: &Rc<Trace>, pinned: Option<(Rc<Trace>, usize)>, pinned_name: &'static str) -> Html {
    let (cursor, reached) = (ui.state.settled().past(2), ui.state.cursor.reached().min(trace.iterations.len()));
    let reached = if reached == ui.state.iteration() { cursor } else { reached };
    let chart =
        Bounds { trace: trace.clone(), cursor, reached, pinned, pinned_name, theme: ui.state.appearance.theme() };
    html! { <Canvas id="bounds" subject={Subject::Bounds(chart)} magnification=1.0 dispatcher={ui.dispatcher.clone()} /> }
}

#[derive(Properties, PartialEq)]
struct TableProps {
    trace: Rc<Trace>,
    count: usize,
    lit: Option<usize>,
    dispatcher: Dispatcher,
}

#[component]
fn Table(TableProps { trace, count, lit, dispatcher }: &TableProps) -> Html {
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
        let (trace, dispatcher) = (trace.clone(), dispatcher.clone());
        move |at: usize| {
            let (iteration, cut, dispatcher) = (&trace.iterations[at], n + at, dispatcher.clone());
            let cells = table::Cells::new(&trace.problem).row(iteration, trace.lower_bound(at + 1));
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
                    onpointerover={move |_| dispatcher.change(move |state| state.viewing.light_cut(Some(cut)))}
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
    let (entered, dispatcher) = (is_pointed_at.clone(), dispatcher.clone());
    let onpointerleave = move |event: PointerEvent| {
        is_pointed_at.replace(false);
        if event.pointer_type() != "touch" {
            dispatcher.change(|state| state.viewing.light_cut(None));
        }
    };
    html! {
        <div class="table" onpointerover={move |_| *entered.borrow_mut() = true} {onpointerleave}>
            <Rows name="Iterations" {head} count={*count} whole_up_to=120 {row} row_height=22 {followed} />
        </div>
    }
}
