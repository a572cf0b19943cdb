//! The marks that stand for points. Each has a shape of its own, and an edge that shows on any colour.

use super::{Colour, Drawing, Pixel, Shape};

impl Drawing {
    /// A marker with a corner every `step` degrees, from the top, at the radii in turn. It is never cut by the clip.
    pub(crate) fn badge(&mut self, at: Pixel, radii: &[f64], step: usize, fill: Option<Colour>, edge: (Colour, f64)) {
        if !self.clip.holds(at) {
            return;
        }
        let corner = |(degrees, radius): (usize, &f64)| {
            let (sin, cos) = (degrees as f64).to_radians().sin_cos();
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
            let (sin, cos) = f64::from(degrees).to_radians().sin_cos();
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
