//! A canvas that stays sharp at any size, and answers the pointer from the drawing that it shows.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::gestures::{Gesture, Gestures};
use super::probe::Probe;
use crate::app::browser;
use crate::app::dispatch::Dispatcher;
use crate::app::painting::{self, Room};
use crate::plot::drawing::{Drawing, Grip, Pixel};
use crate::plot::geometry::polygon::length;
use crate::plot::request::PlotRequest;
use crate::plot::views::charts;
use crate::plot::{self, Cache};

/// How near the pointer must come to an end of the cross-section.
const HANDLE_REACH: f64 = 22.0;
const DEGREES_A_PIXEL: f64 = 0.4;

#[derive(Clone, PartialEq)]
pub enum Subject {
    Picture(Box<PlotRequest>),
    Bounds(charts::Bounds),
    Race(charts::Race),
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub id: &'static str,
    pub subject: Subject,
    /// Whether a tap picks a point.
    #[prop_or_default]
    pub picks: bool,
    pub dispatcher: Dispatcher,
    #[prop_or_default]
    pub cache: Option<Rc<Cache>>,
}

impl Props {
    fn request(&self) -> Option<&PlotRequest> {
        if let Subject::Picture(request) = &self.subject { Some(request) } else { None }
    }
}

#[derive(Default)]
pub struct Canvas {
    node: NodeRef,
    drawing: Option<Drawing>,
    /// As last measured.
    room: Option<Room>,
    is_current: bool,
    gestures: Gestures,
    /// Where the drag in progress began, and the end of the cross-section that it holds, if any.
    pressed: Pixel,
    held_handle: Option<usize>,
    held_grip: Option<usize>,
    /// Whether the fingers that are down must not scroll the page.
    holds_touch: Rc<Cell<bool>>,
    probe: Option<Probe>,
    resizes: Option<browser::SizeWatch>,
    listeners: Vec<EventListener>,
    density_change: Option<(f64, EventListener)>,
}

pub enum Message {
    Resized,
    Pointer(PointerEvent),
    Wheel(WheelEvent),
}

impl Component for Canvas {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        self.is_current = false;
        let place =
            |props: &Props| props.request().map(|request| (request.trace.id, request.options, request.tightness));
        self.probe = self.probe.filter(|_| place(old) == place(context.props()));
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        match message {
            Message::Resized => self.measure(context),
            Message::Pointer(event) => self.pointer(props, &event),
            Message::Wheel(event) => {
                let pixels = event.delta_y() * if event.delta_mode() == 0 { 1.0 } else { 30.0 };
                let factor = (-pixels.clamp(-200.0, 200.0) * if event.ctrl_key() { 0.01 } else { 0.002 }).exp();
                self.pressed = self.place(&event);
                self.respond(props, Gesture::Pinch { factor, about: self.pressed, by: [0.0; 2] }, false);
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, pointer) = (context.props(), context.link().callback(Message::Pointer));
        let grabs = props.request().is_some_and(|PlotRequest { options, trace, .. }| {
            options.view_for(trace.n()).orbits() || options.camera.zoom > 1.0
        });
        let shown = self.drawing.as_ref().zip(props.request());
        let probe =
            self.probe.zip(shown).map(|(probe, (drawing, request))| probe.view(drawing, request, self.magnification()));
        html! {
            <div class={classes!("canvas", grabs.then_some("grabs"), props.picks.then_some("picks"))}>
                <canvas
                    ref={&self.node}
                    id={props.id}
                    role="img"
                    onpointerdown={&pointer}
                    onpointermove={&pointer}
                    onpointerup={&pointer}
                    onpointercancel={&pointer}
                    onpointerleave={&pointer}
                />
                // As an `Option`, its coming and going would make yew replace the canvas.
                { probe.unwrap_or_default() }
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if let Some(canvas) = self.node.cast::<HtmlCanvasElement>().filter(|_| is_first) {
            let link = context.link().clone();
            self.resizes = browser::SizeWatch::new(&canvas, move || link.send_message(Message::Resized));
            if context.props().request().is_some() {
                self.listen(&canvas, context);
            }
            self.measure(context);
        }
        if !self.is_current {
            self.draw(context.props());
        }
    }
}

impl Canvas {
    /// yew's own listeners are passive, so they could not keep the page from scrolling.
    fn listen(&mut self, canvas: &HtmlCanvasElement, context: &Context<Self>) {
        let (link, holds_touch, active) =
            (context.link().clone(), self.holds_touch.clone(), EventListenerOptions::enable_prevent_default());
        let wheel = EventListener::new_with_options(canvas, "wheel", active, move |event| {
            // In a page of notes, the wheel is for scrolling past the figure.
            let wheel: &WheelEvent = event.unchecked_ref();
            if wheel.ctrl_key() || browser::element::<web_sys::Element>("[data-mode=embed]").is_none() {
                event.prevent_default();
                link.send_message(Message::Wheel(wheel.clone()));
            }
        });
        let touch = EventListener::new_with_options(canvas, "touchmove", active, move |event| {
            if holds_touch.get() && event.cancelable() {
                event.prevent_default();
            }
        });
        self.listeners = vec![wheel, touch];
    }

    fn magnification(&self) -> f64 {
        self.room.map_or(1.0, |room| room.magnification)
    }

    fn draw(&mut self, props: &Props) {
        let Some((canvas, Room { size, device_pixels, .. })) = self.node.cast::<HtmlCanvasElement>().zip(self.room)
        else {
            return;
        };
        let drawing = match &props.subject {
            Subject::Picture(request) => plot::draw(request, size, &props.cache.clone().unwrap_or_default()),
            Subject::Bounds(chart) => charts::bounds(chart, size),
            Subject::Race(chart) => charts::race(chart, size),
        };
        let painted = painting::paint(&canvas, &drawing, device_pixels);
        let _ = canvas.set_attribute("aria-label", painted.as_ref().err().unwrap_or(&drawing.description));
        (self.drawing, self.is_current) = (Some(drawing), true);
    }

    fn measure(&mut self, context: &Context<Self>) {
        let (room, density) = (self.node.cast().as_ref().map(Room::of), window().device_pixel_ratio());
        self.is_current &= std::mem::replace(&mut self.room, room) == room;
        // Moving the window to a projector changes the density without changing the size.
        if self.density_change.as_ref().is_none_or(|(watched, _)| *watched != density) {
            let (link, media) = (context.link().clone(), browser::media(&format!("(resolution: {density}dppx)")));
            self.density_change = media.map(|media| {
                (density, EventListener::new(&media, "change", move |_| link.send_message(Message::Resized)))
            });
        }
    }

    fn place(&self, event: &MouseEvent) -> Pixel {
        let Some(bounds) = self.node.cast::<HtmlCanvasElement>().map(|canvas| canvas.get_bounding_client_rect()) else {
            return [0.0; 2];
        };
        [f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top()]
            .map(|part| part / self.magnification())
    }

    fn pointer(&mut self, props: &Props, event: &PointerEvent) {
        let (id, at, is_finger) = (event.pointer_id(), self.place(event), event.pointer_type() == "touch");
        let gesture = match event.type_().as_str() {
            "pointerdown" if event.button() == 0 => {
                self.node.cast::<HtmlCanvasElement>().map(|canvas| canvas.set_pointer_capture(id));
                let mut handles = self.drawing.iter().flat_map(|drawing| &drawing.handles);
                (self.pressed, self.held_handle) = (at, handles.position(|handle| length(*handle, at) < HANDLE_REACH));
                let grips = self.drawing.iter().flat_map(|drawing| &drawing.grips).map(|(grip, _)| length(*grip, at));
                // Of two in one place, the one on top.
                let nearest = grips.enumerate().reduce(|best, next| if next.1 <= best.1 { next } else { best });
                self.held_grip = nearest.filter(|(_, distance)| *distance < HANDLE_REACH).map(|(grip, _)| grip);
                self.gestures.press(id, at, is_finger && self.held_handle.or(self.held_grip).is_none());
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
        let (Some(drawing), dispatcher) = (&self.drawing, &props.dispatcher) else { return };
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
                    dispatcher.change(move |state| state.viewing.set_knobs(knobs));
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
        match (gesture, self.held_handle.zip(drawing.drag_handle.as_ref())) {
            (Gesture::Tap(at), _) if props.picks => {
                self.probe = None;
                if let Some(x) = drawing.locate(at) {
                    dispatcher.change(move |state| state.pick(x));
                }
            }
            (Gesture::Hover(at) | Gesture::Tap(at), _) => {
                self.probe = Probe::at(at, drawing, request);
                let cut = self.probe.and_then(|probe| probe.cut);
                if cut != request.lit_cut {
                    dispatcher.change(move |state| state.viewing.light_cut(cut));
                }
            }
            (Gesture::Drag { to, .. }, Some((end, weights_at))) => {
                if let Some(weights) = weights_at(to) {
                    dispatcher.change(move |state| state.viewing.move_section_end(end, weights));
                }
            }
            (Gesture::Drag { by, .. }, _) if pane.is_some_and(|pane| pane.orbits) && !pans => {
                dispatcher.change(move |state| state.orbit(by.map(|part| part * DEGREES_A_PIXEL)));
            }
            (Gesture::Drag { by, .. }, _) => {
                let by = share(by);
                dispatcher.change(move |state| state.viewing.pan(by));
            }
            (Gesture::Pinch { factor, about, by }, _) => {
                let (by, about) =
                    (share(by), pane.map_or([0.0; 2], |pane| pane.rect.share(about).map(|part| part - 0.5)));
                dispatcher.change(move |state| {
                    state.viewing.pan(by);
                    state.viewing.zoom(factor, about);
                });
            }
        }
    }
}
