//! A plotters backend for pictures of many small shapes.
//!
//! plotters-canvas writes out a colour for each shape, for the browser to read, and that takes longer than the
//! painting. Here it still sets the type, but a colour is written once, and each is set only when it changes.

use std::cell::RefCell;
use std::mem::{Discriminant, discriminant};

use plotters_backend::text_anchor::HPos;
use plotters_backend::{BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind};
use plotters_canvas::CanvasBackend;
use rustc_hash::FxHashMap;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::plot::drawing::paint::SUBPIXELS;

#[wasm_bindgen]
extern "C" {
    /// A 2D context, taking colours that are already JavaScript strings.
    #[wasm_bindgen(extends = CanvasRenderingContext2d)]
    type Context;

    #[wasm_bindgen(method, setter = fillStyle)]
    fn set_fill(this: &Context, colour: &JsValue);

    #[wasm_bindgen(method, setter = strokeStyle)]
    fn set_stroke(this: &Context, colour: &JsValue);
}

type Rgba = u32;
type Painted = Result<(), DrawingErrorKind<<CanvasBackend as DrawingBackend>::ErrorType>>;

/// Shading makes endless colours, so the store is emptied at this size.
const MOST_WRITTEN: usize = 2000;

/// Round ends and corners are slow to paint, and on a line up to this many pixels wide they cannot be seen.
const ROUNDED_ABOVE: f64 = 1.5;

thread_local! {
    static WRITTEN: RefCell<FxHashMap<Rgba, JsValue>> = RefCell::default();
}

pub struct ShapeBackend {
    backend: CanvasBackend,
    context: Context,
    fill: Option<Rgba>,
    stroke: Option<(Rgba, u32)>,
    is_round: Option<bool>,
    /// The size and the alignment that plotters-canvas last set.
    font: Option<(f64, Discriminant<HPos>)>,
}

fn rgba(BackendColor { rgb: (red, green, blue), alpha }: BackendColor) -> Rgba {
    Rgba::from_be_bytes([red, green, blue, (255.0 * alpha).round() as u8])
}

impl ShapeBackend {
    pub fn new(canvas: &HtmlCanvasElement, context: CanvasRenderingContext2d) -> Option<Self> {
        let backend = CanvasBackend::with_canvas_object(canvas.clone())?;
        Some(Self { backend, context: context.unchecked_into(), fill: None, stroke: None, is_round: None, font: None })
    }

    fn set_colour(&self, colour: Rgba, set: fn(&Context, &JsValue)) {
        WRITTEN.with_borrow_mut(|written| {
            if written.len() > MOST_WRITTEN {
                written.clear();
            }
            set(&self.context, written.entry(colour).or_insert_with(|| format!("#{colour:08x}").into()));
        });
    }

    fn trace(&self, points: impl IntoIterator<Item = BackendCoord>) {
        self.context.begin_path();
        // On an empty path, the first of these only moves.
        for (x, y) in points {
            self.context.line_to(x.into(), y.into());
        }
    }

    fn fill_with(&mut self, colour: BackendColor) {
        let colour = rgba(colour);
        if self.fill.replace(colour) != Some(colour) {
            self.set_colour(colour, Context::set_fill);
        }
    }

    fn fill_path(&mut self, style: &impl BackendStyle) -> Painted {
        self.fill_with(style.color());
        self.context.fill();
        Ok(())
    }

    fn stroke_path(&mut self, style: &impl BackendStyle) -> Painted {
        let pen @ (colour, width) = (rgba(style.color()), style.stroke_width());
        if self.stroke.replace(pen) != Some(pen) {
            self.set_colour(colour, Context::set_stroke);
            self.context.set_line_width(width.into());
        }
        let is_round = f64::from(width) > ROUNDED_ABOVE * SUBPIXELS;
        if self.is_round.replace(is_round) != Some(is_round) {
            self.context.set_line_join(if is_round { "round" } else { "bevel" });
            self.context.set_line_cap(if is_round { "round" } else { "butt" });
        }
        self.context.stroke();
        Ok(())
    }
}

impl DrawingBackend for ShapeBackend {
    type ErrorType = <CanvasBackend as DrawingBackend>::ErrorType;

    fn get_size(&self) -> (u32, u32) {
        self.backend.get_size()
    }

    fn ensure_prepared(&mut self) -> Painted {
        self.backend.ensure_prepared()
    }

    fn present(&mut self) -> Painted {
        self.backend.present()
    }

    fn draw_pixel(&mut self, at: BackendCoord, colour: BackendColor) -> Painted {
        self.fill = None;
        self.backend.draw_pixel(at, colour)
    }

    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, at: BackendCoord) -> Painted {
        let font = (style.size(), discriminant(&style.anchor().h_pos));
        if self.font.replace(font) != Some(font) {
            self.fill = None;
            return self.backend.draw_text(text, style, at);
        }
        self.fill_with(style.color());
        // Nothing about a text can be refused.
        let _ = self.context.fill_text(text, at.0.into(), at.1.into());
        Ok(())
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, points: I, style: &S) -> Painted {
        self.trace(points);
        self.stroke_path(style)
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, points: I, style: &S) -> Painted {
        self.trace(points);
        self.fill_path(style)
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        (x, y): BackendCoord,
        radius: u32,
        style: &S,
        is_filled: bool,
    ) -> Painted {
        self.context.begin_path();
        // Only a negative radius is refused.
        let _ = self.context.arc(x.into(), y.into(), radius.into(), 0.0, std::f64::consts::TAU);
        if is_filled { self.fill_path(style) } else { self.stroke_path(style) }
    }
}
