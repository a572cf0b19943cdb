//! Text to expression, and from there to values, interval derivatives and MathML.

mod constant;
mod derivative;
mod error;
mod evaluate;
mod head;
mod interval;
mod lexer;
mod linear;
mod lower;
pub mod notation;
mod parser;
mod print;
mod syntax;
mod term;
pub mod typeset;
mod words;

pub use constant::Constant;
pub use derivative::Enclosure;
pub use error::FormulaError;
pub use interval::Interval;
pub use linear::Linear;
pub use syntax::{Expr, Relation, Span};
pub use term::{Op, Term, Unary};

use syntax::Kind;

/// An objective, or a constraint: expressions with a relation between each and the next.
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    pub text: String,
    pub sides: Vec<Expr>,
    pub relations: Vec<Relation>,
}

impl Formula {
    pub fn objective(text: &str) -> Result<Self, FormulaError> {
        parser::parse(text, false)
    }

    pub fn constraint(text: &str) -> Result<Self, FormulaError> {
        parser::parse(text, true)
    }

    fn expressions(&self) -> Vec<&Expr> {
        let mut all = Vec::new();
        self.sides.iter().for_each(|side| side.collect(&mut all));
        all
    }

    /// How many variables a simplex needs to hold this formula.
    pub fn variables(&self) -> usize {
        let count = |expr: &Expr| if let Kind::Variable(i) = expr.kind { i + 1 } else { 0 };
        self.expressions().into_iter().map(count).max().unwrap_or(0)
    }

    /// Parameter names in order of appearance, repeats included.
    pub fn parameters(&self) -> impl Iterator<Item = &str> {
        self.expressions().into_iter().filter_map(|expr| match &expr.kind {
            Kind::Parameter(name) => Some(name.as_str()),
            _ => None,
        })
    }

    /// The smallest part of the formula that covers `span`.
    pub fn part(&self, span: Span) -> Option<&Expr> {
        self.expressions().into_iter().rfind(|expr| expr.span.start <= span.start && span.end <= expr.span.end)
    }

    /// The text with its `index`-th number changed. The user's spelling stays wherever it still means the same.
    pub fn with_number(&self, index: usize, value: f64) -> String {
        let mut changed = self.clone();
        let mut numbers = Vec::new();
        changed.sides.iter_mut().for_each(|side| side.collect_numbers(&mut numbers));
        let Some((span, number)) = numbers.into_iter().nth(index) else { return self.text.clone() };
        *number = value;
        let plain = changed.to_string();
        let spliced = format!("{}{}{}", &self.text[..span.start], crate::text::exact(value), &self.text[span.end..]);
        match parser::parse(&spliced, !self.relations.is_empty()) {
            Ok(reread) if reread.to_string() == plain => spliced,
            _ => plain,
        }
    }
}
