//! The dual simplex method in exact fractions, for a few variables. Bland's rule makes it end.

use num_rational::BigRational as Exact;
use num_traits::{One, Signed, Zero};

/// `coefficients · v ≤ bound`.
pub struct Row {
    pub coefficients: Vec<Exact>,
    pub bound: Exact,
}

/// A quantity as `constant + rates · u`, where u are the variables and slacks that are now held at 0.
#[derive(Clone)]
struct Form {
    constant: Exact,
    rates: Vec<Exact>,
}

/// The v ≥ 0 that meets every row at the least cost, or `None` if there is no such v.
///
/// No cost may be negative. Then v = 0 is the cheapest point, and each pivot mends one row that it breaks.
pub fn minimise(cost: &[Exact], rows: Vec<Row>) -> Option<Vec<Exact>> {
    let n = cost.len();
    let unit = |own: usize| (0..n).map(|i| if i == own { Exact::one() } else { Exact::zero() }).collect();
    let variables = (0..n).map(|own| Form { constant: Exact::zero(), rates: unit(own) });
    let slacks = rows
        .into_iter()
        .map(|row| Form { constant: row.bound, rates: row.coefficients.into_iter().map(|c| -c).collect() });
    // Each of these must not be negative.
    let mut forms: Vec<_> = variables.chain(slacks).collect();
    let mut total = Form { constant: Exact::zero(), rates: cost.into() };
    let mut held: Vec<_> = (0..n).collect();

    while let Some(broken) = forms.iter().position(|form| form.constant.is_negative()) {
        let pivot = forms[broken].clone();
        let helping = (0..n).filter(|&j| pivot.rates[j].is_positive());
        let freed = helping.min_by_key(|&j| (&total.rates[j] / &pivot.rates[j], held[j]))?;
        for form in forms.iter_mut().chain([&mut total]).filter(|form| !form.rates[freed].is_zero()) {
            let share = &form.rates[freed] / &pivot.rates[freed];
            form.constant -= &share * &pivot.constant;
            for (rate, own) in form.rates.iter_mut().zip(&pivot.rates) {
                *rate -= &share * own;
            }
            form.rates[freed] = share;
        }
        held[freed] = broken;
    }
    Some(forms.into_iter().take(n).map(|form| form.constant).collect())
}
