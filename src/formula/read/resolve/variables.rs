//! Which names are variables, and whether x is the first of them or all of them.

use super::counters::COUNTS;
use super::shape_inference::Ranks;
use crate::formula::error::{fail, fail_unless_parameter};
use crate::formula::read::words::LETTERS;
use crate::formula::read::{Head, Read, Setting};
use crate::formula::syntax::{Expr, Join, Kind, Style};

pub fn resolve(
    sides: &mut [Expr],
    head: &mut Head,
    setting: &mut Setting,
    bold: &[String],
    is_constraint: bool,
) -> Read<()> {
    let any = |sides: &[Expr], test: &dyn Fn(&Expr) -> bool| sides.iter().any(|side| side.any(test));
    // Beside x1 or x_i, every other name is a parameter, whatever a head lists.
    let is_numbered = any(sides, &|expr| base_of(expr) == Some("x"));
    let names = if is_numbered { Vec::new() } else { setting.variables.clone() };
    let x = names.first().map_or("x", String::as_str);

    let is_used_whole = any(sides, &|expr| is_bare(expr, x));
    let needs_vector = bold.iter().any(|name| name == x) || any(sides, &|expr| needs_vector(expr, x, setting));
    let is_split = |name: &str| setting.is_grid(name) || name == x && (needs_vector || !is_used_whole);
    for side in sides.iter_mut() {
        side.rewrite(&mut |expr| split_numbered_name(expr, setting, &is_split));
    }
    let is_indexed = any(sides, &|expr| base_of(expr) == Some(x));

    let position = |name: &str| {
        if names.is_empty() {
            LETTERS.iter().position(|letter| letter.eq_ignore_ascii_case(name))
        } else {
            names.iter().position(|listed| listed == name)
        }
    };
    let is_inherited = is_constraint && setting.is_x_a_vector;
    // A weight is often called w, so w alone does not show that the variables are letters.
    let is_later_variable = |expr: &Expr| {
        matches!(&expr.kind, Kind::Parameter(name) if position(name).is_some_and(|at| at > 0)
            && !(setting.is_grid(name) || is_inherited && setting.is_given(name) || needs_vector && name == "w"))
    };
    let is_vector = is_indexed || (needs_vector || is_inherited) && !any(sides, &is_later_variable);

    let is_on_interval = setting.is_on_interval;
    let mut rename = |expr: &mut Expr| match &expr.kind {
        Kind::Parameter(name) if name == x && (is_vector || is_on_interval) => expr.kind = Kind::X,
        Kind::Parameter(name) if !is_vector && !setting.is_grid(name) => {
            expr.kind = position(name).map_or(expr.kind.clone(), Kind::Variable);
        }
        _ if is_vector => mark_transposes(expr, setting),
        _ => {}
    };
    for side in sides.iter_mut() {
        side.rewrite(&mut rename);
    }
    if !is_constraint {
        setting.is_x_a_vector = is_vector;
        head.variables = if is_vector && !names.is_empty() { 0 } else { head.variables };
    }
    mark_counts(sides, setting);
    sides.iter().try_for_each(|side| check(side, setting, !is_constraint))
}

/// The name that an entry is taken from.
fn base_of(expr: &Expr) -> Option<&str> {
    expr.base()?.name()
}

fn is_named(expr: &Expr, name: &str) -> bool {
    matches!(&expr.kind, Kind::Parameter(own) if own == name)
}

/// Whether a part of this is the name without subscripts.
fn is_bare(expr: &Expr, name: &str) -> bool {
    expr.parts.iter().skip(usize::from(base_of(expr).is_some())).any(|part| is_named(part, name))
}

/// Whether this would be a vector if x were one. The x of `[x, y]` is an entry.
fn follows(expr: &Expr, x: &str) -> bool {
    match expr.kind {
        Kind::List | Kind::Each(_) | Kind::Entry { .. } | Kind::Range { .. } => false,
        _ => is_named(expr, x) || expr.parts.iter().any(|part| follows(part, x)),
    }
}

/// A power that would be a transpose, if its base were a vector.
fn is_raised_to_t(expr: &Expr, setting: &Setting) -> bool {
    expr.kind == Kind::Power && is_named(&expr.parts[1], "T") && !setting.is_given("T")
}

/// Whether this makes sense only if x is a vector.
fn needs_vector(expr: &Expr, x: &str, setting: &Setting) -> bool {
    match &expr.kind {
        Kind::Transpose => follows(expr, x),
        Kind::Entry { .. } => base_of(expr).is_none() && follows(&expr.parts[0], x),
        Kind::Each(_) => expr.parts[1..].iter().any(|values| follows(values, x)),
        Kind::Product(joins) if follows(expr, x) => {
            let is_row = |factor: &Expr| {
                factor.kind == Kind::Transpose
                    || is_raised_to_t(factor, setting)
                        && (factor.parts[0].name().is_some() || follows(&factor.parts[0], x))
            };
            joins.contains(&Join::Matrix)
                || expr.parts[..expr.parts.len() - 1].iter().any(is_row)
                || expr.parts.iter().any(|factor| Ranks::of(setting).rank(factor) > 0)
        }
        _ => expr.vector_arguments().iter().any(|argument| follows(argument, x)),
    }
}

/// Reads `c_2` as an entry of c, and `a_12` as one of a matrix, where `is_split` holds for the stem.
fn split_numbered_name(expr: &mut Expr, setting: &Setting, is_split: &dyn Fn(&str) -> bool) {
    let Kind::Parameter(name) = &expr.kind else { return };
    let (stem, digits) = name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let stem = stem.trim_end_matches('_');
    if digits.is_empty() || setting.is_given(name) || setting.is_variable(name) || !is_split(stem) {
        return;
    }
    let is_pair = digits.len() == 2 && setting.given.get(stem) == Some(&2);
    let subscripts = if is_pair { vec![&digits[..1], &digits[1..]] } else { vec![digits] };
    let subscripts = subscripts.into_iter().map(|digits| Kind::Fixed(digits.parse().unwrap_or(f64::MAX)));
    expr.parts =
        [Kind::Parameter(stem.into())].into_iter().chain(subscripts).map(|kind| Expr::leaf(kind, expr.span)).collect();
    expr.kind = Kind::Entry { style: Style::Textbook, is_from_zero: false };
}

fn mark_transposes(expr: &mut Expr, setting: &Setting) {
    let is_product = matches!(expr.kind, Kind::Product(_));
    let has_vector = is_product && expr.parts.iter().any(|factor| Ranks::of(setting).rank(factor) > 0);
    for part in expr.parts.iter_mut().filter(|part| is_raised_to_t(part, setting)) {
        let base = &part.parts[0];
        if Ranks::of(setting).rank(base) > 0 || has_vector && base.name().or(base_of(base)).is_some() {
            part.kind = Kind::Transpose;
            part.parts.pop();
        }
    }
}

/// n is the number of variables wherever there are vectors or counters. N and d are too, as the end of a sum over x.
fn mark_counts(sides: &mut [Expr], setting: &mut Setting) {
    let is_notation = |expr: &Expr| match &expr.kind {
        Kind::Each(_) | Kind::Range { .. } => true,
        Kind::Entry { .. } => expr.parts[1..].iter().any(|subscript| subscript.literal().is_none()),
        _ => expr.vector_arguments().iter().any(|argument| argument.any(&|part| part.kind == Kind::X)),
    };
    let ends_sum_over_x = |expr: &Expr, name: &str| match (&expr.kind, &expr.parts[..]) {
        (Kind::Each(_), [body, values]) => {
            let is_counted = |part: &Expr| matches!(&part.parts[..], [base, subscript] if matches!(part.kind, Kind::Entry { .. }) && base.kind == Kind::X && subscript.literal().is_none());
            values.any(&|part| is_named(part, name)) && body.any(&is_counted)
        }
        _ => false,
    };
    for name in COUNTS {
        let is_count = |expr: &Expr| if name == "n" { is_notation(expr) } else { ends_sum_over_x(expr, name) };
        let is_known = setting.counts.iter().any(|count| count == name);
        if setting.is_given(name) || !is_known && !sides.iter().any(|side| side.any(&is_count)) {
            continue;
        }
        if !is_known {
            setting.counts.push(name.to_owned());
        }
        let mut mark = |expr: &mut Expr| expr.kind = if is_named(expr, name) { Kind::Count } else { expr.kind.clone() };
        for side in sides.iter_mut() {
            side.rewrite(&mut mark);
        }
    }
}

/// Refuses the names that would otherwise become parameters by mistake.
fn check(side: &Expr, setting: &Setting, is_objective: bool) -> Read<()> {
    let is_new = |expr: &&Expr| matches!(&expr.kind, Kind::Parameter(name) if !setting.is_given(name));
    let has_variable = side.any(&|expr| matches!(expr.kind, Kind::X | Kind::Variable(_)));
    for expr in side.all() {
        let limits = match expr.kind {
            Kind::Range { .. } => &expr.parts[..],
            Kind::Entry { .. } => &expr.parts[1..],
            _ => &[],
        };
        if let Some(limit) = limits.iter().flat_map(Expr::all).find(is_new) {
            let name = limit.name().unwrap_or_default();
            let message = format!("{name} has no value: write a number, or n for the number of variables");
            return fail_unless_parameter(limit.span, message, name);
        }
        let is_lost = |base: &&Expr| match &base.kind {
            Kind::Parameter(name) => {
                !setting.is_grid(name)
                    && (setting.is_given(name) || !has_variable && is_objective || ["y", "z"].contains(&name.as_str()))
            }
            kind => matches!(kind, Kind::Variable(_)),
        };
        if let Some(base) = expr.base().filter(is_lost) {
            let name = match base.kind {
                Kind::Variable(at) => setting.variables.get(at).map_or(LETTERS[at % LETTERS.len()], String::as_str),
                _ => base.name().unwrap_or_default(),
            };
            let message = format!(
                "{name} is indexed, but is no vector: call the variables x, give {name} a list of values, or write * to multiply"
            );
            return fail(expr.span, message);
        }
    }
    let Some(new) =
        side.all().into_iter().filter(is_new).find(|new| !has_variable && is_objective || is_named(new, "x"))
    else {
        return Ok(());
    };
    match new.name().unwrap_or_default() {
        "x" => {
            fail(new.span, format!("x is not one of the variables here, which are {}", setting.variables.join(", ")))
        }
        name => fail_unless_parameter(
            new.span,
            format!("{name} could be the variable or a parameter: write x for it, or begin with f({name}) ="),
            name,
        ),
    }
}
