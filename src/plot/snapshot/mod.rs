//! The run at one instant: its cuts, its best point, and their geometry on demand.

mod cache;

use std::rc::Rc;

pub use cache::Cache;
use cache::Key;

use super::geometry::{Facet, Slice, body, envelope, facets, facets_below};
use super::parts::axes::{Range, spanning};
use super::request::{Layer, Playhead, PlotRequest};
use crate::method::{Iteration, Trace};
use crate::minorant::{Corners, corner};
use crate::point::{self, Point};
use crate::problem::Simplex;
use crate::problem::validity::{Refutation, Verdict};
use crate::text;

/// h_n counts as deep when it reaches this many times the range of f below f.
const DEEP: f64 = 2.5;

#[derive(Clone)]
pub(super) struct Snapshot {
    pub request: PlotRequest,
    pub simplex: Simplex,
    /// The cuts that are fully in place.
    pub count: usize,
    /// The apex of a cut that is still rising.
    lifting: Option<Point>,
    pub best: Option<(Point, f64)>,
    pub lower_bound: Option<f64>,
    cache: Rc<Cache>,
}

impl Snapshot {
    pub fn new(request: &PlotRequest, cache: &Rc<Cache>) -> Self {
        let PlotRequest { trace, playhead, .. } = request;
        let rising = trace
            .iteration(playhead.iteration)
            .filter(|_| playhead.progress > 2.0 && playhead.progress < Playhead::COMPLETE);
        let height = |row: &Iteration| row.minorant_value + playhead.through(3) * (row.value - row.minorant_value);
        let problem = if request.problem.n() == trace.n() { &request.problem } else { &trace.problem };
        Self {
            request: PlotRequest { problem: problem.clone(), ..request.clone() },
            simplex: trace.problem.simplex,
            count: trace.n() + playhead.past(3),
            lifting: rising.map(|row| trace.minorant.apex_for(&row.x, height(row))),
            best: trace.best(playhead.past(2)).map(|best| trace.evaluation(best.cut)),
            lower_bound: trace.lower_bound(playhead.past(3)),
            cache: cache.clone(),
        }
    }

    pub fn trace(&self) -> &Trace {
        &self.request.trace
    }

    pub fn n(&self) -> usize {
        self.simplex.n()
    }

    pub fn shows(&self, layer: Layer) -> bool {
        self.request.options.shows(layer)
    }

    /// f as last edited. If the simplex was edited too, `x` keeps its barycentric place.
    pub fn f(&self, x: &[f64]) -> f64 {
        self.request.problem.value(&self.request.problem.simplex.at(&self.simplex.weights(x)))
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
        (self.request.playhead.iteration > 0 && self.request.playhead.progress > 2.0).then(|| self.cuts() - 1)
    }

    pub fn lit_cut(&self) -> Option<usize> {
        self.request.lit_cut.filter(|&cut| cut < self.cuts())
    }

    pub fn is_lit(&self, facet: &Facet) -> bool {
        self.request.lit_cut == Some(facet.cut) && self.request.lit_piece.is_none_or(|piece| piece == facet.axis)
    }

    pub fn current(&self) -> Option<&Iteration> {
        self.trace().iteration(self.request.playhead.iteration)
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
        let [low, high] = self.request.problem.sampled_range();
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
        let mut words = format!("Iteration {}.", self.request.playhead.iteration);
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
