//! What can be said of a box of `milp` without microlp. Each constraint is taken by itself, so with one it is exact.

use crate::domain::{Constraint, Simplex};
use crate::minorant::corner;
use crate::point::{self, Point};
use crate::sorting;

/// microlp may overstep a scaled row by a little. Bounds allow for more than that.
const SLACK: f64 = 1e-8;

/// One side of a constraint: `excess` · weights ≤ 0.
struct HalfSpace {
    excess: Point,
    /// The vertices, from the most feasible.
    order: Vec<usize>,
}

/// x ≤ d + t·1 holds a point of a half-space only if t ≥ `offset` − `slopes` · d.
struct Floor {
    slopes: Point,
    offset: f64,
    slack: f64,
    half_space: usize,
}

pub struct BoxBounds {
    simplex: Simplex,
    half_spaces: Vec<HalfSpace>,
    floors: Vec<Floor>,
}

impl BoxBounds {
    pub fn new(simplex: Simplex, constraints: &[Constraint]) -> Self {
        let mut bounds = Self { simplex, half_spaces: Vec::new(), floors: Vec::new() };
        for constraint in constraints {
            bounds.add(constraint.at_vertices);
            if constraint.is_equality {
                bounds.add(constraint.at_vertices.iter().map(|excess| -excess).collect());
            }
        }
        bounds
    }

    /// By duality, weights under u can meet the row only if Σ (μ − e_i)⁺ u_i ≥ μ, for each of its entries μ > 0.
    fn add(&mut self, excess: Point) {
        let mut order: Vec<_> = (0..excess.len()).collect();
        sorting::sort(&mut order, |&vertex| excess[vertex]);
        let mut thresholds: Vec<_> = order.iter().map(|&vertex| excess[vertex]).filter(|entry| *entry > 0.0).collect();
        thresholds.dedup();
        for threshold in thresholds {
            let gains = point::from_fn(excess.len(), |i| (threshold - excess[i]).max(0.0) / self.simplex.a[i]);
            let total: f64 = gains.iter().sum();
            if total > 0.0 {
                let slack = SLACK * threshold.max(1.0) / total;
                let half_space = self.half_spaces.len();
                self.floors.push(Floor {
                    slopes: point::normalised(&gains),
                    offset: threshold / total,
                    slack,
                    half_space,
                });
            }
        }
        self.half_spaces.push(HalfSpace { excess, order });
    }

    /// No feasible point under the corner `d` has a lower level.
    pub fn level(&self, d: &[f64]) -> f64 {
        let floors = self.floors.iter().map(|floor| floor.offset - floor.slack - point::dot(&floor.slopes, d));
        floors.fold(corner::level(&self.simplex, d), f64::max)
    }

    /// A point at about that level, and the level itself. It meets the constraint that matters most.
    pub fn minimiser(&self, d: &[f64]) -> (Point, f64) {
        let free = corner::level(&self.simplex, d);
        let levels = self.floors.iter().map(|floor| (floor.offset - point::dot(&floor.slopes, d), floor.half_space));
        let Some((level, half_space)) = levels.max_by(|p, q| p.0.total_cmp(&q.0)) else {
            return (corner::minimiser(&self.simplex, d), free);
        };
        let level = level.max(free);
        let mut x = point::from_fn(d.len(), |_| 0.0);
        let mut weight_left = 1.0_f64;
        for &i in &self.half_spaces[half_space].order {
            x[i] = (d[i] + level).min(self.simplex.a[i] * weight_left).max(0.0);
            weight_left -= x[i] / self.simplex.a[i];
        }
        (x, level)
    }

    /// Whether no feasible point lies over the lower walls `low` at this level. At a higher one, none does either.
    pub fn is_empty(&self, low: &[f64], level: f64) -> bool {
        let margin = SLACK * self.simplex.size;
        let least = point::from_fn(low.len(), |i| (low[i] + level - margin).max(0.0) / self.simplex.a[i]);
        let spare = 1.0 - least.iter().sum::<f64>();
        let is_missed =
            |HalfSpace { excess, order }: &HalfSpace| point::dot(excess, &least) + spare * excess[order[0]] > SLACK;
        spare < 0.0 || self.half_spaces.iter().any(is_missed)
    }
}
