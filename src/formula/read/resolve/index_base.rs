//! Whether indices start at 0 or at 1. They start at 0 in Python, and elsewhere where an index 0 or the like appears.

use crate::formula::error::fail;
use crate::formula::function::Function;
use crate::formula::read::setting::{Family, Notation};
use crate::formula::read::{Read, Setting};
use crate::formula::syntax::{Expr, Join, Kind, Style};
use crate::limits::MAX_VARIABLES;

fn family(entry: &Expr) -> Option<Family> {
    match entry.kind {
        Kind::Entry { style: Style::Square, .. } => Some(Family::Square),
        Kind::Entry { style: Style::Textbook, .. } => Some(Family::Of(entry.parts[0].to_string())),
        _ => None,
    }
}

/// Each open counter, with the range that it runs over.
type Counters<'a> = Vec<(&'a str, Option<&'a Expr>)>;

/// Also turns each plain `x_2` or `x[2]` into that variable.
pub fn settle(sides: &mut [Expr], setting: &mut Setting) -> Read<()> {
    let is_square = |expr: &Expr| family(expr) == Some(Family::Square);
    setting.has_square_index = sides.iter().any(|side| side.any(&is_square));
    if setting.notation == Notation::Python && !setting.may_count_from_one && !setting.counts_square_from_zero() {
        setting.from_zero.push(Family::Square);
    }
    for side in sides.iter() {
        gather(side, &mut Vec::new(), &mut setting.from_zero);
    }
    let mut mark = |expr: &mut Expr| {
        let starts_at_zero = family(expr).is_some_and(|family| setting.from_zero.contains(&family));
        if let Kind::Entry { is_from_zero, .. } = &mut expr.kind {
            *is_from_zero = starts_at_zero;
        }
    };
    for side in sides.iter_mut() {
        side.rewrite(&mut mark);
    }
    check(sides)?;
    let mut simplify = |expr: &mut Expr| {
        if let (Kind::Entry { is_from_zero: false, .. }, [Expr { kind: Kind::X, .. }, subscript]) =
            (&expr.kind, &expr.parts[..])
            && let Some(number) = subscript
                .literal()
                .filter(|number| number.fract() == 0.0 && (1.0..=MAX_VARIABLES as f64).contains(number))
        {
            *expr = Expr::leaf(Kind::Variable(number as usize - 1), expr.span);
        }
    };
    for side in sides.iter_mut() {
        side.rewrite(&mut simplify);
    }
    Ok(())
}

fn gather<'a>(expr: &'a Expr, counters: &mut Counters<'a>, from_zero: &mut Vec<Family>) {
    if let Some(family) = family(expr).filter(|family| !from_zero.contains(family)) {
        let starts_at_zero = |subscript: &Expr| {
            first_value(subscript, counters) == Some(0.0)
                || family == Family::Square && is_pythonic(subscript, counters)
        };
        if expr.parts[1..].iter().any(starts_at_zero) {
            from_zero.push(family);
        }
    }
    let depth = counters.len();
    for (at, part) in expr.parts.iter().enumerate().rev() {
        if let (Kind::Each(name), 0) = (&expr.kind, at) {
            counters.push((name, expr.parts.get(1)));
        }
        gather(part, counters, from_zero);
    }
    counters.truncate(depth);
}

/// `x[-1]`, `x[1:]`, or `x[i]` for i in `range(1, n)`.
fn is_pythonic(subscript: &Expr, counters: &Counters) -> bool {
    let reaches_last = |range: &Expr| {
        range.kind == Kind::Range { is_open: true }
            && (matches!(range.parts[1].kind, Kind::End | Kind::Count | Kind::Call(Function::Len, _))
                || range.parts.iter().any(is_negative))
    };
    let values = counters
        .iter()
        .rfind(|(name, _)| subscript.kind == Kind::Counter((*name).into()))
        .and_then(|(_, values)| *values);
    let is_measured =
        subscript.any(&|part| part.function() == Some(Function::Len)) && matches!(subscript.kind, Kind::Sum(_));
    is_measured || is_negative(subscript) || reaches_last(subscript) || values.is_some_and(reaches_last)
}

fn is_negative(expr: &Expr) -> bool {
    expr.literal().is_some_and(|value| value < 0.0)
}

/// With every counter at its first value, if that is enough to tell.
fn first_value(expr: &Expr, counters: &[(&str, Option<&Expr>)]) -> Option<f64> {
    let mut parts = expr.parts.iter().map(|part| first_value(part, counters));
    match &expr.kind {
        Kind::Counter(name) => {
            let at = counters.iter().rposition(|(own, _)| own == name)?;
            first_value(counters[at].1?, &counters[..at])
        }
        Kind::Range { .. } | Kind::List | Kind::Array => parts.next()?,
        Kind::Sum(signs) => {
            parts.zip(signs).map(|(part, is_minus)| if *is_minus { part.map(|part| -part) } else { part }).sum()
        }
        Kind::Product(joins) if !joins.contains(&Join::Over) => parts.product(),
        _ => expr.literal(),
    }
}

fn check(sides: &[Expr]) -> Read<()> {
    let entries = || sides.iter().flat_map(Expr::all).filter(|expr| matches!(expr.kind, Kind::Entry { .. }));
    let is_from_zero = |entry: &Expr| matches!(entry.kind, Kind::Entry { is_from_zero: true, .. });
    let of_x = || entries().filter(|entry| entry.parts[0].kind == Kind::X);
    if of_x().any(is_from_zero)
        && let Some(other) = of_x().find(|entry| !is_from_zero(entry))
    {
        return fail(
            other.span,
            "this counts the variables from 1, but elsewhere they start at 0: write them all in one way",
        );
    }
    let has_slice =
        |entry: &&Expr| entry.parts[1..].iter().any(|subscript| subscript.kind == Kind::Range { is_open: true });
    match entries().filter(has_slice).find(|entry| !is_from_zero(entry)) {
        Some(entry) => fail(
            entry.span,
            "Python counts this slice from 0 and leaves out its end, but Julia and R do neither: write x(1:2) or x[0:2]",
        ),
        None => Ok(()),
    }
}
