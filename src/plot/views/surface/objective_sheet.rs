//! f over the triangle: one smooth sheet, with its contours and its rim.

use super::coordinates::{Spot, SurfacePlot};
use crate::plot::drawing::{Drawing, Pixel, Rect, Swatch};
use crate::plot::geometry::{Mesh, axis_ticks, polygon};
use crate::plot::parts::triangle;
use crate::plot::request::Layer;
use crate::point;
use crate::sorting;

/// The outline of the sheet is found in columns about this many pixels wide.
const COLUMN: f64 = 3.0;

fn steps(path: &[Spot]) -> impl Iterator<Item = [Spot; 2]> {
    path.windows(2).map(|pair| [pair[0], pair[1]])
}

impl SurfacePlot {
    /// The sheet is tinted strongly behind the terrain and faintly before it, so the depths keep their colours.
    pub fn draw_glass_around(&self, drawing: &mut Drawing, draw_terrain: impl FnOnce(&mut Drawing)) {
        let colours = drawing.colours;
        let mesh = self.snapshot.mesh_of_f(&self.patch);
        let outline = self.outline(&mesh, drawing.clip);
        drawing.explained(Swatch::Area(colours.glass.faded(0.5)), "𝑓", |drawing| {
            drawing.fill(outline.clone(), colours.glass.faded(0.24))
        });
        drawing.outline(outline.clone(), colours.f.faded(0.5), 0.9);
        draw_terrain(drawing);
        drawing.fill(outline, colours.glass.faded(0.07));
        for run in &self.split_by_sight(self.contour_steps(&mesh))[0] {
            drawing.line(run.clone(), colours.f.faded(0.6), 0.9);
        }
        for run in &self.split_by_sight(self.rim_steps(&mesh))[0] {
            drawing.line(run.clone(), colours.f, 2.4);
        }
    }

    /// With no terrain to see through it. Its cells and lines are painted from far to near.
    pub fn draw_opaque_sheet(&self, drawing: &mut Drawing) {
        let colours = drawing.colours;
        let mesh = self.snapshot.mesh_of_f(&self.patch);
        let [low, high] = axis_ticks::spanning(mesh.spots().map(|at| at[3]));
        let last = mesh.rows.len() - 1;
        let cell = |(i, j): (usize, usize)| {
            let [row, next] = [&mesh.rows[i], &mesh.rows[i + 1]];
            let corners = [Some(&row[j]), Some(&next[j]), next.get(j + 1), Some(&row[j + 1])];
            (corners.into_iter().flatten().copied().collect::<Vec<_>>(), None)
        };
        let cells = (0..last).flat_map(|i| (0..last - i).map(move |j| (i, j))).map(cell);
        let lines = |steps: Vec<[Spot; 2]>, width: f64| steps.into_iter().map(move |step| (step.to_vec(), Some(width)));
        let mut items: Vec<_> =
            cells.chain(lines(self.contour_steps(&mesh), 0.9)).chain(lines(self.rim_steps(&mesh), 2.4)).collect();
        // A line comes after the cells around it.
        let nearness = |(points, width): &(Vec<Spot>, Option<f64>)| {
            let [east, north, _] = self.in_space(&polygon::centre(points));
            self.projection.nearness([east, north, 0.0]) + if width.is_some() { 0.06 } else { 0.0 }
        };
        sorting::sort(&mut items, nearness);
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
    fn outline(&self, mesh: &Mesh, clip: Rect) -> Vec<Pixel> {
        let rows: Vec<_> = mesh.rows.iter().map(|row| self.pixels(row)).collect();
        let [left, right] = axis_ticks::spanning(rows.iter().flatten().map(|at| at[0]))
            .map(|x| x.clamp(clip.left - 4.0, clip.right + 4.0));
        let count = ((right - left) / COLUMN).ceil().max(1.0);
        let width = (right - left).max(1e-9) / count;
        let mut stretches = vec![[f64::INFINITY, f64::NEG_INFINITY]; count as usize + 1];
        let mut cross = |from: Pixel, to: Pixel| {
            let [from, to] = if from[0] < to[0] { [from, to] } else { [to, from] };
            let [first, last] = [((from[0] - left) / width - 1e-6).ceil(), (to[0] - left) / width + 1e-6 + 1.0];
            for column in first as usize..stretches.len().min(last as usize) {
                let share = (left + width * column as f64 - from[0]) / (to[0] - from[0]);
                let y = from[1] + share.clamp(0.0, 1.0) * (to[1] - from[1]);
                let [top, bottom] = &mut stretches[column];
                *top = if y < *top { y } else { *top };
                *bottom = if y > *bottom { y } else { *bottom };
            }
        };
        for (row, shorter) in rows.iter().zip(&rows[1..]) {
            for (j, &apex) in shorter.iter().enumerate() {
                cross(row[j], row[j + 1]);
                cross(row[j], apex);
                cross(row[j + 1], apex);
            }
        }
        let side = |end: usize| {
            stretches.iter().enumerate().map(move |(column, stretch)| [left + width * column as f64, stretch[end]])
        };
        side(0).chain(side(1).rev()).filter(|at| at[1].is_finite()).collect()
    }

    fn contour_steps(&self, mesh: &Mesh) -> Vec<[Spot; 2]> {
        if self.snapshot.shows(Layer::Contours) { mesh.contours.clone() } else { Vec::new() }
    }

    /// The three edges, and a line through the best point if it lies in a dip too narrow for the mesh.
    fn rim_steps(&self, mesh: &Mesh) -> Vec<[Spot; 2]> {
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

    fn line_through_missed_dip(&self, mesh: &Mesh) -> Option<[[f64; 3]; 2]> {
        let (x, best) = self.snapshot.best?;
        let [.., north] = self.slice.weights(&x);
        let is_missed = best < point::smallest(mesh.spots().map(|at| at[3])) - 0.02 * self.span();
        if is_missed { polygon::chords(&self.patch.corners(), |at| at[2] - north).pop() } else { None }
    }
}
