//! Numbers that proofs can trust: intervals rounded outward, and constants that stay exact.

mod constant;
mod interval;

pub use constant::{Constant, larger};
pub use interval::Interval;
