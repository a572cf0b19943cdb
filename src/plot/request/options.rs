//! Everything that the user can choose about the picture.

use serde::{Deserialize, Serialize};

use super::camera::Camera;
use super::feature_list::Feature;
use super::figure_list::{Figure, Knobs};
use super::layers::Layers;
use super::view_list::View;
use crate::named_enum::{Named, named_enum};
use crate::point::Point;
use crate::problem::{Problem, Simplex};
use crate::rivals::Rival;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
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
    /// A point that the reader has chosen to look at.
    pub split: Option<Point>,
    /// With two variables, the least and the greatest x1 / a1 that it has had.
    pub explored: Option<[f64; 2]>,
    pub selected_dip: usize,
    /// What a word of a lesson is pointing at.
    pub lit_feature: Option<Feature>,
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
            split: None,
            explored: None,
            selected_dip: 0,
            lit_feature: None,
        }
    }
}

impl ViewOptions {
    pub fn views(&self, n: usize) -> Vec<View> {
        View::all().filter(|view| view.suits(n, self.has_width)).collect()
    }

    /// The chosen view if it exists for n variables, or else the first that does.
    pub fn view_for(&self, n: usize) -> View {
        let mut choices = std::iter::once(self.view).chain(View::all());
        choices.find(|view| view.suits(n, self.has_width)).unwrap_or(self.view)
    }

    pub fn figure_for(&self, problem: &Problem) -> Option<(Figure, Knobs)> {
        self.figure.filter(|(figure, _)| figure.suits(problem)).map(|(figure, knobs)| (figure, knobs.snapped(problem)))
    }

    pub fn split_on(&self, simplex: &Simplex) -> Option<Point> {
        self.split.filter(|x| simplex.interval.is_none() && simplex.nearly_contains(x))
    }

    pub fn axes_for(&self, n: usize) -> [usize; 3] {
        if n > 3 && self.axes.iter().all(|&axis| axis < n) { self.axes } else { [0, 1, 2] }
    }
}

named_enum! {
    /// What colours a triangle.
    #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
    pub enum Field {
        Objective = "f",
        Minorant = "h",
        Gap = "gap",
    }
}
