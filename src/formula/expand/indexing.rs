//! Writes out ranges, subscripts and slices.

use super::array::{Array, Shape};
use super::expander::{Expanded, Expander, at};
use super::rules::Picked;
use crate::formula::error::{FormulaError, fail};
use crate::formula::grid::Grid;
use crate::formula::syntax::{Expr, Kind};
use crate::formula::term::Term;
use crate::text;

/// A parameter is indexed where it lies, so that a large one costs only the entries that are used.
enum Indexed<'a> {
    Parameter(&'a Grid),
    Terms(Array),
}

/// From `first` by `step`, as far as `last` and no further.
fn count_to(first: f64, last: f64, step: f64) -> usize {
    (((last - first) / step).floor() + 1.0) as usize
}

impl<'a> Expander<'a> {
    fn whole_numbers(&mut self, expr: &'a Expr) -> Expanded<(Vec<f64>, Shape)> {
        let array = self.expand(expr)?;
        let value = |term: &Term| term.constant().map(|constant| constant.value).filter(|value| value.fract() == 0.0);
        match array.entries.iter().map(value).collect() {
            Some(values) if !array.shape.is_matrix() => Ok((values, array.shape)),
            _ => Err(FormulaError::unsupported(
                expr.span,
                "an index or a limit must be a finite whole number, with no variable in it",
            )),
        }
    }

    fn limit(&mut self, expr: &'a Expr) -> Expanded<f64> {
        match self.whole_numbers(expr)?.0[..] {
            [value] => Ok(value),
            _ => Err(FormulaError::unsupported(expr.span, "a limit must be one number")),
        }
    }

    fn step_of(&mut self, range: &'a Expr) -> Expanded<f64> {
        match range.parts.get(2).map(|step| self.limit(step)).transpose()? {
            Some(0.0) => Err(FormulaError::unsupported(range.span, "a step must not be 0")),
            step => Ok(step.unwrap_or(1.0)),
        }
    }

    pub fn range(&mut self, expr: &'a Expr, is_open: bool) -> Expanded {
        let step = self.step_of(expr)?;
        let first = self.limit(&expr.parts[0])?;
        let end = self.limit(&expr.parts[1])?;
        let count = count_to(first, if is_open { end - step.signum() } else { end }, step);
        self.spend(count, expr.span)?;
        let entries = (0..count).map(|place| Term::number(first + step * place as f64, expr.span)).collect();
        Ok(Array::new(self.rules.range(count), entries))
    }

    /// Python's `x[a:b:c]`. A negative end counts back from the last entry, and one that is too far stops there.
    fn slice(&mut self, slice: &'a Expr, length: usize) -> Expanded<Vec<usize>> {
        let step = self.step_of(slice)?;
        let size = length as f64;
        let [least, most] = if step > 0.0 { [0.0, size] } else { [-1.0, size - 1.0] };
        let mut ends = if step > 0.0 { [least, most] } else { [most, least] };
        for (end, stated) in ends.iter_mut().zip(&slice.parts).filter(|(_, stated)| stated.kind != Kind::End) {
            let value = self.limit(stated)?;
            *end = if value < 0.0 { value + size } else { value }.clamp(least, most);
        }
        let count = count_to(ends[0], ends[1] - step.signum(), step);
        Ok((0..count).map(|place| (ends[0] + step * place as f64) as usize).collect())
    }

    fn indexed(&mut self, base: &'a Expr) -> Expanded<(Indexed<'a>, Shape)> {
        if let Kind::Parameter(_) = base.kind {
            let grid = self.parameter(base)?;
            return Ok((Indexed::Parameter(grid), self.rules.given(grid.shape())));
        }
        let array = if base.kind == Kind::X { self.x(base.span) } else { self.expand(base)? };
        let shape = array.shape;
        Ok((Indexed::Terms(array), shape))
    }

    pub fn lengths_of(&mut self, base: &'a Expr) -> Expanded<Vec<usize>> {
        Ok(self.indexed(base)?.1.lengths())
    }

    pub fn entry(&mut self, expr: &'a Expr, is_from_zero: bool) -> Expanded {
        let base = &expr.parts[0];
        let subscripts = &expr.parts[1..];
        let (whole, shape) = self.indexed(base)?;
        let lengths = self.rules.axes(shape, subscripts.len());
        if subscripts.len() > lengths.len() {
            let count = text::counted(subscripts.len(), "subscript");
            return fail(expr.span, format!("{base} is {}, so it cannot take {count}", shape.describe()));
        }
        let mut picked = Vec::new();
        for (subscript, &length) in subscripts.iter().zip(&lengths) {
            let outer = self.end.replace(f64::from(!is_from_zero) + length as f64 - 1.0);
            picked.push(self.picked(expr, subscript, length, is_from_zero)?);
            self.end = outer;
        }
        let count = picked.iter().fold(1, |count: usize, picked| count.saturating_mul(picked.places.len()));
        self.spend(count.saturating_sub(1), expr.span)?;
        let (places, shape) = at(expr.span, self.rules.select(shape, &picked))?;
        match whole {
            Indexed::Parameter(grid) => {
                self.spend(places.len().saturating_sub(count), expr.span)?;
                Ok(Array::new(
                    shape,
                    places.into_iter().map(|place| Term::number(grid.entries()[place], expr.span)).collect(),
                ))
            }
            Indexed::Terms(array) => {
                let entries = self.copies(&array, &places)?.into_iter().map(|term| Term { span: expr.span, ..term });
                let list_depth =
                    array.list_depth.saturating_sub(usize::from(!picked[0].is_slice)).min(shape.lengths().len());
                Ok(Array { list_depth, ..Array::new(shape, entries.collect()) })
            }
        }
    }

    fn picked(&mut self, entry: &Expr, subscript: &'a Expr, length: usize, is_from_zero: bool) -> Expanded<Picked> {
        let is_colon = subscript.kind == Kind::Colon;
        if is_colon || subscript.kind == (Kind::Range { is_open: true }) {
            let places = if is_colon { (0..length).collect() } else { self.slice(subscript, length)? };
            return Ok(Picked { shape: self.rules.range(places.len()), places, is_slice: true, is_colon });
        }
        let first = f64::from(!is_from_zero);
        let size = length as f64;
        let (indices, shape) = self.whole_numbers(subscript)?;
        let counts_back = is_from_zero && (self.rules.has_python_indices() || subscript.literal().is_some());
        let place = |index: f64| if index < 0.0 && counts_back { index + size } else { index - first };
        let Some(&stray) = indices.iter().find(|&&index| !(0.0..size).contains(&place(index))) else {
            let places = indices.into_iter().map(|index| place(index) as usize).collect();
            return Ok(Picked { places, shape, is_slice: false, is_colon: false });
        };
        let base = &entry.parts[0];
        let last = first + size - 1.0;
        let is_past_x = base.kind == Kind::X && stray > last && length == self.scope.variables.len();
        let message = if is_past_x && is_from_zero {
            format!("x[{stray}] is used, but there are only {}, from x[0]", text::counted(length, "variable"))
        } else if is_past_x {
            self.no_such_variable(stray)
        } else {
            format!("the index of {base} reaches {}, but must run from {first} to {last}", text::exact(stray))
        };
        fail(entry.span, message)
    }
}
