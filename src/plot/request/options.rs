//! Everything that the user can choose about the picture.

use super::camera::Camera;
use crate::text::Named;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ViewOptions {
    pub view: View,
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

impl Default for ViewOptions {
    fn default() -> Self {
        Self {
            view: View::Surface,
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

impl ViewOptions {
    /// The chosen view if it exists for n variables, or else the first that does.
    pub fn view_for(&self, n: usize) -> View {
        if View::available(n).contains(&self.view) { self.view } else { View::available(n)[0] }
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
pub enum View {
    Curve,
    Surface,
    Map,
    Section,
    Space,
    Solid,
    Parallel,
}

impl Named for View {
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

impl View {
    pub fn available(n: usize) -> &'static [View] {
        match n {
            2 => &[View::Curve],
            3 => &[View::Surface, View::Map, View::Section, View::Space],
            4 => &[View::Solid, View::Map, View::Parallel],
            _ => &[View::Map, View::Parallel],
        }
    }

    pub fn title(self, n: usize) -> &'static str {
        match self {
            View::Curve => "Curve",
            View::Surface => "Surface",
            View::Map if n == 3 => "Map",
            View::Map => "Slice",
            View::Section => "Section",
            View::Space => "In space",
            View::Solid => "Tetrahedron",
            View::Parallel => "Parallel",
        }
    }

    pub fn orbits(self) -> bool {
        matches!(self, View::Surface | View::Space | View::Solid)
    }

    pub fn has_field(self) -> bool {
        matches!(self, View::Map | View::Space | View::Solid)
    }

    pub fn layers(self, n: usize) -> &'static [Layer] {
        use Layer::*;
        match self {
            View::Curve | View::Section => {
                &[Objective, Minorant, Cuts, Earlier, Iterates, Numbers, Region, Counterexample]
            }
            View::Surface => &[Objective, Minorant, Contours, Iterates, Numbers, Stems, Level, Counterexample],
            View::Map | View::Space if n == 3 => &[Contours, Cells, Iterates, Numbers, Region, Counterexample],
            View::Map | View::Space => &[Contours, Iterates, Numbers, Region],
            View::Solid => &[Slice, Iterates, Numbers, Region, Counterexample],
            View::Parallel => &[Iterates, Counterexample],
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
