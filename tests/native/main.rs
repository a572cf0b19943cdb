//! Every test that needs no browser, in one binary so that it links once.

#[cfg(feature = "cli")]
mod command;
mod constraints;
mod formulas;
mod paper;
mod pictures;
mod saved;
mod session;
mod solvers;
mod support;
mod validity;
