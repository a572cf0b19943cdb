//! Between the simplex and the picture, in both directions.

use super::occlusion::Sight;
use crate::plot::drawing::Pixel;
use crate::plot::geometry::Slice;
use crate::plot::geometry::polygon::{self, blend};
use crate::plot::parts::axes::Range;
use crate::plot::parts::markers::Place;
use crate::plot::parts::projection::{Projection, Vector};
use crate::plot::parts::triangle::Patch;
use crate::plot::request::Layer;
use crate::plot::snapshot::Snapshot;
use crate::point::{self, Point};

/// The triangle on the ground, in a circle of radius 1.
pub const GROUND: [[f64; 2]; 3] = [[-0.866_025_403_784_438_6, -0.5], [0.866_025_403_784_438_6, -0.5], [0.0, 1.0]];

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

    pub fn pixels(&self, spots: &[Spot]) -> Vec<Pixel> {
        spots.iter().map(|spot| self.at(spot)).collect()
    }

    /// How a spot changes for each step towards the viewer.
    pub fn towards_viewer(&self) -> Spot {
        let [from, to] = [[0.0; 3], self.projection.towards_viewer].map(|at| self.spot(at));
        [0, 1, 2, 3].map(|i| to[i] - from[i])
    }

    pub fn sight(&self) -> Sight {
        let step = self.towards_viewer();
        Sight::new(
            [0, 1, 2].map(|i| step[i] * self.snapshot.simplex.a[i]),
            step[3] / self.snapshot.trace().minorant.slope,
        )
    }

    pub fn z(&self, spot: &Spot) -> Point {
        self.snapshot.trace().minorant.apex_for(&self.slice.at(spot), spot[3])
    }

    /// The first point of h, or of f if h is hidden, along the line of sight.
    pub fn pick(&self, pixel: Pixel) -> Option<Point> {
        let spot = |nearness: f64| self.spot(self.projection.ray(pixel, nearness));
        let is_inside = |nearness: &f64| {
            let (spot, snapshot) = (spot(*nearness), &self.snapshot);
            let top = |x: &[f64]| if snapshot.shows(Layer::Minorant) { snapshot.h(x) } else { snapshot.f(x) };
            self.patch.holds(&spot) && spot[3] >= self.values[0] && spot[3] <= top(&self.slice.at(&spot))
        };
        let step = 0.004;
        let hit = (0..750).map(|count| 1.5 - step * f64::from(count)).find(is_inside)?;
        let halve = |[near, far]: Range, _| {
            if is_inside(&near.midpoint(far)) { [near, near.midpoint(far)] } else { [near.midpoint(far), far] }
        };
        let [a, b, c, _] = spot((0..24).fold([hit + step, hit], halve)[1]);
        Some(self.slice.at(&polygon::inside([a, b, c])))
    }
}

impl Place for SurfacePlot {
    fn pixel(&self, x: &[f64], value: f64) -> Option<Pixel> {
        let weights = self.snapshot.simplex.weights(x);
        self.patch.holds(&weights).then(|| self.at(&[weights[0], weights[1], weights[2], value]))
    }

    fn is_hidden(&self, x: &[f64], value: f64) -> bool {
        let (weights, step, minorant) =
            (self.snapshot.simplex.weights(x), self.towards_viewer(), &self.snapshot.trace().minorant);
        let reach =
            point::smallest((0..3).filter(|&i| step[i] < 0.0).map(|i| (self.patch.least[i] - weights[i]) / step[i]));
        if !self.snapshot.shows(Layer::Minorant) {
            let along = |count: u8| f64::from(count) * reach.min(3.0) / 32.0;
            let spot = |count| [0, 1, 2].map(|i| weights[i] + along(count) * step[i]);
            return (1..32).any(|count| {
                self.snapshot.f(&self.slice.at(&spot(count))) > value + along(count) * step[3] + 0.01 * self.span()
            });
        }
        let (sight, z, margin) = (self.sight(), minorant.apex_for(x, value), 1e-3 * self.span() / minorant.slope);
        minorant.any_apex(self.snapshot.count, |apex| sight.is_blocked(&z, reach, margin, apex))
    }
}
