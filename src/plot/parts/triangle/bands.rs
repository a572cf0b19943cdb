//! Levels, their colours, and the colour bar.

use crate::plot::drawing::Colour;
use crate::plot::drawing::{Align, Drawing, Rect, SMALL_TEXT, TEXT};
use crate::plot::parts::axes::{self, Range};

/// The values at which colours change, and the colour below, between and above them.
pub struct Bands {
    pub(super) name: String,
    pub(super) levels: Vec<(f64, String)>,
    pub(super) colours: Vec<Colour>,
}

pub fn inner_ticks(range: Range, most: f64) -> Vec<(f64, String)> {
    // A range that is only rounding noise has no contours.
    let is_flat = range[1] - range[0] <= 1e-13 * range[0].abs();
    axes::ticks(range, most)
        .into_iter()
        .filter(|(value, _)| !is_flat && *value > range[0] && *value < range[1])
        .collect()
}

impl Bands {
    /// A colour bar in the top right corner.
    pub fn draw_bar(&self, drawing: &mut Drawing) {
        let (right, top, height) = (drawing.size[0] - 12.0, 8.0, 0.3 * drawing.size[1]);
        let step = height / self.colours.len() as f64;
        let (left, bottom) = (right - 12.0, top + 24.0 + height);
        let backing =
            Rect { left: left - axes::widest(&self.levels) - 10.0, top, right: right + 4.0, bottom: bottom + 4.0 };
        drawing.fill(backing.corners(), drawing.colours.paper.faded(0.85));
        drawing.text([right, top + 9.0], &self.name, TEXT + 2.0, drawing.colours.ink, Align::Right);
        for (band, &colour) in self.colours.iter().enumerate() {
            drawing.fill(Rect { left, right, top: top + 24.0, bottom: bottom - step * band as f64 }.corners(), colour);
        }
        for (band, (_, label)) in self.levels.iter().enumerate().step_by((17.0 / step).ceil().max(1.0) as usize) {
            drawing.text(
                [left - 5.0, bottom - step * (band + 1) as f64],
                label,
                SMALL_TEXT,
                drawing.colours.muted,
                Align::Right,
            );
        }
    }
}
