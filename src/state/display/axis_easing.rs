//! Eases the picture's range of values towards the one that the iteration on screen calls for.

/// The easing covers most of its way in this time.
const SECONDS: f64 = 0.12;
const ARRIVED: f64 = 0.01;

#[derive(Clone, Copy, Default)]
pub(in crate::state) struct AxisEasing {
    /// The tightness on screen, while it is on its way to the target.
    easing: Option<f64>,
}

impl AxisEasing {
    pub fn tightness(&self, target: f64) -> f64 {
        self.easing.unwrap_or(target)
    }

    pub fn is_easing(&self, target: f64) -> bool {
        self.tightness(target) != target
    }

    /// Call before the target may change, to ease from where the frame is now.
    pub fn hold(&mut self, target: f64) {
        self.easing = Some(self.tightness(target));
    }

    pub fn snap(&mut self) {
        self.easing = None;
    }

    pub fn tick(&mut self, target: f64, seconds: f64) {
        if let Some(tightness) = &mut self.easing {
            let left = (*tightness - target) * libm::exp(-seconds / SECONDS);
            *tightness = if left.abs() < ARRIVED { target } else { target + left };
        }
    }
}
