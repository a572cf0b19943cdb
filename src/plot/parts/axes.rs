//! Cartesian axes with round ticks.

use crate::plot::drawing::Colour;
use crate::plot::drawing::{Align, Drawing, Pixel, Rect, SMALL_TEXT, text_width};
use crate::text;

pub type Range = [f64; 2];

/// Widens a range by a share of itself at each end, and never leaves it too narrow to draw.
pub fn padded([low, high]: Range, below: f64, above: f64) -> Range {
    let size = low.abs().max(high.abs());
    let span = if high > low { (high - low).max(1e-12 * size) } else { size.max(1.0) };
    [low - below * span, high + above * span]
}

pub fn spanning(values: impl IntoIterator<Item = f64>) -> Range {
    let finite = values.into_iter().filter(|value| value.is_finite());
    finite.map(|value| [value; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or([0.0, 1.0])
}

/// At most about `most` round numbers in the range, each with its label.
pub fn ticks([low, high]: Range, most: f64) -> Vec<(f64, String)> {
    let rough = (high - low) / most.max(1.5);
    let unit = libm::exp10(libm::log10(rough).floor());
    let step =
        [1.0, 2.0, 5.0].map(|factor| factor * unit).into_iter().find(|step| *step >= rough).unwrap_or(10.0 * unit);
    let decimals = (-libm::log10(step) - 1e-9).ceil().clamp(0.0, 30.0) as usize;
    let size = low.abs().max(high.abs());
    let label = |value: f64| {
        if (1e-4..1e8).contains(&size) { text::fixed(value, decimals) } else { scientific(value, size / step) }
    };
    let values = (0..64).map(|count| ((low / step - 1e-9).ceil() + f64::from(count)) * step);
    values.take_while(|value| *value <= high + 1e-9 * step).map(|value| (value, label(value))).collect()
}

fn scientific(value: f64, steps: f64) -> String {
    let digits = libm::log10(steps).clamp(0.0, 14.0) as usize + 2;
    if value == 0.0 { "0".into() } else { format!("{:e}", text::rounded(value, digits)) }
}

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
        let (across, down) =
            ((across - self.rect.left) / self.rect.width(), (down - self.rect.top) / self.rect.height());
        [self.x[0] + across * (self.x[1] - self.x[0]), self.y[1] - down * (self.y[1] - self.y[0])]
    }

    /// Drops points that would fall on the one before, which keeps long runs quick to draw.
    pub fn pixels(&self, points: impl IntoIterator<Item = [f64; 2]>) -> Vec<Pixel> {
        let mut pixels: Vec<_> = points.into_iter().map(|at| self.pixel(at)).collect();
        pixels.dedup_by(|next, kept| (next[0] - kept[0]).abs() < 0.4 && (next[1] - kept[1]).abs() < 0.4);
        pixels
    }

    pub fn draw_y(&self, drawing: &mut Drawing, ticks: Vec<(f64, String)>, colour: Colour) {
        for (value, label) in ticks {
            let y = self.pixel([self.x[0], value])[1];
            drawing.line(vec![[self.rect.left, y], [self.rect.right, y]], drawing.colours.rule, 1.0);
            drawing.text([self.rect.left - 7.0, y], label, SMALL_TEXT, colour, Align::Right);
        }
    }

    pub fn draw_x(&self, drawing: &mut Drawing, ticks: Vec<(f64, String)>) {
        let (bottom, muted) = (self.rect.bottom, drawing.colours.muted);
        drawing.line(vec![[self.rect.left, bottom], [self.rect.right, bottom]], muted, 1.0);
        for (value, label) in ticks {
            let x = self.pixel([value, self.y[0]])[0];
            drawing.line(vec![[x, bottom], [x, bottom + 4.0]], muted, 1.0);
            drawing.text([x, bottom + 14.0], label, SMALL_TEXT, muted, Align::Centre);
        }
    }
}
