//! Everything that the user can choose about the picture.

use super::camera::Camera;
use crate::text::Named;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub kind: Kind,
    pub field: Field,
    /// One bit for each [`Layer`] that differs from its default.
    switched: u16,
    pub follows_gap: bool,
    pub camera: Camera,
    /// The ends of the cross-section, as barycentric weights.
    pub line: [[f64; 3]; 2],
    /// The variables that span a triangular slice, counted from 0.
    pub axes: [usize; 3],
    /// For four variables: the barycentric weight of the remaining one on the slice.
    pub depth: f64,
}

impl Default for View {
    fn default() -> Self {
        Self {
            kind: Kind::Surface,
            field: Field::Objective,
            switched: 0,
            follows_gap: false,
            camera: Camera::default(),
            line: [[1.0, 0.0, 0.0], [0.0, 0.5, 0.5]],
            axes: [0, 1, 2],
            depth: 0.25,
        }
    }
}

impl View {
    /// The chosen view if it exists for n variables, or else the first that does.
    pub fn kind_for(&self, n: usize) -> Kind {
        if Kind::available(n).contains(&self.kind) { self.kind } else { Kind::available(n)[0] }
    }

    pub fn axes_for(&self, n: usize) -> [usize; 3] {
        if n > 3 && self.axes.iter().all(|&axis| axis < n) { self.axes } else { [0, 1, 2] }
    }

    pub fn shows(&self, layer: Layer) -> bool {
        layer.is_on_by_default() != (self.switched >> layer as u16 & 1 == 1)
    }

    pub fn restore_layers(&mut self) {
        self.switched = 0;
    }

    pub fn show(&mut self, layer: Layer, on: bool) {
        self.switched ^= u16::from(self.shows(layer) != on) << layer as u16;
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Curve,
    Surface,
    Map,
    Section,
    Space,
    Solid,
    Parallel,
}

impl Named for Kind {
    const NAMES: &[(Self, &str)] = &[
        (Self::Curve, "curve"),
        (Self::Surface, "surface"),
        (Self::Map, "map"),
        (Self::Section, "section"),
        (Self::Space, "space"),
        (Self::Solid, "solid"),
        (Self::Parallel, "parallel"),
    ];
}

impl Kind {
    pub fn available(n: usize) -> &'static [Kind] {
        match n {
            2 => &[Kind::Curve],
            3 => &[Kind::Surface, Kind::Map, Kind::Section, Kind::Space],
            4 => &[Kind::Solid, Kind::Map, Kind::Parallel],
            _ => &[Kind::Map, Kind::Parallel],
        }
    }

    pub fn title(self, n: usize) -> &'static str {
        match self {
            Kind::Curve => "Curve",
            Kind::Surface => "Surface",
            Kind::Map if n == 3 => "Map",
            Kind::Map => "Slice",
            Kind::Section => "Section",
            Kind::Space => "In space",
            Kind::Solid => "Tetrahedron",
            Kind::Parallel => "Parallel",
        }
    }

    pub fn orbits(self) -> bool {
        matches!(self, Kind::Surface | Kind::Space | Kind::Solid)
    }

    pub fn has_field(self) -> bool {
        matches!(self, Kind::Map | Kind::Space | Kind::Solid)
    }

    pub fn layers(self, n: usize) -> &'static [Layer] {
        use Layer::*;
        match self {
            Kind::Curve | Kind::Section => {
                &[Objective, Minorant, Cuts, Earlier, Iterates, Numbers, Region, Counterexample]
            }
            Kind::Surface => &[Objective, Minorant, Contours, Iterates, Numbers, Stems, Level, Counterexample],
            Kind::Map | Kind::Space if n == 3 => &[Contours, Cells, Iterates, Numbers, Region, Counterexample],
            Kind::Map | Kind::Space => &[Contours, Iterates, Numbers, Region],
            Kind::Solid => &[Slice, Iterates, Numbers, Region, Counterexample],
            Kind::Parallel => &[Iterates, Counterexample],
        }
    }
}

/// What colours a triangle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    Objective,
    Minorant,
    Gap,
}

impl Named for Field {
    const NAMES: &[(Self, &str)] = &[(Self::Objective, "f"), (Self::Minorant, "h"), (Self::Gap, "gap")];
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layer {
    Objective,
    Minorant,
    Cuts,
    Earlier,
    Iterates,
    Numbers,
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
    pub fn is_on_by_default(self) -> bool {
        !matches!(self, Layer::Earlier | Layer::Level)
    }

    pub fn title(self) -> &'static str {
        match self {
            Layer::Objective => "The function f",
            Layer::Minorant => "The minorant h",
            Layer::Cuts => "Older cuts",
            Layer::Earlier => "Earlier minorants",
            Layer::Iterates => "Iterates",
            Layer::Numbers => "Their numbers",
            Layer::Stems => "Their stems",
            Layer::Region => "Search region",
            Layer::Level => "The level h = best",
            Layer::Cells => "The cell of each cut",
            Layer::Contours => "Contours of f",
            Layer::Slice => "The slice",
            Layer::Counterexample => "A cut that pokes through f",
        }
    }
}
