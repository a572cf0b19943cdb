//! Each phase of an iteration in plain words, with its numbers. Mathematics stands between `$` signs.

mod paper_notation;

use crate::method::{Iteration, Origin, Trace};
use crate::plot::request::Phase;
use crate::problem::validity::Rule;
use crate::problem::{Goal, Words};
use crate::saved::table_export;
use crate::text::{self, short};

const DIGITS: usize = 4;

pub fn start(trace: &Trace, has_notation: bool) -> String {
    if has_notation {
        return paper_notation::start(trace);
    }
    let Words { under, lowest, .. } = trace.problem.words();
    let values = text::joined(0..trace.n(), ", ", |cut| trace.precision(0).show(trace.evaluation(cut).1));
    format!(
        "$f$ has been evaluated at the {} of the {}: {values}. Each value gives a **cut**, meant to lie {under} $f$, and together \
         the cuts make $h$. Press **Step** to look where $h$ is {lowest}, or drag a number in the formula.",
        if trace.n() == 2 { "ends" } else { "corners" },
        trace.problem.simplex.noun(),
    )
}

/// One phase of iteration `number`.
pub fn phase(trace: &Trace, number: usize, phase: Phase, has_notation: bool) -> Option<String> {
    let row = trace.iteration(number)?;
    if has_notation {
        return Some(paper_notation::phase(trace, number, row, phase));
    }
    Some(match phase {
        Phase::FindLowest => lowest(trace, number, row),
        Phase::Evaluate => {
            format!("$f$ is {} there, {}.", trace.precision(number).show(row.value), outcome(trace, number, row))
        }
        Phase::Cut => cut(trace, number, row),
    })
}

/// A phase's line of the algorithm.
pub fn title(phase: Phase, goal: Goal) -> String {
    match phase {
        Phase::FindLowest => format!("Find the {} point of $h$", goal.words().lowest),
        Phase::Evaluate => "Evaluate $f$ there".into(),
        Phase::Cut => "Add a cut there".into(),
    }
}

fn lowest(trace: &Trace, number: usize, row: &Iteration) -> String {
    let x = trace.problem.simplex.show(&row.x, DIGITS);
    let show = |value: f64| trace.precision(number).show(value);
    let here = show(row.minorant_value);
    let least = show(row.lower_bound);
    let lowest = trace.problem.words().lowest;
    match row.origin {
        Origin::Solver => format!("That is point {number}, at {x}, where $h$ is {least}.{}", tie(trace, row)),
        Origin::ChosenMinimiser => format!("Point {number} was chosen, at {x}. $h$ is indeed {lowest} there: {least}."),
        Origin::Chosen => {
            format!("Point {number} was chosen, at {x}, where $h$ is {here}. Its {lowest} value is {least}.")
        }
    }
}

fn tie(trace: &Trace, row: &Iteration) -> String {
    let (Origin::Solver, [other, rest @ ..]) = (row.origin, &row.ties[..]) else { return String::new() };
    let simplex = &trace.problem.simplex;
    let differs = |i: &usize| (row.x[*i] - other[*i]).abs() > 1e-7 * simplex.a[*i];
    let decider = &table_export::variables(simplex, "_")[(0..trace.n() - 1).find(differs).unwrap_or(0)];
    let more = if rest.is_empty() { String::new() } else { format!(" and {} more", rest.len()) };
    format!(" A tie with {}{more} goes to the larger ${decider}$.", simplex.show(other, DIGITS))
}

fn outcome(trace: &Trace, number: usize, row: &Iteration) -> String {
    match row.best {
        Some(best) if best.cut + 1 == trace.n() + number => "the best value so far".into(),
        Some(best) if trace.problem.is_feasible(&row.x) => {
            format!("so the best value stays {}", trace.precision(number).show(best.value))
        }
        _ => "but the point breaks a constraint".into(),
    }
}

fn cut(trace: &Trace, number: usize, row: &Iteration) -> String {
    let precision = trace.precision(number);
    let rise = row.value - row.minorant_value;
    let Words { below, low, lowest, .. } = trace.problem.words();
    let effect = match rise {
        _ if rise < -trace.tolerance => format!("$f$ is {below} $h$ there, so an earlier cut is not valid."),
        _ if rise <= trace.tolerance => "$h$ already meets $f$ there, so the cut adds nothing.".into(),
        _ => format!("The cut moves $h$ by {} there, to touch $f$.", short(rise, 3)),
    };
    let bottom = trace.lower_bound(number).map(|bound| match precision.show(bound) {
        same if same == precision.show(row.lower_bound) => format!(" Elsewhere $h$ is as {low} as before: {same}."),
        new => format!(" The {lowest} value of $h$ is now {new}."),
    });
    effect + &bottom.unwrap_or_default()
}

/// Why a term of a composition proof has the growth that it has.
pub fn rule(rule: Rule) -> String {
    match rule {
        Rule::Linear => "linear: the sum of its coefficients".into(),
        Rule::Multiple(factor) => format!("a multiple: scale its part's rate by {}", short(factor.abs(), 6)),
        Rule::Sum => "a sum: add its parts' rates".into(),
        Rule::Max => "a maximum: take its fastest part".into(),
        Rule::Min => "a minimum: take its fastest part".into(),
        Rule::LogSumExp => "ln of a sum of exponentials: take the fastest exponent".into(),
        Rule::Flattening => "tanh, atan and asinh rise no faster than their argument".into(),
        Rule::Norm => "a norm of nonnegative parts: take the norm of their rates".into(),
    }
}
