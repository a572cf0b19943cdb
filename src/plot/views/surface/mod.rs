//! Three variables: the facets of h over the triangle, under a translucent f.

mod frame;
mod items;
mod occlusion;

use super::map;
use crate::plot::axes::{self, Range};
use crate::plot::camera::Projection;
use crate::plot::field::{self, Patch};
use crate::plot::geometry::{Facet, Slice, polygon};
use crate::plot::markers::{self, Key, Place, Swatch};
use crate::plot::palette::Colour;
use crate::plot::scene::{Align, Pixel, Rect, SMALL_TEXT, Scene};
use crate::plot::stage::Stage;
use crate::plot::view::Layer;
use crate::point;
use crate::text;
use frame::{Frame, GROUND, Spot};
use items::{Item, LIGHT, mesh};

const HEIGHT: f64 = 0.95;
const STEEPEST_RISE: f64 = 1.35;
/// A close-up is this many times as wide as a cut that fills the gap.
const CUTS_ACROSS: f64 = 8.0;
const MOST_STEMS: usize = 30;

pub fn draw(scene: &mut Scene, stage: &Stage) -> String {
    let colours = scene.colours;
    let (shows_f, shows_h) = (stage.shows(Layer::Objective), stage.shows(Layer::Minorant));
    let key = Key::new(
        stage,
        scene,
        [
            (shows_f, Swatch::Area(colours.glass.faded(0.7)), "𝑓"),
            (shows_h, Swatch::Area(colours.h_fill), &if scene.is_narrow() { "ℎ".into() } else { stage.h_name() }),
            (shows_h, Swatch::Area(colours.cut.lit(0.2)), "newest cut"),
            (shows_h && stage.shows(Layer::Level), Swatch::Line(colours.best), "ℎ = best"),
        ],
    );
    let slice = Slice::through(&stage.simplex, [0, 1, 2], &[0.0; 3]);
    let patch = field::followed(stage, &slice, |bulk| Some(close_up(stage, Patch { least: bulk.enclosure() })))
        .unwrap_or_default();
    let mesh = mesh(stage, &slice, &patch);
    let facets = if shows_h { facets_on(stage, &slice, &patch) } else { Vec::new() };
    let heights = mesh.iter().flatten().chain(facets.iter().flat_map(|facet| &facet.points)).map(|at| at[3]);
    let values = if stage.figure.view.follows_gap { axes::spanning(heights) } else { stage.value_range() };
    let values = axes::padded(values, 0.08, 0.0);
    let height = if shows_h { legible_height(stage, &patch, values) } else { HEIGHT };
    let ticks = axes::ticks(values, (height * scene.size[1] / 80.0).max(4.0));
    let room = scene.whole().inset(axes::widest(&ticks) + 18.0, 30.0, 26.0, key.height(scene) + 28.0);
    let prism = GROUND.iter().flat_map(|&[east, north]| [-0.5, 0.5].map(|up| [east, north, up * height]));
    let projection = Projection::new(&stage.figure.view.camera, scene.size, room, prism);
    let frame = Frame { stage: stage.clone(), slice, patch, values, height, projection };

    let ground = patch.corners().map(|[a, b, c]| frame.at(&[a, b, c, values[0]]));
    frame.draw_ground(scene, &ground, ticks);
    let mut items = frame.facet_items(&facets, &colours);
    if shows_f {
        items.extend(frame.objective_items(&mesh, &colours));
    }
    items.sort_by(|p, q| p.order.total_cmp(&q.order));
    for Item { points, colour, width, .. } in items {
        match width {
            Some(width) => scene.line(points, colour, width),
            None => scene.fill(points, colour),
        }
    }
    frame.draw_walls(scene, &facets);
    frame.draw_stems(scene);
    // A corner at the back is hidden by the solid, so its label goes on top.
    let named = patch.corners().map(|[a, b, c]| {
        let is_at_back = projection.nearness(frame.in_space(&[a, b, c, values[0].midpoint(values[1])])) < -0.1;
        frame.at(&[a, b, c, if is_at_back { stage.f(&slice.at(&[a, b, c])) } else { values[0] }])
    });
    map::label_corners(scene, stage, &slice, &patch, &named);
    markers::draw(scene, stage, &frame);
    key.draw(scene);
    scene.locate = Some(Box::new(move |at| frame.pick(at)));
    format!(
        "The surface of f over the triangle, with its minorant beneath it as {}.",
        text::counted(facets.len(), "flat facet")
    )
}

/// `around_region`, until the cuts get too small to see on it; then a patch around the newest iterate.
fn close_up(stage: &Stage, around_region: Patch) -> Patch {
    let Some((row, gap)) = stage.current().and_then(|row| Some((row, row.gap()?))) else { return around_region };
    let side = CUTS_ACROSS * gap / stage.trace().minorant.slope / stage.simplex.diagonal;
    if !(1e-7..around_region.side()).contains(&side) {
        return around_region;
    }
    let least = polygon::inside([0, 1, 2].map(|i| row.x[i] / stage.simplex.a[i] - side / 3.0));
    Patch { least: least.map(|share| share * (1.0 - side)) }
}

/// Flattens the picture until cuts show all three faces. Steeper, they would be one flat colour.
fn legible_height(stage: &Stage, patch: &Patch, [low, high]: Range) -> f64 {
    // Across the triangle, from a side to its vertex, a cut rises by about this share of the range.
    let rise = stage.trace().minorant.slope * 3.0 * stage.simplex.diagonal * patch.side() / (high - low);
    (STEEPEST_RISE / rise).clamp(0.4 * HEIGHT, HEIGHT)
}

/// The facets within the patch, with values for heights.
fn facets_on(stage: &Stage, slice: &Slice, patch: &Patch) -> Vec<Facet> {
    let within = |facet: &Facet| {
        let points = facet.points.iter().map(|&[a, b, c, level]| [a, b, c, stage.value_of(level)]).collect();
        Facet { points: polygon::clip_above(points, &patch.least), ..*facet }
    };
    stage.facets(slice).iter().map(within).filter(|facet| facet.points.len() > 2).collect()
}

impl Frame {
    fn draw_ground(&self, scene: &mut Scene, ground: &[Pixel; 3], ticks: Vec<(f64, String)>) {
        let colours = scene.colours;
        scene.fill(ground.into(), colours.rule.faded(0.5));
        scene.outline(ground.into(), colours.muted, 1.0);
        let corners = self.patch.corners();
        let post =
            |corner: usize, value: f64| self.at(&[corners[corner][0], corners[corner][1], corners[corner][2], value]);
        let leftmost = point::argmin(3, |i| ground[i][0]);
        for corner in 0..3 {
            let top = if corner == leftmost { self.values[1] } else { self.stage.f(&self.slice.at(&corners[corner])) };
            scene.line(
                vec![ground[corner], post(corner, top)],
                colours.muted.faded(if corner == leftmost { 1.0 } else { 0.4 }),
                1.0,
            );
        }
        scene.reserve(post(leftmost, self.values[1]), 3.0);
        for (value, label) in ticks {
            let [x, y] = post(leftmost, value);
            if polygon::length(ground[leftmost], post(leftmost, self.values[1])) > 50.0 {
                scene.line(vec![[x - 4.0, y], [x, y]], colours.muted, 1.0);
                scene.text([x - 8.0, y], label, SMALL_TEXT, colours.muted, Align::Right);
            }
        }
        // No valley is deeper than this, so it shows only through facets too small to draw.
        let deepest = self.stage.floor().filter(|_| self.stage.count > 100);
        if let Some(deepest) = deepest.filter(|_| self.stage.shows(Layer::Minorant)) {
            scene.fill(
                (0..3).map(|corner| post(corner, deepest.max(self.values[0]))).collect(),
                colours.face(colours.h_fill, LIGHT[2]),
            );
        }
    }

    /// The sides of the solid that face the viewer. Everything else is behind them.
    fn draw_walls(&self, scene: &mut Scene, facets: &[Facet]) {
        let colours = scene.colours;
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
            scene.fill(self.pixels(&outline), tone(colours.h_fill.lit(-0.15)));
            for piece in field::split_by_constraints(&self.stage, &self.slice, outline.clone()).1 {
                scene.fill(self.pixels(&piece), tone(colours.muted));
            }
            scene.outline(self.pixels(&outline), colours.h.faded(0.45), 1.0);
            scene.line(self.pixels(&top), colours.h, 1.6);
        }
    }

    /// Each stem is inside its own cut, so it is dashed like a hidden edge.
    fn draw_stems(&self, scene: &mut Scene) {
        let done = self.stage.figure.moment.iteration.saturating_sub(1);
        if !self.stage.shows(Layer::Stems) || !self.stage.shows(Layer::Iterates) || !self.stage.shows(Layer::Minorant) {
            return;
        }
        for row in &self.stage.trace().iterations[done.saturating_sub(MOST_STEMS)..done] {
            let ends = self.pixel(&row.x, row.minorant_value.max(self.values[0])).zip(self.pixel(&row.x, row.value));
            if let Some((foot, head)) = ends.filter(|_| !self.is_hidden(&row.x, row.value)) {
                scene.dashed(&[head, foot], scene.colours.ink.faded((1.6 / done as f64).clamp(0.1, 0.4)), 0.8);
            }
        }
    }
}
