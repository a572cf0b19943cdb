//! What the state needs from its two workers, and what it does with their answers.

use std::rc::Rc;

use crate::limits::PAGE_ITERATIONS;
use crate::problem::{Chosen, Problem, Spec};
use crate::state::solver::worker_engine::Engine;
use crate::state::solver::worker_protocol::{Reply, Request, Task};
use crate::state::{Job, Panel, Reading, State, Turn};
use crate::subproblem::SolverKind;

impl State {
    /// Does the work of both workers on this thread, until the state wants nothing more.
    pub fn solve_without_workers(&mut self) {
        let mut engine = Engine::default();
        while let Some(task) = self.run_task() {
            let reply = engine.answer(Request { spec: self.problem().spec.clone(), task });
            self.receive(self.solving.job().clone(), reply);
        }
        self.show_when_ready();
        while let Some((job, task)) = self.experiment_task() {
            let reply = engine.answer(Request { spec: job.problem.spec.clone(), task });
            self.receive_experiment(job, task, reply);
        }
    }

    /// A little beyond the cursor, so that the next step is already there.
    pub fn run_task(&self) -> Option<Task> {
        let ahead = match self.problem().spec.solver {
            SolverKind::Literal => usize::from(self.game.turn() != Turn::Watch),
            _ if self.cursor.is_playing() => 1 + (self.cursor.speed() / 4.0) as usize,
            _ => 1,
        };
        let job = self.solving.job();
        job.task((self.cursor.wanted() + ahead).min(PAGE_ITERATIONS)).or(job.awaits_check().then_some(Task::Check))
    }

    pub fn receive(&mut self, asked: Job, reply: Reply) {
        match reply {
            Reply::Refused(cause) if asked.id == self.solving.job().id => self.refuse(cause),
            reply => self.solving.receive(asked, reply, self.cursor.wanted()),
        }
    }

    pub fn show_when_ready(&mut self) {
        self.solving.show_when_ready(self.cursor.wanted());
    }

    pub fn worker_died(&mut self) {
        self.solving.count_crash();
        if self.solving.job().is_abandoned() {
            self.cursor.pause();
            self.notices.fail("The solver keeps stopping unexpectedly. Your problem and the run so far are kept.");
        } else {
            self.notices.announce("The solver stopped unexpectedly and was restarted. Nothing was lost.");
        }
    }

    pub fn retry(&mut self) {
        self.solving.retry();
        self.notices.dismiss();
    }

    pub fn big_m_task(&self) -> Option<Task> {
        let big_m = self.experiments.m_share()? * self.model()?.big_m();
        Some(Task::Trial { iteration: self.settled().completed() + 1, big_m: Some(big_m) })
    }

    pub(in crate::state) fn comparing_task(&self) -> Option<Task> {
        let options = self.view_settings.options();
        let allowance = self.problem().n() + self.settled().evaluated();
        let is_wanted = (options.against.is_some() || self.panel == Panel::Rivals) && !self.experiments.has_failed();
        let is_done = self
            .experiments
            .comparison()
            .is_some_and(|done| (done.allowance, done.start) == (allowance, options.start));
        (is_wanted && !is_done).then_some(Task::Compare { allowance, start: options.start })
    }

    pub fn experiment_task(&self) -> Option<(Job, Task)> {
        let experiments = Some(&self.experiments).filter(|experiments| !experiments.has_failed())?;
        if let Some(quoted) = self.course.task() {
            return Some(quoted);
        }
        let task = match self.panel {
            _ if self.solving.is_stale() => None,
            _ if self.comparing_task().is_some() => self.comparing_task(),
            Panel::Milp if experiments.is_racing() => {
                Some(Task::Trial { iteration: experiments.race().len() + 1, big_m: None })
            }
            Panel::Milp => self.big_m_task().filter(|task| experiments.result_of(*task).is_none()),
            Panel::Turn if !self.problem().spec.chosen.is_empty() => {
                let rival = experiments.rival().cloned().or_else(|| self.variant(Vec::new()))?;
                return rival.task(self.iteration()).map(|task| (rival, task));
            }
            _ => None,
        }?;
        Some((self.variant(self.problem().spec.chosen.clone())?, task))
    }

    /// The same problem under `milp`, with these chosen points.
    fn variant(&self, chosen: Vec<Chosen>) -> Option<Job> {
        let spec = Spec { solver: SolverKind::Milp, chosen, ..self.problem().spec.clone() };
        let problem =
            if spec == self.problem().spec { self.problem().clone() } else { Rc::new(Problem::new(spec).ok()?) };
        Some(Job::new(self.solving.job().id, problem))
    }

    pub fn receive_experiment(&mut self, asked: Job, task: Task, reply: Reply) {
        match reply {
            Reply::Refused(_) => self.experiment_died(),
            reply if asked.id == Reading::JOB => self.course.receive(&asked, reply),
            reply if asked.id == self.solving.job().id => self.experiments.receive(asked, task, reply),
            _ => {}
        }
    }

    pub fn experiment_died(&mut self) {
        self.experiments.fail();
        self.notices.fail("That experiment stopped unexpectedly. Your problem and run are kept.");
    }
}
