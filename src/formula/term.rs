//! A formula as it is computed: parameters filled in, constants folded, few kinds of operation.

use super::{Constant, Interval, Span};

#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub op: Op,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Op {
    Constant(Constant),
    Variable(usize),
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

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unary {
    Exp,
    Ln,
    Abs,
    Sin,
    Cos,
    Tanh,
}

impl Unary {
    pub(super) fn value(self, x: f64) -> f64 {
        match self {
            Unary::Exp => libm::exp(x),
            Unary::Ln => libm::log(x),
            Unary::Abs => x.abs(),
            Unary::Sin => libm::sin(x),
            Unary::Cos => libm::cos(x),
            Unary::Tanh => libm::tanh(x),
        }
    }

    pub(super) fn range(self, x: Interval) -> Interval {
        match self {
            Unary::Exp => x.exp(),
            Unary::Ln => x.ln(),
            Unary::Abs => x.abs(),
            Unary::Sin => x.sin(),
            Unary::Cos => x.cos(),
            Unary::Tanh => x.tanh(),
        }
    }
}

impl Term {
    pub fn constant(&self) -> Option<Constant> {
        if let Op::Constant(constant) = self.op { Some(constant) } else { None }
    }

    /// The number of operations: the cost of one evaluation.
    pub fn size(&self) -> usize {
        let total = |terms: &[Term]| terms.iter().map(Term::size).sum::<usize>();
        1 + match &self.op {
            Op::Constant(_) | Op::Variable(_) => 0,
            Op::Scaled(_, inner) | Op::Unary(_, inner) => inner.size(),
            Op::Sum(terms) | Op::Max(terms) | Op::Min(terms) | Op::LogSumExp(terms) => total(terms),
            Op::Product(factors, divisors) => total(factors) + total(divisors),
            Op::Power(parts) => total(&parts[..]),
        }
    }
}
