//! What every model handed to microlp has in common.
//!
//! Variables are the barycentric weights x_i / a_i and the level t / A, so each is of order 1.

use microlp::{ComparisonOp, OptimizationDirection, Solution, SolutionStatus, SolveOptions, Variable};
use web_time::Instant;

use super::{Effort, Minimum, SolveError};
use crate::domain::constraint::{add_feasible_set, all_hold, solve_options};
use crate::domain::{Constraint, Simplex};
use crate::limits::MAX_VARIABLES;
use crate::minorant::corner;
use crate::point::Point;

#[derive(Clone, Copy)]
pub enum Goal {
    LowestLevel,
    /// The largest x_axis, at most at the level of `keeping`, and with its earlier coordinates or larger.
    Largest {
        axis: usize,
        keeping: Minimum,
    },
}

pub struct MicrolpModel {
    pub model: microlp::Problem,
    simplex: Simplex,
    weights: Vec<Variable>,
    level: Variable,
}

impl MicrolpModel {
    /// x_axis − t − M·u ≤ bound.
    pub fn add_wall(&mut self, axis: usize, bound: f64, switch: Option<(Variable, f64)>) {
        let size = self.simplex.size;
        let row = [(self.weights[axis], self.simplex.a[axis] / size), (self.level, -1.0)];
        let switch = switch.map(|(binary, big_m)| (binary, -big_m / size));
        self.model.add_constraint(row.into_iter().chain(switch), ComparisonOp::Le, bound / size);
    }

    /// At least one of these walls holds.
    pub fn add_choice(&mut self, binaries: &[Variable]) {
        self.model.add_constraint(binaries.iter().map(|&u| (u, 1.0)), ComparisonOp::Le, binaries.len() as f64 - 1.0);
    }

    pub fn read(&self, solution: &Solution) -> Minimum {
        let weights: Point = self.weights.iter().map(|&weight| solution[weight]).collect();
        Minimum { x: self.simplex.snap(&self.simplex.at(&weights)), level: solution[self.level] * self.simplex.size }
    }
}

/// Makes and solves models over one feasible set, and counts the work.
pub struct ModelFactory {
    pub simplex: Simplex,
    pub constraints: Vec<Constraint>,
    pub effort: Effort,
}

impl ModelFactory {
    pub fn new(simplex: Simplex, constraints: Vec<Constraint>) -> Self {
        Self { simplex, constraints, effort: Effort::default() }
    }

    pub fn is_feasible(&self, x: &[f64]) -> bool {
        all_hold(&self.constraints, &self.simplex, x)
    }

    /// `floor` is a level that the optimum is known to reach.
    pub fn start(&self, goal: Goal, floor: f64) -> MicrolpModel {
        let Self { simplex, .. } = *self;
        let mut model = microlp::Problem::new(OptimizationDirection::Minimize);
        let mut weights = Vec::with_capacity(MAX_VARIABLES);
        let level = match goal {
            Goal::LowestLevel => {
                weights.extend((0..simplex.n()).map(|_| model.add_var(0.0, (0.0, f64::INFINITY))));
                model.add_var(1.0, (floor / simplex.size, f64::INFINITY))
            }
            Goal::Largest { axis, keeping } => {
                let least = |i: usize| if i < axis { keeping.x[i] / simplex.a[i] } else { 0.0 };
                weights.extend(
                    (0..simplex.n()).map(|i| model.add_var(if i == axis { -1.0 } else { 0.0 }, (least(i), 1.0))),
                );
                model.add_var(0.0, (keeping.level / simplex.size, keeping.level / simplex.size))
            }
        };
        add_feasible_set(&mut model, &weights, &self.constraints);
        MicrolpModel { model, simplex, weights, level }
    }

    /// For a handful of rows, presolving costs more than it saves.
    pub fn solve_small(&mut self, program: &MicrolpModel) -> Result<Option<Solution>, SolveError> {
        let mut options = solve_options();
        options.presolve = false;
        self.solve(program, options)
    }

    /// A proved optimum, or `None` if the model is infeasible.
    pub fn solve(&mut self, program: &MicrolpModel, options: SolveOptions) -> Result<Option<Solution>, SolveError> {
        let started = Instant::now();
        let limit = options.time_limit;
        let outcome = program.model.solve_with(options);
        self.effort.seconds += started.elapsed().as_secs_f64();
        self.effort.models += 1;
        self.effort.nodes += outcome.as_ref().map_or(1, |outcome| outcome.stats().nodes_solved.max(1) as usize);
        match outcome.map(|outcome| outcome.into_solution()) {
            Ok(Ok(solution)) if solution.status() == SolutionStatus::Optimal => Ok(Some(solution)),
            Ok(_) => Err(SolveError::Time(limit.unwrap_or_default().as_secs_f64())),
            Err(microlp::Error::Infeasible) => Ok(None),
            Err(error) => Err(SolveError::Failed(format!("microlp could not solve the subproblem ({error})"))),
        }
    }

    /// The exact optimum once binaries have named the corner `d`: by formula, or by LPs if a constraint binds.
    pub fn settle(&mut self, d: &[f64]) -> Result<Option<Minimum>, SolveError> {
        let free = Minimum { x: corner::minimiser(&self.simplex, d), level: corner::level(&self.simplex, d) };
        if self.constraints.iter().all(|constraint| constraint.breach(&self.simplex.weights(&free.x)) <= 0.0) {
            return Ok(Some(free));
        }
        let mut solve = |goal: Goal| {
            let mut program = self.start(goal, free.level);
            for (axis, &bound) in d.iter().enumerate() {
                program.add_wall(axis, bound, None);
            }
            Ok(self.solve_small(&program)?.map(|solution| program.read(&solution)))
        };
        let Some(mut best) = solve(Goal::LowestLevel)? else { return Ok(None) };
        for axis in 0..d.len() - 1 {
            // The optimal set is often one point, which rounding can hide from the next model.
            best = solve(Goal::Largest { axis, keeping: best })?.unwrap_or(best);
        }
        Ok(Some(best))
    }
}
