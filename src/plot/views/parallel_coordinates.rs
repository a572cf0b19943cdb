//! Any number of variables: each iterate as a line across one axis for each variable and one for f.

use super::vertex_labels;
use crate::plot::drawing::{Align, Drawing, LARGE_TEXT, Pixel, Rect, SMALL_TEXT, Swatch, text_width};
use crate::plot::geometry::axis_ticks::{self, Range};
use crate::plot::request::Layer;
use crate::plot::snapshot::Snapshot;
use crate::point::Point;
use crate::precision::Precision;
use crate::text;

const MOST_LINES: usize = 300;
/// How many of the newest iterates "follow the gap" fits the axes to.
const FOLLOWED: usize = 30;

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, pane: Rect) -> String {
    let n = snapshot.n();
    let trace = snapshot.trace();
    let colours = drawing.colours;
    let rect = pane.inset(40.0, 56.0, 40.0, 30.0);
    let evaluated = n + snapshot.request.playhead.evaluated();
    let is_following = snapshot.request.options.follows_gap && evaluated > n + 1;
    let first = evaluated.saturating_sub(if is_following { FOLLOWED } else { MOST_LINES }).max(n);
    let signed = |value: f64| snapshot.goal().signed(value);
    let coordinate = |(x, value): &(Point, f64), axis: usize| x.get(axis).copied().unwrap_or(signed(*value));
    let shown: Vec<_> = (first..evaluated).map(|cut| trace.evaluation(cut)).collect();
    let range = |axis: usize| match snapshot.simplex.a.get(axis) {
        _ if is_following => axis_ticks::spanning(shown.iter().chain(&snapshot.best).map(|at| coordinate(at, axis))),
        Some(&a) => [0.0, a],
        None => axis_ticks::spanning(
            shown.iter().map(|at| at.1).chain(snapshot.request.problem().sampled_range()).map(signed),
        ),
    };
    let ranges: Vec<Range> = (0..=n).map(range).collect();
    let line = |at: &(Point, f64)| -> Vec<Pixel> {
        let share = |axis: usize, [low, high]: Range| (high - coordinate(at, axis)) / (high - low).max(1e-300);
        (0..=n).map(|axis| rect.at([axis as f64 / n as f64, share(axis, ranges[axis])])).collect()
    };

    for (axis, range) in ranges.iter().enumerate() {
        let [top, bottom] = [0.0, 1.0].map(|down| rect.at([axis as f64 / n as f64, down]));
        let (name, colour) =
            if axis < n { (vertex_labels::variable(axis), colours.ink) } else { ("𝑓".into(), colours.f) };
        drawing.line(vec![top, bottom], colour.faded(0.6), 1.2);
        drawing.text([top[0], top[1] - 36.0], &name, LARGE_TEXT, colour, Align::Centre);
        let show = |value: f64| Precision::over(*range).with_decimals(2).show(value);
        for (y, value) in [(top[1] - 13.0, range[1]), (bottom[1] + 14.0, range[0])] {
            let label = show(value);
            let room = 2.0 * (pane.right - top[0]);
            let (x, align) = if text_width(&label, SMALL_TEXT) < room {
                (top[0], Align::Centre)
            } else {
                (pane.right - 3.0, Align::Right)
            };
            drawing.text([x, y], &label, SMALL_TEXT, colours.muted, align);
        }
    }
    let iterates = if snapshot.shows(Layer::Iterates) { &shown[..] } else { &[] };
    for (age, at) in iterates.iter().enumerate() {
        let strength =
            (0.25 + 0.75 * (age + 1) as f64 / shown.len() as f64) * (2.5 / (shown.len() as f64).sqrt()).min(0.8);
        drawing.line(line(at), colours.muted.faded(strength), 1.2);
        if age > 0 {
            drawing.explain(Swatch::Line(colours.muted), "iterates, older ones fainter");
        }
        drawing.marks.extend(line(at).into_iter().map(|pixel| (pixel, first + age)));
    }
    for at in snapshot.refutation().into_iter().flat_map(|pair| [(pair.from, pair.from_value), (pair.at, pair.value)]) {
        drawing.dashed(&line(&at), colours.fault, 2.0);
        drawing.explain(Swatch::Dashes(colours.fault), "counterexample");
    }
    if let Some((best, at)) = trace.best(evaluated - n).zip(snapshot.best) {
        drawing.stars.extend(line(&at).into_iter().map(|pixel| (pixel, best.cut)));
    }
    let lit = snapshot.lit_cut().map(|cut| trace.evaluation(cut));
    for (at, colour, width, name) in [
        (snapshot.best, colours.star, 5.5, "best"),
        (snapshot.current().map(|row| (row.x, row.value)), colours.cut, 2.0, "newest"),
        (lit, colours.gap, 2.5, "pointed at"),
    ] {
        let Some(pixels) = at.as_ref().map(line) else { continue };
        drawing.line(pixels.clone(), colour, width);
        drawing.explain(Swatch::Line(colour), name);
        for pixel in pixels {
            drawing.dot(pixel, 0.8 * width + 2.0, colour);
        }
    }
    format!("The last {} in parallel coordinates.", text::counted(shown.len(), "iterate"))
}
