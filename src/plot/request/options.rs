//! Everything that the user can choose about the picture.

use super::camera::Camera;
use super::figure::{Figure, Knobs};
use super::layers::{Layer, Layers};
use crate::point::Point;
use crate::problem::Problem;
use crate::rivals::Rival;
use crate::text::Named;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ViewOptions {
    pub view: View,
    /// Whether there is room for two pictures side by side.
    pub has_width: bool,
    pub field: Field,
    pub layers: Layers,
    pub follows_gap: bool,
    pub camera: Camera,
    /// The ends of the cross-section, as barycentric weights.
    pub line: [[f64; 3]; 2],
    /// The variables that span a triangular slice, counted from 0.
    pub axes: [usize; 3],
    /// For four variables: the barycentric weight of the remaining one on the slice. `None` is the best point's.
    pub depth: Option<f64>,
    /// Whether to use the paper's symbols, and not just words.
    pub has_notation: bool,
    pub against: Option<Rival>,
    /// The weights of the point where the rival descent starts.
    pub start: Option<Point>,
    pub figure: Option<(Figure, Knobs)>,
}

impl Default for ViewOptions {
    fn default() -> Self {
        Self {
            view: View::Both,
            has_width: true,
            field: Field::Minorant,
            layers: Layers::default(),
            follows_gap: false,
            camera: Camera::default(),
            line: [[1.0, 0.0, 0.0], [0.0, 0.5, 0.5]],
            axes: [0, 1, 2],
            depth: None,
            has_notation: false,
            against: None,
            start: None,
            figure: None,
        }
    }
}

impl ViewOptions {
    pub fn views(&self, n: usize) -> &'static [View] {
        use View::*;
        match n {
            2 => &[Curve],
            3 if self.has_width => &[Both, Surface, Map, Section, Space],
            3 => &[Surface, Map, Section, Space],
            4 => &[Solid, Map, Parallel],
            _ => &[Map, Parallel],
        }
    }

    /// The chosen view if it exists for n variables, or else the first that does.
    pub fn view_for(&self, n: usize) -> View {
        if self.views(n).contains(&self.view) { self.view } else { self.views(n)[0] }
    }

    pub fn figure_for(&self, problem: &Problem) -> Option<(Figure, Knobs)> {
        self.figure.filter(|(figure, _)| figure.suits(problem))
    }

    pub fn axes_for(&self, n: usize) -> [usize; 3] {
        if n > 3 && self.axes.iter().all(|&axis| axis < n) { self.axes } else { [0, 1, 2] }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum View {
    Curve,
    Both,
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
        (Self::Both, "both"),
        (Self::Surface, "surface"),
        (Self::Map, "map"),
        (Self::Section, "section"),
        (Self::Space, "space"),
        (Self::Solid, "solid"),
        (Self::Parallel, "parallel"),
    ];
}

impl View {
    pub fn title(self, n: usize) -> &'static str {
        match self {
            View::Curve => "Curve",
            View::Both => "Surface and map",
            View::Surface => "Surface",
            View::Map if n == 3 => "Map",
            View::Map => "Slice",
            View::Section => "Section",
            View::Space => "In space",
            View::Solid => "Tetrahedron",
            View::Parallel => "Parallel coordinates",
        }
    }

    pub fn orbits(self) -> bool {
        matches!(self, View::Both | View::Surface | View::Space | View::Solid)
    }

    pub fn has_field(self) -> bool {
        matches!(self, View::Both | View::Map | View::Space | View::Solid)
    }

    pub fn layers(self, n: usize) -> &'static [Layer] {
        use Layer::*;
        match self {
            View::Curve | View::Section => {
                &[Objective, Minorant, Region, Lowest, Earlier, Cuts, Iterates, Numbers, Counterexample]
            }
            View::Both | View::Surface => {
                &[Objective, Contours, Minorant, Region, Lowest, Level, Cells, Iterates, Numbers, Stems, Counterexample]
            }
            View::Map | View::Space if n == 3 => &[Contours, Region, Lowest, Cells, Iterates, Numbers, Counterexample],
            View::Map | View::Space => &[Contours, Region, Lowest, Iterates, Numbers],
            View::Solid => &[Region, Slice, Lowest, Iterates, Numbers, Counterexample],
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
