//! The colour bar of a map.

use crate::plot::drawing::{Align, Colour, Drawing, Pixel, Rect, SMALL_TEXT, TEXT, text_width};

pub struct ColourBar {
    pub name: String,
    /// From the bottom up: the share of the bar's height at which each colour begins.
    pub colours: Vec<(f64, Colour)>,
    pub labels: Vec<(f64, String)>,
}

impl ColourBar {
    pub fn draw(&self, drawing: &mut Drawing, [left, top]: Pixel, height: f64) {
        let bar = Rect { left, top: top + 22.0, right: left + 12.0, bottom: top + 22.0 + height };
        let widest = self.labels.iter().map(|(_, label)| text_width(label, SMALL_TEXT)).fold(24.0, f64::max);
        let backing = bar.inset(-4.0, -22.0, -widest - 9.0, -8.0);
        drawing.fill(backing.corners(), drawing.colours.paper.faded(0.88));
        drawing.reserve(backing);
        drawing.text([left, top + 9.0], &self.name, TEXT, drawing.colours.ink, Align::Left);
        for &(share, colour) in &self.colours {
            drawing.fill(bar.inset(0.0, 0.0, 0.0, share * height).corners(), colour);
        }
        for (share, label) in &self.labels {
            let at = [bar.right + 5.0, bar.bottom - share * height];
            drawing.text(at, label, SMALL_TEXT, drawing.colours.muted, Align::Left);
        }
    }
}
