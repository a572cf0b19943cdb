//! What the page shows: a function of the state for each of its regions.

mod algorithm;
mod canvas;
pub mod context;
mod controls;
mod editor;
mod faults;
mod header;
mod help;
mod lesson;
mod math;
mod memo;
pub mod page;
mod panels;
mod picture;
mod picture_options;
mod print;
mod settings;
mod statement;
mod transport;
mod typeset;
