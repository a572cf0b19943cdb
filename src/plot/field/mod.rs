//! Paints a triangle of the simplex, wherever it lies in the picture: bands of colour, cells, the search region.

mod bands;
mod grid;
mod patch;
mod region;

pub use bands::{Bands, inner_ticks};
pub use patch::Patch;
pub use region::{followed, split_by_constraints};

use super::geometry::Slice;
use super::geometry::polygon::{self, blend};
use super::palette::Colour;
use super::scene::{Pixel, Scene};
use super::stage::Stage;
use super::view::{Field, Layer};
use grid::Grid;
use region::region;

const BANDS: f64 = 12.0;

#[derive(Clone, Copy)]
pub struct Sheet {
    pub slice: Slice,
    pub patch: Patch,
    /// Where the patch's corners are drawn.
    pub corners: [Pixel; 3],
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

        let contours = std::cell::LazyCell::new(|| f.rings(self, &inner_ticks(f.range, BANDS)));
        scene.fill(self.corners.into(), bands.colours[0]);
        if field == Field::Minorant {
            self.paint_minorant(scene, stage, &bands);
        } else {
            for (band, ring) in gap.map_or_else(|| contours.clone(), |gap| gap.rings(self, &bands.levels)) {
                self.fill(scene, ring, bands.colours[band]);
            }
        }
        if stage.shows(Layer::Contours) {
            let strength = if field == Field::Objective { 0.3 } else { 0.4 };
            for (_, ring) in contours.iter() {
                self.stroke(scene, polygon::edges(ring), scene.colours.f.faded(strength), 1.0);
            }
        }
        bands
    }

    /// { h > c } is a union of small triangles, one for each cut, so these bands are exact.
    fn paint_minorant(&self, scene: &mut Scene, stage: &Stage, bands: &Bands) {
        let floor = stage.floor().unwrap_or(f64::MIN);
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
