//! Every tolerance of a run, each with its reason. All are levels: multiply by L for values of f.

use super::{Setup, SolverKind};

/// The share of the problem's scale within which two levels are the same.
const RELATIVE: f64 = 1e-9;

/// microlp works to 1e-10 on a simplex scaled to size 1, so its optimum is trusted to this share of A.
pub(super) const MICROLP: f64 = 1e-9;

#[derive(Clone, Copy, Debug)]
pub struct Tolerances {
    /// What rounding alone does to a level: a cut that clears a point by less does not cut it off.
    pub rounding: f64,
    /// Minima this close are tied, and coordinates this close are equal under the tie rule.
    pub tie: f64,
    /// f(x^k) this close to h(x^k) passes tests (ii) and (iii). Further below, it is a violation.
    pub stopping: f64,
}

impl Setup<'_> {
    /// Two values of f this close cannot be told apart.
    pub fn tolerance(&self) -> f64 {
        Tolerances::new(self).stopping * self.slope
    }
}

impl Tolerances {
    pub fn new(setup: &Setup) -> Self {
        let simplex = &setup.simplex;
        let rounding = 16.0 * f64::EPSILON * simplex.size;
        let noise = setup.value_error / setup.slope;
        // Crossing the simplex changes a corner's level by about the harmonic mean of a, not by its largest entry.
        let exact = RELATIVE * simplex.diagonal * simplex.n() as f64 + rounding + noise;
        // Under constraints a level is microlp's own figure; otherwise the corner formula makes it exact.
        let tie = exact + if setup.constraints.is_empty() { 0.0 } else { MICROLP * simplex.size };
        // `literal` sees only the corner that microlp names, which may not be the very lowest.
        let stopping = 2.0 * tie + if setup.solver == SolverKind::Literal { MICROLP * simplex.size } else { 0.0 };
        Self { rounding, tie, stopping }
    }
}
