//! The minorant as a sea chart: sand where it is above the best value, and darker the deeper it lies below.

use super::culling::Visible;
use super::{ColourBar, Triangle};
use crate::plot::drawing::{Drawing, Swatch};
use crate::plot::geometry::{Facet, polygon};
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
        let colours = drawing.colours;
        let depths = snapshot.depths();
        drawing.fill(self.corners.into(), colours.sand);
        let is_all_sea = depths.is_some() && snapshot.open_share(&self.slice).is_none_or(|share| share > 1.0 - 1e-9);
        if !is_all_sea {
            drawing.explain(Swatch::Area(colours.sand), &snapshot.land_name());
        }
        let visible = Visible::new(self, drawing.clip);
        if snapshot.n() == 3 && snapshot.shows(Layer::Cells) {
            self.shade_facets(drawing, snapshot, &visible);
        }
        let depths = depths?;
        drawing.explained(Swatch::Depths, &snapshot.depths_name(), |drawing| {
            for (band, value) in depths.bands() {
                let level = snapshot.level_of(value);
                for sides in snapshot.staircase(&self.slice, level).lakes(level) {
                    if visible.shows(sides, SMALLEST_LAKE) {
                        self.fill(drawing, polygon::simplex_at(sides).into(), colours.sea[band]);
                    }
                }
            }
        });
        Some(depth_bar(drawing, snapshot, depths))
    }

    fn shade_facets(&self, drawing: &mut Drawing, snapshot: &Snapshot, visible: &Visible) {
        let staircase = snapshot.staircase(&self.slice, f64::MAX);
        // A cut's facets lie where it is above the bottom of h.
        let may_show = |cut| visible.shows(self.slice.sides(snapshot.apex(cut), staircase.bottom), SMALLEST_FACET);
        for Facet { axis, points, .. } in staircase.facets(&may_show) {
            if FACE_LIGHT[axis] != 0.0 && visible.area_of(&points) > SMALLEST_FACET {
                self.fill(drawing, points, drawing.colours.sand.lit(0.35 * FACE_LIGHT[axis]));
            }
        }
    }

    /// The newest cut and the triangle that it rules out, and a cut that is being pointed at.
    pub(super) fn paint_cuts(&self, drawing: &mut Drawing, snapshot: &Snapshot) {
        let colours = drawing.colours;
        if snapshot.shows(Layer::Region)
            && let Some((cut, level)) = snapshot.newest_cut().zip(snapshot.best_level())
            && let Some(ruled_out) = self.slice.above(snapshot.apex(cut), level)
            && Visible::new(self, drawing.clip).shows(self.slice.sides(snapshot.apex(cut), level), UNDER_THE_DOT)
        {
            drawing.explained(Swatch::Area(colours.fresh_sand()), &snapshot.fresh_sand_name(), |drawing| {
                self.fill(drawing, ruled_out.into(), colours.fresh_sand());
            });
        }
        if snapshot.n() > 3 {
            return;
        }
        let is_picked_out = |cut| [snapshot.newest_cut(), snapshot.lit_cut()].contains(&Some(cut));
        for facet in &snapshot.staircase(&self.slice, f64::MAX).facets(&is_picked_out) {
            let outline = || self.patch.creases(&polygon::clip_above(facet.points.clone(), &self.patch.least));
            if snapshot.is_lit(facet) {
                self.fill(drawing, facet.points.clone(), colours.gap.faded(0.45));
            }
            if snapshot.newest_cut() == Some(facet.cut) {
                drawing.explained(Swatch::Line(colours.cut), "newest cut", |drawing| {
                    for run in &outline() {
                        drawing.line(self.pixels(run), colours.cut, 1.6);
                    }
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
