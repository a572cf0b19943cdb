//! Sums and products of numbers, vectors and matrices.

use super::array::{Array, Shape};
use super::expander::{Expanded, Expander, at};
use super::rules::Product;
use crate::formula::span::Span;
use crate::formula::syntax::{Expr, Join};
use crate::formula::term::{Op, Term, build};

/// Factors that multiply entry by entry. They are kept apart until the last, so that their constants fold into one.
struct Factors {
    factors: Vec<Array>,
    divides: Vec<bool>,
    shape: Shape,
}

impl Factors {
    fn of(first: Array) -> Self {
        Self { shape: first.shape, factors: vec![first], divides: vec![false] }
    }
}

impl<'a> Expander<'a> {
    fn common_shape(&mut self, one: Shape, other: Shape, span: Span) -> Expanded<Shape> {
        let shape = at(span, self.rules.common(one, other))?;
        self.has_crossed_vectors |= one.is_vector() && other.is_vector() && shape.is_matrix();
        Ok(shape)
    }

    pub fn entrywise(&mut self, parts: Vec<Array>, span: Span, operation: &dyn Fn(Vec<Term>) -> Op) -> Expanded {
        let mut shape = Shape::Number;
        for part in &parts {
            shape = self.common_shape(shape, part.shape, span)?;
        }
        if shape == Shape::Number {
            let op = operation(parts.into_iter().flat_map(|part| part.entries).collect());
            return Ok(Array::number(Term { op, span }));
        }
        let [_, columns] = shape.size();
        let mut entries = Vec::new();
        for place in 0..shape.count() {
            let mut terms = Vec::new();
            for part in &parts {
                // Along an axis of length 1, every place has the one entry.
                let [own_rows, own_columns] = part.shape.size();
                terms.push(
                    self.copy(&part.entries[place / columns % own_rows * own_columns + place % columns % own_columns])?,
                );
            }
            entries.push(Term { op: operation(terms), span });
        }
        Ok(Array::new(shape, entries))
    }

    pub fn sum(&mut self, signs: &[bool], mut terms: Vec<Array>, span: Span) -> Expanded {
        let joined = self.join_lists(signs, &mut terms, span)?;
        if terms.len() == 1 {
            return Ok(terms.remove(0));
        }
        let signs = [&[false], &signs[1 + joined..]].concat();
        self.entrywise(terms, span, &|terms| build::signed_sum(&signs, terms))
    }

    pub fn product(&mut self, expr: &'a Expr, joins: &[Join], mut factors: Vec<Array>) -> Expanded {
        let span = expr.span;
        let repeated = self.repeat_list(expr, joins, &mut factors)?;
        let mut run = Factors::of(factors.remove(0));
        for (&join, factor) in joins[1 + repeated..].iter().zip(factors) {
            match at(span, self.rules.product(run.shape, join, factor.shape))? {
                Product::Entrywise => {
                    run.shape = self.common_shape(run.shape, factor.shape, span)?;
                    run.divides.push(join.divides());
                    run.factors.push(factor);
                }
                contracted => {
                    let left = self.multiply_out(run, span)?;
                    run = Factors::of(self.multiply(left, factor, contracted, span)?);
                }
            }
        }
        self.multiply_out(run, span)
    }

    fn multiply_out(&mut self, Factors { mut factors, divides, .. }: Factors, span: Span) -> Expanded {
        if factors.len() == 1 {
            return Ok(factors.remove(0));
        }
        self.entrywise(factors, span, &|terms| build::product(divides.iter().copied().zip(terms).collect(), span))
    }

    pub fn multiply(&mut self, left: Array, right: Array, how: Product, span: Span) -> Expanded {
        let Product::Contracted { rows, inner, result } = how else {
            return self.entrywise(vec![left, right], span, &|terms| build::product_of(terms, span));
        };
        self.spend(result.count(), span)?;
        let columns = result.count() / rows.max(1);
        let mut entries = Vec::new();
        for place in 0..result.count() {
            let mut terms = Vec::new();
            for k in 0..inner {
                let pair = vec![
                    self.copy(&left.entries[place / columns * inner + k])?,
                    self.copy(&right.entries[k * columns + place % columns])?,
                ];
                terms.push(Term { op: build::product_of(pair, span), span });
            }
            entries.push(Term { op: build::sum(terms), span });
        }
        Ok(Array::new(result, entries))
    }
}
