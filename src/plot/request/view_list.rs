//! The list of views, with all that the page needs to know of each. `views/main_picture.rs` calls its drawing code.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::layers::Layer::{self, *};
use crate::limits::MAX_VARIABLES;
use crate::named_enum::named_enum;

pub struct Facts {
    title: &'static str,
    variables: RangeInclusive<usize>,
    /// Whether it is left out of a narrow window.
    needs_width: bool,
    pub panes: Panes,
    dragging: Dragging,
    /// Whether it has a triangle that can be coloured by f, h or the gap.
    has_field: bool,
    pub has_surface: bool,
    pub can_follow_gap: bool,
    layers: &'static [Layer],
}

/// The shape of its export.
pub enum Panes {
    Square,
    Wide,
    TwoIfRoom,
}

#[derive(PartialEq)]
enum Dragging {
    Pans,
    Orbits,
    Nothing,
}

const CURVE: Facts = Facts {
    title: "Curve",
    variables: 2..=2,
    needs_width: false,
    panes: Panes::Wide,
    dragging: Dragging::Pans,
    has_field: false,
    has_surface: false,
    can_follow_gap: true,
    layers: &[Objective, Minorant, Region, Lowest, Earlier, Cuts, Ceiling, Iterates, Numbers, Inset, Counterexample],
};

const SURFACE: Facts = Facts {
    title: "Surface",
    variables: 3..=3,
    panes: Panes::Square,
    dragging: Dragging::Orbits,
    has_surface: true,
    layers: &[
        Objective,
        Contours,
        Minorant,
        Region,
        Lowest,
        Level,
        Cells,
        Iterates,
        Numbers,
        Stems,
        Inset,
        Counterexample,
    ],
    ..CURVE
};

const MAP: Facts = Facts {
    title: "Map",
    variables: 3..=MAX_VARIABLES,
    panes: Panes::Square,
    has_field: true,
    layers: &[Contours, Region, Lowest, Cells, Iterates, Numbers, Inset, Counterexample],
    ..CURVE
};

named_enum! {
    /// In the order of the page's list. The first that suits a problem is its default.
    #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
    pub enum View: Facts {
        Curve = "curve" => CURVE,
        Both = "both" => Facts {
            title: "Surface and map",
            needs_width: true,
            panes: Panes::Wide,
            has_field: true,
            ..SURFACE
        },
        Surface = "surface" => SURFACE,
        Solid = "solid" => Facts {
            title: "Tetrahedron",
            variables: 4..=4,
            panes: Panes::TwoIfRoom,
            dragging: Dragging::Orbits,
            layers: &[Region, Slice, Lowest, Iterates, Numbers, Counterexample],
            ..MAP
        },
        Map = "map" => MAP,
        Section = "section" => Facts { title: "Section", variables: 3..=3, ..CURVE },
        Space = "space" => Facts {
            title: "In space",
            variables: 3..=3,
            dragging: Dragging::Orbits,
            can_follow_gap: false,
            ..MAP
        },
        Parallel = "parallel" => Facts {
            title: "Parallel coordinates",
            variables: 4..=MAX_VARIABLES,
            dragging: Dragging::Nothing,
            layers: &[Iterates, Counterexample],
            ..CURVE
        },
    }
}

impl View {
    pub fn suits(self, n: usize, has_width: bool) -> bool {
        self.facts().variables.contains(&n) && (has_width || !self.facts().needs_width)
    }

    /// With more than three variables, the map is of a slice only.
    fn is_slice(self, n: usize) -> bool {
        self == View::Map && n > 3
    }

    pub fn title(self, n: usize) -> &'static str {
        if self.is_slice(n) { "Slice" } else { self.facts().title }
    }

    pub fn orbits(self) -> bool {
        self.facts().dragging == Dragging::Orbits
    }

    pub fn has_camera(self) -> bool {
        self.facts().dragging != Dragging::Nothing
    }

    pub fn has_field(self) -> bool {
        self.facts().has_field
    }

    pub fn layers(self, n: usize) -> impl Iterator<Item = Layer> {
        let is_shown = move |layer: &Layer| match layer {
            Cells | Counterexample => !self.is_slice(n),
            Inset => !self.is_slice(n) && self != View::Section,
            _ => true,
        };
        self.facts().layers.iter().copied().filter(is_shown)
    }
}
