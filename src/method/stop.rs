//! The reasons for which a run ends.

use serde::{Deserialize, Serialize};

use crate::subproblem::SolveError;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Stop {
    /// Test (ii): this vertex's cut reaches f at x^k.
    VertexTest {
        cut: usize,
    },
    /// Test (iii): an earlier iterate's cut does.
    DominanceTest,
    Gap,
    IterationLimit,
    Budget(String),
    /// An evaluation of f lies under the minorant.
    Violation,
    SolverFailure(String),
    Undefined(String),
    Interrupted,
}

impl From<SolveError> for Stop {
    fn from(error: SolveError) -> Self {
        match error {
            SolveError::Failed(cause) => Stop::SolverFailure(cause),
            spent => Stop::Budget(spent.to_string()),
        }
    }
}

impl Stop {
    pub fn name(&self) -> &'static str {
        match self {
            Stop::VertexTest { .. } => "vertex-test",
            Stop::DominanceTest => "dominance-test",
            Stop::Gap => "gap",
            Stop::IterationLimit => "iteration-limit",
            Stop::Budget(_) => "budget",
            Stop::Violation => "violation",
            Stop::SolverFailure(_) => "solver-failure",
            Stop::Undefined(_) => "undefined",
            Stop::Interrupted => "interrupted",
        }
    }

    pub fn has_converged(&self) -> bool {
        matches!(self, Stop::VertexTest { .. } | Stop::DominanceTest | Stop::Gap)
    }
}
