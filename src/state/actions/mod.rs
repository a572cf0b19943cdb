//! The changes that span several parts of the state, by what the user is doing.

mod address;
mod editing;
mod exploring;
mod learning;
mod opening;
mod practice;
mod stepping;
mod workers;
