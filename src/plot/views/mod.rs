//! One file or folder for each way of looking at a run.

mod cross_section;
mod curve;
mod exported_figure;
mod lesson_figures;
mod main_picture;
mod map;
mod parallel_coordinates;
pub mod progress_charts;
mod simplex_in_space;
mod surface;
mod tetrahedron;
mod vertex_labels;

pub use exported_figure::{export, outcome};
pub use main_picture::{angles, draw, presample_objective, slice_depth};
