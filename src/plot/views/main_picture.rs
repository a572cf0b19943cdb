//! The main picture: the chosen view, over its legend.

use std::rc::Rc;

use super::{cross_section, curve, lesson_figures, map, parallel_coordinates, simplex_in_space, surface, tetrahedron};
use crate::plot::drawing::{Drawing, Pixel, Rect};
use crate::plot::parts::projection::HOME;
use crate::plot::request::{PlotRequest, View};
use crate::plot::snapshot::{Cache, Snapshot};

pub fn draw(request: &PlotRequest, size: Pixel, cache: &Rc<Cache>) -> Drawing {
    let mut drawing = Drawing::new(size, request.theme.palette());
    let whole = drawing.whole();
    draw_within(&mut drawing, &Snapshot::new(request, cache), whole);
    if let Some(feature) = request.options.lit_feature {
        drawing.light(feature);
    }
    drawing
}

pub(super) fn draw_within(drawing: &mut Drawing, snapshot: &Snapshot, rect: Rect) {
    let room = rect.inset(0.0, 0.0, 0.0, Drawing::legend_height(rect.width()));
    drawing.clip = room;
    if let Some((figure, knobs)) = snapshot.request.options.figure_for(&snapshot.trace().problem) {
        drawing.description = lesson_figures::draw(drawing, snapshot, room, figure, knobs);
        return drawing.draw_legend(Rect { top: room.bottom, ..rect });
    }
    let subject = match snapshot.request.view() {
        View::Curve => curve::draw(drawing, snapshot, room),
        View::Both => {
            let [left, right] = room.split(0.52);
            let surface = surface::draw(drawing, snapshot, left);
            // The surface already carries the contours of f, but dips are dragged by those on the map.
            format!("{surface} {}", map::draw(drawing, snapshot, right, snapshot.shaped_plans().is_some()))
        }
        View::Surface => surface::draw(drawing, snapshot, room),
        View::Map => map::draw(drawing, snapshot, room, true),
        View::Section => cross_section::draw(drawing, snapshot, room),
        View::Space => simplex_in_space::draw(drawing, snapshot, room),
        View::Solid => tetrahedron::draw(drawing, snapshot, room),
        View::Parallel => parallel_coordinates::draw(drawing, snapshot, room),
    };
    drawing.draw_legend(Rect { top: room.bottom, ..rect });
    drawing.description = format!("{subject} {}", snapshot.summary());
}

/// Samples the request's f into the cache, while its run is still being solved.
pub fn presample_objective(request: &PlotRequest, cache: &Rc<Cache>) {
    if request.view().facts().has_surface && !request.options.follows_gap {
        surface::sample_whole_sheet(&Snapshot::new(request, cache));
    }
}

/// The total weight of the variables that the slice holds.
pub fn slice_depth(request: &PlotRequest) -> f64 {
    let snapshot = Snapshot::new(request, &Rc::default());
    snapshot.simplex.weights(&map::chosen_slice(&snapshot).0.base).iter().sum()
}

/// The camera's yaw and pitch: the user's, or else the view's own.
pub fn angles(request: &PlotRequest) -> [f64; 2] {
    match request.options.camera.angles {
        Some(angles) => angles,
        None if request.view().facts().has_surface => surface::own_angles(&Snapshot::new(request, &Rc::default())),
        None => HOME,
    }
}
