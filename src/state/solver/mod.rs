//! The runs that the page asks of its workers, and what the workers do with them.

pub mod experiments;
pub mod jobs;
pub mod worker_engine;
pub mod worker_protocol;
