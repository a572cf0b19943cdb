//! The triangle from above: the whole simplex for three variables, a slice of it for more.

use crate::plot::drawing::{Align, Drawing, Pixel, Rect, SMALL_TEXT, TEXT};
use crate::plot::geometry::{Bulk, Slice, polygon};
use crate::plot::parts::legend::{Legend, Swatch};
use crate::plot::parts::markers;
use crate::plot::parts::triangle::{self, Bands, Patch, Sheet};
use crate::plot::request::{Field, Layer};
use crate::plot::snapshot::Snapshot;
use crate::point::{self, Point};
use crate::text;

/// A slice with less weight than this to share among its three variables is too small to show.
const THINNEST: f64 = 0.01;

/// The largest equilateral triangle in `room`: vertex 1 at the left, 2 at the right, 3 on top.
pub fn upright(room: Rect) -> [Pixel; 3] {
    let height = room.height().min(room.width() * 0.75_f64.sqrt());
    let ([x, y], half) = (room.at([0.5, 0.5]), height / 3.0_f64.sqrt());
    [[x - half, y + height / 2.0], [x + half, y + height / 2.0], [x, y - height / 2.0]]
}

/// The upright triangle, enlarged and moved so that the bulk of the search region fills `room`.
fn close_up(bulk: &Bulk, room: Rect) -> Option<[Pixel; 3]> {
    let whole = upright(room);
    let end = |i: usize, sign: f64| Some(sign * bulk.least(|at| sign * polygon::blend(&whole, at)[i])?);
    let bounds = Rect { left: end(0, 1.0)?, top: end(1, 1.0)?, right: end(0, -1.0)?, bottom: end(1, -1.0)? };
    let scale = (0.85 * (room.width() / bounds.width()).min(room.height() / bounds.height())).min(1e6);
    (scale > 1.0)
        .then(|| whole.map(|at| [0, 1].map(|i| room.at([0.5; 2])[i] + scale * (at[i] - bounds.at([0.5; 2])[i]))))
}

/// The slice that the view asks for, and what to call it.
pub fn chosen_slice(snapshot: &Snapshot) -> (Slice, String) {
    let (simplex, view, n) = (&snapshot.simplex, &snapshot.request.options, snapshot.n());
    let axes = view.axes_for(n);
    let has_room = |x: &Point| axes.iter().map(|&axis| x[axis] / simplex.a[axis]).sum::<f64>() > THINNEST;
    let (through, name) = match snapshot.best.map(|(x, _)| x).filter(has_room) {
        _ if n <= 4 => (simplex.at(&[view.depth.min(1.0 - THINNEST); 4]), "The slice"),
        Some(best) => (best, "Through the best point"),
        None => (simplex.at(&point::from_fn(n, |_| 1.0 / n as f64)), "Through the centre"),
    };
    let slice = Slice::through(simplex, axes, &through);
    let held = text::joined(slice.held(), ", ", |axis| {
        format!("{} = {}", super::variable(axis), text::short(slice.base[axis], 2))
    });
    (slice, format!("{name}: {held}"))
}

pub fn legend(drawing: &Drawing, snapshot: &Snapshot) -> Legend {
    let (colours, has_cells) = (drawing.colours, snapshot.n() == 3);
    Legend::new(
        snapshot,
        drawing,
        [
            (snapshot.shows(Layer::Region), Swatch::Area(colours.region.faded(0.5)), snapshot.region_name()),
            (has_cells && snapshot.shows(Layer::Cells), Swatch::Line(colours.h.faded(0.6)), "creases of ℎ"),
            (has_cells, Swatch::Area(colours.cut.faded(0.45)), "newest cut"),
        ],
    )
}

/// Everything on the sheet itself. Returns the search region's share of the triangle.
pub fn paint(drawing: &mut Drawing, snapshot: &Snapshot, sheet: &Sheet) -> (Bands, Option<f64>) {
    let bands = sheet.paint_field(drawing, snapshot, snapshot.request.options.field);
    sheet.paint_constraints(drawing, snapshot);
    let share = sheet.paint_region(drawing, snapshot);
    if snapshot.n() == 3 {
        sheet.paint_cells(drawing, snapshot);
    }
    drawing.outline(sheet.corners.into(), drawing.colours.muted, 1.2);
    sheet.make_locatable(drawing);
    (bands, share)
}

pub fn label_corners(drawing: &mut Drawing, snapshot: &Snapshot, slice: &Slice, patch: &Patch, corners: &[Pixel; 3]) {
    for (i, weights) in patch.corners().iter().enumerate() {
        let (x, axis) = (slice.at(weights), slice.axes[i]);
        let digits = (2.5 - patch.side().log10()) as usize;
        let label = match snapshot.n() {
            3 if *patch != Patch::default() => text::point(&x, digits),
            _ => format!("{} = {}", super::variable(axis), text::short(x[axis], digits.max(3))),
        };
        super::label_outside(drawing, corners[i], polygon::centre(corners), &label);
    }
}

pub fn field_name(snapshot: &Snapshot) -> &'static str {
    match snapshot.request.options.field {
        Field::Objective => "f",
        Field::Minorant => "the minorant",
        Field::Gap => "the gap between f and its minorant",
    }
}

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot) -> String {
    let (n, legend, (slice, slice_name)) = (snapshot.n(), legend(drawing, snapshot), chosen_slice(snapshot));
    let footer = legend.height(drawing) + if n > 3 { 20.0 } else { 0.0 };
    let room = drawing.whole().inset(26.0, 32.0, 26.0, footer + 32.0);
    let corners = triangle::followed(snapshot, &slice, |bulk| close_up(bulk, room)).unwrap_or(upright(room));
    let corners = corners.map(|at| snapshot.request.options.camera.magnify(at, drawing.size));
    let sheet = Sheet { slice, patch: Patch::default(), corners };
    drawing.clip = drawing.whole().inset(0.0, 0.0, 0.0, footer);
    let (bands, share) = paint(drawing, snapshot, &sheet);
    bands.draw_bar(drawing);
    let whole = if n == 3 { "simplex" } else { "slice" };
    if let Some(share) = share {
        let backing = Rect { left: 6.0, top: 6.0, right: 104.0, bottom: 69.0 };
        drawing.fill(backing.corners(), drawing.colours.paper.faded(0.85));
        drawing.text([12.0, 20.0], text::percent(share), 22.0, drawing.colours.best, Align::Left);
        drawing.text([12.0, 41.0], format!("of the {whole}"), TEXT, drawing.colours.best, Align::Left);
        drawing.text([12.0, 58.0], "has ℎ ≤ best", TEXT, drawing.colours.best, Align::Left);
    }
    label_corners(drawing, snapshot, &slice, &sheet.patch, &corners);
    markers::draw(drawing, snapshot, &|x: &[f64], _| {
        let weights = polygon::inside(slice.weights(x));
        slice.holds(&snapshot.simplex, x).then(|| sheet.pixel(&weights))
    });
    if n > 3 {
        drawing.text([12.0, drawing.size[1] - footer + 9.0], &slice_name, SMALL_TEXT, drawing.colours.ink, Align::Left);
    }
    legend.draw(drawing);
    let share = share.map_or_else(String::new, |share| {
        format!(" On {} of it the minorant is at most the best value.", text::percent(share))
    });
    format!("A contour map of {} over the {whole}.{share}", field_name(snapshot))
}
