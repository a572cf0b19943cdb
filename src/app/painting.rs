//! Puts a drawing on a canvas element.

use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::plot;
use crate::plot::drawing::{Drawing, Pixel};
use crate::state::{Mode, State};

/// Below this, there is no room to draw anything.
const SMALLEST_SIDE: f64 = 90.0;

pub fn magnification(state: &State) -> f64 {
    if state.appearance.mode() == Mode::Present { 1.55 } else { 1.0 }
}

pub fn size_of(canvas: &HtmlCanvasElement, magnification: f64) -> Pixel {
    let bounds = canvas.get_bounding_client_rect();
    [bounds.width(), bounds.height()].map(|side| (side / magnification).max(SMALLEST_SIDE))
}

pub fn paint(canvas: &HtmlCanvasElement, drawing: &Drawing, [width, height]: [u32; 2]) -> Result<(), String> {
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let unavailable = || "The browser gave the page no canvas to draw on.".to_owned();
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d").ok().flatten().ok_or_else(unavailable)?.unchecked_into();
    let [across, down] = [(width, 0), (height, 1)]
        .map(|(pixels, i)| f64::from(pixels) / drawing.size[i] / plot::drawing::paint::SUBPIXELS);
    context.set_transform(across, 0.0, 0.0, down, 0.0, 0.0).map_err(|_| unavailable())?;
    context.set_line_join("round");
    context.set_line_cap("round");
    plot::drawing::paint::paint(
        drawing,
        &mut CanvasBackend::with_canvas_object(canvas.clone()).ok_or_else(unavailable)?,
        1.0,
    )
}
