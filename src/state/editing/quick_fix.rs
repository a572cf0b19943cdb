//! One click that would make a problem of what the user has typed, or the problem that they seem to want.

use super::auto_parameters::NEW_PARAMETER;
use crate::domain::Simplex;
use crate::formula::{Grid, OtherReading};
use crate::limits::MAX_VARIABLES;
use crate::problem::interval_hints::{self, Hint};
use crate::problem::{Formulas, Problem, ProblemError, Source, Spec};
use crate::text;

#[derive(Clone, Debug, PartialEq)]
pub enum QuickFix {
    /// Of this many variables.
    Simplex(usize),
    Interval([f64; 2]),
    Slider(String),
    /// The reading that a note names.
    Reread(Source, OtherReading),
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
            QuickFix::Simplex(n) => {
                let mut changed = spec.clone();
                self.apply(&mut changed);
                let letters =
                    Formulas::read(&changed).map(|formulas| formulas.objective.setting.letters).unwrap_or_default();
                let equation = Simplex::checked(&changed.simplex.unwrap_or_default())
                    .map(|simplex| simplex.equation(&letters))
                    .unwrap_or_default();
                if spec.interval.is_some() {
                    format!("Search only the simplex {equation}, with none below 0")
                } else {
                    format!("Grow the simplex to {n} variables: {equation}")
                }
            }
            QuickFix::Interval(ends @ [from, to]) => {
                let drops = Hint::of_spec(spec) == Some(Hint::Interval(*ends));
                let instead = if drops { ", in place of the constraints" } else { "" };
                format!("Use the interval [{}, {}]{instead}", text::short(*from, 6), text::short(*to, 6))
                    .replace('-', "−")
            }
            QuickFix::Reread(_, OtherReading::Retyped { typed, .. }) => format!("Use {}", text::excerpt(typed)),
            QuickFix::Reread(_, OtherReading::Vector { name, .. }) => format!("Make {} a vector", text::excerpt(name)),
            QuickFix::Reread(_, OtherReading::Python) => "Count from 0, with one more variable if need be".into(),
            QuickFix::Slider(name) => format!("Make {} a slider", text::excerpt(name)),
        }
    }

    pub(in crate::state) fn apply(&self, spec: &mut Spec) {
        match self {
            QuickFix::Simplex(n) => resize(spec, (*n).min(MAX_VARIABLES)),
            QuickFix::Reread(source, other) => reread(spec, *source, other),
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

fn reread(spec: &mut Spec, source: Source, other: &OtherReading) {
    match other {
        OtherReading::Retyped { span, typed } => {
            let old = spec.text(source);
            if let Some((before, after)) = old.get(..span.start).zip(old.get(span.end..)) {
                spec.set_text(source, format!("{before}{typed}{after}"));
            }
        }
        OtherReading::Vector { name, length } => {
            let value = spec.parameter(name).map_or(NEW_PARAMETER, |parameter| parameter.value);
            spec.set_grid(name, Grid::vector(vec![value; *length]));
        }
        OtherReading::Python => {
            let Ok(formulas) = Formulas::read(spec) else { return };
            spec.objective = formulas.objective.as_python();
            if Formulas::read(spec).is_ok_and(|formulas| !formulas.objective.setting.counts_square_from_zero()) {
                resize(spec, (spec.simplex.as_ref().map_or(1, Vec::len) + 1).min(MAX_VARIABLES));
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
