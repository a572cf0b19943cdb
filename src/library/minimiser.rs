//! A run on a program's own function: ask and tell, with each value held against the slope.

use super::options::Checked;
use super::{Bound, Ending, Error, Evaluation, Options, Outcome, Step};
use crate::domain::constraint::all_hold;
use crate::limits::{COMMAND_ITERATIONS, LARGEST_VALUE};
use crate::method::{Stepper, Stop};
use crate::minorant::Ceiling;
use crate::point::{self, Point};
use crate::subproblem::{Budget, Setup};
use crate::text;

/// With no formula to measure, a value is taken to be right to this share of its size.
const VALUE_ERROR: f64 = 16.0 * f64::EPSILON;

/// One run of the cutting angle method.
///
/// Give it f with [`minimise`](Self::minimise), or [`ask`](Self::ask) for each point and [`tell`](Self::tell) its
/// value. The two can be mixed.
pub struct Minimiser {
    options: Checked,
    /// Once every vertex has a value.
    search: Option<Search>,
    steps: Vec<Step>,
    /// The point that is asked for, or why none is.
    next: Result<Point, Ending>,
}

struct Search {
    stepper: Stepper,
    ceiling: Ceiling,
}

impl Minimiser {
    /// # Errors
    /// Names the first option that is bad.
    pub fn new(options: Options) -> Result<Self, Error> {
        let options = options.check()?;
        Ok(Self { next: Ok(options.simplex.vertex(0)), options, search: None, steps: Vec::new() })
    }

    /// Evaluates `f` until the run ends, or `evaluations` more times. Call it again to go further.
    ///
    /// # Errors
    /// [`Error::Value`], with the steps before it kept.
    pub fn minimise(&mut self, evaluations: usize, mut f: impl FnMut(&[f64]) -> f64) -> Result<Outcome, Error> {
        for _ in 0..evaluations {
            let Some(x) = self.ask() else { break };
            self.tell(f(&x))?;
        }
        Ok(self.outcome())
    }

    /// The point at which f is wanted, or `None` once the run has ended. It stays the same until it has a value.
    pub fn ask(&self) -> Option<Vec<f64>> {
        self.next.as_ref().ok().map(|x| x.to_vec())
    }

    /// Takes f at the point that is asked for, and finds the next point.
    ///
    /// # Errors
    /// [`Error::Value`] or [`Error::Ended`]. Neither changes the run.
    pub fn tell(&mut self, value: f64) -> Result<Step, Error> {
        let Ok(x) = self.next else { return Err(Error::Ended) };
        if value.is_nan() || value.abs() > LARGEST_VALUE {
            return Err(Error::Value { point: x.to_vec(), value });
        }
        self.steps.push(Step { point: x.to_vec(), value, best: self.best_with(&x, value), bound: None });
        self.next = match self.search.as_mut().map(|search| search.advance(&x, value)) {
            None => self.take_vertex(),
            Some(next) => next.map_err(|stop| self.ending(stop)),
        };
        let newest = self.steps.len() - 1;
        self.steps[newest].bound = self.bound();
        Ok(self.steps[newest].clone())
    }

    /// Every step so far. The paper's iterations are those after the vertices.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// Where the run stands now.
    pub fn outcome(&self) -> Outcome {
        Outcome {
            evaluations: self.steps.len(),
            best: self.steps.last().and_then(|step| step.best.clone()),
            bound: self.steps.last().and_then(|step| step.bound),
            ending: self.next.clone().err(),
        }
    }

    fn best_with(&self, x: &[f64], value: f64) -> Option<Evaluation> {
        let best = self.steps.last().and_then(|step| step.best.clone());
        let is_lower = best.as_ref().is_none_or(|best| value < best.value);
        if is_lower && all_hold(&self.options.constraints, &self.options.simplex, x) {
            return Some(Evaluation { point: x.into(), value });
        }
        best
    }

    fn bound(&self) -> Option<Bound> {
        if matches!(self.next, Err(Ending::SlopeContradicted { .. })) {
            return None;
        }
        let stepper = &self.search.as_ref()?.stepper;
        Some(Bound { value: stepper.lowest()?.value, slope: self.options.slope, tolerance: stepper.tolerance() })
    }

    fn take_vertex(&mut self) -> Result<Point, Ending> {
        let Checked { simplex, slope, gap, solver, ref constraints } = self.options;
        if self.steps.len() < simplex.n() {
            return Ok(simplex.vertex(self.steps.len()));
        }
        let values: Point = self.steps.iter().map(|step| step.value).collect();
        let value_error = VALUE_ERROR * point::largest(values.iter().map(|value| value.abs()));
        let setup = Setup { simplex, constraints, slope, solver, value_error, budget: Budget::COMMAND };
        let (from, to) = self.worst_pair(0..simplex.n());
        if self.excess(from, to) > setup.tolerance() {
            return Err(contradiction(from, to));
        }
        let stepper = Stepper::new(&setup, gap, &values);
        let search = self.search.insert(Search { stepper, ceiling: Ceiling::new(simplex, slope, &values) });
        search.next_point().map_err(|stop| self.ending(stop))
    }

    fn ending(&self, stop: Stop) -> Ending {
        match stop {
            Stop::VertexTest { .. } | Stop::DominanceTest | Stop::Gap => Ending::GapClosed,
            Stop::Violation => {
                let (from, to) = self.worst_pair(self.steps.len() - 1..self.steps.len());
                contradiction(from, to)
            }
            Stop::Budget(cause) => Ending::SolverStopped(cause),
            Stop::SolverFailure(cause) | Stop::Undefined(cause) => {
                Ending::SolverStopped(format!("the solver failed: {cause}"))
            }
            Stop::IterationLimit | Stop::Interrupted => Ending::SolverStopped(format!(
                "the solver made all its {} iterations",
                text::grouped(COMMAND_ITERATIONS)
            )),
        }
    }

    /// How far the cut made at `from` lies above f at `to`.
    fn excess(&self, from: &Step, to: &Step) -> f64 {
        from.value - to.value + self.options.slope * point::least_difference(&to.point, &from.point)
    }

    /// Of the pairs of steps that hold one of the `suspects`, the one with the largest excess.
    fn worst_pair(&self, suspects: std::ops::Range<usize>) -> (&Step, &Step) {
        let mut worst = (&self.steps[0], &self.steps[0]);
        for suspect in &self.steps[suspects] {
            for (from, to) in self.steps.iter().flat_map(|other| [(suspect, other), (other, suspect)]) {
                if self.excess(from, to) > self.excess(worst.0, worst.1) {
                    worst = (from, to);
                }
            }
        }
        worst
    }
}

impl Search {
    fn next_point(&self) -> Result<Point, Stop> {
        if self.stepper.iterations() == COMMAND_ITERATIONS {
            return Err(Stop::IterationLimit);
        }
        Ok(self.stepper.propose(Vec::new())?.x())
    }

    /// A value can be too low for an earlier cut, or so high that its own cut is above an earlier value.
    fn advance(&mut self, x: &[f64], value: f64) -> Result<Point, Stop> {
        let proposal = self.stepper.propose(Vec::new())?;
        if self.stepper.is_under(value, proposal.height()) || value > self.ceiling.value(x) + self.stepper.tolerance() {
            return Err(Stop::Violation);
        }
        self.ceiling.add(x, value);
        let (_, stop) = self.stepper.advance(proposal, value);
        stop.map_or_else(|| self.next_point(), Err)
    }
}

fn contradiction(from: &Step, to: &Step) -> Ending {
    let evaluation = |step: &Step| Evaluation { point: step.point.clone(), value: step.value };
    let slope_needed = (to.value - from.value) / point::least_difference(&to.point, &from.point);
    Ending::SlopeContradicted { from: evaluation(from), to: evaluation(to), slope_needed: slope_needed.abs() }
}

impl std::fmt::Debug for Minimiser {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("Minimiser").field("outcome", &self.outcome()).finish_non_exhaustive()
    }
}
