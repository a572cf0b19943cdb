//! What goes on around Algorithm 3: points that a user chooses, the further reasons to stop, and the record.

use std::rc::Rc;

use super::{Best, Iteration, Lowest, Origin, Stop, start};
use crate::minorant::Minorant;
use crate::point::{self, Point};
use crate::problem::Problem;
use crate::subproblem::{Budget, Solution, Subproblem};

/// Yields iterations until a stopping test passes, and then holds the reason.
///
/// ```
/// use cutting_angle::{method::{Run, Stop}, problem::{Problem, Spec}, subproblem::Budget};
///
/// let problem = Problem::new(Spec::new("max(x1, x2)")).unwrap();
/// let mut run = Run::new(problem.into(), 1.0, Budget::PAGE);
/// assert_eq!(run.next().unwrap().x[..], [0.5, 0.5]);
/// assert_eq!(run.stop, Some(Stop::VertexTest { cut: 0 }));
/// ```
pub struct Run {
    pub problem: Rc<Problem>,
    pub minorant: Minorant,
    pub best: Option<Best>,
    pub stop: Option<Stop>,
    pub reports_ties: bool,
    /// The paper's F: f at each iterate.
    pub(super) values: Vec<f64>,
    pub(super) subproblem: Subproblem,
    /// The bottom of the minorant as it now stands, or why that was not found.
    y_star: Result<Solution, Stop>,
}

impl Run {
    pub fn new(problem: Rc<Problem>, slope: f64, budget: Budget) -> Self {
        let (mut minorant, best) = start(&problem, slope);
        let mut subproblem = Subproblem::new(problem.spec.solver, &problem, slope, budget);
        let y_star = subproblem.solve(&mut minorant).map_err(Stop::from);
        Self { problem, minorant, best, stop: None, reports_ties: false, values: Vec::new(), subproblem, y_star }
    }

    pub fn iterations(&self) -> usize {
        self.values.len()
    }

    /// How close f and the minorant must be for tests (ii) and (iii), in the units of f.
    pub fn tolerance(&self) -> f64 {
        self.subproblem.tolerance() * self.minorant.slope
    }

    /// The bottom of the minorant as it now stands, even after a stop. `None` if the solver could not find it.
    pub fn lowest(&mut self) -> Option<Lowest> {
        let Solution { x, level, effort, .. } = self.y_star.clone().ok()?;
        let (value, best) = (self.minorant.value_of(level), self.best_value());
        let value = if self.is_under(best, level) { value } else { value.min(best) };
        Some(Lowest { x, value, ties: self.ties(), effort })
    }

    fn advance(&mut self) -> Result<Iteration, Stop> {
        let (mut y_star, mut ties) = (self.y_star.clone()?, self.ties());
        let origin = self.take_chosen_point(&mut y_star, &mut ties);

        let passed = match self.iterate(&y_star) {
            Err(undefined @ Stop::Undefined(_)) => return Err(undefined),
            Err(test @ (Stop::VertexTest { .. } | Stop::DominanceTest)) => {
                // The bound after the last cut is wanted too.
                self.y_star = self.subproblem.solve(&mut self.minorant).map_err(Stop::from);
                // The tests prove nothing at a point that does not minimise h.
                (origin != Origin::Chosen).then_some(test)
            }
            next => {
                self.y_star = next;
                None
            }
        };

        let Solution { x, level, height, effort } = y_star;
        let (value, best) = (self.values[self.iterations() - 1], self.best_value());
        let lower_bound = self.minorant.value_of(level);
        let is_violated = self.is_under(value, height) || self.is_under(best, level);
        let is_closed = best - lower_bound <= self.problem.spec.gap;
        self.stop = if is_violated { Some(Stop::Violation) } else { passed.or(is_closed.then_some(Stop::Gap)) };
        Ok(Iteration {
            x,
            value,
            // Rounding must not lift a bound over the value that it bounds.
            lower_bound: if is_violated { lower_bound } else { lower_bound.min(best) },
            minorant_value: self.minorant.value_of(height),
            best: self.best,
            origin,
            ties,
            effort,
        })
    }

    /// Puts the user's point for this iteration, if there is one, in place of the solver's, which joins the ties.
    fn take_chosen_point(&mut self, y_star: &mut Solution, ties: &mut Vec<Point>) -> Origin {
        let Some(x) = self.problem.chosen(self.iterations() + 1) else { return Origin::Solver };
        let tolerance = self.subproblem.tolerance();
        ties.insert(0, y_star.x);
        ties.retain(|tie| point::distance(tie, &x) > 10.0 * tolerance);
        (y_star.x, y_star.height) = (x, self.minorant.ruling(&x, self.minorant.count()).level);
        let is_minimiser = y_star.height <= y_star.level + tolerance && self.problem.is_feasible(&x);
        if is_minimiser { Origin::ChosenMinimiser } else { Origin::Chosen }
    }

    fn ties(&mut self) -> Vec<Point> {
        if self.reports_ties { self.subproblem.ties(&mut self.minorant) } else { Vec::new() }
    }

    fn best_value(&self) -> f64 {
        self.best.map_or(f64::INFINITY, |best| best.value)
    }

    /// Whether a value of f is below a level of the minorant by more than rounding, which disproves the cuts.
    fn is_under(&self, value: f64, level: f64) -> bool {
        self.minorant.level_of(value) < level - self.subproblem.tolerance()
    }
}

impl Iterator for Run {
    type Item = Iteration;

    fn next(&mut self) -> Option<Iteration> {
        if self.stop.is_some() {
            return None;
        }
        self.advance().map_err(|stop| self.stop = Some(stop)).ok()
    }
}
