//! Three variables: the facets of h over the triangle, under a translucent f.

mod items;
mod occlusion;
mod placement;

use super::map;
use crate::plot::drawing::Colour;
use crate::plot::drawing::{Align, Drawing, Pixel, Rect, SMALL_TEXT};
use crate::plot::geometry::{Facet, Slice, polygon};
use crate::plot::parts::axes::{self, Range};
use crate::plot::parts::legend::{Legend, Swatch};
use crate::plot::parts::markers::{self, Place};
use crate::plot::parts::projection::Projection;
use crate::plot::parts::triangle::{self, Patch};
use crate::plot::request::Layer;
use crate::plot::snapshot::Snapshot;
use crate::point;
use crate::text;
use items::{Item, LIGHT, mesh};
use placement::{GROUND, Spot, SurfacePlot};

const HEIGHT: f64 = 0.95;
const STEEPEST_RISE: f64 = 1.35;
/// A close-up is this many times as wide as a cut that fills the gap.
const CUTS_ACROSS: f64 = 8.0;
const MOST_STEMS: usize = 30;

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot) -> String {
    let colours = drawing.colours;
    let (shows_f, shows_h) = (snapshot.shows(Layer::Objective), snapshot.shows(Layer::Minorant));
    let legend = Legend::new(
        snapshot,
        drawing,
        [
            (shows_f, Swatch::Area(colours.glass.faded(0.7)), "𝑓"),
            (shows_h, Swatch::Area(colours.h_fill), &if drawing.is_narrow() { "ℎ".into() } else { snapshot.h_name() }),
            (shows_h, Swatch::Area(colours.cut.lit(0.2)), "newest cut"),
            (shows_h && snapshot.shows(Layer::Level), Swatch::Line(colours.best), "ℎ = best"),
        ],
    );
    let slice = Slice::through(&snapshot.simplex, [0, 1, 2], &[0.0; 3]);
    let patch =
        triangle::followed(snapshot, &slice, |bulk| Some(close_up(snapshot, Patch { least: bulk.enclosure() })))
            .unwrap_or_default();
    let mesh = mesh(snapshot, &slice, &patch);
    let facets = if shows_h { facets_on(snapshot, &slice, &patch) } else { Vec::new() };
    let heights = mesh.iter().flatten().chain(facets.iter().flat_map(|facet| &facet.points)).map(|at| at[3]);
    let values = if snapshot.request.options.follows_gap { axes::spanning(heights) } else { snapshot.value_range() };
    let values = axes::padded(values, 0.08, 0.0);
    let height = if shows_h { legible_height(snapshot, &patch, values) } else { HEIGHT };
    let ticks = axes::ticks(values, (height * drawing.size[1] / 80.0).max(4.0));
    let room = drawing.whole().inset(axes::widest(&ticks) + 18.0, 30.0, 26.0, legend.height(drawing) + 28.0);
    let prism = GROUND.iter().flat_map(|&[east, north]| [-0.5, 0.5].map(|up| [east, north, up * height]));
    let projection = Projection::new(&snapshot.request.options.camera, drawing.size, room, prism);
    let plot = SurfacePlot { snapshot: snapshot.clone(), slice, patch, values, height, projection };

    let ground = patch.corners().map(|[a, b, c]| plot.at(&[a, b, c, values[0]]));
    plot.draw_ground(drawing, &ground, ticks);
    let mut items = plot.facet_items(&facets, &colours);
    if shows_f {
        items.extend(plot.objective_items(&mesh, &colours));
    }
    items.sort_by(|p, q| p.order.total_cmp(&q.order));
    for Item { points, colour, width, .. } in items {
        match width {
            Some(width) => drawing.line(points, colour, width),
            None => drawing.fill(points, colour),
        }
    }
    plot.draw_walls(drawing, &facets);
    plot.draw_stems(drawing);
    // A corner at the back is hidden by the solid, so its label goes on top.
    let named = patch.corners().map(|[a, b, c]| {
        let is_at_back = projection.nearness(plot.in_space(&[a, b, c, values[0].midpoint(values[1])])) < -0.1;
        plot.at(&[a, b, c, if is_at_back { snapshot.f(&slice.at(&[a, b, c])) } else { values[0] }])
    });
    map::label_corners(drawing, snapshot, &slice, &patch, &named);
    markers::draw(drawing, snapshot, &plot);
    legend.draw(drawing);
    drawing.locate = Some(Box::new(move |at| plot.pick(at)));
    format!(
        "The surface of f over the triangle, with its minorant beneath it as {}.",
        text::counted(facets.len(), "flat facet")
    )
}

/// `around_region`, until the cuts get too small to see on it; then a patch around the newest iterate.
fn close_up(snapshot: &Snapshot, around_region: Patch) -> Patch {
    let Some((row, gap)) = snapshot.current().and_then(|row| Some((row, row.gap()?))) else { return around_region };
    let side = CUTS_ACROSS * gap / snapshot.trace().minorant.slope / snapshot.simplex.diagonal;
    if !(1e-7..around_region.side()).contains(&side) {
        return around_region;
    }
    let least = polygon::inside([0, 1, 2].map(|i| row.x[i] / snapshot.simplex.a[i] - side / 3.0));
    Patch { least: least.map(|share| share * (1.0 - side)) }
}

/// Flattens the picture until cuts show all three faces. Steeper, they would be one flat colour.
fn legible_height(snapshot: &Snapshot, patch: &Patch, [low, high]: Range) -> f64 {
    // Across the triangle, from a side to its vertex, a cut rises by about this share of the range.
    let rise = snapshot.trace().minorant.slope * 3.0 * snapshot.simplex.diagonal * patch.side() / (high - low);
    (STEEPEST_RISE / rise).clamp(0.4 * HEIGHT, HEIGHT)
}

/// The facets within the patch, with values for heights.
fn facets_on(snapshot: &Snapshot, slice: &Slice, patch: &Patch) -> Vec<Facet> {
    let within = |facet: &Facet| {
        let points = facet.points.iter().map(|&[a, b, c, level]| [a, b, c, snapshot.value_of(level)]).collect();
        Facet { points: polygon::clip_above(points, &patch.least), ..*facet }
    };
    snapshot.facets(slice).iter().map(within).filter(|facet| facet.points.len() > 2).collect()
}

impl SurfacePlot {
    fn draw_ground(&self, drawing: &mut Drawing, ground: &[Pixel; 3], ticks: Vec<(f64, String)>) {
        let colours = drawing.colours;
        drawing.fill(ground.into(), colours.rule.faded(0.5));
        drawing.outline(ground.into(), colours.muted, 1.0);
        let corners = self.patch.corners();
        let post =
            |corner: usize, value: f64| self.at(&[corners[corner][0], corners[corner][1], corners[corner][2], value]);
        let leftmost = point::argmin(3, |i| ground[i][0]);
        for corner in 0..3 {
            let top =
                if corner == leftmost { self.values[1] } else { self.snapshot.f(&self.slice.at(&corners[corner])) };
            drawing.line(
                vec![ground[corner], post(corner, top)],
                colours.muted.faded(if corner == leftmost { 1.0 } else { 0.4 }),
                1.0,
            );
        }
        drawing.reserve(post(leftmost, self.values[1]), 3.0);
        for (value, label) in ticks {
            let [x, y] = post(leftmost, value);
            if polygon::length(ground[leftmost], post(leftmost, self.values[1])) > 50.0 {
                drawing.line(vec![[x - 4.0, y], [x, y]], colours.muted, 1.0);
                drawing.text([x - 8.0, y], label, SMALL_TEXT, colours.muted, Align::Right);
            }
        }
        // No valley is deeper than this, so it shows only through facets too small to draw.
        let deepest = self.snapshot.floor().filter(|_| self.snapshot.count > 100);
        if let Some(deepest) = deepest.filter(|_| self.snapshot.shows(Layer::Minorant)) {
            drawing.fill(
                (0..3).map(|corner| post(corner, deepest.max(self.values[0]))).collect(),
                colours.face(colours.h_fill, LIGHT[2]),
            );
        }
    }

    /// The sides of the solid that face the viewer. Everything else is behind them.
    fn draw_walls(&self, drawing: &mut Drawing, facets: &[Facet]) {
        let colours = drawing.colours;
        for side in (0..3).filter(|&side| self.towards_viewer()[side] < -1e-9) {
            let is_on_side = |at: &&Spot| self.patch.is_on_side(side, *at);
            let mut top: Vec<Spot> =
                facets.iter().flat_map(|facet| &facet.points).filter(is_on_side).copied().collect();
            top.sort_by(|p, q| p[(side + 1) % 3].total_cmp(&q[(side + 1) % 3]));
            let (Some(first), Some(last)) = (top.first(), top.last()) else { continue };
            let outline = [&top[..], &[last, first].map(|&[a, b, c, _]| [a, b, c, self.values[0]])].concat();
            let facing = Rect::around(&self.pixels(&[*first, *last])).width()
                / Rect::around(&self.patch.corners().map(|[a, b, c]| self.at(&[a, b, c, 0.0]))).width();
            let tone = |colour: Colour| colours.paper.towards(colour, 0.3 - 0.17 * facing);
            drawing.fill(self.pixels(&outline), tone(colours.h_fill.lit(-0.15)));
            for piece in triangle::split_by_constraints(&self.snapshot, &self.slice, outline.clone()).1 {
                drawing.fill(self.pixels(&piece), tone(colours.muted));
            }
            drawing.outline(self.pixels(&outline), colours.h.faded(0.45), 1.0);
            drawing.line(self.pixels(&top), colours.h, 1.6);
        }
    }

    /// Each stem is inside its own cut, so it is dashed like a hidden edge.
    fn draw_stems(&self, drawing: &mut Drawing) {
        let done = self.snapshot.request.playhead.iteration.saturating_sub(1);
        if !self.snapshot.shows(Layer::Stems)
            || !self.snapshot.shows(Layer::Iterates)
            || !self.snapshot.shows(Layer::Minorant)
        {
            return;
        }
        for row in &self.snapshot.trace().iterations[done.saturating_sub(MOST_STEMS)..done] {
            let ends = self.pixel(&row.x, row.minorant_value.max(self.values[0])).zip(self.pixel(&row.x, row.value));
            if let Some((foot, head)) = ends.filter(|_| !self.is_hidden(&row.x, row.value)) {
                drawing.dashed(&[head, foot], drawing.colours.ink.faded((1.6 / done as f64).clamp(0.1, 0.4)), 0.8);
            }
        }
    }
}
