//! The details beside the picture, one panel at a time.

mod milp;
mod paper;
mod progress;
pub mod proof;
mod rows;
pub mod table;
pub mod tabs;
mod turn;
