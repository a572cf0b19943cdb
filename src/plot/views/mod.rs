//! One file for each way of looking at a run.

pub mod charts;
mod curve;
mod map;
mod parallel;
mod section;
mod solid;
mod space;
mod surface;

use std::rc::Rc;

use super::drawing::{Drawing, Pixel, TEXT};
use super::request::{PlotRequest, View};
use super::snapshot::{Cache, Snapshot};
use crate::text;

pub fn draw(request: &PlotRequest, size: Pixel, cache: &Rc<Cache>) -> Drawing {
    let (snapshot, mut drawing) = (Snapshot::new(request, cache), Drawing::new(size, request.theme));
    let subject = match request.options.view_for(snapshot.n()) {
        View::Curve => curve::draw(&mut drawing, &snapshot),
        View::Surface => surface::draw(&mut drawing, &snapshot),
        View::Map => map::draw(&mut drawing, &snapshot),
        View::Section => section::draw(&mut drawing, &snapshot),
        View::Space => space::draw(&mut drawing, &snapshot),
        View::Solid => solid::draw(&mut drawing, &snapshot),
        View::Parallel => parallel::draw(&mut drawing, &snapshot),
    };
    drawing.description = format!("{subject} {}", snapshot.summary());
    drawing
}

fn variable(axis: usize) -> String {
    format!("𝑥{}", text::subscript(axis + 1))
}

/// Places a label on the far side of `at` from `centre`, or wherever else there is room.
fn label_outside(drawing: &mut Drawing, at: Pixel, centre: Pixel, text: &str) {
    let (across, down) = (6.0_f64.copysign(at[0] - centre[0]), 9.0_f64.copysign(at[1] - centre[1]));
    let directions = [[0.0, down], [across, down], [-across, down], [1.5 * across, 0.0], [0.0, -down]];
    drawing.label(at, &directions, text, TEXT, drawing.colours.ink, text.starts_with('('));
}
