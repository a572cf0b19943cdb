//! The method on a problem with a formula, as the page and the command run it.

use std::rc::Rc;

use super::{Best, Iteration, Lowest, Stepper, Stop};
use crate::minorant::Minorant;
use crate::point::Point;
use crate::problem::Problem;
use crate::subproblem::Budget;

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
    pub stop: Option<Stop>,
    pub reports_ties: bool,
    stepper: Stepper,
}

impl Run {
    pub fn new(problem: Rc<Problem>, slope: f64, budget: Budget) -> Self {
        let stepper = Stepper::new(&problem.setup(slope, budget), problem.spec.gap, &problem.vertex_values());
        Self { problem, stop: None, reports_ties: false, stepper }
    }

    pub fn minorant(&self) -> &Minorant {
        self.stepper.minorant()
    }

    pub fn best(&self) -> Option<Best> {
        self.stepper.best()
    }

    pub fn iterations(&self) -> usize {
        self.stepper.iterations()
    }

    pub fn tolerance(&self) -> f64 {
        self.stepper.tolerance()
    }

    pub fn lowest(&mut self) -> Option<Lowest> {
        let lowest = self.stepper.lowest()?;
        Some(Lowest { ties: self.ties(), ..lowest })
    }

    fn advance(&mut self) -> Result<Iteration, Stop> {
        let ties = self.ties();
        let mut proposal = self.stepper.propose(ties)?;
        if let Some(x) = self.problem.chosen(self.iterations() + 1) {
            proposal = self.stepper.overrule(proposal, x);
        }
        let value = self.problem.checked_value(&proposal.x()).map_err(Stop::Undefined)?;
        let (iteration, stop) = self.stepper.advance(proposal, value);
        self.stop = stop;
        Ok(iteration)
    }

    fn ties(&mut self) -> Vec<Point> {
        if self.reports_ties { self.stepper.ties() } else { Vec::new() }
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
