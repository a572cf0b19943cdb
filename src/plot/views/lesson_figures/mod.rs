//! The figures of the lessons. Each makes one claim, about the problem on screen.

mod branching;
mod convergence_rates;
mod promises;
mod pyramids;
mod sliding_tent;

use crate::plot::drawing::{Align, Drawing, Feature, LARGE_TEXT, Pixel, Rect, TEXT, Type};
use crate::plot::geometry::axis_ticks::{self, Range};
use crate::plot::parts::axes::Axes;
use crate::plot::request::{Figure, Knobs};
use crate::plot::snapshot::Snapshot;
use crate::point::{self, Point};

/// Returns the figure in words.
pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, room: Rect, figure: Figure, knobs: Knobs) -> String {
    match figure {
        Figure::Pyramid | Figure::Valley => pyramids::draw(drawing, snapshot, room, figure),
        Figure::Increasing | Figure::Promises | Figure::Moves => promises::draw(drawing, snapshot, room, figure, knobs),
        Figure::Tangent | Figure::Tent | Figure::Tents => sliding_tent::draw(drawing, snapshot, room, figure, knobs),
        Figure::Rates => convergence_rates::draw(drawing, snapshot, room),
        Figure::Branching => branching::draw(drawing, snapshot, room, knobs.branched),
    }
}

/// Values over a simplex of two variables. Across, it runs from 0 to 1 as x1 runs from 0 to a1.
struct Chart<'a> {
    snapshot: &'a Snapshot,
    axes: Axes,
}

impl<'a> Chart<'a> {
    /// Draws the axes, with room for f and for the `other` values, and clips the drawing to them.
    fn new(drawing: &mut Drawing, snapshot: &'a Snapshot, pane: Rect, other: Range) -> Self {
        let values = axis_ticks::spanning(snapshot.request.problem().sampled_range().into_iter().chain(other));
        let axes = Axes {
            rect: pane.inset(48.0, 8.0, 14.0, 44.0),
            x: [-0.02, 1.02],
            y: axis_ticks::padded(values, 0.1, 0.12),
        };
        let length = snapshot.simplex.a[0];
        let muted = drawing.colours.muted;
        drawing.clip = pane;
        axes.draw_y(drawing, axis_ticks::ticks(axes.y, axes.rect.height() / 50.0));
        let ticks = axis_ticks::ticks([0.0, length], axes.rect.width() / 60.0);
        axes.draw_x(drawing, ticks.into_iter().map(|(x, label)| (x / length, label)).collect());
        let name = if pane.width() > 330.0 {
            "along the simplex: 𝑥₁ rises and 𝑥₂ falls"
        } else {
            "𝑥₁ on the simplex"
        };
        drawing.text([pane.at([0.54, 0.0])[0], axes.rect.bottom + 35.0], name, TEXT - 1.0, muted, Align::Centre);
        drawing.clip = axes.rect;
        Self { snapshot, axes }
    }

    fn point(&self, share: f64) -> Point {
        self.snapshot.simplex.at(&[share, 1.0 - share])
    }

    fn f(&self, share: f64) -> f64 {
        self.snapshot.f(&self.point(share))
    }

    /// The cut made at `tip`, at `share`.
    fn tent(&self, tip: f64, share: f64) -> f64 {
        self.f(tip)
            + self.snapshot.trace().minorant.slope * point::least_difference(&self.point(share), &self.point(tip))
    }

    fn graph(&self, height: impl Fn(f64) -> f64) -> Vec<Pixel> {
        self.axes.pixels((0..=640).map(|step| f64::from(step) / 640.0).map(|share| [share, height(share)]))
    }

    fn draw_f(&self, drawing: &mut Drawing) {
        let curve = self.graph(|share| self.f(share));
        drawing.featuring(Feature::Objective, |drawing| drawing.line(curve.clone(), drawing.colours.f, 3.0));
        drawing.reserve_curve(curve);
        drawing.label(
            self.axes.pixel([0.05, self.f(0.05)]),
            &[[6.0, -6.0], [-6.0, 6.0], [6.0, 6.0]],
            "𝑓",
            Type::plain(LARGE_TEXT + 2.0, drawing.colours.f),
        );
    }
}
