//! Paints a triangle of the simplex, wherever it lies in the picture: bands of colour, cells, the search region.

mod bands;
mod grid;
mod patch;
mod region;

pub use bands::{Bands, inner_ticks};
pub use patch::Patch;
pub use region::{followed, split_by_constraints};

use crate::plot::drawing::Colour;
use crate::plot::drawing::{Drawing, Pixel};
use crate::plot::geometry::Slice;
use crate::plot::geometry::polygon::{self, blend};
use crate::plot::request::{Field, Layer};
use crate::plot::snapshot::Snapshot;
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

    fn fill<const N: usize>(&self, drawing: &mut Drawing, points: Vec<[f64; N]>, colour: Colour) {
        let pixels = self.pixels(&polygon::clip_above(points, &self.patch.least));
        if polygon::signed_area(&pixels).abs() > 0.2 {
            drawing.fill(pixels, colour);
        }
    }

    fn stroke<const N: usize>(
        &self,
        drawing: &mut Drawing,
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
            drawing.line(self.pixels(&run), colour, width);
        }
    }

    /// Lets the pointer find points of the simplex on this sheet, and a little way outside it.
    pub fn make_locatable(&self, drawing: &mut Drawing) {
        let sheet = *self;
        drawing.locate = Some(Box::new(move |at| {
            let local = polygon::weights_in(&sheet.corners, at);
            local
                .iter()
                .all(|weight| *weight > -0.03)
                .then(|| sheet.slice.at(&sheet.patch.global(&polygon::inside(local))))
        }));
    }

    pub fn paint_field(&self, drawing: &mut Drawing, snapshot: &Snapshot, field: Field) -> Bands {
        let f = Grid::new(self, drawing, snapshot, |x| snapshot.f(x));
        let gap = (field == Field::Gap).then(|| Grid::new(self, drawing, snapshot, |x| snapshot.f(x) - snapshot.h(x)));

        let (name, range, colour) = match &gap {
            Some(gap) => {
                (format!("𝑓 − {}", snapshot.h_name()), [gap.range[0].min(0.0), gap.range[1]], drawing.colours.gap)
            }
            None if field == Field::Objective => ("𝑓".into(), f.range, drawing.colours.f),
            None => {
                (snapshot.h_name(), Grid::new(self, drawing, snapshot, |x| snapshot.h(x)).range, drawing.colours.h_fill)
            }
        };
        let levels = inner_ticks(range, BANDS);
        let deepest =
            if field == Field::Minorant { colour.lit(-0.2) } else { drawing.colours.paper.towards(colour, 0.55) };
        let shade = |band: usize| {
            drawing.colours.paper.towards(deepest, 0.08 + 0.92 * band as f64 / levels.len().max(1) as f64)
        };
        let bands = Bands { name, colours: (0..=levels.len()).map(shade).collect(), levels };

        let contours = std::cell::LazyCell::new(|| f.rings(self, &inner_ticks(f.range, BANDS)));
        drawing.fill(self.corners.into(), bands.colours[0]);
        if field == Field::Minorant {
            self.paint_minorant(drawing, snapshot, &bands);
        } else {
            for (band, ring) in gap.map_or_else(|| contours.clone(), |gap| gap.rings(self, &bands.levels)) {
                self.fill(drawing, ring, bands.colours[band]);
            }
        }
        if snapshot.shows(Layer::Contours) {
            let strength = if field == Field::Objective { 0.3 } else { 0.4 };
            for (_, ring) in contours.iter() {
                self.stroke(drawing, polygon::edges(ring), drawing.colours.f.faded(strength), 1.0);
            }
        }
        bands
    }

    /// { h > c } is a union of small triangles, one for each cut, so these bands are exact.
    fn paint_minorant(&self, drawing: &mut Drawing, snapshot: &Snapshot, bands: &Bands) {
        let floor = snapshot.floor().unwrap_or(f64::MIN);
        for ((value, _), &colour) in bands.levels.iter().zip(&bands.colours[1..]) {
            if *value < floor {
                drawing.fill(self.corners.into(), colour);
                continue;
            }
            for triangle in
                (0..snapshot.cuts()).filter_map(|cut| self.slice.above(snapshot.apex(cut), snapshot.level_of(*value)))
            {
                self.fill(drawing, triangle.into(), colour);
            }
        }
    }

    /// Three variables only. Cells too small to read are left undrawn.
    pub fn paint_cells(&self, drawing: &mut Drawing, snapshot: &Snapshot) {
        let colours = drawing.colours;
        for facet in snapshot.facets(&self.slice).iter() {
            let picked =
                [(snapshot.is_lit(facet), colours.ink), (snapshot.newest_cut() == Some(facet.cut), colours.cut)];
            let picked = picked.into_iter().find_map(|(is, colour)| is.then_some(colour));
            let area = polygon::signed_area(&self.pixels(&facet.points)).abs();
            if picked.is_none() && (area < 12.0 || !snapshot.shows(Layer::Cells)) {
                continue;
            }
            let points = polygon::clip_above(facet.points.clone(), &self.patch.least);
            let (colour, width) =
                picked.map_or((colours.h.faded(0.16 + 0.3 * (area / 600.0).min(1.0)), 0.8), |colour| (colour, 1.6));
            picked.into_iter().for_each(|colour| self.fill(drawing, points.clone(), colour.faded(0.25)));
            self.patch.creases(&points).iter().for_each(|run| drawing.line(self.pixels(run), colour, width));
        }
    }

    /// Returns the region's share of the triangle.
    pub fn paint_region(&self, drawing: &mut Drawing, snapshot: &Snapshot) -> Option<f64> {
        let region = snapshot.shows(Layer::Region).then(|| region(snapshot, &self.slice))??;
        let (share, green) = (region.share(), drawing.colours.best);
        // A region that covers most of the picture must not hide the colours under it.
        let strength = 0.55 - 0.38 * (share / self.patch.side().powi(2)).min(1.0).powf(0.6);
        let width = if region.pieces.is_empty() {
            4.0
        } else if region.edges.len() > 300 {
            0.8
        } else {
            1.8
        };
        region.pieces.into_iter().for_each(|piece| self.fill(drawing, piece, drawing.colours.region.faded(strength)));
        let is_long = |[p, q]: &[[f64; 4]; 2]| polygon::length(self.pixel(p), self.pixel(q)) > 1.0;
        self.stroke(drawing, region.edges.into_iter().filter(is_long), green, width);
        Some(share)
    }

    pub fn paint_constraints(&self, drawing: &mut Drawing, snapshot: &Snapshot) {
        let corners = self.patch.corners();
        for piece in split_by_constraints(snapshot, &self.slice, corners.into()).1 {
            self.fill(drawing, piece, drawing.colours.paper.towards(drawing.colours.muted, 0.35).faded(0.78));
        }
        for constraint in &snapshot.trace().problem.constraints {
            let chords =
                polygon::chords(&corners, |at| constraint.excess(&snapshot.simplex.weights(&self.slice.at(at))));
            self.stroke(drawing, chords, drawing.colours.ink, 1.5);
        }
    }
}
