//! Lights up one feature of a picture, by veiling the rest.

use super::{Drawing, Feature, Shape};

/// How much of everything else is veiled.
const VEIL: f64 = 0.72;

impl Drawing {
    /// Runs `draw`, and remembers that what it adds is this feature.
    pub(crate) fn featuring(&mut self, feature: Feature, draw: impl FnOnce(&mut Self)) {
        let before = self.shapes.len();
        draw(self);
        if self.shapes.len() > before {
            self.features.push((feature, before..self.shapes.len()));
        }
    }

    pub(crate) fn light(&mut self, feature: Feature) {
        let own = self.features.iter().filter(|(own, _)| *own == feature);
        let lit: Vec<_> = own.flat_map(|(_, shapes)| self.shapes[shapes.clone()].to_vec()).collect();
        if !lit.is_empty() {
            self.shapes.push(Shape::Fill { points: self.whole().corners(), colour: self.colours.paper.faded(VEIL) });
            self.shapes.extend(lit);
        }
    }
}
