//! `milp`: problem (13), kept small by keeping its branch-and-bound search from one iteration to the next.
//!
//! The space of z = x − t·1 is covered by disjoint boxes. In a box, the binaries of earlier cuts are already
//! decided and show only as the box's upper walls. A cut enters a box's model only when it cuts off that
//! box's optimum, and then each of its rows gets the smallest M that the box allows. microlp chooses the
//! best branch, which becomes a box of its own; the rest waits with microlp's optimum as its bound.

use super::frontier::{Frontier, Search};
use super::program::{Goal, Programs};
use super::tolerances::MICROLP;
use super::waiting::Waiting;
use super::{Budget, Effort, Minimum, SolveError, Solver, Tolerances};
use crate::minorant::{Minorant, corner};
use crate::point::{self, Point, Ranked};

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

struct Brancher {
    programs: Programs,
    tolerances: Tolerances,
    budget: Budget,
}

impl Milp {
    pub fn new(programs: Programs, tolerances: Tolerances, budget: Budget) -> Self {
        Self {
            frontier: Frontier::new(tolerances.tie),
            search: Brancher { programs, tolerances, budget },
            is_started: false,
        }
    }
}

impl Solver for Milp {
    fn minimise(&mut self, minorant: &Minorant) -> Result<Minimum, SolveError> {
        if !std::mem::replace(&mut self.is_started, true) {
            // On the simplex a vertex cut has one branch, so the first model is only walls.
            let (high, first) = (minorant.first_corner(), minorant.apex(0));
            let low = point::from_fn(high.len(), |_| f64::NEG_INFINITY);
            let floor = corner::level(&minorant.simplex, &high) - minorant.simplex.size;
            let part = Part { low, high, state: State::Open { cut: 0 } };
            self.search.solve(&part, &[(0, first[0])], floor, &mut self.frontier.waiting)?;
        }
        self.frontier.minimise(&mut self.search, minorant)
    }

    fn ties(&self, minorant: &Minorant) -> Vec<Point> {
        let mut ties = self.frontier.ties(&self.search, minorant);
        ties.retain(|x| self.search.programs.is_feasible(x));
        ties
    }

    fn take_effort(&mut self) -> Effort {
        std::mem::take(&mut self.search.programs.effort)
    }
}

impl Search for Brancher {
    type Part = Box<Part>;

    fn stands(
        &mut self,
        part: &Box<Part>,
        level: f64,
        minorant: &Minorant,
        waiting: &mut Waiting<Box<Part>>,
    ) -> Result<bool, SolveError> {
        let cut = match part.state {
            State::Open { cut } => cut,
            State::Solved { x } => {
                // Held inside the walls, so that rounding cannot bring back a cut that is already decided.
                let z = point::from_fn(x.len(), |i| (x[i] - level).min(part.high[i]));
                match minorant.highest(&z, minorant.count(), self.tolerances.rounding) {
                    Some(ruling) => ruling.cut,
                    None => return Ok(true),
                }
            }
        };
        self.budget.check_memory(waiting.count() * (size_of::<Part>() + size_of::<Ranked<usize>>()))?;
        let branches: Vec<_> =
            minorant.apex(cut).iter().copied().enumerate().filter(|&(i, z)| z > part.low[i]).collect();
        self.solve(&Part { state: State::Open { cut }, ..**part }, &branches, level, waiting)?;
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
    /// Minimises t over `part`, with z_axis ≤ bound for at least one of `branches`.
    fn solve(
        &mut self,
        part: &Part,
        branches: &[(usize, f64)],
        floor: f64,
        waiting: &mut Waiting<Box<Part>>,
    ) -> Result<(), SolveError> {
        let size = self.programs.simplex.size;
        let mut program = self.programs.start(Goal::LowestLevel, floor);
        let mut binaries = Vec::with_capacity(branches.len());
        for (axis, &high) in part.high.iter().enumerate() {
            match branches.iter().find(|branch| branch.0 == axis) {
                None => program.add_wall(axis, high, None),
                Some(&(_, bound)) if branches.len() == 1 => program.add_wall(axis, bound, None),
                Some(&(_, bound)) => {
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
        let Some(solution) = (if branches.is_empty() { None } else { self.programs.solve_small(&program)? }) else {
            return Ok(());
        };
        let (axis, bound) = branches[point::argmin(binaries.len(), |at| solution[binaries[at]])];
        let optimum = program.read(&solution).level;
        let proved = optimum - MICROLP * size.max(optimum.abs());

        let mut high = part.high;
        high[axis] = bound;
        if let Some(Minimum { x, level }) = self.programs.settle(&high)? {
            if level < proved {
                return Err(SolveError::Failed("microlp's optimum disagrees with the corner that it names".into()));
            }
            waiting.push(level, Box::new(Part { low: part.low, high, state: State::Solved { x } }));
        }
        if branches.len() > 1 {
            let mut rest = Box::new(*part);
            rest.low[axis] = bound;
            waiting.push(proved.max(floor), rest);
        }
        Ok(())
    }
}
