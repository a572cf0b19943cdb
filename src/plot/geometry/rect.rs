//! Places and boxes in a picture, in CSS pixels from its top left corner.

use crate::plot::geometry::polygon;

pub type Pixel = [f64; 2];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn around(points: &[Pixel]) -> Self {
        let mut rect = Self { left: f64::MAX, top: f64::MAX, right: f64::MIN, bottom: f64::MIN };
        for &[x, y] in points {
            rect.left = if x < rect.left { x } else { rect.left };
            rect.right = if x > rect.right { x } else { rect.right };
            rect.top = if y < rect.top { y } else { rect.top };
            rect.bottom = if y > rect.bottom { y } else { rect.bottom };
        }
        rect
    }

    pub fn inset(self, left: f64, top: f64, right: f64, bottom: f64) -> Self {
        Self { left: self.left + left, top: self.top + top, right: self.right - right, bottom: self.bottom - bottom }
    }

    pub fn width(&self) -> f64 {
        (self.right - self.left).max(1e-9)
    }

    pub fn height(&self) -> f64 {
        (self.bottom - self.top).max(1e-9)
    }

    pub fn at(&self, [across, down]: [f64; 2]) -> Pixel {
        [self.left + across * self.width(), self.top + down * self.height()]
    }

    /// The inverse of [`Self::at`].
    pub fn share(&self, [x, y]: Pixel) -> [f64; 2] {
        [(x - self.left) / self.width(), (y - self.top) / self.height()]
    }

    pub fn grown(self, by: f64) -> Self {
        self.inset(-by, -by, -by, -by)
    }

    /// The left part, with this share of the width, and the right.
    /// The second has this share of the height, where it is tall enough to hold one thing above another.
    pub fn stack(self, share: f64) -> Option<[Self; 2]> {
        let middle = self.at([0.0, 1.0 - share])[1];
        (self.height() > 1.1 * self.width()).then_some([Self { bottom: middle, ..self }, Self { top: middle, ..self }])
    }

    pub fn split(self, share: f64) -> [Self; 2] {
        let middle = self.at([share, 0.0])[0];
        [Self { right: middle, ..self }, Self { left: middle, ..self }]
    }

    pub fn corners(&self) -> Vec<Pixel> {
        [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]].map(|share| self.at(share)).into()
    }

    pub fn holds(&self, [x, y]: Pixel) -> bool {
        (self.left - 0.5..=self.right + 0.5).contains(&x) && (self.top - 0.5..=self.bottom + 0.5).contains(&y)
    }

    pub fn covers(&self, other: &Rect) -> bool {
        self.holds([other.left, other.top]) && self.holds([other.right, other.bottom])
    }

    pub fn meets(&self, other: &Rect) -> bool {
        self.left <= other.right && other.left <= self.right && self.top <= other.bottom && other.top <= self.bottom
    }

    /// How far `at` is beyond each side.
    fn beyond(&self, [x, y]: Pixel) -> [f64; 4] {
        [self.left - x, x - self.right, self.top - y, y - self.bottom]
    }

    pub fn clip_polygon(&self, points: Vec<Pixel>) -> Vec<Pixel> {
        (0..4).fold(points, |points, side| polygon::clip(&points, |at| self.beyond(*at)[side]))
    }

    pub fn clip_segment(&self, segment: [Pixel; 2]) -> Option<[Pixel; 2]> {
        (0..4).try_fold(segment, |segment, side| polygon::clip_segment(segment, |at| self.beyond(*at)[side]))
    }

    pub fn is_crossed_by(&self, line: &[Pixel]) -> bool {
        line.windows(2).any(|pair| self.meets(&Self::around(pair)) && self.clip_segment([pair[0], pair[1]]).is_some())
    }
}
