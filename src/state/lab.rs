//! Work beside the run, on a second worker: the solvers' race, a smaller M, the student's rival,
//! and the numbers that a lesson quotes.

use std::rc::Rc;

use super::lessons::Reading;
use super::protocol::{Reply, Task, Trial};
use super::{Job, Panel, State};
use crate::problem::{Problem, SolverKind, Spec};
use crate::subproblem::model::Model;

/// The race ends when `literal` has spent this long, or at this iteration.
const RACE_SECONDS: f64 = 5.0;
const RACE_ITERATIONS: usize = 60;

/// Cleared whenever the problem changes.
#[derive(Clone, Default)]
pub struct Lab {
    pub race: Vec<Trial>,
    pub is_racing: bool,
    /// An M to try, as a share of Remark 5's.
    pub m_share: Option<f64>,
    /// The last such trial that came back.
    pub shrunk: Option<(Task, Result<Trial, String>)>,
    /// The algorithm's own run, without the student's points.
    pub rival: Option<Job>,
    has_failed: bool,
}

impl State {
    /// The model that gave the iterate on screen, or before the first step, the one that will.
    pub fn model(&self) -> Option<Model<'_>> {
        let trace = self.shown.as_ref()?;
        Some(Model::of_iteration(&trace.minorant, &trace.problem.constraints, self.iteration()))
    }

    pub fn shrink_task(&self) -> Option<Task> {
        Some(Task::Trial { iteration: self.iteration().max(1), big_m: Some(self.lab.m_share? * self.model()?.big_m()) })
    }

    pub fn lab_task(&self) -> Option<(Job, Task)> {
        let lab = &self.lab;
        if let Some((job, iteration)) = self.lesson.as_ref().and_then(|reading| reading.scene.as_ref())
            && let Some(task) = job.task(1.max(*iteration)).filter(|_| !lab.has_failed)
        {
            return Some((job.clone(), task));
        }
        let task = match self.panel {
            _ if self.is_stale() || lab.has_failed => None,
            Panel::Milp if lab.is_racing => Some(Task::Trial { iteration: lab.race.len() + 1, big_m: None }),
            Panel::Milp => self.shrink_task().filter(|task| lab.shrunk.as_ref().is_none_or(|(done, _)| done != task)),
            Panel::Turn if !self.problem().spec.chosen.is_empty() => {
                let rival = lab.rival.clone().or_else(|| self.variant(Vec::new()))?;
                return rival.task(self.iteration() + 1).map(|task| (rival, task));
            }
            _ => None,
        }?;
        Some((self.variant(self.problem().spec.chosen.clone())?, task))
    }

    /// The same problem under `milp`, with these chosen points.
    fn variant(&self, chosen: Vec<crate::problem::Chosen>) -> Option<Job> {
        let spec = Spec { solver: SolverKind::Milp, chosen, ..self.problem().spec.clone() };
        let problem =
            if spec == self.problem().spec { self.problem().clone() } else { Rc::new(Problem::new(spec).ok()?) };
        Some(Job::new(self.job.id, problem))
    }

    pub fn receive_from_lab(&mut self, mut asked: Job, task: Task, reply: Reply) {
        let lab = &mut self.lab;
        match (task, reply) {
            (_, Reply::Refused(_)) => self.lab_died(),
            (_, reply) if asked.id == Reading::JOB => {
                let scene = self.lesson.as_mut().and_then(|reading| reading.scene.as_mut());
                if let Some((job, _)) = scene.filter(|(job, _)| Rc::ptr_eq(&job.problem, &asked.problem)) {
                    job.absorb(reply);
                }
            }
            _ if asked.id != self.job.id => {}
            (Task::Trial { big_m: Some(_), .. }, Reply::Trial(result)) => lab.shrunk = Some((task, result)),
            (Task::Trial { iteration, .. }, Reply::Trial(Ok(trial))) if iteration == lab.race.len() + 1 => {
                lab.race.push(trial);
                let spent: f64 = lab.race.iter().map(|trial| trial.literal.effort.seconds).sum();
                lab.is_racing &= spent < RACE_SECONDS && iteration < RACE_ITERATIONS;
            }
            (_, Reply::Trial(result)) => lab.is_racing &= result.is_ok(),
            (_, reply) => {
                asked.absorb(reply);
                lab.rival = Some(asked);
            }
        }
    }

    pub fn toggle_race(&mut self) {
        (self.lab.is_racing, self.lab.has_failed) = (!self.lab.is_racing, false);
        if self.lab.is_racing {
            self.lab.race.clear();
        }
    }

    pub fn lab_died(&mut self) {
        (self.lab.is_racing, self.lab.has_failed, self.lab.m_share) = (false, true, None);
        self.report(Err("That experiment stopped unexpectedly. Your problem and run are kept.".into()));
    }
}
