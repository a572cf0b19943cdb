//! The exact shape of h_k: along a line, over a triangle, and inside a tetrahedron. Nothing here samples.

pub mod body;
mod bulk;
mod envelope;
mod facets;
pub mod polygon;
mod slice;

pub use bulk::Bulk;
pub use envelope::{cut_along, envelope};
pub use facets::{Facet, Region, facets, facets_below};
pub use slice::Slice;
