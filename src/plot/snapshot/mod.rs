//! The run at one instant: its cuts, its best point, and their geometry on demand.

mod cache;
mod depths;
mod guessing_window;
mod legend_wording;
mod minorant_shapes;
mod objective_samples;
mod strata;
mod value_range;

use std::rc::Rc;

pub use cache::Cache;
pub use depths::Depths;
pub use value_range::tightness;

use super::geometry::Facet;
use super::geometry::axis_ticks::{Range, spanning};
use super::request::{Layer, Phase, PlotRequest};
use crate::domain::Simplex;
use crate::method::{Iteration, Lowest, Trace};
use crate::point::Point;
use crate::problem::Goal;
use crate::problem::plans::Plans;
use crate::problem::validity::{Refutation, Verdict};

#[derive(Clone)]
pub(super) struct Snapshot {
    pub request: PlotRequest,
    pub simplex: Simplex,
    /// The cuts that are fully in place.
    pub count: usize,
    /// The apex of a cut that is still rising.
    lifting: Option<Point>,
    pub best: Option<(Point, f64)>,
    /// Of the cuts that are fully in place.
    pub lowest: Option<Lowest>,
    cache: Rc<Cache>,
}

impl Snapshot {
    pub fn new(request: &PlotRequest, cache: &Rc<Cache>) -> Self {
        let PlotRequest { trace, playhead, .. } = request;
        let is_rising = playhead.phase() == Phase::Cut && !playhead.has_finished(Phase::Cut);
        let rising = if is_rising { trace.iteration(playhead.iteration) } else { None };
        let height =
            |row: &Iteration| row.minorant_value + playhead.through(Phase::Cut) * (row.value - row.minorant_value);
        Self {
            request: request.clone(),
            simplex: trace.problem.simplex,
            count: trace.n() + playhead.completed(),
            lifting: rising.map(|row| trace.minorant.apex_for(&row.x, height(row))),
            best: trace.best(playhead.evaluated()).map(|best| trace.evaluation(best.cut)),
            lowest: trace.lowest(playhead.completed()),
            cache: cache.clone(),
        }
    }

    pub fn trace(&self) -> &Trace {
        &self.request.trace
    }

    pub fn n(&self) -> usize {
        self.simplex.n()
    }

    /// When maximising, pictures are drawn upside down, so that the user's f is the right way up.
    pub fn goal(&self) -> Goal {
        self.trace().problem.goal()
    }

    pub fn shows(&self, layer: Layer) -> bool {
        self.request.options.layers.shows(layer)
    }

    pub fn has_handles(&self) -> bool {
        self.request.is_live && self.shows(Layer::Handles)
    }

    /// The plans whose dips have handles. They would give a hidden f away.
    pub fn shaped_plans(&self) -> Option<Plans> {
        let is_shaped =
            self.has_handles() && self.shows(Layer::Objective) && self.request.problem().simplex == self.simplex;
        if is_shaped { Plans::of(self.request.problem()) } else { None }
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
        match &self.lifting {
            Some(apex) if cut == self.count => apex,
            _ => self.trace().minorant.apex(cut),
        }
    }

    /// This iteration's cut, once it has begun to rise.
    pub fn newest_cut(&self) -> Option<usize> {
        (self.request.playhead.iteration > 0 && self.request.playhead.phase() == Phase::Cut).then(|| self.cuts() - 1)
    }

    pub fn is_lifting(&self) -> bool {
        self.lifting.is_some()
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

    /// The points that a close-up must not lose: the best, the newest and the lowest.
    pub fn landmarks(&self) -> impl Iterator<Item = Point> {
        self.best
            .map(|(x, _)| x)
            .into_iter()
            .chain(self.current().map(|row| row.x))
            .chain(self.lowest.as_ref().map(|lowest| lowest.x))
    }

    pub fn refutation(&self) -> Option<&Refutation> {
        match &self.trace().validity.verdict {
            Verdict::Refuted(pair) if self.shows(Layer::Counterexample) => Some(pair),
            _ => None,
        }
    }

    /// The level under which a better point can still be. Before any feasible point, there is none.
    pub fn best_level(&self) -> Option<f64> {
        self.best.map(|(_, value)| self.level_of(value))
    }

    pub fn lower_bound(&self) -> Option<f64> {
        self.lowest.as_ref().map(|lowest| lowest.value)
    }

    /// `None` where they are not shown, or no depth is left.
    pub fn depths(&self) -> Option<Depths> {
        let top = self.best.map_or(self.trace().problem.sampled_range()[1], |(_, best)| best);
        let bottom = self.lower_bound().filter(|bottom| top - bottom > self.trace().tolerance);
        let is_hurried = self.request.is_hurried && self.n() > 2;
        if self.shows(Layer::Region) { Some(Depths { bottom: bottom?, top, is_hurried }) } else { None }
    }

    /// The side, in weights, of the triangle that a cut spans when it is as tall as the gap. It only ever shrinks.
    pub fn gap_width(&self) -> Option<f64> {
        self.current()?.gap().filter(|gap| *gap > self.trace().tolerance).map(|gap| self.width_of(gap))
    }

    /// The same for the newest cut, from f down to the bottom of the minorant before it.
    pub fn cut_width(&self) -> Option<f64> {
        self.current().map(|row| self.width_of(row.value - row.lower_bound))
    }

    fn width_of(&self, height: f64) -> f64 {
        height / self.trace().minorant.slope / self.simplex.diagonal
    }

    /// From near the bottom of h to the top of f.
    pub fn value_range(&self) -> Range {
        let framed = value_range::values_in_view(self.trace(), self.request.tightness);
        let bottom = (self.shows(Layer::Minorant) || self.n() == 2).then_some(framed[0]);
        let found = self.best.map(|(_, best)| best).into_iter().chain(self.refutation().map(|pair| pair.cut));
        spanning(self.request.problem().sampled_range().into_iter().chain(bottom).chain(found))
    }
}
