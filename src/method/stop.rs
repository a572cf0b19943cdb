//! Why a run ended, and what may be claimed for its result.

use serde::{Deserialize, Serialize};

use super::Certificate;
use crate::problem::Problem;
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

    /// `certificate` is `None` while it is awaited, and for cuts that are not proved valid.
    pub fn sentence(&self, problem: &Problem, is_proved: bool, certificate: Option<&Certificate>) -> String {
        let goal = problem.goal();
        let claim = match certificate {
            _ if !is_proved => goal.worded("The cuts are not proved valid, so a lower point may still exist."),
            Some(certificate) => certificate.sentence(problem),
            None => "The result is being checked…".into(),
        };
        match self {
            Stop::VertexTest { cut } => {
                format!("Stopped by test (ii): the cut of vertex {} already meets f here. {claim}", cut + 1)
            }
            Stop::DominanceTest => {
                format!("Stopped by test (iii): an earlier cut already meets f here. {claim}")
            }
            Stop::Gap => format!("Stopped because the gap is within its tolerance. {claim}"),
            Stop::IterationLimit => "Stopped at the iteration limit.".into(),
            Stop::Budget(cause) => format!("Stopped because {cause}. The run so far is kept."),
            Stop::Violation => goal.worded(
                "Stopped by a violation: a value of f lies below the minorant, so the cuts are not \
                valid here and h bounds nothing.",
            ),
            Stop::SolverFailure(cause) => format!("The solver failed: {cause}. The run so far is kept."),
            Stop::Undefined(cause) => format!("Stopped because {cause}."),
            Stop::Interrupted => "Stopped on request. The run so far is kept.".into(),
        }
    }
}
