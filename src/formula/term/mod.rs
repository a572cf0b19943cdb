//! A formula as it is computed: parameters filled in, constants folded, few kinds of operation.

pub(super) mod build;
mod derivative;
mod evaluate;
mod linear_form;
mod unary;

pub use derivative::Enclosure;
pub use unary::Unary;

use super::span::Span;
use crate::arithmetic::Constant;

#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub op: Op,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Op {
    Constant(Constant),
    Variable(usize),
    /// The x of an interval with these ends: the first end plus x1, but never past the second.
    Along(Box<[Constant; 2]>),
    Scaled(Constant, Box<Term>),
    Sum(Vec<Term>),
    /// Factors, then divisors. None of them is a constant.
    Product(Vec<Term>, Vec<Term>),
    Power(Box<[Term; 2]>),
    Unary(Unary, Box<Term>),
    Max(Vec<Term>),
    Min(Vec<Term>),
    LogSumExp(Vec<Term>),
}

impl Term {
    pub(super) fn number(value: f64, span: Span) -> Self {
        Self { op: Op::Constant(Constant::decimal(value)), span }
    }

    pub fn constant(&self) -> Option<Constant> {
        if let Op::Constant(constant) = self.op { Some(constant) } else { None }
    }

    fn parts(&self) -> impl Iterator<Item = &Term> {
        let lists: [&[Term]; 2] = match &self.op {
            Op::Constant(_) | Op::Variable(_) | Op::Along(_) => [&[], &[]],
            Op::Scaled(_, inner) | Op::Unary(_, inner) => [std::slice::from_ref(inner), &[]],
            Op::Sum(terms) | Op::Max(terms) | Op::Min(terms) | Op::LogSumExp(terms) => [terms, &[]],
            Op::Product(factors, divisors) => [factors, divisors],
            Op::Power(parts) => [&parts[..], &[]],
        };
        lists.into_iter().flatten()
    }

    /// The number of operations: the cost of one evaluation.
    pub fn size(&self) -> usize {
        1 + self.parts().map(Term::size).sum::<usize>()
    }

    pub fn uses(&self, variable: usize) -> bool {
        self.op == Op::Variable(variable) || self.parts().any(|part| part.uses(variable))
    }

    pub(super) fn depth(&self) -> usize {
        1 + self.parts().map(Term::depth).max().unwrap_or(0)
    }

    pub fn negated(self) -> Self {
        build::negated(self)
    }
}
