//! `milp`: problem (13), kept small by keeping its branch-and-bound search from one iteration to the next.
//!
//! The space of z = x − t·1 is covered by disjoint boxes. In a box, the binaries of earlier cuts are already
//! decided and show only as the box's upper walls. A cut enters a box's model only when it cuts off that
//! box's optimum, and then each of its rows gets the smallest M that the box allows.
//!
//! Boxes wait under a bound from the corner formula, which knows nothing of the constraints. When a box's turn
//! comes and no other cut spoils that bound, microlp solves its model and chooses the best branch, which becomes
//! a box of its own. So every answer is an optimum of microlp's, and few models are wasted.

use tinyvec::ArrayVec;

use super::level_queue::LevelQueue;
use super::microlp_model::{Goal, ModelFactory};
use super::search_and_tie_rule::{Frontier, Search};
use super::tolerances::MICROLP;
use super::{Budget, Effort, Minimum, SolveError, Solver, Tolerances};
use crate::limits::MAX_VARIABLES;
use crate::minorant::{Minorant, corner};
use crate::point::{self, Point};
use crate::sorting::Ranked;

/// An M below this share of A is outside the range that microlp works in. Leaving it out only relaxes the row.
const SMALLEST_M: f64 = 1e-6;

pub struct Milp {
    frontier: Frontier<Box<Part>>,
    search: Brancher,
    is_started: bool,
}

/// The box low < z ≤ high. Only `high` enters the model: `low` shows which branches are empty.
#[derive(Clone, Copy)]
struct Part {
    low: Point,
    high: Point,
    state: State,
}

#[derive(Clone, Copy)]
enum State {
    /// Not solved yet, and holding this cut.
    Open {
        cut: usize,
    },
    Solved {
        x: Point,
    },
}

/// One piece of a cut, as the wall z_axis ≤ bound.
#[derive(Clone, Copy, Default)]
struct Branch {
    axis: usize,
    bound: f64,
}

impl Part {
    /// The pieces of the cut at `apex` that leave something of the box.
    fn branches(&self, apex: &[f64]) -> ArrayVec<[Branch; MAX_VARIABLES]> {
        let branches = apex.iter().enumerate().map(|(axis, &bound)| Branch { axis, bound });
        branches.filter(|branch| branch.bound > self.low[branch.axis]).collect()
    }

    /// The branch whose corner is lowest, and that level.
    fn most_promising(&self, cut: usize, minorant: &Minorant) -> Option<(Branch, f64)> {
        let level = |branch| (branch, corner::level(&minorant.simplex, &self.within(branch).high));
        self.branches(minorant.apex(cut)).into_iter().map(level).min_by(|p, q| p.1.total_cmp(&q.1))
    }

    fn within(mut self, branch: Branch) -> Self {
        self.high[branch.axis] = branch.bound;
        self
    }

    fn beyond(mut self, branch: Branch) -> Self {
        self.low[branch.axis] = branch.bound;
        self
    }

    /// Queues the box with this cut in it, unless that leaves nothing. No point of it is below `floor`.
    fn wait(self, cut: usize, floor: f64, minorant: &Minorant, queue: &mut LevelQueue<Box<Self>>) {
        if let Some((_, level)) = self.most_promising(cut, minorant) {
            queue.push(level.max(floor), Box::new(Self { state: State::Open { cut }, ..self }));
        }
    }
}

struct Brancher {
    models: ModelFactory,
    tolerances: Tolerances,
    budget: Budget,
}

impl Milp {
    pub fn new(models: ModelFactory, tolerances: Tolerances, budget: Budget) -> Self {
        Self {
            frontier: Frontier::new(tolerances.tie),
            search: Brancher { models, tolerances, budget },
            is_started: false,
        }
    }
}

impl Solver for Milp {
    fn minimise(&mut self, minorant: &Minorant) -> Result<Minimum, SolveError> {
        if !std::mem::replace(&mut self.is_started, true) {
            // On the simplex a vertex cut has one branch, so the first model is only walls.
            let high = minorant.first_corner();
            let low = point::from_fn(high.len(), |_| f64::NEG_INFINITY);
            let floor = corner::level(&minorant.simplex, &high);
            let whole = Part { low, high, state: State::Open { cut: 0 } };
            self.search.solve(&whole, &[Branch { axis: 0, bound: high[0] }], floor, &mut self.frontier.queue)?;
        }
        self.frontier.minimise(&mut self.search, minorant)
    }

    fn ties(&self, minorant: &Minorant) -> Vec<Point> {
        let mut ties = self.frontier.ties(&self.search, minorant);
        ties.retain(|x| self.search.models.is_feasible(x));
        ties
    }

    fn take_effort(&mut self) -> Effort {
        std::mem::take(&mut self.search.models.effort)
    }
}

impl Search for Brancher {
    type Part = Box<Part>;

    fn is_still_optimal(
        &mut self,
        part: &Box<Part>,
        level: f64,
        minorant: &Minorant,
        queue: &mut LevelQueue<Box<Part>>,
    ) -> Result<bool, SolveError> {
        self.budget.check_memory(queue.count() * (size_of::<Part>() + size_of::<Ranked<usize>>()))?;
        match part.state {
            State::Open { cut } => self.branch(part, cut, level, minorant, queue)?,
            State::Solved { x } => match self.cut_above(part, &x, level, minorant) {
                Some(cut) => part.wait(cut, level, minorant, queue),
                None => return Ok(true),
            },
        }
        Ok(false)
    }

    fn minimiser(&self, part: &Box<Part>, minorant: &Minorant) -> Point {
        match part.state {
            State::Solved { x } => x,
            State::Open { .. } => corner::minimiser(&minorant.simplex, &part.high),
        }
    }

    fn corner(&self, part: &Box<Part>) -> Point {
        part.high
    }
}

impl Brancher {
    /// The highest cut that is above `level` at a point of the box.
    fn cut_above(&self, part: &Part, x: &[f64], level: f64, minorant: &Minorant) -> Option<usize> {
        // Held inside the walls, so that rounding cannot bring back a cut that is already decided.
        let z = point::from_fn(x.len(), |i| (x[i] - level).min(part.high[i]));
        Some(minorant.highest(&z, minorant.count(), self.tolerances.rounding)?.cut)
    }

    /// Takes the best branch of `cut` out of the box, and queues both.
    fn branch(
        &mut self,
        part: &Part,
        cut: usize,
        floor: f64,
        minorant: &Minorant,
        queue: &mut LevelQueue<Box<Part>>,
    ) -> Result<(), SolveError> {
        let Some((branch, level)) = part.most_promising(cut, minorant) else { return Ok(()) };
        let child = part.within(branch);
        let x = corner::minimiser(&minorant.simplex, &child.high);
        if let Some(other) = self.cut_above(&child, &x, level, minorant)
            && self.models.is_feasible(&x)
        {
            child.wait(other, floor, minorant, queue);
            part.beyond(branch).wait(cut, floor, minorant, queue);
        } else if let Some((branch, proved)) = self.solve(part, &part.branches(minorant.apex(cut)), floor, queue)? {
            part.beyond(branch).wait(cut, proved.max(floor), minorant, queue);
        }
        Ok(())
    }

    /// Has microlp minimise t over `part`, within at least one of `branches`, and queues the one that it chooses.
    /// Returns that branch, and a level that the others are proved to reach.
    fn solve(
        &mut self,
        part: &Part,
        branches: &[Branch],
        floor: f64,
        queue: &mut LevelQueue<Box<Part>>,
    ) -> Result<Option<(Branch, f64)>, SolveError> {
        let size = self.models.simplex.size;
        let mut program = self.models.start(Goal::LowestLevel, floor);
        let mut binaries = Vec::with_capacity(branches.len());
        for (axis, &high) in part.high.iter().enumerate() {
            match branches.iter().find(|branch| branch.axis == axis) {
                None => program.add_wall(axis, high, None),
                Some(only) if branches.len() == 1 => program.add_wall(axis, only.bound, None),
                Some(&Branch { bound, .. }) => {
                    let binary = program.model.add_binary_var(0.0);
                    binaries.push(binary);
                    match high - bound {
                        big_m if big_m < SMALLEST_M * size => program.add_wall(axis, high, None),
                        big_m => program.add_wall(axis, bound, Some((binary, big_m))),
                    }
                }
            }
        }
        if !binaries.is_empty() {
            program.add_choice(&binaries);
        }
        let Some(solution) = self.models.solve_small(&program)? else { return Ok(None) };
        let branch = branches[point::argmin(binaries.len(), |at| solution[binaries[at]])];
        let optimum = program.read(&solution).level;
        let proved = optimum - MICROLP * size.max(optimum.abs());

        let child = part.within(branch);
        if let Some(Minimum { x, level }) = self.models.settle(&child.high)? {
            if level < proved {
                return Err(SolveError::Failed("microlp's optimum disagrees with the corner that it names".into()));
            }
            queue.push(level, Box::new(Part { state: State::Solved { x }, ..child }));
        }
        Ok(Some((branch, proved)))
    }
}
