//! The triangle from above: the whole simplex for three variables, a slice of it for more.

use super::vertex_labels;
use crate::plot::drawing::{Align, Drawing, Pixel, Rect, SMALL_TEXT, text_width};
use crate::plot::geometry::{Slice, ZoomExtent, polygon};
use crate::plot::parts::inset::{Inset, SCALES};
use crate::plot::parts::triangle::{self, Triangle};
use crate::plot::parts::{handles, markers};
use crate::plot::request::{Field, Layer};
use crate::plot::snapshot::Snapshot;
use crate::point::{self, Point};
use crate::text;

/// A slice with less weight than this to share among its three variables is too small to show.
const THINNEST: f64 = 0.01;

/// The largest equilateral triangle in `room`: vertex 1 at the left, 2 at the right, 3 on top.
pub fn upright(room: Rect) -> [Pixel; 3] {
    let height = room.height().min(room.width() * 0.75_f64.sqrt());
    let [x, y] = room.at([0.5, 0.5]);
    let half = height / 3.0_f64.sqrt();
    [[x - half, y + height / 2.0], [x + half, y + height / 2.0], [x, y - height / 2.0]]
}

/// The upright triangle, enlarged and moved so that the bulk of the search region fills `room`.
fn close_up(extent: &ZoomExtent, room: Rect) -> Option<[Pixel; 3]> {
    let whole = upright(room);
    let end = |i: usize, sign: f64| Some(sign * extent.least(|at| sign * polygon::blend(&whole, at)[i])?);
    let bounds = Rect { left: end(0, 1.0)?, top: end(1, 1.0)?, right: end(0, -1.0)?, bottom: end(1, -1.0)? };
    let scale = (0.85 * (room.width() / bounds.width()).min(room.height() / bounds.height())).min(1e6);
    (scale > 1.0)
        .then(|| whole.map(|at| [0, 1].map(|i| room.at([0.5; 2])[i] + scale * (at[i] - bounds.at([0.5; 2])[i]))))
}

fn guessing_close_up(snapshot: &Snapshot, slice: &Slice, room: Rect) -> Option<[Pixel; 3]> {
    let (middle, width) = snapshot.guessing_window()?;
    let answer = snapshot.answer()?;
    let whole = upright(room);
    let share: f64 = slice.axes.iter().map(|&axis| answer[axis] / snapshot.simplex.a[axis]).sum();
    let middle = polygon::blend(&whole, &polygon::inside(slice.weights(&middle)));
    (width < share).then(|| whole.map(|at| [0, 1].map(|i| room.at([0.5; 2])[i] + (at[i] - middle[i]) * share / width)))
}

/// The slice that the view asks for, and where it is, in words.
pub fn chosen_slice(snapshot: &Snapshot) -> (Slice, String) {
    let simplex = &snapshot.simplex;
    let view = &snapshot.request.options;
    let n = snapshot.n();
    let mut axes = view.axes_for(n);
    let weight_on = |axes: [usize; 3], x: &Point| axes.iter().map(|&axis| x[axis] / simplex.a[axis]).sum::<f64>();
    let answer = snapshot.answer();
    if let Some(answer) = answer.filter(|answer| weight_on(axes, answer) <= 10.0 * THINNEST) {
        let heaviest = point::argmin(n, |axis| -answer[axis] / simplex.a[axis]);
        axes[2] = if axes.contains(&heaviest) { axes[2] } else { heaviest };
    }
    let has_room = |x: &Point| weight_on(axes, x) > THINNEST;
    let (through, name) = match (answer, view.depth, snapshot.best.map(|(x, _)| x).filter(has_room)) {
        (Some(answer), ..) => (answer, "that holds the answer, at"),
        (_, Some(depth), _) if n == 4 => (simplex.at(&[depth.min(1.0 - THINNEST); 4]), "at"),
        (.., Some(best)) => (best, "through the best point, at"),
        (.., None) => (simplex.at(&point::from_fn(n, |_| 1.0 / n as f64)), "through the centre, at"),
    };
    let slice = Slice::through(simplex, axes, &through);
    let held = text::joined(slice.held(), ", ", |axis| {
        format!("{} = {}", vertex_labels::variable(axis), text::short(slice.base[axis], 2))
    });
    (slice, format!("{name} {held}"))
}

pub fn field_name(snapshot: &Snapshot) -> String {
    let minorant = snapshot.words().minorant;
    match snapshot.request.options.field {
        Field::Objective => "f".into(),
        Field::Minorant => format!("the {minorant}"),
        Field::Gap => format!("the gap between f and its {minorant}"),
    }
}

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, pane: Rect, has_contours: bool) -> String {
    let n = snapshot.n();
    let options = &snapshot.request.options;
    let (slice, whereabouts) = chosen_slice(snapshot);
    drawing.clip = pane;
    if n > 3 {
        let at = [pane.left + 10.0, pane.bottom - 9.0];
        let name = format!("The slice {whereabouts}");
        let size = SMALL_TEXT.min(SMALL_TEXT * (pane.width() - 16.0) / text_width(&name, SMALL_TEXT));
        drawing.text(at, &name, size, drawing.colours.ink, Align::Left);
        drawing.clip.bottom -= 20.0;
    }
    let rect = drawing.clip;
    let room = rect.inset(24.0, 30.0, 24.0, 30.0);
    let followed = || triangle::followed(snapshot, &slice, |extent| close_up(extent, room));
    let corners = guessing_close_up(snapshot, &slice, room).or_else(followed).unwrap_or(upright(room));
    let map = Triangle::whole(slice, corners.map(|at| options.camera.magnify(at, rect)));
    let bar = map.paint(drawing, snapshot, options.field, has_contours);
    let inset = place_inset(drawing, snapshot, &map);
    let share = if snapshot.shows(Layer::Region) { snapshot.open_share(&slice) } else { None };
    let whole = if n == 3 { "simplex" } else { "slice" };
    let key_top = share.map_or(rect.top + 4.0, |share| draw_share(drawing, snapshot, rect, share));
    if rect.height() > 300.0
        && let Some(bar) = bar
    {
        bar.draw(drawing, [rect.left + 12.0, key_top], 0.17 * rect.height());
    }
    handles::on_map(drawing, snapshot, map);
    markers::draw(drawing, snapshot, &|x: &[f64], _| map.place(snapshot, x));
    vertex_labels::label_corners(drawing, snapshot, &slice, &map.patch, &map.corners);
    drawing.panes.push(map.pane(snapshot, rect, false));
    if let Some(inset) = inset {
        draw_inset(drawing, snapshot, &map, &inset);
    }
    let share = share.map_or_else(String::new, |share| {
        let words = snapshot.words();
        format!(" On {} of it the {} is {} the best value.", text::percent(share), words.minorant, words.at_most)
    });
    format!("A contour map of {} over the {whole}.{share}", field_name(snapshot))
}

/// Returns how far down it reaches.
fn draw_share(drawing: &mut Drawing, snapshot: &Snapshot, rect: Rect, share: f64) -> f64 {
    let left = rect.left + 12.0;
    let top = rect.top + 4.0;
    let green = drawing.colours.h;
    let backing = Rect { left: left - 4.0, top, right: left + 74.0, bottom: top + 44.0 };
    drawing.fill(backing.corners(), drawing.colours.paper.faded(0.88));
    drawing.reserve(backing);
    drawing.text([left, top + 13.0], &text::percent(share), 21.0, green, Align::Left);
    drawing.text([left, top + 34.0], &format!("has {}", snapshot.region_name()), SMALL_TEXT, green, Align::Left);
    backing.bottom + 4.0
}

/// In the top right corner, with its line to the newest iterate.
pub fn place_inset(drawing: &mut Drawing, snapshot: &Snapshot, map: &Triangle) -> Option<Inset> {
    // The depth of a dip has that corner.
    if snapshot.n() != 3 || snapshot.shaped_plans().is_some() {
        return None;
    }
    let row = snapshot.current()?;
    let pane = drawing.clip;
    let outline = [&map.corners[..], &map.corners[..1]].concat();
    let is_clear = |place: &Rect| {
        let is_on_map = map.weights(place.at([0.5; 2])).iter().all(|weight| *weight > 0.0);
        !is_on_map && !place.grown(4.0).is_crossed_by(&outline)
    };
    let places = SCALES.into_iter().map(|scale| Inset::corner_of(pane, false, scale));
    let inset = Inset::if_needed(drawing, snapshot, map.side(), places.filter(is_clear))?;
    inset.point_at(drawing, map.place(snapshot, &row.x));
    Some(inset)
}

pub fn draw_inset(drawing: &mut Drawing, snapshot: &Snapshot, map: &Triangle, inset: &Inset) {
    let Some(source) = snapshot.current().and_then(|row| map.place(snapshot, &row.x)) else { return };
    let room = inset.room();
    let scale = 1.6 * room.width() / inset.side / map.side();
    let corners = map.corners.map(|at| [0, 1].map(|i| room.at([0.5, 0.58])[i] + scale * (at[i] - source[i])));
    let near = Triangle { corners, ..*map };
    inset.draw(drawing, |drawing| {
        near.paint(drawing, snapshot, snapshot.request.options.field, false);
        markers::draw(drawing, snapshot, &|x: &[f64], _| near.place(snapshot, x));
    });
    drawing.panes.push(near.pane(snapshot, room, false));
}
