//! Finds the cuts whose apexes lie below a point in every coordinate, by intersecting sets of bits.
//!
//! In five or more variables the minorant's k-d tree prunes little, and this is several times as quick.

use tinyvec::ArrayVec;

use crate::limits::MAX_VARIABLES;
use crate::minorant::Minorant;
use crate::point::{self, Point};

pub const FEWEST_VARIABLES: usize = 5;
/// Along each axis.
const BUCKETS: usize = 96;

#[derive(Default)]
pub struct CutIndex {
    /// For each axis and bucket, a bit for every cut whose apex is in that bucket or a lower one.
    sets: Vec<Vec<u64>>,
    start: Point,
    buckets_a_unit: Point,
    count: usize,
    /// At this many cuts the buckets are fitted afresh.
    refit_at: usize,
}

impl CutIndex {
    pub fn follow(&mut self, minorant: &Minorant) {
        let n = minorant.n();
        if minorant.count() >= self.refit_at {
            let along = |axis: usize| (0..minorant.count()).map(move |cut| minorant.apex(cut)[axis]);
            let start = point::from_fn(n, |axis| point::smallest(along(axis)));
            let mean = |axis: usize| along(axis).sum::<f64>() / minorant.count() as f64;
            // The few apexes far above the mean share the last bucket.
            let buckets_a_unit =
                point::from_fn(n, |axis| BUCKETS as f64 / (2.2 * (mean(axis) - start[axis])).max(1e-300));
            *self = Self {
                sets: vec![Vec::new(); n * BUCKETS],
                start,
                buckets_a_unit,
                count: 0,
                refit_at: 2 * minorant.count(),
            };
        }
        for cut in self.count..minorant.count() {
            for (axis, &z) in minorant.apex(cut).iter().enumerate() {
                let own = self.bucket(axis, z);
                for (bucket, set) in self.sets[axis * BUCKETS..][..BUCKETS].iter_mut().enumerate() {
                    set.resize(cut / 64 + 1, 0);
                    set[cut / 64] |= u64::from(bucket >= own) << (cut % 64);
                }
            }
        }
        self.count = minorant.count();
    }

    fn bucket(&self, axis: usize, z: f64) -> usize {
        (((z - self.start[axis]) * self.buckets_a_unit[axis]) as usize).min(BUCKETS - 1)
    }

    /// The highest cut at `z`, if its level is over `above`, which must not be negative.
    pub fn highest(&self, minorant: &Minorant, z: &[f64], mut above: f64) -> Option<usize> {
        const BLOCK: usize = 32;
        let set = |(axis, &z): (usize, &f64)| &self.sets[axis * BUCKETS + self.bucket(axis, z)][..];
        let sets: ArrayVec<[&[u64]; MAX_VARIABLES]> = z.iter().enumerate().map(set).collect();
        let mut highest = None;
        for first in (0..sets[0].len()).step_by(BLOCK) {
            let mut block = [u64::MAX; BLOCK];
            let block = &mut block[..BLOCK.min(sets[0].len() - first)];
            for set in &sets {
                for (common, own) in block.iter_mut().zip(&set[first..]) {
                    *common &= own;
                }
            }
            for (word, bits) in (first..).zip(block) {
                while *bits != 0 {
                    let cut = 64 * word + bits.trailing_zeros() as usize;
                    *bits &= *bits - 1;
                    let level = point::least_difference(z, minorant.apex(cut));
                    if level > above {
                        above = level;
                        highest = Some(cut);
                    }
                }
            }
        }
        highest
    }
}
