//! The method. Start with `algorithm.rs`, which is the paper's Algorithm 3 and nothing else.

mod algorithm;
mod certificate;
mod iteration;
mod run;
mod stop;
mod trace;

pub use algorithm::start;
pub use certificate::Certificate;
pub use iteration::{Best, Iteration, Lowest, Origin};
pub use run::Run;
pub use stop::Stop;
pub use trace::Trace;
