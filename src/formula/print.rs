//! Expressions as plain text that reads back to the same tree.

use std::fmt::{Display, Formatter, Result};

use super::syntax::{Binding, Expr, Kind, Operand, Relation};
use super::{Formula, words};

impl Display for Formula {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "{}", self.sides[0])?;
        self.relations.iter().zip(&self.sides[1..]).try_for_each(|(relation, side)| write!(f, " {relation} {side}"))
    }
}

impl Display for Relation {
    fn fmt(&self, f: &mut Formatter) -> Result {
        f.write_str(match self {
            Relation::AtMost => "<=",
            Relation::AtLeast => ">=",
            Relation::Equal => "=",
        })
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match &self.kind {
            Kind::Number(value) => f.write_str(&crate::text::exact(*value)),
            Kind::Euler => f.write_str("e"),
            Kind::Pi => f.write_str("pi"),
            Kind::Variable(index) => write!(f, "x{}", index + 1),
            Kind::Parameter(name) => f.write_str(name),
            Kind::Negative(inner) => write!(f, "-{}", Within(inner, Binding::Sign)),
            Kind::Sum(terms) => chain(f, terms, [" + ", " - "], Binding::Product),
            Kind::Product(factors) => chain(f, factors, ["*", "/"], Binding::Sign),
            Kind::Power(parts) => {
                write!(f, "{}^{}", Within(&parts[0], Binding::Atom), Within(&parts[1], Binding::Sign))
            }
            Kind::Call(function, arguments) => {
                write!(
                    f,
                    "{}({})",
                    words::function_name(*function),
                    crate::text::joined(arguments, ", ", Expr::to_string)
                )
            }
        }
    }
}

fn chain(f: &mut Formatter, operands: &[Operand], operators: [&str; 2], binding: Binding) -> Result {
    operands.iter().enumerate().try_for_each(|(at, operand)| {
        let operator = if at == 0 { "" } else { operators[usize::from(operand.inverse)] };
        write!(f, "{operator}{}", Within(&operand.expr, binding))
    })
}

/// Bracketed, if it binds more loosely than its place needs.
struct Within<'a>(&'a Expr, Binding);

impl Display for Within<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        if self.0.binding() < self.1 { write!(f, "({})", self.0) } else { self.0.fmt(f) }
    }
}
