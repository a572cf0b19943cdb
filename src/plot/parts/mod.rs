//! What several views share.

pub mod axes;
pub mod handles;
pub mod inset;
pub mod markers;
pub mod placing;
pub mod projection;
pub mod rival_points;
pub mod triangle;
