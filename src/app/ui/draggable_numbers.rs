//! A typeset formula whose numbers can be dragged, nudged with the arrow keys, or typed.
//!
//! Assistive technology treats `<math>` as a whole, so the controls are handles laid over its numbers.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::context::value_of;
use super::mathml;
use super::number_drag::NumberDrag;
use crate::app::browser;
use crate::formula::typeset::{self, Math};
use crate::text;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub id: AttrValue,
    /// Each number is called this, and then its position.
    pub name: AttrValue,
    /// The index of a number that is called the total instead.
    pub total: Option<usize>,
    pub row: Rc<Vec<Math>>,
    /// Whether some number of the problem is in the middle of a change, here or elsewhere.
    pub is_changing: bool,
    pub onchange: Callback<(usize, f64)>,
    pub ondrag: Callback<(usize, f64)>,
    pub onfinish: Callback<()>,
}

#[derive(Default)]
pub struct Typeset {
    host: NodeRef,
    input: NodeRef,
    drag: Option<(Number, NumberDrag)>,
    typing: Option<Typing>,
    /// The last number nudged and its new value, until the page shows it.
    nudged: Option<(usize, f64)>,
    /// The formula that the handles were last laid over.
    covered: Rc<Vec<Math>>,
    resizes: Option<browser::SizeWatch>,
}

struct Number {
    index: usize,
    value: f64,
    element: Element,
}

struct Typing {
    index: usize,
    text: String,
    /// Where the box goes, from the formula's top left corner.
    place: [f64; 2],
    /// Until it has been focused: whether to select its text.
    selects: Option<bool>,
    fault: Option<String>,
}

pub enum Message {
    Press(PointerEvent),
    Release(PointerEvent),
    Cancel,
    Key(KeyboardEvent),
    Typed(String),
    Leave,
}

/// One unit in the second significant digit.
fn stepped(value: f64, steps: f64) -> f64 {
    let unit = if value == 0.0 { 0.01 } else { libm::exp10((libm::log10(value.abs()) + 1e-9).floor() - 1.0) };
    let moved = value + steps * unit;
    if moved.abs() < 1e-6 * unit { 0.0 } else { text::rounded(moved.clamp(-1e300, 1e300), 13) }
}

fn number_at(event: &Event) -> Option<Number> {
    let element = event.target()?.dyn_into::<Element>().ok()?;
    let attribute = |name| element.get_attribute(name);
    Some(Number {
        index: attribute("data-index")?.parse().ok()?,
        value: attribute("aria-valuenow")?.parse().ok()?,
        element,
    })
}

fn place_handles(host: &Element) {
    let all = |selector| {
        let found = host.query_selector_all(selector).into_iter();
        found
            .flat_map(|list| (0..list.length()).filter_map(move |at| list.get(at)))
            .map(JsCast::unchecked_into::<Element>)
    };
    let origin = host.get_bounding_client_rect();
    // All measuring comes before any moving, so that the browser lays the page out once.
    let places: Vec<_> = all(".live").map(|number| number.get_bounding_client_rect()).collect();
    for (handle, place) in all("[role=spinbutton]").zip(places) {
        let left = place.x() + place.width() / 2.0 - origin.x();
        let top = place.y() + place.height() / 2.0 - origin.y();
        let _ = handle.set_attribute("style", &format!("left:{left}px;top:{top}px;width:{}px", place.width()));
    }
}

fn is_for_a_number(key: &str) -> bool {
    let plain = text::plainly(key);
    ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Enter"].contains(&key)
        || plain.len() == 1 && "0123456789.-".contains(&plain)
}

impl Component for Typeset {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    /// The handlers are new every time, but they are not part of the markup.
    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        self.nudged = None;
        let new = context.props();
        (&new.row, &new.name, &new.id) != (&old.row, &old.name, &old.id) || old.is_changing && !new.is_changing
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        match message {
            Message::Press(event) if event.button() != 0 || !event.is_primary() => return false,
            Message::Press(event) => {
                // One that never ended lets go first.
                self.drag = None;
                self.drag = number_at(&event).map(|number @ Number { index, value, .. }| {
                    let ondrag = props.ondrag.clone();
                    let onstep = move |steps| ondrag.emit((index, stepped(value, steps)));
                    (number, NumberDrag::start(&event, onstep, context.link().callback(|()| Message::Cancel)))
                });
                // The handle moves as its number changes length; the host stays.
                if self.drag.is_some()
                    && let Some(host) = self.host.cast::<Element>()
                {
                    self.resizes = None;
                    self.covered = Rc::default();
                    let _ = host.set_pointer_capture(event.pointer_id());
                }
            }
            Message::Release(event) => match self.drag.take_if(|(_, drag)| drag.follows(&event)) {
                Some((_, drag)) if drag.has_moved() => props.onfinish.emit(()),
                Some((number, _)) => self.start_typing(&number, None),
                None => {}
            },
            Message::Cancel => {
                if self.drag.take().is_some() {
                    props.onfinish.emit(());
                }
            }
            Message::Key(event) => {
                let was_typing = self.typing.is_some();
                self.key(props, &event);
                return was_typing || self.typing.is_some();
            }
            Message::Typed(text) => {
                if let Some(typing) = &mut self.typing {
                    typing.text = text;
                    typing.fault = None;
                }
            }
            Message::Leave => {
                self.commit(props);
                self.typing = None;
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let link = context.link();
        let handle = |(index, value): (usize, f64)| {
            html! {
                <span
                    key={index}
                    role="spinbutton"
                    tabindex="0"
                    data-index={index.to_string()}
                    aria-label={if props.total == Some(index) { "Total".into() } else { format!("{} {}", props.name, index + 1) }}
                    aria-valuenow={text::exact(value)}
                />
            }
        };
        // A finger's capture passes from the handle to the host, and that is no loss.
        let host = self.host.clone();
        let onlostpointercapture = link.batch_callback(move |event: PointerEvent| {
            (event.target_dyn_into() == host.get()).then_some(Message::Cancel)
        });
        let is_typing = self.typing.is_some();
        let onkeydown = link.batch_callback(move |event: KeyboardEvent| {
            let is_ours =
                if is_typing { ["Enter", "Escape"].contains(&&*event.key()) } else { is_for_a_number(&event.key()) };
            (is_ours && !event.ctrl_key() && !event.meta_key() && !event.alt_key()).then(|| {
                event.prevent_default();
                Message::Key(event)
            })
        });
        html! {
            <div
                ref={&self.host}
                id={&props.id}
                class="typeset"
                {onkeydown}
                onpointerdown={link.callback(Message::Press)}
                onpointerup={link.callback(Message::Release)}
                onpointercancel={link.callback(|_| Message::Cancel)}
                {onlostpointercapture}
            >
                { mathml::live(&props.row) }
                <div>{ for typeset::numbers(&props.row).into_iter().map(handle) }</div>
                if let Some(Typing { text, place: [left, top], fault, .. }) = &self.typing {
                    <input
                        ref={&self.input}
                        type="text"
                        aria-label="New value"
                        value={text.clone()}
                        aria-invalid={fault.is_some().to_string()}
                        style={format!("left:{left}px;top:{top}px")}
                        oninput={link.callback(|event: InputEvent| Message::Typed(value_of(&event)))}
                        onblur={link.callback(|_| Message::Leave)}
                    />
                    if let Some(fault) = fault { <p class="fault" role="alert">{ fault }</p> }
                }
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let Some(host) = self.host.cast::<Element>() else { return };
        // In a drag, here or of a dip, the pointer is captured and the handles can wait.
        let is_changed_elsewhere = context.props().is_changing && host.matches(":focus-within") == Ok(false);
        if self.drag.is_none() && !is_changed_elsewhere && self.covered != context.props().row {
            self.covered = context.props().row.clone();
            // A new watch reports once the browser has laid the page out, so measuring then costs no further layout.
            self.resizes = browser::SizeWatch::new(&host.clone(), move || place_handles(&host));
        }
        let Some(input) = self.input.cast::<HtmlInputElement>() else { return };
        if let Some(selects) = self.typing.as_mut().and_then(|typing| typing.selects.take()) {
            let _ = input.focus();
            if selects {
                input.select();
            }
        }
    }
}

impl Typeset {
    fn start_typing(&mut self, number: &Number, first_key: Option<String>) {
        let Some(host) = self.host.cast::<Element>().map(|host| host.get_bounding_client_rect()) else { return };
        let own = number.element.get_bounding_client_rect();
        let left = (own.left() - host.left() - 8.0).min(host.width() - 84.0).max(0.0);
        let place = [left, own.top() + own.height() / 2.0 - host.top()];
        let selects = Some(first_key.is_none());
        let text = first_key.unwrap_or_else(|| text::exact(number.value));
        self.typing = Some(Typing { index: number.index, text, place, selects, fault: None });
    }

    /// Returns whether the text was a number.
    fn commit(&mut self, props: &Props) -> bool {
        let Some(typing) = &mut self.typing else { return false };
        let read = text::read_number(&typing.text, "The new value");
        typing.fault = read.map(|value| props.onchange.emit((typing.index, value))).err();
        props.onfinish.emit(());
        typing.fault.is_none()
    }

    fn key(&mut self, props: &Props, event: &KeyboardEvent) {
        let key = event.key();
        if let Some(index) = self.typing.as_ref().map(|typing| typing.index) {
            if key == "Escape" || self.commit(props) {
                self.typing = None;
                browser::focus_soon(format!("#{} [data-index='{index}']", props.id));
            }
            return;
        }
        let Some(mut number) = number_at(event) else { return };
        number.value = self.nudged.filter(|(index, _)| *index == number.index).map_or(number.value, |(_, value)| value);
        let direction = match key.as_str() {
            "ArrowUp" | "ArrowRight" => 1.0,
            "ArrowDown" | "ArrowLeft" => -1.0,
            "Enter" => return self.start_typing(&number, None),
            _ => return self.start_typing(&number, Some(key)),
        };
        let nudged =
            (number.index, stepped(number.value, if event.shift_key() { 10.0 * direction } else { direction }));
        self.nudged = Some(nudged);
        props.onchange.emit(nudged);
    }
}
