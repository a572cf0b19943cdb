//! One of the two solids that the best value parts the tetrahedron into, with exact occlusion.

use super::coordinates::Tetrahedron;
use super::hull::{self, Hull};
use crate::plot::drawing::{Colour, Drawing, Pixel, Swatch};
use crate::plot::geometry::bsp::{self, Piece};
use crate::plot::geometry::level_set_3d::{self, LevelSet, Wall, Weights};
use crate::plot::geometry::{LineOfSight, polygon};
use crate::plot::parts::placing::Place;
use crate::plot::snapshot::{Depths, Snapshot};
use crate::point;

/// How a face is lit, for each of the four directions that it can have. The last faces up or down.
const LIGHT: [f64; 4] = [-0.22, -0.1, 0.08, 0.3];
/// How far things at the very back fade into the paper.
const HAZE: f64 = 0.35;
/// Lines are moved this far towards the viewer, to lie in front of their own faces.
const LIFT: f64 = 0.004;

#[derive(Clone, Copy, PartialEq)]
pub enum Matter {
    /// Where h is above the best value: a small tetrahedron around each evaluation.
    RuledOut,
    Open,
}

pub struct Block<'a> {
    pub snapshot: &'a Snapshot,
    pub matter: Matter,
    pub view: Tetrahedron,
    pub hull: Hull,
}

impl Place for Block<'_> {
    fn pixel(&self, x: &[f64], _: f64) -> Option<Pixel> {
        let weights = self.snapshot.simplex.weights(x);
        (0..4).all(|i| weights[i] > self.view.least[i] - 1e-9).then(|| self.view.pixel(&weights))
    }

    fn is_hidden(&self, x: &[f64], _: f64) -> bool {
        let snapshot = self.snapshot;
        let direction = self.view.towards_viewer();
        let weights = [0, 1, 2, 3].map(|i| x[i] / snapshot.simplex.a[i]);
        let (Some(level), Some(_)) = (snapshot.best_level(), snapshot.depths()) else { return false };
        match self.matter {
            Matter::RuledOut => self.is_behind_one_cut(&[weights], level),
            Matter::Open => !self.hull.holds(&weights) || self.hull.reach(&weights, &direction) > 1e-5,
        }
    }
}

impl Block<'_> {
    /// `level` is the best value's.
    pub fn draw(&self, drawing: &mut Drawing, body: &LevelSet, level: f64) {
        let (swatch, name) = match self.matter {
            Matter::RuledOut => (Swatch::Area(drawing.colours.sand), self.snapshot.sand_name()),
            Matter::Open => (Swatch::Depths, self.snapshot.depths_name()),
        };
        drawing.explained(swatch, &name, |drawing| {
            self.draw_walls(drawing, body, level);
            let direction = self.view.towards_viewer();
            for (index, plane) in
                self.hull.planes.iter().enumerate().filter(|(_, plane)| point::dot(*plane, &direction) > 0.0)
            {
                let light = if index < 4 { LIGHT[index] } else { LIGHT[3] };
                self.draw_face(drawing, body, level, &self.hull.face(index), light);
                self.draw_coast(drawing, body, plane);
            }
        });
    }

    fn plain(&self, drawing: &Drawing) -> Colour {
        if self.matter == Matter::RuledOut { drawing.colours.sand } else { drawing.colours.sea[0] }
    }

    /// Whether a single ruled-out tetrahedron hides all of these points, and so everything between them.
    fn is_behind_one_cut(&self, points: &[Weights], level: f64) -> bool {
        let simplex = &self.snapshot.simplex;
        if self.matter != Matter::RuledOut {
            return false;
        }
        let direction = self.view.towards_viewer();
        let sight = LineOfSight::new(&simplex.at(&direction), 0.0);
        let ray = |at: &Weights| {
            (point::from_fn(4, |i| at[i] * simplex.a[i] - level), self.hull.reach(at, &direction) - 1e-6)
        };
        let rays: Vec<_> = points.iter().map(ray).collect();
        let hides =
            |apex: &[f64]| rays.iter().all(|(z, reach)| sight.is_blocked(z, *reach, 1e-9 * simplex.diagonal, apex));
        self.snapshot.trace().minorant.any_apex(self.snapshot.count, hides)
    }

    fn colour_of(&self, drawing: &Drawing, cut: usize, plain: Colour) -> Colour {
        match Some(cut) {
            cut if cut == self.snapshot.lit_cut() => plain.towards(drawing.colours.gap, 0.6),
            cut if cut == self.snapshot.newest_cut() => drawing.colours.fresh_sand(),
            _ => plain,
        }
    }

    /// The faces of the level set. Each is seen from one side only, as part of one solid or of the other.
    fn draw_walls(&self, drawing: &mut Drawing, body: &LevelSet, level: f64) {
        let colours = drawing.colours;
        let direction = self.view.towards_viewer();
        let mut pieces = Vec::new();
        let is_seen = |wall: &&Wall| (direction[wall.axis] < 0.0) == (self.matter == Matter::RuledOut);
        let plain = self.plain(drawing);
        let haze = |at: &Weights| HAZE * (0.5 - 0.6 * self.view.nearness(at)).clamp(0.0, 1.0);
        for wall in body.walls.iter().filter(is_seen) {
            let points = self.hull.clip_wall(wall);
            let area = polygon::signed_area(&self.view.pixels(&points)).abs();
            if area < 1.0 || self.is_behind_one_cut(&points, level) {
                continue;
            }
            // One haze for the whole of a cut keeps each of its faces one colour.
            let centre = self.snapshot.simplex.weights(&self.snapshot.trace().evaluation(wall.cut).0);
            let haze = haze(&[0, 1, 2, 3].map(|i| centre[i]));
            let colour = self.colour_of(drawing, wall.cut, plain);
            let colour = match self.matter {
                Matter::RuledOut => colour.lit(LIGHT[wall.axis]),
                // Shade is bluish, so that it is not taken for depth.
                Matter::Open => colour.towards(colours.shade, 0.4 - LIGHT[wall.axis]),
            };
            let colour = colour.towards(colours.paper, haze);
            pieces.push(Piece { points, axis: Some(wall.axis), look: colour });
            let lifted = |at: Weights| [0, 1, 2, 3].map(|i| at[i] + LIFT * direction[i]);
            if area <= 20.0 {
                continue;
            }
            let creases = wall.creases().filter_map(|crease| self.hull.clip_segment(crease));
            let look = colour.towards(colours.crease(), 0.5 - 0.6 * haze);
            pieces.extend(creases.map(|crease| Piece { points: crease.map(lifted).into(), axis: None, look }));
        }
        for Piece { points, axis, look } in bsp::far_to_near(pieces, &direction) {
            let pixels = self.view.pixels(&points);
            match axis {
                Some(_) if polygon::signed_area(&pixels).abs() > 0.7 => drawing.fill_piece(pixels, look),
                None if polygon::length(pixels[0], pixels[1]) > 0.7 => drawing.line(pixels, look, 0.8),
                _ => {}
            }
        }
    }

    /// Where the solid meets a face of its hull. Nothing can be in front of that.
    fn draw_face(&self, drawing: &mut Drawing, body: &LevelSet, level: f64, face: &[Weights], light: f64) {
        let snapshot = self.snapshot;
        let colours = drawing.colours;
        let most_on_face = [0, 1, 2, 3].map(|i| point::largest(face.iter().map(|at| at[i])));
        if self.matter == Matter::RuledOut {
            for cut in 0..snapshot.cuts() {
                let least = level_set_3d::sides(&snapshot.simplex, snapshot.apex(cut), level);
                if (0..4).all(|i| most_on_face[i] > least[i]) {
                    let colour = self.colour_of(drawing, cut, colours.sand).lit(light);
                    drawing.fill(self.view.pixels(&polygon::clip_above(face.into(), &least)), colour);
                }
            }
            return;
        }
        let least_on_face = [0, 1, 2, 3].map(|i| point::smallest(face.iter().map(|at| at[i])));
        let meets_face = |most: &Weights| {
            let spare = most[0] + most[1] + most[2] + most[3] - 1.0;
            (0..4).all(|i| most[i] >= least_on_face[i] && most[i] - spare <= most_on_face[i] + hull::CLEARANCE)
        };
        // A deeper band lies within the one before it.
        let mut corners: Vec<_> = body.corners.iter().collect();
        corners.retain(|(_, corner)| meets_face(&level_set_3d::sides(&snapshot.simplex, corner, level)));
        for (band, value) in snapshot.depths().iter().flat_map(Depths::bands) {
            let colour = colours.sea[band];
            let level = snapshot.level_of(value);
            for (_, corner) in corners.iter().filter(|(depth, _)| *depth < level) {
                let most = level_set_3d::sides(&snapshot.simplex, corner, level);
                if !meets_face(&most) {
                    continue;
                }
                let lake = self.view.pixels(&polygon::clip_below(face.into(), &most));
                if polygon::signed_area(&lake).abs() > 1.0 {
                    drawing.fill(lake, colour.towards(colours.shade, 0.8 * (LIGHT[3] - light)));
                }
            }
        }
    }

    /// The line along which the level set comes out through a plane of the hull.
    fn draw_coast(&self, drawing: &mut Drawing, body: &LevelSet, plane: &hull::Plane) {
        let just_inside = |at: &Weights| point::dot(plane, at) + 1e-7;
        let is_near = |wall: &&Wall| {
            let [least, most] = wall.span_along(*plane);
            least < hull::CLEARANCE && most > -hull::CLEARANCE
        };
        let chords = body.walls.iter().filter(is_near).flat_map(|wall| polygon::chords(&wall.points, just_inside));
        for line in chords.filter_map(|chord| self.hull.clip_segment(chord)).map(|chord| self.view.pixels(&chord)) {
            if polygon::length(line[0], line[1]) > 2.0 {
                drawing.line(line, self.plain(drawing).towards(drawing.colours.crease(), 0.5), 0.8);
            }
        }
    }
}
