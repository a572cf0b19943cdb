//! Shapes in the simplex's own coordinates. Those of h_k are exact; only `contours` and `tracing` sample, for f.

pub mod body;
mod bulk;
mod contours;
mod envelope;
mod patch;
pub mod polygon;
mod region;
pub mod scale;
mod sight;
mod slice;
pub mod sorting;
mod staircase;
pub mod tracing;

pub use bulk::Bulk;
pub use contours::{Contours, Ring};
pub use envelope::{Polyline, cut_along, envelope, envelopes};
pub use patch::Patch;
pub use region::Region;
pub use sight::Sight;
pub use slice::Slice;
pub use staircase::{Facet, Staircase};
