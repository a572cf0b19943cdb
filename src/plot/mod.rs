//! The pictures. Each is a pure function from a [`Figure`] to a [`Scene`], which any plotters backend can paint.

mod axes;
pub mod camera;
pub mod charts;
mod field;
pub mod geometry;
mod markers;
pub mod paint;
mod palette;
mod scene;
mod stage;
pub mod view;
mod views;

pub use palette::Theme;
pub use scene::{Pixel, Scene, Shape};
pub use stage::{Cache, Figure, Moment};
pub use views::draw;
