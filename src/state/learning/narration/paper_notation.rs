//! The same in the paper's notation, which numbers the vertices first. Each symbol is named where it is used.

use super::{DIGITS, tie};
use crate::method::{Iteration, Origin, Trace};
use crate::plot::request::Phase;
use crate::point;
use crate::precision::Precision;
use crate::problem::{Goal, Words};
use crate::text::{self, short};

pub fn start(trace: &Trace) -> String {
    let n = trace.n();
    let values = (0..trace.n()).map(|cut| trace.precision(0).show(trace.evaluation(cut).1));
    let Words { minorant, lowest, .. } = trace.problem.words();
    let corners = if trace.problem.simplex.interval.is_some() { "ends" } else { "vertices" };
    format!(
        "The {corners} are the first points, $x^1$ {} $x^{n}$, where $f$ takes the values {}. Each value gives a cut, and \
         together they make the first {minorant}, $h_{n}$: the subscript counts the cuts. Press **Step** to look where it is {lowest}.",
        if n == 2 { "and" } else { "to" },
        values.collect::<Vec<_>>().join(", ")
    )
}

pub fn phase(trace: &Trace, number: usize, row: &Iteration, phase: Phase) -> String {
    match phase {
        Phase::FindLowest => lowest(trace, number, row),
        Phase::Evaluate => evaluation(trace, number, row),
        Phase::Cut => cut(trace, number, row),
    }
}

fn lowest(trace: &Trace, number: usize, row: &Iteration) -> String {
    let k = trace.n() + number;
    let show = |value: f64| trace.precision(number).show(value);
    let x = format!("$x^{{{k}}} = {}$", trace.problem.simplex.show(&row.x, DIGITS));
    let minimum = trace.problem.words().minimum;
    let h = format!("$h_{{{0}}}$, made of {0} cuts, has its {minimum} $λ_{{{0}}} = {1}$", k - 1, show(row.lower_bound));
    match row.origin {
        Origin::Chosen => format!("{h}. At the chosen point {x} it is {}.", show(row.minorant_value)),
        _ => format!("{h} at the point {x}.{}", tie(trace, row)),
    }
}

fn evaluation(trace: &Trace, number: usize, row: &Iteration) -> String {
    let k = trace.n() + number;
    let outcome = super::outcome(trace, number, row);
    format!("$f(x^{{{k}}}) = {}$, {outcome}.", trace.precision(number).show(row.value))
}

/// The paper's y^k belongs to minimising over a simplex. Otherwise the cut is plainer without it.
fn cut_formula(trace: &Trace, number: usize, row: &Iteration) -> String {
    let n = trace.n();
    let k = trace.n() + number;
    let minorant = &trace.minorant;
    let slope = if minorant.slope == 1.0 { String::new() } else { text::exact(minorant.slope) + "·" };
    let goal = trace.problem.goal();
    let value = trace.precision(number).with_decimals(3).show(row.value);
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
    format!(
        "$y^{{{k}}} = f(x^{{{k}}}){} - x^{{{k}}} = ({entries})$ gives the cut $φ_{{{k}}} = {slope}{pieces}$.",
        if minorant.slope == 1.0 { String::new() } else { format!("/{}", text::exact(minorant.slope)) }
    )
}

fn cut(trace: &Trace, number: usize, row: &Iteration) -> String {
    let n = trace.n();
    let k = trace.n() + number;
    let minorant = &trace.minorant;
    let cut = cut_formula(trace, number, row);
    let test = |name: &str, cuts: std::ops::Range<usize>| match row.value
        - point::largest(cuts.map(|cut| minorant.cut_value(cut, &row.x)))
    {
        f64::INFINITY => format!("{name} does not apply yet"),
        margin if margin.abs() <= trace.tolerance => format!("{name} passes"),
        margin if margin < 0.0 => format!("{name} overshoots by {}", short(-margin, 3)),
        margin => format!("{name} misses by {}", short(margin, 3)),
    };
    let tests = match row.origin {
        Origin::Chosen => format!("The tests apply only at a {}.", trace.problem.words().minimiser),
        _ => format!(
            "Does an old cut already meet $f$ there? {}; {}.",
            test("Test (ii), of the vertices' cuts,", 0..n),
            test("test (iii), of the rest,", n..k - 1)
        ),
    };
    format!("{cut} {tests}")
}
