//! One file for each way of looking at a run.

mod curve;
mod map;
mod parallel;
mod section;
mod solid;
mod space;
mod surface;

use std::rc::Rc;

use super::stage::Stage;
use super::view::Kind;
use super::{Cache, Figure, Pixel, Scene};
use crate::text;

pub fn draw(figure: &Figure, size: Pixel, cache: &Rc<Cache>) -> Scene {
    let (stage, mut scene) = (Stage::new(figure, cache), Scene::new(size, figure.theme));
    let subject = match figure.view.kind_for(stage.n()) {
        Kind::Curve => curve::draw(&mut scene, &stage),
        Kind::Surface => surface::draw(&mut scene, &stage),
        Kind::Map => map::draw(&mut scene, &stage),
        Kind::Section => section::draw(&mut scene, &stage),
        Kind::Space => space::draw(&mut scene, &stage),
        Kind::Solid => solid::draw(&mut scene, &stage),
        Kind::Parallel => parallel::draw(&mut scene, &stage),
    };
    scene.description = format!("{subject} {}", stage.summary());
    scene
}

fn variable(axis: usize) -> String {
    format!("𝑥{}", text::subscript(axis + 1))
}

/// Places a label on the far side of `at` from `centre`, or wherever else there is room.
fn label_outside(scene: &mut Scene, at: Pixel, centre: Pixel, text: &str) {
    let (across, down) = (6.0_f64.copysign(at[0] - centre[0]), 9.0_f64.copysign(at[1] - centre[1]));
    let directions = [[0.0, down], [across, down], [-across, down], [1.5 * across, 0.0], [0.0, -down]];
    scene.label(at, &directions, text, super::scene::TEXT, scene.colours.ink, text.starts_with('('));
}
