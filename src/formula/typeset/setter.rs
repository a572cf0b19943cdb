//! Sets operators and functions, with the brackets that they need and no more.

use super::{Math, parameter};
use crate::formula::function::Function;
use crate::formula::syntax::{Axis, Binding, Expr, Join, Kind};
use crate::text;

/// The most parts that a fraction or an exponent holds before it is set on the line instead.
const STACKED_PARTS: usize = 12;

/// A few arguments with this many parts each are easier to compare on lines of their own.
const LONG_ARGUMENT: usize = 8;
const MOST_STACKED: usize = 4;

fn is_small(expr: &Expr) -> bool {
    size(expr) <= STACKED_PARTS
}

/// A subscript takes hardly any room.
fn size(expr: &Expr) -> usize {
    if matches!(expr.kind, Kind::Entry { .. }) { 1 } else { 1 + expr.parts.iter().map(size).sum::<usize>() }
}

/// A fraction or a Σ in an exponent is too small to read or to drag.
fn is_tall(expr: &Expr) -> bool {
    expr.any(&|part| matches!(&part.kind, Kind::Product(joins) if joins.contains(&Join::Over)) || is_open_ended(part))
}

/// Whether it is set as a Σ or Π, which would take in any factor after it.
fn is_open_ended(expr: &Expr) -> bool {
    matches!(
        (&expr.kind, &expr.parts[..]),
        (Kind::Call(Function::Sum | Function::Prod, _), [Expr { kind: Kind::Each(_), .. }])
    )
}

fn starts_with_digit_or_sign(expr: &Expr) -> bool {
    match &expr.kind {
        Kind::Number(_) | Kind::Fixed(_) | Kind::Negative => true,
        Kind::Power => expr.parts[0].literal().is_some(),
        _ => false,
    }
}

#[derive(Default)]
pub struct Setter<'a> {
    pub row: Vec<Math>,
    /// Those that can be dragged.
    pub numbers: Vec<&'a Expr>,
    pub depth: usize,
}

impl Setter<'_> {
    pub fn operator(&mut self, symbol: &str) {
        self.row.push(Math::Operator(symbol.to_owned()));
    }

    pub fn word(&mut self, word: &str) {
        self.row.push(Math::Word(word.to_owned()));
    }

    pub fn grouped(&mut self, set: impl FnOnce(&mut Self)) -> Math {
        let outer = std::mem::take(&mut self.row);
        set(self);
        Math::Group("mrow", std::mem::replace(&mut self.row, outer))
    }

    /// Puts a script on the last symbol only, so that a long bracketed base can still wrap.
    pub fn script(&mut self, tag: &'static str, set: impl FnOnce(&mut Self)) {
        let base = self.row.pop();
        let script = self.grouped(set);
        self.row.push(match base {
            Some(Math::Group("msub", parts)) if tag == "msup" => Math::Group("msubsup", [parts, vec![script]].concat()),
            base => Math::Group(tag, base.into_iter().chain([script]).collect()),
        });
    }

    pub fn fenced(&mut self, [open, close]: [&str; 2], items: &[Expr]) {
        self.operator(open);
        self.depth += 1;
        for (at, item) in items.iter().enumerate() {
            if at > 0 {
                self.operator(",");
                self.row.push(Math::Break(self.depth - 1));
            }
            self.expr(item);
        }
        self.depth -= 1;
        self.operator(close);
    }

    fn arguments(&mut self, fences: [&'static str; 2], arguments: &[Expr]) {
        let parts: usize = arguments.iter().map(size).sum();
        if arguments.len() < 2 || parts <= STACKED_PARTS {
            return self.fenced(fences, arguments);
        }
        let outer = std::mem::take(&mut self.row);
        let mut items = Vec::new();
        for (at, argument) in arguments.iter().enumerate() {
            self.expr(argument);
            if at + 1 < arguments.len() {
                self.operator(",");
            }
            items.push(std::mem::take(&mut self.row));
        }
        self.row = outer;
        let is_stacked = arguments.len() <= MOST_STACKED && parts >= LONG_ARGUMENT * arguments.len();
        self.row.push(Math::Arguments { fences, items, is_stacked });
    }

    fn bracketed(&mut self, expr: &Expr) {
        self.fenced(["(", ")"], std::slice::from_ref(expr));
    }

    pub fn within(&mut self, expr: &Expr, binding: Binding) {
        if expr.binding() < binding { self.bracketed(expr) } else { self.expr(expr) }
    }

    /// A constraint such as `x_i >= 0` holds for every i without saying so.
    pub fn side(&mut self, side: &Expr) {
        self.expr(if matches!(side.kind, Kind::Each(_)) && side.parts.len() == 1 { &side.parts[0] } else { side });
    }

    pub fn expr(&mut self, expr: &Expr) {
        let parts = &expr.parts[..];
        match &expr.kind {
            Kind::Number(value) => {
                let index = self.numbers.iter().position(|number| std::ptr::eq(*number, expr)).unwrap_or(0);
                self.row.push(Math::Number { index, value: *value });
            }
            Kind::Fixed(f64::INFINITY) => self.word("∞"),
            Kind::Fixed(value) => self.row.push(Math::Digits(text::exact(*value).replace('-', "−"))),
            Kind::Pi => self.row.push(Math::Letter("π".into())),
            Kind::End => self.word("end"),
            Kind::Euler | Kind::X | Kind::Count | Kind::Variable(_) | Kind::Parameter(_) | Kind::Counter(_) => {
                self.row.push(parameter(&expr.to_string()));
            }
            Kind::Negative => {
                self.word("−");
                self.within(&parts[0], Binding::Power);
            }
            Kind::Sum(signs) => self.sum(signs, parts),
            Kind::Product(joins) => self.product(joins, parts),
            Kind::Power | Kind::Transpose => self.power(&parts[0], parts.get(1)),
            Kind::ElementwisePower => {
                self.within(&parts[0], Binding::Atom);
                self.script("msup", |setter| {
                    setter.operator("∘");
                    setter.within(&parts[1], Binding::Sign);
                });
            }
            Kind::Call(function, Axis::Numbered(axis)) => {
                self.word(function.name());
                self.script("msub", |setter| setter.word(&format!("axis {axis}").replace('-', "−")));
                self.fenced(["(", ")"], parts);
            }
            Kind::Call(function, Axis::Unstated | Axis::All) => self.call(*function, parts),
            Kind::List => self.fenced(["[", "]"], parts),
            Kind::Stack => self.stack(parts),
            Kind::Array => self.expr(&parts[0]),
            Kind::Colon => self.operator(":"),
            Kind::Range { .. } => {
                self.operator("(");
                self.values(expr);
                self.operator(")");
            }
            Kind::Entry { is_from_zero, .. } => self.entry(&parts[0], &parts[1..], *is_from_zero),
            Kind::Each(counter) => {
                self.fenced(["[", "]"], &parts[..1]);
                self.limits(counter, parts.get(1));
            }
        }
    }

    fn stack(&mut self, rows: &[Expr]) {
        self.operator("[");
        for (at, row) in rows.iter().enumerate() {
            let items = if row.kind == Kind::List { &row.parts[..] } else { std::slice::from_ref(row) };
            for (column, item) in items.iter().enumerate() {
                if at + column > 0 {
                    self.operator(if column == 0 { ";" } else { "," });
                    self.row.push(Math::Break(self.depth + usize::from(column > 0)));
                }
                self.expr(item);
            }
        }
        self.operator("]");
    }

    fn sum(&mut self, signs: &[bool], terms: &[Expr]) {
        for (at, term) in terms.iter().enumerate() {
            if at > 0 {
                self.row.push(Math::Break(self.depth));
                self.operator(if signs[at] { "−" } else { "+" });
            }
            self.within(term, Binding::Product);
        }
    }

    /// With no exponent, a transpose.
    fn power(&mut self, base: &Expr, exponent: Option<&Expr>) {
        let is_listed = base.parts.len() > 1 && !matches!(base.kind, Kind::Call(Function::Norm | Function::Dot, _));
        match base.kind {
            Kind::Call(function, _) if function == Function::EXP || is_listed || function.reduces() => {
                self.bracketed(base)
            }
            _ => self.within(base, Binding::Atom),
        }
        self.script("msup", |setter| match exponent {
            Some(exponent) => setter.expr(exponent),
            None => setter.word("T"),
        });
    }

    fn product(&mut self, joins: &[Join], factors: &[Expr]) {
        let mut at = 0;
        while let Some(factor) = factors.get(at) {
            let divisor = if joins[at..].starts_with(&[Join::Times, Join::Over]) { factors.get(at + 1) } else { None };
            let stacked = divisor.filter(|divisor| is_small(factor) && is_small(divisor));
            if joins[at].divides() {
                self.operator("/");
            } else if at > 0 {
                let follows_slash =
                    joins[at - 1].divides() && !matches!(self.row.last(), Some(Math::Group("mfrac", _)));
                let is_inner = joins[at] == Join::Matrix && !is_matrix_like(&factors[at - 1]);
                let needs_dot = stacked.is_some() || follows_slash || is_inner || starts_with_digit_or_sign(factor);
                self.operator(if joins[at] == Join::Elementwise {
                    "∘"
                } else if needs_dot {
                    "·"
                } else {
                    "\u{2062}"
                });
                self.row.push(Math::Break(self.depth + 1));
            }
            let is_fraction = matches!(&factor.kind, Kind::Product(joins) if joins[..] == [Join::Times, Join::Over]);
            match stacked {
                Some(divisor) => {
                    let parts = [factor, divisor].map(|part| self.grouped(|setter| setter.expr(part)));
                    self.row.push(Math::Group("mfrac", parts.into()));
                }
                None if is_open_ended(factor) && at + 1 < factors.len() => self.bracketed(factor),
                None => self.within(factor, if at == 0 && is_fraction { Binding::Product } else { Binding::Sign }),
            }
            at += 1 + usize::from(stacked.is_some());
        }
    }

    fn call(&mut self, function: Function, arguments: &[Expr]) {
        match (function, arguments) {
            (_, [Expr { kind: Kind::Each(counter), parts, .. }]) if function.takes_counter() => {
                self.big_operator(function, counter, &parts[0], parts.get(1));
            }
            (Function::EXP, [exponent]) if is_small(exponent) && !is_tall(exponent) => {
                self.row.push(Math::Letter("e".into()));
                self.script("msup", |setter| setter.expr(exponent));
            }
            (Function::Sqrt | Function::CBRT | Function::Root, [inside, degree @ ..]) if is_small(inside) => {
                let mut parts = vec![self.grouped(|setter| setter.expr(inside))];
                parts.extend(degree.iter().map(|degree| self.grouped(|setter| setter.expr(degree))));
                if function == Function::CBRT {
                    parts.push(Math::Digits("3".into()));
                }
                self.row.push(Math::Group(if function == Function::Sqrt { "msqrt" } else { "mroot" }, parts));
            }
            (Function::ABS, _) => self.fenced(["|", "|"], arguments),
            (Function::Dot | Function::Inner, _) => self.fenced(["⟨", "⟩"], arguments),
            (Function::Norm, _) => {
                self.fenced(["‖", "‖"], &arguments[..1]);
                for p in &arguments[1..] {
                    self.script("msub", |setter| setter.expr(p));
                }
            }
            (Function::Log, [_, base]) => {
                self.word("log");
                self.script("msub", |setter| setter.expr(base));
                self.bracketed(&arguments[0]);
            }
            _ => {
                self.word(function.name());
                let is_set = matches!(function, Function::Max | Function::Min) && arguments.len() > 1;
                self.arguments(if is_set { ["{", "}"] } else { ["(", ")"] }, arguments);
            }
        }
    }
}

/// Whether a product with this on the left is written with no dot, as Ax and cᵀx are.
fn is_matrix_like(factor: &Expr) -> bool {
    factor.kind == Kind::Transpose || factor.name().is_some_and(|name| name.starts_with(char::is_uppercase))
}
