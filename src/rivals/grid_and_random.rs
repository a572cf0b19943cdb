//! The rivals that choose all their points in advance: a uniform grid, and random search.

use super::Outcome;
use crate::minorant::Minorant;
use crate::point;
use crate::problem::Problem;
use crate::random::Random;
use crate::sorting;
use crate::subproblem::{Budget, Setup, SolverKind, Subproblem};

const SEED: u64 = 1;

/// The finest grid that the allowance pays for. Its records are those of the coarser grids on the way to it.
pub fn grid(problem: &Problem, slope: f64, allowance: usize) -> Outcome {
    let size = |divisions: u32| (1..problem.n()).fold(1, |size, i| size * (divisions as usize + i) / i);
    let finest = (1..).take_while(|divisions| size(*divisions) <= allowance).last().unwrap_or(1);
    let mut outcome = Outcome::default();
    let mut records = Vec::new();
    let coarser = std::iter::successors(Some(1), |divisions| Some(divisions + 1 + divisions / 16));
    for divisions in coarser.take_while(|divisions| *divisions < finest).chain([finest]) {
        outcome = Outcome::default();
        for x in problem.simplex.grid(divisions) {
            outcome.evaluate(problem, x);
        }
        records.extend(outcome.best.map(|(_, best)| (outcome.evaluations, best)));
    }
    Outcome { records, bound: bound_from_cuts(problem, slope, &outcome), ..outcome }
}

/// The minimum of the minorant that these evaluations give.
fn bound_from_cuts(problem: &Problem, slope: f64, outcome: &Outcome) -> Option<f64> {
    let mut minorant = Minorant::new(problem.simplex, slope, &problem.vertex_values());
    // In order along the grid, the cuts would make a lopsided tree.
    let mut random = Random::new(SEED);
    let mut points = outcome.points.clone();
    points.retain(|(x, _)| x.iter().filter(|x| **x > 0.0).count() > 1);
    sorting::sort(&mut points, |_| random.share());
    for (x, value) in points {
        minorant.add(&x, value);
    }
    let solver = if problem.constraints.is_empty() { SolverKind::Valleys } else { SolverKind::Milp };
    let lowest =
        Subproblem::new(&Setup { solver, ..problem.setup(slope, Budget::PAGE) }).solve(&mut minorant, None).ok()?;
    Some(minorant.value_of(lowest.level))
}

/// Uniform on the simplex. A point that breaks a constraint is drawn again, a few times, at no cost.
pub fn random(problem: &Problem, allowance: usize) -> Outcome {
    let mut random = Random::new(SEED);
    let mut outcome = Outcome::default();
    let draw = || {
        let shares = point::from_fn(problem.n(), |_| -libm::log(random.share()));
        problem.simplex.at(&point::normalised(&shares))
    };
    for x in std::iter::repeat_with(draw).take(50 * allowance).filter(|x| problem.is_feasible(x)).take(allowance) {
        outcome.evaluate(problem, x);
    }
    outcome
}
