//! The page's side of the painter: a worker that paints a hurried drag, on a canvas that lies over the page's own.
//!
//! The picture is half of a slow frame, and even a cheap phone has a core to spare for it.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use gloo::events::EventListener;
use gloo::utils::document;
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use web_sys::{HtmlCanvasElement, HtmlElement, MessageEvent, Worker};
use web_time::Instant;

use super::boot;
use super::painter_server::Order;
use super::worker_client::on_crash;
use crate::state::solver::worker_protocol::encode;

/// A painter is taken for dead once it has been silent for this many pictures and for this long. The page alone can
/// use up either, by being quick or by being busy.
const MOST_UNANSWERED: usize = 12;
const LONGEST_SILENCE: Duration = Duration::from_secs(1);

#[derive(Clone, Copy)]
enum Status {
    Starting,
    Answered,
    Silent { orders: usize, since: Instant },
    Failed,
}

pub struct Painter {
    worker: Worker,
    overlay: HtmlElement,
    /// The page's own canvas, which still takes the pointer and describes the picture.
    beneath: HtmlCanvasElement,
    status: Rc<Cell<Status>>,
    _listeners: [EventListener; 2],
}

impl Drop for Painter {
    fn drop(&mut self) {
        self.uncover();
        self.worker.terminate();
        self.overlay.remove();
    }
}

impl Painter {
    /// None in a browser that cannot hand a canvas to a worker.
    pub fn over(canvas: &HtmlCanvasElement) -> Option<Self> {
        let overlay: HtmlElement = document().create_element("canvas").ok()?.unchecked_into();
        overlay.set_class_name("overlay");
        overlay.set_hidden(true);
        overlay.set_attribute("aria-hidden", "true").ok()?;
        let worker = boot::spawn_painter(&overlay).ok()?;
        let _ = canvas.after_with_node_1(&overlay);
        let status = Rc::new(Cell::new(Status::Starting));

        let answered = status.clone();
        let own = overlay.clone();
        let beneath = canvas.clone();
        let on_message = EventListener::new(&worker, "message", move |event| {
            if !matches!(answered.get(), Status::Failed) {
                answered.set(Status::Answered);
            }
            if let Some(description) = event.unchecked_ref::<MessageEvent>().data().as_string()
                && !own.hidden()
            {
                let _ = beneath.set_attribute("aria-label", &description);
                beneath.set_class_name("covered");
            }
        });
        let failed = status.clone();
        let on_error = on_crash(&worker, move || failed.set(Status::Failed));
        Some(Self { worker, overlay, beneath: canvas.clone(), status, _listeners: [on_message, on_error] })
    }

    pub fn is_ready(&self) -> bool {
        matches!(self.status.get(), Status::Answered | Status::Silent { .. })
    }

    pub fn has_failed(&self) -> bool {
        matches!(self.status.get(), Status::Failed)
    }

    pub fn order(&self, order: &Order) {
        self.status.set(match self.status.get() {
            Status::Answered => Status::Silent { orders: 1, since: Instant::now() },
            Status::Silent { orders, since } if orders < MOST_UNANSWERED || since.elapsed() < LONGEST_SILENCE => {
                Status::Silent { orders: orders + 1, since }
            }
            _ => Status::Failed,
        });
        self.overlay.set_hidden(false);
        self.send(order);
    }

    /// The overlay is also cleared, so that the next drag does not open on this one's last picture.
    pub fn uncover(&self) {
        if !self.overlay.hidden() {
            self.overlay.set_hidden(true);
            self.beneath.set_class_name("");
            self.send(&Order::Clear);
        }
    }

    fn send(&self, order: &Order) {
        // One that does not arrive counts as unanswered.
        let _ = self.worker.post_message(&Uint8Array::from(&encode(order)[..]));
    }
}
