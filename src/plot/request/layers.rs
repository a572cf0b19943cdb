//! The parts of a picture that can be switched on and off.

use crate::text::Named;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layer {
    Objective,
    Minorant,
    Cuts,
    Earlier,
    Iterates,
    Numbers,
    Lowest,
    Stems,
    Region,
    Level,
    Cells,
    Contours,
    Slice,
    Counterexample,
}

impl Named for Layer {
    const NAMES: &[(Self, &str)] = &[
        (Self::Objective, "f"),
        (Self::Minorant, "h"),
        (Self::Cuts, "cuts"),
        (Self::Earlier, "earlier"),
        (Self::Iterates, "iterates"),
        (Self::Numbers, "numbers"),
        (Self::Lowest, "lowest"),
        (Self::Stems, "stems"),
        (Self::Region, "region"),
        (Self::Level, "level"),
        (Self::Cells, "cells"),
        (Self::Contours, "contours"),
        (Self::Slice, "slice"),
        (Self::Counterexample, "counterexample"),
    ];
}

impl Layer {
    fn is_on_by_default(self) -> bool {
        !matches!(self, Layer::Cuts | Layer::Stems | Layer::Level)
    }

    pub fn title(self) -> &'static str {
        match self {
            Layer::Objective => "The function f",
            Layer::Minorant => "The minorant h",
            Layer::Cuts => "Older cuts, whole",
            Layer::Earlier => "Earlier minorants",
            Layer::Iterates => "Iterates",
            Layer::Numbers => "Their numbers",
            Layer::Lowest => "The lowest point of h",
            Layer::Stems => "Stems of older iterates",
            Layer::Region => "Depth below the best value",
            Layer::Level => "The level h = best",
            Layer::Cells => "The cell of each cut",
            Layer::Contours => "Contours of f",
            Layer::Slice => "The cutaway",
            Layer::Counterexample => "A cut that pokes through f",
        }
    }
}

/// What the user or a link has said about each layer. The rest follow their defaults.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Layers([Option<bool>; Layer::NAMES.len()]);

impl Layers {
    pub fn shows(&self, layer: Layer) -> bool {
        self.stated(layer).unwrap_or(layer.is_on_by_default())
    }

    pub fn stated(&self, layer: Layer) -> Option<bool> {
        self.0[layer as usize]
    }

    pub fn set(&mut self, layer: Layer, is_shown: bool) {
        self.0[layer as usize] = Some(is_shown);
    }

    pub fn toggle(&mut self, layer: Layer) {
        let is_shown = !self.shows(layer);
        self.0[layer as usize] = (is_shown != layer.is_on_by_default()).then_some(is_shown);
    }
}
