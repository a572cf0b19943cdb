//! A table that builds only the rows near the visible ones, once it has many.

use web_sys::Element;
use yew::prelude::*;

const WINDOW: usize = 60;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub name: &'static str,
    pub head: Html,
    pub count: usize,
    /// Tables up to this long are built whole, so that they can be searched and copied.
    pub whole_up_to: usize,
    pub row: Callback<usize, Html>,
    /// In CSS pixels. The style sheet must give every row this height.
    pub row_height: usize,
    /// A row to keep in sight.
    pub followed: Option<usize>,
    /// The height that the table has, in CSS pixels. When it changes, the followed row is brought back.
    #[prop_or_default]
    pub room: Option<usize>,
    /// How many rows are in sight, if only those are to be built.
    #[prop_or_default]
    pub only_in_sight: Option<usize>,
}

#[component]
pub fn Rows(props: &Props) -> Html {
    let node = use_node_ref();
    let top = use_state_eq(|| 0);
    let height = props.row_height;
    let last_followed = use_mut_ref(|| None);
    // The followed row must exist before it can be scrolled to.
    let has_moved = last_followed.replace(props.followed) != props.followed;
    let middle = match props.followed {
        Some(row) if has_moved => row,
        _ => *top + WINDOW / 6,
    };
    let first = middle.saturating_sub(WINDOW / 2).min(props.count.saturating_sub(WINDOW));
    let built = match props.only_in_sight {
        Some(rows) if !has_moved => (*top).min(props.count)..(*top + rows).min(props.count),
        _ if props.count <= props.whole_up_to => 0..props.count,
        _ => first..(first + WINDOW).min(props.count),
    };

    let scroller = node.clone();
    let set_top = top.setter();
    use_effect_with((props.followed, height, props.room), move |(followed, ..)| {
        if let Some((scroller, row)) = scroller.cast::<Element>().zip(*followed) {
            let head = scroller.query_selector("thead").ok().flatten().map_or(0, |head| head.client_height());
            let above = (row * height) as i32;
            let below = ((row + 1) * height) as i32 + head - scroller.client_height();
            scroller.set_scroll_top(scroller.scroll_top().min(above).max(below));
            set_top.set(scroller.scroll_top() as usize / height);
        }
    });
    let onscroll =
        move |event: Event| top.set(event.target_unchecked_into::<Element>().scroll_top().max(0) as usize / height);
    let padding =
        format!("--row:{height}px;padding:{}px 0 {}px", built.start * height, (props.count - built.end) * height);
    html! {
        <div
            ref={node}
            class="rows"
            role="group"
            aria-label={format!("{}, scrollable", props.name)}
            tabindex={(props.count > 0).then_some("0")}
            {onscroll}
        >
            <div style={padding}>
                <table aria-label={props.name} aria-rowcount={(props.count + 1).to_string()}>
                    <thead><tr aria-rowindex="1">{ props.head.clone() }</tr></thead>
                    <tbody translate="no">{ for built.map(|at| props.row.emit(at)) }</tbody>
                </table>
            </div>
        </div>
    }
}
