//! Orbit, zoom and pan.

use std::ops::RangeInclusive;

use crate::plot::drawing::Pixel;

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

    pub fn magnify(&self, at: Pixel, size: Pixel) -> Pixel {
        [0, 1].map(|i| size[i] * (0.5 + self.pan[i]) + (at[i] - 0.5 * size[i]) * self.zoom)
    }

    pub fn unmagnify(&self, at: Pixel, size: Pixel) -> Pixel {
        [0, 1].map(|i| 0.5 * size[i] + (at[i] - size[i] * (0.5 + self.pan[i])) / self.zoom)
    }
}
