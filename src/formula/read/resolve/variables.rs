//! Which names are variables, and whether x is the first of them or all of them.

use super::counters::COUNTS;
use super::shape_inference::Ranks;
use crate::formula::error::{fail, fail_unless_parameter};
use crate::formula::function::Function;
use crate::formula::note::{Note, OtherReading};
use crate::formula::read::setting::Notation;
use crate::formula::read::words::{self, LETTERS};
use crate::formula::read::{Head, Read, Setting};
use crate::formula::span::Span;
use crate::formula::syntax::{Axis, Expr, Join, Kind, Style};
use crate::text;

pub fn resolve(
    sides: &mut [Expr],
    head: &mut Head,
    setting: &mut Setting,
    bold: &[String],
    is_constraint: bool,
    text: &str,
) -> Read<Option<Note>> {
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
            && !(setting.is_grid(name) || is_inherited && setting.is_given(name) || needs_vector && (name == "w" || setting.is_code() && setting.is_given(name))))
    };
    let is_vector = is_indexed || (needs_vector || is_inherited) && !any(sides, &is_later_variable);

    let is_on_interval = setting.is_on_interval;
    let listed_x = if is_vector || is_on_interval || any(sides, &is_later_variable) {
        None
    } else {
        note_on_listed_x(sides, x, text, setting)
    };
    let mut letters = 0;
    let mut rename = |expr: &mut Expr| match &expr.kind {
        Kind::Parameter(name) if name == x && (is_vector || is_on_interval) => expr.kind = Kind::X,
        Kind::Parameter(name) => match position(name) {
            Some(index) if !is_vector && !setting.is_grid(name) => {
                letters = letters.max(index + 1);
                expr.kind = Kind::Variable(index);
            }
            _ => expr.kind = words::constant(name).unwrap_or(expr.kind.clone()),
        },
        _ if is_vector => mark_transposes(expr, setting),
        _ => {}
    };
    for side in sides.iter_mut() {
        side.rewrite(&mut rename);
    }
    if !is_constraint {
        setting.is_x_a_vector = is_vector;
        let count = if is_vector { 0 } else { letters.max(names.len()) };
        let letter = |at: usize| names.get(at).map_or(LETTERS[at % LETTERS.len()], String::as_str).to_owned();
        setting.letters = if count > 1 { (0..count).map(letter).collect() } else { Vec::new() };
        head.variables = if is_vector && !names.is_empty() { 0 } else { head.variables };
    }
    mark_counts(sides, setting);
    sides.iter().try_for_each(|side| check(side, setting, !is_constraint))?;
    Ok(listed_x)
}

/// In `max([x, 0])`, x is taken for one variable, as in `max([x, y])`. Stacked, it would be all of them.
fn note_on_listed_x(sides: &[Expr], x: &str, text: &str, setting: &Setting) -> Option<Note> {
    let calls = sides.iter().flat_map(Expr::all).flat_map(Expr::vector_arguments);
    let holds_x = |list: &&Expr| list.kind == Kind::List && list.parts.iter().any(|item| follows(item, x, setting));
    let list = calls.flat_map(Expr::all).find(holds_x)?;
    let source = |span: Span| text.get(span.start..span.end).unwrap_or_default();
    let typed = format!("[{}]", text::joined(&list.parts, "; ", Expr::to_string));
    let sentence = format!("In {}, {x} is read as x1, and not as all the variables.", text::excerpt(source(list.span)));
    let other = (!setting.is_code()).then_some(OtherReading::Retyped { span: list.span, typed });
    Some(Note { sentence, other })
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

/// Whether this would hold all of x, if x were a vector.
fn follows(expr: &Expr, x: &str, setting: &Setting) -> bool {
    let any_part = || expr.parts.iter().any(|part| follows(part, x, setting));
    match (&expr.kind, setting.notation) {
        (Kind::Entry { .. } | Kind::Range { .. }, _) => false,
        // The x of `[x, y]` is one entry.
        (Kind::List | Kind::Each(_), Notation::Mathematics) => false,
        // NumPy could make no array of a vector beside a number.
        (Kind::List, Notation::Python) => {
            any_part() && expr.parts.iter().all(|item| follows(item, x, setting) || Ranks::of(setting).rank(item) > 0)
        }
        _ => is_named(expr, x) || any_part(),
    }
}

/// A power that would be a transpose, if its base were a vector.
fn is_raised_to_t(expr: &Expr, setting: &Setting) -> bool {
    expr.kind == Kind::Power && is_named(&expr.parts[1], "T") && !setting.is_given("T") && !setting.is_variable("T")
}

/// Whether this makes sense only if x is a vector.
fn needs_vector(expr: &Expr, x: &str, setting: &Setting) -> bool {
    let follows = |expr: &Expr| follows(expr, x, setting);
    match &expr.kind {
        Kind::Transpose => follows(expr),
        Kind::Entry { .. } => base_of(expr).is_none() && follows(&expr.parts[0]),
        Kind::Each(_) => expr.parts[1..].iter().any(follows),
        Kind::Product(joins) if follows(expr) => {
            let is_row = |factor: &Expr| {
                factor.kind == Kind::Transpose
                    || is_raised_to_t(factor, setting)
                        && (factor.parts[0].name().is_some() || follows(&factor.parts[0]))
            };
            joins.contains(&Join::Matrix)
                || expr.parts[..expr.parts.len() - 1].iter().any(is_row)
                || expr.parts.iter().any(|factor| Ranks::of(setting).rank(factor) > 0)
        }
        // Python's own max, min and sum take a list's items whole, and so leave x as it is.
        Kind::Call(Function::Max | Function::Min | Function::Sum | Function::Prod | Function::Len, Axis::Unstated)
            if setting.notation == Notation::Python && matches!(expr.parts[0].kind, Kind::List | Kind::Each(_)) =>
        {
            false
        }
        _ => expr.vector_arguments().iter().any(follows),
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
        Kind::Each(_) | Kind::Range { .. } | Kind::Call(Function::Ones | Function::Zeros, _) => true,
        Kind::X => setting.is_code() && !setting.is_on_interval,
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
    let has_notation = sides.iter().any(|side| side.any(&is_notation));
    for name in COUNTS {
        let is_count = |expr: &Expr| if name == "n" { has_notation } else { ends_sum_over_x(expr, name) };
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
