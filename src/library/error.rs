//! What the library refuses.

use crate::domain::constraint::LARGEST_COEFFICIENT;
use crate::limits::{CONSTRAINT_ROWS, LARGEST_VALUE, MAGNITUDES, MAX_VARIABLES, MIN_VARIABLES};
use crate::text;

/// A bad argument or a bad value. It changes nothing, so a run can go on after it.
///
/// An `index` counts from 0.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The simplex must have 2 to 8 intercepts.
    #[error("a simplex needs {MIN_VARIABLES} to {MAX_VARIABLES} intercepts, but has {0}")]
    Dimension(usize),
    /// Each intercept must lie between 1e-12 and 1e12.
    #[error("the intercept at index {index} is {value:?}, but must lie in {MAGNITUDES:?}")]
    Intercept {
        /// Which one.
        index: usize,
        /// What was given.
        value: f64,
    },
    /// The slope must lie between 1e-12 and 1e12.
    #[error("the slope is {0:?}, but must lie in {MAGNITUDES:?}")]
    Slope(f64),
    /// The gap must be finite, and zero or more.
    #[error("the gap is {0:?}, but must be finite, and zero or more")]
    Gap(f64),
    /// A constraint must have one coefficient for each variable.
    #[error("the constraint at index {index} must have one coefficient for each variable")]
    ConstraintLength {
        /// Which one.
        index: usize,
    },
    /// A constraint's numbers must be finite, and less than 1e100 in size.
    #[error("the constraint at index {index} must have finite numbers, less than {LARGEST_COEFFICIENT:e} in size")]
    ConstraintNumber {
        /// Which one.
        index: usize,
    },
    /// There may be 200 constraints.
    #[error("there are more constraints than the limit of {CONSTRAINT_ROWS}")]
    TooManyConstraints,
    /// No point of the simplex meets all the constraints.
    #[error("no point of the simplex meets all the constraints")]
    Infeasible,
    /// [`Solver::Valleys`](crate::Solver::Valleys) takes no constraints.
    #[error("the valleys solver cannot take constraints: use milp or literal")]
    SolverTakesNoConstraints,
    /// A value of f must be finite, and at most 1e200 in size. The same point is asked for again.
    #[error("f is {value:?} at {}, but must be finite and at most {LARGEST_VALUE:e} in size", text::point(point, 9))]
    Value {
        /// Where f was asked for.
        point: Vec<f64>,
        /// What was told.
        value: f64,
    },
    /// A value was told, but the run has ended and asks for none.
    #[error("the run has ended, so no value is wanted")]
    Ended,
}
