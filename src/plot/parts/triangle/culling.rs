//! Which small triangles would show. Most of a long run's are under a pixel, or outside a close-up.

use super::Triangle;
use crate::plot::drawing::Rect;
use crate::plot::geometry::axis_ticks::{self, Range};
use crate::plot::geometry::polygon;

pub struct Visible {
    /// The range of each weight in view.
    weights: [Range; 3],
    /// Of the whole triangle, in square pixels.
    area: f64,
}

impl Visible {
    pub fn new(triangle: &Triangle, clip: Rect) -> Self {
        let corners: Vec<_> = clip.corners().into_iter().map(|at| triangle.weights(at)).collect();
        Self {
            weights: [0, 1, 2].map(|i| axis_ticks::spanning(corners.iter().map(|weights| weights[i]))),
            area: polygon::signed_area(&triangle.corners).abs() / triangle.patch.side().powi(2),
        }
    }

    /// Whether the triangle with these sides may reach the view, and covers more than so many square pixels.
    pub fn shows(&self, [a, b, c]: [f64; 3], least_area: f64) -> bool {
        let spare = 1.0 - a - b - c;
        let [first, second, third] = &self.weights;
        let reaches = |side: f64, [least, most]: &Range| if spare > 0.0 { side <= *most } else { side >= *least };
        spare * spare * self.area > least_area && reaches(a, first) && reaches(b, second) && reaches(c, third)
    }

    /// In square pixels.
    pub fn area_of(&self, points: &[[f64; 4]]) -> f64 {
        2.0 * polygon::signed_area(points).abs() * self.area
    }
}
