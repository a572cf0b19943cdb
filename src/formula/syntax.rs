//! A formula as it was written.

use serde::{Deserialize, Serialize};

/// A range of bytes in the formula's text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn to(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub kind: Kind,
    pub span: Span,
}

/// Sums and products are flat lists, so a tree is only as deep as its text is nested.
#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number(f64),
    Euler,
    Pi,
    /// Counted from 0.
    Variable(usize),
    Parameter(String),
    Negative(Box<Expr>),
    Sum(Vec<Operand>),
    Product(Vec<Operand>),
    Power(Box<[Expr; 2]>),
    Call(Function, Vec<Expr>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Operand {
    /// Subtracted in a sum, a divisor in a product. Never set on the first operand.
    pub inverse: bool,
    pub expr: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    Exp,
    Ln,
    Log2,
    Log10,
    Sqrt,
    Abs,
    Sin,
    Cos,
    Tanh,
    Max,
    Min,
    LogSumExp,
    Pow,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    AtMost,
    AtLeast,
    Equal,
}

impl Expr {
    /// This expression and all its parts, in reading order.
    pub(super) fn parts(&self) -> Vec<&Expr> {
        let mut all = Vec::new();
        self.collect(&mut all);
        all
    }

    fn collect<'a>(&'a self, all: &mut Vec<&'a Expr>) {
        all.push(self);
        match &self.kind {
            Kind::Negative(inner) => inner.collect(all),
            Kind::Sum(operands) | Kind::Product(operands) => operands.iter().for_each(|o| o.expr.collect(all)),
            Kind::Power(parts) => parts.iter().for_each(|part| part.collect(all)),
            Kind::Call(_, arguments) => arguments.iter().for_each(|argument| argument.collect(all)),
            _ => {}
        }
    }

    pub(super) fn collect_numbers<'a>(&'a mut self, all: &mut Vec<(Span, &'a mut f64)>) {
        match &mut self.kind {
            Kind::Number(value) => all.push((self.span, value)),
            Kind::Negative(inner) => inner.collect_numbers(all),
            Kind::Sum(operands) | Kind::Product(operands) => {
                operands.iter_mut().for_each(|operand| operand.expr.collect_numbers(all));
            }
            Kind::Power(parts) => parts.iter_mut().for_each(|part| part.collect_numbers(all)),
            Kind::Call(_, arguments) => arguments.iter_mut().for_each(|argument| argument.collect_numbers(all)),
            _ => {}
        }
    }

    pub(super) fn binding(&self) -> Binding {
        match self.kind {
            Kind::Sum(_) => Binding::Sum,
            Kind::Product(_) => Binding::Product,
            Kind::Negative(_) => Binding::Sign,
            Kind::Number(value) if value < 0.0 => Binding::Sign,
            Kind::Power(_) => Binding::Power,
            _ => Binding::Atom,
        }
    }
}

/// How tightly an expression holds together, loosest first. It decides where brackets are written.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Binding {
    Sum,
    Product,
    Sign,
    Power,
    Atom,
}
