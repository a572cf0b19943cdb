//! The figures that lessons show in place of the run's picture, and the few numbers that set each.

use crate::named_enum::named_enum;
use crate::problem::{Goal, Problem};

/// What the reader can set in a figure. Each is a share, from 0 to 1.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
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

    pub fn turned(mut self, knob: Knob, to: f64) -> Self {
        *self.field(knob) = to.clamp(0.0, 1.0);
        let [least, greatest] = self.travelled;
        Self { travelled: [least.min(self.position), greatest.max(self.position)], ..self }
    }
}

named_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Figure {
        /// The two promises, on the plane of (x1, x2).
        Promises = "promises",
        /// The same, with the cut that they lead to.
        Moves = "moves",
        Tangent = "tangent",
        Tent = "tent",
        /// A tent that leaves others behind, wherever it has travelled.
        Tents = "tents",
        Rates = "rates",
        Branching = "branching",
    }
}

impl Figure {
    /// The branching figure solves its LPs as it is drawn, so there must be few.
    pub const MOST_CUTS: usize = 12;

    pub fn suits(self, problem: &Problem) -> bool {
        self == Figure::Rates
            || problem.n() == 2 && problem.goal() == Goal::Minimise && problem.simplex.interval.is_none()
    }

    pub fn first_knobs(self) -> Knobs {
        let rest = Knobs::default();
        match self {
            Figure::Promises => Knobs { position: 0.55, down: 0.4, right: 0.25, up: 0.6, ..rest },
            Figure::Moves => Knobs { position: 0.55, down: 0.3, up: 0.39, ..rest },
            Figure::Tangent | Figure::Tent | Figure::Tents => Knobs { position: 0.53, travelled: [0.35, 0.53], ..rest },
            Figure::Rates | Figure::Branching => rest,
        }
    }

    /// The knobs that have a slider, with its name.
    pub fn sliders(self) -> &'static [(Knob, &'static str)] {
        match self {
            Figure::Promises | Figure::Moves => {
                &[(Knob::Position, "point"), (Knob::Down, "down"), (Knob::Right, "right"), (Knob::Up, "up")]
            }
            Figure::Tangent | Figure::Tent | Figure::Tents => &[(Knob::Position, "position")],
            Figure::Rates => &[],
            Figure::Branching => &[(Knob::Branched, "branch on more cuts")],
        }
    }

    /// A slider's top value and its step. Branching goes a cut at a time.
    pub fn slider_scale(self, cuts: usize) -> [f64; 2] {
        if self == Figure::Branching { [(cuts.min(Self::MOST_CUTS) - 1) as f64, 1.0] } else { [1.0, 0.01] }
    }
}
