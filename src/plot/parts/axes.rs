//! Cartesian axes with round ticks.

use crate::plot::drawing::{Align, Drawing, Pixel, Rect, SMALL_TEXT, text_width};
use crate::plot::geometry::axis_ticks::Range;

pub fn widest(ticks: &[(f64, String)]) -> f64 {
    ticks.iter().map(|(_, label)| text_width(label, SMALL_TEXT)).fold(0.0, f64::max)
}

#[derive(Clone, Copy)]
pub struct Axes {
    pub rect: Rect,
    pub x: Range,
    pub y: Range,
}

impl Axes {
    pub fn pixel(&self, [x, y]: [f64; 2]) -> Pixel {
        self.rect.at([(x - self.x[0]) / (self.x[1] - self.x[0]), (self.y[1] - y) / (self.y[1] - self.y[0])])
    }

    pub fn value(&self, [across, down]: Pixel) -> [f64; 2] {
        let across = (across - self.rect.left) / self.rect.width();
        let down = (down - self.rect.top) / self.rect.height();
        [self.x[0] + across * (self.x[1] - self.x[0]), self.y[1] - down * (self.y[1] - self.y[0])]
    }

    /// Drops points that would fall on the one before, which keeps long runs quick to draw.
    pub fn pixels(&self, points: impl IntoIterator<Item = [f64; 2]>) -> Vec<Pixel> {
        let across = self.rect.width() / (self.x[1] - self.x[0]);
        let down = self.rect.height() / (self.y[1] - self.y[0]);
        let mut pixels = Vec::new();
        let mut kept = [f64::NAN; 2];
        for [x, y] in points {
            let is_near = ((x - kept[0]) * across).abs() < 0.4 && ((y - kept[1]) * down).abs() < 0.4;
            if !is_near {
                kept = [x, y];
                pixels.push(self.pixel(kept));
            }
        }
        pixels.dedup_by(|next, kept| (next[0] - kept[0]).abs() < 0.4 && (next[1] - kept[1]).abs() < 0.4);
        pixels
    }

    pub fn draw_y(&self, drawing: &mut Drawing, ticks: Vec<(f64, String)>) {
        for (value, label) in ticks {
            let y = self.pixel([self.x[0], value])[1];
            drawing.line(vec![[self.rect.left, y], [self.rect.right, y]], drawing.colours.rule, 1.0);
            drawing.text([self.rect.left - 7.0, y], &label, SMALL_TEXT, drawing.colours.muted, Align::Right);
        }
    }

    pub fn draw_x(&self, drawing: &mut Drawing, ticks: Vec<(f64, String)>) {
        let bottom = self.rect.bottom;
        let muted = drawing.colours.muted;
        drawing.line(vec![[self.rect.left, bottom], [self.rect.right, bottom]], muted, 1.0);
        for (value, label) in ticks {
            let x = self.pixel([value, self.y[0]])[0];
            drawing.line(vec![[x, bottom], [x, bottom + 4.0]], muted, 1.0);
            drawing.text([x, bottom + 15.0], &label, SMALL_TEXT, muted, Align::Centre);
        }
    }
}
