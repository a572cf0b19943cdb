//! What there is to draw at one moment of a run.

use std::cell::RefCell;
use std::rc::Rc;

use super::Theme;
use super::axes::{Range, spanning};
use super::geometry::{Facet, Slice, body, envelope, facets, facets_below};
use super::view::{Layer, View};
use crate::method::{Iteration, Trace};
use crate::minorant::{Corners, corner};
use crate::point::{self, Point};
use crate::problem::validity::{Refutation, Verdict};
use crate::problem::{Problem, Simplex};
use crate::text;

/// h_n counts as deep when it reaches this many times the range of f below f.
const DEEP: f64 = 2.5;

#[derive(Clone, PartialEq)]
pub struct Figure {
    /// Gives f. While an edit is being solved, it is newer than the trace.
    pub problem: Rc<Problem>,
    pub trace: Rc<Trace>,
    pub moment: Moment,
    pub view: View,
    pub theme: Theme,
    pub lit_cut: Option<usize>,
    /// One of that cut's n pieces, if only it is lit.
    pub lit_piece: Option<usize>,
    /// Where the student expected this iterate.
    pub guess: Option<Point>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    pub iteration: usize,
    /// Runs from 0 to 3: finding the lowest point, rising to f, lifting h.
    pub progress: f64,
}

impl Moment {
    pub const COMPLETE: f64 = 3.0;

    /// How many iterations have finished phase 1, 2 or 3.
    pub fn past(&self, phase: u8) -> usize {
        self.iteration.saturating_sub(usize::from(self.progress < f64::from(phase)))
    }

    /// How far through a phase this is, eased.
    pub(super) fn through(&self, phase: u8) -> f64 {
        let share = (self.progress + 1.0 - f64::from(phase)).clamp(0.0, 1.0);
        share * share * (3.0 - 2.0 * share)
    }
}

/// The last geometry of each kind, so that turning the camera recomputes none.
#[derive(Default)]
pub struct Cache {
    /// Of one trace, as far as it has been drawn. They serve any earlier iteration too.
    corners: RefCell<Option<(u64, Corners)>>,
    facets: Memo<Vec<Facet>>,
    profile: Memo<Vec<[f64; 2]>>,
    body: Memo<body::Body>,
}

struct Memo<T>(RefCell<Option<(Key, Rc<T>)>>);

/// The trace, the number of cuts, and every other number that the geometry depends on.
type Key = (u64, usize, Vec<f64>);

impl<T> Default for Memo<T> {
    fn default() -> Self {
        Self(RefCell::new(None))
    }
}

impl<T> Memo<T> {
    fn get(&self, key: Key, compute: impl FnOnce() -> T) -> Rc<T> {
        let kept = self.0.take().filter(|(known, _)| *known == key);
        let value = kept.map_or_else(|| Rc::new(compute()), |(_, value)| value);
        self.0.replace(Some((key, value.clone())));
        value
    }
}

#[derive(Clone)]
pub(super) struct Stage {
    pub figure: Figure,
    pub simplex: Simplex,
    /// The cuts that are fully in place.
    pub count: usize,
    /// The apex of a cut that is still rising.
    lifting: Option<Point>,
    pub best: Option<(Point, f64)>,
    pub lower_bound: Option<f64>,
    cache: Rc<Cache>,
}

impl Stage {
    pub fn new(figure: &Figure, cache: &Rc<Cache>) -> Self {
        let Figure { trace, moment, .. } = figure;
        let rising =
            trace.iteration(moment.iteration).filter(|_| moment.progress > 2.0 && moment.progress < Moment::COMPLETE);
        let height = |row: &Iteration| row.minorant_value + moment.through(3) * (row.value - row.minorant_value);
        let problem = if figure.problem.n() == trace.n() { &figure.problem } else { &trace.problem };
        Self {
            figure: Figure { problem: problem.clone(), ..figure.clone() },
            simplex: trace.problem.simplex,
            count: trace.n() + moment.past(3),
            lifting: rising.map(|row| trace.minorant.apex_for(&row.x, height(row))),
            best: trace.best(moment.past(2)).map(|best| trace.evaluation(best.cut)),
            lower_bound: trace.lower_bound(moment.iteration),
            cache: cache.clone(),
        }
    }

    pub fn trace(&self) -> &Trace {
        &self.figure.trace
    }

    pub fn n(&self) -> usize {
        self.simplex.n()
    }

    pub fn shows(&self, layer: Layer) -> bool {
        self.figure.view.shows(layer)
    }

    /// f as last edited. If the simplex was edited too, `x` keeps its barycentric place.
    pub fn f(&self, x: &[f64]) -> f64 {
        self.figure.problem.value(&self.figure.problem.simplex.at(&self.simplex.weights(x)))
    }

    pub fn h(&self, x: &[f64]) -> f64 {
        let lifted = self.lifting.map_or(f64::NEG_INFINITY, |apex| point::least_difference(x, &apex));
        let highest = self.trace().minorant.highest(x, self.count, lifted);
        self.value_of(highest.map_or(lifted, |ruling| ruling.level))
    }

    pub fn value_of(&self, level: f64) -> f64 {
        self.trace().minorant.value_of(level)
    }

    pub fn level_of(&self, value: f64) -> f64 {
        self.trace().minorant.level_of(value)
    }

    /// The cuts in the picture, the rising one included.
    pub fn cuts(&self) -> usize {
        self.count + usize::from(self.lifting.is_some())
    }

    pub fn apex(&self, cut: usize) -> &[f64] {
        self.lifting.as_deref().filter(|_| cut == self.count).unwrap_or_else(|| self.trace().minorant.apex(cut))
    }

    pub fn apexes(&self) -> Vec<&[f64]> {
        (0..self.cuts()).map(|cut| self.apex(cut)).collect()
    }

    /// This iteration's cut, once it has begun to rise.
    pub fn newest_cut(&self) -> Option<usize> {
        (self.figure.moment.iteration > 0 && self.figure.moment.progress > 2.0).then(|| self.cuts() - 1)
    }

    pub fn lit_cut(&self) -> Option<usize> {
        self.figure.lit_cut.filter(|&cut| cut < self.cuts())
    }

    pub fn is_lit(&self, facet: &Facet) -> bool {
        self.figure.lit_cut == Some(facet.cut) && self.figure.lit_piece.is_none_or(|piece| piece == facet.axis)
    }

    pub fn current(&self) -> Option<&Iteration> {
        self.trace().iteration(self.figure.moment.iteration)
    }

    /// The points that a close-up must not lose: the best and the newest.
    pub fn landmarks(&self) -> impl Iterator<Item = Point> {
        self.best.map(|(x, _)| x).into_iter().chain(self.current().map(|row| row.x))
    }

    pub fn refutation(&self) -> Option<&Refutation> {
        match &self.trace().validity.verdict {
            Verdict::Refuted(pair) if self.shows(Layer::Counterexample) => Some(pair),
            _ => None,
        }
    }

    /// A value that h is nowhere below. Under constraints there is none: λ holds only on the feasible set.
    pub fn floor(&self) -> Option<f64> {
        self.trace().lower_bound(self.count - self.n()).filter(|_| self.trace().problem.constraints.is_empty())
    }

    /// The level under which a better point can still be. Before any feasible point, there is none.
    pub fn best_level(&self) -> Option<f64> {
        self.best.map(|(_, value)| self.level_of(value))
    }

    /// From the bottom of h_n to the top of f, so that axes hold still through a run. Only where h_n is so
    /// deep that f would be a sliver do they move, once, when h has risen near f.
    pub fn value_range(&self) -> Range {
        let [low, high] = self.figure.problem.sampled_range();
        let deepest = self.value_of(corner::level(&self.simplex, &self.trace().minorant.first_corner()));
        let near = low - (high - low);
        let has_risen =
            self.trace().problem.constraints.is_empty() && self.lower_bound.is_some_and(|bound| bound > near);
        let bottom = if has_risen && deepest < low - DEEP * (high - low) { near } else { deepest };
        let bottom = (self.shows(Layer::Minorant) || self.n() == 2).then_some(bottom);
        spanning([low, high].into_iter().chain(bottom).chain(self.refutation().map(|pair| pair.cut)))
    }

    pub fn h_name(&self) -> String {
        format!("ℎ{}", text::subscript(self.cuts()))
    }

    pub fn region_name(&self) -> &'static str {
        if self.trace().is_proved() { "search region" } else { "ℎ ≤ best (unproved)" }
    }

    fn key(&self, others: &[&[f64]]) -> Key {
        (self.trace().id, self.count, [self.lifting.as_deref().unwrap_or(&[]), &others.concat()].concat())
    }

    fn with_corners<T>(&self, read: impl FnOnce(&Corners) -> T) -> T {
        if self.lifting.is_some() {
            return read(&Corners::of(&self.apexes()));
        }
        let (mut kept, trace) = (self.cache.corners.borrow_mut(), self.trace());
        kept.take_if(|(id, _)| *id != trace.id);
        let (_, corners) = kept.get_or_insert_with(|| (trace.id, Corners::new(&trace.minorant.first_corner())));
        for cut in corners.cuts()..self.count {
            corners.add(self.apex(cut), None);
        }
        read(corners)
    }

    /// The exact facets of h on a slice. On a true slice they are right only where they lie below the best value.
    pub fn facets(&self, slice: &Slice) -> Rc<Vec<Facet>> {
        let level = if self.n() == 3 { f64::MAX } else { self.best_level().unwrap_or(f64::MAX) };
        let key = self.key(&[&slice.base, &slice.axes.map(|axis| axis as f64), &[level]]);
        self.cache.facets.get(key, || match self.n() {
            3 => self.with_corners(|corners| facets(&self.simplex, corners, self.cuts())),
            _ => facets_below(slice, &self.apexes(), level),
        })
    }

    /// h along a segment, as (share of the way, level).
    pub fn profile(&self, from: &[f64], to: &[f64]) -> Rc<Vec<[f64; 2]>> {
        self.cache.profile.get(self.key(&[from, to]), || envelope(&self.apexes(), from, to))
    }

    pub fn body(&self, level: f64) -> Rc<body::Body> {
        self.cache.body.get(self.key(&[&[level]]), || {
            self.with_corners(|corners| body::sublevel_set(&self.simplex, corners, self.cuts(), level))
        })
    }

    /// The end of every picture's description.
    pub fn summary(&self) -> String {
        let mut words = format!("Iteration {}.", self.figure.moment.iteration);
        if let Some(row) = self.current() {
            words += &format!(
                " The newest iterate is {}, where f is {}.",
                text::point(&row.x, 4),
                text::short(row.value, 6)
            );
        }
        if let Some((x, value)) = &self.best {
            words += &format!(" The best point is {}, where f is {}.", text::point(x, 4), text::short(*value, 6));
        }
        words
    }
}
