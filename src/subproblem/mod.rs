//! Problem (13): minimise h_k. Three solvers give the same answer, under the same tie rule.

mod box_bounds;
mod checked_solver;
mod cut_index;
mod level_queue;
pub mod literal;
mod microlp_model;
mod milp;
mod milp_box;
pub mod paper_model;
mod search_and_tie_rule;
mod tolerances;
mod valleys;

use serde::{Deserialize, Serialize};

pub use checked_solver::{Solution, Subproblem};
use tolerances::Tolerances;

use crate::domain::{Constraint, Simplex};
use crate::limits::{COMMAND_MEGABYTES, LITERAL_SECONDS, PAGE_MEGABYTES};
use crate::minorant::Minorant;
use crate::named_enum::named_enum;
use crate::point::Point;

/// All that a run depends on, but for the values of f.
#[derive(Clone, Copy)]
pub struct Setup<'a> {
    pub simplex: Simplex,
    pub constraints: &'a [Constraint],
    pub slope: f64,
    pub solver: SolverKind,
    /// How far rounding may have moved a value of f.
    pub value_error: f64,
    pub budget: Budget,
}

named_enum! {
    #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
    pub enum SolverKind {
        Milp = "milp",
        Literal = "literal",
        Valleys = "valleys",
    }
}

trait Solver: Send + Sync {
    /// The lexicographically largest minimiser. Each call's minorant must extend the last call's.
    fn minimise(&mut self, minorant: &Minorant) -> Result<Minimum, SolveError>;

    /// Says that the minimum is not expected above this level, since f has been found as low.
    fn expect_at_most(&mut self, _level: f64) {}

    /// Some of the minimisers that the last answer was tied with.
    fn ties(&self, minorant: &Minorant) -> Vec<Point>;

    /// Whether its answers come from exact geometry. All others are checked against h_k.
    fn is_exact(&self) -> bool {
        false
    }

    /// What microlp has done since this was last called.
    fn take_effort(&mut self) -> Effort {
        Effort::default()
    }
}

#[derive(Clone, Copy, Debug)]
struct Minimum {
    pub x: Point,
    pub level: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Effort {
    pub models: usize,
    /// Linear programs solved, over all the models' branch-and-bound trees.
    pub nodes: usize,
    pub seconds: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Budget {
    pub megabytes: usize,
    /// For all of `literal`'s solves together.
    pub seconds: f64,
}

impl Budget {
    pub const PAGE: Self = Self { megabytes: PAGE_MEGABYTES, seconds: LITERAL_SECONDS };
    pub const COMMAND: Self = Self { megabytes: COMMAND_MEGABYTES, seconds: LITERAL_SECONDS };

    fn check_memory(&self, bytes: usize) -> Result<(), SolveError> {
        if bytes >> 20 < self.megabytes { Ok(()) } else { Err(SolveError::Memory(self.megabytes)) }
    }
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum SolveError {
    #[error("the literal solver used up its {0} s of solving time")]
    Time(f64),
    #[error("the solver reached its memory cap of {0} MB")]
    Memory(usize),
    #[error("{0}")]
    Failed(String),
}

impl SolveError {
    fn infeasible() -> Self {
        Self::Failed("microlp found no feasible point".into())
    }
}
