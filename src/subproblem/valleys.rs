//! `valleys`: lists every local minimum of h_k from its corners, with no optimisation at all.

use super::frontier::{Frontier, Search};
use super::waiting::Waiting;
use super::{Budget, Minimum, SolveError, Solver, Tolerances};
use crate::minorant::{Corners, Minorant, corner};
use crate::point::{Point, Ranked};

pub struct Valleys {
    corners: Option<Corners>,
    frontier: Frontier<usize>,
    budget: Budget,
}

impl Valleys {
    pub fn new(tolerances: Tolerances, budget: Budget) -> Self {
        Self { corners: None, frontier: Frontier::new(tolerances.tie), budget }
    }
}

impl Solver for Valleys {
    fn minimise(&mut self, minorant: &Minorant) -> Result<Minimum, SolveError> {
        let level = |corners: &Corners, at: usize| corner::level(&minorant.simplex, &corners.position(at));
        let (last_answer, waiting) = (self.frontier.last_part().copied(), &mut self.frontier.waiting);
        let corners = self.corners.get_or_insert_with(|| {
            let corners = Corners::new(&minorant.first_corner());
            waiting.push(level(&corners, 0), 0);
            corners
        });
        for cut in corners.cuts()..minorant.count() {
            for made in corners.add(minorant.apex(cut), last_answer) {
                waiting.push(level(corners, made), made);
            }
            self.budget.check_memory(corners.bytes() + waiting.count() * size_of::<Ranked<usize>>())?;
        }
        corners.prefetch(waiting.announce().copied());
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
    type Part = usize;

    fn examine(
        &mut self,
        &at: &usize,
        _: f64,
        minorant: &Minorant,
        _: &mut Waiting<usize>,
    ) -> Result<Option<Point>, SolveError> {
        Ok(self.is_alive(at).then(|| corner::minimiser(&minorant.simplex, &self.position(at))))
    }

    fn corner(&self, &at: &usize) -> Point {
        self.position(at)
    }
}
