//! Walks an expression and writes it out, asking its notation's rules about each shape.

use std::collections::BTreeMap;
use std::f64::consts::{E, PI};

use super::array::{Array, Shape};
use super::rules::{Refusal, Ruled, Rules};
use crate::arithmetic::{Constant, Interval};
use crate::formula::error::{FormulaError, fail};
use crate::formula::grid::Grid;
use crate::formula::read::Formula;
use crate::formula::span::Span;
use crate::formula::syntax::{Expr, Kind};
use crate::formula::term::{Op, Term, build};
use crate::limits::{EXPANDED_PARTS, NESTING};
use crate::text;

pub type Expanded<T = Array> = Result<T, FormulaError>;

/// What the names in a formula stand for.
pub struct Scope<'a> {
    /// One for each variable.
    pub variables: Vec<Op>,
    pub is_on_interval: bool,
    pub parameters: &'a BTreeMap<String, Grid>,
}

pub struct Counter<'a> {
    pub name: &'a str,
    pub value: Array,
    /// Whether Python would hold it as an int.
    pub is_integer: bool,
}

pub struct Expander<'a> {
    pub formula: &'a Formula,
    pub scope: &'a Scope<'a>,
    pub rules: &'a dyn Rules,
    pub counters: Vec<Counter<'a>>,
    /// The last index of the axis that is being indexed.
    pub end: Option<f64>,
    /// Whether a row has been stretched against a column, which is more often a sign that x was meant to be a row.
    pub has_crossed_vectors: bool,
    /// How many more parts may be made.
    room: usize,
}

pub fn at<T>(span: Span, ruled: Ruled<T>) -> Expanded<T> {
    ruled.map_err(|refusal| match refusal {
        Refusal::Misfit(cause) => FormulaError::new(span, cause),
        Refusal::Unsupported(cause) => FormulaError::unsupported(span, cause),
    })
}

impl<'a> Expander<'a> {
    pub fn new(formula: &'a Formula, scope: &'a Scope<'a>, rules: &'a dyn Rules) -> Self {
        Self {
            formula,
            scope,
            rules,
            counters: Vec::new(),
            end: None,
            has_crossed_vectors: false,
            room: EXPANDED_PARTS,
        }
    }

    pub fn spend(&mut self, parts: usize, span: Span) -> Expanded<()> {
        let Some(room) = self.room.checked_sub(parts) else {
            let limit = text::grouped(EXPANDED_PARTS);
            let cause = format!("written out, the formula would pass the limit of {limit} numbers and operations");
            return Err(FormulaError::unsupported(span, cause));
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

    pub fn copies(&mut self, array: &Array, places: &[usize]) -> Expanded<Vec<Term>> {
        places.iter().map(|&place| self.copy(&array.entries[place])).collect()
    }

    pub fn expand_all(&mut self, exprs: &'a [Expr]) -> Expanded<Vec<Array>> {
        let mut values = Vec::new();
        for expr in exprs {
            values.push(self.expand(expr)?);
        }
        Ok(values)
    }

    pub fn expand(&mut self, expr: &'a Expr) -> Expanded {
        self.spend(1, expr.span)?;
        match &expr.kind {
            Kind::Range { is_open } => self.range(expr, *is_open),
            Kind::Entry { is_from_zero, .. } => self.entry(expr, *is_from_zero),
            Kind::Each(counter) => self.each(expr, counter),
            _ => {
                let parts = self.expand_all(&expr.parts)?;
                self.combine(expr, parts)
            }
        }
    }

    fn combine(&mut self, expr: &'a Expr, mut parts: Vec<Array>) -> Expanded {
        let span = expr.span;
        let variables = &self.scope.variables;
        let number = |value: f64| Ok(Array::number(Term::number(value, span)));
        let single = |op: Op| Ok(Array::number(Term { op, span }));
        let inexact = |value: f64| single(Op::Constant(Constant::inexact(value, Interval::around(value))));
        match &expr.kind {
            Kind::Number(value) if has_lost_digits(self.formula.source(span), *value) => inexact(*value),
            Kind::Number(value) | Kind::Fixed(value) => number(*value),
            Kind::Euler => inexact(E),
            Kind::Pi => inexact(PI),
            Kind::Count => number(variables.len() as f64),
            Kind::End => self.end.map_or_else(|| fail(span, "end is read only within an index"), number),
            Kind::Variable(index) if *index < variables.len() => single(variables[*index].clone()),
            Kind::Variable(index) => fail(span, self.no_such_variable(*index as f64 + 1.0)),
            Kind::X if self.scope.is_on_interval => single(variables[0].clone()),
            Kind::X => Ok(self.x(span)),
            Kind::Counter(name) => self.counter(name, span),
            Kind::Parameter(_) => {
                let grid = self.parameter(expr)?;
                self.spend(grid.entries().len() - 1, span)?;
                let entries = grid.entries().iter().map(|&entry| Term::number(entry, span)).collect();
                Ok(Array::new(self.rules.given(grid.shape()), entries))
            }
            Kind::Negative => self.entrywise(parts, span, &|mut terms| build::negated(terms.remove(0)).op),
            Kind::Sum(signs) => self.sum(signs, parts, span),
            Kind::Product(joins) => self.product(expr, joins, parts),
            Kind::Power | Kind::ElementwisePower => {
                if expr.kind == Kind::Power {
                    at(span, self.rules.check_power(parts[0].shape, parts[1].shape))?;
                }
                self.entrywise(parts, span, &|mut terms| build::power(terms.remove(0), terms.remove(0)))
            }
            Kind::Call(function, axis) => self.call(*function, *axis, expr, parts),
            Kind::List | Kind::Stack => at(span, self.rules.list(expr, parts)),
            Kind::Array => Ok(Array { list_depth: 0, ..parts.remove(0) }),
            Kind::Transpose => self.transposed(parts.remove(0), span),
            Kind::Colon | Kind::Range { .. } | Kind::Entry { .. } | Kind::Each(_) => {
                fail(span, "a colon by itself is read only as an index")
            }
        }
    }

    fn transposed(&self, value: Array, span: Span) -> Expanded {
        let is_x = self.scope.is_on_interval && value.entries.first().is_some_and(|only| only.size() == 1);
        if value.shape == Shape::Number && !is_x && !self.formula.setting.is_code() {
            return fail(span, "this transposes a single number, or else asks for a derivative, which is not read");
        }
        at(span, self.rules.transposed(value))
    }

    pub fn x(&self, span: Span) -> Array {
        let entries: Vec<_> = self.scope.variables.iter().map(|op| Term { op: op.clone(), span }).collect();
        Array::new(self.rules.given(&[entries.len()]), entries)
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
}

/// Whether a number was typed with more digits than a double keeps, or so small that it became 0.
fn has_lost_digits(typed: &str, value: f64) -> bool {
    let digits = |number: &str| {
        let mantissa = number.chars().map(text::plain).take_while(|c| !"eE".contains(*c));
        mantissa.filter(char::is_ascii_digit).collect::<String>().trim_matches('0').to_owned()
    };
    (typed.len() > 15 || !value.is_normal()) && digits(typed) != digits(&format!("{value:e}"))
}
