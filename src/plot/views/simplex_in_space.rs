//! Three variables: the simplex where it lies in R^3, cutting each axis at a_i.

use super::{map, vertex_labels};
use crate::plot::drawing::{Drawing, LARGE_TEXT, Pixel, Rect, TEXT, Type};
use crate::plot::geometry::{Slice, polygon};
use crate::plot::parts::projection::{HOME, Projection};
use crate::plot::parts::triangle::Triangle;
use crate::plot::parts::{markers, placing};
use crate::plot::request::turned;
use crate::plot::snapshot::Snapshot;
use crate::text;

/// How far each axis runs past its intercept, as a share of the largest.
const OVERHANG: f64 = 0.14;
/// Turns the default camera to face the triangle.
const TURN: [f64; 2] = [228.0, -14.0];

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, pane: Rect) -> String {
    let simplex = &snapshot.simplex;
    let colours = drawing.colours;
    let options = &snapshot.request.options;
    let tips = [0, 1, 2].map(|i| simplex.a[i] / simplex.size + OVERHANG);
    let room = pane.inset(60.0, 34.0, 60.0, 30.0);
    let along = |axis: usize, reach: f64| [0, 1, 2].map(|i| if i == axis { reach } else { 0.0 });
    let outline = [0, 1, 2].map(|axis| along(axis, tips[axis])).into_iter().chain([[0.0; 3]]);
    let angles = turned(options.camera.angles.unwrap_or(HOME), TURN);
    let projection = Projection::new(angles, room, outline).magnified(&options.camera, pane);
    let on_axis = |axis: usize, reach: f64| projection.pixel(along(axis, reach));
    let origin = on_axis(0, 0.0);
    let corners = [0, 1, 2].map(|axis| on_axis(axis, tips[axis] - OVERHANG));

    let inner_axes = |drawing: &mut Drawing| {
        for at in corners {
            drawing.line(vec![origin, at], colours.muted, 1.4);
        }
    };
    let triangle = Triangle::whole(Slice::whole(simplex), corners);
    let is_origin_behind = crate::point::dot(&projection.towards_viewer, &simplex.diagonal_weights) > 0.0;
    let outer_axes = |drawing: &mut Drawing| {
        for axis in 0..3 {
            drawing.line(vec![corners[axis], on_axis(axis, tips[axis])], colours.muted, 1.4);
        }
    };
    if is_origin_behind {
        inner_axes(drawing);
    } else {
        outer_axes(drawing);
    }
    if polygon::signed_area(&corners).abs() > 20.0 {
        if let Some(bar) = triangle.paint(drawing, snapshot, options.field, true) {
            bar.draw(drawing, [pane.left + 12.0, pane.top + 4.0], 0.2 * pane.height());
        }
        drawing.panes.push(triangle.pane(snapshot, pane, true));
    } else {
        drawing.outline(corners.into(), colours.f, 2.0);
    }
    if is_origin_behind {
        for &at in &corners {
            drawing.dashed(&[origin, at], colours.muted.faded(0.7), 1.0);
        }
        outer_axes(drawing);
    } else {
        inner_axes(drawing);
    }

    let inset = map::place_inset(drawing, snapshot, &triangle);
    markers::draw(drawing, snapshot, &|x: &[f64], _| triangle.place(snapshot, x));
    for axis in 0..3 {
        let away: Pixel = [0, 1].map(|i| corners[axis][i] - origin[i]);
        let away = away.map(|part| (5.0 * part / polygon::length([0.0; 2], away).max(1e-9)).round());
        let places = [&[away], &placing::beside(7.0)[..]].concat();
        drawing.label(
            on_axis(axis, tips[axis]),
            &places,
            &vertex_labels::variable(axis),
            Type::plain(LARGE_TEXT, colours.ink),
        );
        let intercept = format!("𝑎{} = {}", text::subscript(axis + 1), text::short(simplex.a[axis], 4));
        let places = [if axis == 2 { [12.0, 0.0] } else { [10.0_f64.copysign(away[0]), -10.0] }, [0.0, 12.0]];
        drawing.label(corners[axis], &places, &intercept, Type::backed(TEXT, colours.ink));
    }
    if let Some(inset) = inset {
        map::draw_inset(drawing, snapshot, &triangle, &inset);
    }
    format!(
        "The simplex in space, cutting the axes at {}, coloured by {}.",
        text::point(&simplex.a, 4),
        map::field_name(snapshot)
    )
}
