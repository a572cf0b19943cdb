//! Linear constraints on top of the simplex.

use microlp::{ComparisonOp, Variable};

use super::Simplex;
use crate::arithmetic::Constant;
use crate::limits::MAX_VARIABLES;
use crate::point::{self, Point};

/// How far past a constraint a point may be, in the units of its scaled row.
const FEASIBILITY: f64 = 1e-9;
/// The widest ratio of coefficients that microlp works with.
pub(super) const WIDEST_RATIO: f64 = 1e6;
pub const LARGEST_COEFFICIENT: f64 = 1e100;

/// c · x + b. Boxed, because these are large and the functions that return them recurse.
#[derive(Clone, Debug)]
pub struct Linear {
    pub coefficients: Box<[Constant]>,
    pub offset: Constant,
}

impl Linear {
    pub fn constant(offset: Constant) -> Self {
        Self { coefficients: vec![Constant::ZERO; MAX_VARIABLES].into(), offset }
    }

    pub fn is_workable(&self) -> bool {
        self.coefficients.iter().chain([&self.offset]).all(|number| number.range.abs().hi < LARGEST_COEFFICIENT)
    }
}

/// `coefficients · x ≤ bound`, or `= bound`.
#[derive(Clone, Debug, PartialEq)]
pub struct Constraint {
    pub coefficients: Point,
    pub bound: f64,
    pub is_equality: bool,
    /// The left side less the bound at each vertex, scaled so that the smallest is about 1.
    pub at_vertices: Point,
    /// The coefficients and the bound, before rounding. A safeguard has none.
    pub(super) typed: Option<(Vec<Constant>, Constant)>,
}

impl Constraint {
    /// `less ≤ more`, or `less = more`.
    pub fn new(less: &Linear, more: &Linear, is_equality: bool, simplex: &Simplex) -> Self {
        let typed: Vec<_> =
            (0..simplex.n()).map(|i| less.coefficients[i].plus(more.coefficients[i].negated())).collect();
        let typed_bound = more.offset.plus(less.offset.negated());
        let coefficients: Point = typed.iter().map(|c| c.value).collect();
        let bound = typed_bound.value;
        // Where a vertex lies on the boundary, scaling must not blow its rounding error up.
        let excess = simplex.at(&coefficients).into_iter().map(|left| left - bound);
        let excess: Point =
            excess.map(|excess| if excess.abs() < 1e-14 * bound.abs() { 0.0 } else { excess }).collect();
        // Scaled by its largest entry, one huge coefficient would loosen the row everywhere.
        let sizes = || excess.iter().map(|excess| excess.abs()).filter(|size| *size > 0.0);
        let scale = point::smallest(sizes()).max(point::largest(sizes()) / WIDEST_RATIO);
        let at_vertices = excess.iter().map(|excess| if *excess == 0.0 { 0.0 } else { excess / scale }).collect();
        Self { coefficients, bound, is_equality, at_vertices, typed: Some((typed, typed_bound)) }
    }

    /// Of its largest entry to its smallest, zeros aside.
    pub fn ratio(&self) -> f64 {
        let sizes = || self.at_vertices.iter().map(|excess| excess.abs()).filter(|size| *size > 0.0);
        (point::largest(sizes()) / point::smallest(sizes())).max(1.0)
    }

    /// Positive on the wrong side, and linear in the barycentric weights.
    pub fn excess(&self, weights: &[f64]) -> f64 {
        point::dot(&self.at_vertices, weights)
    }

    /// Whether it only restates the simplex's own equation.
    pub fn is_vacuous(&self) -> bool {
        self.at_vertices.iter().all(|excess| *excess == 0.0)
    }

    /// Positive where the constraint is broken.
    pub fn breach(&self, weights: &[f64]) -> f64 {
        if self.is_equality { self.excess(weights).abs() } else { self.excess(weights) }
    }

    pub fn holds(&self, weights: &[f64]) -> bool {
        self.breach(weights) <= FEASIBILITY
    }
}

pub fn all_hold(constraints: &[Constraint], simplex: &Simplex, x: &[f64]) -> bool {
    constraints.iter().all(|constraint| constraint.holds(&simplex.weights(x)))
}

/// Adds the rows that keep barycentric `weights` on the simplex and within the constraints.
pub fn add_feasible_set(model: &mut microlp::Problem, weights: &[Variable], constraints: &[Constraint]) {
    model.add_constraint(weights.iter().map(|&weight| (weight, 1.0)), ComparisonOp::Eq, 1.0);
    for constraint in constraints {
        let row = weights.iter().copied().zip(constraint.at_vertices).filter(|(_, coefficient)| *coefficient != 0.0);
        model.add_constraint(row, if constraint.is_equality { ComparisonOp::Eq } else { ComparisonOp::Le }, 0.0);
    }
}

/// microlp's tightest tolerances. They are absolute, so every model is scaled to a simplex of size 1.
pub fn solve_options() -> microlp::SolveOptions {
    let mut options = microlp::SolveOptions::default();
    options.int_tol = 1e-10;
    options.tolerances.feasibility = 1e-10;
    options.tolerances.prune_epsilon = 1e-11;
    options
}
