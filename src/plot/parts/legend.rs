//! The legend along the bottom of a picture.

use super::markers::{star, tie, valley};
use crate::plot::drawing::{Align, Colour, Drawing, Rect, SMALL_TEXT, text_width};
use crate::plot::request::Layer;
use crate::plot::snapshot::Snapshot;

const LINE_HEIGHT: f64 = 19.0;

#[derive(Clone, Copy)]
pub enum Swatch {
    Line(Colour),
    Dashes(Colour),
    Area(Colour),
    Valley,
    Dot,
    Star,
    Tie,
}

pub struct Legend(pub Vec<(Swatch, String)>);

impl Legend {
    /// A view's own entries, each with whether it applies, and then the markers'.
    pub fn new<const N: usize>(snapshot: &Snapshot, drawing: &Drawing, own: [(bool, Swatch, &str); N]) -> Self {
        let marked = snapshot.shows(Layer::Iterates);
        let common = [
            (
                !snapshot.trace().problem.constraints.is_empty(),
                Swatch::Area(drawing.colours.muted.faded(0.4)),
                "infeasible",
            ),
            (marked, Swatch::Dot, "iterate"),
            (marked, Swatch::Star, "best"),
            (marked, Swatch::Tie, "tie"),
        ];
        Self(
            own.into_iter()
                .chain(common)
                .filter(|entry| entry.0)
                .map(|(_, swatch, name)| (swatch, name.to_owned()))
                .collect(),
        )
    }

    /// Each entry's left edge and line.
    fn layout(&self, width: f64) -> Vec<(f64, f64)> {
        let place = |(left, line): &mut (f64, f64), (_, name): &(Swatch, String)| {
            let own = text_width(name, SMALL_TEXT) + 36.0;
            if *left + own > width + 8.0 && *left > 12.0 {
                (*left, *line) = (12.0, *line + 1.0);
            }
            *left += own;
            Some((*left - own, *line))
        };
        self.0.iter().scan((12.0, 0.0), place).collect()
    }

    pub fn height(&self, drawing: &Drawing) -> f64 {
        self.layout(drawing.size[0]).last().map_or(0.0, |(_, line)| (line + 1.0) * LINE_HEIGHT + 6.0)
    }

    /// Along the bottom of the picture.
    pub fn draw(&self, drawing: &mut Drawing) {
        let (top, colours) = (drawing.size[1] - self.height(drawing), drawing.colours);
        drawing.clip = drawing.whole();
        drawing.fill(drawing.whole().inset(0.0, top, 0.0, 0.0).corners(), colours.paper);
        for ((swatch, name), (left, line)) in self.0.iter().zip(self.layout(drawing.size[0])) {
            let y = top + 3.0 + LINE_HEIGHT * (line + 0.5);
            let (middle, ends) = ([left + 9.0, y], [[left, y], [left + 16.0, y]]);
            match *swatch {
                Swatch::Line(colour) => drawing.line(ends.into(), colour, 2.5),
                Swatch::Dashes(colour) => drawing.dashed(&ends, colour, 1.5),
                Swatch::Area(colour) => drawing.fill(Rect::around(&ends).inset(2.0, -6.0, 0.0, -6.0).corners(), colour),
                Swatch::Valley => valley(drawing, middle, 1.0),
                Swatch::Dot => drawing.dot(middle, 3.6, colours.ink),
                Swatch::Star => star(drawing, middle, 0.8),
                Swatch::Tie => tie(drawing, middle),
            }
            drawing.text([left + 21.0, y], name, SMALL_TEXT, colours.muted, Align::Left);
        }
    }
}
