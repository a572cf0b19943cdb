//! Puts handles on the dips, on the constraints' boundaries and on the chosen split, in whichever view.

use std::rc::Rc;

use super::axes::Axes;
use super::placing::{Place, beside};
use super::triangle::Triangle;
use crate::plot::drawing::{Align, Drawing, Feature, Handle, Held, Pixel, Rect, Reshape, SMALL_TEXT, TEXT, Type};
use crate::plot::geometry::axis_ticks::{self, Range};
use crate::plot::geometry::polygon;
use crate::plot::snapshot::Snapshot;
use crate::point::{self, Point};
use crate::problem::boundaries::Boundary;
use crate::problem::plans::{self, Dip, Plans};
use crate::text;

/// Labels keep this far from a handle.
const RADIUS: f64 = 13.0;
/// Past this many, handles would hide the boundaries.
const MOST_BOUNDARIES: usize = 12;

fn add(drawing: &mut Drawing, handle: Handle) {
    if drawing.clip.grown(2.0).holds(handle.at) {
        drawing.reserve_around(handle.at, RADIUS);
        drawing.handles.push(handle);
    }
}

/// `held` is the dip or its depth. `moved_to` gives its new place and value.
pub fn add_dip(
    drawing: &mut Drawing,
    plans: &Plans,
    held: Held,
    at: Pixel,
    moved_to: impl Fn(Pixel) -> (Option<Point>, Option<f64>) + 'static,
) {
    let (Held::Dip(plan) | Held::Depth(plan)) = held else { return };
    let Dip { x, value } = plans.dip(plan);
    let letter = plans::letter(plan);
    let words = format!("at {}, where it is {}", plans.simplex.show(&x, 4), text::short(value, 4));
    let (name, number) = if held == Held::Dip(plan) {
        (format!("Dip {letter}"), x[0])
    } else {
        (format!("Depth of dip {letter}"), value)
    };
    let moved_to = Rc::new(move |to| {
        let (x, value) = moved_to(to);
        Reshape::Dip { plan, x, value }
    });
    add(drawing, Handle { at, held, name, value: (text::rounded(number, 6), words), line: None, moved_to });
}

/// `ends` gives where a boundary is drawn, and `locate` the point of the simplex nearest to a pixel.
pub fn add_boundaries(
    drawing: &mut Drawing,
    snapshot: &Snapshot,
    ends: impl Fn(&Boundary) -> [Pixel; 2],
    locate: impl Fn(Pixel) -> Point + Copy + 'static,
) {
    if !snapshot.has_handles() {
        return;
    }
    for (at, boundary) in snapshot.trace().problem.boundaries.iter().enumerate().take(MOST_BOUNDARIES) {
        let Some(line @ [from, to]) = drawing.clip.grown(1.0).clip_segment(ends(boundary)) else { continue };
        let is_free = |place: &Pixel| !drawing.is_reserved(Rect::around(&[*place]).grown(2.0 * RADIUS));
        let places = [0.2, 0.5, 0.8].map(|share| polygon::mix(from, to, share));
        let handle = Handle {
            at: places.into_iter().find(is_free).unwrap_or(places[0]),
            held: Held::Boundary,
            name: format!("Boundary of constraint {}", boundary.constraint + 1),
            value: (boundary.value, format!("bound {}", text::exact(boundary.value))),
            line: Some(line),
            moved_to: Rc::new(move |to| Reshape::Boundary { at, through: locate(to) }),
        };
        add(drawing, handle);
    }
}

/// The point that the reader has chosen, with f there.
pub fn draw_split(drawing: &mut Drawing, snapshot: &Snapshot, place: &dyn Place) -> Option<Pixel> {
    let x = snapshot.request.options.split_on(&snapshot.simplex)?;
    let at = place.pixel(&x, snapshot.f(&x))?;
    let colour = drawing.colours.gap;
    drawing.featuring(Feature::Point, |drawing| {
        drawing.haloed_dot(at, 6.0, colour);
        let words = format!("𝑓 = {}", text::short(snapshot.goal().signed(snapshot.f(&x)), 4));
        drawing.label(at, &beside(RADIUS + 4.0), &words, Type::backed(TEXT, colour));
    });
    Some(at)
}

pub fn add_split(drawing: &mut Drawing, snapshot: &Snapshot, at: Pixel, locate: impl Fn(Pixel) -> Point + 'static) {
    if snapshot.request.is_live
        && let Some(x) = snapshot.request.options.split_on(&snapshot.simplex)
    {
        let value = (x[0], snapshot.simplex.show(&x, 4));
        let moved_to = Rc::new(move |to| Reshape::Split(locate(to)));
        add(drawing, Handle { at, held: Held::Split, name: "The point x".into(), value, line: None, moved_to });
    }
}

pub fn on_map(drawing: &mut Drawing, snapshot: &Snapshot, map: Triangle) {
    let locate = move |to: Pixel| map.slice.at(&polygon::inside(map.weights(to)));
    if let Some(plans) = snapshot.shaped_plans() {
        for plan in 0..plans.count() {
            let at = map.pixel(&map.slice.weights(&plans.dip(plan).x));
            add_dip(drawing, &plans, Held::Dip(plan), at, move |to| (Some(locate(to)), None));
        }
        draw_depth_gauge(drawing, snapshot, &plans);
    }
    let corners = map.patch.corners();
    let ends = |boundary: &Boundary| {
        let excess = |at: &[f64; 3]| boundary.row.excess(&snapshot.simplex.weights(&map.slice.at(at)));
        // One that misses the triangle waits at the nearest corner.
        let nearest = corners[point::argmin(3, |corner| excess(&corners[corner]).abs())];
        polygon::chords(&corners, excess).pop().unwrap_or([nearest; 2]).map(|end| map.pixel(&end))
    };
    add_boundaries(drawing, snapshot, ends, locate);
    if let Some(at) = draw_split(drawing, snapshot, &|x: &[f64], _| map.place(snapshot, x)) {
        add_split(drawing, snapshot, at, locate);
    }
}

/// The values that a view of plans must hold: every dip, and room to deepen one.
pub fn room_for_dips(plans: &Plans) -> Range {
    let [low, high] = axis_ticks::spanning((0..plans.count()).map(|plan| plans.dip(plan).value));
    [low - 0.15 * plans.backlog(), high + 0.05 * plans.backlog()]
}

/// A map shows no heights, so the chosen dip's depth has a scale of its own, in the top right corner.
fn draw_depth_gauge(drawing: &mut Drawing, snapshot: &Snapshot, plans: &Plans) {
    let pane = drawing.clip;
    let muted = drawing.colours.muted;
    let selected = snapshot.request.options.selected_dip.min(plans.count() - 1);
    let x = pane.right - 26.0;
    let rect = Rect { left: x, right: x, top: pane.top + 38.0, bottom: pane.top + 0.55 * pane.height() };
    let [low, high] = room_for_dips(plans);
    let axes =
        Axes { rect, x: [0.0, 1.0], y: drawing.framed(snapshot.request.frame, [low, high + 0.1 * plans.backlog()]) };
    let title = format!("bottom of {}: {}", plans::letter(selected), text::short(plans.dip(selected).value, 4));
    drawing.text([pane.right - 4.0, pane.top + 14.0], &title, SMALL_TEXT, drawing.colours.f, Align::Right);
    drawing.line(vec![[x, rect.top], [x, rect.bottom]], drawing.colours.f.faded(0.35), 4.0);
    for plan in (0..plans.count()).filter(|plan| *plan != selected) {
        let [_, y] = axes.pixel([0.0, plans.dip(plan).value]);
        drawing.line(vec![[x - 5.0, y], [x + 5.0, y]], drawing.colours.f, 2.0);
        drawing.text([x + 15.0, y], &plans::letter(plan).to_string(), SMALL_TEXT, drawing.colours.f, Align::Left);
    }
    for (value, label) in axis_ticks::ticks(axes.y, (rect.height() / 45.0).max(4.0)) {
        drawing.text([x - 24.0, axes.pixel([0.0, value])[1]], &label, SMALL_TEXT, muted, Align::Right);
    }
    let moved_to = move |[_, y]: Pixel| (None, Some(axes.value([x, y.clamp(rect.top, rect.bottom)])[1]));
    add_dip(drawing, plans, Held::Depth(selected), axes.pixel([0.0, plans.dip(selected).value]), moved_to);
}
