//! Orbit, zoom and pan.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::plot::geometry::{Pixel, Rect};

const PITCHES: RangeInclusive<f64> = 5.0..=90.0;
const ZOOMS: RangeInclusive<f64> = 0.5..=10_000.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Camera {
    /// Yaw and pitch, in degrees. `None` leaves them to the view.
    pub angles: Option<[f64; 2]>,
    pub zoom: f64,
    /// In widths and heights of the pane.
    pub pan: [f64; 2],
}

impl Default for Camera {
    fn default() -> Self {
        Self { angles: None, zoom: 1.0, pan: [0.0; 2] }
    }
}

/// Yaw and pitch after a turn, within the allowed angles.
pub fn turned([yaw, pitch]: [f64; 2], [across, down]: [f64; 2]) -> [f64; 2] {
    [(yaw + across).rem_euclid(360.0), (pitch + down).clamp(*PITCHES.start(), *PITCHES.end())]
}

impl Camera {
    pub fn panned(self, [across, down]: [f64; 2]) -> Self {
        Self { pan: [self.pan[0] + across, self.pan[1] + down], ..self }.limited()
    }

    /// Keeps the place `about` still. It is measured like `pan`, from the pane's middle.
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
        Self { angles: self.angles.map(|angles| turned(angles, [0.0; 2])), zoom, pan }
    }

    pub fn magnify(&self, at: Pixel, pane: Rect) -> Pixel {
        let share = pane.share(at);
        pane.at([0, 1].map(|i| 0.5 + self.pan[i] + (share[i] - 0.5) * self.zoom))
    }

    pub fn unmagnify(&self, at: Pixel, pane: Rect) -> Pixel {
        let share = pane.share(at);
        pane.at([0, 1].map(|i| 0.5 + (share[i] - 0.5 - self.pan[i]) / self.zoom))
    }
}
