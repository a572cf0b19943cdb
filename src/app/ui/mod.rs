//! What the page shows: a function of the state for each of its regions.

mod algorithm;
mod canvas;
pub mod context;
mod controls;
mod editor;
mod gestures;
mod header;
mod lesson;
mod math;
pub mod page;
mod panels;
mod picture;
mod settings;
mod transport;
mod typeset;
