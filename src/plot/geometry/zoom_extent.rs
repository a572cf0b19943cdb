//! What "follow the gap" keeps in view: most of the search region, and a few points that must not be lost.

use super::polygon;
use crate::point;
use crate::sorting;

/// Barycentric weights, in the first three or four coordinates.
type Spot = [f64; 4];

/// The share of the region that may lie beyond each side of a view. Distant slivers would prevent any zoom.
const STRAYS: f64 = 0.06;
const MARGIN: f64 = 0.04;

pub struct ZoomExtent<'a> {
    /// Each with a measure of its area or volume.
    parts: Vec<(&'a [Spot], f64)>,
    landmarks: Vec<Spot>,
}

impl<'a> ZoomExtent<'a> {
    pub fn new(weights: usize, parts: impl Iterator<Item = &'a [Spot]>, landmarks: Vec<Spot>) -> Self {
        let perimeter = |part| {
            polygon::edges(part).map(|[p, q]: [Spot; 2]| point::distance(&p[..weights], &q[..weights])).sum::<f64>()
        };
        Self { parts: parts.map(|part| (part, perimeter(part).powi(weights as i32 - 1))).collect(), landmarks }
    }

    /// The least value of `measure` that must be in view. `None` if there is no region.
    pub fn least(&self, measure: impl Fn(&Spot) -> f64) -> Option<f64> {
        let mut lows: Vec<_> =
            self.parts.iter().map(|(part, size)| (point::smallest(part.iter().map(&measure)), *size)).collect();
        sorting::sort(&mut lows, |(low, _)| *low);
        let mut allowance = STRAYS * lows.iter().map(|(_, size)| size).sum::<f64>();
        let (low, _) = lows.into_iter().find(|(_, size)| {
            allowance -= size;
            allowance < 0.0
        })?;
        Some(self.landmarks.iter().map(measure).fold(low, f64::min))
    }

    /// The least weights of a smaller simplex that holds it.
    pub fn enclosure<const N: usize>(&self) -> [f64; N] {
        let least: [f64; N] = std::array::from_fn(|i| self.least(|at| at[i]).unwrap_or(0.0));
        let side = 1.0 - least.iter().sum::<f64>();
        if side > 1e-9 { least.map(|least| (least - MARGIN * side).max(0.0)) } else { [0.0; N] }
    }
}
