//! Fills the sheet for the printer. A browser prints as soon as `beforeprint` returns, and yew renders some time later,
//! so the sheet is built here directly.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::{document, window};
use web_sys::{Element, HtmlCanvasElement};
use yew::virtual_dom::VNode;

use super::browser;
use super::canvas_painting::Painting;
use crate::plot;
use crate::state::State;

const PRINT: &str = "print";

thread_local! {
    static WANTS_SOLUTIONS: Cell<bool> = const { Cell::new(false) };
}

/// `has_solutions` is for a practice problem. The browser's own Print gives none away.
pub fn print(has_solutions: bool) {
    WANTS_SOLUTIONS.set(has_solutions);
    let _ = window().print();
}

/// Whether the page is laid out for paper just now.
pub fn is_printing() -> bool {
    browser::media(PRINT).is_some_and(|media| media.matches())
}

/// The markup for a state, with or without solutions.
type Sheet = fn(&State, bool) -> VNode;

pub struct Printer {
    state: Rc<RefCell<Rc<State>>>,
    _listeners: Vec<EventListener>,
}

impl Printer {
    pub fn new(state: &Rc<State>, sheet: Sheet) -> Self {
        let state = Rc::new(RefCell::new(state.clone()));
        let before_print = state.clone();
        let on_paper = state.clone();
        let mut listeners = vec![
            EventListener::new(&window(), "beforeprint", move |_| fill(&before_print.borrow(), sheet)),
            EventListener::new(&window(), "afterprint", |_| WANTS_SOLUTIONS.set(false)),
        ];
        // Some browsers send no `beforeprint`.
        listeners.extend(browser::media(PRINT).map(|media| {
            EventListener::new(&media, "change", move |_| {
                if is_printing() {
                    fill(&on_paper.borrow(), sheet);
                }
            })
        }));
        Self { state, _listeners: listeners }
    }

    pub fn follow(&self, state: &Rc<State>) {
        self.state.replace(state.clone());
    }
}

fn fill(state: &State, sheet: Sheet) {
    let Some(paper) = browser::element::<Element>("#paper") else { return };
    paper.set_text_content(None);
    append(&paper, &sheet(state, WANTS_SOLUTIONS.get()));
    if let Some((canvas, request)) = browser::element::<HtmlCanvasElement>("#paper canvas").zip(state.still_request()) {
        Painting::for_print(&plot::export(&request, false)).show_on(&canvas);
    }
}

/// For markup with no components and no listeners.
fn append(parent: &Element, node: &VNode) -> Option<()> {
    match node {
        VNode::VText(text) => drop(parent.append_with_str_1(&text.text)),
        VNode::VList(list) => {
            for child in list.iter() {
                append(parent, child);
            }
        }
        VNode::VTag(tag) => {
            let namespace = match tag.tag() {
                "svg" => Some("http://www.w3.org/2000/svg".into()),
                "math" => Some("http://www.w3.org/1998/Math/MathML".into()),
                _ => parent.namespace_uri(),
            };
            let element = document().create_element_ns(namespace.as_deref(), tag.tag()).ok()?;
            for (name, value) in tag.attributes.iter() {
                element.set_attribute(name, value).ok()?;
            }
            parent.append_child(&element).ok()?;
            append(&element, tag.children()?);
        }
        _ => {}
    }
    Some(())
}
