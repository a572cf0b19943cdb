//! `literal`: problem (13) as printed, built and solved afresh at every iteration.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::microlp_model::{Goal, ModelFactory};
use super::search_and_tie_rule::{is_preferred, other_minimisers};
use super::{Budget, Effort, Minimum, SolveError, Solver, Tolerances, paper_model};
use crate::domain::Constraint;
use crate::domain::constraint::solve_options;
use crate::minorant::{Minorant, corner};
use crate::point::{self, Point};

pub struct Literal {
    models: ModelFactory,
    tolerances: Tolerances,
    budget: Budget,
    seconds_spent: f64,
    ties: Vec<Point>,
}

/// What microlp makes of one model (13), unpolished and unchecked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    pub x: Point,
    pub value: f64,
    pub effort: Effort,
}

/// Solves (13) once for the first `count` cuts. `big_m` may be too small; `None` is Remark 5's.
pub fn attempt(
    constraints: &[Constraint],
    minorant: &Minorant,
    count: usize,
    big_m: Option<f64>,
    seconds: f64,
) -> Result<Attempt, SolveError> {
    let mut models = ModelFactory::new(minorant.simplex, constraints.into());
    let big_m = big_m.unwrap_or_else(|| paper_model::big_m_for_levels(minorant, count));
    let found =
        solve(&mut models, minorant, count, big_m, Goal::LowestLevel, seconds)?.ok_or_else(SolveError::infeasible)?;
    Ok(Attempt { x: found.x, value: minorant.value_of(found.level), effort: models.effort })
}

/// The same model as an LP. The first cuts keep the side that is given for each, and the binaries of the rest may be
/// fractions. Returns the optimum and its value.
pub fn relaxation(
    constraints: &[Constraint],
    minorant: &Minorant,
    count: usize,
    sides: &[usize],
) -> Option<(Point, f64)> {
    let mut models = ModelFactory::new(minorant.simplex, constraints.into());
    let mut program = models.start(Goal::LowestLevel, f64::NEG_INFINITY);
    let big_m = paper_model::big_m_for_levels(minorant, count);
    for (cut, &side) in sides.iter().enumerate() {
        program.add_wall(side, minorant.apex(cut)[side], None);
    }
    for cut in sides.len()..count {
        let switches: Vec<_> = (0..minorant.n()).map(|_| program.model.add_var(0.0, (0.0, 1.0))).collect();
        for (axis, &bound) in minorant.apex(cut).iter().enumerate() {
            program.add_wall(axis, bound, Some((switches[axis], big_m)));
        }
        program.add_choice(&switches);
    }
    let Minimum { x, level } = program.read(&models.solve_small(&program).ok()??);
    Some((x, minorant.value_of(level)))
}

/// The least value that `relaxation` allows at `x`, with two variables and the first `decided` cuts branched on.
pub fn relaxed_value(minorant: &Minorant, count: usize, decided: usize, x: &[f64]) -> f64 {
    let big_m = paper_model::big_m_for_levels(minorant, count);
    let level_of = |cut: usize| {
        let [left, right] = [0, 1].map(|i| x[i] - minorant.apex(cut)[i]);
        // Fractions share M between the two rows, so as to level them if they can.
        if cut < decided { left.min(right) } else { ((left + right - big_m) / 2.0).max(left.max(right) - big_m) }
    };
    minorant.value_of((0..count).map(level_of).fold(f64::NEG_INFINITY, f64::max))
}

fn solve(
    models: &mut ModelFactory,
    minorant: &Minorant,
    count: usize,
    big_m: f64,
    goal: Goal,
    seconds: f64,
) -> Result<Option<Minimum>, SolveError> {
    let mut program = models.start(goal, f64::NEG_INFINITY);
    for cut in 0..count {
        let binaries: Vec<_> = (0..minorant.n()).map(|_| program.model.add_binary_var(0.0)).collect();
        for (axis, &bound) in minorant.apex(cut).iter().enumerate() {
            program.add_wall(axis, bound, Some((binaries[axis], big_m)));
        }
        program.add_choice(&binaries);
    }
    let mut options = solve_options();
    options.time_limit = Some(Duration::try_from_secs_f64(seconds.max(0.0)).unwrap_or(Duration::MAX));
    Ok(models.solve(&program, options)?.map(|solution| program.read(&solution)))
}

impl Literal {
    pub(super) fn new(models: ModelFactory, tolerances: Tolerances, budget: Budget) -> Self {
        Self { models, tolerances, budget, seconds_spent: 0.0, ties: Vec::new() }
    }

    /// Solves (13) towards `goal`, and makes the answer exact through the corner that it lies in.
    fn polished(&mut self, minorant: &Minorant, goal: Goal) -> Result<Option<Minimum>, SolveError> {
        let count = minorant.count();
        let seconds = self.budget.seconds - self.seconds_spent - self.models.effort.seconds;
        let found = match solve(
            &mut self.models,
            minorant,
            count,
            paper_model::big_m_for_levels(minorant, count),
            goal,
            seconds,
        ) {
            Err(SolveError::Time(_)) => Err(SolveError::Time(self.budget.seconds)),
            other => other,
        };
        let Some(Minimum { x, .. }) = found? else { return Ok(None) };
        let mut d = minorant.first_corner();
        for apex in (minorant.n()..count).map(|cut| minorant.apex(cut)) {
            let axis = point::argmin(x.len(), |i| x[i] - apex[i]);
            d[axis] = d[axis].min(apex[axis]);
        }
        let settled = self.models.settle(&d)?;
        self.ties.extend(settled.iter().flat_map(|found| [found.x, corner::last_minimiser(&minorant.simplex, &d)]));
        Ok(settled)
    }
}

impl Solver for Literal {
    fn minimise(&mut self, minorant: &Minorant) -> Result<Minimum, SolveError> {
        let tie = self.tolerances.tie;
        self.ties.clear();
        let mut best = self.polished(minorant, Goal::LowestLevel)?.ok_or_else(SolveError::infeasible)?;
        for axis in 0..minorant.n() - 1 {
            let keeping = Minimum { x: best.x.iter().map(|x| (x - tie).max(0.0)).collect(), level: best.level + tie };
            if let Some(found) = self.polished(minorant, Goal::Largest { axis, keeping })? {
                let is_better = found.level <= best.level + tie && is_preferred(&found.x, &best.x, tie);
                best = Minimum { x: if is_better { found.x } else { best.x }, level: best.level.min(found.level) };
            }
        }
        self.ties = other_minimisers(std::mem::take(&mut self.ties), &best, minorant, tie);
        self.ties.retain(|x| self.models.is_feasible(x));
        Ok(best)
    }

    fn ties(&self, _: &Minorant) -> Vec<Point> {
        self.ties.clone()
    }

    fn take_effort(&mut self) -> Effort {
        self.seconds_spent += self.models.effort.seconds;
        std::mem::take(&mut self.models.effort)
    }
}
