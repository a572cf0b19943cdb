//! The pictures. Each is a pure function, and its way from a run to pixels goes through these folders in turn:
//!
//! 1. [`request`]: the run, a place in it, and the user's choices.
//! 2. `snapshot`: the run at that instant.
//! 3. [`geometry`]: its exact shapes, in the simplex's coordinates.
//! 4. [`views`]: those shapes laid out on the page, with the `parts` that views share.
//! 5. [`drawing`]: the resulting list of shapes in pixels, which plotters paints on a canvas or into SVG.

pub mod drawing;
pub mod geometry;
pub mod palette;
mod parts;
pub mod request;
mod snapshot;
pub mod views;

pub use snapshot::{Cache, tightness};
pub use views::{angles, draw, export, outcome, presample_objective, slice_depth};
