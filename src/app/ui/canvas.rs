//! A canvas that stays sharp at any size, and answers the pointer from the drawing that it shows.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::gestures::{Gesture, Gestures};
use super::math;
use crate::app::browser;
use crate::app::dispatch::Dispatcher;
use crate::app::painting::{paint, size_of};
use crate::plot::drawing::{Drawing, Pixel};
use crate::plot::geometry::polygon::length;
use crate::plot::request::PlotRequest;
use crate::plot::request::View;
use crate::plot::views::charts;
use crate::plot::{self, Cache};
use crate::point::Point;
use crate::text;

/// How near the pointer must come to an iterate, or to an end of the cross-section.
const MARK_REACH: f64 = 10.0;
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
    /// Scales type and lines.
    pub magnification: f64,
    /// Whether a tap picks a point.
    #[prop_or_default]
    pub picks: bool,
    pub dispatcher: Dispatcher,
}

#[derive(Default)]
pub struct Canvas {
    node: NodeRef,
    cache: Rc<Cache>,
    drawing: Option<Drawing>,
    is_current: bool,
    gestures: Gestures,
    held_handle: Option<usize>,
    /// Where the pointer is, and the point of the simplex under it.
    probe: Option<(Pixel, Point)>,
    resizes: Option<browser::SizeWatch>,
    wheel: Option<EventListener>,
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
        let place = |props: &Props| props.plot_request().map(|request| (request.trace.id, request.options));
        self.probe = self.probe.filter(|_| place(old) == place(context.props()));
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        match message {
            Message::Resized => self.draw(context),
            Message::Pointer(event) => self.pointer(props, &event),
            Message::Wheel(event) => {
                let pixels = event.delta_y() * if event.delta_mode() == 0 { 1.0 } else { 30.0 };
                let factor = (-pixels.clamp(-200.0, 200.0) * if event.ctrl_key() { 0.01 } else { 0.002 }).exp();
                self.respond(props, Gesture::Pinch { factor, about: self.place(props, &event), by: [0.0; 2] }, false);
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, pointer) = (context.props(), context.link().callback(Message::Pointer));
        let holds_touch = props.plot_request().is_some_and(|PlotRequest { options: view, trace, .. }| {
            let kind = view.view_for(trace.n());
            kind.orbits() || kind == View::Section || view.camera.zoom > 1.0
        });
        html! {
            <div class={classes!("canvas", holds_touch.then_some("grabs"), props.picks.then_some("picks"))}>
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
                { self.tooltip(props).unwrap_or_default() }
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if let Some(canvas) = self.node.cast::<HtmlCanvasElement>().filter(|_| is_first) {
            let link = context.link().clone();
            self.resizes = browser::SizeWatch::new(&canvas, move || link.send_message(Message::Resized));
            let link = context.link().clone();
            self.wheel = context.props().plot_request().map(|_| {
                EventListener::new_with_options(
                    &canvas,
                    "wheel",
                    EventListenerOptions::enable_prevent_default(),
                    move |event| {
                        // In a page of notes, the wheel is for scrolling past the figure.
                        let wheel: &WheelEvent = event.unchecked_ref();
                        if wheel.ctrl_key() || browser::element::<web_sys::Element>("[data-mode=embed]").is_none() {
                            event.prevent_default();
                            link.send_message(Message::Wheel(wheel.clone()));
                        }
                    },
                )
            });
        }
        if !self.is_current {
            self.draw(context);
        }
    }
}

impl Props {
    fn plot_request(&self) -> Option<&PlotRequest> {
        if let Subject::Picture(request) = &self.subject { Some(request) } else { None }
    }
}

impl Canvas {
    fn draw(&mut self, context: &Context<Self>) {
        let (Some(canvas), props) = (self.node.cast::<HtmlCanvasElement>(), context.props()) else { return };
        let (size, density) = (size_of(&canvas, props.magnification), window().device_pixel_ratio());
        let drawing = match &props.subject {
            Subject::Picture(request) => plot::draw(request, size, &self.cache),
            Subject::Bounds(chart) => charts::bounds(chart, size),
            Subject::Race(chart) => charts::race(chart, size),
        };
        // The browser snaps each edge to a device pixel. One pixel more or less would blur the whole picture.
        let bounds = canvas.get_bounding_client_rect();
        let snapped = |[from, to]: [f64; 2]| ((to * density).round() - (from * density).round()).max(1.0) as u32;
        let painted =
            paint(&canvas, &drawing, [[bounds.left(), bounds.right()], [bounds.top(), bounds.bottom()]].map(snapped));
        let _ = canvas.set_attribute("aria-label", painted.as_ref().err().unwrap_or(&drawing.description));
        (self.drawing, self.is_current) = (Some(drawing), true);

        // Moving the window to a projector changes the density without changing the size.
        if self.density_change.as_ref().is_none_or(|(watched, _)| *watched != density) {
            let (link, media) = (context.link().clone(), browser::media(&format!("(resolution: {density}dppx)")));
            self.density_change = media.map(|media| {
                (density, EventListener::new(&media, "change", move |_| link.send_message(Message::Resized)))
            });
        }
    }

    fn place(&self, props: &Props, event: &MouseEvent) -> Pixel {
        let Some(bounds) = self.node.cast::<HtmlCanvasElement>().map(|canvas| canvas.get_bounding_client_rect()) else {
            return [0.0; 2];
        };
        [f64::from(event.client_x()) - bounds.left(), f64::from(event.client_y()) - bounds.top()]
            .map(|part| part / props.magnification)
    }

    fn pointer(&mut self, props: &Props, event: &PointerEvent) {
        let (id, at) = (event.pointer_id(), self.place(props, event));
        let gesture = match event.type_().as_str() {
            "pointerdown" if event.button() < 2 => {
                self.node.cast::<HtmlCanvasElement>().map(|canvas| canvas.set_pointer_capture(id));
                self.held_handle = self
                    .drawing
                    .iter()
                    .flat_map(|drawing| &drawing.handles)
                    .position(|handle| length(*handle, at) < HANDLE_REACH);
                return self.gestures.press(id, at);
            }
            "pointermove" => self.gestures.shift(id, at),
            "pointerup" => self.gestures.release(id),
            // A finger leaves as soon as it lifts, and what it tapped should stay.
            "pointerleave" if event.pointer_type() != "touch" => Some(Gesture::Hover([f64::NAN; 2])),
            _ => return self.gestures.cancel(id),
        };
        gesture.into_iter().for_each(|gesture| self.respond(props, gesture, event.shift_key() || event.buttons() == 4));
    }

    fn respond(&mut self, props: &Props, gesture: Gesture, pans: bool) {
        let Some(drawing) = &self.drawing else { return };
        let Some(request) = props.plot_request() else {
            if let (Gesture::Tap(at) | Gesture::Drag { to: at, .. }, Some(find)) = (gesture, &drawing.iteration_at) {
                find(at).into_iter().for_each(|iteration| props.dispatcher.change(move |state| state.go_to(iteration)));
            }
            return;
        };
        let (size, orbits) = (drawing.size, request.options.view_for(request.trace.n()).orbits());
        let share = move |by: Pixel| [by[0] / size[0], by[1] / size[1]];
        let locate = |at: Pixel| drawing.locate.as_ref().and_then(|locate| locate(at));
        match (gesture, self.held_handle.zip(drawing.drag_handle.as_ref())) {
            (Gesture::Tap(at), _) if props.picks => {
                self.probe = None;
                locate(at).into_iter().for_each(|x| props.dispatcher.change(move |state| state.pick(x)))
            }
            (Gesture::Hover(at) | Gesture::Tap(at), _) => {
                let mark = drawing.mark_at(at, MARK_REACH).filter(|&cut| cut < request.trace.minorant.count());
                self.probe = mark.map(|cut| request.trace.evaluation(cut).0).or_else(|| locate(at)).map(|x| (at, x));
                if mark != request.lit_cut {
                    props.dispatcher.change(move |state| state.viewing.light_cut(mark));
                }
            }
            (Gesture::Drag { to, .. }, Some((end, weights_at))) => {
                if let Some(weights) = weights_at(to) {
                    props.dispatcher.change(move |state| state.viewing.move_section_end(end, weights));
                }
            }
            (Gesture::Drag { by, .. }, _) if orbits && !pans => {
                props.dispatcher.change(move |state| state.viewing.orbit(by.map(|part| part * DEGREES_A_PIXEL)));
            }
            (Gesture::Drag { by, .. }, _) => props.dispatcher.change(move |state| state.viewing.pan(share(by))),
            (Gesture::Pinch { factor, about, by }, _) => props.dispatcher.change(move |state| {
                state.viewing.pan(share(by));
                state.viewing.zoom(factor, share(about).map(|part| part - 0.5));
            }),
        }
    }

    fn tooltip(&self, props: &Props) -> Option<Html> {
        let (PlotRequest { trace, playhead, .. }, (at, x), size) =
            (props.plot_request()?, self.probe?, self.drawing.as_ref()?.size);
        let count = trace.n() + playhead.past(3);
        let ruling = trace.minorant.ruling(&x, count);
        let lines = [
            format!("$x = {}$", text::point(&x, 4)),
            format!("$f = {}$", text::fixed(trace.problem.value(&x), 6)),
            format!("$h_{{{count}}} = {}$", text::fixed(trace.minorant.value_of(ruling.level), 6)),
            format!("from the cut of {}", trace.cut_name(ruling.cut)),
        ];
        let side = |i: usize, [near, far]: [&str; 2]| match at[i] < size[i] / 2.0 {
            true => format!("{near}:{}px;", at[i] * props.magnification + 14.0),
            false => format!("{far}:{}px;", (size[i] - at[i]) * props.magnification + 14.0),
        };
        let style = side(0, ["left", "right"]) + &side(1, ["top", "bottom"]);
        Some(html! {
            <div class="tooltip" {style}>{ for lines.iter().map(|line| html! { <p>{ math::prose(line) }</p> }) }</div>
        })
    }
}
