//! Python's own lists, which `+` joins and `*` repeats. Anything else turns a list into an array.

use super::array::{Array, Shape};
use super::expander::{Expanded, Expander};
use crate::formula::error::FormulaError;
use crate::formula::function::Function;
use crate::formula::span::Span;
use crate::formula::syntax::{Expr, Join, Kind};

impl<'a> Expander<'a> {
    fn is_list(&self, value: &Array) -> bool {
        self.rules.has_python_lists() && value.list_depth > 0
    }

    /// Joins the lists that a sum begins with. Returns how many terms fewer that leaves.
    pub fn join_lists(&mut self, signs: &[bool], terms: &mut Vec<Array>, span: Span) -> Expanded<usize> {
        let count = terms.iter().zip(signs).take_while(|(term, is_minus)| self.is_list(term) && !**is_minus).count();
        if count < 2 {
            return Ok(0);
        }
        let joined = concatenated(terms.drain(..count).collect(), span)?;
        terms.insert(0, joined);
        Ok(count - 1)
    }

    /// Repeats the list among the ints that a product begins with. Returns how many factors fewer that leaves.
    pub fn repeat_list(&mut self, product: &'a Expr, joins: &[Join], factors: &mut Vec<Array>) -> Expanded<usize> {
        let Some(list) = factors.iter().position(|factor| self.is_list(factor)) else { return Ok(0) };
        let belongs = |at: &usize| {
            let is_int = factors[*at].shape == Shape::Number && self.is_integer(&product.parts[*at]);
            matches!(joins[*at], Join::Times | Join::Elementwise) && (*at == list || is_int)
        };
        let count = (0..factors.len()).take_while(belongs).count();
        if count <= list || count < 2 {
            return Ok(0);
        }
        let mut leading: Vec<_> = factors.drain(..count).collect();
        let once = leading.remove(list);
        let values: Vec<f64> = leading.iter().filter_map(|int| Some(int.entries[0].constant()?.value)).collect();
        // Those before the list multiply one another first. A count below zero gives an empty list.
        let before: f64 = values[..list.min(values.len())].iter().product();
        let times = values.iter().skip(list).fold(before.max(0.0), |times, value| times * value.max(0.0)) as usize;
        let size: usize = once.entries.iter().map(|term| term.size()).sum();
        self.spend(times.saturating_mul(size.max(1)), product.span)?;
        factors.insert(0, concatenated(vec![once; times], product.span)?);
        Ok(count - 1)
    }

    /// Whether Python would hold this, or each entry of it, as an int.
    pub fn is_integer(&self, expr: &Expr) -> bool {
        let all_are = || expr.parts.iter().all(|part| self.is_integer(part));
        match &expr.kind {
            Kind::Number(value) | Kind::Fixed(value) => {
                value.fract() == 0.0 && !self.formula.source(expr.span).contains(['.', 'e', 'E'])
            }
            Kind::Count | Kind::Range { .. } | Kind::Call(Function::Len | Function::Size, _) => true,
            Kind::Counter(name) => {
                self.counters.iter().rfind(|counter| counter.name == name).is_some_and(|counter| counter.is_integer)
            }
            Kind::Negative | Kind::Sum(_) | Kind::List => all_are(),
            Kind::Product(joins) => !joins.iter().any(|join| join.divides()) && all_are(),
            Kind::Power => all_are() && expr.parts[1].literal().is_some_and(|power| power >= 0.0),
            _ => false,
        }
    }
}

fn concatenated(lists: Vec<Array>, span: Span) -> Expanded {
    let lists: Vec<_> = lists.into_iter().filter(|list| !list.entries.is_empty()).collect();
    let item = |list: &Array| list.shape.lengths()[1..].to_vec();
    let inner = lists.first().map_or_else(Vec::new, item);
    if lists.iter().any(|list| item(list) != inner) {
        return Err(FormulaError::unsupported(span, "a list that joins items of different shapes is not implemented"));
    }
    let length = lists.iter().map(|list| list.shape.lengths()[0]).sum();
    let list_depth = lists.iter().map(|list| list.list_depth).min().unwrap_or(1);
    Ok(Array { list_depth, ..Array::joined(Shape::with_lengths(&[vec![length], inner].concat(), Shape::Row), lists) })
}
