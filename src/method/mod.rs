//! Algorithm 3 of Daryaei and Yaghoobi (doi:10.22067/ijnao.2023.83361.1290).

mod certificate;
mod stop;
mod trace;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

pub use certificate::Certificate;
pub use stop::Stop;
pub use trace::Trace;

use crate::minorant::Minorant;
use crate::point::{self, Point};
use crate::problem::Problem;
use crate::subproblem::{self, Budget, Effort, Minimum, Solver, Tolerances};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Iteration {
    pub x: Point,
    pub value: f64,
    /// λ, the minimum of the minorant at which `x` was chosen. A true bound only if the cuts are valid.
    pub lower_bound: f64,
    /// That minorant at `x`.
    pub minorant_value: f64,
    pub best: Option<Best>,
    pub origin: Origin,
    /// Other minimisers, if they were asked for.
    pub ties: Vec<Point>,
    pub effort: Effort,
}

impl Iteration {
    pub fn gap(&self) -> Option<f64> {
        self.best.map(|best| best.value - self.lower_bound)
    }

    /// The bottom of the minorant before this iteration's cut.
    pub fn lowest(&self) -> Lowest {
        // Where the user chose another point, the solver's own stands first among the ties.
        let (x, ties) = match self.ties.split_first() {
            Some((own, others)) if self.origin == Origin::Chosen => (*own, others),
            _ => (self.x, &self.ties[..]),
        };
        Lowest { x, value: self.lower_bound, ties: ties.to_vec(), effort: self.effort }
    }
}

/// Where a minorant is lowest on the feasible set, and what finding that took.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lowest {
    pub x: Point,
    pub value: f64,
    pub ties: Vec<Point>,
    pub effort: Effort,
}

/// The lowest feasible evaluation so far, vertices included.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Best {
    /// Counted from 0, vertices first.
    pub cut: usize,
    pub value: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Origin {
    Solver,
    /// The user's point, which turned out to minimise the minorant too.
    ChosenMinimiser,
    Chosen,
}

/// Initialisation: the vertex cuts h_n, and the best vertex.
pub fn start(problem: &Problem, slope: f64) -> (Minorant, Option<Best>) {
    let vertices = || (0..problem.n()).map(|i| problem.simplex.vertex(i));
    let values: Point = vertices().map(|x| problem.value(&x)).collect();
    let best = vertices()
        .enumerate()
        .fold(None, |best, (cut, x)| improved(best, problem, &x, Best { cut, value: values[cut] }));
    (Minorant::new(problem.simplex, slope, &values), best)
}

fn improved(best: Option<Best>, problem: &Problem, x: &[f64], new: Best) -> Option<Best> {
    if best.is_none_or(|best| new.value < best.value) && problem.is_feasible(x) { Some(new) } else { best }
}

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
    tolerances: Tolerances,
    pub reports_ties: bool,
    solver: Box<dyn Solver>,
    level: f64,
    /// The next iteration's subproblem, if it was solved ahead of time.
    ahead: Option<Result<Solved, Stop>>,
}

struct Solved {
    x: Point,
    /// The level of the minorant at `x`.
    height: f64,
    ties: Vec<Point>,
    effort: Effort,
}

impl Run {
    pub fn new(problem: Rc<Problem>, slope: f64, budget: Budget) -> Self {
        let (minorant, best) = start(&problem, slope);
        let tolerances = Tolerances::new(&problem, slope);
        let solver = subproblem::solver(problem.spec.solver, &problem, tolerances, budget);
        let level = f64::NEG_INFINITY;
        Self { problem, minorant, best, stop: None, tolerances, reports_ties: false, solver, level, ahead: None }
    }

    pub fn iterations(&self) -> usize {
        self.minorant.count() - self.minorant.n()
    }

    /// How close f and the minorant must be for tests (ii) and (iii), in the units of f.
    pub fn tolerance(&self) -> f64 {
        self.tolerances.stopping * self.minorant.slope
    }

    /// The bottom of the minorant as it now stands, even after a stop. `None` if the solver cannot find it.
    ///
    /// The next iteration reuses the answer, so asking changes nothing about the run.
    pub fn lowest(&mut self) -> Option<Lowest> {
        let solved = self.ahead.take().unwrap_or_else(|| self.solve());
        let Solved { x, ties, effort, .. } = self.ahead.insert(solved).as_ref().ok()?;
        let (value, best) = (self.minorant.value_of(self.level), self.best.map_or(f64::INFINITY, |best| best.value));
        let is_rounding = self.minorant.level_of(best) >= self.level - self.tolerances.stopping;
        Some(Lowest {
            x: *x,
            value: if is_rounding { value.min(best) } else { value },
            ties: ties.clone(),
            effort: *effort,
        })
    }

    fn solve(&mut self) -> Result<Solved, Stop> {
        let minimum = self.solver.minimise(&self.minorant)?;
        let height = if self.solver.is_exact() { minimum.level } else { self.check(&minimum)? };
        let ties = if self.reports_ties { self.solver.ties(&self.minorant) } else { Vec::new() };
        self.level = self.level.max(minimum.level);
        Ok(Solved { x: minimum.x, height, ties, effort: self.solver.take_effort() })
    }

    fn iterate(&mut self) -> Result<Iteration, Stop> {
        let tolerance = self.tolerances.stopping;

        // Solve problem (13), and set x^k to its solution.
        let Solved { x: own, mut height, mut ties, effort } = self.ahead.take().unwrap_or_else(|| self.solve())?;
        let (mut x, mut origin) = (own, Origin::Solver);
        if let Some(chosen) = self.problem.chosen(self.iterations() + 1) {
            (x, height) = (chosen, self.minorant.ruling(&chosen, self.minorant.count()).level);
            let is_minimiser = height <= self.level + tolerance && self.problem.is_feasible(&x);
            origin = if is_minimiser { Origin::ChosenMinimiser } else { Origin::Chosen };
            ties.insert(0, own);
            ties.retain(|tie| point::distance(tie, &x) > 10.0 * tolerance);
        }

        // Evaluate f, and (i) keep the best point.
        let value = self.problem.checked_value(&x).map_err(Stop::Undefined)?;
        self.best = improved(self.best, &self.problem, &x, Best { cut: self.minorant.count(), value });
        let best = self.best.map_or(f64::INFINITY, |best| best.value);
        let lower_bound = self.minorant.value_of(self.level);

        // Tests (ii) and (iii) ask whether an earlier cut already reaches f at x^k. Above f, it disproves the cuts.
        let level = self.minorant.level_of(value);
        let reaches = |height: f64| origin != Origin::Chosen && height >= level - tolerance;
        let vertex_cut = |cut: usize| point::least_difference(&x, self.minorant.apex(cut));
        let is_violated = level < height - tolerance || self.minorant.level_of(best) < self.level - tolerance;
        self.stop = if is_violated {
            Some(Stop::Violation)
        } else if let Some(cut) = (0..x.len()).find(|&cut| reaches(vertex_cut(cut))) {
            Some(Stop::VertexTest { cut })
        } else if reaches(height) {
            Some(Stop::DominanceTest)
        } else {
            (best - lower_bound <= self.problem.spec.gap).then_some(Stop::Gap)
        };

        // Add the cut y^k.
        match self.solver.is_exact() && !self.reports_ties {
            true => self.minorant.add_unindexed(&x, value),
            false => self.minorant.add(&x, value),
        }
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

    /// Holds a solver's answer against h_k itself, and returns the level of h_k there.
    fn check(&self, minimum: &Minimum) -> Result<f64, Stop> {
        let tolerance = self.tolerances.stopping;
        let ruling = self.minorant.highest(&minimum.x, self.minorant.count(), minimum.level - tolerance);
        ruling
            .map(|ruling| ruling.level)
            .filter(|level| *level <= minimum.level + tolerance && self.problem.is_feasible(&minimum.x))
            .ok_or_else(|| Stop::SolverFailure("its answer does not agree with the minorant".into()))
    }
}

impl Iterator for Run {
    type Item = Iteration;

    fn next(&mut self) -> Option<Iteration> {
        if self.stop.is_some() {
            return None;
        }
        self.iterate().map_err(|stop| self.stop = Some(stop)).ok()
    }
}
