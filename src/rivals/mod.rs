//! The list of rivals: other ways to minimise f, each allowed as many evaluations as the run has made.

mod cutting_planes;
mod descent;
mod grid_and_random;
mod outcome;

use serde::{Deserialize, Serialize};

pub use descent::starting_point;
pub use outcome::{Outcome, Plane};

use crate::method::Trace;
use crate::named_enum::{Named, named_enum};
use crate::point::Point;
use crate::problem::Problem;

/// No picture can show more points than this.
const MOST_KEPT: usize = 500;

pub struct Facts {
    pub title: &'static str,
    pub about: &'static str,
    pub proof: Proof,
    run: fn(&Contest) -> Outcome,
}

/// When a rival's bound holds.
pub enum Proof {
    Nothing,
    FromCuts,
    IfConvex,
}

/// What every rival is given.
struct Contest<'a> {
    problem: &'a Problem,
    slope: f64,
    allowance: usize,
    start: Point,
}

named_enum! {
    #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
    pub enum Rival: Facts {
        Grid = "grid" => Facts {
            title: "grid",
            about: "The finest even grid that fits. Its bound comes from cuts at its own points.",
            proof: Proof::FromCuts,
            run: |contest| grid_and_random::grid(contest.problem, contest.slope, contest.allowance),
        },
        Random = "random" => Facts {
            title: "random search",
            about: "Points drawn evenly at random, the same ones every time. It makes no cuts.",
            proof: Proof::Nothing,
            run: |contest| grid_and_random::random(contest.problem, contest.allowance),
        },
        Descent = "descent" => Facts {
            title: "descent",
            about: "Small steps, kept while f improves. Drag its start in the picture.",
            proof: Proof::Nothing,
            run: |contest| descent::descend(contest.problem, contest.start, contest.allowance),
        },
        Planes = "planes" => Facts {
            title: "cutting planes",
            about: "Kelley's method: the same loop with tangent planes as cuts. It gets gradients for free.",
            proof: Proof::IfConvex,
            run: |contest| cutting_planes::kelley(contest.problem, contest.allowance),
        },
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    /// How many evaluations each was allowed, the vertices included.
    pub allowance: usize,
    /// The weights of the point that descent was asked to start from.
    pub start: Option<Point>,
    /// One for each rival, as they are declared.
    outcomes: Vec<Outcome>,
}

impl Comparison {
    /// Whether a rival, or the run after `done` iterations, has found a value beyond a claimed bound.
    pub fn disproves(&self, bound: f64, trace: &Trace, done: usize) -> bool {
        let found = Rival::all().filter_map(|rival| self.of(rival).best).map(|(_, best)| best);
        let [low, high] = trace.problem.sampled_range();
        let own = trace.best(done).map(|best| best.value);
        found.chain(own).any(|value| value < bound - 1e-6 * (high - low) - trace.tolerance)
    }

    pub fn new(problem: &Problem, slope: f64, allowance: usize, start: Option<Point>) -> Self {
        let contest = Contest { problem, slope, allowance, start: starting_point(problem, start) };
        let thinned = |outcome: Outcome| {
            let stride = outcome.points.len().div_ceil(MOST_KEPT).max(1);
            Outcome { points: outcome.points.iter().copied().step_by(stride).collect(), ..outcome }
        };
        let outcomes = Rival::all().map(|rival| thinned((rival.facts().run)(&contest))).collect();
        Self { allowance, start, outcomes }
    }

    pub fn of(&self, rival: Rival) -> &Outcome {
        &self.outcomes[rival as usize]
    }
}
