//! The exact shapes of h at this instant.

use std::rc::Rc;

use super::Snapshot;
use crate::minorant::Corners;
use crate::plot::geometry::level_set_3d::{self, LevelSet};
use crate::plot::geometry::{Facet, Patch, Polyline, Region, Slice, Staircase, envelope, polygon};
use crate::plot::request::Layer;
use crate::point;

/// Corners are sorted once for this many iterations.
const STRETCH: usize = 256;

impl Snapshot {
    pub fn h(&self, x: &[f64]) -> f64 {
        let lifted = self.lifting.map_or(f64::NEG_INFINITY, |apex| point::least_difference(x, &apex));
        let highest = self.trace().minorant.highest(x, self.count, lifted);
        self.value_of(highest.map_or(lifted, |active_cut| active_cut.level))
    }

    /// Quicker than finding h, as most cuts are nowhere near that high.
    pub fn is_under_h(&self, x: &[f64], value: f64) -> bool {
        let level = self.level_of(value);
        let is_over = |apex: &[f64]| point::least_difference(x, apex) > level;
        self.lifting.is_some_and(|apex| is_over(&apex)) || self.trace().minorant.any_apex(self.count, is_over)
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
        let mut kept = self.cache.corners.borrow_mut();
        let trace = self.trace();
        kept.take_if(|(id, _)| *id != trace.id);
        let (_, corners) = kept.get_or_insert_with(|| (trace.id, Corners::new(&trace.minorant.first_corner())));
        for cut in corners.cuts()..self.count {
            corners.add(self.apex(cut), None);
        }
        read(corners)
    }

    /// On a true slice it is right only where it lies below `level`.
    pub fn staircase(&self, slice: &Slice, level: f64) -> Rc<Staircase> {
        if self.n() > 3 {
            let on_slice = || Staircase::on_slice(slice, &self.apexes(), level);
            return self.cache.staircases_on_slice.get(self.key_on(slice, &[level]), on_slice);
        }
        let whole = || self.with_corners(|corners| Staircase::new(&self.simplex, corners, self.cuts()));
        self.cache.staircase.get(self.key(&[]), whole)
    }

    /// On a true slice they are right only where they lie below the best value.
    fn facets(&self, slice: &Slice) -> Rc<Vec<Facet>> {
        let level = if self.n() == 3 { f64::MAX } else { self.best_level().unwrap_or(f64::MAX) };
        self.cache.facets.get(self.key_on(slice, &[level]), || self.staircase(slice, level).facets(&|_| true))
    }

    /// For three variables: the facets within a patch, with values for heights. None if h is hidden.
    pub fn terrain(&self, patch: &Patch) -> Rc<Vec<Facet>> {
        if !self.shows(Layer::Minorant) {
            return Rc::default();
        }
        let within = |mut facet: Facet| {
            for [.., height] in &mut facet.points {
                *height = self.value_of(*height);
            }
            Facet { points: polygon::clip_above(facet.points, &patch.least), ..facet }
        };
        self.cache.terrain.get(self.key(&[&patch.least]), || {
            let whole = Slice::whole(&self.simplex);
            let staircase = self.staircase(&whole, f64::MAX);
            // A cut's facets lie where it is above the bottom of h.
            let reaches = |cut: usize| patch.meets(whole.sides(self.apex(cut), staircase.bottom));
            staircase.facets(&reaches).into_iter().map(within).filter(|facet| facet.points.len() > 2).collect()
        })
    }

    /// The feasible points of a slice where h is at most the best value.
    pub fn region(&self, slice: &Slice) -> Option<Region> {
        let constraints = &self.trace().problem.constraints;
        Some(Region::new(&self.facets(slice), self.best_level()?, slice, &self.simplex, constraints))
    }

    /// That region's share of the slice.
    pub fn open_share(&self, slice: &Slice) -> Option<f64> {
        let level = self.best_level()?;
        let share = || {
            if self.trace().problem.constraints.is_empty() {
                self.staircase(slice, level).share_below(level)
            } else {
                self.region(slice).map_or(0.0, |region| region.share())
            }
        };
        Some(*self.cache.share.get(self.key_on(slice, &[level]), share))
    }

    /// The most that f can be along a segment. It is the minorant of −f(−x), turned back.
    pub fn ceiling(&self, from: &[f64], to: &[f64]) -> Rc<Polyline> {
        self.cache.ceiling.get(self.key(&[from, to]), || {
            let mirrored = |x: &[f64]| x.iter().map(|x| -x).collect::<Vec<_>>();
            let apexes: Vec<_> = (0..self.count).map(|cut| mirrored(self.apex(cut))).collect();
            let apexes: Vec<_> = apexes.iter().map(Vec::as_slice).collect();
            let line = envelope(&apexes, &mirrored(from), &mirrored(to));
            line.into_iter().map(|[share, level]| [share, self.value_of(-level)]).collect()
        })
    }

    pub fn body(&self, level: f64) -> Rc<LevelSet> {
        self.cache.body.get(self.key(&[&[level]]), || {
            self.with_corners(|corners| {
                let first = self.cuts() / STRETCH * STRETCH;
                let end = (first + STRETCH).min(corners.cuts());
                let key = [&[self.trace().id as f64, first as f64, end as f64], self.lifting.as_deref().unwrap_or(&[])];
                let deepest =
                    self.cache.deepest.get(key.concat(), || level_set_3d::by_depth(&self.simplex, corners, first, end));
                let open = deepest.iter().take_while(|(depth, _)| *depth < level);
                let standing = open.filter(|(_, corner)| corners.stands_between(*corner, self.cuts(), self.cuts()));
                level_set_3d::sublevel_set(&self.simplex, corners, standing.copied(), level)
            })
        })
    }
}
