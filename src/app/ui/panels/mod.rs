//! The details beside the picture, one panel at a time.

mod milp;
mod paper;
pub mod practice;
mod progress;
pub mod proof;
mod rivals;
mod rows;
pub mod table;
pub mod tabs;
mod turn;
