//! A formula once it has been read, and what can be asked of it.

use super::{Head, Notation, Setting};
use crate::formula::note::Note;
use crate::formula::span::Span;
use crate::formula::syntax::{Expr, Kind, Relation};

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
    pub notes: Vec<Note>,
}

impl Formula {
    fn expressions(&self) -> impl Iterator<Item = &Expr> {
        self.sides.iter().flat_map(Expr::all)
    }

    pub(in crate::formula) fn source(&self, span: Span) -> &str {
        self.text.get(span.start..span.end).unwrap_or_default()
    }

    /// The same text, under a head that makes it Python.
    pub fn as_python(&self) -> String {
        if self.setting.notation == Notation::Python {
            return self.text.clone();
        }
        let instruction = self.head.instruction.map_or("", |stated| stated.word());
        format!("{instruction} lambda {}: {}", self.setting.first_variable(), self.text[self.head.end..].trim())
            .trim_start()
            .into()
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

    /// If a side is one number: which of [`Formula::with_number`]'s it is, and its value.
    pub fn side_as_number(&self, side: usize) -> Option<(usize, f64)> {
        let Kind::Number(value) = self.sides[side].kind else { return None };
        Some((self.numbers().position(|number| std::ptr::eq(number, &self.sides[side]))?, value))
    }

    /// If a side is one parameter, which the formula uses nowhere else.
    pub fn side_as_parameter(&self, side: usize) -> Option<&str> {
        let Kind::Parameter(name) = &self.sides[side].kind else { return None };
        (self.parameters().filter(|used| used == name).count() == 1).then_some(name)
    }

    /// The numbers that can be dragged, in the order that [`Formula::with_number`] counts them.
    pub(in crate::formula) fn numbers(&self) -> impl Iterator<Item = &Expr> {
        self.expressions().filter(|expr| matches!(expr.kind, Kind::Number(_)))
    }
}
