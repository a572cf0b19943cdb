//! Contours of a smooth function, from samples.

use contour::ContourBuilder;

use super::Sheet;
use crate::plot::drawing::{Drawing, Pixel, Rect};
use crate::plot::geometry::polygon;
use crate::plot::parts::axes::{self, Range};
use crate::plot::snapshot::Snapshot;

/// Sampling f: about this many points, and fewer if they would take more than so many operations.
const SAMPLES: f64 = 9000.0;
const SAMPLING_WORK: f64 = 600_000.0;

/// A function sampled over the visible part of a sheet, and a little beyond.
pub struct Grid {
    origin: Pixel,
    step: f64,
    columns: usize,
    values: Vec<f64>,
    /// Over the sheet itself.
    pub range: Range,
}

impl Grid {
    pub fn new(sheet: &Sheet, drawing: &Drawing, snapshot: &Snapshot, function: impl Fn(&[f64]) -> f64) -> Self {
        let (bounds, clip) = (Rect::around(&sheet.corners), drawing.clip);
        let seen = [
            [bounds.left.max(clip.left), bounds.top.max(clip.top)],
            [bounds.right.min(clip.right), bounds.bottom.min(clip.bottom)],
        ];
        let seen = Rect { left: seen[0][0], top: seen[0][1], right: seen[1][0], bottom: seen[1][1] };
        let samples = SAMPLES.min(SAMPLING_WORK / snapshot.request.problem.objective.size() as f64);
        let step = (seen.width().max(seen.height()) / samples.sqrt()).max(3.0);
        let [columns, rows] = [seen.width(), seen.height()].map(|side| (side / step) as usize + 5);
        let origin = [seen.left - 2.0 * step, seen.top - 2.0 * step];
        let value = |weights: [f64; 3]| function(&sheet.slice.at(&weights));
        let mut inside: Vec<_> =
            sheet.patch.corners().into_iter().filter(|at| clip.holds(sheet.pixel(at))).map(value).collect();
        let mut sample = |at: usize| {
            let pixel =
                [origin[0] + step * ((at % columns) as f64 + 0.5), origin[1] + step * ((at / columns) as f64 + 0.5)];
            let weights = sheet.weights(pixel);
            let found = Some(value(weights))
                .filter(|found| found.is_finite())
                .unwrap_or_else(|| value(polygon::inside(weights)));
            inside.extend(sheet.patch.holds(&weights).then_some(found));
            if found.is_finite() { found } else { 0.0 }
        };
        let values = (0..columns * rows).map(&mut sample).collect();
        Self { origin, step, columns, values, range: axes::spanning(inside) }
    }

    /// Closed contours in weights, outermost first, each with the band just inside it.
    pub fn rings(&self, sheet: &Sheet, levels: &[(f64, String)]) -> Vec<(usize, Vec<[f64; 3]>)> {
        let builder = ContourBuilder::new(self.columns, self.values.len() / self.columns, true);
        let builder = builder.x_origin(self.origin[0]).y_origin(self.origin[1]).x_step(self.step).y_step(self.step);
        let levels: Vec<_> = levels.iter().map(|(value, _)| *value).collect();
        let mut rings = Vec::new();
        for (band, contour) in builder.contours(&self.values, &levels).unwrap_or_default().iter().enumerate() {
            for part in contour.geometry() {
                for (band, ring) in
                    part.interiors().iter().map(|hole| (band, hole)).chain([(band + 1, part.exterior())])
                {
                    let ring: Vec<_> = ring.coords().map(|at| sheet.weights([at.x, at.y])).collect();
                    rings.push((polygon::signed_area(&ring).abs(), band, ring));
                }
            }
        }
        rings.sort_by(|p, q| q.0.total_cmp(&p.0));
        rings.into_iter().map(|(_, band, ring)| (band, ring)).collect()
    }
}
