//! From space to the picture. Projection is parallel, which keeps facets flat and depth order exact.

use crate::plot::drawing::{Pixel, Rect};
use crate::plot::request::Camera;

pub type Vector = [f64; 3];

/// From space, with the third axis up, to the picture.
#[derive(Clone, Copy)]
pub struct Projection {
    right: Vector,
    up: Vector,
    pub towards_viewer: Vector,
    origin: Pixel,
    scale: f64,
}

impl Projection {
    /// Fits the `outline` points into `room`, before any zoom.
    pub fn new(camera: &Camera, size: Pixel, room: Rect, outline: impl IntoIterator<Item = Vector>) -> Self {
        let (sin_yaw, cos_yaw) = camera.yaw.to_radians().sin_cos();
        let (sin_pitch, cos_pitch) = camera.pitch.to_radians().sin_cos();
        let unit = Self {
            right: [cos_yaw, -sin_yaw, 0.0],
            up: [sin_yaw * sin_pitch, cos_yaw * sin_pitch, cos_pitch],
            towards_viewer: [-sin_yaw * cos_pitch, -cos_yaw * cos_pitch, sin_pitch],
            origin: [0.0; 2],
            scale: 1.0,
        };
        let bounds = Rect::around(&outline.into_iter().map(|at| unit.pixel(at)).collect::<Vec<_>>());
        let scale = (room.width() / bounds.width()).min(room.height() / bounds.height());
        let origin = [0, 1].map(|i| room.at([0.5; 2])[i] - scale * bounds.at([0.5; 2])[i]);
        Self { origin: camera.magnify(origin, size), scale: camera.zoom * scale, ..unit }
    }

    pub fn pixel(&self, at: Vector) -> Pixel {
        let along = |axis: Vector| self.scale * (axis[0] * at[0] + axis[1] * at[1] + axis[2] * at[2]);
        [self.origin[0] + along(self.right), self.origin[1] - along(self.up)]
    }

    /// Larger is nearer.
    pub fn nearness(&self, at: Vector) -> f64 {
        crate::point::dot(&self.towards_viewer, &at)
    }

    /// The point under `pixel` that has the given nearness.
    pub fn ray(&self, pixel: Pixel, nearness: f64) -> Vector {
        let (across, up) = ((pixel[0] - self.origin[0]) / self.scale, (self.origin[1] - pixel[1]) / self.scale);
        [0, 1, 2].map(|i| across * self.right[i] + up * self.up[i] + nearness * self.towards_viewer[i])
    }
}
