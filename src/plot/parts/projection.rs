//! From space to the picture. Projection is parallel, which keeps facets flat and depth order exact.

use crate::plot::drawing::{Pixel, Rect};
use crate::plot::request::Camera;

/// The yaw and pitch of a camera that nobody has turned. Links count from these, so they must not change.
pub const HOME: [f64; 2] = [12.0, 38.0];

pub type Vector = [f64; 3];

/// From space, with the third axis up, to the picture.
#[derive(Clone, Copy)]
pub struct Projection {
    right: Vector,
    up: Vector,
    pub towards_viewer: Vector,
    origin: Pixel,
    /// Pixels to a unit of length.
    pub scale: f64,
}

impl Projection {
    /// Fits the `outline` points into `room`.
    pub fn new([yaw, pitch]: [f64; 2], room: Rect, outline: impl IntoIterator<Item = Vector>) -> Self {
        let (sin_yaw, cos_yaw) = libm::sincos(yaw.to_radians());
        let (sin_pitch, cos_pitch) = libm::sincos(pitch.to_radians());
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
        Self { origin, scale, ..unit }
    }

    /// Upside down, in the same room. The mirror image of a view from above is one from below.
    pub fn mirrored(self, room: Rect) -> Self {
        Self {
            up: self.up.map(|part| -part),
            origin: [self.origin[0], room.top + room.bottom - self.origin[1]],
            ..self
        }
    }

    pub fn magnified(self, camera: &Camera, pane: Rect) -> Self {
        Self { origin: camera.magnify(self.origin, pane), scale: camera.zoom * self.scale, ..self }
    }

    /// Whatever was drawn at `from` is now at `to`.
    pub fn enlarged(self, factor: f64, from: Pixel, to: Pixel) -> Self {
        Self { origin: [0, 1].map(|i| to[i] + factor * (self.origin[i] - from[i])), scale: factor * self.scale, ..self }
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
        let across = (pixel[0] - self.origin[0]) / self.scale;
        let up = (self.origin[1] - pixel[1]) / self.scale;
        [0, 1, 2].map(|i| across * self.right[i] + up * self.up[i] + nearness * self.towards_viewer[i])
    }
}
