//! The points that every view marks.

use super::placing::{Place, beside};
use crate::plot::drawing::{Drawing, Feature, Pixel, SMALL_TEXT, Swatch, TEXT, Type};
use crate::plot::geometry::polygon::{length, mix};
use crate::plot::request::{Layer, Phase};
use crate::plot::snapshot::Snapshot;

/// The newest iterates are marked; in a long run the older ones would only hide the picture.
const MOST_MARKED: usize = 300;
const TARGET_RADIUS: f64 = 9.0;
const STAR_RADIUS: f64 = 9.5;
/// A number that has no room beside its point stands this far off, with a line to it.
const LEADER: f64 = 34.0;

/// The best point, the newest and the lowest show through whatever hides them.
pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, place: &dyn Place) {
    let mut marks = Vec::new();
    drawing.featuring(Feature::Rival, |drawing| super::rival_points::draw(drawing, snapshot, place));
    if snapshot.shows(Layer::Iterates) {
        drawing.featuring(Feature::Points, |drawing| {
            drawing.explained(Swatch::Dot, "evaluated", |drawing| marks = evaluations(drawing, snapshot, place));
            drawing.featuring(Feature::Point, |drawing| marks.extend(current(drawing, snapshot, place)));
        });
    }
    drawing.featuring(Feature::Lowest, |drawing| lowest(drawing, snapshot, place));
    if snapshot.shows(Layer::Iterates) {
        drawing.featuring(Feature::Best, |drawing| {
            drawing.explained(Swatch::Star, "best", |drawing| best(drawing, snapshot, place))
        });
    }
    guess(drawing, snapshot, place);
    counterexample(drawing, snapshot, place);
    let lit = snapshot.lit_cut().map(|cut| snapshot.trace().evaluation(cut));
    if let Some(at) = lit.and_then(|(x, value)| place.pixel(&x, value)) {
        drawing.ring(at, 13.0, drawing.colours.gap, 2.5);
    }
    if snapshot.shows(Layer::Numbers) {
        let landmarks =
            snapshot.best.into_iter().chain(snapshot.lowest.as_ref().map(|lowest| (lowest.x, lowest.value)));
        let landmarks: Vec<_> = landmarks.filter_map(|(x, value)| place.pixel(&x, value)).collect();
        numbers(drawing, snapshot, &marks, &landmarks);
    }
    drawing.marks.extend(marks);
}

fn evaluations(drawing: &mut Drawing, snapshot: &Snapshot, place: &dyn Place) -> Vec<(Pixel, usize)> {
    let n = snapshot.n();
    let mut marks = Vec::new();
    let earlier = n + snapshot.request.playhead.iteration.saturating_sub(1);
    let radius = (3.6 - 0.62 * libm::log2((earlier as f64 / 16.0).max(1.0))).max(1.0);
    for cut in (0..n).chain(earlier.saturating_sub(MOST_MARKED).max(n)..earlier) {
        let (x, value) = snapshot.trace().evaluation(cut);
        let is_seen = |at: &Pixel| drawing.clip.holds(*at) && !place.is_hidden(&x, value);
        let Some(at) = place.pixel(&x, value).filter(is_seen) else { continue };
        if radius > 2.4 {
            let dot = if snapshot.request.is_hurried { Drawing::dot } else { Drawing::haloed_dot };
            dot(drawing, at, radius, drawing.colours.ink);
            drawing.reserve_around(at, radius);
        } else {
            drawing.dot(at, radius, drawing.colours.ink.faded(0.3 * radius + 0.2));
        }
        marks.push((at, cut));
    }
    marks
}

/// The iteration in progress: the stem that rises from h to f. Returns its mark once f has been evaluated.
fn current(drawing: &mut Drawing, snapshot: &Snapshot, place: &dyn Place) -> Option<(Pixel, usize)> {
    let row = snapshot.current()?;
    let playhead = snapshot.request.playhead;
    let colours = drawing.colours;
    let foot = place.pixel(&row.x, row.minorant_value)?;
    let head = place.pixel(&row.x, row.value)?;
    let top = mix(foot, head, playhead.through(Phase::Evaluate));
    if playhead.phase() == Phase::FindLowest {
        let closing = playhead.through(Phase::FindLowest);
        drawing.ring(foot, 14.0 + 26.0 * (1.0 - closing), colours.cut.faded(closing), 2.5);
        return None;
    }
    if playhead.phase() == Phase::Evaluate || snapshot.is_lifting() {
        drawing.line(vec![foot, top], colours.cut.faded(1.0 - playhead.through(Phase::Cut)), 2.2);
    }
    drawing.haloed_dot(top, 5.0, colours.cut);
    // As the best point, it is under the star.
    if drawing.clip.holds(top) && snapshot.best.is_none_or(|(best, _)| best != row.x) {
        drawing.explain(Swatch::Newest, "newest");
    }
    drawing.reserve_around(top, 6.0);
    (playhead.has_finished(Phase::Evaluate) && drawing.clip.holds(head))
        .then_some((head, snapshot.n() + playhead.iteration - 1))
}

fn lowest(drawing: &mut Drawing, snapshot: &Snapshot, place: &dyn Place) {
    if !place.shows_minorant() || !snapshot.shows(Layer::Lowest) || snapshot.is_lifting() {
        return;
    }
    let Some(lowest) = &snapshot.lowest else { return };
    if let Some(at) = place.pixel(&lowest.x, lowest.value) {
        // Where the star would cover the ring, the ring goes around it.
        let star = if snapshot.shows(Layer::Iterates) { snapshot.best } else { None };
        let apart = star.and_then(|(x, value)| place.pixel(&x, value)).map_or(f64::INFINITY, |star| length(star, at));
        let radius = if apart < TARGET_RADIUS + 3.0 { apart + STAR_RADIUS + 3.0 } else { TARGET_RADIUS };
        drawing.explained(Swatch::Target, &format!("{} ℎ", snapshot.words().lowest), |drawing| {
            if place.is_hidden(&lowest.x, lowest.value) {
                drawing.hidden_target(at, radius);
            } else {
                drawing.target(at, radius);
            }
        });
        drawing.reserve_around(at, radius);
    }
    for x in lowest.ties.iter().filter(|x| !place.is_hidden(x, lowest.value)) {
        if let Some(at) = place.pixel(x, lowest.value) {
            drawing.explained(Swatch::Tie, &format!("as {}", snapshot.words().low), |drawing| drawing.tie(at));
            drawing.reserve_around(at, 5.0);
        }
    }
}

fn best(drawing: &mut Drawing, snapshot: &Snapshot, place: &dyn Place) {
    let Some(best) = snapshot.trace().best(snapshot.request.playhead.evaluated()) else { return };
    let (x, value) = snapshot.trace().evaluation(best.cut);
    if let Some(at) = place.pixel(&x, value).filter(|at| drawing.clip.holds(*at)) {
        drawing.star(at, 1.0);
        drawing.reserve_around(at, 8.0);
        drawing.stars.push((at, best.cut));
    }
}

fn guess(drawing: &mut Drawing, snapshot: &Snapshot, place: &dyn Place) {
    let Some(x) = snapshot.request.guess else { return };
    let before = snapshot.trace().minorant.value(&x, snapshot.n() + snapshot.request.playhead.iteration - 1);
    if let Some(at) = place.pixel(&x, before) {
        let colours = drawing.colours;
        drawing.badge(at, &[8.0, 1.5], 45, Some(colours.gap), (colours.paper, 2.5));
        drawing.label(at, &beside(10.0), "your guess", Type::backed(TEXT, colours.gap));
    }
}

fn counterexample(drawing: &mut Drawing, snapshot: &Snapshot, place: &dyn Place) {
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
    drawing.label(
        mix(on_cut, on_f, 0.5),
        &beside(10.0)[1..],
        &format!("would be {} 𝑓 here", snapshot.words().above),
        Type::backed(TEXT, red),
    );
    drawing.label(from, &beside(9.0), "a cut made here", Type::backed(TEXT, red));
}

/// In a crowd only the newest is numbered: any other number could belong to several points.
fn numbers(drawing: &mut Drawing, snapshot: &Snapshot, marks: &[(Pixel, usize)], landmarks: &[Pixel]) {
    let n = snapshot.n();
    let newest = snapshot.request.playhead.iteration;
    let colours = drawing.colours;
    let is_crowded = newest > if n == 2 { 16 } else { 10 };
    let dots = if is_crowded { &[] } else { marks };
    let others: Vec<_> = dots.iter().map(|(at, _)| *at).chain(landmarks.iter().copied()).collect();
    for &(at, cut) in marks.iter().rev().filter(|(_, cut)| *cut >= n) {
        let number = cut + 1 - n;
        let text = number.to_string();
        let unmistakable = |mut places: Vec<Pixel>, style: Type| {
            places.retain(|direction| {
                let label = style.place_beside(at, *direction, &text);
                others.iter().all(|other| length(*other, at) < 0.5 || length(*other, label) > length(at, label) + 2.0)
            });
            places
        };
        if number == newest {
            // Over a triangle, straight above is where the cut's own small triangle lies.
            let places = if n == 2 {
                beside(snapshot.goal().signed(11.0)).to_vec()
            } else {
                [&beside(16.0)[4..6], &beside(11.0)].concat()
            };
            let style = Type::backed(TEXT + 1.0, colours.cut);
            if !drawing.label(at, &unmistakable(places, style), &text, style)
                && let Some(direction) = beside(LEADER).into_iter().find(|far| drawing.label(at, &[*far], &text, style))
            {
                drawing.line(vec![at, [at[0] + direction[0], at[1] + direction[1]]], colours.cut, 1.5);
            }
        } else if !is_crowded {
            let style = if n == 2 { Type::plain } else { Type::backed }(SMALL_TEXT, colours.ink);
            let places = [&beside(6.0)[..], &beside(10.0)].concat();
            drawing.label(at, &unmistakable(places, style), &text, style);
        }
    }
}
