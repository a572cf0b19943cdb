//! Text to expression, and from there to values, interval derivatives and MathML.

mod characters;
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
pub use head::Head;
pub use interval::Interval;
pub use linear::Linear;
pub use syntax::{Expr, Relation, Span};
pub use term::{Op, Term, Unary};

use syntax::Kind;

/// An objective, or a constraint: expressions with a relation between each and the next.
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    pub text: String,
    pub head: Head,
    pub sides: Vec<Expr>,
    pub relations: Vec<Relation>,
}

impl Formula {
    pub fn objective(text: &str) -> Result<Self, FormulaError> {
        parser::parse(text, None)
    }

    pub fn constraint(text: &str, objectives_head: &Head) -> Result<Self, FormulaError> {
        parser::parse(text, Some(objectives_head))
    }

    fn expressions(&self) -> Vec<&Expr> {
        self.sides.iter().flat_map(Expr::parts).collect()
    }

    /// How many variables a simplex needs to hold this formula.
    pub fn variables(&self) -> usize {
        let count = |expr: &Expr| if let Kind::Variable(i) = expr.kind { i + 1 } else { 0 };
        self.expressions().into_iter().map(count).fold(self.head.variables, usize::max)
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
        let headed = format!("{} {plain}", &self.text[..self.head.end]).trim_start().to_owned();
        let head = (!self.relations.is_empty()).then_some(&self.head);
        let means_the_same = |text: &String| parser::parse(text, head).is_ok_and(|reread| reread.to_string() == plain);
        [spliced, headed].into_iter().find(means_the_same).unwrap_or(plain)
    }
}
