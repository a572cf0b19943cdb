//! Orbit, zoom and pan. Projection is parallel, which keeps facets flat and depth order exact.

use std::ops::RangeInclusive;

use super::scene::{Pixel, Rect};

pub const PITCHES: RangeInclusive<f64> = 5.0..=90.0;
pub const ZOOMS: RangeInclusive<f64> = 0.5..=10_000.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// In degrees.
    pub yaw: f64,
    pub pitch: f64,
    pub zoom: f64,
    /// In picture widths and heights.
    pub pan: [f64; 2],
}

impl Default for Camera {
    fn default() -> Self {
        Self { yaw: 12.0, pitch: 38.0, zoom: 1.0, pan: [0.0; 2] }
    }
}

impl Camera {
    pub fn orbited(self, [across, down]: [f64; 2]) -> Self {
        Self { yaw: self.yaw + across, pitch: self.pitch + down, ..self }.limited()
    }

    pub fn panned(self, [across, down]: [f64; 2]) -> Self {
        Self { pan: [self.pan[0] + across, self.pan[1] + down], ..self }.limited()
    }

    /// Keeps the place `about` still. It is measured like `pan`, from the picture's middle.
    pub fn zoomed(self, factor: f64, about: [f64; 2]) -> Self {
        let zoom = Self { zoom: self.zoom * factor, ..self }.limited().zoom;
        Self { zoom, pan: [0, 1].map(|i| about[i] + (self.pan[i] - about[i]) * zoom / self.zoom), ..self }.limited()
    }

    pub fn unzoomed(self) -> Self {
        Self { zoom: 1.0, pan: [0.0; 2], ..self }
    }

    /// Within the allowed angles, and with the picture still in sight.
    pub fn limited(self) -> Self {
        let zoom = self.zoom.clamp(*ZOOMS.start(), *ZOOMS.end());
        let pan = self.pan.map(|pan| pan.clamp(-0.5 * zoom - 0.2, 0.5 * zoom + 0.2));
        Self { yaw: self.yaw.rem_euclid(360.0), pitch: self.pitch.clamp(*PITCHES.start(), *PITCHES.end()), zoom, pan }
    }

    pub(super) fn magnify(&self, at: Pixel, size: Pixel) -> Pixel {
        [0, 1].map(|i| size[i] * (0.5 + self.pan[i]) + (at[i] - 0.5 * size[i]) * self.zoom)
    }

    pub(super) fn unmagnify(&self, at: Pixel, size: Pixel) -> Pixel {
        [0, 1].map(|i| 0.5 * size[i] + (at[i] - size[i] * (0.5 + self.pan[i])) / self.zoom)
    }
}

pub(super) type Vector = [f64; 3];

/// From space, with the third axis up, to the picture.
#[derive(Clone, Copy)]
pub(super) struct Projection {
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
