//! The bounds closing in, over the table of iterations.

use std::rc::Rc;

use yew::prelude::*;

use super::iteration_table::Table;
use crate::app::ui::canvas::{Canvas, Subject};
use crate::app::ui::context::Ui;
use crate::method::Trace;
use crate::plot::views::progress_charts::Bounds;

pub fn progress(ui: &Ui, trace: &Rc<Trace>) -> Html {
    let state = &ui.state;
    html! {
        <>
            { chart(ui, trace, state.pinned().cloned(), "the pinned run") }
            <Table
                trace={trace.clone()}
                playhead={state.settled()}
                lit={state.view_settings.lit_cut()}
                is_changing={state.is_changing_number()}
                dispatcher={ui.dispatcher.clone()}
            />
        </>
    }
}

pub fn chart(ui: &Ui, trace: &Rc<Trace>, pinned: Option<(Rc<Trace>, usize)>, pinned_name: &'static str) -> Html {
    let cursor = ui.state.settled().completed();
    let reached = ui.state.cursor.reached().min(trace.iterations.len());
    let reached = if reached == ui.state.iteration() { cursor } else { reached };
    let rival = ui.state.view_settings.options().against.zip(ui.state.comparison().cloned());
    let chart = Bounds {
        trace: trace.clone(),
        cursor,
        reached,
        pinned,
        pinned_name,
        rival,
        theme: ui.state.appearance.theme(),
    };
    html! { <Canvas id="bounds" subject={Subject::Bounds(chart)} dispatcher={ui.dispatcher.clone()} /> }
}
