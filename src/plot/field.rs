//! Paints a triangle of the simplex, wherever it lies in the picture: bands of colour, cells, the search region.

use contour::ContourBuilder;

use super::axes::{self, Range};
use super::geometry::polygon::{self, blend};
use super::geometry::{Bulk, Region, Slice};
use super::palette::Colour;
use super::scene::{Align, Pixel, Rect, SMALL_TEXT, Scene, TEXT};
use super::stage::Stage;
use super::view::{Field, Layer};
use crate::point::Point;

/// Sampling f: about this many points, and fewer if they would take more than so many operations.
const SAMPLES: f64 = 9000.0;
const SAMPLING_WORK: f64 = 600_000.0;
const BANDS: f64 = 12.0;

/// The part of a triangle where each weight is at least `least`'s: a smaller triangle of the same shape.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Patch {
    pub least: [f64; 3],
}

impl Patch {
    pub fn side(&self) -> f64 {
        1.0 - self.least.iter().sum::<f64>()
    }

    /// Weights in the patch, from weights in the triangle.
    pub fn local(&self, weights: &[f64]) -> [f64; 3] {
        [0, 1, 2].map(|i| (weights[i] - self.least[i]) / self.side())
    }

    pub fn global(&self, weights: &[f64]) -> [f64; 3] {
        [0, 1, 2].map(|i| self.least[i] + weights[i] * self.side())
    }

    pub fn corners(&self) -> [[f64; 3]; 3] {
        [0, 1, 2].map(|i| self.global(&[0, 1, 2].map(|l| f64::from(l == i))))
    }

    pub fn holds(&self, weights: &[f64]) -> bool {
        self.local(weights).iter().all(|weight| *weight > -1e-9)
    }

    /// A facet's edges, less those along the patch's own sides.
    pub fn creases(&self, points: &[[f64; 4]]) -> Vec<Vec<[f64; 4]>> {
        let is_on_side = |[p, q]: &[[f64; 4]; 2]| (0..3).any(|i| p[i].max(q[i]) < self.least[i] + 1e-9 * self.side());
        polygon::chained(polygon::edges(points).filter(|edge| !is_on_side(edge)))
    }
}

fn region(stage: &Stage, slice: &Slice) -> Option<Region> {
    let level = stage.best_level()?;
    Some(Region::new(&stage.facets(slice), level, slice, &stage.simplex, &stage.trace().problem.constraints))
}

/// Measures what to keep in view, if the view follows the gap.
pub fn followed<T>(stage: &Stage, slice: &Slice, measure: impl FnOnce(&Bulk) -> Option<T>) -> Option<T> {
    let region = stage.figure.view.follows_gap.then(|| region(stage, slice))??;
    let lines = region.edges.iter().filter(|_| region.pieces.is_empty()).map(|edge| &edge[..]);
    let spot = |x: Point| [0, 1, 2, 0].map(|i| x[slice.axes[i]] / slice.triangle.a[i]);
    let landmarks = stage.landmarks().filter(|x| slice.holds(&stage.simplex, x)).map(spot).collect();
    measure(&Bulk::new(3, region.pieces.iter().map(Vec::as_slice).chain(lines), landmarks))
}

/// Splits a polygon into its feasible part and the pieces that constraints rule out.
pub fn split_by_constraints<const N: usize>(
    stage: &Stage,
    slice: &Slice,
    points: Vec<[f64; N]>,
) -> (Vec<[f64; N]>, Vec<Vec<[f64; N]>>) {
    let (mut feasible, mut ruled_out) = (points, Vec::new());
    for constraint in stage.trace().problem.constraints.iter().filter(|constraint| !constraint.is_vacuous()) {
        let excess = |at: &[f64; N]| constraint.excess(&stage.simplex.weights(&slice.at(at)));
        if constraint.is_equality {
            ruled_out.push(std::mem::take(&mut feasible));
        } else {
            ruled_out.push(polygon::clip(&feasible, |at| -excess(at)));
            feasible = polygon::clip(&feasible, excess);
        }
    }
    (feasible, ruled_out)
}

#[derive(Clone, Copy)]
pub struct Sheet {
    pub slice: Slice,
    pub patch: Patch,
    /// Where the patch's corners are drawn.
    pub corners: [Pixel; 3],
}

/// The values at which colours change, and the colour below, between and above them.
pub struct Bands {
    name: String,
    levels: Vec<(f64, String)>,
    colours: Vec<Colour>,
}

impl Sheet {
    pub fn pixel(&self, weights: &[f64]) -> Pixel {
        blend(&self.corners, &self.patch.local(weights))
    }

    pub fn weights(&self, at: Pixel) -> [f64; 3] {
        self.patch.global(&polygon::weights_in(&self.corners, at))
    }

    fn pixels<const N: usize>(&self, points: &[[f64; N]]) -> Vec<Pixel> {
        points.iter().map(|at| self.pixel(at)).collect()
    }

    fn fill<const N: usize>(&self, scene: &mut Scene, points: Vec<[f64; N]>, colour: Colour) {
        let pixels = self.pixels(&polygon::clip_above(points, &self.patch.least));
        if polygon::signed_area(&pixels).abs() > 0.2 {
            scene.fill(pixels, colour);
        }
    }

    fn stroke<const N: usize>(
        &self,
        scene: &mut Scene,
        segments: impl IntoIterator<Item = [[f64; N]; 2]>,
        colour: Colour,
        width: f64,
    ) {
        let within = |segment| {
            (0..3).try_fold(segment, |segment, i| {
                polygon::clip_segment(segment, |at: &[f64; N]| self.patch.least[i] - at[i])
            })
        };
        for run in polygon::chained(segments.into_iter().filter_map(within)) {
            scene.line(self.pixels(&run), colour, width);
        }
    }

    /// Lets the pointer find points of the simplex on this sheet, and a little way outside it.
    pub fn make_locatable(&self, scene: &mut Scene) {
        let sheet = *self;
        scene.locate = Some(Box::new(move |at| {
            let local = polygon::weights_in(&sheet.corners, at);
            local
                .iter()
                .all(|weight| *weight > -0.03)
                .then(|| sheet.slice.at(&sheet.patch.global(&polygon::inside(local))))
        }));
    }

    pub fn paint_field(&self, scene: &mut Scene, stage: &Stage, field: Field) -> Bands {
        let f = Grid::new(self, scene, stage, |x| stage.f(x));
        let gap = (field == Field::Gap).then(|| Grid::new(self, scene, stage, |x| stage.f(x) - stage.h(x)));

        let (name, range, colour) = match &gap {
            Some(gap) => (format!("𝑓 − {}", stage.h_name()), [gap.range[0].min(0.0), gap.range[1]], scene.colours.gap),
            None if field == Field::Objective => ("𝑓".into(), f.range, scene.colours.f),
            None => (stage.h_name(), Grid::new(self, scene, stage, |x| stage.h(x)).range, scene.colours.h_fill),
        };
        let levels = inner_ticks(range, BANDS);
        let deepest =
            if field == Field::Minorant { colour.lit(-0.2) } else { scene.colours.paper.towards(colour, 0.55) };
        let shade =
            |band: usize| scene.colours.paper.towards(deepest, 0.08 + 0.92 * band as f64 / levels.len().max(1) as f64);
        let bands = Bands { name, colours: (0..=levels.len()).map(shade).collect(), levels };

        scene.fill(self.corners.into(), bands.colours[0]);
        if field == Field::Minorant {
            self.paint_minorant(scene, stage, &bands);
        } else {
            for (band, ring) in gap.as_ref().unwrap_or(&f).rings(self, &bands.levels) {
                self.fill(scene, ring, bands.colours[band]);
            }
        }
        if stage.shows(Layer::Contours) {
            let strength = if field == Field::Objective { 0.3 } else { 0.4 };
            for (_, ring) in f.rings(self, &inner_ticks(f.range, BANDS)) {
                self.stroke(scene, polygon::edges(&ring), scene.colours.f.faded(strength), 1.0);
            }
        }
        bands
    }

    /// { h > c } is a union of small triangles, one for each cut, so these bands are exact.
    fn paint_minorant(&self, scene: &mut Scene, stage: &Stage, bands: &Bands) {
        let is_whole_simplex = stage.trace().problem.constraints.is_empty();
        let floor = stage.trace().lower_bound(stage.count - stage.n()).filter(|_| is_whole_simplex).unwrap_or(f64::MIN);
        for ((value, _), &colour) in bands.levels.iter().zip(&bands.colours[1..]) {
            if *value < floor {
                scene.fill(self.corners.into(), colour);
                continue;
            }
            for triangle in
                (0..stage.cuts()).filter_map(|cut| self.slice.above(stage.apex(cut), stage.level_of(*value)))
            {
                self.fill(scene, triangle.into(), colour);
            }
        }
    }

    /// Three variables only. Cells too small to read are left undrawn.
    pub fn paint_cells(&self, scene: &mut Scene, stage: &Stage) {
        let colours = scene.colours;
        for facet in stage.facets(&self.slice).iter() {
            let picked = [(stage.is_lit(facet), colours.ink), (stage.newest_cut() == Some(facet.cut), colours.cut)];
            let picked = picked.into_iter().find_map(|(is, colour)| is.then_some(colour));
            let area = polygon::signed_area(&self.pixels(&facet.points)).abs();
            if picked.is_none() && (area < 12.0 || !stage.shows(Layer::Cells)) {
                continue;
            }
            let points = polygon::clip_above(facet.points.clone(), &self.patch.least);
            let (colour, width) =
                picked.map_or((colours.h.faded(0.16 + 0.3 * (area / 600.0).min(1.0)), 0.8), |colour| (colour, 1.6));
            picked.into_iter().for_each(|colour| self.fill(scene, points.clone(), colour.faded(0.25)));
            self.patch.creases(&points).iter().for_each(|run| scene.line(self.pixels(run), colour, width));
        }
    }

    /// Returns the region's share of the triangle.
    pub fn paint_region(&self, scene: &mut Scene, stage: &Stage) -> Option<f64> {
        let region = stage.shows(Layer::Region).then(|| region(stage, &self.slice))??;
        let (share, green) = (region.share(), scene.colours.best);
        // A region that covers most of the picture must not hide the colours under it.
        let strength = 0.55 - 0.38 * (share / self.patch.side().powi(2)).min(1.0).powf(0.6);
        let width = if region.pieces.is_empty() {
            4.0
        } else if region.edges.len() > 300 {
            0.8
        } else {
            1.8
        };
        region.pieces.into_iter().for_each(|piece| self.fill(scene, piece, scene.colours.region.faded(strength)));
        let is_long = |[p, q]: &[[f64; 4]; 2]| polygon::length(self.pixel(p), self.pixel(q)) > 1.0;
        self.stroke(scene, region.edges.into_iter().filter(is_long), green, width);
        Some(share)
    }

    pub fn paint_constraints(&self, scene: &mut Scene, stage: &Stage) {
        let corners = self.patch.corners();
        for piece in split_by_constraints(stage, &self.slice, corners.into()).1 {
            self.fill(scene, piece, scene.colours.paper.towards(scene.colours.muted, 0.35).faded(0.78));
        }
        for constraint in &stage.trace().problem.constraints {
            let chords = polygon::chords(&corners, |at| constraint.excess(&stage.simplex.weights(&self.slice.at(at))));
            self.stroke(scene, chords, scene.colours.ink, 1.5);
        }
    }
}

pub fn inner_ticks(range: Range, most: f64) -> Vec<(f64, String)> {
    // A range that is only rounding noise has no contours.
    let is_flat = range[1] - range[0] <= 1e-13 * range[0].abs();
    axes::ticks(range, most)
        .into_iter()
        .filter(|(value, _)| !is_flat && *value > range[0] && *value < range[1])
        .collect()
}

impl Bands {
    /// A colour bar in the top right corner.
    pub fn draw_bar(&self, scene: &mut Scene) {
        let (right, top, height) = (scene.size[0] - 12.0, 8.0, 0.3 * scene.size[1]);
        let step = height / self.colours.len() as f64;
        let (left, bottom) = (right - 12.0, top + 24.0 + height);
        let backing =
            Rect { left: left - axes::widest(&self.levels) - 10.0, top, right: right + 4.0, bottom: bottom + 4.0 };
        scene.fill(backing.corners(), scene.colours.paper.faded(0.85));
        scene.text([right, top + 9.0], &self.name, TEXT + 2.0, scene.colours.ink, Align::Right);
        for (band, &colour) in self.colours.iter().enumerate() {
            scene.fill(Rect { left, right, top: top + 24.0, bottom: bottom - step * band as f64 }.corners(), colour);
        }
        for (band, (_, label)) in self.levels.iter().enumerate().step_by((17.0 / step).ceil().max(1.0) as usize) {
            scene.text(
                [left - 5.0, bottom - step * (band + 1) as f64],
                label,
                SMALL_TEXT,
                scene.colours.muted,
                Align::Right,
            );
        }
    }
}

/// A function sampled over the visible part of a sheet, and a little beyond.
struct Grid {
    origin: Pixel,
    step: f64,
    columns: usize,
    values: Vec<f64>,
    /// Over the sheet itself.
    range: Range,
}

impl Grid {
    fn new(sheet: &Sheet, scene: &Scene, stage: &Stage, function: impl Fn(&[f64]) -> f64) -> Self {
        let (bounds, clip) = (Rect::around(&sheet.corners), scene.clip);
        let seen = [
            [bounds.left.max(clip.left), bounds.top.max(clip.top)],
            [bounds.right.min(clip.right), bounds.bottom.min(clip.bottom)],
        ];
        let seen = Rect { left: seen[0][0], top: seen[0][1], right: seen[1][0], bottom: seen[1][1] };
        let samples = SAMPLES.min(SAMPLING_WORK / stage.figure.problem.objective.size() as f64);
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
    fn rings(&self, sheet: &Sheet, levels: &[(f64, String)]) -> Vec<(usize, Vec<[f64; 3]>)> {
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
