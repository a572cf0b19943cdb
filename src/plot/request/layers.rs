//! The parts of a picture that can be switched on and off.

use serde::{Deserialize, Serialize};

use crate::named_enum::{Named, named_enum};
use crate::problem::Goal;

named_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Layer {
        Objective = "f",
        Minorant = "h",
        Cuts = "cuts",
        Earlier = "earlier",
        Iterates = "iterates",
        Numbers = "numbers",
        Lowest = "lowest",
        Stems = "stems",
        Region = "region",
        Level = "level",
        Cells = "cells",
        Contours = "contours",
        Slice = "slice",
        Counterexample = "counterexample",
        Inset = "close-up",
        Ceiling = "ceiling",
        Plans = "plans",
        Handles = "handles",
    }
}

impl Layer {
    fn is_on_by_default(self) -> bool {
        !matches!(self, Layer::Cuts | Layer::Stems | Layer::Level | Layer::Ceiling | Layer::Plans)
    }

    pub fn title(self, goal: Goal) -> String {
        let words = goal.words();
        match self {
            Layer::Objective => "The function f".into(),
            Layer::Minorant => format!("The {} h", words.minorant),
            Layer::Cuts => "Older cuts, whole".into(),
            Layer::Earlier => format!("Earlier {}s", words.minorant),
            Layer::Iterates => "Iterates".into(),
            Layer::Numbers => "Their numbers".into(),
            Layer::Lowest => format!("The {} point of h", words.lowest),
            Layer::Stems => "Stems of older iterates".into(),
            Layer::Region => format!("{} the best value", goal.pick("Depth below", "Height above")),
            Layer::Level => "The level h = best".into(),
            Layer::Cells => "The cell of each cut".into(),
            Layer::Contours => "Contours of f".into(),
            Layer::Slice => "The cutaway".into(),
            Layer::Ceiling => {
                format!("The {}: how {} f could be", goal.pick("ceiling", "floor"), goal.pick("high", "low"))
            }
            Layer::Plans => "Each plan's own dip".into(),
            Layer::Handles => "Handles".into(),
            Layer::Inset => "A close-up of the newest cut".into(),
            Layer::Counterexample => "A cut that pokes through f".into(),
        }
    }
}

/// What the user or a link has said about each layer. The rest follow their defaults.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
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
