//! Expressions as plain text that reads back to the same values.

use std::fmt::{Display, Formatter, Result};

use super::Formula;
use super::function::Function;
use super::syntax::{Binding, Expr, Join, Kind, Relation};
use crate::text;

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
        let parts = &self.parts[..];
        match &self.kind {
            Kind::Number(value) | Kind::Fixed(value) => f.write_str(&text::exact(*value)),
            Kind::Euler => f.write_str("e"),
            Kind::Pi => f.write_str("pi"),
            Kind::Variable(index) => write!(f, "x{}", index + 1),
            Kind::X => f.write_str("x"),
            Kind::Count => f.write_str("n"),
            Kind::End => f.write_str("end"),
            Kind::Parameter(name) | Kind::Counter(name) => f.write_str(name),
            Kind::Negative => write!(f, "-{}", Within(&parts[0], Binding::Sign)),
            Kind::Sum(signs) => chain(f, parts, Binding::Product, |at| if signs[at] { " - " } else { " + " }),
            Kind::Product(joins) => chain(f, parts, Binding::Sign, |at| match joins[at] {
                Join::Times => "*",
                Join::Over => "/",
                Join::Elementwise => ".*",
                Join::Matrix | Join::Dot => " @ ",
            }),
            Kind::Power => write!(f, "{}^{}", Within(&parts[0], Binding::Atom), Within(&parts[1], Binding::Sign)),
            Kind::Transpose => write!(f, "{}'", Within(&parts[0], Binding::Atom)),
            Kind::Call(Function::Log) => write!(f, "log_{{{}}}({})", parts[1], parts[0]),
            Kind::Call(function) => match parts {
                [each @ Expr { kind: Kind::Each(_), .. }] => {
                    write!(f, "{}({})", function.name(), generator(each))
                }
                _ => write!(f, "{}({})", function.name(), text::joined(parts, ", ", Expr::to_string)),
            },
            Kind::List => write!(f, "[{}]", text::joined(parts, ", ", Expr::to_string)),
            Kind::Range { is_open: true } => write!(f, "range({}, {})", parts[0], parts[1]),
            Kind::Range { is_open: false } => write!(f, "({}:{})", parts[0], parts[1]),
            Kind::Each(_) => write!(f, "[{}]", generator(self)),
            Kind::Entry { is_from_zero, .. } => {
                let subscripts = text::joined(&parts[1..], ", ", subscript);
                match parts[0].kind {
                    Kind::X | Kind::Parameter(_) if *is_from_zero => write!(f, "{}[{subscripts}]", parts[0]),
                    Kind::X | Kind::Parameter(_) => write!(f, "{}({subscripts})", parts[0]),
                    _ => write!(f, "({})_{{{subscripts}}}", parts[0]),
                }
            }
        }
    }
}

fn generator(each: &Expr) -> String {
    let Kind::Each(counter) = &each.kind else { return each.to_string() };
    let values = each.parts.get(1).map(|values| match values.kind {
        Kind::Range { is_open: false } => format!(" in {}", subscript(values)),
        _ => format!(" in {values}"),
    });
    format!("{} for {counter}{}", each.parts[0], values.unwrap_or_default())
}

fn subscript(expr: &Expr) -> String {
    match (&expr.kind, &expr.parts[..]) {
        (Kind::Range { is_open: true }, [from, to]) if to.kind == Kind::End => format!("{from}:"),
        (Kind::Range { .. }, [from, to]) => format!("{from}:{to}"),
        _ => expr.to_string(),
    }
}

fn chain(f: &mut Formatter, parts: &[Expr], binding: Binding, operator: impl Fn(usize) -> &'static str) -> Result {
    parts
        .iter()
        .enumerate()
        .try_for_each(|(at, part)| write!(f, "{}{}", if at == 0 { "" } else { operator(at) }, Within(part, binding)))
}

/// Bracketed, if it binds more loosely than its place needs.
struct Within<'a>(&'a Expr, Binding);

impl Display for Within<'_> {
    fn fmt(&self, f: &mut Formatter) -> Result {
        if self.0.binding() < self.1 { write!(f, "({})", self.0) } else { self.0.fmt(f) }
    }
}
