//! What is kept of one iteration.

use serde::{Deserialize, Serialize};

use crate::point::Point;
use crate::subproblem::Effort;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Iteration {
    pub x: Point,
    pub value: f64,
    /// λ, the minimum of the minorant at which `x` was chosen. A true bound only if the cuts are valid.
    pub lower_bound: f64,
    /// That minorant at `x`.
    pub minorant_value: f64,
    pub best: Option<Best>,
    pub origin: Origin,
    /// Other minimisers, if they were asked for.
    pub ties: Vec<Point>,
    pub effort: Effort,
}

impl Iteration {
    pub fn gap(&self) -> Option<f64> {
        self.best.map(|best| best.value - self.lower_bound)
    }

    /// The bottom of the minorant before this iteration's cut.
    pub fn lowest(&self) -> Lowest {
        // Where the user chose another point, the solver's own stands first among the ties.
        let (x, ties) = match self.ties.split_first() {
            Some((own, others)) if self.origin == Origin::Chosen => (*own, others),
            _ => (self.x, &self.ties[..]),
        };
        Lowest { x, value: self.lower_bound, ties: ties.to_vec(), effort: self.effort }
    }
}

/// Where a minorant is lowest on the feasible set, and what finding that took.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lowest {
    pub x: Point,
    pub value: f64,
    pub ties: Vec<Point>,
    pub effort: Effort,
}

/// The lowest feasible evaluation so far, vertices included.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Best {
    /// Counted from 0, vertices first.
    pub cut: usize,
    pub value: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Origin {
    Solver,
    /// The user's point, which turned out to minimise the minorant too.
    ChosenMinimiser,
    Chosen,
}
