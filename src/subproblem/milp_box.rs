//! A box of `milp`'s search, in the space of z = x − t·1. Each of its walls is one piece of a cut.

use tinyvec::ArrayVec;

use crate::limits::MAX_VARIABLES;
use crate::minorant::Minorant;
use crate::point::{self, Point};

/// In place of a lower wall.
const NONE: u32 = u32::MAX;

/// For each axis, the cuts that bound it.
#[derive(Clone, Copy)]
pub struct Walls {
    low: [u32; MAX_VARIABLES],
    high: [u32; MAX_VARIABLES],
}

impl Walls {
    pub const OF_VERTICES: Self = Self { low: [NONE; MAX_VARIABLES], high: [0, 1, 2, 3, 4, 5, 6, 7] };
}

/// The box low < z ≤ high. Only `high` enters the model: `low` shows which branches are empty.
#[derive(Clone, Copy)]
pub struct Part {
    pub walls: Walls,
    pub low: Point,
    pub high: Point,
}

/// One piece of a cut, as the wall z_axis ≤ bound.
#[derive(Clone, Copy, Default)]
pub struct Branch {
    pub axis: usize,
    pub bound: f64,
    pub cut: usize,
}

impl Part {
    pub fn new(walls: Walls, minorant: &Minorant) -> Self {
        let place =
            |cut: u32, axis: usize| if cut == NONE { f64::NEG_INFINITY } else { minorant.apex(cut as usize)[axis] };
        let [low, high] =
            [walls.low, walls.high].map(|cuts| point::from_fn(minorant.n(), |axis| place(cuts[axis], axis)));
        Self { walls, low, high }
    }

    /// The pieces of a cut that leave something of the box.
    pub fn branches(&self, cut: usize, minorant: &Minorant) -> ArrayVec<[Branch; MAX_VARIABLES]> {
        let branches = minorant.apex(cut).iter().enumerate().map(|(axis, &bound)| Branch { axis, bound, cut });
        branches.filter(|branch| branch.bound > self.low[branch.axis]).collect()
    }

    pub fn within(mut self, Branch { axis, bound, cut }: Branch) -> Self {
        self.high[axis] = bound;
        self.walls.high[axis] = cut as u32;
        self
    }

    pub fn beyond(mut self, Branch { axis, bound, cut }: Branch) -> Self {
        self.low[axis] = bound;
        self.walls.low[axis] = cut as u32;
        self
    }
}
