//! Expressions to terms: parameters filled in, and every sum and vector written out.

mod indexing;
mod linear_algebra;

use std::f64::consts::{E, PI};

use super::error::{FormulaError, fail};
use super::span::Span;
use super::syntax::{Expr, Kind};
use super::term::{Op, Term, build};
use super::{Formula, Grid};
use crate::arithmetic::{Constant, Interval};
use crate::limits::{EXPANDED_PARTS, NESTING};
use crate::text;

pub(super) type Expanded<T = Grid<Term>> = Result<T, FormulaError>;

/// What the names in a formula stand for.
pub struct Scope<'a> {
    /// One for each variable.
    pub variables: Vec<Op>,
    pub is_on_interval: bool,
    pub parameters: &'a std::collections::BTreeMap<String, Grid>,
}

impl Formula {
    /// An objective's one value.
    pub fn term(&self, scope: &Scope) -> Expanded<Term> {
        let side = &self.sides[0];
        let value = self.expanded(scope)?.remove(0);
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

    /// The value of each side, which may be a vector.
    pub fn expanded(&self, scope: &Scope) -> Expanded<Vec<Grid<Term>>> {
        let mut expander = Expander { formula: self, scope, counters: Vec::new(), end: None, room: EXPANDED_PARTS };
        self.sides.iter().map(|side| expander.expand(side)).collect()
    }
}

pub(super) struct Expander<'a> {
    pub formula: &'a Formula,
    pub scope: &'a Scope<'a>,
    pub counters: Vec<(&'a str, Term)>,
    /// The last index of the axis that is being indexed.
    pub end: Option<f64>,
    /// How many more parts may be made.
    room: usize,
}

impl<'a> Expander<'a> {
    pub fn spend(&mut self, parts: usize, span: Span) -> Expanded<()> {
        let Some(room) = self.room.checked_sub(parts) else {
            let limit = text::grouped(EXPANDED_PARTS);
            return fail(
                span,
                format!("written out, the formula would pass the limit of {limit} numbers and operations"),
            );
        };
        self.room = room;
        Ok(())
    }

    /// A copy, paid for.
    pub fn copy(&mut self, term: &Term) -> Expanded<Term> {
        self.spend(term.size(), term.span)?;
        // A long chain of matrices nests deeply without a single bracket.
        if term.depth() > 2 * NESTING {
            return fail(term.span, format!("written out, the formula is nested more than {NESTING} levels deep"));
        }
        Ok(term.clone())
    }

    pub fn expand(&mut self, expr: &'a Expr) -> Expanded {
        self.spend(1, expr.span)?;
        match &expr.kind {
            Kind::Range { is_open } => self.range(expr, *is_open),
            Kind::Entry { is_from_zero, .. } => self.entry(expr, *is_from_zero),
            Kind::Each(counter) => self.each(expr, counter),
            _ if expr.parts.is_empty() => self.leaf(expr),
            _ => {
                let mut parts = Vec::new();
                for part in &expr.parts {
                    parts.push(self.expand(part)?);
                }
                self.combine(expr, parts)
            }
        }
    }

    fn leaf(&mut self, expr: &Expr) -> Expanded {
        let span = expr.span;
        let variables = &self.scope.variables;
        let inexact = |value: f64| Op::Constant(Constant::inexact(value, Interval::around(value)));
        let op = match &expr.kind {
            Kind::Number(value) if has_lost_digits(&self.formula.text[span.start..span.end], *value) => inexact(*value),
            Kind::Number(value) | Kind::Fixed(value) => Term::number(*value, span).op,
            Kind::Euler => inexact(E),
            Kind::Pi => inexact(PI),
            Kind::Count => Term::number(variables.len() as f64, span).op,
            Kind::End => Term::number(self.end.unwrap_or(f64::NAN), span).op,
            Kind::Variable(index) if *index < variables.len() => variables[*index].clone(),
            Kind::Variable(index) => return fail(span, self.no_such_variable(*index as f64 + 1.0)),
            Kind::X if self.scope.is_on_interval => variables[0].clone(),
            Kind::X => return Ok(self.x(span)),
            Kind::Counter(name) => {
                let value = self.counters.iter().rfind(|(own, _)| own == name).map(|(_, value)| value.clone());
                self.copy(&value.unwrap_or_else(|| Term::number(f64::NAN, span)))?.op
            }
            _ => {
                let grid = self.parameter(expr)?;
                self.spend(grid.entries().len() - 1, span)?;
                return Ok(Grid::from_fn(grid.shape(), |place| Term::number(grid.entries()[place], span)));
            }
        };
        Ok(Grid::number(Term { op, span }))
    }

    pub fn x(&self, span: Span) -> Grid<Term> {
        Grid::vector(self.scope.variables.iter().map(|op| Term { op: op.clone(), span }).collect())
    }

    pub fn no_such_variable(&self, number: f64) -> String {
        match self.scope.variables.len() {
            1 => format!(
                "x{number} is used, but an interval has one variable. A box in two or more is out of scope: use a simplex"
            ),
            n => format!("x{number} is used, but the simplex has only {n} variables"),
        }
    }

    pub fn parameter(&self, expr: &Expr) -> Expanded<&'a Grid> {
        let name = expr.name().unwrap_or_default();
        let advice = match self.formula.wanted_grids.iter().find(|(own, _)| own == name).map(|(_, shape)| shape.len()) {
            Some(1) => ": it is used as a vector, so give it a list such as [1, 2]",
            Some(_) => ": it is used as a matrix, so give it rows such as [[1, 2], [3, 4]]",
            None if name.len() > 1 => ": give it one, or write * between factors",
            None => "",
        };
        let missing =
            || FormulaError::new(expr.span, format!("the parameter {} has no value{advice}", text::quoted(name)));
        self.scope.parameters.get(name).ok_or_else(missing)
    }

    fn combine(&mut self, expr: &'a Expr, mut parts: Vec<Grid<Term>>) -> Expanded {
        let span = expr.span;
        match &expr.kind {
            Kind::Sum(signs) => self.elementwise(parts, span, &|terms| build::signed_sum(signs, terms)),
            Kind::Product(joins) => self.product(joins, parts, span),
            Kind::Power if parts[0].rank() == 2 => fail(
                span,
                "powers and inverses of a matrix are not read: write A*A or A.*A, or give the inverse as a parameter",
            ),
            Kind::Power => self.elementwise(parts, span, &|mut terms| build::power(terms.remove(0), terms.remove(0))),
            Kind::Call(function) => self.call(*function, expr, parts),
            Kind::List => self.list(expr, parts),
            Kind::Transpose => self.transposed(parts.remove(0), span),
            _ => self.elementwise(parts, span, &|mut terms| build::negated(terms.remove(0)).op),
        }
    }
}

/// Whether a number was typed with more digits than a double keeps, or so small that it became 0.
fn has_lost_digits(typed: &str, value: f64) -> bool {
    let digits = |number: &str| {
        let mantissa = number.chars().map(text::plain).take_while(|c| !"eE".contains(*c));
        mantissa.filter(char::is_ascii_digit).collect::<String>().trim_matches('0').to_owned()
    };
    (typed.len() > 15 || !value.is_normal()) && digits(typed) != digits(&format!("{value:e}"))
}
