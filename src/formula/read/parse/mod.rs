//! Tokens to expressions, by recursive descent. Each error says what to write instead.

pub mod brackets;
pub mod calls;
pub mod operators;
pub mod options;
pub mod powers;
pub mod subscripts;
pub mod sums;
pub mod two_readings;
