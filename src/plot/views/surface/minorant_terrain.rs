//! The facets of h, in exact bands of depth.

use rustc_hash::FxHashSet;

use super::coordinates::{Spot, SurfacePlot};
use crate::plot::drawing::{Colour, Drawing, Pixel, Rect, Swatch};
use crate::plot::geometry::{Facet, polygon};
use crate::plot::parts::placing::Place;
use crate::plot::parts::triangle::{self, FACE_LIGHT};
use crate::plot::request::Layer;
use crate::plot::snapshot::Depths;
use crate::sorting;

/// Facets that cover fewer square pixels are left to blots, with sides of this many pixels.
const SMALLEST_FACET: f64 = 2.0;
const BLOT: f64 = 3.0;
/// The edge of an underside is tested for showing every so many pixels.
const TESTED_EVERY: f64 = 16.0;
/// An underside is greyed by this much.
const UNDERSIDE: f64 = 0.42;
/// Light and shade are weaker on the sea, so that they are not taken for depth.
const SEA_LIGHT: f64 = 0.45;
/// In square pixels.
const NOTICEABLE: f64 = 70.0;
const THINNEST_BAND: f64 = 4.0;
const SMALLEST_BAND: f64 = 1.0;
const MOST_STEMS: usize = 30;

impl SurfacePlot {
    /// From above and from below alike, so that a valley behind the front edge shows hanging under it.
    pub fn draw_terrain(&self, drawing: &mut Drawing, facets: &[Facet]) {
        let snapshot = &self.snapshot;
        let sight = self.sight();
        // Facets that face the same way are all foreshortened alike.
        let scale =
            |facet: &Facet| polygon::signed_area(&self.pixels(&facet.points)) / polygon::signed_area(&facet.points);
        let areas: Vec<_> = facets.iter().map(|facet| polygon::signed_area(&facet.points).abs()).collect();
        let largest = |axis: usize| {
            let facing = facets.iter().zip(&areas).filter(|(facet, _)| facet.axis == axis);
            facing.max_by(|p, q| p.1.total_cmp(q.1)).map(|(facet, _)| facet)
        };
        let scales = [0, 1, 2].map(|axis| largest(axis).map_or(0.0, scale).abs());
        let mut large = Vec::new();
        let mut small = Vec::new();
        for (facet, area) in facets.iter().zip(areas) {
            let is_large = snapshot.newest_cut() == Some(facet.cut) || scales[facet.axis] * area > SMALLEST_FACET;
            if is_large { &mut large } else { &mut small }.push(facet);
        }
        self.draw_backing(drawing, &small);
        large.retain(|facet| sight.sees(facet.axis) || self.shows_from_below(facet));
        sorting::sort(&mut large, |facet| f64::from(sight.sees(facet.axis)));
        sorting::sort(&mut large, |facet| sight.order(snapshot.apex(facet.cut)));
        for facet in large {
            self.draw_facet(drawing, facet, sight.sees(facet.axis));
        }
    }

    /// An underside can be seen only from under the front edge.
    fn shows_from_below(&self, facet: &Facet) -> bool {
        polygon::edges(&facet.points).any(|[from, to]| {
            let steps = (polygon::length(self.at(&from), self.at(&to)) / TESTED_EVERY).min(100.0) as u32 + 1;
            (0..steps).any(|step| self.is_seen_under_rim(&polygon::mix(from, to, f64::from(step) / f64::from(steps))))
        })
    }

    /// One blot for all the facets that are too small to draw and fall in one small square of the picture.
    fn draw_backing(&self, drawing: &mut Drawing, small: &[&Facet]) {
        let top = self.snapshot.depths().map_or(f64::NEG_INFINITY, |depths| depths.top);
        let blot = |facet: &&Facet| {
            let centre = polygon::centre(&facet.points);
            (self.at(&centre).map(|part| (part / BLOT).floor() as i32), centre[3] > top)
        };
        let mut blots: Vec<_> = small.iter().map(blot).collect::<FxHashSet<_>>().into_iter().collect();
        blots.sort_unstable();
        blots.dedup_by_key(|blot| blot.0);
        for (square, is_sand) in blots {
            let middle = square.map(|part| BLOT * (f64::from(part) + 0.5));
            let colour = if is_sand { drawing.colours.sand } else { drawing.colours.sea[2] };
            drawing.fill(Rect::around(&[middle]).grown(0.6 * BLOT).corners(), colour);
        }
    }

    fn draw_facet(&self, drawing: &mut Drawing, facet: &Facet, is_top: bool) {
        let snapshot = &self.snapshot;
        let colours = drawing.colours;
        let light = FACE_LIGHT[facet.axis];
        // Where constraints keep the method away, h can stay far below the range in view.
        let points = polygon::clip(&facet.points, |at| self.values[0] - at[3]);
        let is_newest = snapshot.newest_cut() == Some(facet.cut);
        let shaded = |colour: Colour| {
            let colour = if is_top { colour } else { colour.towards(colours.underside, UNDERSIDE) };
            if snapshot.is_lit(facet) { colour.towards(colours.gap, 0.6) } else { colour }
        };

        let layers = self.layers(&points);
        let area = |layer: usize| layers.get(layer).map_or(0.0, |(_, pixels)| polygon::signed_area(pixels).abs());
        let is_fresh = is_newest && snapshot.depths().is_some();
        let sand = if is_fresh { colours.fresh_sand() } else { colours.sand };
        if area(0) - area(1) > NOTICEABLE {
            let name = if is_fresh { snapshot.fresh_sand_name() } else { snapshot.land_name() };
            drawing.explain(Swatch::Area(sand), &name);
        }
        // A band too thin to see lends its place to the next.
        let mut outer = 0;
        for layer in 0..layers.len() {
            if area(outer) - area(layer + 1) < THINNEST_BAND.min(area(0) / 8.0) && layer + 1 < layers.len() {
                continue;
            }
            let colour = layers[layer].0.map_or(sand.lit(light), |band| colours.sea[band].lit(SEA_LIGHT * light));
            drawing.fill(layers[outer].1.clone(), shaded(colour));
            if layer > 0 && !drawing.explains(Swatch::Depths) {
                drawing.explain(Swatch::Depths, &snapshot.depths_name());
            }
            outer = layer + 1;
        }
        for piece in triangle::split_by_constraints(snapshot, &self.slice, points.clone()).1 {
            let grey = colours.infeasible();
            drawing.explained(Swatch::Area(grey), "infeasible", |drawing| {
                drawing.fill(self.pixels(&piece), shaded(grey.lit(0.6 * light)));
            });
        }
        self.draw_edges(drawing, &points, area(0), is_newest, is_top);
    }

    /// In pixels: a facet, and then its part in each band of depth or below, as far as those can be seen.
    fn layers(&self, points: &[Spot]) -> Vec<(Option<usize>, Vec<Pixel>)> {
        let mut layers = vec![(None, self.pixels(points))];
        let mut deeper = points.to_vec();
        for (band, value) in self.snapshot.depths().iter().flat_map(Depths::bands) {
            deeper = polygon::clip(&deeper, |at| at[3] - value);
            let pixels = self.pixels(&deeper);
            if polygon::signed_area(&pixels).abs() < SMALLEST_BAND {
                break;
            }
            layers.push((Some(band), pixels));
        }
        layers
    }

    /// `area` is the facet's, in square pixels.
    fn draw_edges(&self, drawing: &mut Drawing, points: &[Spot], area: f64, is_newest: bool, is_top: bool) {
        let snapshot = &self.snapshot;
        let colours = drawing.colours;
        if is_newest && is_top || area > 80.0 && snapshot.shows(Layer::Cells) {
            let crease = colours.crease().faded(0.22 + 0.2 * (area / 1500.0).min(1.0));
            let (colour, width) = if is_newest && is_top { (colours.cut, 1.3) } else { (crease, 0.7) };
            for run in self.patch.creases(points) {
                drawing.line(self.pixels(&run), colour, width);
            }
        }
        for edge in polygon::edges(points).filter(|edge| self.patch.borders(edge)) {
            let (colour, width) = if is_newest { (colours.cut, 2.4) } else { (colours.h, 1.5) };
            drawing.line(self.pixels(&edge), colour, width);
        }
        if !snapshot.shows(Layer::Level) || area <= 30.0 {
            return;
        }
        for chord in snapshot.best.into_iter().flat_map(|(_, best)| polygon::chords(points, |at| at[3] - best)) {
            let line = self.pixels(&chord);
            drawing
                .explained(Swatch::Line(colours.best), "ℎ = best", |drawing| drawing.line(line, colours.best, 1.8));
        }
    }

    /// Each stem is inside its own cut, so it is dashed like a hidden edge.
    pub fn draw_stems(&self, drawing: &mut Drawing) {
        let done = self.snapshot.request.playhead.completed();
        if !self.snapshot.shows(Layer::Stems) || !self.snapshot.shows(Layer::Iterates) {
            return;
        }
        let ink = drawing.colours.ink.faded((2.4 / done as f64).clamp(0.2, 0.6));
        for row in &self.snapshot.trace().iterations[done.saturating_sub(MOST_STEMS)..done] {
            let ends = self.pixel(&row.x, row.minorant_value.max(self.values[0])).zip(self.pixel(&row.x, row.value));
            if let Some((foot, head)) = ends
                && !self.is_hidden(&row.x, row.value)
            {
                drawing.dashed(&[head, foot], ink, 0.9);
            }
        }
    }
}
