//! The colour bar of a map.

use crate::plot::drawing::{Align, Colour, Drawing, Pixel, Rect, SMALL_TEXT, TEXT, text_width};
use crate::problem::Goal;

pub struct ColourBar {
    pub name: String,
    /// From the bottom up: the share of the bar's height at which each colour begins.
    pub colours: Vec<(f64, Colour)>,
    pub labels: Vec<(f64, String)>,
    /// When maximising, it hangs the other way up.
    pub goal: Goal,
}

impl ColourBar {
    pub fn draw(&self, drawing: &mut Drawing, [left, top]: Pixel, height: f64) {
        // The label of the darkest band must clear the name.
        let head = self.goal.pick(22.0, 28.0);
        let bar = Rect { left, top: top + head, right: left + 12.0, bottom: top + head + height };
        let widest = self.labels.iter().map(|(_, label)| text_width(label, SMALL_TEXT)).fold(24.0, f64::max);
        let backing = bar.inset(-4.0, -head, -widest - 9.0, -8.0);
        drawing.fill(backing.corners(), drawing.colours.paper.faded(0.88));
        drawing.reserve(backing);
        drawing.text([left, top + 9.0], &self.name, TEXT, drawing.colours.ink, Align::Left);
        for &(share, colour) in &self.colours {
            let [above, below] = self.goal.pick([0.0, share * height], [share * height, 0.0]);
            drawing.fill(bar.inset(0.0, above, 0.0, below).corners(), colour);
        }
        for (share, label) in &self.labels {
            let at = [bar.right + 5.0, self.goal.pick(bar.bottom - share * height, bar.top + share * height)];
            drawing.text(at, label, SMALL_TEXT, drawing.colours.muted, Align::Left);
        }
    }
}
