//! What a worker does with a request.

use std::rc::Rc;
use std::time::Duration;

use web_time::Instant;

use super::worker_protocol::{Reply, Request, Task, Trial};
use crate::limits::PAGE_ITERATIONS;
use crate::method::{Certificate, Iteration, Lowest, Run};
use crate::problem::validity::{self, Validity};
use crate::problem::{Problem, Spec};
use crate::rivals::Comparison;
use crate::subproblem::{Budget, literal};

/// A worker answers about this often, so that progress shows and a change of mind is heard.
const SLICE: Duration = Duration::from_millis(60);
/// The page reads a reply on its main thread, so one must not be long.
const MOST_IN_A_REPLY: usize = 1000;
const TRIAL_SECONDS: f64 = 4.0;

/// Keeps the last problem's run, to go on with it.
#[derive(Default)]
pub struct Engine {
    kept: Option<Kept>,
}

struct Kept {
    run: Run,
    validity: Validity,
    iterations: Vec<Iteration>,
}

impl Engine {
    pub fn answer(&mut self, Request { spec, task }: Request) -> Reply {
        let found = self.kept.take().filter(|kept| kept.run.problem.spec == spec).map_or_else(|| Kept::new(spec), Ok);
        match (found.map(|kept| self.kept.insert(kept)), task) {
            (Err(cause), _) => Reply::Refused(cause),
            (Ok(kept), Task::Run { have, wanted }) => kept.slice(have, wanted),
            (Ok(kept), Task::Check) => Reply::Checked(kept.check()),
            (Ok(kept), Task::Compare { allowance, start }) => {
                Reply::Compared(Comparison::new(&kept.run.problem, kept.validity.slope, allowance, start).into())
            }
            (Ok(kept), Task::Trial { iteration, big_m }) => Reply::Trial(kept.trial(iteration, big_m)),
        }
    }
}

impl Kept {
    fn new(spec: Spec) -> Result<Self, String> {
        let problem = Rc::new(Problem::new(spec).map_err(|error| error.to_string())?);
        let validity = validity::check(&problem)?;
        let mut run = Run::new(problem, validity.slope, Budget::PAGE);
        run.reports_ties = true;
        Ok(Self { run, validity, iterations: Vec::new() })
    }

    fn slice(&mut self, have: usize, wanted: usize) -> Reply {
        let started = Instant::now();
        let end = wanted.min(have + MOST_IN_A_REPLY);
        while self.iterations.len() < end && self.run.stop.is_none() && started.elapsed() < SLICE {
            self.iterations.extend(self.run.next());
        }
        let sent = self.iterations.len().min(end);
        Reply::Run {
            opening: (have == 0).then(|| Box::new((self.validity.clone(), self.run.tolerance()))),
            iterations: self.iterations.iter().take(end).skip(have).cloned().collect(),
            // A worker that has replaced another may not have caught up with the page yet.
            beyond: if sent < have { None } else { self.lowest(sent) },
            stop: if self.iterations.len() <= end { self.run.stop.clone() } else { None },
        }
    }

    fn check(&mut self) -> Certificate {
        // A worker that has replaced another must first make the run again.
        self.iterations.extend(self.run.by_ref().take(PAGE_ITERATIONS));
        Certificate::check(&self.run.problem, self.validity.slope, &self.iterations, self.run.tolerance())
    }

    fn lowest(&mut self, done: usize) -> Option<Lowest> {
        self.iterations.get(done).map(Iteration::lowest).or_else(|| self.run.lowest())
    }

    fn trial(&mut self, iteration: usize, big_m: Option<f64>) -> Result<Trial, String> {
        let done = iteration.saturating_sub(1);
        self.iterations.extend(self.run.by_ref().take(done.saturating_sub(self.iterations.len())));
        let lowest = if done <= self.iterations.len() { self.lowest(done) } else { None };
        let own = lowest.ok_or("the run has ended")?.effort;
        let cuts = self.run.problem.n() + done;
        let literal = literal::attempt(&self.run.problem.constraints, self.run.minorant(), cuts, big_m, TRIAL_SECONDS);
        Ok(Trial { literal: literal.map_err(|error| error.to_string())?, own })
    }
}
