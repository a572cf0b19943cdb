//! Extra rows that keep microlp inside a badly scaled feasible set.

use super::constraint::WIDEST_RATIO;
use super::{Constraint, FeasibleSet, Simplex};
use crate::arithmetic::Interval;
use crate::{point, sorting};

/// Rows that the constraints imply, if their scales are so far apart that microlp's tolerance would lose them.
///
/// Within that tolerance, `x1 <= 1e10*x3` and `x3 <= 0` allow x1 = 1.
pub fn safeguards(constraints: &[Constraint], simplex: &Simplex, set: &FeasibleSet) -> Vec<Constraint> {
    let mut ratios: Vec<_> = constraints.iter().map(Constraint::ratio).collect();
    sorting::sort(&mut ratios, |ratio| -ratio);
    if ratios.iter().take(simplex.n()).product::<f64>() <= WIDEST_RATIO {
        return Vec::new();
    }
    let wall = |axis: usize, sign: f64, weight: f64| Constraint {
        coefficients: point::from_fn(simplex.n(), |i| if i == axis { sign } else { 0.0 }),
        bound: sign * weight * simplex.a[axis],
        is_equality: false,
        at_vertices: point::from_fn(simplex.n(), |i| sign * (f64::from(i == axis) - weight)),
        typed: None,
    };
    // A limit this near to the simplex's own would itself be badly scaled, so it is widened or left out.
    let walls = |(axis, Interval { lo, hi }): (usize, Interval)| {
        let edge = 1.0 / WIDEST_RATIO;
        let hi = if hi > 0.0 { hi.max(edge) } else { hi };
        let lo = if lo < 1.0 { lo.min(1.0 - edge) } else { lo };
        [(lo > edge).then(|| wall(axis, -1.0, lo)), (hi < 1.0 - edge).then(|| wall(axis, 1.0, hi))]
    };
    (0..simplex.n()).filter_map(|axis| Some((axis, set.extent(axis)?))).flat_map(walls).flatten().collect()
}
