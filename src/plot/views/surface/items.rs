//! The pieces of h and of f, each with its place in the order of painting.

use super::placement::{Spot, SurfacePlot};
use crate::plot::drawing::Pixel;
use crate::plot::drawing::{Colour, Palette};
use crate::plot::geometry::{Facet, Slice, polygon};
use crate::plot::parts::axes;
use crate::plot::parts::triangle::{self, Patch};
use crate::plot::request::Layer;
use crate::plot::snapshot::Snapshot;

/// f is drawn on a mesh with this many cells along a side.
const MESH: usize = 26;
/// Facets that cover fewer square pixels are left to the floor of valleys painted beneath them.
const SMALLEST_FACET: f64 = 2.0;
/// How each of the three directions that a facet can face is lit.
pub const LIGHT: [f64; 3] = [0.66, -0.2, 0.2];

/// Something to paint, in its turn.
pub struct Item {
    pub order: f64,
    pub points: Vec<Pixel>,
    pub colour: Colour,
    /// `None` fills.
    pub width: Option<f64>,
}

/// f at the points of a triangular grid, row by row.
pub fn mesh(snapshot: &Snapshot, slice: &Slice, patch: &Patch) -> Vec<Vec<Spot>> {
    let spot = |i: usize, j: usize| {
        let [a, b, c] = patch.global(&[i, j, MESH - i - j].map(|share| share as f64 / MESH as f64));
        [a, b, c, snapshot.f(&slice.at(&[a, b, c]))]
    };
    (0..=MESH).map(|i| (0..=MESH - i).map(|j| spot(i, j)).collect()).collect()
}

impl SurfacePlot {
    pub fn facet_items(&self, facets: &[Facet], colours: &Palette) -> Vec<Item> {
        let (snapshot, sight, mut items) = (&self.snapshot, self.sight(), Vec::new());
        let best = snapshot.best.map(|(_, best)| best).filter(|_| snapshot.shows(Layer::Level));
        for facet in facets.iter().filter(|facet| sight.sees(facet.axis)) {
            let (pixels, is_newest) = (self.pixels(&facet.points), snapshot.newest_cut() == Some(facet.cut));
            let area = polygon::signed_area(&pixels).abs();
            if area < SMALLEST_FACET && !is_newest {
                continue;
            }
            let order = sight.order(snapshot.apex(facet.cut));
            let mut push = |points, colour, width| items.push(Item { order, points, colour, width });
            let base = if snapshot.is_lit(facet) {
                colours.gap
            } else if is_newest {
                colours.cut
            } else {
                colours.h_fill
            };
            push(pixels, colours.face(base, LIGHT[facet.axis]), None);
            for piece in triangle::split_by_constraints(snapshot, &self.slice, facet.points.clone()).1 {
                push(
                    self.pixels(&piece),
                    colours.face(colours.paper.towards(colours.muted, 0.5), 0.6 * LIGHT[facet.axis]),
                    None,
                );
            }
            if area > 40.0 {
                let crease = base.lit(-0.55).faded(0.3 + 0.5 * (area / 1500.0).min(1.0));
                self.patch.creases(&facet.points).iter().for_each(|run| push(self.pixels(run), crease, Some(0.8)));
            }
            for chord in best
                .filter(|_| area > 30.0)
                .into_iter()
                .flat_map(|best| polygon::chords(&facet.points, |at| at[3] - best))
            {
                push(self.pixels(&chord), colours.best, Some(if area > 1500.0 { 2.0 } else { 1.1 }));
            }
        }
        items
    }

    pub fn objective_items(&self, mesh: &[Vec<Spot>], colours: &Palette) -> Vec<Item> {
        let (snapshot, sight, mut items) = (&self.snapshot, self.sight(), Vec::new());
        let (is_alone, range) =
            (!snapshot.shows(Layer::Minorant), axes::spanning(mesh.iter().flatten().map(|at| at[3])));
        let contours = if snapshot.shows(Layer::Contours) { triangle::inner_ticks(range, 12.0) } else { Vec::new() };

        for (i, j) in (0..MESH).flat_map(|i| (0..MESH - i).map(move |j| (i, j))) {
            let cell = [Some(&mesh[i][j]), Some(&mesh[i + 1][j]), mesh[i + 1].get(j + 1), Some(&mesh[i][j + 1])];
            let cell: Vec<Spot> = cell.into_iter().flatten().copied().collect();
            let centre = polygon::centre(&cell);
            // With invalid cuts, parts of f are inside h.
            let x = self.slice.at(&centre);
            if !centre[3].is_finite() || !is_alone && !snapshot.trace().is_proved() && snapshot.f(&x) < snapshot.h(&x) {
                continue;
            }
            let order =
                if is_alone { self.projection.nearness(self.in_space(&centre)) } else { sight.order(&self.z(&centre)) };
            let mut push =
                |spots: &[Spot], colour, width| items.push(Item { order, points: self.pixels(spots), colour, width });
            let share = ((centre[3] - range[0]) / (range[1] - range[0]).max(1e-300)).clamp(0.0, 1.0);
            if is_alone {
                let colour = colours.paper.towards(colours.f, 0.2 + 0.6 * share);
                push(&cell, colour, None);
                push(&[&cell[..], &cell[..1]].concat(), colour.towards(colours.f, 0.25), Some(0.7));
                for piece in triangle::split_by_constraints(snapshot, &self.slice, cell.clone()).1 {
                    push(&piece, colours.paper.towards(colours.muted, 0.35).faded(0.8), None);
                }
            } else {
                push(&cell, colours.glass.faded(0.13 + 0.12 * share), None);
            }
            for chord in contours.iter().flat_map(|(level, _)| polygon::chords(&cell, |at| at[3] - level)) {
                push(&chord, colours.f.faded(0.55), Some(0.9));
            }
            polygon::edges(&cell)
                .filter(|edge| self.patch.borders(edge))
                .for_each(|edge| push(&edge, colours.f, Some(2.2)));
        }
        items
    }
}
