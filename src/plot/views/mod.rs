//! One file or folder for each way of looking at a run.

mod captions;
pub mod charts;
mod curve;
mod figures;
mod handout;
mod map;
mod parallel;
mod picture;
mod section;
mod solid;
mod space;
mod surface;

pub use handout::{handout, outcome};
pub use picture::{angles, draw, sample_ahead, slice_depth};
