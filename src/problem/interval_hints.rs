//! Intervals as people state them, and the signs that someone wanted an interval or a box in place of a simplex.

use std::collections::BTreeMap;

use super::{Formulas, Spec};
use crate::domain::{Constraint, Simplex};
use crate::formula::{Formula, Scope, Setting};
use crate::text;

pub const NO_BOXES: &str =
    "A box in two or more variables is out of scope: the method needs a simplex, or an interval.";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hint {
    /// f has one variable, and so could be studied on any interval.
    OneVariable,
    /// The constraints bound that variable to this interval, which the simplex does not hold.
    Interval([f64; 2]),
    /// They bound several variables on both sides.
    Box,
}

impl Hint {
    pub(super) fn of(formulas: &Formulas, simplex: &Simplex, constraints: &[Constraint]) -> Option<Self> {
        let bounds: Vec<_> = (0..simplex.n()).map(|axis| bounds(constraints, axis)).collect();
        let is_single =
            formulas.objective.has_one_variable() && formulas.constraints.iter().all(Formula::has_one_variable);
        let length = simplex.a[0];
        let [least, most] = bounds[0];
        // A side that is left open keeps the simplex's own end, if that leaves anything.
        let from = least.unwrap_or(most.filter(|most| *most <= 0.0).map_or(0.0, |most| most - length));
        let to = most.unwrap_or(if from >= length { from + length } else { length });
        let reaches_out = |([least, most], a): (&[Option<f64>; 2], f64)| {
            least.zip(*most).is_some_and(|(least, most)| least < 0.0 || most > a || least == 0.0 && most == a)
        };
        match is_single {
            _ if simplex.interval.is_some() => None,
            true if from < to && (from < 0.0 || to > length) => Some(Hint::Interval([from, to])),
            true => Some(Hint::OneVariable),
            false => (bounds.iter().zip(simplex.a).filter(|pair| reaches_out(*pair)).count() > 1).then_some(Hint::Box),
        }
    }

    /// Of a problem that may not be good.
    pub fn of_spec(spec: &Spec) -> Option<Self> {
        let formulas = Formulas::read(spec).ok()?;
        let simplex = super::simplex_of(spec, &formulas).ok()?;
        Self::of(&formulas, &simplex, &formulas.constraints_on(&simplex).ok()?.concat())
    }

    pub fn sentence(self) -> String {
        match self {
            Hint::OneVariable => "f has one variable, so it can also run over an interval.".into(),
            Hint::Interval([from, to]) => {
                format!(
                    "The simplex does not hold all of [{}, {}], but that interval can be the domain.",
                    text::exact(from),
                    text::exact(to)
                )
            }
            Hint::Box => format!("These bounds only trim the simplex. {NO_BOXES}"),
        }
    }
}

/// The tightest limits that rows in this variable alone put on it.
fn bounds(constraints: &[Constraint], axis: usize) -> [Option<f64>; 2] {
    let is_alone = |row: &&Constraint| row.coefficients.iter().enumerate().all(|(i, c)| (*c != 0.0) == (i == axis));
    let limits = |sign: f64| {
        let rows = constraints
            .iter()
            .filter(is_alone)
            .filter(move |row| row.is_equality || sign * row.coefficients[axis] > 0.0);
        rows.map(|row| row.bound / row.coefficients[axis] + 0.0)
    };
    [limits(-1.0).reduce(f64::max), limits(1.0).reduce(f64::min)]
}

/// Reads `-5,5` or `[0, 2*pi]`.
pub fn read_interval(typed: &str) -> Result<[f64; 2], String> {
    let typed = &text::plainly(typed);
    let trimmed = typed.trim();
    let inside =
        [["[", "]"], ["(", ")"]].iter().find_map(|[open, close]| trimmed.strip_prefix(open)?.strip_suffix(close));
    match inside.unwrap_or(trimmed).split(',').collect::<Vec<_>>()[..] {
        _ if typed.matches(',').count() > 2 || typed.contains("]^") => {
            Err(format!("the interval is {}. {NO_BOXES}", text::quoted(typed)))
        }
        [from, to] => {
            Ok([read_constant(from, "the interval's first end")?, read_constant(to, "the interval's second end")?])
        }
        _ => Err(format!("the interval is {}, but must be two ends, as in -5,5", text::quoted(typed))),
    }
}

/// A number, or a formula with no names in it, such as `2*pi`.
pub fn read_constant(typed: &str, what: &str) -> Result<f64, String> {
    let scope = Scope { variables: Vec::new(), is_on_interval: false, parameters: &BTreeMap::new() };
    let computed = || Formula::objective(typed, &Setting::default()).ok()?.term(&scope).ok()?.constant();
    text::read_number(typed, what)
        .or_else(|cause| computed().map(|constant| constant.value).filter(|value| value.is_finite()).ok_or(cause))
}

/// Parts `sin x on [0, 5]` or `sin x, x ∈ [0, 5]` into the formula and the interval.
pub fn split_interval(objective: &str) -> Option<(&str, [f64; 2])> {
    let (front, ends) = objective.trim_end_matches(['.', '$', ' ']).strip_suffix(']')?.rsplit_once('[')?;
    let front = without(front, &["\\left"]).unwrap_or(front);
    let front = match without(front, &["\\in", " in", "∈"]) {
        Some(front) => without(without(front, &["x"])?, &[",", " for", " over", " with", "\\quad"])?,
        None => without(without(front, &[" the interval"]).unwrap_or(front), &[" on", " over"])?,
    };
    Some((front.trim_end_matches([',', ' ']), read_interval(ends.trim_end_matches("\\right")).ok()?))
}

fn without<'a>(text: &'a str, endings: &[&str]) -> Option<&'a str> {
    endings.iter().find_map(|ending| text.trim_end().strip_suffix(ending))
}
