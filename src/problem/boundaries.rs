//! The constraints' boundaries that can be dragged: those whose bound is one number, or one parameter.

use super::{Formulas, Spec};
use crate::domain::{Constraint, Simplex};
use crate::formula::{Formula, Relation};
use crate::point;
use crate::text;

#[derive(Clone, Debug, PartialEq)]
pub enum Bound {
    /// Counted as in [`Formula::with_number`].
    Number(usize),
    Parameter(String),
    Entry(String, usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Boundary {
    /// Which of the typed constraints it belongs to.
    pub constraint: usize,
    pub row: Constraint,
    pub bound: Bound,
    pub value: f64,
    /// 1 if the bound is on the greater side, and −1 if on the lesser.
    sign: f64,
}

/// The side's number or parameter, and its value.
fn bound_of(formula: &Formula, side: usize, entry: usize, spec: &Spec) -> Option<(Bound, f64)> {
    if let Some((index, value)) = formula.side_as_number(side) {
        return Some((Bound::Number(index), value));
    }
    let name = formula.side_as_parameter(side)?;
    match spec.grid(name) {
        Some(grid) => Some((Bound::Entry(name.into(), entry), *grid.entries().get(entry)?)),
        None => Some((Bound::Parameter(name.into()), spec.parameter(name)?.value)),
    }
}

/// `rows` are those of each constraint, relation by relation.
pub(super) fn find(formulas: &Formulas, rows: &[Vec<Constraint>], spec: &Spec) -> Vec<Boundary> {
    let mut boundaries = Vec::new();
    for (constraint, (formula, rows)) in formulas.constraints.iter().zip(rows).enumerate() {
        let entries = rows.len() / formula.relations.len();
        for (at, row) in rows.iter().enumerate() {
            let relation = at / entries;
            let right = if formula.relations[relation] == Relation::AtLeast { -1.0 } else { 1.0 };
            let side = |(side, sign)| Some((bound_of(formula, side, at % entries, spec)?, sign));
            let is_slanted = row.at_vertices.iter().any(|excess| *excess != row.at_vertices[0]);
            if is_slanted && let Some(((bound, value), sign)) = side((relation + 1, right)).or(side((relation, -right)))
            {
                boundaries.push(Boundary { constraint, row: row.clone(), bound, value, sign });
            }
        }
    }
    boundaries
}

impl Boundary {
    /// A round number, about a hundredth of the bounds that meet the simplex.
    pub fn step(&self, simplex: &Simplex) -> f64 {
        let at_vertices = simplex.at(&self.row.coefficients);
        libm::exp10(libm::log10((point::largest(at_vertices) - point::smallest(at_vertices)) / 100.0 + 1e-300).floor())
    }

    /// The bound that would take it through `x`.
    pub fn value_through(&self, x: &[f64], simplex: &Simplex) -> f64 {
        let step = self.step(simplex);
        let exact = self.value + self.sign * (point::dot(&self.row.coefficients, x) - self.row.bound);
        text::rounded((exact / step).round() * step, 14) + 0.0
    }
}
