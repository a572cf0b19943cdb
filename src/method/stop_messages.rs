//! Why a run ended, and what may be claimed for its result, in words.

use super::{Certificate, Stop};
use crate::problem::{Problem, Words};

impl Stop {
    /// `certificate` is `None` while it is awaited, and for cuts that are not proved valid.
    pub fn sentence(&self, problem: &Problem, is_proved: bool, certificate: Option<&Certificate>) -> String {
        let Words { lower, below, minorant, .. } = problem.words();
        let claim = match certificate {
            _ if !is_proved => format!("The cuts are not proved valid, so a {lower} point may still exist."),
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
            Stop::Violation => format!(
                "Stopped by a violation: a value of f lies {below} the {minorant}, so the cuts are not \
                valid here and h bounds nothing.",
            ),
            Stop::SolverFailure(cause) => format!("The solver failed: {cause}. The run so far is kept."),
            Stop::Undefined(cause) => format!("Stopped because {cause}."),
            Stop::Interrupted => "Stopped on request. The run so far is kept.".into(),
        }
    }
}
