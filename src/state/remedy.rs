//! One click that would make a problem of what the user has typed, or the problem that they seem to want.

use super::naming::NEW_PARAMETER;
use crate::limits::MAX_VARIABLES;
use crate::problem::domain::{self, Hint};
use crate::problem::{Formulas, Problem, ProblemError, Spec};
use crate::text;

#[derive(Clone, Debug, PartialEq)]
pub enum Remedy {
    /// Of this many variables.
    Simplex(usize),
    Interval([f64; 2]),
    Slider(String),
}

impl Remedy {
    pub(super) fn for_fault(spec: &Spec, error: &ProblemError) -> Option<Self> {
        if let Some((_, ends)) = domain::split_interval(&spec.objective) {
            return Some(Remedy::Interval(ends));
        }
        if let ProblemError::Formula { error, .. } = error
            && let Some(name) = &error.parameter
        {
            return Some(Remedy::Slider(name.clone()));
        }
        let have = spec.simplex.as_ref().map_or(1, Vec::len);
        let needed = Formulas::read(&Spec { interval: None, ..spec.clone() }).ok()?.variables();
        let intervals = match Hint::of_spec(spec) {
            Some(Hint::Interval(ends)) => vec![ends],
            // ln x and 1/x are fine away from 0.
            Some(Hint::OneVariable) => vec![[1.0, 2.0]],
            _ => Vec::new(),
        };
        let is_too_small = have < needed && (have > 1 || Remedy::Simplex(needed).mends(spec));
        let mut intervals = intervals.into_iter().map(Remedy::Interval);
        if is_too_small { Some(Remedy::Simplex(needed)) } else { intervals.find(|remedy| remedy.mends(spec)) }
    }

    pub fn for_problem(problem: &Problem) -> Option<Self> {
        match problem.hint? {
            Hint::OneVariable => Some(Remedy::Interval([0.0, problem.simplex.a[0]])),
            Hint::Interval(ends) => Some(Remedy::Interval(ends)),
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
            Remedy::Simplex(n) if spec.interval.is_some() => format!("Use a simplex of {n} variables"),
            Remedy::Simplex(n) => format!("Grow the simplex to {n} variables"),
            Remedy::Interval([from, to]) => {
                format!("Use the interval [{}, {}]", text::short(*from, 6), text::short(*to, 6)).replace('-', "−")
            }
            Remedy::Slider(name) => format!("Make {} a slider", text::quoted(name).trim_matches('"')),
        }
    }

    pub(super) fn apply(&self, spec: &mut Spec) {
        match self {
            Remedy::Simplex(n) => resize(spec, (*n).min(MAX_VARIABLES)),
            Remedy::Slider(name) => drop(spec.set_parameter(name, NEW_PARAMETER)),
            Remedy::Interval(ends) => {
                if Hint::of_spec(spec) == Some(Hint::Interval(*ends)) {
                    spec.constraints.clear();
                }
                if let Some((formula, _)) = domain::split_interval(&spec.objective) {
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
