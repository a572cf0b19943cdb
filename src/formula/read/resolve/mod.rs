//! What each name in an expression stands for.

pub mod counters;
pub mod foreign;
pub mod index_base;
pub mod products;
pub mod shape_inference;
pub mod variables;
