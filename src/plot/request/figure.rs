//! The figures that lessons show in place of the run's picture, and the few numbers that set each.

use crate::problem::{Goal, Problem};
use crate::text::Named;

/// Each is between 0 and 1. What they mean depends on the figure.
pub type Knobs = [f64; 4];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Figure {
    /// The two promises, on the plane of (x1, x2).
    Promises,
    /// The same, with the cut that they lead to.
    Moves,
    Tangent,
    Tent,
    /// A tent that leaves others behind. The second and third knobs are the ends of its travels.
    Tents,
    Rates,
    Branching,
}

impl Named for Figure {
    const NAMES: &[(Self, &str)] = &[
        (Self::Promises, "promises"),
        (Self::Moves, "moves"),
        (Self::Tangent, "tangent"),
        (Self::Tent, "tent"),
        (Self::Tents, "tents"),
        (Self::Rates, "rates"),
        (Self::Branching, "branching"),
    ];
}

impl Figure {
    /// The branching figure solves its LPs as it is drawn, so there must be few.
    pub const MOST_CUTS: usize = 12;

    pub fn suits(self, problem: &Problem) -> bool {
        self == Figure::Rates
            || problem.n() == 2 && problem.goal() == Goal::Minimise && problem.simplex.interval.is_none()
    }

    pub fn first_knobs(self) -> Knobs {
        match self {
            Figure::Promises => [0.55, 0.4, 0.25, 0.6],
            Figure::Moves => [0.55, 0.3, 0.0, 0.39],
            Figure::Tangent | Figure::Tent => [0.53; 4],
            Figure::Tents => [0.53, 0.35, 0.53, 0.0],
            Figure::Rates | Figure::Branching => [0.0; 4],
        }
    }

    /// Of the knobs that have a slider, in order.
    pub fn knob_names(self) -> &'static [&'static str] {
        match self {
            Figure::Promises | Figure::Moves => &["point", "down", "right", "up"],
            Figure::Tangent | Figure::Tent | Figure::Tents => &["position"],
            Figure::Rates => &[],
            Figure::Branching => &["branch on more cuts"],
        }
    }

    /// A slider's top value and its step. Branching goes a cut at a time.
    pub fn slider_scale(self, cuts: usize) -> [f64; 2] {
        if self == Figure::Branching { [(cuts.min(Self::MOST_CUTS) - 1) as f64, 1.0] } else { [1.0, 0.01] }
    }

    pub fn turned(self, mut knobs: Knobs, knob: usize, to: f64) -> Knobs {
        knobs[knob] = to.clamp(0.0, 1.0);
        if self == Figure::Tents {
            (knobs[1], knobs[2]) = (knobs[1].min(knobs[0]), knobs[2].max(knobs[0]));
        }
        knobs
    }
}
