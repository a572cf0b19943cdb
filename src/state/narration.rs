//! Each phase of an iteration in words, with its numbers. Mathematics stands between `$` signs.

use crate::method::{Iteration, Origin, Trace};
use crate::point;
use crate::precision::Precision;
use crate::problem::Goal;
use crate::problem::validity::Rule;
use crate::saved::table;
use crate::text::{self, short};

const DIGITS: usize = 4;

pub fn start(trace: &Trace) -> String {
    let (n, values) = (trace.n(), (0..trace.n()).map(|cut| trace.precision(0).show(trace.evaluation(cut).1)));
    let corners = if trace.problem.simplex.interval.is_some() { "ends" } else { "vertices" };
    trace.problem.goal().worded(&format!(
        "The {corners} are the first points, $x^1$ {} $x^{n}$, where $f$ takes the values {}. Each value gives a cut, and \
         together they make the first minorant, $h_{n}$. Press **Step** to look where $h_{n}$ is lowest, or drag a \
         number in the formula.",
        if n == 2 { "and" } else { "to" },
        values.collect::<Vec<_>>().join(", ")
    ))
}

/// The three phases of iteration `number`.
pub fn phases(trace: &Trace, number: usize) -> Option<[String; 3]> {
    let row = trace.iteration(number)?;
    let phases = [lowest(trace, number, row), evaluation(trace, number, row), cut(trace, number, row)];
    Some(phases.map(|words| trace.problem.goal().worded(&words)))
}

fn lowest(trace: &Trace, number: usize, row: &Iteration) -> String {
    let k = trace.n() + number;
    let (x, bound) = (
        format!("$x^{{{k}}} = {}$", trace.problem.simplex.show(&row.x, DIGITS)),
        trace.precision(number).show(row.lower_bound),
    );
    let (h, lambda) = (format!("$h_{{{}}}$", k - 1), format!("$λ_{{{}}} = {bound}$", k - 1));
    let tie = match &row.ties[..] {
        [] => String::new(),
        [other] => format!(" A tie with {}", trace.problem.simplex.show(other, DIGITS)),
        [other, rest @ ..] => {
            format!(" A tie with {} and {} more", trace.problem.simplex.show(other, DIGITS), rest.len())
        }
    };
    match row.origin {
        Origin::Solver if tie.is_empty() => format!("{h} is lowest at {x}, where it is {lambda}."),
        Origin::Solver => {
            let differs = |i: &usize| (row.x[*i] - row.ties[0][*i]).abs() > 1e-7 * trace.problem.simplex.a[*i];
            let decider = &table::variables(&trace.problem.simplex, "_")[(0..trace.n() - 1).find(differs).unwrap_or(0)];
            format!("{h} is lowest at {x}: {lambda}.{tie} goes to the larger ${decider}$.")
        }
        Origin::ChosenMinimiser => {
            format!("The chosen point {x} does minimise {h}: {lambda}.{}", if tie.is_empty() { tie } else { tie + "." })
        }
        Origin::Chosen => format!(
            "At the chosen point {x}, {h} is {}. Its minimum is {lambda}.",
            trace.precision(number).show(row.minorant_value)
        ),
    }
}

fn evaluation(trace: &Trace, number: usize, row: &Iteration) -> String {
    let k = trace.n() + number;
    let outcome = match row.best {
        Some(best) if best.cut + 1 == k => "the best value so far".into(),
        _ if !trace.problem.is_feasible(&row.x) => "but the point is infeasible".into(),
        best => {
            format!(
                "so the best value stays {}",
                best.map_or_else(String::new, |best| trace.precision(number).show(best.value))
            )
        }
    };
    format!("$f(x^{{{k}}}) = {}$, {outcome}.", trace.precision(number).show(row.value))
}

/// The paper's y^k belongs to minimising over a simplex. Otherwise the cut is plainer without it.
fn cut_formula(trace: &Trace, number: usize, row: &Iteration) -> String {
    let (n, k, minorant) = (trace.n(), trace.n() + number, &trace.minorant);
    let slope = if minorant.slope == 1.0 { String::new() } else { text::exact(minorant.slope) + "·" };
    let (goal, value) = (trace.problem.goal(), trace.precision(number).with_decimals(3).show(row.value));
    if trace.problem.simplex.interval.is_some() {
        return format!("The cut is $φ_{{{k}}} = {value} {} {slope}|x - x^{{{k}}}|$.", goal.pick('-', '+'));
    } else if goal == Goal::Maximise {
        return format!("The cut is $φ_{{{k}}} = {value} + {slope}max_i(x_i^{{{k}}} - x_i)$.");
    }
    let y = minorant.y(k - 1);
    let nearby = Precision::over([-point::largest(y.iter().map(|y| -y)), point::largest(y.iter().copied())]);
    // Three digits are enough, unless the entries share them all.
    let is_plain = y.iter().all(|y| y.abs() < 100.0);
    let show = |y: f64| if is_plain { short(y, 3) } else { nearby.with_decimals(2).show(y) };
    let piece = |(i, y): (usize, &f64)| {
        format!("x_{} {} {}", i + 1, if *y < 0.0 { '-' } else { '+' }, show(*y).trim_start_matches('-'))
    };
    let pieces = if n == 2 {
        format!("min\\{{{}\\}}", text::joined(y.iter().enumerate(), ", ", piece))
    } else {
        format!("min_i(x_i + y_i^{{{k}}})")
    };
    let entries = text::joined(y.iter().copied(), ", ", show);
    format!("$y^{{{k}}} = ({entries})$ gives the cut $φ_{{{k}}} = {slope}{pieces}$.")
}

fn cut(trace: &Trace, number: usize, row: &Iteration) -> String {
    let (n, k, minorant, cut) = (trace.n(), trace.n() + number, &trace.minorant, cut_formula(trace, number, row));
    let test = |name: &str, cuts: std::ops::Range<usize>| match row.value
        - point::largest(cuts.map(|cut| minorant.cut_value(cut, &row.x)))
    {
        f64::INFINITY => format!("{name} does not apply yet"),
        margin if margin.abs() <= trace.tolerance => format!("{name} passes"),
        margin if margin < 0.0 => format!("{name} overshoots by {}", short(-margin, 3)),
        margin => format!("{name} misses by {}", short(margin, 3)),
    };
    let tests = match row.origin {
        Origin::Chosen => "The tests apply only at a minimiser.".into(),
        _ => format!("Test {}, {}.", test("(ii)", 0..n), test("(iii)", n..k - 1)),
    };
    let bottom =
        |bound: f64| format!(" Now $h_{{{k}}}$ is lowest at a height of {}.", trace.precision(number).show(bound));
    format!("{cut} {tests}{}", trace.lower_bound(number).map_or_else(String::new, bottom))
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
