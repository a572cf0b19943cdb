//! `valleys`: lists every local minimum of h_k from its corners, with no optimisation at all.

use super::level_queue::LevelQueue;
use super::search_and_tie_rule::{Frontier, Search};
use super::{Budget, Minimum, SolveError, Solver, Tolerances};
use crate::minorant::{Corners, Minorant, corner};
use crate::point::Point;
use crate::sorting::Ranked;

pub struct Valleys {
    corners: Option<Corners>,
    frontier: Frontier<Valley>,
    budget: Budget,
}

/// A corner's place, and the cut that made it: the place may since have gone to another.
#[derive(Clone, Copy)]
pub struct Valley {
    place: u32,
    maker: u32,
}

impl Valleys {
    pub fn new(tolerances: Tolerances, budget: Budget) -> Self {
        Self { corners: None, frontier: Frontier::new(tolerances.tie), budget }
    }
}

impl Solver for Valleys {
    fn minimise(&mut self, minorant: &Minorant) -> Result<Minimum, SolveError> {
        let last_answer = self.frontier.last_part().map(|valley| valley.place as usize);
        let queue = &mut self.frontier.queue;
        let mut enqueue = |corners: &Corners, at: usize| {
            let valley = Valley { place: at as u32, maker: corners.maker(at) as u32 };
            queue.push(corner::level(&minorant.simplex, &corners.position(at)), valley);
        };
        let corners = self.corners.get_or_insert_with(|| {
            let corners = Corners::forgetful(&minorant.first_corner());
            enqueue(&corners, 0);
            corners
        });
        for cut in corners.cuts()..minorant.count() {
            corners.add(minorant.apex(cut), last_answer);
            for made in corners.newly_made() {
                enqueue(corners, made);
            }
        }
        self.budget.check_memory(corners.bytes() + queue.count() * size_of::<Ranked<Valley>>())?;
        self.frontier.minimise(corners, minorant)
    }

    fn is_exact(&self) -> bool {
        true
    }

    fn ties(&self, minorant: &Minorant) -> Vec<Point> {
        self.corners.as_ref().map_or_else(Vec::new, |corners| self.frontier.ties(corners, minorant))
    }
}

impl Search for Corners {
    type Part = Valley;

    fn is_still_optimal(
        &mut self,
        valley: &Valley,
        _: f64,
        _: &Minorant,
        _: &mut LevelQueue<Valley>,
    ) -> Result<bool, SolveError> {
        let at = valley.place as usize;
        Ok(self.is_alive(at) && self.maker(at) == valley.maker as usize)
    }

    fn corner(&self, valley: &Valley, _: &Minorant) -> Point {
        self.position(valley.place as usize)
    }
}
