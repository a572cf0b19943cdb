//! The feasible set as it was typed, in exact fractions. No tolerance and no solver but its own is involved.

use num_rational::BigRational as Exact;
use num_traits::{One, ToPrimitive, Zero};

use super::exact_lp::{Row, minimise};
use super::{Constraint, Simplex};
use crate::arithmetic::{Constant, Interval};

/// In barycentric weights w, so that each constraint is e · w ≤ 0.
///
/// A coefficient such as π is known only to lie in a range, so the true set lies between an inner and an outer one.
#[derive(Debug, PartialEq)]
pub struct FeasibleSet {
    intercepts: Vec<Exact>,
    outer: Vec<Vec<Exact>>,
    inner: Vec<Vec<Exact>>,
}

fn of_float(value: f64) -> Exact {
    Exact::from_float(value).unwrap_or_else(Exact::zero)
}

/// The decimal that `value` prints as, which is what the user typed.
fn decimal(value: f64) -> Exact {
    let text = format!("{value}");
    let (whole, decimals) = text.split_once('.').unwrap_or((&text, ""));
    format!("{whole}{decimals}/1{}", "0".repeat(decimals.len())).parse().unwrap_or_else(|_| of_float(value))
}

fn enclosing(exact: &Exact) -> Interval {
    let nearest = exact.to_f64().unwrap_or(f64::NAN);
    if of_float(nearest) == *exact { Interval::point(nearest) } else { Interval::around(nearest) }
}

fn ends(constant: Constant) -> [Exact; 2] {
    match constant.fraction() {
        Some((top, bottom)) => [0, 1].map(|_| Exact::new(top.into(), bottom.into())),
        None => [constant.range.lo, constant.range.hi].map(of_float),
    }
}

impl FeasibleSet {
    pub fn new(simplex: &Simplex, constraints: &[Constraint]) -> Self {
        let intercepts: Vec<_> = match simplex.interval {
            Some([from, to]) => vec![decimal(to) - decimal(from); 2],
            None => simplex.a.iter().map(|&a| decimal(a)).collect(),
        };
        let mut outer = Vec::new();
        let mut inner = Vec::new();
        for (constraint, (coefficients, bound)) in constraints.iter().filter_map(|row| Some((row, row.typed.as_ref()?)))
        {
            let excess = |end: usize, sign: i32| -> Vec<Exact> {
                let at_vertex = |(c, a): (&Constant, &Exact)| &ends(*c)[end] * a - &ends(*bound)[1 - end];
                coefficients
                    .iter()
                    .zip(&intercepts)
                    .map(at_vertex)
                    .map(|excess| if sign < 0 { -excess } else { excess })
                    .collect()
            };
            outer.push(excess(0, 1));
            inner.push(excess(1, 1));
            if constraint.is_equality {
                outer.push(excess(1, -1));
                inner.push(excess(0, -1));
            }
        }
        Self { intercepts, outer, inner }
    }

    fn n(&self) -> usize {
        self.intercepts.len()
    }

    /// Each holds the a_i that was typed.
    pub fn intercepts(&self) -> Vec<Interval> {
        self.intercepts.iter().map(enclosing).collect()
    }

    /// Rows e with e · w ≤ 0 at every feasible point.
    pub fn rows(&self) -> Vec<Vec<Interval>> {
        self.outer.iter().map(|row| row.iter().map(enclosing).collect()).collect()
    }

    /// Those of the simplex and of `constraints`.
    fn program(&self, constraints: &[Vec<Exact>]) -> Vec<Row> {
        let total =
            [Exact::one(), -Exact::one()].map(|sign| Row { coefficients: vec![sign.clone(); self.n()], bound: sign });
        total
            .into_iter()
            .chain(constraints.iter().map(|row| Row { coefficients: row.clone(), bound: Exact::zero() }))
            .collect()
    }

    /// sign · w_axis ≤ sign · limit.
    fn wall(&self, axis: usize, sign: f64, limit: f64) -> Row {
        let coefficients = (0..self.n()).map(|i| of_float(if i == axis { sign } else { 0.0 })).collect();
        Row { coefficients, bound: of_float(sign * limit) }
    }

    /// True only when certain.
    pub fn is_empty(&self) -> bool {
        !self.outer.is_empty() && minimise(&vec![Exact::zero(); self.n()], self.program(&self.outer)).is_none()
    }

    /// Whether it is certain that no feasible point has weights from `low` to `high`.
    pub fn misses(&self, low: &[f64], high: &[f64]) -> bool {
        let walls = (0..self.n()).flat_map(|i| [self.wall(i, -1.0, low[i]), self.wall(i, 1.0, high[i])]);
        minimise(&vec![Exact::zero(); self.n()], walls.chain(self.program(&self.outer)).collect()).is_none()
    }

    /// Holds every feasible value of one weight.
    pub(super) fn extent(&self, axis: usize) -> Option<Interval> {
        // To make this weight large is to make the sum of the others small.
        let at_extreme = |is_least: bool| {
            let cost: Vec<_> = (0..self.n()).map(|i| of_float(f64::from((i == axis) == is_least))).collect();
            Some(enclosing(&minimise(&cost, self.program(&self.outer))?[axis]))
        };
        Some(at_extreme(true)?.hull(at_extreme(false)?))
    }

    /// Holds the weights of a point that is certainly feasible, and as near to `weights` as any is.
    pub fn nearest(&self, weights: &[f64]) -> Option<Vec<Interval>> {
        // One more variable is the distance, by which every wall may give way.
        let widened = |mut row: Row, by: f64| {
            row.coefficients.push(of_float(by));
            row
        };
        let walls = (0..self.n()).flat_map(|i| [-1.0, 1.0].map(|sign| widened(self.wall(i, sign, weights[i]), -1.0)));
        let rows = walls.chain(self.program(&self.inner).into_iter().map(|row| widened(row, 0.0)));
        let cost: Vec<_> = (0..=self.n()).map(|i| of_float(f64::from(i == self.n()))).collect();
        Some(minimise(&cost, rows.collect())?[..self.n()].iter().map(enclosing).collect())
    }
}
