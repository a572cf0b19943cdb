//! Puts a drawing on a canvas element.

use gloo::utils::window;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::plot;
use crate::plot::drawing::{Drawing, Pixel, TEXT};

/// Device pixels to a CSS pixel on paper.
const PRINT_DENSITY: f64 = 3.0;
/// Browsers refuse a canvas with a longer side.
const LONGEST_SIDE: f64 = 8000.0;
/// Below this, there is no room to draw anything.
const SMALLEST_SIDE: f64 = 90.0;

/// Type and lines in a picture grow with the type around it.
pub fn magnification(canvas: &HtmlCanvasElement) -> f64 {
    let size =
        window().get_computed_style(canvas).ok().flatten().and_then(|style| style.get_property_value("font-size").ok());
    size.and_then(|size| size.trim_end_matches("px").parse::<f64>().ok()).map_or(1.0, |size| size / TEXT)
}

pub fn size_of(canvas: &HtmlCanvasElement, magnification: f64) -> Pixel {
    let bounds = canvas.get_bounding_client_rect();
    [bounds.width(), bounds.height()].map(|side| (side / magnification).max(SMALLEST_SIDE))
}

pub fn paint_for_print(canvas: &HtmlCanvasElement, drawing: &Drawing) -> Result<(), String> {
    let density = PRINT_DENSITY.min(LONGEST_SIDE / drawing.size[1]);
    paint(canvas, drawing, drawing.size.map(|side| (side * density).round() as u32))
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
