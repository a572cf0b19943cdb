//! Between the tetrahedron and the picture.

use crate::plot::drawing::{Drawing, Pixel, Rect};
use crate::plot::geometry::level_set_3d::{self, Weights};
use crate::plot::geometry::polygon::{self, blend};
use crate::plot::parts::projection::{HOME, Projection, Vector};
use crate::plot::request::{Camera, turned};

const HEIGHT: f64 = std::f64::consts::SQRT_2;
/// A regular tetrahedron on its base and around the origin, vertex 4 on top.
const VERTICES: [Vector; 4] = [
    [-0.866_025_403_784_438_6, -0.5, -0.25 * HEIGHT],
    [0.866_025_403_784_438_6, -0.5, -0.25 * HEIGHT],
    [0.0, 1.0, -0.25 * HEIGHT],
    [0.0, 0.0, 0.75 * HEIGHT],
];
/// Turns the default camera so that no edge hides another.
const TURN: [f64; 2] = [34.0, -16.0];

#[derive(Clone, Copy)]
pub struct Tetrahedron {
    projection: Projection,
    /// The view is of the smaller tetrahedron where each weight is at least these.
    pub least: Weights,
}

impl Tetrahedron {
    pub fn new(camera: &Camera, pane: Rect, room: Rect, least: Weights) -> Self {
        let projection = Projection::new(turned(camera.angles.unwrap_or(HOME), TURN), room, VERTICES);
        Self { projection: projection.magnified(camera, pane), least }
    }

    fn side(&self) -> f64 {
        1.0 - self.least.iter().sum::<f64>()
    }

    pub fn corners(&self) -> [Weights; 4] {
        polygon::simplex_at(self.least)
    }

    fn in_space(&self, weights: &[f64]) -> Vector {
        blend(&VERTICES, &[0, 1, 2, 3].map(|i| (weights[i] - self.least[i]) / self.side()))
    }

    pub fn pixel(&self, weights: &[f64]) -> Pixel {
        self.projection.pixel(self.in_space(weights))
    }

    pub fn pixels(&self, points: &[Weights]) -> Vec<Pixel> {
        points.iter().map(|at| self.pixel(at)).collect()
    }

    /// From about −1 at the back to 1 at the front.
    pub fn nearness(&self, weights: &[f64]) -> f64 {
        self.projection.nearness(self.in_space(weights))
    }

    /// How the weights change along the line of sight.
    pub fn towards_viewer(&self) -> Weights {
        VERTICES.map(|vertex| self.side() * self.projection.nearness(vertex))
    }

    /// The sides that lie behind everything else, as pale panels.
    pub fn draw_back(&self, drawing: &mut Drawing) {
        let colours = drawing.colours;
        for side in (0..4).filter(|&side| self.towards_viewer()[side] > 0.0) {
            let face = self.pixels(&level_set_3d::without(self.corners(), side));
            drawing.fill(face.clone(), colours.paper.towards(colours.muted, if side == 3 { 0.13 } else { 0.05 }));
            drawing.outline(face, colours.muted.faded(0.7), 1.0);
        }
    }

    pub fn draw_front(&self, drawing: &mut Drawing) {
        for side in (0..4).filter(|&side| self.towards_viewer()[side] < 0.0) {
            drawing.outline(
                self.pixels(&level_set_3d::without(self.corners(), side)),
                drawing.colours.muted.faded(0.5),
                1.1,
            );
        }
    }
}
