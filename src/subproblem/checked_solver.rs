//! The subproblem as the method sees it: whichever solver was chosen, with its answers held against h_k.

use super::literal::Literal;
use super::microlp_model::ModelFactory;
use super::milp::Milp;
use super::valleys::Valleys;
use super::{Effort, Minimum, Setup, SolveError, Solver, SolverKind, Tolerances};
use crate::domain::Constraint;
use crate::domain::constraint::all_hold;
use crate::minorant::Minorant;
use crate::point::Point;

pub struct Subproblem {
    constraints: Vec<Constraint>,
    solver: Box<dyn Solver>,
    tolerances: Tolerances,
    /// The last minimum. A further cut cannot lower it, whatever rounding says.
    level: f64,
}

#[derive(Clone, Copy)]
pub struct Solution {
    pub x: Point,
    /// The minimum of h_k.
    pub level: f64,
    /// The level of h_k at `x`, which may be higher by the tolerance.
    pub height: f64,
    pub effort: Effort,
}

impl Subproblem {
    pub fn new(setup: &Setup) -> Self {
        let tolerances = Tolerances::new(setup);
        let budget = setup.budget;
        let models = || ModelFactory::new(setup.simplex, setup.constraints.into());
        let solver: Box<dyn Solver> = match setup.solver {
            SolverKind::Milp => Box::new(Milp::new(models(), tolerances, budget)),
            SolverKind::Literal => Box::new(Literal::new(models(), tolerances, budget)),
            SolverKind::Valleys => Box::new(Valleys::new(tolerances, budget)),
        };
        Self { constraints: setup.constraints.into(), solver, tolerances, level: f64::NEG_INFINITY }
    }

    /// Two levels this close cannot be told apart.
    pub fn tolerance(&self) -> f64 {
        self.tolerances.stopping
    }

    pub fn constraints(&self) -> &[Constraint] {
        &self.constraints
    }

    /// Each call's minorant must extend the last call's. `best` is the least feasible value of f so far.
    pub fn solve(&mut self, minorant: &mut Minorant, best: Option<f64>) -> Result<Solution, SolveError> {
        if let Some(best) = best {
            self.solver.expect_at_most(minorant.level_of(best) + 4.0 * self.tolerance());
        }
        if !self.solver.is_exact() {
            minorant.index();
        }
        let minimum = self.solver.minimise(minorant)?;
        let height = if self.solver.is_exact() { minimum.level } else { self.check(&minimum, minorant)? };
        self.level = self.level.max(minimum.level);
        Ok(Solution { x: minimum.x, level: self.level, height, effort: self.solver.take_effort() })
    }

    /// Some of the minimisers that the last solution was tied with.
    pub fn ties(&self, minorant: &mut Minorant) -> Vec<Point> {
        minorant.index();
        self.solver.ties(minorant)
    }

    /// Returns the level of h_k at the answer.
    fn check(&self, &Minimum { x, level }: &Minimum, minorant: &Minorant) -> Result<f64, SolveError> {
        let active_cut = minorant.highest(&x, minorant.count(), level - self.tolerance());
        active_cut
            .map(|active_cut| active_cut.level)
            .filter(|height| *height <= level + self.tolerance() && all_hold(&self.constraints, &minorant.simplex, &x))
            .ok_or_else(|| SolveError::Failed("its answer does not agree with the minorant".into()))
    }
}
