//! Putting things in order by a number.

/// Lowest first, and otherwise as they were. All callers share one sort, where `sort_by` would add a copy for each
/// to the download.
pub fn sort<T>(items: &mut [T], mut key: impl FnMut(&T) -> f64) {
    items.sort_by_cached_key(|item| ordinal(key(item)));
}

/// An integer that sorts as the number does.
pub fn ordinal(value: f64) -> i64 {
    let bits = value.to_bits() as i64;
    if bits < 0 { bits ^ i64::MAX } else { bits }
}

/// A value ordered by a number alone, smallest first in a `BinaryHeap`.
pub struct Ranked<T>(pub f64, pub T);

impl<T> Ord for Ranked<T> {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        other.0.total_cmp(&self.0)
    }
}

impl<T> PartialOrd for Ranked<T> {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl<T> PartialEq for Ranked<T> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<T> Eq for Ranked<T> {}
