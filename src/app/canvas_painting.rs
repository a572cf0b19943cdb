//! Puts a drawing on a canvas element.

use std::borrow::Cow;

use gloo::utils::window;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use super::canvas_backend::ShapeBackend;
use crate::plot::drawing::{Drawing, Pixel, Shape, paint};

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

/// All that it takes to paint a drawing, in a form that can be sent to a worker.
#[derive(Serialize, Deserialize)]
pub struct Painting<'a> {
    shapes: Cow<'a, [Shape]>,
    size: Pixel,
    device_pixels: [u32; 2],
    pub description: String,
}

impl<'a> Painting<'a> {
    pub fn new(drawing: &'a Drawing, device_pixels: [u32; 2]) -> Self {
        let shapes = Cow::Borrowed(&drawing.shapes[..]);
        Self { shapes, size: drawing.size, device_pixels, description: drawing.description.clone() }
    }

    pub fn for_print(drawing: &'a Drawing) -> Self {
        let density = PRINT_DENSITY.min(LONGEST_SIDE / drawing.size[1]);
        Self::new(drawing, drawing.size.map(|side| (side * density).round() as u32))
    }

    /// Paints it, and labels the canvas with its description, or with why there is none.
    pub fn show_on(&self, canvas: &HtmlCanvasElement) {
        let _ = canvas.set_attribute("aria-label", self.paint(canvas).as_ref().err().unwrap_or(&self.description));
    }

    pub fn paint(&self, canvas: &HtmlCanvasElement) -> Result<(), String> {
        let [width, height] = self.device_pixels;
        if (canvas.width(), canvas.height()) != (width, height) {
            canvas.set_width(width);
            canvas.set_height(height);
        }
        let unavailable = || "The browser gave the page no canvas to draw on.".to_owned();
        let context: CanvasRenderingContext2d =
            canvas.get_context("2d").ok().flatten().ok_or_else(unavailable)?.unchecked_into();
        let [across, down] = [0, 1].map(|i| f64::from(self.device_pixels[i]) / self.size[i] / paint::SUBPIXELS);
        context.set_transform(across, 0.0, 0.0, down, 0.0, 0.0).map_err(|_| unavailable())?;
        paint::paint(&self.shapes, &mut ShapeBackend::new(canvas, context).ok_or_else(unavailable)?, 1.0)
    }
}
