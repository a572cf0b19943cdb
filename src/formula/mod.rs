//! Text to expression, and from there to values, interval derivatives and MathML.

mod algebra;
mod build;
mod derivative;
mod error;
mod evaluate;
mod expand;
mod grid;
pub mod help;
mod indexing;
mod linear_form;
pub mod notation;
mod print;
mod read;
mod syntax;
mod term;
pub mod typeset;
mod unary;

pub use derivative::Enclosure;
pub use error::FormulaError;
pub use expand::Scope;
pub use grid::Grid;
pub use read::{Head, Instruction, Setting, function_names};
pub use syntax::{Expr, Relation, Span};
pub use term::{Op, Term};
pub use unary::Unary;

use syntax::Kind;

/// An objective, or a constraint: expressions with a relation between each and the next.
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    pub text: String,
    pub head: Head,
    /// What it was read against, with what it has settled added. An objective hands this on to its constraints.
    pub setting: Setting,
    pub sides: Vec<Expr>,
    pub relations: Vec<Relation>,
    /// Names without a value that it uses as vectors or matrices. `None` stands for the number of variables.
    pub wanted_grids: Vec<(String, Vec<Option<usize>>)>,
}

impl Formula {
    pub fn objective(text: &str, setting: &Setting) -> Result<Self, FormulaError> {
        read::read(text, setting, false)
    }

    pub fn constraint(text: &str, objectives_setting: &Setting) -> Result<Self, FormulaError> {
        read::read(text, objectives_setting, true)
    }

    fn expressions(&self) -> impl DoubleEndedIterator<Item = &Expr> {
        self.sides.iter().flat_map(Expr::all)
    }

    /// How many variables it names one by one. Indices and vectors may need more.
    pub fn variables(&self) -> usize {
        let count = |expr: &Expr| if let Kind::Variable(i) = expr.kind { i + 1 } else { 0 };
        self.expressions().map(count).fold(self.head.variables, usize::max)
    }

    /// Whether it is a function of a first variable and no other.
    pub fn has_one_variable(&self) -> bool {
        self.variables() == 1 && self.expressions().all(|expr| expr.kind != Kind::X)
    }

    /// Parameter names in order of appearance, repeats included.
    pub fn parameters(&self) -> impl Iterator<Item = &str> {
        self.expressions().filter(|expr| matches!(expr.kind, Kind::Parameter(_))).filter_map(Expr::name)
    }

    /// The smallest part of the formula that covers `span`.
    pub fn part(&self, span: Span) -> Option<&Expr> {
        let covering = self.expressions().filter(|expr| expr.span.start <= span.start && span.end <= expr.span.end);
        covering.min_by_key(|expr| expr.span.end - expr.span.start)
    }

    /// The numbers that can be dragged, in the order that [`Formula::with_number`] counts them.
    fn numbers(&self) -> impl Iterator<Item = &Expr> {
        self.expressions().filter(|expr| matches!(expr.kind, Kind::Number(_)))
    }

    /// The text with its `index`-th number changed. The user's spelling stays wherever it still means the same.
    pub fn with_number(&self, index: usize, value: f64) -> String {
        let Some(span) = self.numbers().nth(index).map(|number| number.span) else { return self.text.clone() };
        let (mut changed, mut seen) = (self.clone(), 0);
        let mut change = |expr: &mut Expr| {
            if let Kind::Number(number) = &mut expr.kind {
                *number = if seen == index { value } else { *number };
                seen += 1;
            }
        };
        for side in &mut changed.sides {
            side.rewrite(&mut change);
        }
        let (plain, digits) = (changed.to_string(), crate::text::exact(value));
        let spliced = |digits: &str| format!("{}{digits}{}", &self.text[..span.start], &self.text[span.end..]);
        let headed = format!("{} {plain}", &self.text[..self.head.end]).trim_start().to_owned();
        let means_the_same = |text: &String| {
            read::read(text, &self.setting, !self.relations.is_empty()).is_ok_and(|reread| reread.to_string() == plain)
        };
        let bracketed = (value < 0.0).then(|| spliced(&format!("({digits})")));
        [Some(spliced(&digits)), bracketed, Some(headed)].into_iter().flatten().find(means_the_same).unwrap_or(plain)
    }
}
