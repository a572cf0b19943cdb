//! The marks that stand for points. Each has a shape of its own, and an edge that shows on any colour.

use super::{Colour, Drawing, Grip, Pixel, Rect, Shape};
use crate::plot::geometry::polygon;

impl Drawing {
    /// A marker with a corner every `step` degrees, from the top, at the radii in turn. It is never cut by the clip.
    pub(crate) fn badge(&mut self, at: Pixel, radii: &[f64], step: usize, fill: Option<Colour>, edge: (Colour, f64)) {
        if !self.clip.holds(at) {
            return;
        }
        let corner = |(degrees, radius): (usize, &f64)| {
            let (sin, cos) = libm::sincos((degrees as f64).to_radians());
            [at[0] + radius * sin, at[1] - radius * cos]
        };
        let points: Vec<_> = (0..=360).step_by(step).zip(radii.iter().cycle()).map(corner).collect();
        self.shapes.push(Shape::Line { points: points.clone(), colour: edge.0, width: edge.1 });
        self.shapes.extend(fill.map(|colour| Shape::Fill { points, colour }));
    }

    pub(crate) fn ring(&mut self, at: Pixel, radius: f64, colour: Colour, width: f64) {
        self.badge(at, &[radius], 12, None, (colour, width));
    }

    pub(crate) fn haloed_dot(&mut self, at: Pixel, radius: f64, colour: Colour) {
        self.dot(at, radius + 1.2, self.colours.paper);
        self.dot(at, radius, colour);
    }

    /// A rival's point.
    pub(crate) fn square(&mut self, at: Pixel, reach: f64) {
        self.fill(Rect::around(&[at]).grown(reach + 1.0).corners(), self.colours.paper);
        self.fill(Rect::around(&[at]).grown(reach).corners(), self.colours.rival);
    }

    /// Its halo says that it can be dragged.
    pub(crate) fn grip(&mut self, at: Pixel, colour: Colour, grip: Grip) {
        self.dot(at, 14.0, colour.faded(0.22));
        self.haloed_dot(at, 6.5, colour);
        self.reserve_around(at, 9.0);
        self.grips.push((at, grip));
    }

    pub(crate) fn arrow(&mut self, from: Pixel, to: Pixel, colour: Colour) {
        let length = polygon::length(from, to);
        self.line(vec![from, to], colour, 2.2);
        if length > 34.0 {
            let tip = polygon::mix(to, from, 14.0 / length);
            let [across, down] = [0, 1].map(|i| (from[i] - to[i]) / length);
            let barb = |side: f64| [tip[0] + 11.0 * across + side * down, tip[1] + 11.0 * down - side * across];
            self.fill(vec![tip, barb(5.0), barb(-5.0)], colour);
        }
    }

    pub(crate) fn star(&mut self, at: Pixel, size: f64) {
        self.badge(at, &[9.5 * size, 4.2 * size], 36, Some(self.colours.star), (self.colours.crease(), 2.4));
    }

    /// The lowest point of h.
    pub(crate) fn target(&mut self, at: Pixel, radius: f64) {
        self.ring(at, radius, self.colours.paper, 5.0);
        self.ring(at, radius, self.colours.ink, 2.2);
    }

    /// The same behind something, dashed like a hidden edge.
    pub(crate) fn hidden_target(&mut self, at: Pixel, radius: f64) {
        self.dot(at, radius + 2.0, self.colours.paper.faded(0.7));
        self.dot(at, 3.5, self.colours.sea[5]);
        let on_circle = |degrees: u16| {
            let (sin, cos) = libm::sincos(f64::from(degrees).to_radians());
            [at[0] + radius * cos, at[1] + radius * sin]
        };
        for start in (0..360).step_by(45) {
            self.line([start, start + 10, start + 20].map(on_circle).into(), self.colours.ink, 2.0);
        }
    }

    /// A point that is just as low.
    pub(crate) fn tie(&mut self, at: Pixel) {
        self.badge(at, &[6.0], 90, None, (self.colours.paper, 3.4));
        self.badge(at, &[6.0], 90, None, (self.colours.ink, 1.3));
    }
}
