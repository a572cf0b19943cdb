//! The exact shapes of h at this instant.

use std::rc::Rc;

use super::{Depths, Snapshot};
use crate::minorant::Corners;
use crate::plot::geometry::body::{self, Body};
use crate::plot::geometry::{
    Facet, Patch, Polyline, Region, Slice, corners_on, envelopes, facets, facets_below, lakes, polygon,
};
use crate::plot::request::Layer;
use crate::point;

/// This many of the first minorants and of the last are kept as strata, and between them one in every doubling.
const STRATA_AT_EACH_END: usize = 8;

impl Snapshot {
    pub fn h(&self, x: &[f64]) -> f64 {
        let lifted = self.lifting.map_or(f64::NEG_INFINITY, |apex| point::least_difference(x, &apex));
        let highest = self.trace().minorant.highest(x, self.count, lifted);
        self.value_of(highest.map_or(lifted, |ruling| ruling.level))
    }

    fn apexes(&self) -> Vec<&[f64]> {
        (0..self.cuts()).map(|cut| self.apex(cut)).collect()
    }

    fn key(&self, others: &[&[f64]]) -> Vec<f64> {
        [&[self.trace().id as f64, self.count as f64], self.lifting.as_deref().unwrap_or(&[]), &others.concat()]
            .concat()
    }

    fn key_on(&self, slice: &Slice, levels: &[f64]) -> Vec<f64> {
        self.key(&[&slice.base, &slice.axes.map(|axis| axis as f64), levels])
    }

    fn with_corners<T>(&self, read: impl FnOnce(&Corners) -> T) -> T {
        if self.lifting.is_some() {
            return read(&Corners::of(&self.apexes()));
        }
        let (mut kept, trace) = (self.cache.corners.borrow_mut(), self.trace());
        kept.take_if(|(id, _)| *id != trace.id);
        let (_, corners) = kept.get_or_insert_with(|| (trace.id, Corners::new(&trace.minorant.first_corner())));
        for cut in corners.cuts()..self.count {
            corners.add(self.apex(cut), None);
        }
        read(corners)
    }

    /// On a true slice they are right only where they lie below the best value.
    pub fn facets(&self, slice: &Slice) -> Rc<Vec<Facet>> {
        let level = if self.n() == 3 { f64::MAX } else { self.best_level().unwrap_or(f64::MAX) };
        self.cache.facets.get(self.key_on(slice, &[level]), || match self.n() {
            3 => self.with_corners(|corners| facets(&self.simplex, corners, self.cuts())),
            _ => facets_below(slice, &self.apexes(), level),
        })
    }

    /// For three variables: the facets within a patch, with values for heights. None if h is hidden.
    pub fn terrain(&self, patch: &Patch) -> Rc<Vec<Facet>> {
        if !self.shows(Layer::Minorant) {
            return Rc::default();
        }
        let reaches = |facet: &&Facet| (0..3).all(|i| facet.points.iter().any(|at| at[i] > patch.least[i]));
        let within = |facet: &Facet| {
            let points = facet.points.iter().map(|&[a, b, c, level]| [a, b, c, self.value_of(level)]).collect();
            Facet { points: polygon::clip_above(points, &patch.least), ..*facet }
        };
        self.cache.terrain.get(self.key(&[&patch.least]), || {
            let facets = self.facets(&Slice::whole(&self.simplex));
            facets.iter().filter(reaches).map(within).filter(|facet| facet.points.len() > 2).collect()
        })
    }

    /// For each band of depth, the triangles whose union is that deep or deeper.
    pub fn lakes(&self, slice: &Slice, depths: Depths) -> Rc<Vec<Vec<[[f64; 3]; 3]>>> {
        let levels = depths.values().map(|value| self.level_of(value));
        let on_slice = |level: f64| {
            let corners = corners_on(slice, &self.apexes(), level);
            corners.map_or_else(Vec::new, |corners| lakes(&slice.triangle, &corners, corners.cuts(), level))
        };
        self.cache.lakes.get(self.key_on(slice, &levels), || match self.n() {
            3 => self
                .with_corners(|corners| levels.map(|level| lakes(&self.simplex, corners, self.cuts(), level)))
                .into(),
            _ => levels.map(on_slice).into(),
        })
    }

    /// The feasible points of a slice where h is at most the best value.
    pub fn region(&self, slice: &Slice) -> Option<Region> {
        let constraints = &self.trace().problem.constraints;
        Some(Region::new(&self.facets(slice), self.best_level()?, slice, &self.simplex, constraints))
    }

    /// That region's share of the slice.
    pub fn open_share(&self, slice: &Slice) -> Option<f64> {
        let share = || self.region(slice).map_or(0.0, |region| region.share());
        Some(*self.cache.share.get(self.key_on(slice, &[self.best_level()?]), share))
    }

    /// Some of the minorants along a segment, each with its number of cuts. The last is h itself.
    pub fn strata(&self, from: &[f64], to: &[f64]) -> Rc<Vec<(usize, Polyline)>> {
        self.cache.strata.get(self.key(&[from, to]), || {
            let is_kept = |count: &usize| {
                let (made, age) = (count - self.n(), self.cuts() - count);
                made.min(age) < STRATA_AT_EACH_END || made.is_power_of_two()
            };
            let counts: Vec<_> = (self.n()..=self.cuts()).filter(is_kept).collect();
            let in_values =
                |line: Polyline| line.into_iter().map(|[share, level]| [share, self.value_of(level)]).collect();
            counts
                .iter()
                .copied()
                .zip(envelopes(&self.apexes(), &counts, from, to).into_iter().map(in_values))
                .collect()
        })
    }

    pub fn body(&self, level: f64) -> Rc<Body> {
        self.cache.body.get(self.key(&[&[level]]), || {
            self.with_corners(|corners| body::sublevel_set(&self.simplex, corners, self.cuts(), level))
        })
    }
}
