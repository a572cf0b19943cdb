//! The method. Start with `algorithm.rs`, which is the paper's Algorithm 3 and nothing else.
//!
//! [`Stepper`] takes it from one value of f to the next, and knows nothing of formulas. [`Run`] feeds that from a
//! formula, for the page and the command, and [`crate::Minimiser`] from a program's own function.

mod algorithm;
mod certificate;
mod formula_run;
mod iteration;
mod stepper;
mod stop;
mod stop_messages;
mod trace;

pub use certificate::Certificate;
pub use formula_run::Run;
pub use iteration::{Best, Iteration, Lowest, Origin};
pub use stepper::Stepper;
pub use stop::Stop;
pub use trace::Trace;
