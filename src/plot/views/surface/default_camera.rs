//! The camera's pitch and the vertical scale, chosen together so that a cut looks like a pyramid.
//!
//! Seen from too high, or drawn too flat, a pyramid's back edge climbs the picture and its tip is no longer its top.

use super::coordinates::GROUND;
use crate::plot::geometry::Patch;
use crate::plot::geometry::axis_ticks::Range;
use crate::plot::snapshot::Snapshot;
use crate::point;
use crate::problem::plans::Plans;

/// Turned so that two faces of each pyramid show.
const YAW: f64 = 322.0;
/// A pyramid's edges fall at least this many times as steeply as the line of sight.
const STEEPNESS: f64 = 2.2;
/// Past this many times, pyramids are spikes that hide one another.
const SPIKINESS: f64 = 3.0;
const PITCHES: Range = [14.0, 30.0];
/// Of the range of values, where the triangle fits a circle of radius 1: the usual, and the limits.
const HEIGHT: f64 = 1.35;
const HEIGHTS: Range = [0.3, 2.2];

/// A bowl is looked into from over a side, where its rim is lowest. The corners then lie as they do on the map.
const INTO_A_BOWL: [f64; 2] = [6.0, 40.0];
/// f is a bowl if every corner stands this far over its minimum, as a share of what a cut falls from the centre.
const BOWL: f64 = 0.45;

pub struct Pose {
    pub angles: [f64; 2],
    pub height: f64,
}

/// From the side, the near wall of such an f hides its valleys, and shows its underside.
pub fn is_bowl(snapshot: &Snapshot) -> bool {
    let problem = snapshot.request.problem();
    let rise = point::smallest(problem.vertex_values()) - problem.sampled_range()[0];
    rise > BOWL * snapshot.trace().minorant.slope * snapshot.simplex.diagonal || Plans::of(problem).is_some()
}

impl Pose {
    /// Flat enough that no face falls away as steeply as the line of sight, so that nothing is hidden.
    pub fn of_bowl(snapshot: &Snapshot, patch: &Patch, [low, high]: Range) -> Self {
        let [yaw, pitch] = INTO_A_BOWL.map(f64::to_radians);
        let (sin, cos) = libm::sincos(yaw);
        let nearing = |i: usize| -2.0 / 3.0 * snapshot.simplex.a[i] * (GROUND[i][0] * sin + GROUND[i][1] * cos);
        let fall = snapshot.trace().minorant.slope * patch.side() * point::largest((0..3).map(nearing)) / (high - low);
        Self { angles: INTO_A_BOWL, height: (0.7 * libm::tan(pitch) / fall).min(HEIGHT) }
    }

    pub fn of_minorant(snapshot: &Snapshot, patch: &Patch, [low, high]: Range) -> Self {
        let (sin, cos) = libm::sincos(YAW.to_radians());
        let away = GROUND.map(|[east, north]| east * sin + north * cos);
        // Down the edge towards vertex i, the other two coordinates fall as fast as the level does.
        let recession = |i: usize| (0..3).map(|l| (away[i] - away[l]) / snapshot.simplex.a[l]).sum::<f64>();
        let fall =
            snapshot.trace().minorant.slope * patch.side() / (high - low) / point::largest((0..3).map(recession));
        let [lowest, highest] = PITCHES.map(|pitch| libm::tan(pitch.to_radians()));
        let height =
            HEIGHT.max(STEEPNESS * lowest / fall).min(SPIKINESS * highest / fall).clamp(HEIGHTS[0], HEIGHTS[1]);
        let pitch = libm::atan(height * fall / STEEPNESS).to_degrees().clamp(PITCHES[0] / 2.0, PITCHES[1]);
        Self { angles: [YAW, pitch], height }
    }

    pub fn of_objective() -> Self {
        Self { angles: [YAW, PITCHES[1]], height: 1.0 }
    }
}
