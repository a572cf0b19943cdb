//! Writes out whatever runs over a counter: sums with an index, and Python's comprehensions.

use super::array::{Array, Direction, Shape};
use super::expander::{Counter, Expanded, Expander};
use crate::formula::error::{FormulaError, fail};
use crate::formula::span::Span;
use crate::formula::syntax::{Expr, Kind};
use crate::formula::term::Term;

impl<'a> Expander<'a> {
    pub fn counter(&mut self, name: &str, span: Span) -> Expanded {
        let Some(counter) = self.counters.iter().rfind(|counter| counter.name == name) else {
            return fail(span, format!("{name} has no value here"));
        };
        let value = counter.value.clone();
        let entries = value.entries.iter().map(|term| Ok(Term { span, ..self.copy(term)? }));
        Ok(Array { entries: entries.collect::<Expanded<_>>()?, ..value })
    }

    pub fn each(&mut self, expr: &'a Expr, name: &'a str) -> Expanded {
        let is_integer = expr.parts.get(1).is_none_or(|values| self.is_integer(values));
        let mut items = Vec::new();
        for value in self.values(expr, name)? {
            self.counters.push(Counter { name, value, is_integer });
            items.push(self.expand(&expr.parts[0])?);
            self.counters.pop();
        }
        let inner = items.first().map_or_else(Vec::new, |first| first.shape.lengths());
        if inner.len() > 1 || items.iter().any(|item| item.shape.lengths() != inner) {
            return Err(FormulaError::unsupported(expr.span, "these must all be numbers, or vectors of one length"));
        }
        let list_depth = 1 + items.iter().map(|item| item.list_depth).min().unwrap_or(0);
        let shape = self.rules.given(&[vec![items.len()], inner].concat());
        Ok(Array { list_depth, ..Array::joined(shape, items) })
    }

    fn values(&mut self, each: &'a Expr, counter: &str) -> Expanded<Vec<Array>> {
        let uses = each.parts[0].indexed_by(counter);
        let Some(stated) = each.parts.get(1) else { return self.implied_values(each, counter, uses) };
        let outer = self.end.take();
        let values = self.expand(stated)?;
        self.end = outer;
        let ends_at_n = matches!(stated.kind, Kind::Range { .. }) && stated.parts[1].kind == Kind::Count;
        if ends_at_n && !self.formula.setting.is_notation_declared {
            self.check_nothing_is_left_out(&uses)?;
        }
        match values.shape {
            Shape::Column(_) | Shape::Row(_) => Ok(values.entries.into_iter().map(Array::number).collect()),
            Shape::Matrix(_, columns) if self.rules.has_python_indices() => {
                let list_depth = values.list_depth.saturating_sub(1);
                let row = |places: Vec<usize>| {
                    Ok(Array { list_depth, ..Array::new(Shape::Row(columns), self.copies(&values, &places)?) })
                };
                values.shape.lanes(Direction::Across).into_iter().map(row).collect()
            }
            shape => fail(
                stated.span,
                format!("{counter} must run over a range or a vector, but this is {}", shape.describe()),
            ),
        }
    }

    /// Σ over i up to n must not quietly ignore a third row of a, when n is 2.
    fn check_nothing_is_left_out(&self, uses: &[(&Expr, usize)]) -> Expanded<()> {
        let n = self.scope.variables.len();
        for (entry, axis) in uses {
            let Some((name, grid)) = entry.parts[0].name().and_then(|name| self.scope.parameters.get_key_value(name))
            else {
                continue;
            };
            let here = || uses.iter().filter(|(other, _)| other.parts[0].name() == Some(name)).count();
            if grid.shape().get(*axis).is_some_and(|length| *length > n)
                && self.formula.parameters().filter(|own| own == name).count() == here()
            {
                return fail(
                    entry.span,
                    format!(
                        "{name} is {}, but its index stops at n = {n}: leave out the limits to use all of it",
                        grid.describe()
                    ),
                );
            }
        }
        Ok(())
    }

    /// A counter with no limits runs over all of what it indexes.
    fn implied_values(&mut self, each: &Expr, counter: &str, uses: Vec<(&'a Expr, usize)>) -> Expanded<Vec<Array>> {
        let mut ranges = Vec::new();
        for (entry, axis) in uses {
            let first = usize::from(!matches!(entry.kind, Kind::Entry { is_from_zero: true, .. }));
            ranges.push(first..first + self.lengths_of(&entry.parts[0])?.get(axis).unwrap_or(&1));
        }
        ranges.dedup();
        match &ranges[..] {
            [range] => Ok(range.clone().map(|index| Array::number(Term::number(index as f64, each.span))).collect()),
            [] => fail(each.span, format!("{counter} needs limits, as in {counter} = 1..n")),
            [one, other, ..] => fail(
                each.span,
                format!(
                    "{counter} indexes {} entries in one place and {} in another: make them agree, or give it limits",
                    one.len(),
                    other.len()
                ),
            ),
        }
    }
}
