//! From a constraint's formula to its linear rows.

use crate::domain::{Constraint, Linear, Simplex};
use crate::formula::{Formula, FormulaError, Grid, Relation, Scope, Term};
use crate::limits::CONSTRAINT_ROWS;

/// One constraint for each relation in the formula, and each entry of a vector: two for `0.1 <= x1 <= 0.5`.
pub(super) fn rows_of(formula: &Formula, simplex: &Simplex, scope: &Scope) -> Result<Vec<Constraint>, FormulaError> {
    let values = formula.expanded(scope)?.sides;
    let widest = values.iter().max_by_key(|value| value.rank()).map_or(&[][..], Grid::shape);
    let mut sides = Vec::new();
    for (side, value) in formula.sides.iter().zip(&values) {
        let fault = |message: &str| FormulaError::new(side.span, message);
        if value.rank() > 0 && value.shape() != widest {
            return Err(fault(&format!("this is {}, which does not match the other side", value.describe())));
        }
        let linear: Option<Vec<_>> = value.entries().iter().take(CONSTRAINT_ROWS + 1).map(Term::linear).collect();
        let linear = linear.ok_or_else(|| fault("this is not linear: use sums of multiples of x1, x2, …"))?;
        if !linear.iter().all(Linear::is_workable) {
            return Err(fault("a coefficient here is not a finite number of workable size"));
        }
        sides.push(linear);
    }
    let count = widest.iter().product::<usize>().min(CONSTRAINT_ROWS + 1);
    let mut rows = Vec::new();
    for (relation, pair) in formula.relations.iter().zip(sides.windows(2)) {
        let [less, more] = if *relation == Relation::AtLeast { [&pair[1], &pair[0]] } else { [&pair[0], &pair[1]] };
        let entries = less.iter().cycle().zip(more.iter().cycle()).take(count);
        rows.extend(entries.map(|(less, more)| Constraint::new(less, more, *relation == Relation::Equal, simplex)));
    }
    Ok(rows)
}
