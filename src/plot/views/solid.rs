//! Four variables: the tetrahedron, with the search region as a body inside it and one coloured slice.

use super::map;
use crate::plot::drawing::{Align, Drawing, Pixel, SMALL_TEXT};
use crate::plot::geometry::Bulk;
use crate::plot::geometry::body::Face;
use crate::plot::geometry::polygon::{self, blend};
use crate::plot::parts::legend::{Legend, Swatch};
use crate::plot::parts::markers;
use crate::plot::parts::projection::{Projection, Vector};
use crate::plot::parts::triangle::{Patch, Sheet};
use crate::plot::request::Layer;
use crate::plot::snapshot::Snapshot;
use crate::text;

const HEIGHT: f64 = std::f64::consts::SQRT_2;
/// A regular tetrahedron on its base, vertex 4 on top.
const VERTICES: [Vector; 4] = [
    [-0.866_025_403_784_438_6, -0.5, -0.3 * HEIGHT],
    [0.866_025_403_784_438_6, -0.5, -0.3 * HEIGHT],
    [0.0, 1.0, -0.3 * HEIGHT],
    [0.0, 0.0, 0.7 * HEIGHT],
];
/// How pale a face is, for each of the four directions that it can have.
const LIGHT: [f64; 4] = [0.35, 0.0, 0.2, 0.55];

/// Turns the default camera so that no edge hides another.
const TURN: [f64; 2] = [34.0, -16.0];

type Weights = [f64; 4];

struct SolidPlot<'a> {
    snapshot: &'a Snapshot,
    projection: Projection,
    /// The view is of the smaller tetrahedron where each weight is at least these.
    least: Weights,
}

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot) -> String {
    let colours = drawing.colours;
    let legend = Legend::new(
        snapshot,
        drawing,
        [
            (snapshot.shows(Layer::Region), Swatch::Area(colours.region.faded(0.5)), snapshot.region_name()),
            (snapshot.shows(Layer::Region), Swatch::Area(colours.cut.faded(0.7)), "newest cut"),
        ],
    );
    let body = snapshot.best_level().map(|level| snapshot.body(level));
    let faces = body.as_ref().map_or(&[][..], |body| &body.faces);
    let room = drawing.whole().inset(30.0, 30.0, 30.0, legend.height(drawing) + 48.0);
    let projection = Projection::new(&snapshot.request.options.camera.orbited(TURN), drawing.size, room, VERTICES);
    let plot = SolidPlot { snapshot, projection, least: followed(snapshot, faces) };

    let (slice, slice_name) = map::chosen_slice(snapshot);
    let held = slice.held().next().unwrap_or(3);
    let depth = slice.base[held] / snapshot.simplex.a[held];
    let patch = Patch { least: slice.axes.map(|axis| plot.least[axis] / (1.0 - depth)) };
    let corners = patch.corners().map(|at| plot.pixel(&snapshot.simplex.weights(&slice.at(&at))));
    let shows_slice = snapshot.shows(Layer::Slice) && depth >= plot.least[held] && patch.side() > 0.0;
    // Positive on the viewer's side of the slice.
    let in_front = |at: &Weights| (at[held] - depth) * plot.facing(held).signum();

    plot.draw_edges(drawing, false);
    plot.draw_body(drawing, faces, in_front);
    let sheet = Sheet { slice, patch, corners };
    let bands =
        (shows_slice && polygon::signed_area(&corners).abs() > 20.0).then(|| map::paint(drawing, snapshot, &sheet).0);
    plot.draw_body(drawing, faces, |at| 1e-12 - in_front(at));
    plot.draw_infeasible(drawing);
    plot.draw_edges(drawing, true);
    bands.inspect(|bands| bands.draw_bar(drawing));

    let centre = projection.pixel(polygon::centre(&VERTICES));
    for (axis, corner) in plot.corners().iter().enumerate() {
        let label = format!("{} = {}", super::variable(axis), text::short(corner[axis] * snapshot.simplex.a[axis], 3));
        super::label_outside(drawing, plot.pixel(corner), centre, &label);
    }
    markers::draw(drawing, snapshot, &|x: &[f64], _| {
        let weights = snapshot.simplex.weights(x);
        (0..4).all(|i| weights[i] > plot.least[i] - 1e-9).then(|| plot.pixel(&weights))
    });
    let omitted = body.as_ref().is_some_and(|body| !body.is_complete) && snapshot.shows(Layer::Region);
    let notes =
        [shows_slice.then_some(slice_name.as_str()), omitted.then_some("Only the region's largest parts are drawn")];
    let note = notes.into_iter().flatten().collect::<Vec<_>>().join(". ");
    drawing.text([12.0, drawing.size[1] - legend.height(drawing) - 10.0], note, SMALL_TEXT, colours.ink, Align::Left);
    legend.draw(drawing);
    format!(
        "The simplex as a tetrahedron, holding the iterates, the search region and a slice coloured by {}.",
        map::field_name(snapshot)
    )
}

fn followed(snapshot: &Snapshot, faces: &[Face]) -> Weights {
    let parts = faces.iter().filter(|_| snapshot.request.options.follows_gap).map(|face| &face.points[..]);
    Bulk::new(4, parts, snapshot.landmarks().map(|x| [0, 1, 2, 3].map(|i| x[i] / snapshot.simplex.a[i])).collect())
        .enclosure()
}

impl SolidPlot<'_> {
    fn side(&self) -> f64 {
        1.0 - self.least.iter().sum::<f64>()
    }

    fn corners(&self) -> [Weights; 4] {
        [0, 1, 2, 3].map(|i| [0, 1, 2, 3].map(|l| self.least[l] + if l == i { self.side() } else { 0.0 }))
    }

    fn in_space(&self, weights: &[f64]) -> Vector {
        blend(&VERTICES, &[0, 1, 2, 3].map(|i| (weights[i] - self.least[i]) / self.side()))
    }

    fn pixel(&self, weights: &[f64]) -> Pixel {
        self.projection.pixel(self.in_space(weights))
    }

    fn pixels(&self, points: &[Weights]) -> Vec<Pixel> {
        points.iter().map(|at| self.pixel(at)).collect()
    }

    /// Positive if this vertex's weight grows towards the viewer.
    fn facing(&self, axis: usize) -> f64 {
        self.projection.nearness(VERTICES[axis]) - self.projection.nearness(polygon::centre(&VERTICES))
    }

    fn draw_edges(&self, drawing: &mut Drawing, in_front: bool) {
        let corners = self.corners();
        for (i, j) in (0..4).flat_map(|i| (0..i).map(move |j| (i, j))) {
            let is_seen = (0..4).any(|side| side != i && side != j && self.facing(side) < 0.0);
            let edge = self.pixels(&[corners[i], corners[j]]);
            match (is_seen, in_front) {
                (true, true) => drawing.line(edge, drawing.colours.ink.faded(0.8), 1.5),
                (false, false) => drawing.dashed(&edge, drawing.colours.muted, 1.0),
                _ => {}
            }
        }
    }

    /// The faces that the viewer sees, where `excess` ≤ 0. They are translucent, and painted far to near.
    fn draw_body(&self, drawing: &mut Drawing, faces: &[Face], excess: impl Fn(&Weights) -> f64) {
        let (snapshot, colours) = (self.snapshot, drawing.colours);
        let is_seen =
            |face: &&Face| snapshot.shows(Layer::Region) && (self.facing(face.axis) > 0.0) == face.cut.is_some();
        let visible = |face: &Face| {
            let sides = snapshot.trace().problem.constraints.iter().filter(|constraint| !constraint.is_equality);
            sides.fold(polygon::clip_above(polygon::clip(&face.points, &excess), &self.least), |points, side| {
                polygon::clip(&points, |at| side.excess(at))
            })
        };
        let mut parts: Vec<_> =
            faces.iter().filter(is_seen).map(|face| (face, visible(face))).filter(|part| part.1.len() > 2).collect();
        parts.sort_by_cached_key(|(_, points)| {
            (1e9 * self.projection.nearness(self.in_space(&polygon::centre(points)))) as i64
        });
        // Faces in the tetrahedron's sides overlap one another, so the more there are, the fainter each is.
        let sides = faces.iter().filter(|face| face.cut.is_none()).count() as f64;
        for (face, points) in parts {
            let (colour, strength) = match face.cut {
                None => (colours.region, (0.3 / sides.sqrt()).min(0.2)),
                cut if cut == snapshot.lit_cut() => (colours.gap, 0.7),
                cut if cut == snapshot.newest_cut() => (colours.cut, 0.6),
                _ => (colours.region, 0.3),
            };
            let pixels = self.pixels(&points);
            let area = polygon::signed_area(&pixels).abs();
            if area < 1.0 {
                continue;
            }
            if face.cut.is_some() && area > 60.0 {
                drawing.outline(pixels.clone(), colours.best.faded(0.35), 0.7);
            }
            drawing.fill(pixels, colour.towards(colours.paper, LIGHT[face.axis]).faded(strength));
        }
    }

    fn draw_infeasible(&self, drawing: &mut Drawing) {
        let corners = self.corners();
        for constraint in self.snapshot.trace().problem.constraints.iter().filter(|constraint| !constraint.is_vacuous())
        {
            for side in 0..4 {
                let face: Vec<_> = (0..4).filter(|&i| i != side).map(|i| corners[i]).collect();
                let ruled_out =
                    polygon::clip(&face, |at| if constraint.is_equality { 0.0 } else { -constraint.excess(at) });
                drawing.fill(self.pixels(&ruled_out), drawing.colours.muted.faded(0.14));
                for chord in polygon::chords(&face, |at| constraint.excess(at)) {
                    drawing.line(self.pixels(&chord), drawing.colours.ink, 1.2);
                }
            }
        }
    }
}
