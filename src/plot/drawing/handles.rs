//! What can be taken hold of to change the problem. The page lays these over the picture, so no export has them.

use std::rc::Rc;

use super::Pixel;
use crate::point::Point;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reshape {
    /// Whichever of its place and its value is not given stays.
    Dip {
        plan: usize,
        x: Option<Point>,
        value: Option<f64>,
    },
    Boundary {
        at: usize,
        through: Point,
    },
    Split(Point),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Held {
    Dip(usize),
    /// Of a dip, which then goes only up and down.
    Depth(usize),
    Boundary,
    Split,
}

#[derive(Clone)]
pub struct Handle {
    pub at: Pixel,
    pub held: Held,
    pub name: String,
    /// For a screen reader: a number, and the same in words.
    pub value: (f64, String),
    /// A line that may be dragged anywhere along its length.
    pub line: Option<[Pixel; 2]>,
    /// What dragging it to a pixel does.
    pub moved_to: Rc<dyn Fn(Pixel) -> Reshape>,
}
