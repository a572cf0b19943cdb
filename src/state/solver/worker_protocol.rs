//! Messages between the page and a worker.
//!
//! The page asks and the worker answers, one message at a time. Each request holds the whole problem, so a
//! worker can be replaced at any moment.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::method::{Certificate, Iteration, Lowest, Stop};
use crate::point::Point;
use crate::problem::Spec;
use crate::problem::validity::Validity;
use crate::rivals::Comparison;
use crate::subproblem::Effort;
use crate::subproblem::literal::Attempt;

/// Both ends are one program, so the format needs no version. It is binary, which keeps every number's bits.
pub fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).unwrap_or_default()
}

pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    postcard::from_bytes(bytes).ok()
}

/// What the page posts. A receipt comes back at once, and tells a busy worker from a dead one.
#[derive(Serialize, Deserialize)]
pub struct Envelope {
    pub request: Request,
    pub wants_receipt: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Request {
    pub spec: Spec,
    pub task: Task,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Task {
    /// Some of the iterations after the first `have`, up to number `wanted`.
    Run { have: usize, wanted: usize },
    /// Checks the claim that the run has ended on.
    Check,
    /// Runs the rivals, with descent starting from these weights.
    Compare { allowance: usize, start: Option<Point> },
    /// Solves one iteration's problem (13) as printed. `None` is Remark 5's M.
    Trial { iteration: usize, big_m: Option<f64> },
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Run {
        /// Sent until the page has an iteration: the verdict on the cuts, and the stopping tolerance.
        opening: Option<Box<(Validity, f64)>>,
        iterations: Vec<Iteration>,
        /// The bottom of the minorant after these iterations.
        beyond: Option<Lowest>,
        stop: Option<Stop>,
    },
    Checked(Certificate),
    Compared(Box<Comparison>),
    Trial(Result<Trial, String>),
    /// The problem is bad in a way that only a search could show.
    Refused(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    pub literal: Attempt,
    /// What the run's own solver spent on the same iteration.
    pub own: Effort,
}
