//! The figures that lessons show in place of the run's picture, and the few numbers that set each.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::named_enum::named_enum;
use crate::problem::{Goal, Problem};

/// What the reader can set in a figure. Each is a share, from 0 to 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Knobs {
    /// Along the simplex.
    pub position: f64,
    /// The least and the greatest position so far.
    pub travelled: [f64; 2],
    /// The move down the diagonal.
    pub down: f64,
    /// The move along x1 from there.
    pub right: f64,
    /// And along x2.
    pub up: f64,
    /// Of the cuts, those that have been branched on.
    pub branched: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Knob {
    Position,
    Down,
    Right,
    Up,
    Branched,
}

/// How many halves there are in a simplex whose size is a small whole number.
fn stops(problem: &Problem) -> Option<f64> {
    let size = problem.simplex.size;
    (size.fract() == 0.0 && (8.0..=24.0).contains(&size)).then_some(2.0 * size)
}

impl Knobs {
    fn field(&mut self, knob: Knob) -> &mut f64 {
        match knob {
            Knob::Position => &mut self.position,
            Knob::Down => &mut self.down,
            Knob::Right => &mut self.right,
            Knob::Up => &mut self.up,
            Knob::Branched => &mut self.branched,
        }
    }

    pub fn get(mut self, knob: Knob) -> f64 {
        *self.field(knob)
    }

    /// So that sums on a backlog of whole hours come out in halves.
    pub fn snapped(self, problem: &Problem) -> Self {
        let Some(stops) = stops(problem) else { return self };
        let [position, down, right, up] =
            [self.position, self.down, self.right, self.up].map(|share| (share * stops).round() / stops);
        Self { position, down, right, up, ..self }
    }

    pub fn turned(mut self, knob: Knob, to: f64) -> Self {
        *self.field(knob) = to.clamp(0.0, 1.0);
        let [least, greatest] = self.travelled;
        Self { travelled: [least.min(self.position), greatest.max(self.position)], ..self }
    }
}

named_enum! {
    #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
    pub enum Figure {
        /// The first promise, on the plane of (x1, x2).
        Increasing = "increasing",
        /// Both of them.
        Promises = "promises",
        /// The same, with the cut that they lead to.
        Moves = "moves",
        Tangent = "tangent",
        Tent = "tent",
        /// A tent that leaves others behind, wherever it has travelled.
        Tents = "tents",
        /// The newest cut alone, over a triangle.
        Pyramid = "pyramid",
        /// The three newest, and the pool between them.
        Valley = "valley",
        Rates = "rates",
        Branching = "branching",
    }
}

impl Figure {
    /// The branching figure solves its LPs as it is drawn, so there must be few.
    pub const MOST_CUTS: usize = 12;

    pub fn suits(self, problem: &Problem) -> bool {
        let n = if self.pyramids(3).is_empty() { 2 } else { 3 };
        self == Figure::Rates
            || problem.n() == n && problem.goal() == Goal::Minimise && problem.simplex.interval.is_none()
    }

    /// Which of so many cuts it shows as pyramids.
    pub fn pyramids(self, cuts: usize) -> Range<usize> {
        match self {
            Figure::Pyramid => cuts - 1..cuts,
            Figure::Valley => cuts - 3..cuts,
            _ => 0..0,
        }
    }

    pub fn first_knobs(self) -> Knobs {
        let rest = Knobs::default();
        match self {
            Figure::Increasing => Knobs { position: 0.55, right: 0.2, up: 0.5, ..rest },
            Figure::Promises => Knobs { position: 0.55, down: 0.4, right: 0.25, up: 0.6, ..rest },
            Figure::Moves => Knobs { position: 0.55, down: 0.25, up: 1.0 / 3.0, ..rest },
            Figure::Tangent | Figure::Tent | Figure::Tents => Knobs { position: 0.53, travelled: [0.35, 0.53], ..rest },
            Figure::Pyramid | Figure::Valley | Figure::Rates | Figure::Branching => rest,
        }
    }

    /// The knobs that have a slider, with its name.
    pub fn sliders(self) -> &'static [(Knob, &'static str)] {
        match self {
            Figure::Promises | Figure::Moves => {
                &[(Knob::Position, "point"), (Knob::Down, "down"), (Knob::Right, "right"), (Knob::Up, "up")]
            }
            Figure::Tangent | Figure::Tent | Figure::Tents => &[(Knob::Position, "position")],
            Figure::Increasing => &[(Knob::Position, "point"), (Knob::Right, "right"), (Knob::Up, "up")],
            Figure::Pyramid | Figure::Valley | Figure::Rates => &[],
            Figure::Branching => &[(Knob::Branched, "branch on more cuts")],
        }
    }

    /// A slider's top value and its step. Branching goes a cut at a time.
    pub fn slider_scale(self, problem: &Problem, cuts: usize) -> [f64; 2] {
        match stops(problem) {
            _ if self == Figure::Branching => [(cuts.min(Self::MOST_CUTS) - 1) as f64, 1.0],
            Some(stops) => [stops, 1.0],
            None => [1.0, 0.01],
        }
    }
}
