//! f as last edited. If the simplex was edited too, a point keeps its barycentric place.

use std::rc::Rc;

use super::Snapshot;
use crate::plot::geometry::axis_ticks::Range;
use crate::plot::geometry::{Contours, Mesh, Patch, Polyline, Slice, adaptive_sampling};
use crate::point::{self, Point};

/// Contours take about this many samples, and fewer if they would cost more than so many operations.
const SAMPLES: f64 = 9000.0;
const SAMPLING_WORK: f64 = 600_000.0;
/// Cells along a side of the mesh.
const MESH: usize = 48;

impl Snapshot {
    fn on_edited_simplex(&self, x: &[f64]) -> Point {
        self.request.problem().simplex.at(&self.simplex.weights(x))
    }

    pub fn f(&self, x: &[f64]) -> f64 {
        let problem = self.request.problem();
        if Rc::ptr_eq(problem, &self.trace().problem) {
            problem.value(x)
        } else {
            problem.value(&self.on_edited_simplex(x))
        }
    }

    /// As (share of the way, value), between two shares of a segment.
    pub fn graph_of_f(&self, from: &[f64], to: &[f64], shares: Range) -> Rc<Polyline> {
        let problem = self.request.problem();
        let [from, to] = [from, to].map(|x| self.on_edited_simplex(x));
        if self.request.is_hurried && self.n() > 2 {
            let share = |step: usize| shares[0] + (shares[1] - shares[0]) * step as f64 / MESH as f64;
            let sample = |share: f64| [share, problem.value(&point::between(&from, &to, share))];
            return Rc::new((0..=MESH).map(share).map(sample).collect());
        }
        let key = [&from[..], &to, &shares].concat();
        self.cache
            .samples_of(problem)
            .graphs
            .get(key, || adaptive_sampling::trace(&problem.objective, &from, &to, shares))
    }

    /// For three variables.
    pub fn mesh_of_f(&self, patch: &Patch) -> Rc<Mesh> {
        let whole = Slice::whole(&self.simplex);
        let cells = if self.request.is_hurried { MESH / 3 } else { MESH };
        let mesh = || Mesh::sample(patch, cells, |weights| self.f(&whole.at(weights)));
        self.cache.samples_of(self.request.problem()).meshes.get([&patch.least[..], &[cells as f64]].concat(), mesh)
    }

    /// In the weights of a patch, which is drawn at `corners` and seen within `window`.
    pub fn contours_of_f(
        &self,
        slice: &Slice,
        patch: &Patch,
        corners: &[[f64; 2]; 3],
        window: [[f64; 2]; 2],
    ) -> Rc<Contours> {
        let held = self.simplex.weights(&slice.base);
        let axes = slice.axes.map(|axis| axis as f64);
        let key =
            [&held[..], &axes, &[self.sample_count()], &patch.least, corners.as_flattened(), window.as_flattened()]
                .concat();
        self.cache.samples_of(self.request.problem()).contours.get(key, || {
            Contours::trace(corners, window, self.sample_count(), |at| self.f(&slice.at(&patch.global(&at))))
        })
    }

    pub fn sample_count(&self) -> f64 {
        let count = SAMPLES.min(SAMPLING_WORK / self.request.problem().objective.size() as f64);
        if self.request.is_hurried { count / 4.0 } else { count }
    }
}
