//! Expressions as MathML, in pieces that a line may break between: browsers do not wrap `<math>`.

use super::syntax::{Binding, Expr, Function, Kind, Operand, Relation};
use super::{Formula, words};

#[derive(Clone, Debug, PartialEq)]
pub enum Math {
    Group(&'static str, Vec<Math>),
    /// An italic letter.
    Letter(String),
    /// An upright name.
    Word(String),
    Digits(String),
    Operator(String),
    /// The formula's `index`-th number, which the page makes editable.
    Number {
        index: usize,
        value: f64,
    },
    /// A place to break the line, this many brackets deep.
    Break(usize),
    /// A long list between two fences. Its items line up under one another wherever they do not share a line.
    Arguments {
        fences: [&'static str; 2],
        items: Vec<Vec<Math>>,
        /// Whether each has a line of its own, however much room there is.
        is_stacked: bool,
    },
}

/// The most parts that a fraction or an exponent holds before it is set on the line instead.
const STACKED_PARTS: usize = 12;

/// A few arguments with this many parts each are easier to compare on lines of their own.
const LONG_ARGUMENT: usize = 8;
const MOST_STACKED: usize = 4;

pub fn formula(formula: &Formula) -> Vec<Math> {
    let mut setter = Setter::default();
    setter.expr(&formula.sides[0]);
    for (relation, side) in formula.relations.iter().zip(&formula.sides[1..]) {
        setter.row.push(Math::Break(0));
        setter.operator(match relation {
            Relation::AtMost => "≤",
            Relation::AtLeast => "≥",
            Relation::Equal => "=",
        });
        setter.expr(side);
    }
    setter.row
}

pub fn expression(expr: &Expr) -> Vec<Math> {
    let mut setter = Setter::default();
    setter.expr(expr);
    setter.row
}

pub fn parameter(name: &str) -> Math {
    let (stem, index) = name.split_at(name.find(|c: char| c == '_' || c.is_ascii_digit()).unwrap_or(name.len()));
    let stem = Math::Letter(words::greek(stem).unwrap_or(stem).to_owned());
    if index.is_empty() { stem } else { Math::Group("msub", vec![stem, Math::Digits(index.trim_matches('_').into())]) }
}

fn is_small(expr: &Expr) -> bool {
    expr.parts().len() <= STACKED_PARTS
}

/// A fraction in an exponent is too small to read or to drag.
fn has_fraction(expr: &Expr) -> bool {
    expr.parts()
        .iter()
        .any(|part| matches!(&part.kind, Kind::Product(factors) if factors.iter().any(|factor| factor.inverse)))
}

fn starts_with_digit_or_sign(expr: &Expr) -> bool {
    match &expr.kind {
        Kind::Number(_) | Kind::Negative(_) => true,
        Kind::Power(parts) => matches!(parts[0].kind, Kind::Number(_)),
        _ => false,
    }
}

#[derive(Default)]
struct Setter {
    row: Vec<Math>,
    numbers: usize,
    depth: usize,
}

impl Setter {
    fn operator(&mut self, symbol: &str) {
        self.row.push(Math::Operator(symbol.to_owned()));
    }

    fn grouped(&mut self, set: impl FnOnce(&mut Self)) -> Math {
        let outer = std::mem::take(&mut self.row);
        set(self);
        Math::Group("mrow", std::mem::replace(&mut self.row, outer))
    }

    fn fenced(&mut self, [open, close]: [&str; 2], items: &[Expr]) {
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
        let parts: usize = arguments.iter().map(|argument| argument.parts().len()).sum();
        if arguments.len() < 2 || parts <= STACKED_PARTS {
            return self.fenced(fences, arguments);
        }
        let (outer, mut items) = (std::mem::take(&mut self.row), Vec::new());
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

    fn within(&mut self, expr: &Expr, binding: Binding) {
        if expr.binding() < binding { self.fenced(["(", ")"], std::slice::from_ref(expr)) } else { self.expr(expr) }
    }

    fn expr(&mut self, expr: &Expr) {
        match &expr.kind {
            Kind::Number(value) => {
                self.row.push(Math::Number { index: self.numbers, value: *value });
                self.numbers += 1;
            }
            Kind::Euler => self.row.push(Math::Letter("e".into())),
            Kind::Pi => self.row.push(Math::Letter("π".into())),
            Kind::Variable(index) => self.row.push(parameter(&format!("x{}", index + 1))),
            Kind::Parameter(name) => self.row.push(parameter(name)),
            Kind::Negative(inner) => {
                self.row.push(Math::Word("−".into()));
                self.within(inner, Binding::Power);
            }
            Kind::Sum(terms) => {
                for (at, term) in terms.iter().enumerate() {
                    if at > 0 {
                        self.row.push(Math::Break(self.depth));
                        self.operator(if term.inverse { "−" } else { "+" });
                    }
                    self.within(&term.expr, Binding::Product);
                }
            }
            Kind::Product(factors) => self.product(factors),
            Kind::Power(parts) => {
                match &parts[0].kind {
                    Kind::Call(function, list) if *function == Function::Exp || list.len() > 1 => {
                        self.fenced(["(", ")"], &parts[..1]);
                    }
                    _ => self.within(&parts[0], Binding::Atom),
                }
                self.raise(&parts[1]);
            }
            Kind::Call(function, arguments) => self.call(*function, arguments),
        }
    }

    /// Raises the last symbol only, so that a long bracketed base can still wrap.
    fn raise(&mut self, exponent: &Expr) {
        let base = self.row.pop();
        let exponent = self.grouped(|setter| setter.expr(exponent));
        self.row.push(Math::Group("msup", base.into_iter().chain([exponent]).collect()));
    }

    fn product(&mut self, factors: &[Operand]) {
        let mut rest = factors;
        while let [factor, after @ ..] = rest {
            let at = factors.len() - rest.len();
            let divisor = after.first().filter(|next| next.inverse && !factor.inverse);
            let stacked = divisor.filter(|divisor| is_small(&factor.expr) && is_small(&divisor.expr));
            if factor.inverse {
                self.operator("/");
            } else if at > 0 {
                let follows_slash =
                    factors[at - 1].inverse && !matches!(self.row.last(), Some(Math::Group("mfrac", _)));
                let needs_dot = stacked.is_some() || follows_slash || starts_with_digit_or_sign(&factor.expr);
                self.operator(if needs_dot { "·" } else { "\u{2062}" });
                self.row.push(Math::Break(self.depth + 1));
            }
            rest = after;
            if let Some(divisor) = stacked {
                let parts = [factor, divisor].map(|part| self.grouped(|setter| setter.expr(&part.expr)));
                self.row.push(Math::Group("mfrac", parts.into()));
                rest = &after[1..];
            } else {
                let is_fraction =
                    matches!(&factor.expr.kind, Kind::Product(parts) if parts.len() == 2 && parts[1].inverse);
                self.within(&factor.expr, if at == 0 && is_fraction { Binding::Product } else { Binding::Sign });
            }
        }
    }

    fn call(&mut self, function: Function, arguments: &[Expr]) {
        match function {
            Function::Exp if is_small(&arguments[0]) && !has_fraction(&arguments[0]) => {
                self.row.push(Math::Letter("e".into()));
                self.raise(&arguments[0]);
            }
            Function::Sqrt if is_small(&arguments[0]) => {
                let inside = self.grouped(|setter| setter.expr(&arguments[0]));
                self.row.push(Math::Group("msqrt", vec![inside]));
            }
            Function::Abs => self.fenced(["|", "|"], arguments),
            _ => {
                self.row.push(Math::Word(words::function_name(function).into()));
                let is_set = matches!(function, Function::Max | Function::Min);
                self.arguments(if is_set { ["{", "}"] } else { ["(", ")"] }, arguments);
            }
        }
    }
}
