//! Where a view puts a point, and where the label of one may go.

use crate::plot::drawing::Pixel;

/// Where a label may go, in order of preference.
pub fn beside(distance: f64) -> [Pixel; 8] {
    let slant = 0.7 * distance;
    [
        [0.0, -distance],
        [distance, 0.0],
        [-distance, 0.0],
        [0.0, distance],
        [slant, -slant],
        [-slant, -slant],
        [slant, slant],
        [-slant, slant],
    ]
}

/// Where a view draws a point of the simplex at a height.
pub trait Place {
    /// `None` if the view does not hold the point.
    fn pixel(&self, x: &[f64], value: f64) -> Option<Pixel>;

    fn shows_minorant(&self) -> bool {
        true
    }

    /// Whether something stands in front of it.
    fn is_hidden(&self, _x: &[f64], _value: f64) -> bool {
        false
    }
}

impl<F: Fn(&[f64], f64) -> Option<Pixel>> Place for F {
    fn pixel(&self, x: &[f64], value: f64) -> Option<Pixel> {
        self(x, value)
    }
}
