//! Geometry kept from one drawing to the next, so that turning the camera recomputes none.

use std::cell::RefCell;
use std::rc::Rc;

use crate::minorant::Corners;
use crate::plot::geometry::level_set_3d::LevelSet;
use crate::plot::geometry::{Contours, Facet, Mesh, Polyline, Staircase};
use crate::problem::Problem;

#[derive(Default)]
pub struct Cache {
    /// Of one trace, as far as it has been drawn. They serve any earlier iteration too.
    pub(super) corners: RefCell<Option<(u64, Corners)>>,
    pub(super) staircase: Memo<Staircase, 1>,
    /// One for each band of depth, and one for the best value.
    pub(super) staircases_on_slice: Memo<Staircase, 7>,
    pub(super) facets: Memo<Vec<Facet>>,
    pub(super) terrain: Memo<Vec<Facet>>,
    pub(super) strata: Memo<RefCell<Vec<Stratum>>>,
    /// The depth and the number of each corner that stands at some time in a stretch of the run, deepest first.
    pub(super) deepest: Memo<Vec<(f64, usize)>, 1>,
    pub(super) ceiling: Memo<Polyline>,
    pub(super) share: Memo<f64>,
    pub(super) body: Memo<LevelSet>,
    /// Newest first: the problem on screen, and those that are about to be.
    objectives: RefCell<Vec<(Rc<Problem>, Rc<Samples>)>>,
}

/// A minorant along a segment, and its number of cuts.
pub(super) type Stratum = (usize, Rc<Polyline>);

/// What a cache holds makes no difference to a picture.
impl PartialEq for Cache {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// Of one objective.
#[derive(Default)]
pub(super) struct Samples {
    pub graphs: Memo<Polyline, 8>,
    pub meshes: Memo<Mesh>,
    pub contours: Memo<Contours, 4>,
}

impl Cache {
    pub(super) fn samples_of(&self, problem: &Rc<Problem>) -> Rc<Samples> {
        let mut kept = self.objectives.borrow_mut();
        if let Some((_, samples)) = kept.iter().find(|(known, _)| Rc::ptr_eq(known, problem)) {
            return samples.clone();
        }
        kept.insert(0, (problem.clone(), Rc::default()));
        kept.truncate(3);
        kept[0].1.clone()
    }
}

/// The last few values, each under every number that it depends on.
pub(super) struct Memo<T, const KEPT: usize = 2>(RefCell<Vec<Entry<T>>>);

type Entry<T> = (Vec<f64>, Rc<T>);

impl<T, const KEPT: usize> Default for Memo<T, KEPT> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<T, const KEPT: usize> Memo<T, KEPT> {
    pub fn get(&self, key: Vec<f64>, compute: impl FnOnce() -> T) -> Rc<T> {
        let mut kept = self.0.take();
        let found = kept.iter().position(|(known, _)| *known == key).map(|at| kept.remove(at).1);
        let value = found.unwrap_or_else(|| Rc::new(compute()));
        kept.insert(0, (key, value.clone()));
        kept.truncate(KEPT);
        self.0.replace(kept);
        value
    }
}
