//! `milp`: problem (13), kept small by keeping its branch-and-bound search from one iteration to the next.
//!
//! The space of z = x − t·1 is covered by disjoint boxes. In a box, the binaries of earlier cuts are already
//! decided and show only as the box's upper walls. A cut enters a box's model only when it cuts off that
//! box's optimum, and then each of its rows gets the smallest M that the box allows.
//!
//! Boxes wait under a bound from `box_bounds`, unless that is above the best value of f. When a box's turn
//! comes and no other cut spoils that bound, microlp solves its model and chooses the best branch, which becomes
//! a box of its own. So every answer is an optimum of microlp's, and few models are wasted.

use super::box_bounds::BoxBounds;
use super::cut_index::{CutIndex, FEWEST_VARIABLES};
use super::level_queue::LevelQueue;
use super::microlp_model::{Goal, ModelFactory};
use super::milp_box::{Branch, Part, Walls};
use super::search_and_tie_rule::{Frontier, Search};
use super::tolerances::MICROLP;
use super::{Budget, Effort, Minimum, SolveError, Solver, Tolerances};
use crate::minorant::{Minorant, corner};
use crate::point::{self, Point};
use crate::sorting::Ranked;

/// An M below this share of A is outside the range that microlp works in. Leaving it out only relaxes the row.
const SMALLEST_M: f64 = 1e-6;

pub struct Milp {
    frontier: Frontier<Queued>,
    search: Brancher,
    is_started: bool,
}

/// A box in the queue. There are millions, so an open one is only the numbers of its cuts.
enum Queued {
    /// Not solved yet, and holding this cut.
    Open {
        walls: Walls,
        cut: u32,
    },
    Solved(Box<(Part, Point)>),
}

struct Brancher {
    bounds: BoxBounds,
    index: Option<CutIndex>,
    /// Boxes above this level are dropped.
    ceiling: f64,
    /// The least level of any that was.
    dropped: f64,
    models: ModelFactory,
    tolerances: Tolerances,
    budget: Budget,
}

impl Milp {
    pub fn new(models: ModelFactory, tolerances: Tolerances, budget: Budget) -> Self {
        let bounds = BoxBounds::new(models.simplex, &models.constraints);
        let index = (models.simplex.n() >= FEWEST_VARIABLES).then(CutIndex::default);
        let search =
            Brancher { bounds, index, ceiling: f64::INFINITY, dropped: f64::INFINITY, models, tolerances, budget };
        Self { frontier: Frontier::new(tolerances.tie), search, is_started: false }
    }

    fn resume(&mut self, minorant: &Minorant) -> Result<Minimum, SolveError> {
        if !std::mem::replace(&mut self.is_started, true) {
            // On the simplex a vertex cut has one branch, so the first model is only walls.
            let whole = Part::new(Walls::OF_VERTICES, minorant);
            let floor = corner::level(&minorant.simplex, &whole.high);
            self.search.solve(
                &whole,
                &[Branch { axis: 0, bound: whole.high[0], cut: 0 }],
                floor,
                &mut self.frontier.queue,
            )?;
        }
        self.frontier.minimise(&mut self.search, minorant)
    }
}

impl Solver for Milp {
    fn minimise(&mut self, minorant: &Minorant) -> Result<Minimum, SolveError> {
        if let Some(index) = &mut self.search.index {
            index.follow(minorant);
        }
        let found = self.resume(minorant);
        let Brancher { dropped, tolerances, .. } = self.search;
        let may_be_dropped = match found {
            Ok(Minimum { level, .. }) => level + tolerances.tie >= dropped,
            Err(SolveError::Failed(_)) => dropped.is_finite(),
            Err(SolveError::Time(_) | SolveError::Memory(_)) => false,
        };
        if !may_be_dropped {
            return found;
        }
        // Only cuts that are not valid lift h above the best value. Its true minimum is then the evidence of that.
        self.frontier = Frontier::new(tolerances.tie);
        self.is_started = false;
        self.search.ceiling = f64::INFINITY;
        self.search.dropped = f64::INFINITY;
        self.resume(minorant)
    }

    fn expect_at_most(&mut self, level: f64) {
        self.search.ceiling = level;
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
    type Part = Queued;

    fn is_still_optimal(
        &mut self,
        queued: &Queued,
        level: f64,
        minorant: &Minorant,
        queue: &mut LevelQueue<Queued>,
    ) -> Result<bool, SolveError> {
        // A growing vector takes up to twice its length.
        self.budget.check_memory(2 * queue.count() * size_of::<Ranked<Queued>>())?;
        match queued {
            Queued::Open { walls, cut } => {
                self.branch(&Part::new(*walls, minorant), *cut as usize, level, minorant, queue)?
            }
            Queued::Solved(solved) => match self.cut_above(&solved.0, &solved.1, level, minorant) {
                Some(cut) => self.wait(&solved.0, cut, level, minorant, queue),
                None => return Ok(true),
            },
        }
        Ok(false)
    }

    fn minimiser(&self, queued: &Queued, minorant: &Minorant) -> Point {
        match queued {
            Queued::Solved(solved) => solved.1,
            Queued::Open { .. } => corner::minimiser(&minorant.simplex, &self.corner(queued, minorant)),
        }
    }

    fn corner(&self, queued: &Queued, minorant: &Minorant) -> Point {
        match queued {
            Queued::Solved(solved) => solved.0.high,
            Queued::Open { walls, .. } => Part::new(*walls, minorant).high,
        }
    }
}

impl Brancher {
    /// The branch whose corner is lowest, and that level.
    fn most_promising(&self, part: &Part, cut: usize, minorant: &Minorant) -> Option<(Branch, f64)> {
        let mut lowest: Option<(Branch, f64)> = None;
        let mut corner = part.high;
        for (axis, &bound) in minorant.apex(cut).iter().enumerate() {
            if bound > part.low[axis] {
                corner[axis] = bound;
                let level = self.bounds.level(&corner);
                corner[axis] = part.high[axis];
                if lowest.is_none_or(|(_, least)| level < least) {
                    lowest = Some((Branch { axis, bound, cut }, level));
                }
            }
        }
        lowest
    }

    /// Queues the box with this cut in it, unless that leaves nothing. No point of it is below `floor`.
    fn wait(&mut self, part: &Part, cut: usize, floor: f64, minorant: &Minorant, queue: &mut LevelQueue<Queued>) {
        let Some((_, level)) = self.most_promising(part, cut, minorant) else { return };
        let level = level.max(floor);
        if level > self.ceiling {
            self.dropped = self.dropped.min(level);
        } else if !self.bounds.is_empty(&part.low, level) {
            queue.push(level, Queued::Open { walls: part.walls, cut: cut as u32 });
        }
    }

    /// The highest cut that is above `level` at a point of the box.
    fn cut_above(&self, part: &Part, x: &[f64], level: f64, minorant: &Minorant) -> Option<usize> {
        // Held inside the walls, so that rounding cannot bring back a cut that is already decided.
        let z = point::from_fn(x.len(), |i| (x[i] - level).min(part.high[i]));
        match &self.index {
            Some(index) => index.highest(minorant, &z, self.tolerances.rounding),
            None => Some(minorant.highest(&z, minorant.count(), self.tolerances.rounding)?.cut),
        }
    }

    /// Takes the best branch of `cut` out of the box, and queues both.
    fn branch(
        &mut self,
        part: &Part,
        cut: usize,
        floor: f64,
        minorant: &Minorant,
        queue: &mut LevelQueue<Queued>,
    ) -> Result<(), SolveError> {
        let Some((branch, least)) = self.most_promising(part, cut, minorant) else { return Ok(()) };
        let child = part.within(branch);
        let (x, level) = self.bounds.minimiser(&child.high);
        if self.bounds.is_empty(&child.low, least.max(floor)) {
            self.wait(&part.beyond(branch), cut, floor, minorant, queue);
        } else if let Some(other) = self.cut_above(&child, &x, level, minorant)
            && self.models.is_feasible(&x)
        {
            self.wait(&child, other, floor, minorant, queue);
            self.wait(&part.beyond(branch), cut, floor, minorant, queue);
        } else if let Some((branch, proved)) = self.solve(part, &part.branches(cut, minorant), floor, queue)? {
            self.wait(&part.beyond(branch), cut, proved.max(floor), minorant, queue);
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
        queue: &mut LevelQueue<Queued>,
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
            queue.push(level, Queued::Solved(Box::new((child, x))));
        }
        Ok(Some((branch, proved)))
    }
}
