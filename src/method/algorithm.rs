//! Algorithm 3 of Daryaei and Yaghoobi (doi:10.22067/ijnao.2023.83361.1290), with the paper's numbering of its steps.
//!
//! It departs from the paper in two ways. Equality is tested to a tolerance, and the vertices can be the best point.

use super::{Best, Run, Stop};
use crate::minorant::Minorant;
use crate::point::{self, Point};
use crate::problem::Problem;
use crate::subproblem::Solution;

/// Initialisation: the vertices x^1, …, x^n give the cuts y^1, …, y^n, and the first best point.
pub fn start(problem: &Problem, slope: f64) -> (Minorant, Option<Best>) {
    let vertices: Vec<_> = (0..problem.n()).map(|i| problem.simplex.vertex(i)).collect();
    let values: Point = vertices.iter().map(|x| problem.value(x)).collect();
    let mut best = None;
    for (cut, x) in vertices.iter().enumerate() {
        best = better(best, problem, x, Best { cut, value: values[cut] });
    }
    (Minorant::new(problem.simplex, slope, &values), best)
}

impl Run {
    /// Iteration k − n. Takes y*, the solution of Problem (13), and gives the next one or the reason to terminate.
    pub(super) fn iterate(&mut self, y_star: &Solution) -> Result<Solution, Stop> {
        // 1) Set x^k = y*, add f(x^k) to F, and compute y^k.
        let x = y_star.x;
        let value = self.problem.checked_value(&x).map_err(Stop::Undefined)?;
        self.values.push(value);
        let k = self.minorant.add(&x, value);

        // i) The best point is where F is least.
        self.best = better(self.best, &self.problem, &x, Best { cut: k, value });

        // ii) Terminate if y_j^j = y_j^k for a vertex j: its cut already meets f at x^k.
        if let Some(j) = (0..x.len()).find(|&j| self.meets(self.level_of_cut(j, &x), value)) {
            return Err(Stop::VertexTest { cut: j });
        }

        // iii) Terminate if y^k ≤ y^j for an earlier iterate j: then so does h, the highest of those cuts.
        if self.meets(y_star.height, value) {
            return Err(Stop::DominanceTest);
        }

        // 2) Find the solution y* of Problem (13), and go on to the next iteration.
        Ok(self.subproblem.solve(&mut self.minorant)?)
    }

    fn level_of_cut(&self, cut: usize, x: &[f64]) -> f64 {
        point::least_difference(x, self.minorant.apex(cut))
    }

    /// Whether a cut at this level reaches up to this value of f.
    fn meets(&self, level: f64, value: f64) -> bool {
        level >= self.minorant.level_of(value) - self.subproblem.tolerance()
    }
}

fn better(best: Option<Best>, problem: &Problem, x: &[f64], new: Best) -> Option<Best> {
    if best.is_none_or(|best| new.value < best.value) && problem.is_feasible(x) { Some(new) } else { best }
}
