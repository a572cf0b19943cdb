//! The bands of the sea chart: how far h lies below the best value.

/// Where each band begins, as a share of the way up from the lowest point. The last is the lowest tenth.
const SHARES: [f64; 6] = [1.0, 0.8, 0.6, 0.4, 0.2, 0.1];
/// Every other band is left with no height.
const HURRIED_SHARES: [f64; 6] = [1.0, 1.0, 0.6, 0.6, 0.1, 0.1];

#[derive(Clone, Copy)]
pub struct Depths {
    pub bottom: f64,
    /// The best value. Before any feasible point is known, the top of f.
    pub top: f64,
    pub is_hurried: bool,
}

impl Depths {
    /// Band i is where h is at most the i-th of these values, and above the next.
    pub fn values(&self) -> [f64; 6] {
        let shares = if self.is_hurried { HURRIED_SHARES } else { SHARES };
        shares.map(|share| self.top - (1.0 - share) * (self.top - self.bottom))
    }

    /// The number of each band that has any height, and the value at its top.
    pub fn bands(&self) -> impl Iterator<Item = (usize, f64)> + use<> {
        let values = self.values();
        values.into_iter().enumerate().filter(move |&(band, top)| values.get(band + 1) != Some(&top))
    }
}
