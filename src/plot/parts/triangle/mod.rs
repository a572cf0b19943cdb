//! Paints a triangle of the simplex, wherever it lies in the picture.

mod colour_bar;
mod contour_fill;
mod culling;
mod depth_bands;
mod feasible_region;

pub use colour_bar::ColourBar;
pub use depth_bands::FACE_LIGHT;
pub use feasible_region::{followed, split_by_constraints};

use crate::plot::drawing::{Colour, Drawing, Feature, Pane, Pixel, Rect, Swatch};
use crate::plot::geometry::polygon::{self, blend};
use crate::plot::geometry::{Patch, Slice};
use crate::plot::request::{Field, Layer};
use crate::plot::snapshot::Snapshot;
use crate::point::{self, Point};

#[derive(Clone, Copy)]
pub struct Triangle {
    pub slice: Slice,
    pub patch: Patch,
    /// Where the patch's corners are drawn.
    pub corners: [Pixel; 3],
}

impl Triangle {
    pub fn whole(slice: Slice, corners: [Pixel; 3]) -> Self {
        Self { slice, patch: Patch::default(), corners }
    }

    pub fn pixel(&self, weights: &[f64]) -> Pixel {
        blend(&self.corners, &self.patch.local(weights))
    }

    pub fn weights(&self, at: Pixel) -> [f64; 3] {
        self.patch.global(&polygon::weights_in(&self.corners, at))
    }

    /// The length of its longest side, in pixels.
    pub fn side(&self) -> f64 {
        point::largest(polygon::edges(&self.corners).map(|[from, to]| polygon::length(from, to)))
    }

    /// Where a point is drawn, if it is on the slice.
    pub fn place(&self, snapshot: &Snapshot, x: &[f64]) -> Option<Pixel> {
        self.slice.holds(&snapshot.simplex, x).then(|| self.pixel(&polygon::inside(self.slice.weights(x))))
    }

    fn pixels<const N: usize>(&self, points: &[[f64; N]]) -> Vec<Pixel> {
        points.iter().map(|at| self.pixel(at)).collect()
    }

    fn fill<const N: usize>(&self, drawing: &mut Drawing, points: Vec<[f64; N]>, colour: Colour) {
        drawing.fill(self.pixels(&polygon::clip_above(points, &self.patch.least)), colour);
    }

    fn stroke<const N: usize>(
        &self,
        drawing: &mut Drawing,
        segments: impl IntoIterator<Item = [[f64; N]; 2]>,
        colour: Colour,
        width: f64,
    ) {
        let within = |segment| polygon::segment_above(segment, &self.patch.least);
        for run in polygon::chained(segments.into_iter().filter_map(within)) {
            drawing.line(self.pixels(&run), colour, width);
        }
    }

    /// Lets the pointer find points of the simplex on this triangle, and a little way outside it.
    pub fn pane(self, snapshot: &Snapshot, rect: Rect, orbits: bool) -> Pane {
        let locate = move |at| {
            let local = polygon::weights_in(&self.corners, at);
            local
                .iter()
                .all(|weight| *weight > -0.03)
                .then(|| self.slice.at(&self.patch.global(&polygon::inside(local))))
        };
        let snapshot = snapshot.clone();
        Pane { rect, orbits, locate: Box::new(locate), place: Box::new(move |x: Point| self.place(&snapshot, &x)) }
    }

    /// Everything but the markers. Returns what its colours mean.
    pub fn paint(
        &self,
        drawing: &mut Drawing,
        snapshot: &Snapshot,
        field: Field,
        has_contours: bool,
    ) -> Option<ColourBar> {
        let mut bar = None;
        match field {
            Field::Minorant => {
                drawing.featuring(Feature::Minorant, |drawing| bar = self.paint_depths(drawing, snapshot))
            }
            Field::Objective | Field::Gap => {
                drawing.featuring(Feature::Objective, |drawing| bar = Some(self.paint_field(drawing, snapshot, field)))
            }
        }
        if has_contours && snapshot.shows(Layer::Contours) {
            self.paint_contours(drawing, snapshot);
        }
        self.paint_constraints(drawing, snapshot);
        self.paint_cuts(drawing, snapshot);
        drawing.featuring(Feature::Simplex, |drawing| drawing.outline(self.corners.into(), drawing.colours.muted, 1.2));
        bar
    }

    fn paint_constraints(&self, drawing: &mut Drawing, snapshot: &Snapshot) {
        let corners = self.patch.corners();
        let grey = drawing.colours.infeasible();
        for piece in split_by_constraints(snapshot, &self.slice, corners.into()).1 {
            drawing.explained(Swatch::Area(grey), "infeasible", |drawing| self.fill(drawing, piece, grey.faded(0.92)));
        }
        for constraint in &snapshot.trace().problem.constraints {
            let excess = |at: &[f64; 3]| constraint.excess(&snapshot.simplex.weights(&self.slice.at(at)));
            self.stroke(drawing, polygon::chords(&corners, excess), drawing.colours.ink, 1.5);
        }
        // An equality leaves only a line, which the grey has covered.
        if snapshot.trace().problem.constraints.iter().any(|constraint| constraint.is_equality) {
            let region =
                snapshot.region(&self.slice).filter(|region| region.pieces.is_empty() && snapshot.shows(Layer::Region));
            let edges = region.map_or_else(Vec::new, |region| region.edges);
            let green = drawing.colours.h;
            drawing.explained(Swatch::Line(green), &snapshot.region_name(), |drawing| {
                self.stroke(drawing, edges, green, 4.0)
            });
        }
    }
}
