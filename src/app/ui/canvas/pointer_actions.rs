//! What a pointer does to the drawing under it.

use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::gestures::Gesture;
use super::tooltip::Tooltip;
use super::{Canvas, Props};
use crate::plot::drawing::{Grip, Pixel};
use crate::plot::geometry::polygon::length;
use crate::plot::request::Layer;
use crate::problem::plans::Plans;

/// How near the pointer must come to something that can be dragged.
const HANDLE_REACH: f64 = 22.0;
const DEGREES_A_PIXEL: f64 = 0.4;

impl Canvas {
    pub(super) fn wheel(&mut self, props: &Props, event: &WheelEvent) {
        let pixels = event.delta_y() * if event.delta_mode() == 0 { 1.0 } else { 30.0 };
        let factor = (-pixels.clamp(-200.0, 200.0) * if event.ctrl_key() { 0.01 } else { 0.002 }).exp();
        self.pressed = self.place(event);
        self.respond(props, Gesture::Pinch { factor, about: self.pressed, by: [0.0; 2] }, false);
    }

    pub(super) fn place(&self, event: &MouseEvent) -> Pixel {
        let Some(bounds) = self.node.cast::<HtmlCanvasElement>().map(|canvas| canvas.get_bounding_client_rect()) else {
            return [0.0; 2];
        };
        [f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top()]
            .map(|part| part / self.magnification())
    }

    pub(super) fn pointer(&mut self, props: &Props, event: &PointerEvent) {
        let id = event.pointer_id();
        let at = self.place(event);
        let is_finger = event.pointer_type() == "touch";
        let gesture = match event.type_().as_str() {
            "pointerdown" if self.grab_line(props, event) => return,
            "pointerdown" if event.button() == 0 => {
                if let Some(canvas) = self.node.cast::<HtmlCanvasElement>() {
                    let _ = canvas.set_pointer_capture(id);
                }
                self.pressed = at;
                let mut handles = self.shown().into_iter().flat_map(|drawing| &drawing.section_ends);
                self.held_end = handles.position(|handle| length(*handle, at) < HANDLE_REACH);
                let grips =
                    self.shown().into_iter().flat_map(|drawing| &drawing.grips).map(|(grip, _)| length(*grip, at));
                // Of two in one place, the one on top.
                let nearest = grips.enumerate().reduce(|best, next| if next.1 <= best.1 { next } else { best });
                self.held_grip = nearest.filter(|(_, distance)| *distance < HANDLE_REACH).map(|(grip, _)| grip);
                self.gestures.press(id, at, is_finger && self.held_end.or(self.held_grip).is_none());
                return self.holds_touch.set(!self.gestures.may_scroll());
            }
            "pointermove" => {
                // A menu or another window can swallow the release.
                if event.buttons() & 1 == 0 {
                    self.gestures.cancel(id);
                }
                self.gestures.shift(id, at)
            }
            "pointerup" => self.gestures.release(id),
            // A finger leaves as soon as it lifts, and what it tapped should stay.
            "pointerleave" if !is_finger => Some(Gesture::Hover([f64::NAN; 2])),
            _ => return self.gestures.cancel(id),
        };
        if let Some(gesture) = gesture {
            self.respond(props, gesture, event.shift_key());
        }
    }

    fn respond(&mut self, props: &Props, gesture: Gesture, pans: bool) {
        let Some(drawing) = self.shown() else { return };
        let dispatcher = &props.dispatcher;
        let Some(request) = props.request() else {
            if let (Gesture::Tap(at) | Gesture::Drag { to: at, .. }, Some(find)) = (gesture, &drawing.iteration_at)
                && let Some(iteration) = find(at)
            {
                dispatcher.change(move |state| state.go_to(iteration));
            }
            return;
        };
        if let (Gesture::Drag { to, .. }, Some((_, grip))) =
            (&gesture, self.held_grip.and_then(|grip| drawing.grips.get(grip)))
        {
            match (grip, drawing.locate(*to)) {
                (Grip::Knobs(knobs_at), _) => {
                    let knobs = knobs_at(*to);
                    dispatcher.change(move |state| state.view_settings.set_knobs(knobs));
                }
                (Grip::Start, Some(x)) => dispatcher.change(move |state| state.start_descent_at(&x)),
                (Grip::Start, None) => {}
            }
            return;
        }
        // A figure has no camera.
        if drawing.panes.is_empty() && request.options.figure.is_some() {
            return;
        }
        // The camera moves in sizes of the pane that was pressed, and an inset counts as the pane under it.
        let pane = drawing.panes.iter().find(|pane| pane.rect.holds(self.pressed));
        let share = |by: Pixel| pane.map_or([0.0; 2], |pane| [by[0] / pane.rect.width(), by[1] / pane.rect.height()]);
        match (gesture, self.held_end.zip(drawing.drag_section_end.as_ref())) {
            (Gesture::Tap(at), _) if props.picks => {
                let x = drawing.locate_nearest(at);
                self.tooltip = None;
                dispatcher.change(move |state| state.pick_or_explain(x));
            }
            (Gesture::Tap(at), _) if request.options.split.is_some() => {
                if let Some(x) = drawing.locate(at) {
                    dispatcher.change(move |state| state.split_at(&x));
                }
            }
            (Gesture::Hover(_), _)
                if request.options.split.is_some() && !request.options.layers.shows(Layer::Minorant) => {}
            (Gesture::Hover(at) | Gesture::Tap(at), _) => {
                self.tooltip = Tooltip::at(at, drawing, request);
                let cut = self.tooltip.and_then(|tooltip| tooltip.cut);
                if Plans::of(request.problem()).is_some() {
                    let x = self.tooltip.map(|tooltip| tooltip.x);
                    dispatcher.change(move |state| state.view_settings.point_at(x));
                }
                if cut != request.lit_cut {
                    dispatcher.change(move |state| state.view_settings.light_cut(cut));
                }
            }
            (Gesture::Drag { to, .. }, Some((end, weights_at))) => {
                if let Some(weights) = weights_at(to) {
                    dispatcher.change(move |state| state.view_settings.move_section_end(end, weights));
                }
            }
            (Gesture::Drag { by, .. }, _) if pane.is_some_and(|pane| pane.orbits) && !pans => {
                dispatcher.change(move |state| state.orbit(by.map(|part| part * DEGREES_A_PIXEL)));
            }
            (Gesture::Drag { by, .. }, _) => {
                let by = share(by);
                dispatcher.change(move |state| state.view_settings.pan(by));
            }
            (Gesture::Pinch { factor, about, by }, _) => {
                let by = share(by);
                let about = pane.map_or([0.0; 2], |pane| pane.rect.share(about).map(|part| part - 0.5));
                dispatcher.change(move |state| {
                    state.view_settings.pan(by);
                    state.view_settings.zoom(factor, about);
                });
            }
        }
    }
}
