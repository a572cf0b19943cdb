//! Three variables: f and h along a line that the user drags across a small map.

use super::curve::{self, Segment};
use super::{map, vertex_labels};
use crate::plot::drawing::{Align, Drawing, Rect, SMALL_TEXT, TEXT, Type};
use crate::plot::geometry::{Slice, polygon};
use crate::plot::parts::markers;
use crate::plot::parts::triangle::Triangle;
use crate::plot::request::Field;
use crate::plot::snapshot::Snapshot;
use crate::text;

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, room: Rect) -> String {
    let ends = snapshot.request.options.line;
    let [pane, graph] = if room.width() > 1.4 * room.height() {
        room.split(0.36)
    } else {
        let middle = room.at([0.0, 0.4])[1];
        [Rect { bottom: middle, ..room }, Rect { top: middle, ..room }]
    };
    draw_map(drawing, snapshot, pane);
    let [from, to] = ends.map(|end| snapshot.simplex.at(&end));
    let span = format!("from A = {} to B = {}", text::point(&from, 2), text::point(&to, 2));
    curve::along(drawing, snapshot, graph, Segment { from, to, scale: [0.0, 1.0] }, &span);
    format!("A cross-section of f and its {}, {span}.", snapshot.words().minorant)
}

fn draw_map(drawing: &mut Drawing, snapshot: &Snapshot, pane: Rect) {
    let colours = drawing.colours;
    drawing.clip = pane;
    let map = Triangle::whole(Slice::whole(&snapshot.simplex), map::upright(pane.inset(22.0, 16.0, 22.0, 14.0)));
    map.paint(drawing, snapshot, Field::Minorant, false);
    drawing.section_ends = snapshot.request.options.line.map(|end| map.pixel(&end)).into();
    drawing.line(drawing.section_ends.clone(), colours.paper, 4.0);
    drawing.line(drawing.section_ends.clone(), colours.ink, 2.0);
    for at in drawing.section_ends.clone() {
        drawing.reserve_around(at, 10.0);
    }
    markers::draw(drawing, snapshot, &|x: &[f64], _| map.place(snapshot, x));
    for (at, name) in drawing.section_ends.clone().into_iter().zip(["A", "B"]) {
        drawing.badge(at, &[9.5], 12, Some(colours.ink), (colours.paper, 3.0));
        drawing.text(at, name, SMALL_TEXT, colours.paper, Align::Centre);
    }
    for (axis, at) in map.corners.into_iter().enumerate() {
        let places = [[0.0, if axis == 2 { -12.0 } else { 12.0 }], [if axis == 0 { -13.0 } else { 13.0 }, 0.0]];
        drawing.label(at, &places, &vertex_labels::variable(axis), Type::plain(TEXT, colours.ink));
    }
    drawing.drag_section_end = Some(Box::new(move |at| Some(polygon::inside(map.weights(at)))));
    drawing.panes.push(map.pane(snapshot, pane, false));
}
