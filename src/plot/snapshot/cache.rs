//! Geometry kept from one drawing to the next.

use std::cell::RefCell;
use std::rc::Rc;

use crate::minorant::Corners;
use crate::plot::geometry::{Facet, body};

/// The last geometry of each kind, so that turning the camera recomputes none.
#[derive(Default)]
pub struct Cache {
    /// Of one trace, as far as it has been drawn. They serve any earlier iteration too.
    pub(super) corners: RefCell<Option<(u64, Corners)>>,
    pub(super) facets: Memo<Vec<Facet>>,
    pub(super) profile: Memo<Vec<[f64; 2]>>,
    pub(super) body: Memo<body::Body>,
}

pub(super) struct Memo<T>(RefCell<Option<(Key, Rc<T>)>>);

/// The trace, the number of cuts, and every other number that the geometry depends on.
pub(super) type Key = (u64, usize, Vec<f64>);

impl<T> Default for Memo<T> {
    fn default() -> Self {
        Self(RefCell::new(None))
    }
}

impl<T> Memo<T> {
    pub fn get(&self, key: Key, compute: impl FnOnce() -> T) -> Rc<T> {
        let kept = self.0.take().filter(|(known, _)| *known == key);
        let value = kept.map_or_else(|| Rc::new(compute()), |(_, value)| value);
        self.0.replace(Some((key, value.clone())));
        value
    }
}
