//! What several views share.

pub mod axes;
pub mod inset;
pub mod markers;
pub mod projection;
pub mod triangle;
