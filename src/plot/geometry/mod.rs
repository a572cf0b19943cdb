//! Shapes in the simplex's own coordinates. Those of h_k are exact, and only those of f are sampled.

pub mod adaptive_sampling;
pub mod axis_ticks;
pub mod bsp;
mod contours;
mod facets;
pub mod level_set_3d;
mod mesh;
mod occlusion;
mod patch;
pub mod polygon;
mod rect;
mod search_region;
mod slice;
mod upper_envelope;
mod zoom_extent;

pub use contours::Contours;
pub use facets::{Facet, Staircase};
pub use mesh::Mesh;
pub use occlusion::LineOfSight;
pub use patch::Patch;
pub use rect::{Pixel, Rect};
pub use search_region::Region;
pub use slice::Slice;
pub use upper_envelope::{Polyline, cut_along, envelope, upper};
pub use zoom_extent::ZoomExtent;
