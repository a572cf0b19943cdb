//! A drawing as an SVG file.

use plotters::prelude::SVGBackend;

use super::Drawing;
use super::paint::{SUBPIXELS, paint};

/// plotters' SVG backend divides font sizes by this.
const SVG_FONT_SCALE: f64 = 1.24;

pub fn svg(drawing: &Drawing) -> Result<String, String> {
    let [width, height] = drawing.size.map(|side| side.round() as u32);
    let fine = (width * SUBPIXELS as u32, height * SUBPIXELS as u32);
    let mut text = String::new();
    paint(&drawing.shapes, &mut SVGBackend::with_string(&mut text, fine), SVG_FONT_SCALE)?;
    let shapes = text.split_once('>').map_or("", |(_, shapes)| shapes);
    let description = drawing.description.replace('&', "&amp;").replace('<', "&lt;");
    Ok(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {} {}\" \
         stroke-linejoin=\"round\" stroke-linecap=\"round\">\n<desc>{description}</desc>{shapes}",
        fine.0, fine.1
    ))
}
