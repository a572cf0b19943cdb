//! Contours of a smooth function over a triangle, from samples.

use contour::ContourBuilder;

use super::axis_ticks::{self, Range};
use super::polygon;
use crate::sorting;

/// About this many contours.
const LEVELS: f64 = 10.0;

pub struct Contours {
    /// Each with its label.
    pub levels: Vec<(f64, String)>,
    /// Closed curves in weights, outermost first. They may reach outside the triangle.
    pub rings: Vec<Ring>,
}

pub struct Ring {
    /// How many of the levels the function exceeds just inside it.
    pub band: usize,
    pub points: Vec<[f64; 3]>,
}

impl Contours {
    /// Samples a function of the weights in `triangle`, over the box between two corners, and a little beyond.
    pub fn trace(
        triangle: &[[f64; 2]; 3],
        [from, to]: [[f64; 2]; 2],
        samples: f64,
        function: impl Fn([f64; 3]) -> f64,
    ) -> Self {
        let sides = [0, 1].map(|i| (to[i] - from[i]).max(1.0));
        let step = sides[0].max(sides[1]) / samples.sqrt();
        let [columns, rows] = sides.map(|side| (side / step) as usize + 5);
        let origin = from.map(|at| at - 2.0 * step);
        let is_in_box = |corner: &usize| (0..2).all(|i| (from[i]..=to[i]).contains(&triangle[*corner][i]));
        let mut inside: Vec<_> =
            (0..3).filter(is_in_box).map(|corner| function([0, 1, 2].map(|i| f64::from(i == corner)))).collect();
        let mut sample = |at: usize| {
            let place =
                [origin[0] + step * ((at % columns) as f64 + 0.5), origin[1] + step * ((at / columns) as f64 + 0.5)];
            let weights = polygon::weights_in(triangle, place);
            let found = Some(function(weights)).filter(|found| found.is_finite());
            let found = found.unwrap_or_else(|| function(polygon::inside(weights)));
            if weights.iter().all(|weight| *weight >= 0.0) {
                inside.push(found);
            }
            if found.is_finite() { found } else { 0.0 }
        };
        let values: Vec<_> = (0..columns * rows).map(&mut sample).collect();
        let builder = ContourBuilder::new(columns, rows, true).x_origin(origin[0]).y_origin(origin[1]);
        Self::of_grid(&builder.x_step(step).y_step(step), &values, axis_ticks::spanning(inside), triangle)
    }

    fn of_grid(builder: &ContourBuilder, values: &[f64], range: Range, triangle: &[[f64; 2]; 3]) -> Self {
        let levels = axis_ticks::inner_ticks(range, LEVELS);
        let thresholds: Vec<_> = levels.iter().map(|(value, _)| *value).collect();
        let mut rings = Vec::new();
        for (below, contour) in builder.contours(values, &thresholds).unwrap_or_default().iter().enumerate() {
            for part in contour.geometry() {
                let holes = part.interiors().iter().map(|hole| (below, hole));
                for (band, ring) in holes.chain([(below + 1, part.exterior())]) {
                    let points: Vec<_> = ring.coords().map(|at| polygon::weights_in(triangle, [at.x, at.y])).collect();
                    rings.push((polygon::signed_area(&points).abs(), Ring { band, points }));
                }
            }
        }
        sorting::sort(&mut rings, |(area, _)| -area);
        Self { levels, rings: rings.into_iter().map(|(_, ring)| ring).collect() }
    }
}
