//! A problem's objective and constraints, read together, since each can settle what a name in another means.

use std::collections::{BTreeMap, BTreeSet};

use super::constraint_rows::rows_of;
use super::error::located;
use super::{Goal, ProblemError, Source, Spec};
use crate::arithmetic::Constant;
use crate::domain::{Constraint, Simplex};
use crate::formula::{Formula, FormulaError, Grid, Layout, Op, Scope, Setting, Term};
use crate::limits::{self, MAX_VARIABLES, MIN_VARIABLES};

#[derive(Debug, PartialEq)]
pub struct Formulas {
    pub objective: Formula,
    pub constraints: Vec<Formula>,
    values: BTreeMap<String, Grid>,
}

/// With no simplex given, the smallest that any reading fits decides, so that the choice holds once it is filled in.
fn first_that_fits(readings: &[Result<Formulas, ProblemError>], spec: &Spec) -> Option<usize> {
    let simplices: Vec<_> = match (spec.interval, &spec.simplex) {
        (Some(ends), _) => vec![Simplex::of_interval(ends).ok()?],
        (None, Some(intercepts)) => vec![Simplex::checked(intercepts).ok()?],
        (None, None) => (MIN_VARIABLES..=MAX_VARIABLES).map(|n| Simplex::new(&vec![1.0; n])).collect(),
    };
    for simplex in simplices {
        for (at, reading) in readings.iter().enumerate() {
            let fault = match reading {
                Ok(formulas) => formulas.terms_on(&simplex).err(),
                Err(ProblemError::Formula { error, .. }) => Some(error.clone()),
                Err(_) => return None,
            };
            if fault.is_none_or(|fault| fault.is_unsupported) {
                return Some(at);
            }
        }
    }
    None
}

impl Formulas {
    pub fn read(spec: &Spec) -> Result<Self, ProblemError> {
        if spec.constraints.len() > limits::CONSTRAINTS {
            return Err(format!("there are more constraints than the limit of {}", limits::CONSTRAINTS).into());
        }
        let values = spec.values();
        let ranks = values.iter().map(|(name, value)| (name.clone(), value.rank())).collect();
        let candidates = Setting::new(ranks, spec.interval.is_some()).candidates(&spec.objective, &spec.constraints);
        let mut readings: Vec<_> =
            candidates.into_iter().map(|setting| Self::read_in(spec, setting, &values)).collect();
        let chosen = if readings.len() > 1 { first_that_fits(&readings, spec) } else { None };
        readings.swap_remove(chosen.unwrap_or(0))
    }

    fn read_in(spec: &Spec, mut setting: Setting, values: &BTreeMap<String, Grid>) -> Result<Self, ProblemError> {
        // An index 0 in any one formula holds for all, so they may need reading again.
        loop {
            let objective =
                Formula::objective(&spec.objective, &setting).map_err(located(Source::Objective, &spec.objective))?;
            let constraint = |(at, text): (usize, &String)| {
                Formula::constraint(text, &objective.setting).map_err(located(Source::Constraint(at), text))
            };
            let constraints: Vec<_> = spec.constraints.iter().enumerate().map(constraint).collect::<Result<_, _>>()?;
            setting.learn_origins(&objective.setting);
            if constraints.iter().filter(|constraint| setting.learn_origins(&constraint.setting)).count() == 0 {
                return Ok(Self { objective, constraints, values: values.clone() });
            }
        }
    }

    pub fn all(&self) -> impl Iterator<Item = &Formula> {
        std::iter::once(&self.objective).chain(&self.constraints)
    }

    /// The goal that the objective's own text states.
    pub fn goal(&self) -> Option<Goal> {
        self.objective.head.instruction.map(|stated| if stated.maximises { Goal::Maximise } else { Goal::Minimise })
    }

    /// How many variables are named one by one.
    pub fn named_variables(&self) -> usize {
        self.all().map(Formula::variables).fold(MIN_VARIABLES, usize::max)
    }

    /// The fewest variables that every index and every matrix fits.
    pub fn variables(&self) -> usize {
        let least = self.named_variables();
        let fits = |&n: &usize| {
            // A long list of data is no reason to add variables that nothing uses.
            self.terms_on(&Simplex::new(&vec![1.0; n]))
                .is_ok_and(|terms| n == least || terms.iter().any(|term| term.uses(n - 1)))
        };
        (least..=MAX_VARIABLES).find(fits).unwrap_or(least)
    }

    /// The objective, and every entry of every side of a constraint.
    fn terms_on(&self, simplex: &Simplex) -> Result<Vec<Term>, FormulaError> {
        let scope = self.scope(simplex);
        let mut terms = vec![self.objective.term(&scope)?];
        for constraint in &self.constraints {
            terms.extend(constraint.expanded(&scope)?.sides.into_iter().flat_map(Grid::into_entries));
        }
        Ok(terms)
    }

    /// Each parameter once, in order of appearance.
    pub fn parameters(&self) -> Vec<&str> {
        let mut seen = BTreeSet::new();
        self.all().flat_map(Formula::parameters).filter(|name| seen.insert(*name)).collect()
    }

    /// Each parameter in use, as `c = 3`.
    pub fn assignments(&self) -> Vec<String> {
        self.parameters().into_iter().filter_map(|name| Some(format!("{name} = {}", self.values.get(name)?))).collect()
    }

    /// A parameter called `e` or `w` would be ignored, while its name meant something else.
    pub(super) fn check_names(&self) -> Result<(), String> {
        let used = self.parameters();
        let is_taken =
            |name: &str| ["e", "pi", "x", "y", "z", "w"].contains(&name) || self.objective.setting.is_variable(name);
        match self.values.keys().find(|name| is_taken(name) && !used.contains(&name.as_str())) {
            Some(name) => {
                Err(format!("{name} is a variable or a constant here, so it cannot be a parameter: rename it"))
            }
            None => Ok(()),
        }
    }

    fn scope(&self, simplex: &Simplex) -> Scope<'_> {
        let variables = match simplex.interval {
            Some(ends) => vec![Op::Along(Box::new(ends.map(Constant::decimal)))],
            None => (0..simplex.n()).map(Op::Variable).collect(),
        };
        Scope { variables, is_on_interval: simplex.interval.is_some(), parameters: &self.values }
    }

    pub(super) fn objective_on(&self, simplex: &Simplex) -> Result<(Term, Layout), ProblemError> {
        let scope = self.scope(simplex);
        let read = self.objective.expanded(&scope).and_then(|expansion| {
            let layout = expansion.layout;
            Ok((self.objective.only_term(expansion, &scope)?, layout))
        });
        read.map_err(located(Source::Objective, &self.objective.text))
    }

    /// The rows of each constraint.
    pub(super) fn constraints_on(&self, simplex: &Simplex) -> Result<Vec<Vec<Constraint>>, ProblemError> {
        let rows = |(at, formula): (usize, &Formula)| {
            rows_of(formula, simplex, &self.scope(simplex)).map_err(located(Source::Constraint(at), &formula.text))
        };
        let rows: Vec<_> = self.constraints.iter().enumerate().map(rows).collect::<Result<_, _>>()?;
        if rows.iter().map(Vec::len).sum::<usize>() > limits::CONSTRAINT_ROWS {
            return Err(format!("the constraints have more rows than the limit of {}", limits::CONSTRAINT_ROWS).into());
        }
        Ok(rows)
    }
}
