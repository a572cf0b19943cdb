//! Work beside the run, on a second worker: the solvers' race, a smaller M, the student's rival, and other methods.

use std::rc::Rc;

use super::jobs::Job;
use super::worker_protocol::{Reply, Task, Trial};
use crate::rivals::Comparison;

/// The race ends when `literal` has spent this long, or at this iteration.
const RACE_SECONDS: f64 = 5.0;
const RACE_ITERATIONS: usize = 60;

/// Cleared whenever the problem changes.
#[derive(Clone, Default)]
pub struct Experiments {
    race: Vec<Trial>,
    is_racing: bool,
    /// An M to try, as a share of Remark 5's.
    m_share: Option<f64>,
    /// The last such trial that came back.
    shrunk: Option<(Task, Result<Trial, String>)>,
    /// The algorithm's own run, without the student's points.
    rival: Option<Job>,
    comparison: Option<Rc<Comparison>>,
    has_failed: bool,
}

impl Experiments {
    pub fn race(&self) -> &[Trial] {
        &self.race
    }

    pub fn is_racing(&self) -> bool {
        self.is_racing
    }

    pub fn m_share(&self) -> Option<f64> {
        self.m_share
    }

    /// The answer to a trial with a smaller M, once it is back.
    pub fn result_of(&self, task: Task) -> Option<&Result<Trial, String>> {
        self.shrunk.as_ref().filter(|(done, _)| *done == task).map(|(_, result)| result)
    }

    pub fn rival(&self) -> Option<&Job> {
        self.rival.as_ref()
    }

    pub(in crate::state) fn comparison(&self) -> Option<&Rc<Comparison>> {
        self.comparison.as_ref()
    }

    pub(in crate::state) fn has_failed(&self) -> bool {
        self.has_failed
    }

    pub fn shrink_m(&mut self, share: f64) {
        self.m_share = Some(share);
        self.has_failed = false;
    }

    pub fn toggle_race(&mut self) {
        self.is_racing = !self.is_racing;
        self.has_failed = false;
        if self.is_racing {
            self.race.clear();
        }
    }

    pub(in crate::state) fn receive(&mut self, mut asked: Job, task: Task, reply: Reply) {
        match (task, reply) {
            (Task::Trial { big_m: Some(_), .. }, Reply::Trial(result)) => self.shrunk = Some((task, result)),
            (Task::Trial { iteration, .. }, Reply::Trial(Ok(trial))) if iteration == self.race.len() + 1 => {
                self.race.push(trial);
                let spent: f64 = self.race.iter().map(|trial| trial.literal.effort.seconds).sum();
                self.is_racing &= spent < RACE_SECONDS && iteration < RACE_ITERATIONS;
            }
            (_, Reply::Compared(comparison)) => self.comparison = Some(comparison.into()),
            (_, Reply::Trial(result)) => self.is_racing &= result.is_ok(),
            (_, reply) => {
                asked.absorb(reply);
                self.rival = Some(asked);
            }
        }
    }

    pub(in crate::state) fn fail(&mut self) {
        self.is_racing = false;
        self.has_failed = true;
        self.m_share = None;
    }
}
