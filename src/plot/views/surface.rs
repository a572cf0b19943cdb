//! Three variables: the facets of h over the triangle, under a translucent f.

use super::map;
use super::occlusion::Sight;
use crate::plot::axes::{self, Range};
use crate::plot::camera::{Projection, Vector};
use crate::plot::field::{self, Patch};
use crate::plot::geometry::polygon::{self, blend};
use crate::plot::geometry::{Facet, Slice};
use crate::plot::markers::{self, Key, Place, Swatch};
use crate::plot::palette::{Colour, Palette};
use crate::plot::scene::{Align, Pixel, Rect, SMALL_TEXT, Scene};
use crate::plot::stage::Stage;
use crate::plot::view::Layer;
use crate::point::{self, Point};
use crate::text;

/// The triangle on the ground, in a circle of radius 1.
const GROUND: [[f64; 2]; 3] = [[-0.866_025_403_784_438_6, -0.5], [0.866_025_403_784_438_6, -0.5], [0.0, 1.0]];
const HEIGHT: f64 = 0.95;
/// f is drawn on a mesh with this many cells along a side.
const MESH: usize = 26;
/// Facets that cover fewer square pixels are left to the floor of valleys painted beneath them.
const SMALLEST_FACET: f64 = 2.0;
/// A close-up is this many times as wide as a cut that fills the gap.
const CUTS_ACROSS: f64 = 8.0;
const MOST_STEMS: usize = 30;
/// How each of the three directions that a facet can face is lit.
const LIGHT: [f64; 3] = [0.66, -0.2, 0.2];

/// Weights in the triangle, then a value of f or h.
type Spot = [f64; 4];

#[derive(Clone)]
struct Frame {
    stage: Stage,
    slice: Slice,
    patch: Patch,
    values: Range,
    projection: Projection,
}

/// Something to paint, in its turn.
struct Item {
    order: f64,
    points: Vec<Pixel>,
    colour: Colour,
    /// `None` fills.
    width: Option<f64>,
}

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
    let ticks = axes::ticks(values, scene.size[1] / 80.0);
    let room = scene.whole().inset(axes::widest(&ticks) + 18.0, 30.0, 26.0, key.height(scene) + 28.0);
    let prism = GROUND.iter().flat_map(|&[east, north]| [-0.5, 0.5].map(|up| [east, north, up * HEIGHT]));
    let projection = Projection::new(&stage.figure.view.camera, scene.size, room, prism);
    let frame = Frame { stage: stage.clone(), slice, patch, values, projection };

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

/// The facets within the patch, with values for heights.
fn facets_on(stage: &Stage, slice: &Slice, patch: &Patch) -> Vec<Facet> {
    let within = |facet: &Facet| {
        let points = facet.points.iter().map(|&[a, b, c, level]| [a, b, c, stage.value_of(level)]).collect();
        Facet { points: polygon::clip_above(points, &patch.least), ..*facet }
    };
    stage.facets(slice).iter().map(within).filter(|facet| facet.points.len() > 2).collect()
}

/// f at the points of a triangular grid, row by row.
fn mesh(stage: &Stage, slice: &Slice, patch: &Patch) -> Vec<Vec<Spot>> {
    let spot = |i: usize, j: usize| {
        let [a, b, c] = patch.global(&[i, j, MESH - i - j].map(|share| share as f64 / MESH as f64));
        [a, b, c, stage.f(&slice.at(&[a, b, c]))]
    };
    (0..=MESH).map(|i| (0..=MESH - i).map(|j| spot(i, j)).collect()).collect()
}

impl Frame {
    fn span(&self) -> f64 {
        self.values[1] - self.values[0]
    }

    fn in_space(&self, spot: &Spot) -> Vector {
        let [east, north] = blend(&GROUND, &self.patch.local(spot));
        [east, north, HEIGHT * ((spot[3] - self.values[0]) / self.span() - 0.5)]
    }

    fn spot(&self, [east, north, up]: Vector) -> Spot {
        let [a, b, c] = self.patch.global(&polygon::weights_in(&GROUND, [east, north]));
        [a, b, c, self.values[0] + (up / HEIGHT + 0.5) * self.span()]
    }

    fn at(&self, spot: &Spot) -> Pixel {
        self.projection.pixel(self.in_space(spot))
    }

    fn pixels(&self, spots: &[Spot]) -> Vec<Pixel> {
        spots.iter().map(|spot| self.at(spot)).collect()
    }

    /// How a spot changes for each step towards the viewer.
    fn towards_viewer(&self) -> Spot {
        let [from, to] = [[0.0; 3], self.projection.towards_viewer].map(|at| self.spot(at));
        [0, 1, 2, 3].map(|i| to[i] - from[i])
    }

    fn sight(&self) -> Sight {
        let step = self.towards_viewer();
        Sight::new([0, 1, 2].map(|i| step[i] * self.stage.simplex.a[i]), step[3] / self.stage.trace().minorant.slope)
    }

    fn z(&self, spot: &Spot) -> Point {
        self.stage.trace().minorant.apex_for(&self.slice.at(spot), spot[3])
    }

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
            if polygon::length(ground[leftmost], post(leftmost, self.values[1])) > 90.0 {
                scene.line(vec![[x - 4.0, y], [x, y]], colours.muted, 1.0);
                scene.text([x - 8.0, y], label, SMALL_TEXT, colours.muted, Align::Right);
            }
        }
        // No valley is deeper than this, so it shows only through facets too small to draw.
        let deepest = self.stage.trace().lower_bound(self.stage.count - 3).filter(|_| self.stage.count > 100);
        if let Some(deepest) =
            deepest.filter(|_| self.stage.shows(Layer::Minorant) && self.stage.trace().problem.constraints.is_empty())
        {
            scene.fill(
                (0..3).map(|corner| post(corner, deepest.max(self.values[0]))).collect(),
                colours.face(colours.h_fill, LIGHT[2]),
            );
        }
    }

    fn facet_items(&self, facets: &[Facet], colours: &Palette) -> Vec<Item> {
        let (stage, sight, mut items) = (&self.stage, self.sight(), Vec::new());
        let best = stage.best.map(|(_, best)| best).filter(|_| stage.shows(Layer::Level));
        for facet in facets.iter().filter(|facet| sight.sees(facet.axis)) {
            let (pixels, is_newest) = (self.pixels(&facet.points), stage.newest_cut() == Some(facet.cut));
            let area = polygon::signed_area(&pixels).abs();
            if area < SMALLEST_FACET && !is_newest {
                continue;
            }
            let order = sight.order(stage.apex(facet.cut));
            let mut push = |points, colour, width| items.push(Item { order, points, colour, width });
            let base = if stage.is_lit(facet) {
                colours.gap
            } else if is_newest {
                colours.cut
            } else {
                colours.h_fill
            };
            push(pixels, colours.face(base, LIGHT[facet.axis]), None);
            for piece in field::split_by_constraints(stage, &self.slice, facet.points.clone()).1 {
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

    fn objective_items(&self, mesh: &[Vec<Spot>], colours: &Palette) -> Vec<Item> {
        let (stage, sight, mut items) = (&self.stage, self.sight(), Vec::new());
        let (is_alone, range) = (!stage.shows(Layer::Minorant), axes::spanning(mesh.iter().flatten().map(|at| at[3])));
        let contours = if stage.shows(Layer::Contours) { field::inner_ticks(range, 12.0) } else { Vec::new() };
        let on_side =
            |[p, q]: &[Spot; 2]| (0..3).any(|i| p[i].max(q[i]) < self.patch.least[i] + 1e-9 * self.patch.side());
        for (i, j) in (0..MESH).flat_map(|i| (0..MESH - i).map(move |j| (i, j))) {
            let cell = [Some(&mesh[i][j]), Some(&mesh[i + 1][j]), mesh[i + 1].get(j + 1), Some(&mesh[i][j + 1])];
            let cell: Vec<Spot> = cell.into_iter().flatten().copied().collect();
            let centre = polygon::centre(&cell);
            // With invalid cuts, parts of f are inside h.
            let x = self.slice.at(&centre);
            if !centre[3].is_finite() || !is_alone && !stage.trace().is_proved() && stage.f(&x) < stage.h(&x) {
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
                for piece in field::split_by_constraints(stage, &self.slice, cell.clone()).1 {
                    push(&piece, colours.paper.towards(colours.muted, 0.35).faded(0.8), None);
                }
            } else {
                push(&cell, colours.glass.faded(0.13 + 0.12 * share), None);
            }
            for chord in contours.iter().flat_map(|(level, _)| polygon::chords(&cell, |at| at[3] - level)) {
                push(&chord, colours.f.faded(0.55), Some(0.9));
            }
            polygon::edges(&cell).filter(on_side).for_each(|edge| push(&edge, colours.f, Some(2.2)));
        }
        items
    }

    /// The sides of the solid that face the viewer. Everything else is behind them.
    fn draw_walls(&self, scene: &mut Scene, facets: &[Facet]) {
        let colours = scene.colours;
        for side in (0..3).filter(|&side| self.towards_viewer()[side] < -1e-9) {
            let is_on_side = |at: &&Spot| at[side] < self.patch.least[side] + 1e-9 * self.patch.side();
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

    /// The first point of h, or of f if h is hidden, along the line of sight.
    fn pick(&self, pixel: Pixel) -> Option<Point> {
        let spot = |nearness: f64| self.spot(self.projection.ray(pixel, nearness));
        let is_inside = |nearness: &f64| {
            let (spot, stage) = (spot(*nearness), &self.stage);
            let top = |x: &[f64]| if stage.shows(Layer::Minorant) { stage.h(x) } else { stage.f(x) };
            self.patch.holds(&spot) && spot[3] >= self.values[0] && spot[3] <= top(&self.slice.at(&spot))
        };
        let step = 0.004;
        let hit = (0..750).map(|count| 1.5 - step * f64::from(count)).find(is_inside)?;
        let halve = |[near, far]: Range, _| {
            if is_inside(&near.midpoint(far)) { [near, near.midpoint(far)] } else { [near.midpoint(far), far] }
        };
        let [a, b, c, _] = spot((0..24).fold([hit + step, hit], halve)[1]);
        Some(self.slice.at(&polygon::inside([a, b, c])))
    }
}

impl Place for Frame {
    fn pixel(&self, x: &[f64], value: f64) -> Option<Pixel> {
        let weights = self.stage.simplex.weights(x);
        self.patch.holds(&weights).then(|| self.at(&[weights[0], weights[1], weights[2], value]))
    }

    fn is_hidden(&self, x: &[f64], value: f64) -> bool {
        let (weights, step, minorant) =
            (self.stage.simplex.weights(x), self.towards_viewer(), &self.stage.trace().minorant);
        let reach =
            point::smallest((0..3).filter(|&i| step[i] < 0.0).map(|i| (self.patch.least[i] - weights[i]) / step[i]));
        if !self.stage.shows(Layer::Minorant) {
            let along = |count: u8| f64::from(count) * reach.min(3.0) / 32.0;
            let spot = |count| [0, 1, 2].map(|i| weights[i] + along(count) * step[i]);
            return (1..32).any(|count| {
                self.stage.f(&self.slice.at(&spot(count))) > value + along(count) * step[3] + 0.01 * self.span()
            });
        }
        let (sight, z, margin) = (self.sight(), minorant.apex_for(x, value), 1e-3 * self.span() / minorant.slope);
        minorant.any_apex(self.stage.count, |apex| sight.is_blocked(&z, reach, margin, apex))
    }
}
