//! What a run is given before it starts, and the checks of it.

use super::Error;
use crate::arithmetic::Constant;
use crate::domain::{Constraint, FeasibleSet, Linear, Simplex, safeguards};
use crate::limits::{CONSTRAINT_ROWS, DEFAULT_GAP, MAGNITUDES, MAX_VARIABLES, MIN_VARIABLES};
use crate::subproblem::SolverKind;

/// A simplex, and optionally a slope, linear constraints, a gap and a solver.
///
/// [`Minimiser::new`](crate::Minimiser::new) checks them all.
#[derive(Clone, Debug)]
#[must_use]
pub struct Options {
    intercepts: Vec<f64>,
    slope: f64,
    gap: f64,
    solver: Solver,
    rows: Vec<Row>,
}

/// How the lowest point of the cuts is found. All three break ties alike, towards the largest x₁, then x₂, and so on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Solver {
    /// The paper's mixed-integer program, on microlp, with its search kept from one step to the next.
    #[default]
    Milp,
    /// The same program, solved afresh each time. It is slow, and gets 30 seconds in all.
    Literal,
    /// A list of the local minima of the cuts. It is the fastest, but takes no constraints.
    Valleys,
}

#[derive(Clone, Debug)]
struct Row {
    coefficients: Vec<f64>,
    bound: f64,
    is_equality: bool,
}

/// Options that have passed every check.
pub(super) struct Checked {
    pub simplex: Simplex,
    pub constraints: Vec<Constraint>,
    pub slope: f64,
    pub gap: f64,
    pub solver: SolverKind,
}

impl Options {
    /// The simplex { x ≥ 0 : Σ xᵢ / aᵢ = 1 }, from its 2 to 8 intercepts aᵢ.
    pub fn simplex(intercepts: &[f64]) -> Self {
        Self { intercepts: intercepts.into(), slope: 1.0, gap: DEFAULT_GAP, solver: Solver::Milp, rows: Vec::new() }
    }

    /// Your promise that f(x) ≥ f(p) + slope · minᵢ (xᵢ − pᵢ) for all x and p on the simplex.
    ///
    /// The default, 1, holds for every sub-topical f. A smaller slope needs fewer evaluations, and a large enough
    /// one holds for any Lipschitz f.
    pub fn slope(self, slope: f64) -> Self {
        Self { slope, ..self }
    }

    /// The run ends once the best value is this close to the bound. The default is 1e-6.
    pub fn gap(self, gap: f64) -> Self {
        Self { gap, ..self }
    }

    /// The default is [`Solver::Milp`].
    pub fn solver(self, solver: Solver) -> Self {
        Self { solver, ..self }
    }

    /// Adds the constraint `coefficients` · x ≤ `bound`. f is still asked for at every vertex of the simplex.
    pub fn at_most(mut self, coefficients: &[f64], bound: f64) -> Self {
        self.rows.push(Row { coefficients: coefficients.into(), bound, is_equality: false });
        self
    }

    /// Adds the constraint `coefficients` · x ≥ `bound`.
    pub fn at_least(self, coefficients: &[f64], bound: f64) -> Self {
        let negated: Vec<f64> = coefficients.iter().map(|coefficient| -coefficient).collect();
        self.at_most(&negated, -bound)
    }

    /// Adds the constraint `coefficients` · x = `value`.
    pub fn equal_to(mut self, coefficients: &[f64], value: f64) -> Self {
        self.rows.push(Row { coefficients: coefficients.into(), bound: value, is_equality: true });
        self
    }

    pub(super) fn check(&self) -> Result<Checked, Error> {
        if !(MIN_VARIABLES..=MAX_VARIABLES).contains(&self.intercepts.len()) {
            return Err(Error::Dimension(self.intercepts.len()));
        }
        if let Some(index) = self.intercepts.iter().position(|a| !MAGNITUDES.contains(a)) {
            return Err(Error::Intercept { index, value: self.intercepts[index] });
        }
        if !MAGNITUDES.contains(&self.slope) {
            return Err(Error::Slope(self.slope));
        }
        if !(0.0..f64::INFINITY).contains(&self.gap) {
            return Err(Error::Gap(self.gap));
        }
        let solver = match self.solver {
            Solver::Milp => SolverKind::Milp,
            Solver::Literal => SolverKind::Literal,
            Solver::Valleys if self.rows.is_empty() => SolverKind::Valleys,
            Solver::Valleys => return Err(Error::SolverTakesNoConstraints),
        };
        let simplex = Simplex::new(&self.intercepts);
        Ok(Checked { simplex, constraints: self.constraints(&simplex)?, slope: self.slope, gap: self.gap, solver })
    }

    fn constraints(&self, simplex: &Simplex) -> Result<Vec<Constraint>, Error> {
        if self.rows.len() > CONSTRAINT_ROWS {
            return Err(Error::TooManyConstraints);
        }
        let mut constraints = Vec::new();
        for (index, row) in self.rows.iter().enumerate() {
            if row.coefficients.len() != simplex.n() {
                return Err(Error::ConstraintLength { index });
            }
            let coefficients = row.coefficients.iter().copied().map(Constant::decimal).collect();
            let left = Linear { coefficients, offset: Constant::ZERO };
            let right = Linear::constant(Constant::decimal(row.bound));
            if !left.is_workable() || !right.is_workable() {
                return Err(Error::ConstraintNumber { index });
            }
            constraints.push(Constraint::new(&left, &right, row.is_equality, simplex));
        }
        let feasible_set = FeasibleSet::new(simplex, &constraints);
        if feasible_set.is_empty() {
            return Err(Error::Infeasible);
        }
        constraints.extend(safeguards(&constraints, simplex, &feasible_set));
        Ok(constraints)
    }
}
