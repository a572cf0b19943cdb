//! Puts a drawing on a canvas element.

use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::canvas_backend::ShapeBackend;
use crate::plot::drawing::{Drawing, Pixel, paint};

/// Device pixels to a CSS pixel on paper.
const PRINT_DENSITY: f64 = 3.0;
/// Browsers refuse a canvas with a longer side.
const LONGEST_SIDE: f64 = 8000.0;
/// Below this, there is no room to draw anything.
const SMALLEST_SIDE: f64 = 90.0;

/// The room that a canvas has on the page.
#[derive(Clone, Copy, PartialEq)]
pub struct Room {
    /// For the drawing.
    pub size: Pixel,
    /// CSS pixels to one of the drawing's. Type and lines in a picture grow with the type around it.
    pub magnification: f64,
    pub device_pixels: [u32; 2],
}

impl Room {
    /// This makes the browser lay the page out, so it is not for every frame.
    pub fn of(canvas: &HtmlCanvasElement) -> Self {
        let magnification = super::browser::type_scale(canvas);
        let bounds = canvas.get_bounding_client_rect();
        let density = window().device_pixel_ratio();
        // The browser snaps each edge to a device pixel. One pixel more or less would blur the whole picture.
        let snapped = |[from, to]: [f64; 2]| ((to * density).round() - (from * density).round()).max(1.0) as u32;
        Self {
            size: [bounds.width(), bounds.height()].map(|side| (side / magnification).max(SMALLEST_SIDE)),
            magnification,
            device_pixels: [[bounds.left(), bounds.right()], [bounds.top(), bounds.bottom()]].map(snapped),
        }
    }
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
    let [across, down] =
        [(width, 0), (height, 1)].map(|(pixels, i)| f64::from(pixels) / drawing.size[i] / paint::SUBPIXELS);
    context.set_transform(across, 0.0, 0.0, down, 0.0, 0.0).map_err(|_| unavailable())?;
    paint::paint(drawing, &mut ShapeBackend::new(canvas, context).ok_or_else(unavailable)?, 1.0)
}
