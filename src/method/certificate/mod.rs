//! Checks a claim of optimality from the evaluated points alone, trusting neither microlp nor the run's rounding.
//!
//! It relies on the proof that the cuts are valid, on interval arithmetic, and on exact fractions.

mod cover;

use serde::{Deserialize, Serialize};

use super::{Best, Iteration};
use crate::arithmetic::{Constant, Interval};
use crate::point::{self, Point};
use crate::problem::Problem;
use crate::text;
use cover::Cover;

/// A feasible point with weights this near to the best point's may stand in for it.
const SAME_POINT: f64 = 1e-6;
/// The run's bound is tried less its tolerance, and then less ever larger multiples of that.
const MARGINS: [f64; 7] = [1.0, 10.0, 1e2, 1e3, 1e5, 1e7, 1e9];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Certificate {
    /// The true minimum, the best value as computed, and f at the best point all lie in this range.
    Confirmed([f64; 2]),
    /// The best point meets the constraints only by the solver's tolerance. This is the nearest that truly does.
    Infeasible(Point),
    NoUpperBound,
    NoLowerBound,
}

impl Certificate {
    /// `tolerance` is the run's own. It only suggests which bound to try.
    pub fn check(problem: &Problem, slope: f64, iterations: &[Iteration], tolerance: f64) -> Self {
        let vertices = (0..problem.n()).map(|i| problem.simplex.vertex(i));
        let points: Vec<_> =
            vertices.chain(iterations.iter().map(|row| row.x)).map(|x| problem.simplex.weights(&x)).collect();
        let Some((Best { cut, value }, claimed)) =
            iterations.last().and_then(|last| Some((last.best?, last.lower_bound)))
        else {
            return Self::NoUpperBound;
        };
        let intercepts = problem.feasible_set.intercepts();
        let range =
            |weights: &[Interval]| problem.objective.range_over(weights.iter().zip(&intercepts).map(|(w, a)| *w * *a));

        let Some(witness) = problem.feasible_set.nearest(&points[cut]) else { return Self::NoUpperBound };
        let nearest: Point = witness.iter().map(|weight| weight.lo.midpoint(weight.hi)).collect();
        if point::distance(&nearest, &points[cut]) > SAME_POINT {
            return Self::Infeasible(problem.simplex.at(&nearest));
        }
        let at_best = range(&witness).hull(range(&on_simplex(&points[cut]))).hull(Interval::point(value));
        if !at_best.is_known() {
            return Self::NoUpperBound;
        }

        let floors: Vec<_> = points.iter().map(|weights| range(&on_simplex(weights)).lo).collect();
        let slope = Constant::decimal(slope).range;
        let mut cover = Cover::new(&problem.feasible_set);
        let is_bound = |bound: &f64| {
            // f ≥ bound wherever no x_i is less than the evaluated point's by more than (f there − bound) / L.
            let corner = |(weights, floor): (&Point, &f64)| {
                let reach = (Interval::point(*floor) - Interval::point(*bound)) / slope;
                let corner =
                    on_simplex(weights).into_iter().zip(&intercepts).map(|(weight, a)| (weight - reach / *a).hi);
                Some(corner.collect::<Point>())
                    .filter(|corner| reach.lo >= 0.0 && corner.iter().all(|side| side.is_finite()))
            };
            cover.is_complete(&points.iter().zip(&floors).filter_map(corner).collect::<Vec<_>>())
        };
        let found = MARGINS.into_iter().map(|margin| claimed - margin * tolerance).find(is_bound);
        found.map_or(Self::NoLowerBound, |bound| Self::Confirmed([bound.min(at_best.lo), at_best.hi]))
    }

    /// Rounded up to two digits.
    pub fn accuracy(&self) -> Option<f64> {
        let Self::Confirmed([low, high]) = *self else { return None };
        let width = (Interval::point(high) - Interval::point(low)).hi;
        [width, 1.05 * width].into_iter().map(|width| text::rounded(width, 2)).find(|rounded| *rounded > width)
    }

    /// This is the one place that calls a point optimal.
    pub fn sentence(&self, problem: &Problem) -> String {
        let cause = match (self, self.accuracy()) {
            (_, Some(accuracy)) => {
                // With x and y, it is easy to forget that they are tied.
                let letters = &problem.formulas.objective.setting.letters;
                let scope = if letters.is_empty() {
                    String::new()
                } else {
                    format!(", but only on {}", problem.simplex.equation(letters))
                };
                return format!("The best point is optimal to within {}{scope}.", text::short(accuracy, 2));
            }
            (Self::Infeasible(x), _) => format!(
                "the best point meets the constraints only by rounding. The nearest that truly does is {}, where f is {}",
                problem.simplex.show(x, 6),
                problem.precision().show(problem.value(x)),
            ),
            (Self::NoUpperBound, _) => {
                "no point could be shown to meet the constraints exactly, with f bounded there".into()
            }
            (Self::NoLowerBound | Self::Confirmed(_), None) => {
                format!("its {} could not be shown to follow from the evaluations", problem.words().lower_bound)
            }
        };
        format!("An exact check could not confirm the result: {cause}.")
    }
}

/// Holds weights that add up to exactly 1, which rounded ones do not.
fn on_simplex(weights: &[f64]) -> Vec<Interval> {
    let total = cover::total(weights.iter().copied().map(Interval::point));
    weights.iter().map(|&weight| (Interval::point(weight) / total).intersect(Interval::new(0.0, 1.0))).collect()
}
