//! The painter's side: carries out the newest order, and answers with the picture's description.

use std::cell::Cell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, HtmlCanvasElement, MessageEvent};

use super::canvas_painting::Painting;
use crate::plot::drawing::Pixel;
use crate::plot::request::PlotRequest;
use crate::plot::{self, Cache};
use crate::state::solver::worker_protocol::decode;

#[derive(Serialize, Deserialize)]
pub enum Order<'a> {
    Draw {
        request: Box<PlotRequest>,
        size: Pixel,
        device_pixels: [u32; 2],
    },
    /// For a picture with handles, which the page has had to draw in order to place them.
    Paint(Painting<'a>),
    Clear,
}

pub fn serve(canvas: HtmlCanvasElement) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let page = scope.clone();
    let cache = Rc::default();
    let newest = Rc::new(Cell::new(None));
    let receive = Closure::<dyn FnMut(MessageEvent)>::new(move |event: MessageEvent| {
        if newest.replace(Some(Uint8Array::new(&event.data()))).is_some() {
            return;
        }
        let (page, canvas, cache, newest) = (page.clone(), canvas.clone(), Rc::clone(&cache), newest.clone());
        // Orders that have queued up arrive before this runs.
        let answer = move || {
            let order = newest.take().and_then(|bytes| decode(&bytes.to_vec()));
            match order.ok_or("the order could not be read".into()).and_then(|order| carry_out(order, &canvas, &cache))
            {
                Ok(description) => drop(page.post_message(&description.into())),
                // The page hears of it, and goes back to painting.
                Err(cause) => wasm_bindgen::throw_str(&cause),
            }
        };
        Timeout::new(0, answer).forget();
    });
    scope.set_onmessage(Some(receive.into_js_value().unchecked_ref()));
    // It is ready.
    let _ = scope.post_message(&JsValue::NULL);
}

/// Returns the description of any picture that was painted.
fn carry_out(order: Order, canvas: &HtmlCanvasElement, cache: &Rc<Cache>) -> Result<Option<String>, String> {
    let paint = |painting: Painting| painting.paint(canvas).map(|()| Some(painting.description));
    match order {
        Order::Draw { request, size, device_pixels } => {
            paint(Painting::new(&plot::draw(&request, size, cache), device_pixels))
        }
        Order::Paint(painting) => paint(painting),
        Order::Clear => {
            // Setting its size clears a canvas.
            canvas.set_width(1);
            Ok(None)
        }
    }
}
