//! The details beside the picture, one panel at a time.

mod guessing_game;
pub mod iteration_table;
mod milp;
mod paper_comparison;
pub mod practice;
mod progress;
pub mod proof;
mod rivals;
pub mod tabs;
mod virtual_table;
