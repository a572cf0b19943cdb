//! Why a problem cannot be run.

use crate::formula::FormulaError;

/// Which of a problem's formulas is meant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    Objective,
    Constraint(usize),
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ProblemError {
    #[error("in {}: {error}", describe(*.place))]
    Formula { place: Source, text: String, error: FormulaError },
    /// f is not finite, or too large, somewhere on the domain.
    #[error("{0}")]
    Undefined(String),
    #[error("{0}")]
    Other(String),
}

fn describe(place: Source) -> String {
    match place {
        Source::Objective => "the objective".into(),
        Source::Constraint(index) => format!("constraint {}", index + 1),
    }
}

impl From<String> for ProblemError {
    fn from(message: String) -> Self {
        Self::Other(message)
    }
}

pub(super) fn located(place: Source, text: &str) -> impl Fn(FormulaError) -> ProblemError {
    move |error| ProblemError::Formula { place, text: text.to_owned(), error }
}
