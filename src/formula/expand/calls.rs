//! Applies a function to numbers, vectors and matrices.

use super::array::{Array, Direction, Shape};
use super::expander::{Expanded, Expander, at};
use super::rules::Product;
use crate::formula::error::{FormulaError, fail};
use crate::formula::function::{Function, Meaning, RunningSum};
use crate::formula::span::Span;
use crate::formula::syntax::{Axis, Expr, Kind};
use crate::formula::term::{Op, Term, build};

impl<'a> Expander<'a> {
    pub fn call(&mut self, function: Function, axis: Axis, call: &'a Expr, mut arguments: Vec<Array>) -> Expanded {
        let span = call.span;
        match function.meaning() {
            Meaning::Unary(unary) => self.entrywise(arguments, span, &|mut x| build::unary(unary, x.remove(0))),
            Meaning::Entrywise(build) => self.entrywise(arguments, span, &|terms| build(terms, span)),
            Meaning::Reduction(build) if arguments.len() > 1 => {
                let is_list = matches!(function, Function::Sum | Function::Prod | Function::Mean);
                if is_list && arguments.iter().any(|argument| argument.shape != Shape::Number) {
                    return Err(FormulaError::unsupported(span, "this takes one vector, or several single numbers"));
                }
                if axis == Axis::All && arguments[0].shape.is_matrix() {
                    return Err(FormulaError::unsupported(
                        span,
                        "to NumPy the second argument is an axis: write axis=",
                    ));
                }
                self.entrywise(arguments, span, &|terms| build(terms, span))
            }
            Meaning::Reduction(build) => self.reduce(function, axis, call, &arguments[0], &|terms| build(terms, span)),
            Meaning::Norm => {
                let p = order(arguments.get(1), span)?;
                if arguments.len() > 1 && arguments[0].shape.is_matrix() && !matches!(axis, Axis::Numbered(_)) {
                    return Err(FormulaError::unsupported(span, "the p-norm of a matrix is not implemented"));
                }
                self.reduce(function, axis, call, &arguments[0], &|terms| build::norm(terms, p.clone(), span))
            }
            Meaning::Running(run) => self.run_along(function, axis, call, &arguments[0], run),
            Meaning::Dot => {
                let right = arguments.remove(1);
                let left = arguments.remove(0);
                let is_of_x = self.scope.is_on_interval && left.entries.len() == 1 && right.entries.len() == 1;
                let how = if is_of_x {
                    Product::Entrywise
                } else {
                    at(span, self.rules.dot(function, left.shape, right.shape))?
                };
                self.multiply(left, right, how, span)
            }
            Meaning::Measure => self.measure(function, axis, call, arguments[0].shape),
            Meaning::Filled(value) => self.filled(value, call, &arguments),
            Meaning::Range => self.range(call, true),
        }
    }

    /// On an interval x is one number, but still a vector to sum or to measure.
    fn is_x_of_interval(&self, argument: &Expr, shape: Shape) -> bool {
        self.scope.is_on_interval && shape == Shape::Number && argument.any(&|part| part.kind == Kind::X)
    }

    fn direction(&self, function: Function, axis: Axis, argument: &Expr, value: &Array) -> Expanded<Direction> {
        let is_goal = matches!(function, Function::Max | Function::Min);
        let found = at(argument.span, self.rules.direction(function, axis, value));
        match found {
            Err(_) if self.is_x_of_interval(argument, value.shape) && !is_goal => Ok(Direction::Whole),
            Err(error) if matches!(argument.kind, Kind::Parameter(_)) => {
                let message = format!("{argument} is {}, but {}", value.shape.describe(), error.message);
                Err(FormulaError { message, ..error })
            }
            found => found,
        }
    }

    fn reduce(
        &mut self,
        function: Function,
        axis: Axis,
        call: &Expr,
        value: &Array,
        build: &dyn Fn(Vec<Term>) -> Op,
    ) -> Expanded {
        let direction = self.direction(function, axis, &call.parts[0], value)?;
        let has_empty_value = matches!(function, Function::Sum | Function::Prod) && !value.shape.is_matrix();
        if value.entries.is_empty() && !has_empty_value {
            return Err(FormulaError::unsupported(
                call.parts[0].span,
                format!("{} has nothing to run over", function.name()),
            ));
        }
        let lane = |places: Vec<usize>| Term {
            op: build(places.into_iter().map(|place| value.entries[place].clone()).collect()),
            span: call.span,
        };
        let entries = value.shape.lanes(direction).into_iter().map(lane).collect();
        Ok(Array::new(self.rules.reduced(value.shape, direction), entries))
    }

    fn run_along(&mut self, function: Function, axis: Axis, call: &Expr, value: &Array, run: RunningSum) -> Expanded {
        let direction = self.direction(function, axis, &call.parts[0], value)?;
        let lanes = value.shape.lanes(direction);
        let mut entries = Vec::new();
        for lane in &lanes {
            for parts in (0..).map_while(|at| run(at, lane.len())) {
                let (signs, places): (Vec<_>, Vec<_>) =
                    parts.into_iter().map(|(is_minus, at)| (is_minus, lane[at])).unzip();
                entries.push(Term { op: build::signed_sum(&signs, self.copies(value, &places)?), span: call.span });
            }
        }
        if entries.is_empty() {
            return Err(FormulaError::unsupported(
                call.span,
                format!("{} has too few entries to run over", function.name()),
            ));
        }
        let shape = self.rules.with_lanes_of(entries.len() / lanes.len(), value.shape, direction);
        Ok(if direction == Direction::Down {
            Array::new(shape.transposed(), entries).transposed()
        } else {
            Array::new(shape, entries)
        })
    }

    fn measure(&self, function: Function, axis: Axis, call: &Expr, shape: Shape) -> Expanded {
        let shape = if self.is_x_of_interval(&call.parts[0], shape) { self.rules.given(&[1]) } else { shape };
        let mut lengths = at(call.span, self.rules.measure(function, shape))?;
        if let Axis::Numbered(number) = axis {
            let is_dimension = lengths.len() == 2 && (1..=2).contains(&number);
            if !is_dimension {
                return Err(FormulaError::unsupported(
                    call.span,
                    "this dimension is not read: write 1 or 2, in MATLAB",
                ));
            }
            lengths = vec![lengths[number as usize - 1]];
        }
        let shape = if lengths.len() == 1 { Shape::Number } else { Shape::Row(lengths.len()) };
        Ok(Array::new(shape, lengths.into_iter().map(|length| Term::number(length as f64, call.span)).collect()))
    }

    fn filled(&mut self, value: f64, call: &Expr, arguments: &[Array]) -> Expanded {
        let length = |term: &Term| term.constant().filter(|length| length.value >= 0.0 && length.value.fract() == 0.0);
        let lengths: Option<Vec<_>> = arguments
            .iter()
            .flat_map(|argument| &argument.entries)
            .map(|term| Some(length(term)?.value as usize))
            .collect();
        let Some(lengths) = lengths.filter(|lengths| (1..=2).contains(&lengths.len())) else {
            return fail(call.span, "this takes one or two lengths, which must be whole numbers");
        };
        let shape = self.rules.filled(&lengths);
        self.spend(shape.count().max(lengths[0]).max(lengths[lengths.len() - 1]), call.span)?;
        Ok(Array::new(shape, vec![Term::number(value, call.span); shape.count()]))
    }
}

/// The p of a norm.
fn order(stated: Option<&Array>, span: Span) -> Expanded<Term> {
    match stated.map(|stated| &stated.entries[..]) {
        None => Ok(Term::number(2.0, span)),
        Some([p]) if p.constant().is_some_and(|p| p.value > 0.0) => Ok(p.clone()),
        Some(_) => Err(FormulaError::unsupported(span, "the p of a norm must be a positive number, or inf")),
    }
}
