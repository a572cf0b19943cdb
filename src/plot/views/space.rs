//! Three variables: the simplex where it lies in R^3, cutting each axis at a_i.

use super::map;
use crate::plot::drawing::{Drawing, LARGE_TEXT, Pixel, TEXT};
use crate::plot::geometry::{Slice, polygon};
use crate::plot::parts::markers;
use crate::plot::parts::projection::Projection;
use crate::plot::parts::triangle::{Patch, Sheet};
use crate::plot::snapshot::Snapshot;
use crate::text;

/// How far each axis runs past its intercept, as a share of the largest.
const OVERHANG: f64 = 0.14;
/// Turns the default camera to face the triangle.
const TURN: [f64; 2] = [228.0, -14.0];

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot) -> String {
    let (simplex, colours, legend) = (&snapshot.simplex, drawing.colours, map::legend(drawing, snapshot));
    let tips = [0, 1, 2].map(|i| simplex.a[i] / simplex.size + OVERHANG);
    let room = drawing.whole().inset(40.0, 34.0, 48.0, legend.height(drawing) + 30.0);
    let along = |axis: usize, reach: f64| [0, 1, 2].map(|i| if i == axis { reach } else { 0.0 });
    let outline = [0, 1, 2].map(|axis| along(axis, tips[axis])).into_iter().chain([[0.0; 3]]);
    let projection = Projection::new(&snapshot.request.options.camera.orbited(TURN), drawing.size, room, outline);
    let on_axis = |axis: usize, reach: f64| projection.pixel(along(axis, reach));
    let origin = on_axis(0, 0.0);
    let corners = [0, 1, 2].map(|axis| on_axis(axis, tips[axis] - OVERHANG));

    let inner_axes =
        |drawing: &mut Drawing| corners.iter().for_each(|&at| drawing.line(vec![origin, at], colours.muted, 1.4));
    let sheet = Sheet { slice: Slice::through(simplex, [0, 1, 2], &[0.0; 3]), patch: Patch::default(), corners };
    let is_origin_behind = crate::point::dot(&projection.towards_viewer, &simplex.diagonal_weights) > 0.0;
    let outer_axis = |drawing: &mut Drawing, axis: usize| {
        drawing.line(vec![corners[axis], on_axis(axis, tips[axis])], colours.muted, 1.4)
    };
    if is_origin_behind {
        inner_axes(drawing)
    } else {
        (0..3).for_each(|axis| outer_axis(drawing, axis))
    }
    if polygon::signed_area(&corners).abs() > 20.0 {
        map::paint(drawing, snapshot, &sheet).0.draw_bar(drawing);
    } else {
        drawing.outline(corners.into(), colours.f, 2.0);
    }
    if is_origin_behind {
        corners.iter().for_each(|&at| drawing.dashed(&[origin, at], colours.muted.faded(0.7), 1.0));
        (0..3).for_each(|axis| outer_axis(drawing, axis));
    } else {
        inner_axes(drawing);
    }

    for axis in 0..3 {
        let away: Pixel = [0, 1].map(|i| corners[axis][i] - origin[i]);
        let away = away.map(|part| (5.0 * part / polygon::length([0.0; 2], away).max(1e-9)).round());
        drawing.label(
            on_axis(axis, tips[axis]),
            &[&[away], &markers::AROUND[..]].concat(),
            &super::variable(axis),
            LARGE_TEXT,
            colours.ink,
            false,
        );
        let intercept = format!("𝑎{} = {}", text::subscript(axis + 1), text::short(simplex.a[axis], 4));
        let side = 10.0_f64.copysign(away[0]);
        drawing.label(
            corners[axis],
            &[if axis == 2 { [12.0, 0.0] } else { [side, -8.0] }, [0.0, 10.0]],
            &intercept,
            TEXT,
            colours.ink,
            false,
        );
    }
    markers::draw(drawing, snapshot, &|x: &[f64], _| Some(sheet.pixel(&simplex.weights(x))));
    legend.draw(drawing);
    format!(
        "The simplex in space, cutting the axes at {}, coloured by {}.",
        text::point(&simplex.a, 4),
        map::field_name(snapshot)
    )
}
