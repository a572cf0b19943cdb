//! Shapes in the simplex's own coordinates. Those of h_k are exact; only `contours`, `mesh` and `tracing` sample, for f.

pub mod body;
mod bulk;
mod contours;
mod envelope;
mod mesh;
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
pub use contours::Contours;
pub use envelope::{Polyline, cut_along, envelope, envelopes};
pub use mesh::Mesh;
pub use patch::Patch;
pub use region::Region;
pub use sight::Sight;
pub use slice::Slice;
pub use staircase::{Facet, Staircase};
