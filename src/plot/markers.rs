//! The points that every view marks, and the key that explains them.

use super::geometry::polygon::mix;
use super::palette::Colour;
use super::scene::{Align, Pixel, SMALL_TEXT, Scene, TEXT, text_width};
use super::stage::Stage;
use super::view::Layer;
use crate::point::Point;

/// The newest iterates are marked; in a long run the older ones would only hide the picture.
const MOST_MARKED: usize = 300;
const MOST_NUMBERED: usize = 40;
const KEY_LINE: f64 = 19.0;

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

pub fn draw(scene: &mut Scene, stage: &Stage, place: &impl Place) {
    let (trace, n) = (stage.trace(), stage.n());
    let evaluated = n + stage.figure.moment.past(2);
    let mut marks = Vec::new();
    if stage.shows(Layer::Iterates) {
        let radius = (3.8 - 0.62 * (evaluated as f64 / 16.0).max(1.0).log2()).max(1.1);
        for cut in (0..n).chain(evaluated.saturating_sub(MOST_MARKED).max(n)..evaluated) {
            let (x, value) = trace.evaluation(cut);
            let Some(at) = place.pixel(&x, value).filter(|at| scene.clip.holds(*at) && !place.is_hidden(&x, value))
            else {
                continue;
            };
            if radius > 2.5 {
                scene.dot(at, radius + 1.0, scene.colours.paper);
                scene.reserve(at, radius);
            }
            scene.dot(at, radius, scene.colours.ink);
            marks.push((at, cut));
        }
        current(scene, stage, place);
        if let Some(at) = stage.best.and_then(|(x, value)| place.pixel(&x, value)) {
            star(scene, at, 1.0);
            scene.reserve(at, 6.0);
        }
    }
    counterexample(scene, stage, place);
    if let Some(at) = stage.lit_cut().map(|cut| trace.evaluation(cut)).and_then(|(x, value)| place.pixel(&x, value)) {
        scene.ring(at, 10.0, scene.colours.ink, 2.0);
    }
    if stage.shows(Layer::Numbers) {
        let numbered = if evaluated - n > MOST_NUMBERED { 1 } else { MOST_NUMBERED };
        for &(at, cut) in marks.iter().rev().take(numbered).filter(|(_, cut)| *cut >= n) {
            let (number, is_newest) = ((cut + 1 - n).to_string(), cut + 1 == n + stage.figure.moment.iteration);
            let (size, reach) = if is_newest {
                (TEXT + 1.0, 11.0)
            } else {
                (
                    SMALL_TEXT,
                    if stage.trace().best(evaluated - n).is_some_and(|best| best.cut == cut) { 9.0 } else { 6.5 },
                )
            };
            // In a crowd, a number that is not above its point could belong to any.
            let places = if is_newest || evaluated - n <= 12 { AROUND.len() } else { 1 };
            scene.label(at, &beside(reach)[..places], &number, size, scene.colours.ink, is_newest);
        }
    }
    scene.marks.extend(marks);
}

/// The iteration in progress: its valley, any ties, and the stem that rises to f.
fn current(scene: &mut Scene, stage: &Stage, place: &impl Place) {
    let is_over_h = stage.shows(Layer::Minorant) || stage.figure.view.kind_for(stage.n()).has_field();
    let Some(row) = stage.current().filter(|_| is_over_h) else { return };
    let (moment, colours) = (stage.figure.moment, scene.colours);
    let on_h = |x: &Point| place.pixel(x, stage.trace().minorant.value(x, stage.n() + moment.iteration - 1));
    for at in row.ties.iter().filter(|x| !place.is_hidden(x, row.lower_bound)).filter_map(on_h) {
        tie(scene, at);
    }
    if let Some(at) = stage.figure.guess.as_ref().and_then(on_h) {
        scene.badge(at, &[8.0, 1.5], 45, Some(colours.gap), (colours.paper, 2.5));
        scene.label(at, &beside(10.0), "your guess", TEXT, colours.gap, true);
    }
    let (Some(foot), Some(head)) = (place.pixel(&row.x, row.minorant_value), place.pixel(&row.x, row.value)) else {
        return;
    };
    let top = mix(foot, head, moment.through(2));
    // Once the cut has risen, the stem is inside it.
    if moment.progress > 2.0 {
        scene.dashed(&[foot, top], colours.ink, 1.4)
    } else {
        scene.line(vec![foot, top], colours.ink, 2.2)
    }
    scene.ring(foot, 5.0 + 24.0 * (1.0 - moment.through(1)), colours.ink.faded(moment.through(1)), 2.0);
    if moment.progress > 1.0 {
        scene.dot(top, 7.0, colours.paper);
        scene.dot(top, 5.5, colours.ink);
    }
}

fn counterexample(scene: &mut Scene, stage: &Stage, place: &impl Place) {
    let Some(pair) = stage.refutation() else { return };
    let red = scene.colours.fault;
    let places = [(&pair.from, pair.from_value), (&pair.at, pair.cut), (&pair.at, pair.value)]
        .map(|(x, value)| place.pixel(x, value));
    let [Some(from), Some(on_cut), Some(on_f)] = places else { return };
    scene.dashed(&[from, on_cut], red, 1.8);
    scene.line(vec![on_cut, on_f], red, 3.5);
    scene.ring(from, 5.0, red, 2.0);
    for at in [on_cut, on_f] {
        scene.badge(at, &[6.0], 90, Some(red), (scene.colours.paper, 2.0));
    }
    scene.label(mix(on_cut, on_f, 0.5), &beside(10.0)[1..], "is above 𝑓 here", TEXT, red, true);
    scene.label(from, &beside(9.0), "a cut made here", TEXT, red, true);
}

fn star(scene: &mut Scene, at: Pixel, size: f64) {
    scene.badge(at, &[9.5 * size, 4.2 * size], 36, Some(scene.colours.best), (scene.colours.paper, 3.5));
}

fn tie(scene: &mut Scene, at: Pixel) {
    scene.badge(at, &[5.5], 90, Some(scene.colours.paper), (scene.colours.ink, 3.0));
}

#[derive(Clone, Copy)]
pub enum Swatch {
    Line(Colour),
    Dashes(Colour),
    Area(Colour),
    Valley,
    Dot,
    Star,
    Tie,
}

pub struct Key(pub Vec<(Swatch, String)>);

impl Key {
    /// A view's own entries, each with whether it applies, and then the markers'.
    pub fn new<const N: usize>(stage: &Stage, scene: &Scene, own: [(bool, Swatch, &str); N]) -> Self {
        let marked = stage.shows(Layer::Iterates);
        let common = [
            (!stage.trace().problem.constraints.is_empty(), Swatch::Area(scene.colours.muted.faded(0.4)), "infeasible"),
            (marked, Swatch::Dot, "iterate"),
            (marked, Swatch::Star, "best"),
            (marked, Swatch::Tie, "tie"),
        ];
        Self(
            own.into_iter()
                .chain(common)
                .filter(|entry| entry.0)
                .map(|(_, swatch, name)| (swatch, name.to_owned()))
                .collect(),
        )
    }

    /// Each entry's left edge and line.
    fn layout(&self, width: f64) -> Vec<(f64, f64)> {
        let place = |(left, line): &mut (f64, f64), (_, name): &(Swatch, String)| {
            let own = text_width(name, SMALL_TEXT) + 36.0;
            if *left + own > width + 8.0 && *left > 12.0 {
                (*left, *line) = (12.0, *line + 1.0);
            }
            *left += own;
            Some((*left - own, *line))
        };
        self.0.iter().scan((12.0, 0.0), place).collect()
    }

    pub fn height(&self, scene: &Scene) -> f64 {
        self.layout(scene.size[0]).last().map_or(0.0, |(_, line)| (line + 1.0) * KEY_LINE + 6.0)
    }

    /// Along the bottom of the picture.
    pub fn draw(&self, scene: &mut Scene) {
        let (top, colours) = (scene.size[1] - self.height(scene), scene.colours);
        scene.clip = scene.whole();
        scene.fill(scene.whole().inset(0.0, top, 0.0, 0.0).corners(), colours.paper);
        for ((swatch, name), (left, line)) in self.0.iter().zip(self.layout(scene.size[0])) {
            let y = top + 3.0 + KEY_LINE * (line + 0.5);
            let (middle, ends) = ([left + 9.0, y], [[left, y], [left + 16.0, y]]);
            match *swatch {
                Swatch::Line(colour) => scene.line(ends.into(), colour, 2.5),
                Swatch::Dashes(colour) => scene.dashed(&ends, colour, 1.5),
                Swatch::Area(colour) => {
                    scene.fill(super::scene::Rect::around(&ends).inset(2.0, -6.0, 0.0, -6.0).corners(), colour)
                }
                Swatch::Valley => valley(scene, middle, 1.0),
                Swatch::Dot => scene.dot(middle, 3.6, colours.ink),
                Swatch::Star => star(scene, middle, 0.8),
                Swatch::Tie => tie(scene, middle),
            }
            scene.text([left + 21.0, y], name, SMALL_TEXT, colours.muted, Align::Left);
        }
    }
}

pub fn valley(scene: &mut Scene, at: Pixel, size: f64) {
    scene.badge(at, &[4.5 * size], 120, Some(scene.colours.h), (scene.colours.h, 0.5));
}
