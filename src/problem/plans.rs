//! The problem of plans, f(x) = min_j max_i (x_i + d_ji). Each plan is one row of d, and one dip of f.
//!
//! Machine i is free at time x_i, plan j needs d_ji hours on it, and the plan that finishes first is taken. If the
//! durations vary by chance, the mean of the max is a log-sum-exp, and the dips are rounded.

use super::{Goal, Problem, Spec};
use crate::domain::Simplex;
use crate::formula::Grid;
use crate::point::{self, Point};
use crate::text;

pub const SHARP: &str = "min_j max_i (x_i + d_{j,i})";
pub const ROUNDED: &str = "min_j (ln(sum_i exp(s*(x_i + d_{j,i})))/s)";
pub const DURATIONS: &str = "d";
pub const SHARPNESS: &str = "s";
pub const MOST_PLANS: usize = 8;

#[derive(Clone, Debug, PartialEq)]
pub struct Plans {
    pub simplex: Simplex,
    /// One row for each plan.
    pub durations: Vec<Point>,
    /// `None` where the dips are sharp.
    pub sharpness: Option<f64>,
}

/// The bottom of one plan's dip, or the nearest thing to it on the simplex.
#[derive(Clone, Copy)]
pub struct Dip {
    pub x: Point,
    pub value: f64,
}

pub fn letter(plan: usize) -> char {
    char::from(b'A' + plan as u8)
}

/// Two dips, high enough that dragging seldom makes a duration negative.
pub fn to_draw_on(n: usize) -> Spec {
    let rows: &[&[f64]] =
        if n == 2 { &[&[11.0, 7.0], &[7.5, 12.5]] } else { &[&[8.0, 12.0, 12.0], &[13.0, 10.0, 9.5]] };
    let mut spec = Spec { simplex: Some(vec![10.0; n]), ..Spec::new(SHARP) };
    spec.set_grid(DURATIONS, Grid::from_fn(&[2, n], |at| rows[at / n][at % n]));
    spec
}

impl Plans {
    pub fn of(Problem { spec, simplex, .. }: &Problem) -> Option<Self> {
        let sharpness = match spec.objective.as_str() {
            SHARP => None,
            ROUNDED => Some(spec.parameter(SHARPNESS).filter(|sharpness| sharpness.value > 0.0)?.value),
            _ => return None,
        };
        let grid = spec.grid(DURATIONS)?;
        let fits = matches!(*grid.shape(), [1..=MOST_PLANS, n @ 2..=3] if n == simplex.n());
        let durations = || grid.rows().map(|row| row.iter().copied().collect()).collect();
        (fits && spec.goal == Goal::Minimise && spec.interval.is_none()).then(|| Self {
            simplex: *simplex,
            durations: durations(),
            sharpness,
        })
    }

    pub fn write_into(&self, spec: &mut Spec) {
        let n = self.simplex.n();
        spec.set_grid(DURATIONS, Grid::from_fn(&[self.count(), n], |at| self.durations[at / n][at % n]));
        spec.objective = if self.sharpness.is_some() { ROUNDED } else { SHARP }.into();
        match self.sharpness {
            Some(sharpness) => drop(spec.set_parameter(SHARPNESS, sharpness)),
            None => spec.parameters.retain(|parameter| parameter.name != SHARPNESS),
        }
    }

    pub fn count(&self) -> usize {
        self.durations.len()
    }

    /// The longest backlog that a machine can have.
    pub fn backlog(&self) -> f64 {
        point::largest(self.simplex.a)
    }

    pub fn finish(&self, plan: usize, x: &[f64]) -> f64 {
        let ends = || x.iter().zip(self.durations[plan]).map(|(x, duration)| x + duration);
        let last = point::largest(ends());
        let delay = |s: f64| libm::log(ends().map(|end| libm::exp(s * (end - last))).sum()) / s;
        last + self.sharpness.map_or(0.0, delay)
    }

    pub fn winner(&self, x: &[f64]) -> usize {
        point::argmin(self.count(), |plan| self.finish(plan, x))
    }

    /// It is where all the plan's parts end together.
    pub fn dip(&self, plan: usize) -> Dip {
        let durations = self.durations[plan];
        let n = self.simplex.n();
        let total = |hours: &[f64]| self.simplex.weights(hours).iter().sum::<f64>();
        let level = (1.0 + total(&durations)) / total(&vec![1.0; n]);
        let weights = self.simplex.weights(&point::from_fn(n, |i| (level - durations[i]).max(0.0)));
        let x = self.simplex.at(&point::normalised(&weights));
        Dip { x, value: self.finish(plan, &x) }
    }

    /// Whether another plan is as quick even at the bottom of this one's dip.
    pub fn is_hidden(&self, plan: usize) -> bool {
        let Dip { x, value } = self.dip(plan);
        (0..self.count()).any(|other| other != plan && self.finish(other, &x) <= value)
    }

    /// To a multiple of so many steps. A step is 0.05 for a backlog of 12.
    fn rounded(&self, hours: f64, steps: f64) -> f64 {
        let step = steps * 5.0 * libm::exp10(libm::log10(self.backlog()).floor() - 3.0);
        text::rounded((hours / step).round() * step, 12) + 0.0
    }

    /// A point of the simplex close by, in round numbers.
    fn rounded_point(&self, x: &[f64], steps: f64) -> Point {
        let a = self.simplex.a;
        let mut left = 1.0;
        point::from_fn(a.len(), |i| {
            let most = text::rounded(left * a[i], 12).max(0.0);
            let hours = if i + 1 < a.len() { self.rounded(x[i], steps).clamp(0.0, most) } else { most };
            left -= hours / a[i];
            if hours < 1e-9 * a[i] { 0.0 } else { hours }
        })
    }

    /// A split of the backlog, as a person would choose it.
    pub fn split_near(&self, x: &[f64]) -> Point {
        self.rounded_point(x, 5.0)
    }

    /// One machine gets this backlog, and the others share the rest as they did.
    pub fn split_with(&self, x: &[f64], machine: usize, hours: f64) -> Point {
        let own = (self.rounded(hours, 5.0) / self.simplex.a[machine]).clamp(0.0, 1.0);
        let mut weights: Point = self.simplex.weights(x).iter().map(|weight| weight + 1e-9).collect();
        weights[machine] = 0.0;
        weights = point::normalised(&weights).iter().map(|weight| weight * (1.0 - own)).collect();
        weights[machine] = own;
        self.split_near(&self.simplex.at(&weights))
    }

    /// Whichever of its place and its depth is not given stays.
    pub fn move_dip(&mut self, plan: usize, x: Option<Point>, value: Option<f64>) {
        let n = self.simplex.n();
        let old = self.dip(plan);
        let value = value.unwrap_or(old.value);
        let row = self.durations[plan];
        self.durations[plan] = match x.map(|x| self.rounded_point(&x, 1.0)) {
            Some(x) => {
                let level = self.rounded(value - self.sharpness.map_or(0.0, |s| libm::log(n as f64) / s), 1.0);
                point::from_fn(n, |i| self.rounded(level - x[i], 1.0))
            }
            None => row.iter().map(|hours| text::rounded(hours + self.rounded(value - old.value, 1.0), 10)).collect(),
        };
    }

    /// As far as can be from the others, and deep enough to show.
    pub fn add_dip(&mut self) {
        let mut places = self.simplex.grid(10);
        places.retain(|x| x.iter().all(|x| *x > 0.0));
        let dips: Vec<_> = (0..self.count()).map(|plan| self.dip(plan)).collect();
        let room = |at: usize| point::smallest(dips.iter().map(|dip| point::distance(&dip.x, &places[at])));
        let emptiest = point::argmin(places.len(), |at| -room(at));
        let x = places[emptiest];
        let lowest = point::smallest(dips.iter().map(|dip| dip.value));
        let value = lowest.midpoint(self.finish(self.winner(&x), &x)) - 0.25 * room(emptiest);
        self.durations.push(self.durations[0]);
        self.move_dip(self.count() - 1, Some(x), Some(value));
    }

    /// From 0 for sharp to 1 for dips about as wide as the simplex.
    pub fn roundness(&self) -> f64 {
        self.sharpness.map_or(0.0, |s| (6.0 / (s * self.backlog())).min(1.0))
    }

    pub fn set_roundness(&mut self, roundness: f64) {
        self.sharpness = (roundness > 0.0).then(|| text::rounded(6.0 / (roundness * self.backlog()), 3));
    }
}
