//! Algorithm 3 of Daryaei and Yaghoobi (doi:10.22067/ijnao.2023.83361.1290), with the paper's numbering of its steps.
//!
//! It departs from the paper in two ways. Equality is tested to a tolerance, and the vertices can be the best point.

use super::{Best, Stop};
use crate::domain::constraint::all_hold;
use crate::domain::{Constraint, Simplex};
use crate::minorant::Minorant;
use crate::point;
use crate::subproblem::{Setup, Solution, Subproblem};

pub(super) struct Algorithm {
    pub minorant: Minorant,
    pub subproblem: Subproblem,
    /// Of the paper's F, only the least is needed.
    pub best: Option<Best>,
}

/// Initialisation: the vertices x^1, …, x^n give the cuts y^1, …, y^n, and the first best point.
pub(super) fn initialise(
    simplex: Simplex,
    constraints: &[Constraint],
    slope: f64,
    at_vertices: &[f64],
) -> (Minorant, Option<Best>) {
    let mut best = None;
    for (cut, &value) in at_vertices.iter().enumerate() {
        if is_lower(value, best) && all_hold(constraints, &simplex, &simplex.vertex(cut)) {
            best = Some(Best { cut, value });
        }
    }
    (Minorant::new(simplex, slope, at_vertices), best)
}

impl Algorithm {
    pub fn new(setup: &Setup, at_vertices: &[f64]) -> Self {
        let (minorant, best) = initialise(setup.simplex, setup.constraints, setup.slope, at_vertices);
        Self { minorant, subproblem: Subproblem::new(setup), best }
    }

    /// Iteration k − n. Takes y*, the solution of Problem (13), and f there. Gives the next y* or the reason to end.
    pub fn iterate(&mut self, y_star: &Solution, value: f64) -> Result<Solution, Stop> {
        // 1) Set x^k = y*, add f(x^k) to F, and compute y^k.
        let x = y_star.x;
        let k = self.minorant.add(&x, value);

        // i) The best point is where F is least.
        if is_lower(value, self.best) && self.is_feasible(&x) {
            self.best = Some(Best { cut: k, value });
        }

        // ii) Terminate if y_j^j = y_j^k for a vertex j: its cut already meets f at x^k.
        if let Some(j) = (0..x.len()).find(|&j| self.meets(self.level_of_cut(j, &x), value)) {
            return Err(Stop::VertexTest { cut: j });
        }

        // iii) Terminate if y^k ≤ y^j for an earlier iterate j: then so does h, the highest of those cuts.
        if self.meets(y_star.height, value) {
            return Err(Stop::DominanceTest);
        }

        // 2) Find the solution y* of Problem (13), and go on to the next iteration.
        self.solve_subproblem()
    }

    pub fn solve_subproblem(&mut self) -> Result<Solution, Stop> {
        Ok(self.subproblem.solve(&mut self.minorant, self.best.map(|best| best.value))?)
    }

    pub fn is_feasible(&self, x: &[f64]) -> bool {
        all_hold(self.subproblem.constraints(), &self.minorant.simplex, x)
    }

    fn level_of_cut(&self, cut: usize, x: &[f64]) -> f64 {
        point::least_difference(x, self.minorant.apex(cut))
    }

    /// Whether a cut at this level reaches up to this value of f.
    fn meets(&self, level: f64, value: f64) -> bool {
        level >= self.minorant.level_of(value) - self.subproblem.tolerance()
    }
}

fn is_lower(value: f64, best: Option<Best>) -> bool {
    best.is_none_or(|best| value < best.value)
}
