//! Four variables: what the evaluations have carved out of the tetrahedron, beside what is left of it, cut open.

mod coordinates;
mod hull;
mod solids;

use super::{map, vertex_labels};
use crate::domain::Constraint;
use crate::plot::drawing::{Align, Drawing, Pane, Rect, SMALL_TEXT, Swatch, TEXT, text_width};
use crate::plot::geometry::level_set_3d::{self, LevelSet, Weights};
use crate::plot::geometry::{Patch, Slice, ZoomExtent, polygon};
use crate::plot::parts::markers;
use crate::plot::parts::triangle::Triangle;
use crate::plot::request::{Field, Layer};
use crate::plot::snapshot::Snapshot;
use crate::point::Point;
use crate::text;
use coordinates::Tetrahedron;
use hull::{Hull, Plane};
use solids::{Block, Matter};

/// A tetrahedron narrower than this many pixels is covered by its own iterate's dot.
const UNDER_THE_DOT: f64 = 12.0;
const TITLE: f64 = 46.0;

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, room: Rect) -> String {
    let (slice, whereabouts) = map::chosen_slice(snapshot);
    let level = snapshot.depths().map(|depths| snapshot.level_of(depths.top));
    let body = level.map(|level| snapshot.body(level));
    let least = followed(snapshot, body.as_deref());
    let [left, right] = room.split(0.5);
    let panes: &[_] = if snapshot.request.options.has_width {
        &[(Matter::RuledOut, left), (Matter::Open, right)]
    } else {
        &[(Matter::Open, room)]
    };
    for &(matter, pane) in panes {
        drawing.clip = pane;
        draw_title(drawing, snapshot, matter, &whereabouts, body.as_ref().is_none_or(|body| body.is_complete));
        let pane = pane.inset(0.0, TITLE, 0.0, 0.0);
        drawing.clip = pane;
        let view = Tetrahedron::new(&snapshot.request.options.camera, pane, pane.inset(30.0, 28.0, 30.0, 30.0), least);
        let is_cut_open = matter == Matter::Open && snapshot.shows(Layer::Slice);
        let cuts = is_cut_open.then(|| cutaway(snapshot, &slice, &view)).into_iter();
        let block = Block { snapshot, matter, view, hull: Hull::new(least, cuts.chain(constraint_planes(snapshot))) };

        view.draw_back(drawing);
        if let Some((body, level)) = body.as_ref().zip(level) {
            block.draw(drawing, body, level);
        }
        let section = if is_cut_open { section(snapshot, &slice, &view) } else { None };
        if let Some(section) = section {
            draw_section(drawing, snapshot, &section, pane);
        }
        draw_constraints(drawing, snapshot, &view);
        view.draw_front(drawing);
        draw_newest_cut(drawing, snapshot, &view);
        draw_plumb_lines(drawing, snapshot, &view);
        markers::draw(drawing, snapshot, &block);
        draw_names(drawing, snapshot, &view);
        drawing.panes.push(pane_of(snapshot, view, section, pane));
    }
    format!(
        "The simplex as a tetrahedron. Each evaluation carves a small tetrahedron out of it. What is left is cut open \
         {whereabouts}, and coloured there by {}.",
        map::field_name(snapshot)
    )
}

fn followed(snapshot: &Snapshot, body: Option<&LevelSet>) -> Weights {
    let walls = match body {
        Some(body) if snapshot.request.options.follows_gap => &body.walls[..],
        _ => &[],
    };
    let landmarks = snapshot.landmarks().map(|x| weights_of(snapshot, &x)).collect();
    ZoomExtent::new(4, walls.iter().map(|wall| &wall.points[..]), landmarks).enclosure()
}

fn weights_of(snapshot: &Snapshot, x: &[f64]) -> Weights {
    [0, 1, 2, 3].map(|i| x[i] / snapshot.simplex.a[i])
}

/// The variable that the slice holds, and its weight there.
fn held(snapshot: &Snapshot, slice: &Slice) -> (usize, f64) {
    let axis = slice.held().next().unwrap_or(3);
    (axis, slice.base[axis] / snapshot.simplex.a[axis])
}

/// Takes away whatever is on the viewer's side of the slice.
fn cutaway(snapshot: &Snapshot, slice: &Slice, view: &Tetrahedron) -> Plane {
    let (axis, depth) = held(snapshot, slice);
    let plane = hull::at_most(axis, depth.clamp(1e-6, 1.0));
    if view.towards_viewer()[axis] > 0.0 { plane } else { hull::opposite(plane) }
}

fn plane_of(constraint: &Constraint) -> Plane {
    polygon::simplex_at([0.0; 4]).map(|vertex| constraint.excess(&vertex))
}

fn constraint_planes(snapshot: &Snapshot) -> Vec<Plane> {
    let sides = |constraint: &Constraint| {
        [Some(plane_of(constraint)), constraint.is_equality.then(|| hull::opposite(plane_of(constraint)))]
    };
    let binding = snapshot.trace().problem.constraints.iter().filter(|constraint| !constraint.is_vacuous());
    binding.flat_map(sides).flatten().collect()
}

/// The slice as a triangle in the picture, unless it is edge on or out of view.
fn section(snapshot: &Snapshot, slice: &Slice, view: &Tetrahedron) -> Option<Triangle> {
    let (axis, depth) = held(snapshot, slice);
    let patch = Patch { least: slice.axes.map(|axis| view.least[axis] / (1.0 - depth)) };
    let corners = patch.corners().map(|at| view.pixel(&snapshot.simplex.weights(&slice.at(&at))));
    let is_seen = depth >= view.least[axis] && patch.side() > 0.0 && polygon::signed_area(&corners).abs() > 20.0;
    is_seen.then_some(Triangle { slice: *slice, patch, corners })
}

fn draw_section(drawing: &mut Drawing, snapshot: &Snapshot, section: &Triangle, pane: Rect) {
    let field = snapshot.request.options.field;
    if field == Field::Minorant {
        drawing.outline(section.corners.into(), drawing.colours.muted.faded(0.5), 1.0);
    } else if let Some(bar) = section.paint(drawing, snapshot, field, true) {
        bar.draw(drawing, [pane.left + 12.0, pane.top + 4.0], 0.2 * pane.height());
    }
}

fn draw_title(drawing: &mut Drawing, snapshot: &Snapshot, matter: Matter, whereabouts: &str, is_complete: bool) {
    let unproved = format!("Where ℎ {} best", snapshot.words().above_sign);
    let (title, mut note) = match (matter, snapshot.trace().is_proved()) {
        (Matter::RuledOut, true) => ("Ruled out", "a small tetrahedron around each evaluation".to_owned()),
        (Matter::RuledOut, false) => (unproved.as_str(), "a small tetrahedron around each evaluation".to_owned()),
        (Matter::Open, _) if snapshot.shows(Layer::Slice) => ("What is left", format!("cut open {whereabouts}")),
        (Matter::Open, _) => ("What is left", String::new()),
    };
    if matter == Matter::Open && !is_complete {
        note = format!("its largest parts {note}");
    }
    let pane = drawing.clip;
    let colours = drawing.colours;
    let middle = pane.at([0.5; 2])[0];
    let size = SMALL_TEXT * ((pane.width() - 8.0) / text_width(&note, SMALL_TEXT)).min(1.0);
    drawing.text([middle, pane.top + 17.0], title, TEXT + 1.0, colours.ink, Align::Centre);
    drawing.text([middle, pane.top + 36.0], &note, size, colours.muted, Align::Centre);
}

fn draw_constraints(drawing: &mut Drawing, snapshot: &Snapshot, view: &Tetrahedron) {
    let ink = drawing.colours.ink;
    for plane in constraint_planes(snapshot) {
        let boundary = view.pixels(&Hull::new(view.least, [plane]).face(4));
        drawing.explained(Swatch::Line(ink), "constraint", |drawing| drawing.outline(boundary, ink, 1.4));
    }
}

/// The edges of the tetrahedron that the newest cut rules out, through whatever hides them.
fn draw_newest_cut(drawing: &mut Drawing, snapshot: &Snapshot, view: &Tetrahedron) {
    let Some((cut, level)) = snapshot.newest_cut().zip(snapshot.best_level()) else { return };
    let sides = level_set_3d::sides(&snapshot.simplex, snapshot.apex(cut), level);
    let sides = [0, 1, 2, 3].map(|i| sides[i].max(view.least[i]));
    let pink = drawing.colours.cut;
    let width = Rect::around(&view.pixels(&polygon::simplex_at(sides))).width();
    if sides.iter().sum::<f64>() < 1.0 && width > UNDER_THE_DOT {
        drawing.explained(Swatch::Dashes(pink), "newest cut", |drawing| {
            for edge in level_set_3d::edges(polygon::simplex_at(sides)) {
                drawing.dashed(&view.pixels(&edge), pink, 1.5);
            }
        });
    }
}

/// A point in space needs a line down to the floor before one can tell where it is.
fn draw_plumb_lines(drawing: &mut Drawing, snapshot: &Snapshot, view: &Tetrahedron) {
    let best = if snapshot.shows(Layer::Iterates) { snapshot.best.map(|(x, _)| x) } else { None };
    let lowest = if snapshot.shows(Layer::Lowest) { snapshot.lowest.as_ref().map(|lowest| lowest.x) } else { None };
    for at in best.into_iter().chain(lowest).map(|x| weights_of(snapshot, &x)) {
        let height = at[3] - view.least[3];
        let foot = [0, 1, 2, 3].map(|i| at[i] + if i == 3 { -height } else { height / 3.0 });
        drawing.dashed(&view.pixels(&[at, foot]), drawing.colours.ink.faded(0.7), 0.9);
    }
}

fn draw_names(drawing: &mut Drawing, snapshot: &Snapshot, view: &Tetrahedron) {
    let centre = view.pixel(&polygon::centre(&view.corners()));
    for (axis, corner) in view.corners().iter().enumerate() {
        let label =
            format!("{} = {}", vertex_labels::variable(axis), text::short(corner[axis] * snapshot.simplex.a[axis], 3));
        vertex_labels::label_outside(drawing, view.pixel(corner), centre, &label);
    }
}

/// The pointer finds points on the slice, and any point has a place.
fn pane_of(snapshot: &Snapshot, view: Tetrahedron, section: Option<Triangle>, rect: Rect) -> Pane {
    let simplex = snapshot.simplex;
    let locate = section.map(|section| section.pane(snapshot, rect, true).locate);
    let place = move |x: Point| Some(view.pixel(&simplex.weights(&x)));
    Pane { rect, orbits: true, locate: locate.unwrap_or(Box::new(|_| None)), place: Box::new(place) }
}
