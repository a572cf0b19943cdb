//! What the page needs from the solver, and what it does with the answers.

use std::rc::Rc;

use super::worker_protocol::{Reply, Task};
use crate::limits::PAGE_ITERATIONS;
use crate::method::Trace;
use crate::problem::{Problem, presets};

/// One problem, and its run as far as it has arrived.
#[derive(Clone)]
pub struct Job {
    pub id: u64,
    pub problem: Rc<Problem>,
    pub trace: Option<Rc<Trace>>,
    /// How many workers have died on it since the user last asked for it.
    crashes: u8,
}

impl Job {
    pub(in crate::state) fn new(id: u64, problem: Rc<Problem>) -> Self {
        Self { id, problem, trace: None, crashes: 0 }
    }

    pub fn solved(&self) -> usize {
        self.trace.as_ref().map_or(0, |trace| trace.iterations.len())
    }

    pub(in crate::state) fn reaches(&self, wanted: usize) -> bool {
        self.trace.as_ref().is_some_and(|trace| trace.reaches(wanted))
    }

    pub(in crate::state) fn task(&self, wanted: usize) -> Option<Task> {
        (!self.reaches(wanted) && !self.is_abandoned()).then_some(Task::Run { have: self.solved(), wanted })
    }

    pub fn awaits_check(&self) -> bool {
        self.trace.as_ref().is_some_and(|trace| trace.awaits_check()) && !self.is_abandoned()
    }

    /// After a worker has died twice on it, only the user can start it again.
    pub fn is_abandoned(&self) -> bool {
        self.crashes > 1
    }

    pub(in crate::state) fn absorb(&mut self, reply: Reply) {
        if let (Reply::Checked(certificate), Some(trace)) = (&reply, &mut self.trace) {
            Rc::make_mut(trace).certificate = Some(certificate.clone());
        }
        let Reply::Run { opening, iterations, beyond, stop } = reply else { return };
        if let Some((validity, tolerance)) = opening.map(|boxed| *boxed) {
            self.trace = Some(Trace::new(self.id, self.problem.clone(), validity, tolerance).into());
        }
        if let Some(trace) = self.trace.as_mut().map(Rc::make_mut) {
            for iteration in iterations {
                trace.push(iteration);
            }
            trace.beyond = beyond.or(trace.beyond.take());
            trace.stop = stop;
        }
    }
}

/// How the wait for the solver is going.
#[derive(Clone, Copy, PartialEq)]
enum Wait {
    /// It changes nothing on screen.
    Short,
    Overdue,
    /// It was overdue, but the whole run of an earlier edit has come since.
    CatchingUp,
}

#[derive(Clone)]
pub struct Solving {
    /// The last good problem, and its run as far as it is solved.
    job: Job,
    /// The run on screen. After an edit it stays until the new one has caught up.
    shown: Option<Rc<Trace>>,
    /// Whether the job came from a link or a file, and not from an edit.
    was_opened: bool,
    wait: Wait,
}

impl Default for Solving {
    fn default() -> Self {
        let problem = Problem::new(presets::EXAMPLE_3.spec()).expect("a test checks that every preset is a problem");
        Self { job: Job::new(1, problem.into()), shown: None, was_opened: false, wait: Wait::Short }
    }
}

impl Solving {
    pub fn job(&self) -> &Job {
        &self.job
    }

    pub(in crate::state) fn shown(&self) -> Option<&Rc<Trace>> {
        self.shown.as_ref()
    }

    /// Whether the picture belongs to an earlier problem.
    pub fn is_stale(&self) -> bool {
        self.shown.as_ref().is_none_or(|trace| trace.id != self.job.id)
    }

    /// Whether the wait for the solver has been long enough to show.
    pub fn is_overdue(&self) -> bool {
        self.wait != Wait::Short
    }

    pub(in crate::state) fn expects_run_soon(&self) -> bool {
        self.is_stale() && self.wait != Wait::Overdue
    }

    pub fn mark_overdue(&mut self) {
        self.wait = Wait::Overdue;
    }

    pub(in crate::state) fn is_behind(&self, wanted: usize) -> bool {
        !self.job.reaches(wanted) && !self.job.is_abandoned()
    }

    /// No iteration past this one exists or may be asked for.
    pub fn last_iteration(&self) -> usize {
        let ended = self.job.trace.as_ref().filter(|trace| trace.stop.is_some());
        ended.map_or(PAGE_ITERATIONS, |trace| trace.iterations.len())
    }

    /// The problem on screen, if the job is an edit of it.
    pub(in crate::state) fn edited_problem(&self) -> Option<Rc<Problem>> {
        if self.was_opened { None } else { Some(self.shown.as_ref()?.problem.clone()) }
    }

    pub(in crate::state) fn start(&mut self, problem: Rc<Problem>, was_opened: bool) {
        self.job = Job::new(self.job.id + 1, problem);
        self.was_opened = was_opened;
    }

    /// `wanted` is the iteration that the user has asked for.
    pub(in crate::state) fn receive(&mut self, mut asked: Job, reply: Reply, wanted: usize) {
        if asked.id == self.job.id {
            self.job.absorb(reply);
            self.job.crashes = 0;
            return self.show_when_ready(wanted);
        }
        // In a drag every answer is out of date on arrival, yet a whole one is newer than the picture.
        asked.absorb(reply);
        let is_newer = self.shown.as_ref().is_some_and(|trace| trace.id < asked.id && trace.n() == asked.problem.n());
        if is_newer && !self.was_opened && asked.reaches(wanted) {
            self.shown = asked.trace;
            if self.is_overdue() {
                self.wait = Wait::CatchingUp;
            }
        }
    }

    pub(in crate::state) fn show_when_ready(&mut self, wanted: usize) {
        if self.job.trace.is_some() && (!self.is_stale() || self.was_opened || self.job.reaches(wanted)) {
            self.shown = self.job.trace.clone();
        }
        if self.job.reaches(wanted) {
            self.wait = Wait::Short;
        }
    }

    pub(in crate::state) fn count_crash(&mut self) {
        self.job.crashes += 1;
    }

    pub(in crate::state) fn retry(&mut self) {
        self.job.crashes = 0;
    }
}
