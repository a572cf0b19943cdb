//! Three variables: f and h along a line that the user drags across a small map.

use super::curve::{self, Segment};
use super::map;
use crate::plot::drawing::{Align, Drawing, SMALL_TEXT};
use crate::plot::geometry::{Slice, polygon};
use crate::plot::parts::triangle::{Patch, Sheet};
use crate::plot::request::Field;
use crate::plot::snapshot::Snapshot;
use crate::text;

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot) -> String {
    let (colours, ends) = (drawing.colours, snapshot.request.options.line);
    let split = 0.36 * drawing.size[1];
    let corners = map::upright(drawing.whole().inset(20.0, 16.0, 20.0, drawing.size[1] - split + 8.0));
    let sheet =
        Sheet { slice: Slice::through(&snapshot.simplex, [0, 1, 2], &[0.0; 3]), patch: Patch::default(), corners };
    sheet.paint_field(drawing, snapshot, Field::Objective);
    sheet.paint_constraints(drawing, snapshot);
    sheet.paint_region(drawing, snapshot);
    drawing.outline(corners.into(), colours.muted, 1.0);
    for (axis, at) in corners.into_iter().enumerate() {
        let side = if axis == 0 { -16.0 } else { 16.0 };
        drawing.label(at, &[[side, 0.0]], &super::variable(axis), 15.0, colours.ink, false);
    }
    for (x, _) in (0..snapshot.count).rev().take(150).map(|cut| snapshot.trace().evaluation(cut)) {
        drawing.dot(sheet.pixel(&snapshot.simplex.weights(&x)), 1.7, colours.ink);
    }
    drawing.handles = ends.map(|end| sheet.pixel(&end)).into();
    drawing.line(drawing.handles.clone(), colours.ink, 2.0);
    for (at, name) in drawing.handles.clone().into_iter().zip(["A", "B"]) {
        drawing.badge(at, &[9.5], 12, Some(colours.ink), (colours.paper, 3.0));
        drawing.text(at, name, SMALL_TEXT, colours.paper, Align::Centre);
    }
    drawing.drag_handle = Some(Box::new(move |at| Some(polygon::inside(sheet.weights(at)))));

    let [from, to] = ends.map(|end| snapshot.simplex.at(&end));
    let span = format!("from A = {} to B = {}", text::point(&from, 2), text::point(&to, 2));
    curve::along(
        drawing,
        snapshot,
        drawing.whole().inset(0.0, split, 0.0, 0.0),
        Segment { from, to, length: 1.0 },
        &span,
    );
    format!("A cross-section of f and its minorant, {span}.")
}
