//! Bounds L*, the smallest valid slope, by interval derivatives over a subdivided simplex.
//!
//! L* is the greatest rate at which f falls along any of the n directions a_j W e_j − 1.

use std::collections::BinaryHeap;

use super::{Advice, refutation};
use crate::arithmetic::Interval;
use crate::formula::Enclosure;
use crate::point::{self, Point};
use crate::problem::Problem;
use crate::sorting::Ranked;
use crate::text;

/// Boxes × operations × directions. A count, not a time, so that every machine gives the same verdict.
const WORK: usize = 2_000_000;
const MOST_BOXES: usize = 30_000;
/// The search ends when the proved bound is this close to a rate that f really attains.
const CLOSE: f64 = 1.02;
/// A box this narrow with no bound on its derivative will never get one.
const NARROWEST: f64 = 1e-13;
/// Secants this much steeper than any on the lattice mark a place with no finite slope.
const RUNAWAY: f64 = 100.0;

pub struct SlopeBound {
    /// Proved: L* ≤ bound.
    pub bound: Option<f64>,
    /// The steepest point seen, or where no bound was found.
    pub steepest: Point,
    pub boxes: usize,
    pub budget: usize,
}

/// Ranges of barycentric weights.
type Cell = tinyvec::ArrayVec<[Interval; crate::limits::MAX_VARIABLES]>;

impl SlopeBound {
    /// Stops early once `slope` is proved.
    pub fn search(problem: &Problem, slope: Option<f64>) -> Result<Self, String> {
        let rates = Rates::new(problem);
        let budget = (WORK / (problem.objective.size() * problem.n())).min(MOST_BOXES);
        let mut search = Self { bound: None, steepest: problem.simplex.vertex(0), boxes: 1, budget };
        let mut attained = f64::NEG_INFINITY;
        let whole: Cell = (0..problem.n()).map(|_| Interval::new(0.0, 1.0)).collect();
        let mut cells = BinaryHeap::from([rates.ranked(whole)]);
        while let Some(Ranked(_, (cell, bound))) = cells.pop() {
            let weights = centre(&cell);
            let x = problem.simplex.at(&weights);
            problem.checked_value(&x)?;
            let here = rates.over(&weights.iter().map(|&weight| Interval::point(weight)).collect()).lo;
            if here > attained || bound.is_none() {
                attained = attained.max(here);
                search.steepest = x;
            }
            search.bound = bound;
            let is_settled = bound.is_some_and(|bound| match slope {
                Some(slope) if bound <= slope || attained <= slope => bound <= slope,
                _ => bound <= (CLOSE * attained).max(super::FLATTEST),
            });
            if bound.is_none() && width(&cell) < NARROWEST {
                check_for_pole(problem, &x)?;
            }
            if is_settled || search.boxes + 2 > budget || width(&cell) < NARROWEST {
                break;
            }
            search.boxes += 2;
            cells.extend(halves(cell).into_iter().filter_map(tightened).map(|half| rates.ranked(half)));
        }
        Ok(search)
    }

    pub fn unbounded(&self, problem: &Problem) -> Option<Advice> {
        let needs = refutation::steepest_near(problem, &self.steepest);
        let is_runaway =
            needs.is_finite() && needs > RUNAWAY * refutation::steepest_sampled(problem).max(super::FLATTEST);
        is_runaway.then(|| Advice::NoFiniteSlope { near: tidy(problem, &self.steepest), needs })
    }
}

struct Rates<'a> {
    problem: &'a Problem,
    intercepts: Vec<Interval>,
    /// For each x_i, its rate along each reversed direction, so that f falling shows as a positive rate.
    seeds: Vec<Cell>,
}

impl<'a> Rates<'a> {
    fn new(problem: &'a Problem) -> Self {
        let n = problem.n();
        let a = problem.feasible_set.intercepts();
        let ratio =
            |i: usize, l: usize| if problem.simplex.a[i] == problem.simplex.a[l] { Interval::ONE } else { a[i] / a[l] };
        let own = |i: usize| (0..n).filter(|&l| l != i).fold(Interval::ZERO, |sum, l| sum - ratio(i, l));
        Self {
            problem,
            intercepts: a.clone(),
            seeds: (0..n).map(|i| (0..n).map(|j| if i == j { own(i) } else { Interval::ONE }).collect()).collect(),
        }
    }

    /// The fastest fall of f on `cell`.
    fn over(&self, cell: &Cell) -> Interval {
        let variable = |i: usize| Enclosure { value: cell[i] * self.intercepts[i], rates: self.seeds[i] };
        let found = self.problem.objective.enclose(&(0..cell.len()).map(variable).collect::<Vec<_>>());
        if !found.value.is_known() {
            return Interval::UNKNOWN;
        }
        found.rates.into_iter().reduce(Interval::max).unwrap_or(Interval::UNKNOWN)
    }

    /// Highest bound first. Cells with none come before all others, narrowest first, to reach a singularity soon.
    fn ranked(&self, cell: Cell) -> Ranked<(Cell, Option<f64>)> {
        let rate = self.over(&cell);
        let bound = rate.is_known().then_some(rate.hi);
        Ranked(-bound.unwrap_or_else(|| 1e280 / width(&cell)), (cell, bound))
    }
}

fn width(cell: &Cell) -> f64 {
    point::largest(cell.iter().map(|side| side.hi - side.lo))
}

fn halves(cell: Cell) -> [Cell; 2] {
    let axis = point::argmin(cell.len(), |i| cell[i].lo - cell[i].hi);
    let middle = cell[axis].lo.midpoint(cell[axis].hi);
    let mut low = cell;
    let mut high = cell;
    low[axis].hi = middle;
    high[axis].lo = middle;
    [low, high]
}

/// Shrinks a cell to the weights in it that can sum to 1.
fn tightened(cell: Cell) -> Option<Cell> {
    let rest = |i: usize| (0..cell.len()).filter(|&l| l != i).fold(Interval::ONE, |rest, l| rest - cell[l]);
    (0..cell.len()).map(|i| Some(cell[i].intersect(rest(i))).filter(|side| side.lo <= side.hi)).collect()
}

/// Weights in the cell that sum to 1.
fn centre(cell: &Cell) -> Point {
    let (low, high): (Point, Point) = cell.iter().map(|side| (side.lo, side.hi)).unzip();
    let least = low.iter().sum::<f64>();
    let most = high.iter().sum::<f64>();
    point::between(&low, &high, if most > least { ((1.0 - least) / (most - least)).clamp(0.0, 1.0) } else { 0.0 })
}

/// The round point, such as (0.3, 0.7), that the subdivision was closing in on.
fn tidy(problem: &Problem, x: &[f64]) -> Point {
    point::from_fn(x.len(), |i| if x[i] < 1e-10 * problem.simplex.a[i] { 0.0 } else { text::rounded(x[i], 10) })
}

fn check_for_pole(problem: &Problem, x: &[f64]) -> Result<(), String> {
    problem.checked_value(&tidy(problem, x))?;
    let [least, most] = problem.sampled_range();
    let value = problem.value(x);
    if (value - least).abs() > 1e8 * (most - least).max(1e-6 * least.abs()).max(1e-300) {
        let x = problem.simplex.show(&tidy(problem, x), 9);
        let value = text::short(problem.goal().signed(value), 2);
        return Err(format!("f is not finite near the point {x}: it reaches {value} there and has no bound"));
    }
    Ok(())
}
