//! What the page needs from the solver, and what it does with the answers.

use std::rc::Rc;

use super::protocol::{Reply, Task};
use super::{Notice, State};
use crate::limits::PAGE_ITERATIONS;
use crate::method::Trace;
use crate::problem::{Problem, SolverKind};

/// One problem, and its run as far as it has arrived.
#[derive(Clone)]
pub struct Job {
    pub id: u64,
    pub problem: Rc<Problem>,
    pub trace: Option<Rc<Trace>>,
    /// How many workers have died on it since the user last asked for it.
    casualties: u8,
}

impl Job {
    pub(super) fn new(id: u64, problem: Rc<Problem>) -> Self {
        Self { id, problem, trace: None, casualties: 0 }
    }

    pub fn solved(&self) -> usize {
        self.trace.as_ref().map_or(0, |trace| trace.iterations.len())
    }

    fn reaches(&self, wanted: usize) -> bool {
        self.trace.as_ref().is_some_and(|trace| trace.reaches(wanted))
    }

    pub(super) fn task(&self, wanted: usize) -> Option<Task> {
        (!self.reaches(wanted) && !self.is_abandoned()).then_some(Task::Run { have: self.solved(), wanted })
    }

    /// After a worker has died twice on it, only the user can start it again.
    pub fn is_abandoned(&self) -> bool {
        self.casualties > 1
    }

    pub(super) fn absorb(&mut self, reply: Reply) {
        let Reply::Run { opening, iterations, stop } = reply else { return };
        if let Some((validity, tolerance)) = opening.map(|boxed| *boxed) {
            self.trace = Some(Trace::new(self.id, self.problem.clone(), validity, tolerance).into());
        }
        if let Some(trace) = self.trace.as_mut().map(Rc::make_mut) {
            iterations.into_iter().for_each(|iteration| trace.push(iteration));
            trace.stop = stop;
        }
    }
}

impl State {
    /// A little beyond the cursor, so that the next step is already there.
    pub fn run_task(&self) -> Option<Task> {
        let ahead = match self.problem().spec.solver {
            SolverKind::Literal => usize::from(self.cursor.wanted == 0 || self.turn != super::Turn::Watch),
            _ if self.cursor.is_playing => 1 + (self.cursor.speed / 4.0) as usize,
            _ => 1,
        };
        self.job.task((self.cursor.wanted + ahead).min(PAGE_ITERATIONS))
    }

    /// Whether the picture belongs to an earlier problem.
    pub fn is_stale(&self) -> bool {
        self.shown.as_ref().is_none_or(|trace| trace.id != self.job.id)
    }

    /// Whether the user is waiting for the solver.
    pub fn is_behind(&self) -> bool {
        !self.job.reaches(self.cursor.wanted.max(1)) && !self.job.is_abandoned()
    }

    pub fn receive(&mut self, mut asked: Job, reply: Reply) {
        if asked.id != self.job.id {
            // In a drag every answer is out of date on arrival, yet a whole one is newer than the picture.
            asked.absorb(reply);
            let is_newer =
                self.shown.as_ref().is_some_and(|trace| trace.id < asked.id && trace.n() == asked.problem.n());
            if is_newer && !self.was_opened() && asked.reaches(self.cursor.wanted.max(1)) {
                self.shown = asked.trace;
            }
        } else if let Reply::Refused(cause) = reply {
            self.refuse(cause);
        } else {
            self.job.absorb(reply);
            self.job.casualties = 0;
            self.show_when_ready();
        }
    }

    pub fn show_when_ready(&mut self) {
        if self.job.trace.is_some() && (!self.is_stale() || self.was_opened() || self.job.reaches(self.cursor.wanted)) {
            self.shown = self.job.trace.clone();
        }
    }

    /// Gives up waiting, and keeps what has been solved.
    pub fn stop(&mut self) {
        self.cursor.is_playing = false;
        if self.is_behind() {
            self.cursor.set(self.job.solved(), 3);
            self.cursor.reached = self.cursor.wanted;
        }
    }

    pub fn worker_died(&mut self) {
        self.job.casualties += 1;
        self.cursor.is_playing &= !self.job.is_abandoned();
        self.notice = Some(match self.job.is_abandoned() {
            true => Notice::Failed(
                "The solver keeps stopping unexpectedly. Your problem and the run so far are kept.".into(),
            ),
            false => Notice::Done("The solver stopped unexpectedly and was restarted. Nothing was lost.".into()),
        });
    }

    pub fn retry(&mut self) {
        (self.job.casualties, self.notice) = (0, None);
    }
}
