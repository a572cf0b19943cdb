//! The points that every view marks.

use crate::plot::drawing::{Drawing, Pixel, SMALL_TEXT, TEXT};
use crate::plot::geometry::polygon::mix;
use crate::plot::request::Layer;
use crate::plot::snapshot::Snapshot;
use crate::point::Point;

/// The newest iterates are marked; in a long run the older ones would only hide the picture.
const MOST_MARKED: usize = 300;
const MOST_NUMBERED: usize = 40;

/// Where a label may go, in order of preference.
pub const AROUND: [Pixel; 6] = [[0.0, -7.0], [7.0, 0.0], [-7.0, 0.0], [0.0, 7.0], [5.0, -5.0], [-5.0, -5.0]];

pub fn beside(distance: f64) -> [Pixel; 6] {
    AROUND.map(|direction| direction.map(|part| part * distance / 7.0))
}

/// Where a view draws a point of the simplex at a height.
pub trait Place {
    /// `None` if the view does not hold the point.
    fn pixel(&self, x: &[f64], value: f64) -> Option<Pixel>;

    /// Whether something stands in front of it.
    fn is_hidden(&self, _x: &[f64], _value: f64) -> bool {
        false
    }
}

impl<F: Fn(&[f64], f64) -> Option<Pixel>> Place for F {
    fn pixel(&self, x: &[f64], value: f64) -> Option<Pixel> {
        self(x, value)
    }
}

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, place: &impl Place) {
    let (trace, n) = (snapshot.trace(), snapshot.n());
    let evaluated = n + snapshot.request.playhead.past(2);
    let mut marks = Vec::new();
    if snapshot.shows(Layer::Iterates) {
        let radius = (3.8 - 0.62 * (evaluated as f64 / 16.0).max(1.0).log2()).max(1.1);
        for cut in (0..n).chain(evaluated.saturating_sub(MOST_MARKED).max(n)..evaluated) {
            let (x, value) = trace.evaluation(cut);
            let Some(at) = place.pixel(&x, value).filter(|at| drawing.clip.holds(*at) && !place.is_hidden(&x, value))
            else {
                continue;
            };
            if radius > 2.5 {
                drawing.dot(at, radius + 1.0, drawing.colours.paper);
                drawing.reserve(at, radius);
            }
            drawing.dot(at, radius, drawing.colours.ink);
            marks.push((at, cut));
        }
        current(drawing, snapshot, place);
        if let Some(at) = snapshot.best.and_then(|(x, value)| place.pixel(&x, value)) {
            star(drawing, at, 1.0);
            drawing.reserve(at, 6.0);
        }
    }
    counterexample(drawing, snapshot, place);
    if let Some(at) = snapshot.lit_cut().map(|cut| trace.evaluation(cut)).and_then(|(x, value)| place.pixel(&x, value))
    {
        drawing.ring(at, 10.0, drawing.colours.ink, 2.0);
    }
    if snapshot.shows(Layer::Numbers) {
        let numbered = if evaluated - n > MOST_NUMBERED { 1 } else { MOST_NUMBERED };
        for &(at, cut) in marks.iter().rev().take(numbered).filter(|(_, cut)| *cut >= n) {
            let (number, is_newest) = ((cut + 1 - n).to_string(), cut + 1 == n + snapshot.request.playhead.iteration);
            let (size, reach) = if is_newest {
                (TEXT + 1.0, 11.0)
            } else {
                (
                    SMALL_TEXT,
                    if snapshot.trace().best(evaluated - n).is_some_and(|best| best.cut == cut) { 9.0 } else { 6.5 },
                )
            };
            // In a crowd, a number that is not above its point could belong to any.
            let places = if is_newest || evaluated - n <= 12 { AROUND.len() } else { 1 };
            drawing.label(at, &beside(reach)[..places], &number, size, drawing.colours.ink, is_newest);
        }
    }
    drawing.marks.extend(marks);
}

/// The iteration in progress: its valley, any ties, and the stem that rises to f.
fn current(drawing: &mut Drawing, snapshot: &Snapshot, place: &impl Place) {
    let is_over_h = snapshot.shows(Layer::Minorant) || snapshot.request.options.view_for(snapshot.n()).has_field();
    let Some(row) = snapshot.current().filter(|_| is_over_h) else { return };
    let (playhead, colours) = (snapshot.request.playhead, drawing.colours);
    let on_h = |x: &Point| place.pixel(x, snapshot.trace().minorant.value(x, snapshot.n() + playhead.iteration - 1));
    for at in row.ties.iter().filter(|x| !place.is_hidden(x, row.lower_bound)).filter_map(on_h) {
        tie(drawing, at);
    }
    if let Some(at) = snapshot.request.guess.as_ref().and_then(on_h) {
        drawing.badge(at, &[8.0, 1.5], 45, Some(colours.gap), (colours.paper, 2.5));
        drawing.label(at, &beside(10.0), "your guess", TEXT, colours.gap, true);
    }
    let (Some(foot), Some(head)) = (place.pixel(&row.x, row.minorant_value), place.pixel(&row.x, row.value)) else {
        return;
    };
    let top = mix(foot, head, playhead.through(2));
    // Once the cut has risen, the stem is inside it.
    if playhead.progress > 2.0 {
        drawing.dashed(&[foot, top], colours.ink, 1.4)
    } else {
        drawing.line(vec![foot, top], colours.ink, 2.2)
    }
    drawing.ring(foot, 5.0 + 24.0 * (1.0 - playhead.through(1)), colours.ink.faded(playhead.through(1)), 2.0);
    if playhead.progress > 1.0 {
        drawing.dot(top, 7.0, colours.paper);
        drawing.dot(top, 5.5, colours.ink);
    }
}

fn counterexample(drawing: &mut Drawing, snapshot: &Snapshot, place: &impl Place) {
    let Some(pair) = snapshot.refutation() else { return };
    let red = drawing.colours.fault;
    let places = [(&pair.from, pair.from_value), (&pair.at, pair.cut), (&pair.at, pair.value)]
        .map(|(x, value)| place.pixel(x, value));
    let [Some(from), Some(on_cut), Some(on_f)] = places else { return };
    drawing.dashed(&[from, on_cut], red, 1.8);
    drawing.line(vec![on_cut, on_f], red, 3.5);
    drawing.ring(from, 5.0, red, 2.0);
    for at in [on_cut, on_f] {
        drawing.badge(at, &[6.0], 90, Some(red), (drawing.colours.paper, 2.0));
    }
    drawing.label(mix(on_cut, on_f, 0.5), &beside(10.0)[1..], "is above 𝑓 here", TEXT, red, true);
    drawing.label(from, &beside(9.0), "a cut made here", TEXT, red, true);
}

pub fn star(drawing: &mut Drawing, at: Pixel, size: f64) {
    drawing.badge(at, &[9.5 * size, 4.2 * size], 36, Some(drawing.colours.best), (drawing.colours.paper, 3.5));
}

pub fn tie(drawing: &mut Drawing, at: Pixel) {
    drawing.badge(at, &[5.5], 90, Some(drawing.colours.paper), (drawing.colours.ink, 3.0));
}

pub fn valley(drawing: &mut Drawing, at: Pixel, size: f64) {
    drawing.badge(at, &[4.5 * size], 120, Some(drawing.colours.h), (drawing.colours.h, 0.5));
}
