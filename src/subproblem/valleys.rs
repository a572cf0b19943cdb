//! `valleys`: lists every local minimum of h_k from its corners, with no optimisation at all.

use super::frontier::{Frontier, Search};
use super::waiting::Waiting;
use super::{Budget, Minimum, SolveError, Solver, Tolerances};
use crate::minorant::{Corners, Minorant, corner};
use crate::order::Ranked;
use crate::point::Point;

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
        let waiting = &mut self.frontier.waiting;
        let mut queue = |corners: &Corners, at: usize| {
            let valley = Valley { place: at as u32, maker: corners.maker(at) as u32 };
            waiting.push(corner::level(&minorant.simplex, &corners.position(at)), valley);
        };
        let corners = self.corners.get_or_insert_with(|| {
            let corners = Corners::forgetful(&minorant.first_corner());
            queue(&corners, 0);
            corners
        });
        for cut in corners.cuts()..minorant.count() {
            corners.add(minorant.apex(cut), last_answer);
            for made in corners.newly_made() {
                queue(corners, made);
            }
        }
        self.budget.check_memory(corners.bytes() + waiting.count() * size_of::<Ranked<Valley>>())?;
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

    fn stands(&mut self, valley: &Valley, _: f64, _: &Minorant, _: &mut Waiting<Valley>) -> Result<bool, SolveError> {
        let at = valley.place as usize;
        Ok(self.is_alive(at) && self.maker(at) == valley.maker as usize)
    }

    fn corner(&self, valley: &Valley) -> Point {
        self.position(valley.place as usize)
    }
}
