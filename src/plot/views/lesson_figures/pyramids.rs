//! One cut over the triangle, or three and the valley between them: from the side, and from above.

use crate::plot::drawing::{Align, Colour, Drawing, Feature, Pixel, Rect, SMALL_TEXT, Swatch, TEXT, Type};
use crate::plot::geometry::{Slice, polygon};
use crate::plot::parts::handles;
use crate::plot::parts::placing::beside;
use crate::plot::parts::triangle::{FACE_LIGHT, Triangle};
use crate::plot::request::Figure;
use crate::plot::snapshot::Snapshot;
use crate::plot::views::{map, vertex_labels};
use crate::point::{self, Point};
use crate::text;

/// From the side, the triangle's depth is foreshortened to this share, and its far corner leans to the right.
const FORESHORTENING: f64 = 0.7;
const LEAN: f64 = 0.28;

struct Pyramid {
    tip: Point,
    /// Over the best value.
    height: f64,
    /// The least weights of the triangle that it rules out.
    least: [f64; 3],
}

struct Scene {
    pyramids: Vec<Pyramid>,
    /// The corners of the pool that they enclose, if they do.
    pool: Option<[[f64; 3]; 3]>,
    best: f64,
}

impl Scene {
    fn new(snapshot: &Snapshot, figure: Figure) -> Option<Self> {
        let (_, best) = snapshot.best?;
        let pyramid = |cut: usize| {
            let (tip, value) = snapshot.trace().evaluation(cut);
            let least = Slice::whole(&snapshot.simplex).sides(snapshot.apex(cut), snapshot.level_of(best));
            Pyramid { tip, height: value - best, least }
        };
        let pyramids: Vec<_> = figure.pyramids(snapshot.count).map(pyramid).collect();
        let most = [0, 1, 2].map(|i| point::largest(pyramids.iter().map(|pyramid| pyramid.least[i])));
        Some(Self { pyramids, pool: (most.iter().sum::<f64>() > 1.0 + 1e-9).then(|| polygon::simplex_at(most)), best })
    }
}

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, room: Rect, figure: Figure) -> String {
    let Some(scene) = Scene::new(snapshot, figure) else { return "No feasible point has been evaluated yet.".into() };
    let [side, above] = room.stack(0.6).unwrap_or(room.split(0.44));
    draw_from_side(drawing, snapshot, &scene, side);
    draw_from_above(drawing, snapshot, &scene, above);
    let tips = text::joined(&scene.pyramids, " and ", |pyramid| snapshot.simplex.show(&pyramid.tip, 4));
    let pool = if scene.pool.is_some() { " Between them is a pool that points the other way." } else { "" };
    format!("Where a cut stands above the best value, it rules out a triangle. The cuts were made at {tips}.{pool}")
}

fn on_simplex(spots: Vec<[f64; 4]>) -> Vec<[f64; 4]> {
    polygon::clip_above(spots, &[0.0; 3])
}

fn draw_from_side(drawing: &mut Drawing, snapshot: &Snapshot, scene: &Scene, pane: Rect) {
    let colours = drawing.colours;
    drawing.clip = pane;
    let [first, second, far] = map::upright(pane.inset(8.0, 8.0, 8.0, 8.0));
    let side = second[0] - first[0];
    let base = pane.at([0.0, 0.5])[1] + 0.3 * side;
    let ground =
        [[first[0], base], [second[0], base], [far[0] + LEAN * side, base - FORESHORTENING * (first[1] - far[1])]];
    let rise = 0.2 * side / point::largest(scene.pyramids.iter().map(|pyramid| pyramid.height)).max(1e-9);
    let pixels = |spots: &[[f64; 4]]| -> Vec<Pixel> {
        spots
            .iter()
            .map(|spot| (polygon::blend(&ground, &spot[..3]), spot[3]))
            .map(|([x, y], up)| [x, y - rise * up])
            .collect()
    };
    drawing.fill(ground.into(), colours.star.faded(0.16));
    drawing.outline(ground.into(), colours.best, 1.2);
    let words = format!("best = {}", text::short(scene.best, 4));
    drawing.text([first[0] + side / 2.0, base + 13.0], &words, TEXT, colours.best, Align::Centre);
    let faces = |drawing: &mut Drawing, corners: [[f64; 3]; 3], tip: [f64; 4], fill: Colour, edge: Colour| {
        // The face towards the viewer comes last.
        for axis in [0, 1, 2] {
            let [from, to] = [1, 2].map(|step| corners[(axis + step) % 3]).map(|[a, b, c]| [a, b, c, 0.0]);
            let face = pixels(&on_simplex(vec![from, to, tip]));
            drawing.fill(face.clone(), fill.lit(FACE_LIGHT[axis]));
            drawing.outline(face, edge, 1.2);
        }
    };
    if let Some(pool) = scene.pool {
        drawing.featuring(Feature::Pools, |drawing| {
            drawing.fill(pixels(&pool.map(|[a, b, c]| [a, b, c, 0.0])), colours.sea[2]);
        });
    }
    let mut far_first: Vec<_> = (1..).zip(&scene.pyramids).collect();
    crate::sorting::sort(&mut far_first, |(_, pyramid)| -pyramid.tip[2]);
    for (number, pyramid) in far_first {
        let weights = snapshot.simplex.weights(&pyramid.tip);
        let tip = [weights[0], weights[1], weights[2], pyramid.height];
        let at = pixels(&[tip])[0];
        drawing.featuring(Feature::Cut, |drawing| {
            faces(drawing, polygon::simplex_at(pyramid.least), tip, colours.fresh_sand(), colours.cut);
            drawing.haloed_dot(at, 4.0, colours.ink);
            let value = text::short(scene.best + pyramid.height, 4);
            let name = if scene.pyramids.len() == 1 { format!("𝑓(𝑝) = {value}") } else { number.to_string() };
            drawing.label(at, &beside(7.0), &name, Type::backed(TEXT, colours.ink));
        });
    }
}

fn draw_from_above(drawing: &mut Drawing, snapshot: &Snapshot, scene: &Scene, pane: Rect) {
    let colours = drawing.colours;
    drawing.clip = pane;
    let map = Triangle::whole(Slice::whole(&snapshot.simplex), map::upright(pane.inset(8.0, 28.0, 8.0, 28.0)));
    let pixels = |corners: [[f64; 3]; 3]| -> Vec<Pixel> {
        polygon::clip_above(corners.into(), &[0.0; 3]).iter().map(|weights| map.pixel(weights)).collect()
    };
    drawing.outline(map.corners.into(), colours.muted, 1.2);
    drawing.featuring(Feature::RuledOut, |drawing| {
        for pyramid in &scene.pyramids {
            drawing.fill(pixels(polygon::simplex_at(pyramid.least)), colours.fresh_sand());
        }
        for pyramid in &scene.pyramids {
            drawing.outline(pixels(polygon::simplex_at(pyramid.least)), colours.cut, 1.6);
        }
    });
    drawing.explain(Swatch::Area(colours.fresh_sand()), &snapshot.sand_name());
    if let Some(pool) = scene.pool {
        drawing.featuring(Feature::Pools, |drawing| drawing.fill(pixels(pool), colours.sea[2]));
        drawing.explain(Swatch::Area(colours.sea[2]), "pool");
        let most = [0, 1, 2].map(|i| pool[(i + 1) % 3][i]);
        let depth = (most.iter().sum::<f64>() - 1.0) * snapshot.simplex.diagonal;
        let bottom = [0, 1, 2].map(|i| most[i] - depth / snapshot.simplex.a[i]);
        drawing.featuring(Feature::Lowest, |drawing| drawing.target(map.pixel(&bottom), 5.0));
        drawing.explain(Swatch::Target, "valley");
    }
    if let Some(at) = snapshot.request.options.split_on(&snapshot.simplex).and_then(|x| map.place(snapshot, &x)) {
        drawing.featuring(Feature::Point, |drawing| drawing.haloed_dot(at, 5.0, colours.gap));
        handles::add_split(drawing, snapshot, at, move |to| map.slice.at(&polygon::inside(map.weights(to))));
    }
    for (number, pyramid) in (1..).zip(&scene.pyramids) {
        let at = map.pixel(&snapshot.simplex.weights(&pyramid.tip));
        let name = if scene.pyramids.len() == 1 { "𝑝".into() } else { number.to_string() };
        drawing.featuring(Feature::Points, |drawing| {
            drawing.haloed_dot(at, 3.5, colours.ink);
            drawing.label(at, &beside(4.0), &name, Type::plain(TEXT, colours.ink));
        });
    }
    if let [pyramid] = &scene.pyramids[..] {
        label_sides(drawing, snapshot, &map, pyramid);
    }
    vertex_labels::label_corners(drawing, snapshot, &map.slice, &map.patch, &map.corners);
    drawing.panes.push(map.pane(snapshot, pane, false));
}

fn label_sides(drawing: &mut Drawing, snapshot: &Snapshot, map: &Triangle, pyramid: &Pyramid) {
    let corners = polygon::simplex_at(pyramid.least).map(|weights| map.pixel(&weights));
    for (axis, direction) in [[5.0, -3.0], [-5.0, -3.0], [0.0, 3.0]].into_iter().enumerate() {
        let middle = polygon::mix(corners[(axis + 1) % 3], corners[(axis + 2) % 3], 0.5);
        let hours = text::short(text::rounded(pyramid.least[axis] * snapshot.simplex.a[axis], 9), 4);
        let words = format!("{} = {hours}", vertex_labels::variable(axis));
        drawing.label(middle, &[direction], &words, Type::backed(SMALL_TEXT, drawing.colours.cut));
    }
}
