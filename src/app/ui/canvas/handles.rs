//! The handles that lie over a picture, and what a pointer or a key does with one.

use std::rc::Rc;

use gloo::render::{AnimationFrame, request_animation_frame};
use web_sys::HtmlElement;
use yew::prelude::*;

use super::{Canvas, Message, Props};
use crate::app::browser;
use crate::app::ui::held_height::HeldHeight;
use crate::plot::drawing::{Handle, Held, Pixel, Reshape};
use crate::plot::geometry::axis_ticks::Range;
use crate::plot::geometry::polygon::{distance_to_segment, length, mix};
use crate::problem::plans;
use crate::state::State;

/// How near a mouse must come to a line that can be dragged.
const LINE_REACH: f64 = 8.0;
/// An arrow key moves a handle by this share of the picture, or with Shift five times as far.
const NUDGE: f64 = 0.025;
/// A press that moves less than this only chooses the handle.
const SLOP: f64 = 3.0;
/// Each frame, a released range of values goes this share of the way to where it belongs.
const EASING: f64 = 0.25;

struct Drag {
    pointer: i32,
    /// From the pointer to the handle, so that taking hold moves nothing.
    offset: Pixel,
    /// Until the pointer has left it.
    pressed: Option<Pixel>,
    moved_to: Rc<dyn Fn(Pixel) -> Reshape>,
}

#[derive(Default)]
pub struct Shaping {
    drag: Option<Drag>,
    /// The range of values, while it is held still or is easing back.
    pub frame: Option<Range>,
    easing: Option<AnimationFrame>,
    held_heights: Vec<HeldHeight>,
}

fn plan_of(handle: &Handle) -> Option<usize> {
    match handle.held {
        Held::Dip(plan) | Held::Depth(plan) => Some(plan),
        Held::Boundary | Held::Split => None,
    }
}

impl Canvas {
    pub(super) fn handles(&self) -> &[Handle] {
        self.shown().map_or(&[], |drawing| &drawing.handles)
    }

    pub(super) fn view_handles(&self, context: &Context<Self>) -> Html {
        let link = context.link();
        let selected = context.props().request().map(|request| request.options.selected_dip);
        let last_plan = self.handles().iter().filter_map(plan_of).max();
        let handle = |(at, handle): (usize, &Handle)| {
            let [left, top] = handle.at.map(|part| part * self.magnification());
            let kind = match handle.held {
                Held::Dip(_) => "dip",
                Held::Depth(_) => "depth",
                Held::Boundary => "boundary",
                Held::Split => "split",
            };
            let is_selected = plan_of(handle).is_some() && plan_of(handle) == selected.min(last_plan);
            let onkeydown = link.batch_callback(move |event: KeyboardEvent| {
                let key = event.key();
                let is_ours = key.starts_with("Arrow") || key == "Delete" || key == "Backspace";
                (is_ours && !event.alt_key() && !event.ctrl_key() && !event.meta_key()).then(|| {
                    event.prevent_default();
                    Message::Key(at, event)
                })
            });
            html! {
                <div
                    class={classes!("handle", kind, is_selected.then_some("selected"))}
                    role="slider"
                    tabindex="0"
                    translate="no"
                    aria-label={handle.name.clone()}
                    aria-valuenow={handle.value.0.to_string()}
                    aria-valuetext={handle.value.1.clone()}
                    data-letter={plan_of(handle).map(|plan| plans::letter(plan).to_string())}
                    style={format!("left:{left}px;top:{top}px")}
                    onpointerdown={link.callback(Message::Grab)}
                    {onkeydown}
                    onkeyup={link.callback(|_| Message::LetGo)}
                    onblur={link.callback(|_| Message::LetGo)}
                />
            }
        };
        html! { <div>{ for self.handles().iter().enumerate().map(handle) }</div> }
    }

    /// Of handles that overlap, the nearest is taken.
    pub(super) fn grab_nearest(&mut self, props: &Props, event: &PointerEvent) {
        let at = self.place(event);
        let apart = |handle: &usize| length(self.handles()[*handle].at, at);
        if let Some(nearest) = (0..self.handles().len()).min_by(|p, q| apart(p).total_cmp(&apart(q))) {
            self.grab(props, event, nearest, self.handles()[nearest].at);
        }
    }

    /// Returns whether the press was on a line. A finger there may mean to scroll, and must use the handle.
    pub(super) fn grab_line(&mut self, props: &Props, event: &PointerEvent) -> bool {
        let at = self.place(event);
        let is_near = |handle: &Handle| handle.line.is_some_and(|line| distance_to_segment(at, line) < LINE_REACH);
        let found = if event.pointer_type() == "touch" { None } else { self.handles().iter().position(is_near) };
        if let Some(handle) = found {
            self.grab(props, event, handle, at);
        }
        found.is_some()
    }

    fn grab(&mut self, props: &Props, event: &PointerEvent, handle: usize, from: Pixel) {
        let Some(canvas) = self.node.cast::<HtmlElement>().filter(|_| event.button() == 0) else { return };
        // Handles come and go as the picture changes, and the canvas stays.
        let _ = canvas.set_pointer_capture(event.pointer_id());
        let at = self.place(event);
        let handle = self.handles()[handle].clone();
        self.take_hold(props, &handle);
        self.shaping.drag = Some(Drag {
            pointer: event.pointer_id(),
            offset: [from[0] - at[0], from[1] - at[1]],
            pressed: Some(at),
            moved_to: handle.moved_to,
        });
    }

    fn take_hold(&mut self, props: &Props, handle: &Handle) {
        let plan = plan_of(handle);
        self.tooltip = None;
        self.shaping.easing = None;
        self.shaping.frame = self.shaping.frame.or(self.shown().and_then(|drawing| drawing.frame));
        if self.shaping.held_heights.is_empty() {
            self.shaping
                .held_heights
                .extend([".statement > .clauses", ".caption"].into_iter().filter_map(HeldHeight::of));
        }
        props.dispatcher.change(move |state| state.view_settings.take_hold(plan));
    }

    /// Returns whether the event belongs to a drag of a handle.
    pub(super) fn drag_handle(&mut self, context: &Context<Self>, event: &PointerEvent) -> bool {
        let at = self.place(event);
        let Some(drag) = &mut self.shaping.drag else { return false };
        match event.type_().as_str() {
            _ if drag.pointer != event.pointer_id() => {}
            "pointermove" if event.buttons() & 1 == 1 => {
                drag.pressed.take_if(|pressed| length(*pressed, at) > SLOP);
                if drag.pressed.is_none() {
                    let reshape = (drag.moved_to)([at[0] + drag.offset[0], at[1] + drag.offset[1]]);
                    context.props().dispatcher.drag(move |state| state.reshape(reshape));
                }
            }
            "pointerleave" => {}
            _ => {
                self.shaping.drag = None;
                self.let_go(context);
            }
        }
        true
    }

    pub(super) fn nudge(&mut self, props: &Props, handle: usize, event: &KeyboardEvent) {
        let Some((handle, size)) = self.handles().get(handle).cloned().zip(self.room.map(|room| room.size)) else {
            return;
        };
        let direction = match event.key().as_str() {
            "ArrowLeft" => [-1.0, 0.0],
            "ArrowRight" => [1.0, 0.0],
            "ArrowUp" => [0.0, -1.0],
            "ArrowDown" => [0.0, 1.0],
            _ => [0.0; 2],
        };
        if direction != [0.0; 2] {
            self.take_hold(props, &handle);
            let reach = NUDGE * size[0].midpoint(size[1]) * if event.shift_key() { 5.0 } else { 1.0 };
            let reshape = (handle.moved_to)([0, 1].map(|i| handle.at[i] + reach * direction[i]));
            props.dispatcher.change(move |state| state.reshape(reshape));
        } else if let Some(plan) = plan_of(&handle) {
            // Nothing is held, since the handle may be gone before the key comes up.
            props.dispatcher.change(move |state| {
                state.view_settings.select_dip(plan);
                state.remove_dip();
            });
        }
    }

    pub(super) fn let_go(&mut self, context: &Context<Self>) {
        if self.shaping.drag.is_none() {
            self.shaping.held_heights.clear();
            context.props().dispatcher.change(State::finish_edit);
            self.ease_frame(context);
        }
    }

    pub(super) fn ease_frame(&mut self, context: &Context<Self>) {
        let Some(held) = self.shaping.frame else { return };
        let is_calm = browser::media(browser::CALM).is_some_and(|media| media.matches());
        let own = self.shown().and_then(|drawing| drawing.frame).unwrap_or(held);
        let is_far = !is_calm && length(own, held) > 0.004 * (own[1] - own[0]);
        self.shaping.frame = is_far.then(|| mix(held, own, EASING));
        let link = context.link().clone();
        self.shaping.easing = is_far.then(|| request_animation_frame(move |_| link.send_message(Message::Ease)));
        self.outdate();
    }
}
