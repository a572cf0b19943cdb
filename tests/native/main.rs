//! Every test that needs no browser, in one binary so that it links once.

mod architecture;
mod claims;
#[cfg(feature = "cli")]
mod command;
mod constraints;
mod course;
mod domains;
mod formulas;
mod geometry;
mod intervals;
mod library;
mod notations;
mod numbers;
mod oracle;
mod paper;
mod pictures;
mod plans;
mod practice;
mod reading_notes;
mod readings;
mod rivals;
mod saved;
#[cfg(feature = "cli")]
mod snapshots;
mod solvers;
mod state;
mod support;
mod validity;
