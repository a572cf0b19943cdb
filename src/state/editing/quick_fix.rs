//! One click that would make a problem of what the user has typed, or the problem that they seem to want.

use super::auto_parameters::NEW_PARAMETER;
use crate::limits::MAX_VARIABLES;
use crate::problem::interval_hints::{self, Hint};
use crate::problem::{Formulas, Problem, ProblemError, Spec};
use crate::text;

#[derive(Clone, Debug, PartialEq)]
pub enum QuickFix {
    /// Of this many variables.
    Simplex(usize),
    Interval([f64; 2]),
    Slider(String),
}

impl QuickFix {
    pub(in crate::state) fn for_fault(spec: &Spec, error: &ProblemError) -> Option<Self> {
        if let Some((_, ends)) = interval_hints::split_interval(&spec.objective) {
            return Some(QuickFix::Interval(ends));
        }
        if let ProblemError::Formula { error, .. } = error
            && let Some(name) = &error.parameter
        {
            return Some(QuickFix::Slider(name.clone()));
        }
        let have = spec.simplex.as_ref().map_or(1, Vec::len);
        let needed = Formulas::read(&Spec { interval: None, ..spec.clone() }).ok()?.variables();
        let intervals = match Hint::of_spec(spec) {
            Some(Hint::Interval(ends)) => vec![ends],
            // ln x and 1/x are fine away from 0.
            Some(Hint::OneVariable) => vec![[1.0, 2.0]],
            _ => Vec::new(),
        };
        let is_too_small = have < needed && (have > 1 || QuickFix::Simplex(needed).mends(spec));
        let mut intervals = intervals.into_iter().map(QuickFix::Interval);
        if is_too_small { Some(QuickFix::Simplex(needed)) } else { intervals.find(|quick_fix| quick_fix.mends(spec)) }
    }

    pub fn for_problem(problem: &Problem) -> Option<Self> {
        match problem.hint? {
            Hint::OneVariable => Some(QuickFix::Interval([0.0, problem.simplex.a[0]])),
            Hint::Interval(ends) => Some(QuickFix::Interval(ends)),
            Hint::Box => None,
        }
    }

    fn mends(&self, spec: &Spec) -> bool {
        let mut spec = spec.clone();
        self.apply(&mut spec);
        Problem::new(spec).is_ok()
    }

    pub fn title(&self, spec: &Spec) -> String {
        match self {
            QuickFix::Simplex(n) if spec.interval.is_some() => format!("Use a simplex of {n} variables"),
            QuickFix::Simplex(n) => format!("Grow the simplex to {n} variables"),
            QuickFix::Interval([from, to]) => {
                format!("Use the interval [{}, {}]", text::short(*from, 6), text::short(*to, 6)).replace('-', "−")
            }
            QuickFix::Slider(name) => format!("Make {} a slider", text::quoted(name).trim_matches('"')),
        }
    }

    pub(in crate::state) fn apply(&self, spec: &mut Spec) {
        match self {
            QuickFix::Simplex(n) => resize(spec, (*n).min(MAX_VARIABLES)),
            QuickFix::Slider(name) => drop(spec.set_parameter(name, NEW_PARAMETER)),
            QuickFix::Interval(ends) => {
                if Hint::of_spec(spec) == Some(Hint::Interval(*ends)) {
                    spec.constraints.clear();
                }
                if let Some((formula, _)) = interval_hints::split_interval(&spec.objective) {
                    spec.objective = formula.to_owned();
                }
                spec.set_interval(*ends);
            }
        }
    }
}

/// Vectors and matrices grow with the simplex, unless they fit the new size already.
fn resize(spec: &mut Spec, n: usize) {
    let mut intercepts = spec.simplex.take().unwrap_or_default();
    let old = intercepts.len().max(1);
    for (_, grid) in spec.grids.iter_mut().filter(|(_, grid)| grid.shape().last() != Some(&n)) {
        *grid = grid.resized(old, n);
    }
    intercepts.resize(n, 1.0);
    spec.set_simplex(intercepts);
}
