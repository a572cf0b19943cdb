//! The minorant as a sea chart: sand where it is above the best value, and darker the deeper it lies below.

use super::{ColourBar, Triangle};
use crate::plot::drawing::{Drawing, Swatch};
use crate::plot::geometry::polygon;
use crate::plot::request::Layer;
use crate::plot::snapshot::{Depths, Snapshot};

/// How each of the three directions that a facet can face is lit.
pub const FACE_LIGHT: [f64; 3] = [-0.2, 0.3, 0.0];
/// Facets that cover fewer square pixels are not shaded.
const SMALLEST_FACET: f64 = 25.0;
const SMALLEST_LAKE: f64 = 0.6;
/// A triangle of fewer square pixels is covered by its own iterate's dot.
const UNDER_THE_DOT: f64 = 150.0;
/// The share of the colour bar that the sea takes.
const SEA_SHARE: f64 = 0.8;

impl Triangle {
    pub(super) fn paint_depths(&self, drawing: &mut Drawing, snapshot: &Snapshot) -> Option<ColourBar> {
        let (colours, depths) = (drawing.colours, snapshot.depths());
        drawing.fill(self.corners.into(), colours.sand);
        let is_all_sea = depths.is_some() && snapshot.open_share(&self.slice).is_none_or(|share| share > 1.0 - 1e-9);
        if !is_all_sea {
            let name = if snapshot.shows(Layer::Region) { snapshot.sand_name() } else { "ℎ" };
            drawing.explain(Swatch::Area(colours.sand), name);
        }
        let has_cells = snapshot.n() == 3 && snapshot.shows(Layer::Cells);
        let facets = has_cells.then(|| snapshot.facets(&self.slice));
        for facet in facets.iter().flat_map(|facets| facets.iter()) {
            if FACE_LIGHT[facet.axis] != 0.0 && self.is_noticeable(drawing, &facet.points, SMALLEST_FACET) {
                self.fill(drawing, facet.points.clone(), colours.sand.lit(0.35 * FACE_LIGHT[facet.axis]));
            }
        }
        let depths = depths?;
        drawing.explained(Swatch::Depths, "ℎ ≤ best, darker is lower", |drawing| {
            for (lakes, colour) in snapshot.lakes(&self.slice, depths).iter().zip(colours.sea) {
                for lake in lakes {
                    if self.is_noticeable(drawing, lake, SMALLEST_LAKE) {
                        self.fill(drawing, lake.into(), colour);
                    }
                }
            }
        });
        Some(depth_bar(drawing, snapshot, depths))
    }

    /// The newest cut and the triangle that it rules out, and a cut that is being pointed at.
    pub(super) fn paint_cuts(&self, drawing: &mut Drawing, snapshot: &Snapshot) {
        let colours = drawing.colours;
        let newest = snapshot.newest_cut().zip(snapshot.best_level()).filter(|_| snapshot.shows(Layer::Region));
        let ruled_out = newest.and_then(|(cut, level)| self.slice.above(snapshot.apex(cut), level));
        if let Some(ruled_out) = ruled_out.filter(|corners| self.is_noticeable(drawing, corners, UNDER_THE_DOT)) {
            drawing.explained(Swatch::Area(colours.fresh_sand()), snapshot.fresh_sand_name(), |drawing| {
                self.fill(drawing, ruled_out.into(), colours.fresh_sand());
            });
        }
        if snapshot.n() > 3 {
            return;
        }
        for facet in snapshot.facets(&self.slice).iter() {
            let outline = || self.patch.creases(&polygon::clip_above(facet.points.clone(), &self.patch.least));
            if snapshot.is_lit(facet) {
                self.fill(drawing, facet.points.clone(), colours.gap.faded(0.45));
            }
            if snapshot.newest_cut() == Some(facet.cut) {
                drawing.explained(Swatch::Line(colours.cut), "newest cut", |drawing| {
                    outline().iter().for_each(|run| drawing.line(self.pixels(run), colours.cut, 1.6));
                });
            }
        }
    }
}

fn depth_bar(drawing: &Drawing, snapshot: &Snapshot, depths: Depths) -> ColourBar {
    let share = |value: f64| SEA_SHARE * (value - depths.bottom) / (depths.top - depths.bottom);
    let starts = [0.0].into_iter().chain(depths.values().into_iter().rev().map(share));
    let colours = drawing.colours.sea.into_iter().rev().chain([drawing.colours.sand]);
    let precision =
        snapshot.trace().problem.precision().with_decimals(3).resolving((depths.top - depths.bottom) / 10.0);
    ColourBar {
        name: snapshot.h_name(),
        goal: snapshot.goal(),
        colours: starts.zip(colours).collect(),
        labels: [depths.bottom, depths.top].map(|value| (share(value), precision.show(value))).into(),
    }
}
