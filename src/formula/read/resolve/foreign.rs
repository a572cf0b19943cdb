//! R and Julia are read as mathematics, so whatever would mean something else to them is refused.

use super::shape_inference::Ranks;
use crate::formula::error::fail;
use crate::formula::function::Function;
use crate::formula::read::Read;
use crate::formula::read::setting::{Foreign, Setting};
use crate::formula::syntax::{Expr, Join, Kind};

pub fn check(sides: &[Expr], setting: &Setting) -> Read<()> {
    let ranks = Ranks::of(setting);
    for expr in sides.iter().flat_map(Expr::all) {
        let (language, difference) = match setting.foreign {
            Some(Foreign::R) => ("R", in_both(expr, &ranks).or_else(|| in_r(expr, &ranks, setting))),
            Some(Foreign::Julia) => ("Julia", in_both(expr, &ranks).or_else(|| in_julia(expr, &ranks))),
            Some(Foreign::Spreadsheet) | None => return Ok(()),
        };
        if let Some(difference) = difference {
            let advice = "Its rules are not implemented: write this as mathematics, MATLAB or Python";
            return fail(expr.span, format!("this looks like {language}, where {difference}. {advice}"));
        }
    }
    Ok(())
}

fn in_both(expr: &Expr, ranks: &Ranks) -> Option<&'static str> {
    match &expr.kind {
        Kind::Entry { is_from_zero: true, .. } => Some("an index below 1 picks no entry"),
        Kind::Entry { .. } if expr.parts.len() == 2 && ranks.rank(&expr.parts[0]) == 2 => {
            Some("one index runs down the columns of a matrix")
        }
        Kind::Range { is_open: true } => Some("a range holds its last value"),
        _ => None,
    }
}

fn in_r(expr: &Expr, ranks: &Ranks, setting: &Setting) -> Option<&'static str> {
    let is_vector = |part: &Expr| ranks.rank(part) > 0;
    // To R, the argument of function(x) is the whole point, even where nothing else shows that.
    let holds_x = |part: &Expr| {
        let is_bare_x = |part: &Expr| {
            part.kind == Kind::Variable(0) && part.span.end - part.span.start == setting.first_variable().len()
        };
        !setting.is_on_interval && setting.variables.len() < 2 && part.any(&is_bare_x)
    };
    match &expr.kind {
        Kind::Call(Function::Max | Function::Min, _) if expr.parts.len() > 1 => expr
            .parts
            .iter()
            .any(|part| is_vector(part) || holds_x(part))
            .then_some("max and min give one number for all the entries of all their arguments"),
        Kind::Call(Function::Mean, _) if expr.parts.len() > 1 => Some("mean takes only its first argument"),
        Kind::Call(Function::Norm, _) => Some("norm is the largest column sum"),
        Kind::Range { .. } if expr.parts.iter().any(|end| matches!(end.kind, Kind::Sum(_) | Kind::Product(_))) => {
            Some("1:n-1 is (1:n) - 1")
        }
        Kind::Product(joins) => {
            let has_matrix_product = joins.contains(&Join::Matrix);
            let mut vectors = joins.iter().zip(&expr.parts).filter(|(_, factor)| is_vector(factor));
            let leads_with_division = vectors.next().is_some_and(|(join, _)| join.divides());
            let has_entrywise = vectors.any(|(join, _)| *join != Join::Matrix);
            let has_matrix = expr.parts.iter().any(|factor| ranks.rank(factor) == 2);
            (has_matrix_product && (has_entrywise || leads_with_division) || has_entrywise && has_matrix)
                .then_some("* acts on each entry, and %*% comes first")
        }
        _ => None,
    }
}

fn in_julia(expr: &Expr, ranks: &Ranks) -> Option<&'static str> {
    match &expr.kind {
        Kind::Call(Function::Log, _) if expr.parts.len() == 2 => Some("a logarithm's base comes first"),
        Kind::Call(Function::Unary(_) | Function::Sqrt, _) if ranks.rank(&expr.parts[0]) == 2 => {
            Some("a function of a matrix need not act on each entry")
        }
        Kind::Product(joins) => {
            let by_vector =
                joins.iter().zip(&expr.parts).any(|(join, factor)| *join == Join::Over && ranks.rank(factor) > 0);
            by_vector.then_some("/ by a vector solves equations")
        }
        _ => None,
    }
}
