//! A canvas that stays sharp at any size, and answers the pointer from the drawing that it shows.

mod gestures;
mod handles;
mod pointer_actions;
mod tooltip;

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use crate::app::browser;
use crate::app::canvas_painting::{Painting, Room};
use crate::app::dispatch::Dispatcher;
use crate::app::painter_client::Painter;
use crate::app::painter_server::Order;
use crate::plot::drawing::{Drawing, Pixel};
use crate::plot::request::PlotRequest;
use crate::plot::views::progress_charts;
use crate::plot::{self, Cache};
use gestures::Gestures;
use handles::Shaping;
use tooltip::Tooltip;

#[derive(Clone, PartialEq)]
pub enum Subject {
    Picture(Box<PlotRequest>),
    Bounds(progress_charts::Bounds),
    Race(progress_charts::Race),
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

    fn is_hurried(&self) -> bool {
        self.request().is_some_and(|request| request.is_hurried)
    }
}

#[derive(Default)]
pub struct Canvas {
    node: NodeRef,
    /// Made by `view`, so that changes which arrive together are drawn once.
    drawing: OnceCell<Drawing>,
    /// The one before. It answers the pointer until then, and while the painter makes the drawings.
    outdated: Option<Drawing>,
    /// Whether the painter has been left to make the drawing.
    is_delegated: Cell<bool>,
    /// As last measured.
    room: Option<Room>,
    painter: Option<Painter>,
    shaping: Shaping,
    gestures: Gestures,
    /// Where the drag in progress began, and the end of the cross-section that it holds, if any.
    pressed: Pixel,
    held_end: Option<usize>,
    held_grip: Option<usize>,
    /// Whether the fingers that are down must not scroll the page.
    holds_touch: Rc<Cell<bool>>,
    tooltip: Option<Tooltip>,
    resizes: Option<browser::SizeWatch>,
    listeners: Vec<EventListener>,
    density_change: Option<(f64, EventListener)>,
}

pub enum Message {
    Resized,
    /// The browser may have wiped the canvas.
    Wiped,
    Pointer(PointerEvent),
    Wheel(WheelEvent),
    /// A press on a handle.
    Grab(PointerEvent),
    /// On the handle with this number.
    Key(usize, KeyboardEvent),
    LetGo,
    Ease,
}

fn is_embedded() -> bool {
    browser::element::<web_sys::Element>("[data-mode=embed]").is_some()
}

impl Component for Canvas {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        self.outdate();
        if context.props().is_hurried() && !old.is_hurried() && self.painter.as_ref().is_none_or(Painter::has_failed) {
            self.painter = self.node.cast().as_ref().and_then(Painter::over);
        }
        let place =
            |props: &Props| props.request().map(|request| (request.trace.id, request.options, request.tightness));
        if place(old) != place(context.props()) {
            self.tooltip = None;
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        match message {
            Message::Resized => self.measure(context),
            Message::Wiped => self.outdate(),
            Message::Grab(event) => self.grab_nearest(props, &event),
            Message::Key(handle, event) => self.nudge(props, handle, &event),
            Message::LetGo => self.let_go(context),
            Message::Ease => self.ease_frame(context),
            // A moved handle is drawn with its run.
            Message::Pointer(event) if self.drag_handle(context, &event) => return self.drawing.get().is_none(),
            Message::Pointer(event) => self.pointer(props, &event),
            Message::Wheel(event) => self.wheel(props, &event),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        self.draw(props);
        let pointer = context.link().callback(Message::Pointer);
        let grabs = props.request().is_some_and(|request| request.view().orbits() || request.options.camera.zoom > 1.0);
        let shown = self.shown().zip(props.request());
        let tooltip = self
            .tooltip
            .zip(shown)
            .map(|(tooltip, (drawing, request))| tooltip.view(drawing, request, self.magnification()));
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
                { self.view_handles(context) }
                // As an `Option`, its coming and going would make yew replace the canvas.
                { tooltip.unwrap_or_default() }
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if is_first && let Some(canvas) = self.node.cast::<HtmlCanvasElement>() {
            let link = context.link().clone();
            self.resizes = browser::SizeWatch::new(&canvas, move || link.send_message(Message::Resized));
            let repaint = |target: &web_sys::EventTarget, name: &'static str| {
                let link = context.link().clone();
                EventListener::new(target, name, move |_| link.send_message(Message::Wiped))
            };
            // A phone frees the canvases of a hidden tab without a word.
            self.listeners = vec![repaint(&canvas, "contextrestored"), repaint(&document(), "visibilitychange")];
            if context.props().request().is_some() {
                self.listen(&canvas, context);
                // A slow drag would wait half a second for it to start. Notes may hold too many embeds for one each.
                self.painter = if is_embedded() { None } else { Painter::over(&canvas) };
            }
            context.link().send_message(Message::Resized);
        }
    }
}

impl Canvas {
    /// yew's own listeners are passive, so they could not keep the page from scrolling.
    fn listen(&mut self, canvas: &HtmlCanvasElement, context: &Context<Self>) {
        let link = context.link().clone();
        let holds_touch = self.holds_touch.clone();
        let active = EventListenerOptions::enable_prevent_default();
        let wheel = EventListener::new_with_options(canvas, "wheel", active, move |event| {
            // In a page of notes, the wheel is for scrolling past the figure.
            let wheel: &WheelEvent = event.unchecked_ref();
            if wheel.ctrl_key() || !is_embedded() {
                event.prevent_default();
                link.send_message(Message::Wheel(wheel.clone()));
            }
        });
        let touch = EventListener::new_with_options(canvas, "touchmove", active, move |event| {
            if holds_touch.get() && event.cancelable() {
                event.prevent_default();
            }
        });
        self.listeners.extend([wheel, touch]);
    }

    fn magnification(&self) -> f64 {
        self.room.map_or(1.0, |room| room.magnification)
    }

    fn shown(&self) -> Option<&Drawing> {
        self.drawing.get().or(self.outdated.as_ref())
    }

    fn outdate(&mut self) {
        self.outdated = self.drawing.take().or(self.outdated.take());
        self.is_delegated.set(false);
    }

    /// Before the markup is made, since that has the drawing's handles. Nor is painting left to `rendered`, which yew
    /// puts off for as long as a drag keeps a slow processor busy.
    fn draw(&self, props: &Props) {
        let is_due = self.drawing.get().is_none() && !self.is_delegated.get();
        let Some((room, canvas)) = self.room.zip(self.node.cast::<HtmlCanvasElement>()).filter(|_| is_due) else {
            return;
        };
        let size = room.size;
        // Fewer pixels make the picture softer, and move nothing in it.
        let device_pixels =
            room.device_pixels.map(|side| if props.is_hurried() { (2 * side).div_ceil(3) } else { side });
        let painter = self.painter.as_ref().filter(|painter| props.is_hurried() && painter.is_ready());
        let drawing = match &props.subject {
            Subject::Picture(request) => {
                let request = PlotRequest { frame: self.shaping.frame, ..*request.clone() };
                if let Some(painter) = painter.filter(|_| self.handles().is_empty()) {
                    self.is_delegated.set(true);
                    return painter.order(&Order::Draw { request: request.into(), size, device_pixels });
                }
                plot::draw(&request, size, &props.cache.clone().unwrap_or_default())
            }
            Subject::Bounds(chart) => progress_charts::bounds(chart, size),
            Subject::Race(chart) => progress_charts::race(chart, size),
        };
        let painting = Painting::new(self.drawing.get_or_init(|| drawing), device_pixels);
        if let Some(painter) = painter {
            return painter.order(&Order::Paint(painting));
        }
        painting.show_on(&canvas);
        if let Some(painter) = &self.painter {
            painter.uncover();
        }
    }

    fn measure(&mut self, context: &Context<Self>) {
        let room = self.node.cast().as_ref().map(Room::of);
        let density = window().device_pixel_ratio();
        // In a hurry the next run is about to be drawn, and the browser stretches this one until then.
        if std::mem::replace(&mut self.room, room) != room && !context.props().is_hurried() {
            self.outdate();
        }
        // Moving the window to a projector changes the density without changing the size.
        if self.density_change.as_ref().is_none_or(|(watched, _)| *watched != density) {
            let link = context.link().clone();
            let media = browser::media(&format!("(resolution: {density}dppx)"));
            self.density_change = media.map(|media| {
                (density, EventListener::new(&media, "change", move |_| link.send_message(Message::Resized)))
            });
        }
    }
}
