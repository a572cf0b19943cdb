//! The operations on vectors and matrices of terms.

use super::{Expanded, Expander};
use crate::formula::Grid;
use crate::formula::error::{FormulaError, fail};
use crate::formula::function::{Function, Meaning};
use crate::formula::span::Span;
use crate::formula::syntax::{Expr, Join, Kind};
use crate::formula::term::{Op, Term, build};

impl<'a> Expander<'a> {
    /// Entry by entry. A single number stands for every entry.
    pub fn elementwise(&mut self, parts: Vec<Grid<Term>>, span: Span, operation: &dyn Fn(Vec<Term>) -> Op) -> Expanded {
        let mut grids = parts.iter().filter(|part| part.rank() > 0);
        let Some(first) = grids.next() else {
            return Ok(Grid::number(Term {
                op: operation(parts.into_iter().flat_map(Grid::into_entries).collect()),
                span,
            }));
        };
        if let Some(other) = grids.find(|other| other.shape() != first.shape()) {
            let advice =
                if other.rank() == first.rank() { "" } else { ": write A @ x for the matrix product, or use indices" };
            return fail(
                span,
                format!("{} and {} cannot be combined entry by entry{advice}", first.describe(), other.describe()),
            );
        }
        let mut entries = Vec::new();
        for place in 0..first.entries().len() {
            let terms = parts.iter().map(|part| self.copy(&part.entries()[if part.rank() == 0 { 0 } else { place }]));
            entries.push(Term { op: operation(terms.collect::<Expanded<_>>()?), span });
        }
        Ok(Grid::shaped(first.shape(), entries))
    }

    pub fn product(&mut self, joins: &[Join], factors: Vec<Grid<Term>>, span: Span) -> Expanded {
        let mut divides = Vec::new();
        let mut run = Vec::new();
        for (join, mut factor) in joins.iter().zip(factors) {
            if *join == Join::Over && factor.rank() == 2 {
                return fail(span, "a matrix cannot be a divisor");
            }
            if *join == Join::Matrix {
                let left = self.scaled(std::mem::take(&mut divides), std::mem::take(&mut run), span)?;
                factor = self.matrix_product(&left, &factor, span)?;
            }
            divides.push(*join == Join::Over);
            run.push(factor);
        }
        self.scaled(divides, run, span)
    }

    fn scaled(&mut self, divides: Vec<bool>, mut factors: Vec<Grid<Term>>, span: Span) -> Expanded {
        if factors.len() == 1 {
            return Ok(factors.remove(0));
        }
        self.elementwise(factors, span, &|terms| build::product(divides.iter().copied().zip(terms).collect(), span))
    }

    fn matrix_product(&mut self, left: &Grid<Term>, right: &Grid<Term>, span: Span) -> Expanded {
        let (Some((&inner, rows)), Some((&length, columns))) = (left.shape().split_last(), right.shape().split_first())
        else {
            return fail(
                span,
                "an inner product needs two vectors. Beside y or z, x is a single variable: give y a list of values to make it a vector",
            );
        };
        if inner != length {
            return fail(span, format!("{} cannot multiply {}", left.describe(), right.describe()));
        }
        let shape = [rows, columns].concat();
        let width = columns.first().copied().unwrap_or(1);
        self.spend(shape.iter().product(), span)?;
        let mut entries = Vec::new();
        for place in 0..shape.iter().product() {
            let mut terms = Vec::new();
            for k in 0..inner {
                let pair = [&left.entries()[place / width * inner + k], &right.entries()[k * width + place % width]];
                terms.push(Term {
                    op: build::product(vec![(false, self.copy(pair[0])?), (false, self.copy(pair[1])?)], span),
                    span,
                });
            }
            entries.push(Term { op: build::sum(terms), span });
        }
        Ok(Grid::shaped(&shape, entries))
    }

    /// A vector is neither a row nor a column, so it stays as it is.
    pub fn transposed(&mut self, grid: Grid<Term>, span: Span) -> Expanded {
        match *grid.shape() {
            [] if !self.scope.is_on_interval || grid.entries()[0].size() > 1 => {
                fail(span, "this transposes a single number, or else asks for a derivative, which is not read")
            }
            [rows, columns] => {
                let entries =
                    (0..rows * columns).map(|place| self.copy(&grid.entries()[place % rows * columns + place / rows]));
                Ok(Grid::shaped(&[columns, rows], entries.collect::<Expanded<_>>()?))
            }
            _ => Ok(grid),
        }
    }

    /// Lists make the rows of a matrix. Other vectors are joined end to end.
    pub fn list(&mut self, expr: &Expr, items: Vec<Grid<Term>>) -> Expanded {
        if expr.parts.iter().all(|part| part.kind == Kind::List) {
            return Grid::stacked(items)
                .map_or_else(|| fail(expr.span, "the rows of a matrix must be lists of one length"), Ok);
        }
        if items.iter().any(|item| item.rank() == 2) {
            return fail(expr.span, "a list cannot hold a matrix");
        }
        Ok(Grid::vector(items.into_iter().flat_map(Grid::into_entries).collect()))
    }

    pub fn call(&mut self, function: Function, call: &'a Expr, mut arguments: Vec<Grid<Term>>) -> Expanded {
        let span = call.span;
        let number = |op: Op| Ok(Grid::number(Term { op, span }));
        match function.meaning() {
            Meaning::Unary(unary) => self.elementwise(arguments, span, &|mut x| build::unary(unary, x.remove(0))),
            Meaning::Entrywise(build) => self.elementwise(arguments, span, &|terms| build(terms, span)),
            Meaning::Reduction(build) if arguments.len() > 1 => {
                let is_list = matches!(function, Function::Sum | Function::Prod | Function::Mean);
                if is_list && arguments.iter().any(|argument| argument.rank() > 0) {
                    return fail(span, "this takes one vector, or several single numbers");
                }
                self.elementwise(arguments, span, &|terms| build(terms, span))
            }
            Meaning::Reduction(build) if matches!(call.parts[0].kind, Kind::Each(_)) && arguments[0].rank() == 2 => {
                let rows = arguments[0].rows().map(|row| Grid::vector(row.into())).collect();
                self.elementwise(rows, span, &|terms| build(terms, span))
            }
            Meaning::Reduction(build) => {
                number(build(self.vector(function, &call.parts[0], arguments.remove(0))?, span))
            }
            Meaning::Dot
                if self.scope.is_on_interval && arguments.iter().all(|argument| argument.entries().len() == 1) =>
            {
                number(build::product_of(arguments.into_iter().flat_map(Grid::into_entries).collect(), span))
            }
            Meaning::Dot => self.matrix_product(&arguments[0], &arguments[1], span),
            Meaning::Length => {
                let terms = self.vector(function, &call.parts[0], arguments.remove(0))?;
                number(Term::number(terms.len() as f64, span).op)
            }
            Meaning::Norm => {
                let terms = self.vector(function, &call.parts[0], arguments.remove(0))?;
                number(build::norm(terms, order(arguments.pop(), span)?, span))
            }
            Meaning::Range => self.range(call, true),
        }
    }

    /// The entries of the one argument of a function such as `sum`.
    fn vector(&self, function: Function, argument: &Expr, value: Grid<Term>) -> Expanded<Vec<Term>> {
        let name = function.name();
        let is_x = self.scope.is_on_interval && argument.any(&|part| part.kind == Kind::X);
        let is_one_number = function == Function::Norm || is_x && !matches!(function, Function::Max | Function::Min);
        let is_goal = matches!(function, Function::Max | Function::Min);
        let goal = if is_goal { format!(". To {name}imise f, write {name}imise before it") } else { String::new() };
        let message = match (value.rank(), value.entries().len()) {
            (0, _) if !is_one_number => {
                format!("{name} needs a vector, or two or more arguments with commas, as in {name}(x1, x2){goal}")
            }
            (2, _) => format!("{name} of a matrix means one thing in MATLAB and another in NumPy: write the indices"),
            (_, 0) if !matches!(function, Function::Sum | Function::Prod | Function::Len) => {
                format!("{name} has nothing to run over")
            }
            _ => return Ok(value.into_entries()),
        };
        let is_name = matches!(argument.kind, Kind::Parameter(_));
        Err(FormulaError::new(
            argument.span,
            if is_name { format!("{argument} is {}, but {message}", value.describe()) } else { message },
        ))
    }
}

/// The p of a norm.
fn order(stated: Option<Grid<Term>>, span: Span) -> Expanded<Term> {
    let Some(stated) = stated else { return Ok(Term::number(2.0, span)) };
    match stated.entries() {
        [p] if p.constant().is_some_and(|p| p.value > 0.0) => Ok(p.clone()),
        _ => fail(span, "the p of a norm must be a positive number, or inf"),
    }
}
