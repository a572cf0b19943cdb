//! Expressions as text that reads back to the same values: plain where that is enough, and else in their own notation.

use std::fmt::{Display, Formatter, Result};

use super::function::Function;
use super::read::{Formula, Notation};
use super::syntax::{Axis, Binding, Expr, Join, Kind, Relation};
use crate::text;

impl Formula {
    fn printer(&self) -> Printer {
        let is_matrix = |expr: &Expr| expr.name().is_some_and(|name| self.setting.is_matrix(name));
        let needs_rules = |expr: &Expr| match expr.kind {
            Kind::List | Kind::Stack | Kind::Array | Kind::Transpose | Kind::Colon | Kind::ElementwisePower => true,
            Kind::Call(Function::Ones | Function::Zeros | Function::Size, _) | Kind::Call(_, Axis::Numbered(_)) => true,
            Kind::Product(ref joins) if joins.contains(&Join::Elementwise) => true,
            Kind::Entry { .. } => {
                expr.parts[0].name().is_none() && expr.parts[0].kind != Kind::X
                    || expr.parts[1..].iter().any(|index| !index.parts.is_empty())
            }
            Kind::Each(_) | Kind::Range { .. } => true,
            _ => {
                is_matrix(expr)
                    || expr
                        .vector_arguments()
                        .iter()
                        .any(|argument| !argument.any(&|part| part.is_whole_x()) && argument.kind != Kind::X)
            }
        };
        let is_plain = !self.sides.iter().any(|side| side.any(&needs_rules));
        Printer(if is_plain { Notation::Mathematics } else { self.setting.notation })
    }

    /// Without a head.
    pub(super) fn body(&self) -> String {
        let printer = self.printer();
        let rest = self.relations.iter().zip(&self.sides[1..]);
        printer.print(&self.sides[0])
            + &text::joined(rest, "", |(relation, side)| format!(" {relation} {}", printer.print(side)))
    }
}

impl Display for Formula {
    fn fmt(&self, f: &mut Formatter) -> Result {
        let head = match self.printer().0 {
            Notation::Matlab if self.relations.is_empty() => "@(x) ",
            Notation::Python if self.relations.is_empty() => "lambda x: ",
            _ => "",
        };
        write!(f, "{head}{}", self.body())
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
        f.write_str(&Printer(Notation::Mathematics).print(self))
    }
}

#[derive(Clone, Copy)]
struct Printer(Notation);

impl Printer {
    fn print(self, expr: &Expr) -> String {
        let parts = &expr.parts[..];
        let is_python = self.0 == Notation::Python;
        match &expr.kind {
            Kind::Number(value) | Kind::Fixed(value) => text::exact(*value),
            Kind::Euler => "e".into(),
            Kind::Pi => "pi".into(),
            Kind::Variable(index) => format!("x{}", index + 1),
            Kind::X => "x".into(),
            Kind::Count => "n".into(),
            Kind::End => "end".into(),
            Kind::Colon => ":".into(),
            Kind::Parameter(name) | Kind::Counter(name) => name.clone(),
            Kind::Negative => format!("-{}", self.within(&parts[0], Binding::Sign)),
            Kind::Sum(signs) => self.chain(parts, Binding::Product, |at| if signs[at] { " - " } else { " + " }),
            Kind::Product(joins) => self.chain(parts, Binding::Sign, |at| self.join(joins[at])),
            Kind::Power | Kind::ElementwisePower => {
                let sign = if is_python {
                    "**"
                } else if expr.kind == Kind::Power {
                    "^"
                } else {
                    ".^"
                };
                let exponent = if self.0 == Notation::Matlab { Binding::Atom } else { Binding::Sign };
                format!("{}{sign}{}", self.within(&parts[0], Binding::Atom), self.within(&parts[1], exponent))
            }
            Kind::Transpose => self.within(&parts[0], Binding::Atom) + if is_python { ".T" } else { "'" },
            Kind::Call(function, axis) => self.call(*function, *axis, parts),
            Kind::List => format!("[{}]", self.list(parts)),
            Kind::Stack => {
                let row = |row: &Expr| if row.kind == Kind::List { self.list(&row.parts) } else { self.print(row) };
                format!("[{}]", text::joined(parts, "; ", row))
            }
            Kind::Array => format!("np.array({})", self.print(&parts[0])),
            Kind::Range { is_open: true } => format!("range({})", self.list(parts)),
            Kind::Range { is_open: false } => format!("({})", self.subscript(expr)),
            Kind::Each(_) => format!("[{}]", self.generator(expr)),
            Kind::Entry { is_from_zero, .. } => {
                let subscripts = text::joined(&parts[1..], ", ", |subscript| self.subscript(subscript));
                let is_named = matches!(parts[0].kind, Kind::X | Kind::Parameter(_));
                let base = if is_named { self.print(&parts[0]) } else { format!("({})", self.print(&parts[0])) };
                match self.0 {
                    _ if *is_from_zero && (is_named || is_python) => format!("{base}[{subscripts}]"),
                    Notation::Mathematics | Notation::Python if !is_named => format!("{base}_{{{subscripts}}}"),
                    _ => format!("{base}({subscripts})"),
                }
            }
        }
    }

    fn join(self, join: Join) -> &'static str {
        match (join, self.0) {
            (Join::Times | Join::Cross, _) | (Join::Elementwise, Notation::Python) => "*",
            (Join::Over, _) => "/",
            (Join::Elementwise, _) => ".*",
            (Join::ElementwiseOver, _) => "./",
            (Join::Matrix | Join::Dot, Notation::Matlab) => "*",
            (Join::Matrix | Join::Dot, _) => " @ ",
        }
    }

    fn call(self, function: Function, axis: Axis, arguments: &[Expr]) -> String {
        let name = function.name();
        let list = match arguments {
            [argument, base] if function == Function::Log => {
                return format!("log_{{{}}}({})", self.print(base), self.print(argument));
            }
            [each @ Expr { kind: Kind::Each(_), .. }] if axis == Axis::Unstated || self.0 != Notation::Python => {
                self.generator(each)
            }
            _ => self.list(arguments),
        };
        match (self.0, axis) {
            (Notation::Python, Axis::All) => format!("np.{name}({list})"),
            (Notation::Python, Axis::Numbered(axis)) => format!("np.{name}({list}, axis={axis})"),
            (_, Axis::Numbered(axis)) if matches!(function, Function::Max | Function::Min) => {
                format!("{name}({list}, [], {axis})")
            }
            (_, Axis::Numbered(axis)) => format!("{name}({list}, {axis})"),
            _ => format!("{name}({list})"),
        }
    }

    fn list(self, items: &[Expr]) -> String {
        text::joined(items, ", ", |item| self.print(item))
    }

    fn generator(self, each: &Expr) -> String {
        let Kind::Each(counter) = &each.kind else { return self.print(each) };
        let values = each.parts.get(1).map(|values| match values.kind {
            Kind::Range { is_open: false } => format!(" in {}", self.subscript(values)),
            _ => format!(" in {}", self.print(values)),
        });
        format!("{} for {counter}{}", self.print(&each.parts[0]), values.unwrap_or_default())
    }

    fn subscript(self, expr: &Expr) -> String {
        text::joined(expr.between_colons(), ":", |part| part.map_or_else(String::new, |part| self.print(part)))
    }

    fn chain(self, parts: &[Expr], binding: Binding, operator: impl Fn(usize) -> &'static str) -> String {
        let part = |(at, part): (usize, &Expr)| {
            format!("{}{}", if at == 0 { "" } else { operator(at) }, self.within(part, binding))
        };
        text::joined(parts.iter().enumerate(), "", part)
    }

    /// Bracketed, if it binds more loosely than its place needs.
    fn within(self, expr: &Expr, binding: Binding) -> String {
        if expr.binding() < binding { format!("({})", self.print(expr)) } else { self.print(expr) }
    }
}
