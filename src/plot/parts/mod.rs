//! What several views share.

pub mod axes;
pub mod inset;
pub mod markers;
pub mod projection;
mod rival;
pub mod triangle;
