//! Writes out ranges, subscripts, and whatever runs over a counter.

use super::{Expanded, Expander};
use crate::formula::error::fail;
use crate::formula::syntax::{Expr, Kind};
use crate::formula::{Grid, Term};
use crate::text;

enum Indexed<'a> {
    Parameter(&'a Grid),
    Terms(Grid<Term>),
}

impl Indexed<'_> {
    fn shape(&self) -> &[usize] {
        match self {
            Indexed::Parameter(grid) => grid.shape(),
            Indexed::Terms(grid) => grid.shape(),
        }
    }

    fn describe(&self) -> String {
        Grid::from_fn(self.shape(), drop).describe()
    }
}

impl<'a> Expander<'a> {
    fn whole_numbers(&mut self, expr: &'a Expr) -> Expanded<Grid> {
        let terms = self.expand(expr)?;
        let value = |term: &Term| term.constant().map(|constant| constant.value).filter(|value| value.fract() == 0.0);
        match terms.entries().iter().map(value).collect::<Option<Vec<_>>>() {
            Some(values) if terms.rank() < 2 => Ok(Grid::from_fn(terms.shape(), |place| values[place])),
            _ => fail(expr.span, "an index or a limit must be a finite whole number, with no variable in it"),
        }
    }

    pub fn range(&mut self, expr: &'a Expr, is_open: bool) -> Expanded {
        let mut ends = [0.0; 2];
        for (end, part) in ends.iter_mut().zip(&expr.parts) {
            let [value] = self.whole_numbers(part)?.entries()[..] else {
                return fail(part.span, "a limit must be one number");
            };
            // In a slice, Python counts a negative end back from the last entry.
            *end = match self.end {
                Some(last) if is_open && value < 0.0 => value + last + 1.0,
                _ => value,
            };
        }
        let stops_short = is_open && expr.parts[1].kind != Kind::End;
        let count = (ends[1] - ends[0] + f64::from(!stops_short)) as usize;
        self.spend(count, expr.span)?;
        Ok(Grid::from_fn(&[count], |place| Term::number(ends[0] + place as f64, expr.span)))
    }

    /// A parameter is indexed where it lies, so that a large one costs only the entries that are used.
    fn indexed(&mut self, base: &'a Expr) -> Expanded<Indexed<'a>> {
        Ok(match base.kind {
            Kind::Parameter(_) => Indexed::Parameter(self.parameter(base)?),
            Kind::X => Indexed::Terms(self.x(base.span)),
            _ => Indexed::Terms(self.expand(base)?),
        })
    }

    pub fn entry(&mut self, expr: &'a Expr, is_from_zero: bool) -> Expanded {
        let base = &expr.parts[0];
        let subscripts = &expr.parts[1..];
        let whole = self.indexed(base)?;
        let lengths = whole.shape().to_vec();
        if subscripts.len() > lengths.len() {
            return fail(
                expr.span,
                format!(
                    "{base} is {}, so it cannot take {}",
                    whole.describe(),
                    text::counted(subscripts.len(), "subscript")
                ),
            );
        }
        let mut places = vec![0];
        let mut shape = Vec::new();
        for (axis, &length) in lengths.iter().enumerate() {
            let picked = match subscripts.get(axis) {
                Some(subscript) => self.picked(expr, subscript, length, is_from_zero)?,
                None => Grid::from_fn(&[length], |place| place),
            };
            shape.extend(picked.shape());
            self.spend((places.len() * picked.entries().len()).saturating_sub(1), expr.span)?;
            places = places
                .iter()
                .flat_map(|outer| picked.entries().iter().map(move |inner| outer * length + inner))
                .collect();
        }
        let mut entries = Vec::new();
        for place in places {
            entries.push(match &whole {
                Indexed::Parameter(grid) => Term::number(grid.entries()[place], expr.span),
                Indexed::Terms(grid) => Term { span: expr.span, ..self.copy(&grid.entries()[place])? },
            });
        }
        Ok(Grid::shaped(&shape, entries))
    }

    /// The places, from 0, that one subscript picks along an axis.
    fn picked(
        &mut self,
        entry: &Expr,
        subscript: &'a Expr,
        length: usize,
        is_from_zero: bool,
    ) -> Expanded<Grid<usize>> {
        let first = f64::from(!is_from_zero);
        let size = length as f64;
        let outer = self.end.replace(first + size - 1.0);
        let indices = self.whole_numbers(subscript)?;
        self.end = outer;
        let is_from_end = is_from_zero && subscript.literal().is_some();
        let place = |index: f64| if index < 0.0 && is_from_end { index + size } else { index - first };
        let Some(&stray) = indices.entries().iter().find(|&&index| !(0.0..size).contains(&place(index))) else {
            return Ok(Grid::from_fn(indices.shape(), |at| place(indices.entries()[at]) as usize));
        };
        let base = &entry.parts[0];
        let last = first + size - 1.0;
        let message = match base.kind {
            Kind::X if stray > last && !is_from_zero => self.no_such_variable(stray),
            Kind::X if stray > last => {
                format!("x[{stray}] is used, but there are only {}, from x[0]", text::counted(length, "variable"))
            }
            _ => format!("the index of {base} reaches {}, but must run from {first} to {last}", text::exact(stray)),
        };
        fail(entry.span, message)
    }

    pub fn each(&mut self, expr: &'a Expr, counter: &'a str) -> Expanded {
        let mut items = Vec::new();
        for value in self.values(expr, counter)? {
            self.counters.push((counter, value));
            items.push(self.expand(&expr.parts[0])?);
            self.counters.pop();
        }
        Grid::stacked(items).map_or_else(|| fail(expr.span, "these must all be numbers, or vectors of one length"), Ok)
    }

    fn values(&mut self, each: &'a Expr, counter: &str) -> Expanded<Vec<Term>> {
        let uses = each.parts[0].indexed_by(counter);
        let Some(stated) = each.parts.get(1) else { return self.implied_values(each, counter, uses) };
        let outer = self.end.take();
        let values = self.expand(stated)?;
        self.end = outer;
        if values.rank() != 1 {
            return fail(
                stated.span,
                format!("{counter} must run over a range or a vector, but this is {}", values.describe()),
            );
        }
        if stated.parts.last().is_some_and(|last| last.kind == Kind::Count) {
            self.check_nothing_is_left_out(&uses)?;
        }
        Ok(values.into_entries())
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
    fn implied_values(&mut self, each: &Expr, counter: &str, uses: Vec<(&'a Expr, usize)>) -> Expanded<Vec<Term>> {
        let mut ranges = Vec::new();
        for (entry, axis) in uses {
            let first = usize::from(!matches!(entry.kind, Kind::Entry { is_from_zero: true, .. }));
            ranges.push(first..first + self.indexed(&entry.parts[0])?.shape().get(axis).unwrap_or(&1));
        }
        ranges.dedup();
        match &ranges[..] {
            [range] => Ok(range.clone().map(|index| Term::number(index as f64, each.span)).collect()),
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
