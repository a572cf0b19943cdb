//! What a run gives back, and how that reads.

use std::fmt::{Display, Formatter, Result};

use crate::text;

/// A point of the simplex, and f there.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Evaluation {
    /// One coordinate for each variable.
    pub point: Vec<f64>,
    /// The value that was told.
    pub value: f64,
}

/// No feasible point has f below `value` − `tolerance`, **if the slope holds**. Values of f cannot prove that it does.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bound {
    /// The least height of the cuts so far.
    pub value: f64,
    /// The [slope](crate::Options::slope) that it rests on.
    pub slope: f64,
    /// The allowance for rounding: about 1e-9 of the problem's scale.
    pub tolerance: f64,
}

/// One evaluation of f, and where the run stood after it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// Where f was evaluated. The first steps are at the vertices, in order.
    pub point: Vec<f64>,
    /// f there.
    pub value: f64,
    /// The lowest evaluation so far that meets the constraints, if any does.
    pub best: Option<Evaluation>,
    /// `None` until all the vertices have values, and if the slope is contradicted or the solver fails.
    pub bound: Option<Bound>,
}

/// Why a run asks for no more values.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Ending {
    /// The best value is within the [gap](crate::Options::gap) of the bound, or within the bound's tolerance.
    GapClosed,
    /// f falls from one evaluation to another faster than the slope allows. Every earlier bound is void.
    #[non_exhaustive]
    SlopeContradicted {
        /// The cut made here lies above f at `to`.
        from: Evaluation,
        /// The lower of the two.
        to: Evaluation,
        /// The least slope that allows these two values. Others may need more.
        slope_needed: f64,
    },
    /// The solver failed, or reached a limit: 1,000,000 iterations, 2 GB, or its time. This says which.
    SolverStopped(String),
}

/// Where a run stands. It prints as a few sentences that claim no more than is known.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// How many values of f it has taken, the vertices' included.
    pub evaluations: usize,
    /// As in the last [`Step`].
    pub best: Option<Evaluation>,
    /// As in the last [`Step`].
    pub bound: Option<Bound>,
    /// `None` if the run can go on.
    pub ending: Option<Ending>,
}

const DIGITS: usize = 9;

impl Display for Evaluation {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "{} at {}", text::exact(self.value), text::point(&self.point, DIGITS))
    }
}

impl Display for Bound {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let least = text::exact(self.value - self.tolerance);
        write!(f, "f ≥ {least} if the slope {} holds, which is not proved", text::exact(self.slope))
    }
}

impl Display for Ending {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Ending::GapClosed => f.write_str("the gap has closed"),
            Ending::SlopeContradicted { from, to, slope_needed } => {
                let needed = text::short(*slope_needed, DIGITS);
                write!(f, "the slope does not hold: f falls from {from} to {to}, which needs a slope of {needed}")
            }
            Ending::SolverStopped(cause) => f.write_str(cause),
        }
    }
}

impl Display for Outcome {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let evaluations = text::counted(self.evaluations, "evaluation");
        match &self.best {
            Some(best) => write!(f, "After {evaluations}, the best value is {best}.")?,
            None => write!(f, "After {evaluations}, no feasible point has a value.")?,
        }
        if let Some(bound) = &self.bound {
            write!(f, "\n{bound}.")?;
        }
        if let Some(ending) = &self.ending {
            write!(f, "\nThe run ended because {ending}.")?;
        }
        Ok(())
    }
}
