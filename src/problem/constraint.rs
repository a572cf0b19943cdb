//! Linear constraints on top of the simplex.

use microlp::{ComparisonOp, Variable};

use super::{FeasibleSet, Simplex};
use crate::formula::{Constant, Formula, FormulaError, Grid, Interval, Linear, Relation, Scope, Term};
use crate::limits::CONSTRAINT_ROWS;
use crate::order;
use crate::point::{self, Point};

/// How far past a constraint a point may be, in the units of its scaled row.
const FEASIBILITY: f64 = 1e-9;
/// The widest ratio of coefficients that microlp works with.
const WIDEST_RATIO: f64 = 1e6;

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
    /// One constraint for each relation in the formula, and each entry of a vector: two for `0.1 <= x1 <= 0.5`.
    pub(super) fn read(formula: &Formula, simplex: &Simplex, scope: &Scope) -> Result<Vec<Self>, FormulaError> {
        let values = formula.expanded(scope)?;
        let widest = values.iter().max_by_key(|value| value.rank()).map_or(&[][..], Grid::shape);
        let mut sides = Vec::new();
        for (side, value) in formula.sides.iter().zip(&values) {
            let fault = |message: &str| FormulaError::new(side.span, message);
            if value.rank() > 0 && value.shape() != widest {
                return Err(fault(&format!("this is {}, which does not match the other side", value.describe())));
            }
            let linear: Option<Vec<_>> = value.entries().iter().take(CONSTRAINT_ROWS + 1).map(Term::linear).collect();
            let linear = linear.ok_or_else(|| fault("this is not linear: use sums of multiples of x1, x2, …"))?;
            let is_workable =
                |row: &Linear| row.coefficients.iter().chain([&row.offset]).all(|number| number.range.abs().hi < 1e100);
            if !linear.iter().all(is_workable) {
                return Err(fault("a coefficient here is not a finite number of workable size"));
            }
            sides.push(linear);
        }
        let count = widest.iter().product::<usize>().min(CONSTRAINT_ROWS + 1);
        let mut rows = Vec::new();
        for (relation, pair) in formula.relations.iter().zip(sides.windows(2)) {
            let [less, more] = if *relation == Relation::AtLeast { [&pair[1], &pair[0]] } else { [&pair[0], &pair[1]] };
            let entries = less.iter().cycle().zip(more.iter().cycle()).take(count);
            rows.extend(entries.map(|(less, more)| Self::new(less, more, *relation == Relation::Equal, simplex)));
        }
        Ok(rows)
    }

    fn new(less: &Linear, more: &Linear, is_equality: bool, simplex: &Simplex) -> Self {
        let typed: Vec<_> =
            (0..simplex.n()).map(|i| less.coefficients[i].plus(more.coefficients[i].negated())).collect();
        let typed_bound = more.offset.plus(less.offset.negated());
        let (coefficients, bound): (Point, _) = (typed.iter().map(|c| c.value).collect(), typed_bound.value);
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

/// Rows that the constraints imply, if their scales are so far apart that microlp's tolerance would lose them.
///
/// Within that tolerance, `x1 <= 1e10*x3` and `x3 <= 0` allow x1 = 1.
pub(super) fn safeguards(constraints: &[Constraint], simplex: &Simplex, set: &FeasibleSet) -> Vec<Constraint> {
    let mut ratios: Vec<_> = constraints.iter().map(Constraint::ratio).collect();
    order::sort(&mut ratios, |ratio| -ratio);
    if ratios.iter().take(simplex.n()).product::<f64>() <= WIDEST_RATIO {
        return Vec::new();
    }
    let wall = |axis: usize, sign: f64, weight: f64| Constraint {
        coefficients: point::from_fn(simplex.n(), |i| if i == axis { sign } else { 0.0 }),
        bound: sign * weight * simplex.a[axis],
        is_equality: false,
        at_vertices: point::from_fn(simplex.n(), |i| sign * (f64::from(i == axis) - weight)),
        typed: None,
    };
    // A limit this near to the simplex's own would itself be badly scaled, so it is widened or left out.
    let walls = |(axis, Interval { lo, hi }): (usize, Interval)| {
        let (edge, hi) = (1.0 / WIDEST_RATIO, if hi > 0.0 { hi.max(1.0 / WIDEST_RATIO) } else { hi });
        let lo = if lo < 1.0 { lo.min(1.0 - edge) } else { lo };
        [(lo > edge).then(|| wall(axis, -1.0, lo)), (hi < 1.0 - edge).then(|| wall(axis, 1.0, hi))]
    };
    (0..simplex.n()).filter_map(|axis| Some((axis, set.extent(axis)?))).flat_map(walls).flatten().collect()
}
