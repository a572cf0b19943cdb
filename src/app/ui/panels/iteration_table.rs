//! The table of iterations. A row too wide for its panel folds onto more lines, so that no digit is cut off.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use gloo::utils::document_element;
use web_sys::Element;
use yew::prelude::*;

use super::virtual_table::Rows;
use crate::app::browser::{SizeWatch, type_scale};
use crate::app::dispatch::Dispatcher;
use crate::method::{Origin, Trace};
use crate::plot::drawing::text_width;
use crate::plot::request::Playhead;
use crate::point;
use crate::saved::table_export::Cells;
use crate::text;

/// In CSS pixels at the usual size of type, largest first. Rows fold only if the smallest does not fit.
const TYPE_SIZES: [f64; 3] = [14.0, 13.0, 12.0];
const FOLDED_TYPE: f64 = 13.0;
const CELL_PADDING: f64 = 6.0;
const SCROLLBAR: f64 = 10.0;
const LINE_HEIGHT: usize = 20;
/// Columns are measured on this many rows at each end.
const MEASURED_ROWS: usize = 20;
/// The rows out of sight are built once a changing number has rested for this long.
const REST_MS: u32 = 400;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub trace: Rc<Trace>,
    pub playhead: Playhead,
    pub lit: Option<usize>,
    /// Whether a number of the problem is being dragged or nudged.
    pub is_changing: bool,
    pub dispatcher: Dispatcher,
}

pub fn headings(trace: &Trace) -> Vec<Html> {
    let names = trace
        .problem
        .simplex
        .subscripts()
        .into_iter()
        .map(|i| format!("𝑥{}", i.map_or_else(String::new, text::subscript)))
        .chain(["𝑓".to_owned()]);
    names
        .map(|name| html! { <var translate="no">{ name }</var> })
        .chain([trace.bound_name().into(), "best".into()])
        .collect()
}

/// The bound is that after the row's cut, so it waits for the cut.
pub fn cells(trace: &Trace, number: usize, playhead: Playhead) -> Vec<String> {
    let bound = if number <= playhead.completed() { trace.lower_bound(number) } else { None };
    let cells = Cells::new(&trace.problem).row(&trace.iterations[number - 1], bound);
    cells.iter().map(|cell| text::with_minus_signs(cell)).collect()
}

#[derive(Clone, Copy)]
struct Layout {
    /// The number of coordinates.
    n: usize,
    type_size: f64,
    /// The cells on a line, if rows fold. The coordinates then come first, and the values end the last line.
    per_line: Option<usize>,
}

impl Layout {
    fn fitting(trace: &Trace, playhead: Playhead, width: f64) -> Self {
        let n = trace.problem.simplex.ranges().len();
        let count = playhead.evaluated();
        let measured = (1..=count).filter(|number| *number <= MEASURED_ROWS || number + MEASURED_ROWS > count);
        let rows: Vec<_> = measured.map(|number| cells(trace, number, playhead)).collect();
        let ems = |column: usize| {
            point::largest(rows.iter().map(|row| text_width(&row[column], 1.0))).max(if column == n + 1 {
                4.3
            } else {
                3.7
            })
        };
        let columns: Vec<_> = (0..n + 3).map(ems).collect();
        let room = |size: f64| width - SCROLLBAR - size * text_width(&count.max(100).to_string(), 1.0) - CELL_PADDING;
        let fits = |size: &f64| columns.iter().map(|ems| size * ems + CELL_PADDING).sum::<f64>() <= room(*size);
        if let Some(type_size) = TYPE_SIZES.into_iter().find(fits) {
            return Self { n, type_size, per_line: None };
        }
        let per_line = room(FOLDED_TYPE) / (FOLDED_TYPE * point::largest(columns) + CELL_PADDING);
        Self { n, type_size: FOLDED_TYPE, per_line: Some((per_line as usize).clamp(1, n.max(3))) }
    }

    fn row_height(&self) -> usize {
        2 + LINE_HEIGHT * self.per_line.map_or(1, |per_line| (self.n + 3).div_ceil(per_line))
    }

    /// Where a folded cell goes. The iteration's number has the first column to itself.
    fn place(&self, cell: usize) -> Option<String> {
        let per_line = self.per_line?;
        let cells = self.n + 3;
        let slot = if cell < self.n { cell } else { cell + cells.next_multiple_of(per_line) - cells };
        Some(format!("grid-area:{}/{}", slot / per_line + 1, slot % per_line + 2))
    }
}

/// An element's width and height, and the scale of the page's type.
#[hook]
fn use_size(node: NodeRef) -> Option<([i32; 2], f64)> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    use_effect_with((), move |()| {
        let watch = node.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = move || {
                let size = [measured.client_width(), measured.client_height()];
                setter.set((size[0] > 0).then(|| (size, type_scale(&document_element()))))
            };
            measure();
            SizeWatch::new(&element, measure)
        });
        move || drop(watch)
    });
    *size
}

/// Whether `run` has been the same for a moment.
#[hook]
fn use_rest(run: u64) -> bool {
    let rested = use_state_eq(|| run);
    let setter = rested.setter();
    use_effect_with(run, move |&run| {
        let timer = Timeout::new(REST_MS, move || setter.set(run));
        move || drop(timer)
    });
    *rested == run
}

#[component]
pub fn Table(Props { trace, playhead, lit, is_changing, dispatcher }: &Props) -> Html {
    let n = trace.n();
    let count = playhead.evaluated();
    let playhead = *playhead;
    let lit = *lit;
    let node = use_node_ref();
    let (size, scale) = use_size(node.clone()).unzip();
    let scale = scale.unwrap_or(1.0);
    let layout = Layout::fitting(trace, playhead, size.map_or(f64::INFINITY, |[width, _]| f64::from(width) / scale));
    let heading = |(at, name): (usize, Html)| html! { <th scope="col" style={layout.place(at)}>{ name }</th> };
    let head = html! {
        <>
            <th scope="col" aria-label="Iteration">{ "#" }</th>
            { for headings(trace).into_iter().enumerate().map(heading) }
        </>
    };
    let row = {
        let trace = trace.clone();
        let dispatcher = dispatcher.clone();
        move |at: usize| {
            let iteration = &trace.iterations[at];
            let cut = n + at;
            let dispatcher = dispatcher.clone();
            let class = classes!(
                iteration.best.is_some_and(|best| best.cut == cut).then_some("record"),
                (lit == Some(cut)).then_some("lit"),
                (iteration.origin == Origin::Chosen).then_some("chosen")
            );
            let cell = |(at, cell): (usize, String)| html! { <td style={layout.place(at)}>{ cell }</td> };
            let light = move |_| dispatcher.change(move |state| state.view_settings.light_cut(Some(cut)));
            html! {
                <tr key={at} {class} aria-rowindex={(at + 2).to_string()} onpointerover={light}>
                    <td>{ at + 1 }</td>
                    { for cells(&trace, at + 1, playhead).into_iter().enumerate().map(cell) }
                </tr>
            }
        }
    };

    // A row lit from the picture is scrolled to. One lit from the table must stay under the pointer.
    let is_pointed_at = use_mut_ref(|| false);
    let kept = use_mut_ref(|| None);
    if !*is_pointed_at.borrow() {
        *kept.borrow_mut() = lit.and_then(|cut| cut.checked_sub(n)).filter(|at| *at < count);
    }
    let followed = kept.borrow().or(count.checked_sub(1));
    let entered = is_pointed_at.clone();
    let dispatcher = dispatcher.clone();
    let onpointerleave = move |event: PointerEvent| {
        is_pointed_at.replace(false);
        if event.pointer_type() != "touch" {
            dispatcher.change(|state| state.view_settings.light_cut(None));
        }
    };
    let row_height = (scale * layout.row_height() as f64).ceil() as usize;
    let is_unsettled = !use_rest(trace.id) && *is_changing;
    let room = size.map(|[_, height]| height as usize);
    let only_in_sight = if is_unsettled { room.map(|room| room / row_height + 1) } else { None };
    let per_line = layout.per_line.unwrap_or(1);
    let digits = count.max(10).to_string().len();
    let style = format!(
        "font-size:{}px;--row:{row_height}px;--per-line:{per_line};--digits:{digits}",
        scale * layout.type_size
    );
    html! {
        <div
            ref={node}
            class={classes!("table", layout.per_line.map(|_| "folded"))}
            {style}
            onpointerover={move |_| *entered.borrow_mut() = true}
            {onpointerleave}
        >
            <Rows name="Iterations" {head} {count} whole_up_to=120 {row} {row_height} {followed} {room} {only_in_sight} />
        </div>
    }
}
