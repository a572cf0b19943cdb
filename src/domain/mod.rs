//! Where the method searches: a simplex, and linear constraints on it. Nothing here knows of formulas.

pub mod constraint;
mod exact_feasible_set;
mod exact_lp;
mod scaling_safeguards;
pub mod simplex;

pub use constraint::{Constraint, Linear};
pub use exact_feasible_set::FeasibleSet;
pub use scaling_safeguards::safeguards;
pub use simplex::Simplex;
