//! Expressions to terms: parameters filled in, and every sum and vector written out.

use std::f64::consts::{E, PI};

use super::error::{FormulaError, fail};
use super::syntax::{Expr, Kind, Span};
use super::{Constant, Formula, Grid, Interval, Op, Term, build};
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
        let (side, value) = (&self.sides[0], self.expanded(scope)?.remove(0));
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
    formula: &'a Formula,
    pub scope: &'a Scope<'a>,
    counters: Vec<(&'a str, Term)>,
    /// The last index of the axis that is being indexed.
    end: Option<f64>,
    /// How many more parts may be made.
    room: usize,
}

pub(super) fn constant(value: f64, span: Span) -> Term {
    Term { op: Op::Constant(Constant::decimal(value)), span }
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
        let (span, variables) = (expr.span, &self.scope.variables);
        let inexact = |value: f64| Op::Constant(Constant::inexact(value, Interval::around(value)));
        let op = match &expr.kind {
            Kind::Number(value) if has_lost_digits(&self.formula.text[span.start..span.end], *value) => inexact(*value),
            Kind::Number(value) | Kind::Fixed(value) => constant(*value, span).op,
            Kind::Euler => inexact(E),
            Kind::Pi => inexact(PI),
            Kind::Count => constant(variables.len() as f64, span).op,
            Kind::End => constant(self.end.unwrap_or(f64::NAN), span).op,
            Kind::Variable(index) if *index < variables.len() => variables[*index].clone(),
            Kind::Variable(index) => return fail(span, self.no_such_variable(*index as f64 + 1.0)),
            Kind::X if self.scope.is_on_interval => variables[0].clone(),
            Kind::X => return Ok(self.x(span)),
            Kind::Counter(name) => {
                let value = self.counters.iter().rfind(|(own, _)| own == name).map(|(_, value)| value.clone());
                self.copy(&value.unwrap_or_else(|| constant(f64::NAN, span)))?.op
            }
            _ => {
                let grid = self.parameter(expr)?;
                self.spend(grid.entries().len() - 1, span)?;
                return Ok(Grid::from_fn(grid.shape(), |place| constant(grid.entries()[place], span)));
            }
        };
        Ok(Grid::number(Term { op, span }))
    }

    fn x(&self, span: Span) -> Grid<Term> {
        Grid::vector(self.scope.variables.iter().map(|op| Term { op: op.clone(), span }).collect())
    }

    fn no_such_variable(&self, number: f64) -> String {
        match self.scope.variables.len() {
            1 => format!(
                "x{number} is used, but an interval has one variable. A box in two or more is out of scope: use a simplex"
            ),
            n => format!("x{number} is used, but the simplex has only {n} variables"),
        }
    }

    fn parameter(&self, expr: &Expr) -> Expanded<&'a Grid> {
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

    fn whole_numbers(&mut self, expr: &'a Expr) -> Expanded<Grid> {
        let terms = self.expand(expr)?;
        let value = |term: &Term| term.constant().map(|constant| constant.value).filter(|value| value.fract() == 0.0);
        match terms.entries().iter().map(value).collect::<Option<Vec<_>>>().filter(|_| terms.rank() < 2) {
            Some(values) => Ok(Grid::from_fn(terms.shape(), |place| values[place])),
            None => fail(expr.span, "an index or a limit must be a finite whole number, with no variable in it"),
        }
    }

    fn range(&mut self, expr: &'a Expr, is_open: bool) -> Expanded {
        let mut ends = [0.0; 2];
        for (end, part) in ends.iter_mut().zip(&expr.parts) {
            let [value] = self.whole_numbers(part)?.entries()[..] else {
                return fail(part.span, "a limit must be one number");
            };
            // In a slice, Python counts a negative end back from the last entry.
            *end = value + self.end.filter(|_| is_open && value < 0.0).map_or(0.0, |last| last + 1.0);
        }
        let stops_short = is_open && expr.parts[1].kind != Kind::End;
        let count = (ends[1] - ends[0] + f64::from(!stops_short)) as usize;
        self.spend(count, expr.span)?;
        Ok(Grid::from_fn(&[count], |place| constant(ends[0] + place as f64, expr.span)))
    }

    /// A parameter is indexed where it lies, so that a large one costs only the entries that are used.
    fn indexed(&mut self, base: &'a Expr) -> Expanded<Indexed<'a>> {
        Ok(match base.kind {
            Kind::Parameter(_) => Indexed::Parameter(self.parameter(base)?),
            Kind::X => Indexed::Terms(self.x(base.span)),
            _ => Indexed::Terms(self.expand(base)?),
        })
    }

    fn entry(&mut self, expr: &'a Expr, is_from_zero: bool) -> Expanded {
        let (base, subscripts) = (&expr.parts[0], &expr.parts[1..]);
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
        let (mut places, mut shape) = (vec![0], Vec::new());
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
                Indexed::Parameter(grid) => constant(grid.entries()[place], expr.span),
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
        let (first, size) = (f64::from(!is_from_zero), length as f64);
        let outer = self.end.replace(first + size - 1.0);
        let indices = self.whole_numbers(subscript)?;
        self.end = outer;
        let is_from_end = is_from_zero && subscript.literal().is_some();
        let place = |index: f64| if index < 0.0 && is_from_end { index + size } else { index - first };
        let Some(&stray) = indices.entries().iter().find(|&&index| !(0.0..size).contains(&place(index))) else {
            return Ok(Grid::from_fn(indices.shape(), |at| place(indices.entries()[at]) as usize));
        };
        let (base, last) = (&entry.parts[0], first + size - 1.0);
        let message = match base.kind {
            Kind::X if stray > last && !is_from_zero => self.no_such_variable(stray),
            Kind::X if stray > last => {
                format!("x[{stray}] is used, but there are only {}, from x[0]", text::counted(length, "variable"))
            }
            _ => format!("the index of {base} reaches {}, but must run from {first} to {last}", text::exact(stray)),
        };
        fail(entry.span, message)
    }

    fn each(&mut self, expr: &'a Expr, counter: &'a str) -> Expanded {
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
            [range] => Ok(range.clone().map(|index| constant(index as f64, each.span)).collect()),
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

    fn combine(&mut self, expr: &Expr, mut parts: Vec<Grid<Term>>) -> Expanded {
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
