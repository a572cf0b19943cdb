//! Expressions as MathML, in pieces that a line may break between: browsers do not wrap `<math>`.

mod indexed;
pub mod inline_tex;
mod setter;

use super::syntax::{Expr, Relation};
use super::{Formula, Grid};
use crate::formula::greek;
use setter::Setter;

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

/// The index and the value of each editable number, in the order in which they are set.
pub fn numbers(row: &[Math]) -> Vec<(usize, f64)> {
    let mut found = Vec::new();
    for math in row {
        match math {
            Math::Number { index, value } => found.push((*index, *value)),
            Math::Group(_, parts) => found.extend(numbers(parts)),
            Math::Arguments { items, .. } => found.extend(items.iter().flat_map(|item| numbers(item))),
            Math::Letter(_) | Math::Word(_) | Math::Digits(_) | Math::Operator(_) | Math::Break(_) => {}
        }
    }
    found
}

pub fn formula(formula: &Formula) -> Vec<Math> {
    let mut setter = Setter { numbers: formula.numbers().collect(), ..Setter::default() };
    setter.side(&formula.sides[0]);
    for (relation, side) in formula.relations.iter().zip(&formula.sides[1..]) {
        setter.row.push(Math::Break(0));
        setter.operator(match relation {
            Relation::AtMost => "≤",
            Relation::AtLeast => "≥",
            Relation::Equal => "=",
        });
        setter.side(side);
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
    let stem = Math::Letter(greek::letter(stem).unwrap_or(stem).to_owned());
    if index.is_empty() { stem } else { Math::Group("msub", vec![stem, Math::Digits(index.trim_matches('_').into())]) }
}

/// Its entries are numbered row by row. The page draws the brackets.
pub fn grid(grid: &Grid) -> Math {
    let cell = |(index, &value): (usize, &f64)| Math::Group("mtd", vec![Math::Number { index, value }]);
    let cells: Vec<_> = grid.entries().iter().enumerate().map(cell).collect();
    let rows = cells.chunks(grid.rows().next().map_or(1, <[_]>::len));
    Math::Group("mtable", rows.map(|row| Math::Group("mtr", row.into())).collect())
}
