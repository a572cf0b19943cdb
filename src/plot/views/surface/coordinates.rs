//! Between the simplex and the picture, in both directions.

use crate::plot::drawing::Pixel;
use crate::plot::geometry::axis_ticks::Range;
use crate::plot::geometry::polygon::{self, blend};
use crate::plot::geometry::{LineOfSight, Patch, Slice};
use crate::plot::parts::placing::Place;
use crate::plot::parts::projection::{Projection, Vector};
use crate::plot::request::Layer;
use crate::plot::snapshot::Snapshot;
use crate::point::{self, Point};

/// The triangle on the ground, in a circle of radius 1.
pub const GROUND: [[f64; 2]; 3] = [[-0.866_025_403_784_438_6, -0.5], [0.866_025_403_784_438_6, -0.5], [0.0, 1.0]];

/// Nothing in the picture is further than this from its middle.
const FARTHEST: f64 = 2.0;
const PICKING_STEPS: u16 = 600;
const SIGHT_STEPS: u8 = 32;

/// Weights in the triangle, then a value of f or h.
pub type Spot = [f64; 4];

#[derive(Clone)]
pub struct SurfacePlot {
    pub snapshot: Snapshot,
    pub slice: Slice,
    pub patch: Patch,
    pub values: Range,
    /// Of the picture of that range, beside the ground.
    pub height: f64,
    pub projection: Projection,
}

impl SurfacePlot {
    pub fn span(&self) -> f64 {
        self.values[1] - self.values[0]
    }

    pub fn in_space(&self, spot: &Spot) -> Vector {
        let [east, north] = blend(&GROUND, &self.patch.local(spot));
        [east, north, self.height * ((spot[3] - self.values[0]) / self.span() - 0.5)]
    }

    pub fn spot(&self, [east, north, up]: Vector) -> Spot {
        let [a, b, c] = self.patch.global(&polygon::weights_in(&GROUND, [east, north]));
        [a, b, c, self.values[0] + (up / self.height + 0.5) * self.span()]
    }

    pub fn at(&self, spot: &Spot) -> Pixel {
        self.projection.pixel(self.in_space(spot))
    }

    /// Over a corner of the patch.
    pub fn post(&self, corner: usize, value: f64) -> Spot {
        let [a, b, c] = self.patch.corners()[corner];
        [a, b, c, value]
    }

    pub fn pixels(&self, spots: &[Spot]) -> Vec<Pixel> {
        spots.iter().map(|spot| self.at(spot)).collect()
    }

    /// How a spot changes for each step towards the viewer.
    pub fn towards_viewer(&self) -> Spot {
        let from = self.spot([0.0; 3]);
        let to = self.spot(self.projection.towards_viewer);
        [to[0] - from[0], to[1] - from[1], to[2] - from[2], to[3] - from[3]]
    }

    pub fn sight(&self) -> LineOfSight {
        let step = self.towards_viewer();
        LineOfSight::new(&self.snapshot.simplex.at(&step), step[3] / self.snapshot.trace().minorant.slope)
    }

    /// The height of what the pointer finds: h, or f if h is hidden.
    pub fn top(&self, x: &[f64]) -> f64 {
        if self.snapshot.shows(Layer::Minorant) { self.snapshot.h(x) } else { self.snapshot.f(x) }
    }

    fn is_under_top(&self, x: &[f64], value: f64) -> bool {
        if self.snapshot.shows(Layer::Minorant) {
            self.snapshot.is_under_h(x, value)
        } else {
            value < self.snapshot.f(x)
        }
    }

    /// How many steps towards the viewer a point stays over the patch for.
    fn reach(&self, weights: &[f64], step: &Spot) -> f64 {
        point::smallest((0..3).filter(|&i| step[i] < 0.0).map(|i| (self.patch.least[i] - weights[i]) / step[i]))
    }

    /// Whether the line from a spot to the viewer leaves the patch under the rim of f, or of h if that is higher.
    pub fn is_seen_under_rim(&self, spot: &Spot) -> bool {
        let step = self.towards_viewer();
        let reach = self.reach(spot, &step);
        let exit = self.slice.at(&polygon::inside([0, 1, 2].map(|i| spot[i] + reach * step[i])));
        let height = spot[3] + reach * step[3];
        reach.is_finite() && (height < self.snapshot.f(&exit) || self.is_under_top(&exit, height))
    }

    /// The pieces of a path that can be seen, and those that are hidden or buried. Its steps must be short.
    pub fn split_by_sight(&self, steps: impl IntoIterator<Item = [Spot; 2]>) -> [Vec<Vec<Pixel>>; 2] {
        let is_seen = |[from, to]: &[Spot; 2]| {
            let middle = polygon::mix(*from, *to, 0.5);
            let x = self.slice.at(&middle);
            !self.is_under_top(&x, middle[3] + 1e-3 * self.span()) && !self.is_hidden(&x, middle[3])
        };
        let (seen, hidden): (Vec<_>, Vec<_>) = steps.into_iter().partition(is_seen);
        [seen, hidden].map(|steps| polygon::chained(steps).iter().map(|run| self.pixels(run)).collect())
    }

    /// The first point of h, or of f if h is hidden, along the line of sight.
    pub fn pick(&self, pixel: Pixel) -> Option<Point> {
        let spot = |nearness: f64| self.spot(self.projection.ray(pixel, nearness));
        let is_under = |nearness: f64| self.is_under_top(&self.slice.at(&spot(nearness)), spot(nearness)[3]);
        // The line of sight is over the patch between two nearnesses, at which one weight or another is least.
        let origin = spot(0.0);
        let step = self.towards_viewer();
        let ends = |sign: f64| {
            (0..3).filter(move |&i| sign * step[i] > 0.0).map(|i| (self.patch.least[i] - origin[i]) / step[i])
        };
        let [near, far] = [point::smallest(ends(-1.0)).min(FARTHEST), point::largest(ends(1.0)).max(-FARTHEST)];
        if near <= far || !self.patch.holds(&spot(near.midpoint(far))) {
            return None;
        }
        let along = |count: u16| near + (far - near) * f64::from(count) / f64::from(PICKING_STEPS);
        let starts_under = is_under(near);
        let hit = (1..=PICKING_STEPS).find(|&count| is_under(along(count)) != starts_under)?;
        let halve = |[near, far]: Range, _| {
            if is_under(near.midpoint(far)) == starts_under {
                [near.midpoint(far), far]
            } else {
                [near, near.midpoint(far)]
            }
        };
        let [a, b, c, _] = spot((0..24).fold([along(hit - 1), along(hit)], halve)[1]);
        Some(self.slice.at(&polygon::inside([a, b, c])))
    }
}

impl Place for SurfacePlot {
    fn pixel(&self, x: &[f64], value: f64) -> Option<Pixel> {
        let weights = self.snapshot.simplex.weights(x);
        self.patch.holds(&weights).then(|| self.at(&[weights[0], weights[1], weights[2], value]))
    }

    fn shows_minorant(&self) -> bool {
        self.snapshot.shows(Layer::Minorant)
    }

    fn is_hidden(&self, x: &[f64], value: f64) -> bool {
        let weights = self.slice.weights(x);
        let step = self.towards_viewer();
        let minorant = &self.snapshot.trace().minorant;
        let has_h = self.snapshot.shows(Layer::Minorant);
        let reach = self.reach(&weights, &step);
        let is_under = |count: u8| {
            let along = f64::from(count) / f64::from(SIGHT_STEPS) * reach.min(2.0 * FARTHEST);
            let x = self.slice.at(&[0, 1, 2].map(|i| weights[i] + along * step[i]));
            self.is_under_top(&x, value + along * step[3] + if has_h { 0.0 } else { 0.01 * self.span() })
        };
        let sight = self.sight();
        let z = minorant.apex_for(x, value);
        let margin = 1e-3 * self.span() / minorant.slope;
        let goes_under = if has_h {
            minorant.any_apex(self.snapshot.count, |apex| sight.is_blocked(&z, reach, margin, apex))
        } else {
            (1..SIGHT_STEPS).any(is_under)
        };
        // A line of sight that is under the surface all the way sees its underside.
        goes_under && !(1..=SIGHT_STEPS).all(is_under)
    }
}
