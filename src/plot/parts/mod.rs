//! What several views share.

pub mod axes;
pub mod legend;
pub mod markers;
pub mod projection;
pub mod triangle;
