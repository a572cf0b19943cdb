//! What goes on around Algorithm 3: it proposes a point, is told f there, and checks the further reasons to stop.

use super::algorithm::Algorithm;
use super::{Best, Iteration, Lowest, Origin, Stop};
use crate::minorant::Minorant;
use crate::point::{self, Point};
use crate::subproblem::{Setup, Solution};

pub struct Stepper {
    algorithm: Algorithm,
    /// The run stops when best − λ is at most this.
    gap: f64,
    /// The bottom of the minorant as it now stands, or why that was not found.
    y_star: Result<Solution, Stop>,
}

/// A point at which f is wanted.
pub struct Proposal {
    y_star: Solution,
    origin: Origin,
    ties: Vec<Point>,
}

impl Proposal {
    pub fn x(&self) -> Point {
        self.y_star.x
    }

    /// The minorant there.
    pub fn height(&self) -> f64 {
        self.y_star.height
    }
}

impl Stepper {
    pub fn new(setup: &Setup, gap: f64, at_vertices: &[f64]) -> Self {
        let mut algorithm = Algorithm::new(setup, at_vertices);
        let y_star = algorithm.solve_subproblem();
        Self { algorithm, gap, y_star }
    }

    pub fn minorant(&self) -> &Minorant {
        &self.algorithm.minorant
    }

    pub fn best(&self) -> Option<Best> {
        self.algorithm.best
    }

    pub fn iterations(&self) -> usize {
        self.minorant().count() - self.minorant().n()
    }

    /// How close f and the minorant must be for tests (ii) and (iii), in the units of f.
    pub fn tolerance(&self) -> f64 {
        self.algorithm.subproblem.tolerance() * self.minorant().slope
    }

    /// The bottom of the minorant as it now stands, even after a stop. `None` if the solver could not find it.
    pub fn lowest(&self) -> Option<Lowest> {
        let Solution { x, level, effort, .. } = self.y_star.clone().ok()?;
        let value = self.minorant().value_of(level);
        let best = self.best_value();
        let value = if self.is_under(best, level) { value } else { value.min(best) };
        Some(Lowest { x, value, ties: Vec::new(), effort })
    }

    /// Some of the other points that are as low.
    pub fn ties(&mut self) -> Vec<Point> {
        self.algorithm.subproblem.ties(&mut self.algorithm.minorant)
    }

    /// The solver's point, with these ties for the record.
    pub fn propose(&self, ties: Vec<Point>) -> Result<Proposal, Stop> {
        Ok(Proposal { y_star: self.y_star.clone()?, origin: Origin::Solver, ties })
    }

    /// Puts a user's point in place of the solver's, which joins the ties.
    pub fn overrule(&self, proposal: Proposal, x: Point) -> Proposal {
        let Proposal { y_star, mut ties, .. } = proposal;
        let tolerance = self.algorithm.subproblem.tolerance();
        ties.insert(0, y_star.x);
        ties.retain(|tie| point::distance(tie, &x) > 10.0 * tolerance);
        let height = self.minorant().active_cut(&x, self.minorant().count()).level;
        let is_minimiser = height <= y_star.level + tolerance && self.algorithm.is_feasible(&x);
        let origin = if is_minimiser { Origin::ChosenMinimiser } else { Origin::Chosen };
        Proposal { y_star: Solution { x, height, ..y_star }, origin, ties }
    }

    /// Makes the iteration in which f is `value` at the proposed point, and says if the run ends with it.
    pub fn advance(&mut self, proposal: Proposal, value: f64) -> (Iteration, Option<Stop>) {
        let Proposal { y_star, origin, ties } = proposal;
        let mut passed = None;
        self.y_star = match self.algorithm.iterate(&y_star, value) {
            Err(test @ (Stop::VertexTest { .. } | Stop::DominanceTest)) => {
                // The tests prove nothing at a point that does not minimise h.
                if origin != Origin::Chosen {
                    passed = Some(test);
                }
                // The bound after the last cut is wanted too.
                self.algorithm.solve_subproblem()
            }
            next => next,
        };
        let Solution { x, level, height, effort } = y_star;
        let best = self.best_value();
        let lower_bound = self.minorant().value_of(level);
        let is_violated = self.is_under(value, height) || self.is_under(best, level);
        let is_closed = best - lower_bound <= self.gap;
        let stop = if is_violated { Some(Stop::Violation) } else { passed.or(is_closed.then_some(Stop::Gap)) };
        let iteration = Iteration {
            x,
            value,
            // Rounding must not lift a bound over the value that it bounds.
            lower_bound: if is_violated { lower_bound } else { lower_bound.min(best) },
            minorant_value: self.minorant().value_of(height),
            best: self.best(),
            origin,
            ties,
            effort,
        };
        (iteration, stop)
    }

    fn best_value(&self) -> f64 {
        self.best().map_or(f64::INFINITY, |best| best.value)
    }

    /// Whether a value of f is below a level of the minorant by more than rounding, which disproves the cuts.
    pub fn is_under(&self, value: f64, level: f64) -> bool {
        self.minorant().level_of(value) < level - self.algorithm.subproblem.tolerance()
    }
}
