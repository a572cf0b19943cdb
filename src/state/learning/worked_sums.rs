//! The arithmetic that a lesson sets beside its picture. It follows the picture, and not the lesson's link.

use super::lesson_file::Sums;
use crate::plot::request::PlotRequest;
use crate::point::{self, Point};
use crate::problem::Goal;
use crate::problem::plans::{self, Plans};
use crate::text;

fn number(value: f64) -> String {
    text::short((1e6 * value).round() / 1e6 + 0.0, 5)
}

fn listed(x: &[f64]) -> String {
    format!("({})", text::joined(x, ", ", |x| number(*x)))
}

/// Lines of prose. They are for the paper's slope and for equal intercepts, and otherwise there are none.
pub fn lines(sums: Sums, request: &PlotRequest) -> Vec<String> {
    let problem = &request.trace.problem;
    let a = problem.simplex.a;
    let is_plain =
        request.trace.validity.slope == 1.0 && problem.goal() == Goal::Minimise && a.iter().all(|own| *own == a[0]);
    let lines = match (sums, problem.n()) {
        _ if !is_plain || problem.simplex.interval.is_some() => None,
        (Sums::Cut, 2) => one_cut(request),
        (Sums::Loop, 2) => iteration(request),
        (Sums::Triangle, 3) => ruled_out(request),
        (Sums::Cut | Sums::Loop | Sums::Triangle, _) => None,
    };
    lines.unwrap_or_default()
}

fn evaluation(request: &PlotRequest, x: &[f64]) -> String {
    let problem = &request.trace.problem;
    let value = number(problem.value(x));
    let Some(plans) = Plans::of(problem).filter(|plans| plans.sharpness.is_none()) else {
        return format!("$f{} = {value}$", listed(x));
    };
    let ends = text::joined(0..plans.count(), ", ", |plan| number(plans.finish(plan, x)));
    format!("$f{} = min\\{{{ends}\\}} = {value}$", listed(x))
}

/// When the quickest plan ends.
fn winning_plan(request: &PlotRequest, x: &[f64]) -> Option<String> {
    let plans = Plans::of(&request.trace.problem).filter(|plans| plans.sharpness.is_none())?;
    let plan = plans.winner(x);
    let ends = text::joined(x.iter().zip(plans.durations[plan]), ", ", |(x, hours)| {
        format!("{} + {}", number(*x), number(hours))
    });
    Some(format!("Plan {} ends at $max\\{{{ends}\\}} = {}$.", plans::letter(plan), number(plans.finish(plan, x))))
}

fn one_cut(request: &PlotRequest) -> Option<Vec<String>> {
    let problem = &request.trace.problem;
    let (_, knobs) = request.options.figure_for(problem)?;
    let p = problem.simplex.at(&[knobs.position, 1.0 - knobs.position]);
    let [value, first, second] = [problem.value(&p), p[0], p[1]].map(number);
    Some(vec![
        winning_plan(request, &p).unwrap_or_else(|| evaluation(request, &p)),
        format!("The cut is ${value} + min\\{{x_1 - {first}, x_2 - {second}\\}}$,"),
        format!("or, as $x_2 = {} - x_1$, it is ${value} - |x_1 - {first}|$.", number(problem.simplex.a[0])),
    ])
}

/// The newest evaluation, and the two cuts that meet at the bottom of h.
fn iteration(request: &PlotRequest) -> Option<Vec<String>> {
    let PlotRequest { trace, playhead, .. } = request;
    let lowest = trace.lowest(playhead.completed())?;
    let newest = trace.iteration(playhead.evaluated()).map(|row| evaluation(request, &row.x));
    let known: Vec<_> = (0..2 + playhead.completed()).map(|cut| trace.evaluation(cut)).collect();
    let nearest = |sign: f64| {
        let apart = |(p, _): &&(Point, f64)| sign * (p[0] - lowest.x[0]);
        known.iter().filter(|own| apart(own) > trace.tolerance).min_by(|p, q| apart(p).total_cmp(&apart(q)))
    };
    let mut lines: Vec<_> = newest.into_iter().collect();
    if trace.gap(playhead.completed()).is_some_and(|gap| gap <= trace.tolerance) {
        lines.push(format!("That is the lower bound too, so no split beats ${}$.", number(lowest.value)));
        return Some(lines);
    }
    let (left, on_left) = nearest(-1.0)?;
    let (right, on_right) = nearest(1.0)?;
    let falling = format!("{} - x_1", number(on_left + left[0]));
    let rising = match number((on_right - right[0]).abs()) {
        zero if zero == "0" => "x_1".into(),
        offset => format!("x_1 {} {offset}", if *on_right < right[0] { '-' } else { '+' }),
    };
    lines.extend([
        format!("Left of the ring, $h = {} - (x_1 - {}) = {falling}$", number(*on_left), number(left[0])),
        format!("Right of it, $h = {} - ({} - x_1) = {rising}$", number(*on_right), number(right[0])),
        format!("They meet at $x_1 = {}$, where $h = {}$.", number(lowest.x[0]), number(lowest.value)),
    ]);
    Some(lines)
}

/// What each of a figure's pyramids rules out, and whether that holds the reader's point.
fn ruled_out(request: &PlotRequest) -> Option<Vec<String>> {
    let PlotRequest { trace, playhead, options, .. } = request;
    let (figure, _) = options.figure_for(&trace.problem)?;
    let x = options.split_on(&trace.problem.simplex)?;
    let best = trace.best(playhead.evaluated())?.value;
    let cuts: Vec<_> = figure.pyramids(3 + playhead.completed()).map(|cut| trace.evaluation(cut)).collect();
    let least = |(p, value): &(Point, f64)| point::from_fn(3, |i| p[i] - (value - best));
    let inequality = |cut| text::joined((1..).zip(least(cut)), ", ", |(i, least)| format!("x_{i} > {}", number(least)));
    let failing = |cut| (0..3).find(|&i| x[i] <= least(cut)[i] + trace.tolerance);
    let mut lines = Vec::new();
    if let [cut @ (p, value)] = &cuts[..] {
        lines.push(format!(
            "$p = {}$, $r = {} - {} = {}$",
            listed(p),
            number(*value),
            number(best),
            number(value - best)
        ));
        lines.push(format!("Ruled out: ${}$", inequality(cut)));
        lines.push(match failing(cut) {
            Some(i) => format!("$x = {}$ fails for $x_{}$, so it is **still open**.", listed(&x), i + 1),
            None => format!("$x = {}$ meets all three: **ruled out**.", listed(&x)),
        });
    } else {
        lines.extend((1..).zip(&cuts).map(|(name, cut)| format!("Pyramid {name} rules out ${}$", inequality(cut))));
        lines.push(match cuts.iter().position(|cut| failing(cut).is_none()) {
            Some(cut) => format!("$x = {}$ is **ruled out** by pyramid {}.", listed(&x), cut + 1),
            None => format!("$x = {}$ is in none of these, so they **leave it open**.", listed(&x)),
        });
    }
    Some(lines)
}
