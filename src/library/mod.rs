//! The public API. Whatever is exported here must keep working in every later release.

mod error;
mod minimiser;
mod options;
mod outcome;

pub use error::Error;
pub use minimiser::Minimiser;
pub use options::{Options, Solver};
pub use outcome::{Bound, Ending, Evaluation, Outcome, Step};
