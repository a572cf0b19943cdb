//! Three variables: f and h along a line that the user drags across a small map.

use super::curve::{self, Segment};
use super::map;
use crate::plot::field::{Patch, Sheet};
use crate::plot::geometry::{Slice, polygon};
use crate::plot::scene::{Align, SMALL_TEXT, Scene};
use crate::plot::stage::Stage;
use crate::plot::view::Field;
use crate::text;

pub fn draw(scene: &mut Scene, stage: &Stage) -> String {
    let (colours, ends) = (scene.colours, stage.figure.view.line);
    let split = 0.36 * scene.size[1];
    let corners = map::upright(scene.whole().inset(20.0, 16.0, 20.0, scene.size[1] - split + 8.0));
    let sheet = Sheet { slice: Slice::through(&stage.simplex, [0, 1, 2], &[0.0; 3]), patch: Patch::default(), corners };
    sheet.paint_field(scene, stage, Field::Objective);
    sheet.paint_constraints(scene, stage);
    sheet.paint_region(scene, stage);
    scene.outline(corners.into(), colours.muted, 1.0);
    for (axis, at) in corners.into_iter().enumerate() {
        let side = if axis == 0 { -16.0 } else { 16.0 };
        scene.label(at, &[[side, 0.0]], &super::variable(axis), 15.0, colours.ink, false);
    }
    for (x, _) in (0..stage.count).rev().take(150).map(|cut| stage.trace().evaluation(cut)) {
        scene.dot(sheet.pixel(&stage.simplex.weights(&x)), 1.7, colours.ink);
    }
    scene.handles = ends.map(|end| sheet.pixel(&end)).into();
    scene.line(scene.handles.clone(), colours.ink, 2.0);
    for (at, name) in scene.handles.clone().into_iter().zip(["A", "B"]) {
        scene.badge(at, &[9.5], 12, Some(colours.ink), (colours.paper, 3.0));
        scene.text(at, name, SMALL_TEXT, colours.paper, Align::Centre);
    }
    scene.drag_handle = Some(Box::new(move |at| Some(polygon::inside(sheet.weights(at)))));

    let [from, to] = ends.map(|end| stage.simplex.at(&end));
    let span = format!("from A = {} to B = {}", text::point(&from, 2), text::point(&to, 2));
    curve::along(scene, stage, scene.whole().inset(0.0, split, 0.0, 0.0), Segment { from, to, length: 1.0 }, &span);
    format!("A cross-section of f and its minorant, {span}.")
}
