//! What several views share.

pub mod axes;
pub mod inset;
pub mod markers;
pub mod placing;
pub mod projection;
mod rival_points;
pub mod triangle;
