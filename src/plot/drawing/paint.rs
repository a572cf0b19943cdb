//! Paints a drawing with plotters: onto the page's canvas, or into an SVG file.

use plotters::prelude::{DrawingBackend, FontDesc, FontFamily, FontStyle, RGBAColor, ShapeStyle};
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::{Align, Colour, Pixel, Shape};

/// plotters takes whole coordinates, so drawings are painted this many times too large and scaled down by the target.
pub const SUBPIXELS: f64 = 10.0;

const FONTS: &str =
    "'Cutting Angle Sans', 'Cutting Angle Math', 'Source Sans 3', 'Segoe UI', Helvetica, 'STIX Two Math', sans-serif";

pub fn paint<B: DrawingBackend>(shapes: &[Shape], backend: &mut B, font_scale: f64) -> Result<(), String> {
    let whole = |at: &Pixel| ((at[0] * SUBPIXELS).round() as i32, (at[1] * SUBPIXELS).round() as i32);
    let rgba = |Colour { rgb: [red, green, blue], alpha }: Colour| RGBAColor(red, green, blue, alpha);
    let style = |colour: &Colour, width: f64| ShapeStyle {
        color: rgba(*colour),
        filled: true,
        stroke_width: (width * SUBPIXELS) as u32,
    };
    let mut draw = |shape: &Shape| match shape {
        Shape::Fill { points, colour } => backend.fill_polygon(points.iter().map(whole), &style(colour, 0.0)),
        Shape::Line { points, colour, width } => backend.draw_path(points.iter().map(whole), &style(colour, *width)),
        Shape::Dot { at, radius, colour } => {
            backend.draw_circle(whole(at), (radius * SUBPIXELS) as u32, &style(colour, 0.0), true)
        }
        Shape::Text { at, text, size, colour, align } => {
            let across = match align {
                Align::Left => HPos::Left,
                Align::Centre => HPos::Center,
                Align::Right => HPos::Right,
            };
            let font = FontDesc::new(FontFamily::Name(FONTS), size * SUBPIXELS * font_scale, FontStyle::Normal);
            backend.draw_text(text, &font.color(&rgba(*colour)).pos(Pos::new(across, VPos::Center)), whole(at))
        }
    };
    shapes.iter().try_for_each(&mut draw).and_then(|()| backend.present()).map_err(|error| error.to_string())
}
