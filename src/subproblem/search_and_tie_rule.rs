//! The best-first search that `milp` and `valleys` share, and with it the tie rule.

use std::collections::BTreeMap;

use super::level_queue::LevelQueue;
use super::{Minimum, SolveError};
use crate::minorant::{Minorant, corner};
use crate::point::{self, Point};
use crate::sorting::ordinal;

/// The most tied points that are reported.
const MOST_TIES: usize = 8;

pub trait Search {
    type Part;

    /// Whether h at the part's minimiser still equals `level`. If not, this queues what replaces the part.
    fn is_still_optimal(
        &mut self,
        part: &Self::Part,
        level: f64,
        minorant: &Minorant,
        queue: &mut LevelQueue<Self::Part>,
    ) -> Result<bool, SolveError>;

    /// The largest minimiser of a part that stands.
    fn minimiser(&self, part: &Self::Part, minorant: &Minorant) -> Point {
        corner::minimiser(&minorant.simplex, &self.corner(part, minorant))
    }

    fn corner(&self, part: &Self::Part, minorant: &Minorant) -> Point;
}

/// Minima only rise, so a part that is tied with the lowest stays tied until a cut removes it.
/// Keeping those sorted by x_1 spares a symmetric objective a scan of all its ties at every iteration.
pub struct Frontier<T> {
    /// Parts of the simplex, each with a bound on h there.
    pub queue: LevelQueue<T>,
    /// Boxed, because a B-tree moves its values about.
    tied: BTreeMap<Key, Box<Tied<T>>>,
    tied_by_level: BTreeMap<(i64, Key), f64>,
    tolerance: f64,
    admitted: u64,
    answer: Option<Key>,
}

/// x_1, and a serial number.
type Key = (i64, u64);

struct Tied<T> {
    part: T,
    minimum: Minimum,
    /// How many cuts there were when it was last examined.
    examined: usize,
}

/// The tie rule: whether `x` is lexicographically larger than `y`.
pub fn is_preferred(x: &[f64], y: &[f64], tolerance: f64) -> bool {
    x.iter().zip(y).find(|(x, y)| (*x - *y).abs() > tolerance).is_some_and(|(x, y)| x > y)
}

/// The candidates that really are other minimisers of h, each once.
pub fn other_minimisers(candidates: Vec<Point>, answer: &Minimum, minorant: &Minorant, tolerance: f64) -> Vec<Point> {
    let mut found = vec![answer.x];
    for x in candidates {
        let is_new = found.iter().all(|known| point::distance(known, &x) > 10.0 * tolerance);
        if is_new && minorant.highest(&x, minorant.count(), answer.level + tolerance).is_none() {
            found.push(x);
        }
    }
    found.split_off(1)
}

impl<T> Frontier<T> {
    pub fn new(tolerance: f64) -> Self {
        Self {
            queue: LevelQueue::default(),
            tied: BTreeMap::new(),
            tied_by_level: BTreeMap::new(),
            tolerance,
            admitted: 0,
            answer: None,
        }
    }

    pub fn minimise(&mut self, search: &mut impl Search<Part = T>, minorant: &Minorant) -> Result<Minimum, SolveError> {
        // The last answer has nearly always been cut off.
        if let Some(key) = self.answer.take() {
            self.survives(key, search, minorant)?;
        }
        loop {
            let lowest = self.tied_by_level.first_key_value().map(|((_, key), level)| (*key, *level));
            let reach = lowest.map_or(f64::INFINITY, |(_, level)| level + self.tolerance);
            if let Some((level, part)) = self.queue.pop_within(reach) {
                if search.is_still_optimal(&part, level, minorant, &mut self.queue)? {
                    let x = search.minimiser(&part, minorant);
                    self.admit(Tied { part, minimum: Minimum { x, level }, examined: minorant.count() });
                }
                continue;
            }
            let (Some((lowest, level)), Some(preferred)) = (lowest, self.preferred()) else {
                return Err(SolveError::infeasible());
            };
            if self.survives(lowest, search, minorant)? && self.survives(preferred, search, minorant)? {
                self.answer = Some(preferred);
                return Ok(Minimum { x: self.tied[&preferred].minimum.x, level });
            }
        }
    }

    pub fn ties(&self, search: &impl Search<Part = T>, minorant: &Minorant) -> Vec<Point> {
        let Some(answer) = self.answer.and_then(|key| self.tied.get(&key)) else { return Vec::new() };
        let both_ends = |tied: &Tied<T>| {
            [tied.minimum.x, corner::last_minimiser(&minorant.simplex, &search.corner(&tied.part, minorant))]
        };
        let candidates = self.tied.values().rev().take(4 * MOST_TIES).flat_map(|tied| both_ends(tied)).collect();
        other_minimisers(candidates, &answer.minimum, minorant, self.tolerance).into_iter().take(MOST_TIES).collect()
    }

    /// The part that gave the last answer.
    pub fn last_part(&self) -> Option<&T> {
        Some(&self.tied.get(&self.answer?)?.part)
    }

    fn admit(&mut self, tied: Tied<T>) {
        self.admitted += 1;
        let key = (ordinal(tied.minimum.x[0]), self.admitted);
        self.tied_by_level.insert((ordinal(tied.minimum.level), key), tied.minimum.level);
        self.tied.insert(key, tied.into());
    }

    fn preferred(&self) -> Option<Key> {
        let first = self.tied.last_key_value()?.1.minimum.x[0];
        let level_with_first =
            self.tied.iter().rev().take_while(|(_, tied)| tied.minimum.x[0] >= first - self.tolerance);
        let preferred = level_with_first.reduce(|best, next| {
            if is_preferred(&next.1.minimum.x[1..], &best.1.minimum.x[1..], self.tolerance) { next } else { best }
        });
        preferred.map(|(key, _)| *key)
    }

    fn survives(
        &mut self,
        key: Key,
        search: &mut impl Search<Part = T>,
        minorant: &Minorant,
    ) -> Result<bool, SolveError> {
        let Some(tied) = self.tied.get_mut(&key) else { return Ok(false) };
        let level = tied.minimum.level;
        if tied.examined == minorant.count() || search.is_still_optimal(&tied.part, level, minorant, &mut self.queue)? {
            tied.examined = minorant.count();
            return Ok(true);
        }
        self.tied.remove(&key);
        self.tied_by_level.remove(&(ordinal(level), key));
        Ok(false)
    }
}
