//! f over the triangle: one smooth sheet, with its contours and its rim.

use super::placement::{GROUND, Spot, SurfacePlot};
use crate::order;
use crate::plot::drawing::{Drawing, Pixel, Rect, Swatch};
use crate::plot::geometry::{Ring, polygon, scale};
use crate::plot::parts::triangle;
use crate::plot::request::Layer;
use crate::point;

/// The outline of the sheet is found in columns about this many pixels wide.
const COLUMN: f64 = 2.0;
/// The size at which contours are traced. Only its proportion to the samples matters.
const TRACED: f64 = 100.0;

fn steps(path: &[Spot]) -> impl Iterator<Item = [Spot; 2]> {
    path.windows(2).map(|pair| [pair[0], pair[1]])
}

impl SurfacePlot {
    /// The sheet is tinted strongly behind the terrain and faintly before it, so the depths keep their colours.
    pub fn draw_glass_around(&self, drawing: &mut Drawing, draw_terrain: impl FnOnce(&mut Drawing)) {
        let (colours, mesh) = (drawing.colours, self.snapshot.mesh_of_f(&self.patch));
        let outline = self.outline(&mesh, drawing.clip);
        drawing.explained(Swatch::Area(colours.glass.faded(0.5)), "𝑓", |drawing| {
            drawing.fill(outline.clone(), colours.glass.faded(0.24))
        });
        drawing.outline(outline.clone(), colours.f.faded(0.5), 0.9);
        draw_terrain(drawing);
        drawing.fill(outline, colours.glass.faded(0.07));
        for run in &self.split_by_sight(self.contour_steps())[0] {
            drawing.line(run.clone(), colours.f.faded(0.6), 0.9);
        }
        for run in &self.split_by_sight(self.rim_steps(&mesh))[0] {
            drawing.line(run.clone(), colours.f, 2.4);
        }
    }

    /// With no terrain to see through it. Its cells and lines are painted from far to near.
    pub fn draw_opaque_sheet(&self, drawing: &mut Drawing) {
        let (colours, mesh) = (drawing.colours, self.snapshot.mesh_of_f(&self.patch));
        let ([low, high], last) = (scale::spanning(mesh.iter().flatten().map(|at| at[3])), mesh.len() - 1);
        let cell = |(i, j): (usize, usize)| {
            let corners = [Some(&mesh[i][j]), Some(&mesh[i + 1][j]), mesh[i + 1].get(j + 1), Some(&mesh[i][j + 1])];
            (corners.into_iter().flatten().copied().collect::<Vec<_>>(), None)
        };
        let cells = (0..last).flat_map(|i| (0..last - i).map(move |j| (i, j))).map(cell);
        let lines = |steps: Vec<[Spot; 2]>, width: f64| steps.into_iter().map(move |step| (step.to_vec(), Some(width)));
        let mut items: Vec<_> =
            cells.chain(lines(self.contour_steps(), 0.9)).chain(lines(self.rim_steps(&mesh), 2.4)).collect();
        // A line comes after the cells around it.
        let nearness = |(points, width): &(Vec<Spot>, Option<f64>)| {
            let [east, north, _] = self.in_space(&polygon::centre(points));
            self.projection.nearness([east, north, 0.0]) + if width.is_some() { 0.06 } else { 0.0 }
        };
        order::sort(&mut items, nearness);
        for (points, width) in items {
            if let Some(width) = width {
                drawing.line(self.pixels(&points), colours.f, width);
                continue;
            }
            let share = ((polygon::centre(&points)[3] - low) / (high - low).max(1e-300)).clamp(0.0, 1.0);
            drawing.fill_piece(self.pixels(&points), colours.paper.towards(colours.glass, 0.3 + 0.65 * share));
            for piece in triangle::split_by_constraints(&self.snapshot, &self.slice, points).1 {
                let grey = colours.infeasible();
                drawing.explained(Swatch::Area(grey), "infeasible", |drawing| {
                    drawing.fill_piece(self.pixels(&piece), grey)
                });
            }
        }
        drawing.explain(Swatch::Area(colours.glass), "𝑓");
    }

    /// Every column of the picture meets the sheet in one stretch, so a single polygon covers it, with no seams.
    fn outline(&self, mesh: &[Vec<Spot>], clip: Rect) -> Vec<Pixel> {
        let rows: Vec<_> = mesh.iter().map(|row| self.pixels(row)).collect();
        let [left, right] =
            scale::spanning(rows.iter().flatten().map(|at| at[0])).map(|x| x.clamp(clip.left - 4.0, clip.right + 4.0));
        let count = ((right - left) / COLUMN).ceil().max(1.0);
        let width = (right - left).max(1e-9) / count;
        let mut stretches = vec![[f64::INFINITY, f64::NEG_INFINITY]; count as usize + 1];
        let mut cross = |from: Pixel, to: Pixel| {
            let [first, last] = [from[0].min(to[0]), from[0].max(to[0])].map(|x| (x - left) / width);
            let columns = stretches.iter_mut().enumerate().take((last + 1e-6 + 1.0) as usize);
            for (column, [top, bottom]) in columns.skip((first - 1e-6).ceil() as usize) {
                let share = (left + width * column as f64 - from[0]) / (to[0] - from[0]);
                let y = polygon::mix(from, to, share.clamp(0.0, 1.0))[1];
                (*top, *bottom) = (top.min(y), bottom.max(y));
            }
        };
        for (row, shorter) in rows.iter().zip(&rows[1..]) {
            for (j, &apex) in shorter.iter().enumerate() {
                polygon::edges(&[row[j], row[j + 1], apex]).for_each(|[from, to]| cross(from, to));
            }
        }
        let side = |end: usize| {
            stretches.iter().enumerate().map(move |(column, stretch)| [left + width * column as f64, stretch[end]])
        };
        side(0).chain(side(1).rev()).filter(|at| at[1].is_finite()).collect()
    }

    fn contour_steps(&self) -> Vec<[Spot; 2]> {
        if !self.snapshot.shows(Layer::Contours) {
            return Vec::new();
        }
        let corners = GROUND.map(|at| at.map(|part| TRACED * part));
        let contours = self.snapshot.contours_of_f(
            &self.slice,
            &self.patch,
            &corners,
            [corners[0], [corners[1][0], corners[2][1]]],
        );
        let raised = |at: [f64; 3], level: f64| {
            let [a, b, c] = self.patch.global(&at);
            [a, b, c, level]
        };
        let inside = |ring: &Ring| {
            let steps = polygon::edges(&ring.points).filter_map(|step| polygon::segment_above(step, &[0.0; 3]));
            steps.map(|step| step.map(|at| raised(at, ring.level))).collect::<Vec<_>>()
        };
        contours.rings.iter().flat_map(inside).collect()
    }

    /// The three edges, and a line through the best point if it lies in a dip too narrow for the mesh.
    fn rim_steps(&self, mesh: &[Vec<Spot>]) -> Vec<[Spot; 2]> {
        let corners = self.patch.corners();
        let lines = polygon::edges(&corners).chain(self.line_through_missed_dip(mesh));
        let trace = |[from, to]: [[f64; 3]; 2]| {
            let graph = self.snapshot.graph_of_f(&self.slice.at(&from), &self.slice.at(&to), [0.0, 1.0]);
            let spot = |&[share, value]: &[f64; 2]| {
                let [a, b, c] = polygon::mix(from, to, share);
                [a, b, c, value]
            };
            steps(&graph.iter().map(spot).collect::<Vec<_>>()).collect::<Vec<_>>()
        };
        lines.flat_map(trace).collect()
    }

    fn line_through_missed_dip(&self, mesh: &[Vec<Spot>]) -> Option<[[f64; 3]; 2]> {
        let (x, best) = self.snapshot.best?;
        let [.., north] = self.slice.weights(&x);
        let is_missed = best < point::smallest(mesh.iter().flatten().map(|at| at[3])) - 0.02 * self.span();
        polygon::chords(&self.patch.corners(), |at| at[2] - north).pop().filter(|_| is_missed)
    }
}
