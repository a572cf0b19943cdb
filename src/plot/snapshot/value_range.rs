//! The range of values in view. It closes in by steps, so that the bound is seen to rise between them.

use crate::method::Trace;
use crate::plot::geometry::axis_ticks::Range;

/// Each step keeps this share of the range.
const STEP: f64 = 0.85;

/// From the bottom of the minorant after `done` iterations to the top of f.
fn span(trace: &Trace, done: usize) -> f64 {
    let [low, high] = trace.problem.sampled_range();
    let bound = trace.lower_bound(done).or(trace.iteration(done).map(|row| row.lower_bound));
    high - bound.map_or(low, |bound| bound.min(low))
}

/// How many steps the range can have closed in after `done` iterations, and still hold f and h.
pub fn tightness(trace: &Trace, done: usize) -> f64 {
    let share = span(trace, done) / span(trace, 0);
    if share > 0.0 { (libm::log(share) / libm::log(STEP)).floor().max(0.0) } else { 0.0 }
}

/// `tightness` need not be whole, so that the range can ease from one step to the next.
pub(super) fn values_in_view(trace: &Trace, tightness: f64) -> Range {
    let top = trace.problem.sampled_range()[1];
    [top - span(trace, 0) * libm::pow(STEP, tightness), top]
}
