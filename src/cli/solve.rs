//! `cutting-angle solve`: runs the method on a problem, with progress on a terminal.

use std::io::IsTerminal;
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use super::arguments::Solve;
use super::report::{self, Report};
use crate::method::{Certificate, Iteration, Run, Stop};
use crate::problem::interval_hints::{self, Hint};
use crate::problem::{Problem, ProblemError, Spec, validity};
use crate::text;

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

pub fn solve(arguments: &Solve) -> Result<Report, ProblemError> {
    let limit = arguments.iteration_limit()?;
    let budget = arguments.budget()?;
    let problem = Rc::new(checked(arguments.spec()?)?);
    arguments.check_parameters_are_used(&problem)?;
    let validity = validity::check(&problem)?;
    let mut run = Run::new(problem, validity.slope, budget);
    let iterations = iterate(&mut run, limit);
    let stop = match run.stop.clone() {
        Some(Stop::Undefined(cause)) => return Err(cause.into()),
        Some(stop) => stop,
        None if iterations.len() < limit => Stop::Interrupted,
        None => Stop::IterationLimit,
    };
    let last_bound = iterations.last().and_then(|_| run.lowest()).map(|lowest| lowest.value);
    let is_claimed = stop.has_converged() && validity.verdict.is_proved();
    let certificate =
        is_claimed.then(|| Certificate::check(&run.problem, validity.slope, &iterations, run.tolerance()));
    Ok(Report { run, iterations, last_bound, stop, validity, certificate })
}

/// Adds to an error the flag that would give the interval that was wanted.
fn checked(spec: Spec) -> Result<Problem, ProblemError> {
    Problem::new(spec.clone()).map_err(|error| {
        let stated = interval_hints::split_interval(&spec.objective).map(|(_, ends)| Hint::Interval(ends));
        match stated.or_else(|| Hint::of_spec(&spec)) {
            Some(hint @ Hint::Interval(_)) => format!("{}\n{}", describe(&error), report::flag_for(hint)).into(),
            Some(hint @ Hint::OneVariable) if matches!(error, ProblemError::Undefined(_)) => {
                format!("{error}\n{} {}", hint.sentence(), report::flag_for(hint)).into()
            }
            _ => error,
        }
    })
}

/// Shows progress on a terminal. Ctrl-C ends the run after the current iteration; a second one ends the process.
fn iterate(run: &mut Run, limit: usize) -> Vec<Iteration> {
    // Without a handler, Ctrl-C simply ends the process.
    let _ = ctrlc::set_handler(|| {
        if IS_INTERRUPTED.swap(true, Ordering::Relaxed) {
            std::process::exit(130);
        }
    });
    let is_terminal = std::io::stderr().is_terminal();
    let mut iterations = Vec::new();
    let mut shown = Instant::now();
    let mut has_shown = false;
    while iterations.len() < limit && !IS_INTERRUPTED.load(Ordering::Relaxed) {
        let Some(iteration) = run.next() else { break };
        if is_terminal && shown.elapsed() > Duration::from_millis(250) {
            let gap = iteration.gap().unwrap_or(f64::INFINITY);
            let done = text::grouped(iterations.len() + 1);
            let limit = text::grouped(limit);
            eprint!(
                "\r\x1b[Kiteration {done} of {limit}, gap {} (Ctrl-C stops and keeps the run)",
                text::short(gap, 3)
            );
            shown = Instant::now();
            has_shown = true;
        }
        iterations.push(iteration);
    }
    if has_shown {
        eprint!("\r\x1b[K");
    }
    iterations
}

pub fn describe(error: &ProblemError) -> String {
    match error {
        ProblemError::Formula { text, error: fault, .. } if !text.trim().is_empty() => {
            let [before, at, after] = fault.excerpt(text);
            let underline = " ".repeat(before.chars().count()) + &"^".repeat(at.chars().count().max(1));
            format!("{error}\n    {before}{at}{after}\n    {underline}")
        }
        _ => error.to_string(),
    }
}
