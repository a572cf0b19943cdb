//! Gives each product and power the one meaning that its notation has for it, so that it can be shown.

use super::shape_inference::Ranks;
use crate::formula::error::fail;
use crate::formula::function::Function;
use crate::formula::read::Read;
use crate::formula::read::setting::{Foreign, Notation};
use crate::formula::syntax::{Axis, Expr, Join, Kind};

pub fn settle(sides: &mut [Expr], ranks: &Ranks) -> Read<()> {
    sides.iter_mut().try_for_each(|side| settle_within(side, ranks, false))
}

/// `is_reduced` holds within an argument that must be a vector.
fn settle_within(expr: &mut Expr, ranks: &Ranks, is_reduced: bool) -> Read<()> {
    let reduces = !expr.vector_arguments().is_empty();
    let is_reduced = reduces || is_reduced && !matches!(expr.kind, Kind::List | Kind::Stack | Kind::Each(_));
    for part in &mut expr.parts {
        settle_within(part, ranks, is_reduced)?;
    }
    let is_number = |part: &Expr| ranks.is_surely_number(part);
    match &expr.kind {
        Kind::Product(joins) => expr.kind = Kind::Product(settled_joins(joins, &expr.parts, ranks, is_reduced)?),
        Kind::Power | Kind::ElementwisePower => settle_power(expr, ranks),
        Kind::Call(function, Axis::All) if function.reduces() && expr.parts.len() == 2 => {
            settle_second_argument(expr, *function, ranks)?
        }
        Kind::Call(function @ (Function::Max | Function::Min | Function::LogSumExp), Axis::Unstated | Axis::All)
            if reduces =>
        {
            let list = &expr.parts[0];
            if matches!(list.kind, Kind::List | Kind::Stack) && list.parts.len() > 1 && list.parts.iter().all(is_number)
            {
                expr.kind = Kind::call(*function);
                expr.parts = expr.parts.remove(0).parts;
            }
        }
        Kind::Call(Function::Norm, Axis::Unstated | Axis::All)
            if is_number(&expr.parts[0]) && expr.parts[0].any(&|part| matches!(part.kind, Kind::Variable(_))) =>
        {
            expr.kind = Kind::call(Function::ABS);
            expr.parts.truncate(1);
        }
        _ => {}
    }
    Ok(())
}

fn settled_joins(joins: &[Join], factors: &[Expr], ranks: &Ranks, is_reduced: bool) -> Read<Vec<Join>> {
    let setting = ranks.setting;
    let mut settled = Vec::new();
    let mut left = 0;
    let mut is_left_a_number = true;
    for (at, (&join, factor)) in joins.iter().zip(factors).enumerate() {
        let right = ranks.rank(factor);
        let is_right_a_number = ranks.is_surely_number(factor);
        let has_row = factors[at.saturating_sub(1)..=at].iter().any(|factor| factor.kind == Kind::Transpose);
        let are_vectors = left == 1 && right == 1 && !has_row;
        let own = match (join, setting.notation) {
            (Join::ElementwiseOver, Notation::Matlab) if !is_right_a_number => join,
            (Join::Over | Join::ElementwiseOver, _) => Join::Over,
            _ if is_left_a_number || is_right_a_number => Join::Times,
            (Join::Cross, _) if are_vectors => {
                return fail(
                    factor.span,
                    "× between vectors is a cross product, which is not implemented. For an inner product, write ·",
                );
            }
            (Join::Matrix, Notation::Python) | (Join::Elementwise, _) => join,
            _ if left == 0 || right == 0 => Join::Times,
            (Join::Times | Join::Cross, Notation::Python) => Join::Elementwise,
            (Join::Times, _) if setting.foreign == Some(Foreign::R) => Join::Elementwise,
            // Only the elementwise product leaves the sum in `sum(x*ln(x))` anything to add.
            (Join::Times, Notation::Mathematics) if is_reduced && are_vectors => Join::Elementwise,
            _ => Join::Matrix,
        };
        left = ranks.joined(left, own, right);
        is_left_a_number &= is_right_a_number;
        settled.push(own);
    }
    Ok(settled)
}

/// Only for a matrix do `^` and `.^` differ, and is `e^A` not `exp(A)`.
fn settle_power(power: &mut Expr, ranks: &Ranks) {
    let may_be_matrix = |part: &Expr| match ranks.setting.notation {
        Notation::Python => false,
        Notation::Matlab => {
            !ranks.is_surely_number(part)
                && part.any(&|inner| {
                    ranks.rank(inner) == 2
                        || matches!(inner.kind, Kind::Transpose | Kind::List | Kind::Stack | Kind::Range { .. })
                })
        }
        Notation::Mathematics => ranks.rank(part) == 2,
    };
    let differs = power.parts.iter().any(may_be_matrix);
    if power.parts[0].kind == Kind::Euler && (!differs || power.kind == Kind::ElementwisePower) {
        power.kind = Kind::call(Function::EXP);
        power.parts.remove(0);
    } else if !differs {
        power.kind = Kind::Power;
    }
}

/// The 0 of `np.max(x, 0)` is an axis to NumPy, but is typed more often for a second number.
fn settle_second_argument(call: &mut Expr, function: Function, ranks: &Ranks) -> Read<()> {
    let second = call.parts[1].literal().filter(|value| value.fract() == 0.0);
    match (second, ranks.rank(&call.parts[0])) {
        (Some(axis), 2) => {
            call.kind = Kind::Call(function, Axis::Numbered(axis as i8));
            call.parts.truncate(1);
        }
        (Some(0.0 | -1.0), _) => {
            let message =
                "to NumPy this is an axis, and not a second number: leave it out, or write np.maximum or np.minimum";
            return fail(call.parts[1].span, message);
        }
        _ => {}
    }
    Ok(())
}
