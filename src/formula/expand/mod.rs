//! Expressions to terms: parameters filled in, and every sum and vector written out.
//!
//! `mathematics`, `matlab` and `python` each hold one notation's `rules` for shapes. The rest is shared.

mod arithmetic;
mod array;
mod calls;
mod counters;
mod expander;
mod indexing;
mod mathematics;
mod matlab;
mod python;
mod python_lists;
mod rules;

pub use expander::Scope;

use super::error::FormulaError;
use super::function::Function;
use super::grid::Grid;
use super::read::{Formula, Notation};
use super::syntax::{Axis, Expr, Kind};
use super::term::Term;
use array::Array;
use expander::{Expanded, Expander};
use mathematics::Mathematics;
use matlab::Matlab;
use python::Python;
use rules::Rules;

/// What text leaves open about its vectors. They are taken in the first of these ways that makes sense of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layout {
    Usual,
    Rows,
    /// The text breaks its notation's rules, in a way that leaves one meaning.
    Loose,
}

pub struct Expansion {
    /// The value of each side, which in a constraint may be a vector.
    pub sides: Vec<Grid<Term>>,
    pub layout: Layout,
}

fn takes_list_apart(expr: &Expr) -> bool {
    let list = match expr.kind {
        Kind::Call(Function::Sum | Function::Prod, Axis::Unstated)
        | Kind::Call(Function::Len, _)
        | Kind::Entry { .. } => expr.parts.first(),
        Kind::Each(_) => expr.parts.get(1),
        _ => None,
    };
    list.is_some_and(|list| list.any(&|part| part.kind == Kind::List))
}

impl Formula {
    pub fn expanded(&self, scope: &Scope) -> Expanded<Expansion> {
        let is_declared = self.setting.is_notation_declared;
        let attempts: &[(Layout, &dyn Rules)] = match self.setting.notation {
            Notation::Mathematics if self.setting.foreign.is_some() => &[(Layout::Usual, &Mathematics::Columns)],
            Notation::Mathematics => &[
                (Layout::Usual, &Mathematics::Columns),
                (Layout::Rows, &Mathematics::Rows),
                (Layout::Loose, &Mathematics::Unoriented),
            ],
            Notation::Matlab => &[
                (Layout::Usual, &Matlab::Columns),
                (Layout::Rows, &Matlab::Rows),
                (Layout::Loose, &Mathematics::Unoriented),
            ],
            // Where a list is taken apart, its items matter and not just its entries.
            Notation::Python if self.sides.iter().any(|side| side.any(&takes_list_apart)) => {
                &[(Layout::Usual, &Python { is_declared, has_lists: true })]
            }
            Notation::Python => &[
                (Layout::Usual, &Python { is_declared, has_lists: true }),
                (Layout::Loose, &Python { is_declared, has_lists: false }),
            ],
        };
        let mut first = None;
        let mut has_other_meaning = false;
        for &(layout, rules) in attempts {
            if layout == Layout::Loose && has_other_meaning {
                break;
            }
            let mut expander = Expander::new(self, scope, rules);
            let sides = expander.expand_all(&self.sides);
            let is_settled = match &sides {
                Ok(sides) => sides.iter().all(|side| self.can_be_a_side(side)),
                Err(error) => error.is_unsupported && !expander.has_crossed_vectors,
            };
            has_other_meaning |= sides.as_ref().is_err_and(|error| error.is_unsupported);
            let expansion =
                sides.map(|sides| Expansion { sides: sides.into_iter().map(Array::into_grid).collect(), layout });
            // What is wrong with the text is best said of the usual layout.
            if is_settled && expansion.is_ok() {
                return expansion;
            }
            first.get_or_insert(expansion);
            if is_settled {
                break;
            }
        }
        first.unwrap_or_else(|| Ok(Expansion { sides: Vec::new(), layout: Layout::Usual }))
    }

    fn can_be_a_side(&self, value: &Array) -> bool {
        if self.relations.is_empty() { value.entries.len() == 1 } else { !value.shape.is_matrix() }
    }

    /// An objective's one value.
    pub fn term(&self, scope: &Scope) -> Expanded<Term> {
        self.only_term(self.expanded(scope)?, scope)
    }

    pub fn only_term(&self, mut expansion: Expansion, scope: &Scope) -> Expanded<Term> {
        let side = &self.sides[0];
        let value = expansion.sides.remove(0);
        if value.entries().len() == 1 {
            return Ok(value.into_entries().remove(0));
        }
        let grid = |name: &str| Some((name.to_owned(), scope.parameters.get(name).filter(|grid| grid.rank() > 0)?));
        let found = self.parameters().find_map(grid);
        let cause = match &found {
            Some((name, grid)) => format!("{name} is {}", grid.describe()),
            None if side.any(&|part| part.kind == Kind::X) => {
                "x has no number, and so stands for all the variables".into()
            }
            None => "it holds a list".into(),
        };
        let message = format!(
            "the result is {}, where {cause}: f must be one number, such as its max, sum or norm",
            value.describe()
        );
        Err(FormulaError { parameter: found.map(|(name, _)| name), ..FormulaError::new(side.span, message) })
    }
}
