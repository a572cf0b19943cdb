//! A box of text that says so when there is more of it below.

use gloo::timers::callback::Timeout;
use web_sys::Element;
use yew::prelude::*;

use crate::app::browser::SizeWatch;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub children: Html,
}

#[component]
pub fn Scroller(props: &Props) -> Html {
    let node = use_node_ref();
    let has_more = use_state_eq(|| false);
    let measure = {
        let node = node.clone();
        let has_more = has_more.setter();
        Callback::from(move |()| {
            let hidden = |element: Element| element.scroll_height() - element.client_height() - element.scroll_top();
            has_more.set(node.cast().is_some_and(|element| hidden(element) > 4));
        })
    };
    let watched = node.clone();
    let on_resize = measure.clone();
    use_effect_with((), move |()| {
        let outer = watched.cast::<Element>();
        let inner = outer.as_ref().and_then(Element::first_element_child);
        let watch = |element: Element| {
            let on_resize = on_resize.clone();
            SizeWatch::new(&element, move || on_resize.emit(()))
        };
        let watches = [outer, inner].map(|element| element.and_then(watch));
        move || drop(watches)
    });
    let scrolled = node.clone();
    let read_on = move |_| {
        if let Some(element) = scrolled.cast::<Element>() {
            element.set_scroll_top(element.scroll_top() + element.client_height() * 3 / 4);
        }
    };
    // An answer that has just been unfolded should be in sight.
    let unfolded = node.clone();
    let show_end = move |event: MouseEvent| {
        let summary = event.target_dyn_into::<Element>().and_then(|target| target.closest("summary").ok()?);
        if let Some(element) = summary.and(unfolded.cast::<Element>()) {
            Timeout::new(0, move || element.set_scroll_top(element.scroll_height())).forget();
        }
    };
    html! {
        <div class="scroller" onclick={show_end}>
            <div ref={node} class="scrolled" tabindex="0" role="group" aria-label="The page's text" onscroll={measure.reform(|_| ())}>
                <div>{ props.children.clone() }</div>
            </div>
            <button class="read-on" hidden={!*has_more} onclick={read_on}>{ "Read on ↓" }</button>
        </div>
    }
}
