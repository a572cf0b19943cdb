//! The simplex S_a = { x ≥ 0 : Σ x_i / a_i = 1 }.
//!
//! An interval of length w is the simplex a = (w, w), with the user's x at x_1 from its first end.

use crate::limits::{MAGNITUDES, MAX_VARIABLES, MIN_VARIABLES};
use crate::point::{self, Point};
use crate::text;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Simplex {
    pub a: Point,
    /// 1/W, where W = Σ 1/a_i. Every coordinate of the simplex's point on the diagonal equals it.
    pub diagonal: f64,
    /// The barycentric weights of that point: 1/(a_i W).
    pub diagonal_weights: Point,
    /// A = max a_i.
    pub size: f64,
    /// Its ends, if the user sees it as an interval.
    pub interval: Option<[f64; 2]>,
}

/// An interval must be this long beside the size of its ends, or few digits would tell its points apart.
const SHORTEST_INTERVAL: f64 = 1e-9;

impl Simplex {
    pub fn checked(a: &[f64]) -> Result<Self, String> {
        if !(MIN_VARIABLES..=MAX_VARIABLES).contains(&a.len()) {
            let count = text::counted(a.len(), "variable");
            return Err(format!("the simplex has {count}, but must have {MIN_VARIABLES} to {MAX_VARIABLES}"));
        }
        for (i, &a) in a.iter().enumerate() {
            check_magnitude(a, &format!("a{}", i + 1))?;
        }
        Ok(Self::new(a))
    }

    pub fn of_interval(ends @ [from, to]: [f64; 2]) -> Result<Self, String> {
        let shown = format!("the interval [{}, {}]", text::exact(from), text::exact(to));
        if from >= to {
            return Err(format!("{shown} must run from a smaller number to a larger"));
        }
        check_magnitude(to - from, &format!("the length of {shown}"))?;
        if to - from < SHORTEST_INTERVAL * from.abs().max(to.abs()) {
            return Err(format!("{shown} is too short beside its distance from 0: shift x"));
        }
        // Rounding must not leave the far end out.
        let length = if from + (to - from) < to { (to - from).next_up() } else { to - from };
        Ok(Self { interval: Some(ends), ..Self::new(&[length; 2]) })
    }

    pub fn new(a: &[f64]) -> Self {
        let diagonal = 1.0 / a.iter().map(|a| 1.0 / a).sum::<f64>();
        let a: Point = a.iter().copied().collect();
        Self {
            a,
            diagonal,
            diagonal_weights: a.iter().map(|a| diagonal / a).collect(),
            size: point::largest(a),
            interval: None,
        }
    }

    pub fn n(&self) -> usize {
        self.a.len()
    }

    /// Each ordered pair of vertices.
    pub fn moves(&self) -> impl Iterator<Item = [usize; 2]> {
        let n = self.n();
        (0..n * n).map(move |pair| [pair / n, pair % n]).filter(|[from, to]| from != to)
    }

    /// With `weight` moved from one vertex to another, or as much of it as there is.
    pub fn moved(&self, mut x: Point, [from, to]: [usize; 2], weight: f64) -> Point {
        let weight = weight.min(x[from] / self.a[from]);
        x[from] = (x[from] - weight * self.a[from]).max(0.0);
        x[to] += weight * self.a[to];
        x
    }

    pub fn vertex(&self, index: usize) -> Point {
        point::from_fn(self.n(), |i| if i == index { self.a[i] } else { 0.0 })
    }

    /// The point with these barycentric weights.
    pub fn at(&self, weights: &[f64]) -> Point {
        point::from_fn(self.n(), |i| weights[i] * self.a[i])
    }

    pub fn weights(&self, x: &[f64]) -> Point {
        point::from_fn(self.n(), |i| x[i] / self.a[i])
    }

    /// A point as the user knows it.
    pub fn coordinates(&self, x: &[f64]) -> Point {
        match self.interval {
            Some([from, to]) => point::from_fn(1, |_| (from + x[0]).min(to)),
            None => x.iter().copied().collect(),
        }
    }

    /// The point with the user's coordinates, if it is on the simplex as far as four decimals can be.
    pub fn point_at(&self, coordinates: &[f64]) -> Option<Point> {
        let x = match (self.interval, coordinates) {
            (Some([from, to]), &[x]) if (from..=to).contains(&x) => vec![x - from, to - x],
            (Some(_), _) => return None,
            (None, _) => coordinates.into(),
        };
        self.nearly_contains(&x).then(|| self.snap(&x))
    }

    /// The least and greatest value of each of the user's coordinates.
    pub fn ranges(&self) -> Vec<[f64; 2]> {
        self.interval.map_or_else(|| self.a.iter().map(|&a| [0.0, a]).collect(), |ends| vec![ends])
    }

    /// What follows the x in each coordinate's name.
    pub fn subscripts(&self) -> Vec<Option<usize>> {
        if self.interval.is_some() { vec![None] } else { (1..=self.n()).map(Some).collect() }
    }

    pub fn noun(&self) -> &'static str {
        if self.interval.is_some() { "interval" } else { "simplex" }
    }

    /// As in "the simplex a = (1, 2)".
    pub fn describe(&self) -> String {
        match self.interval {
            Some([from, to]) => format!("the interval [{}, {}]", text::exact(from), text::exact(to)),
            None => format!("the simplex a = {}", text::point(&self.a, 15)),
        }
    }

    /// As a person writes it: `x1 + x2 = 12`, or `x1 + x2/2 = 1`. `names` may replace the first variables' names.
    pub fn equation(&self, names: &[String]) -> String {
        let total = if self.a.iter().all(|a| *a == self.a[0]) { self.a[0] } else { 1.0 };
        let term = |(i, a): (usize, &f64)| {
            let name = names.get(i).cloned().unwrap_or_else(|| format!("x{}", i + 1));
            if *a == total { name } else { format!("{name}/{}", text::exact(*a)) }
        };
        format!("{} = {}", text::joined(self.a.iter().enumerate(), " + ", term), text::exact(total))
    }

    /// The digits that the place of an interval uses up, before any tell its points apart.
    pub fn leading_digits(&self) -> usize {
        self.interval.map_or(0, |[from, to]| (libm::log10(from.abs().max(to.abs()) / (to - from)) + 1.0) as usize)
    }

    /// A point in the user's coordinates, with a zero for what rounding has left of one.
    pub fn show(&self, x: &[f64], digits: usize) -> String {
        let tidy = |(x, a): (f64, f64)| if x.abs() < 1e-13 * a { 0.0 } else { x };
        match self.coordinates(x).into_iter().zip(self.a).map(tidy).collect::<Point>()[..] {
            [x] => text::short(x, (digits + self.leading_digits()).min(15)),
            ref x => text::point(x, digits),
        }
    }

    /// Whether `x` is on the simplex, as far as coordinates typed with four decimals can be.
    pub fn nearly_contains(&self, x: &[f64]) -> bool {
        x.len() == self.n() && x.iter().all(|&x| x >= 0.0) && (self.weights(x).iter().sum::<f64>() - 1.0).abs() < 1e-3
    }

    /// Moves a point that rounding has left beside the simplex onto it, by the least distance along one axis.
    pub fn snap(&self, x: &[f64]) -> Point {
        let mut x = point::from_fn(self.n(), |i| x[i].clamp(0.0, self.a[i]) + 0.0);
        let weights = self.weights(&x);
        let missing = 1.0 - weights.iter().sum::<f64>();
        if missing.abs() > 4.0 * f64::EPSILON {
            let axis = point::argmin(self.n(), |i| if weights[i] > missing.abs() { self.a[i] } else { f64::INFINITY });
            x[axis] = (x[axis] + missing * self.a[axis]).clamp(0.0, self.a[axis]);
        }
        x
    }

    /// A grid of a few hundred points at most. Its weights are binary fractions, so they sum to exactly 1.
    pub fn lattice(&self) -> Vec<Point> {
        self.grid(self.lattice_divisions())
    }

    pub fn lattice_divisions(&self) -> u32 {
        match self.n() {
            2 => 128,
            3 => 16,
            4 => 8,
            _ => 4,
        }
    }

    /// Points spread evenly, by an additive recurrence. None has round coordinates.
    pub fn scattered(&self, count: usize) -> impl Iterator<Item = Point> {
        let steps = [2.0, 3.0, 5.0, 7.0, 11.0, 13.0, 17.0, 19.0].map(f64::sqrt);
        let shares = move |at: usize| point::from_fn(self.n(), |i| -libm::log((at as f64 * steps[i]).fract()));
        (1..=count).map(move |at| self.at(&point::normalised(&shares(at))))
    }

    /// On an interval far from 0, f sees only the nearest double to each point. This is how far off that can be.
    pub fn spacing_of_points(&self) -> f64 {
        self.interval.map_or(0.0, |[from, to]| f64::EPSILON * from.abs().max(to.abs()))
    }

    /// Every point whose weights are multiples of 1 / `divisions`.
    pub fn grid(&self, divisions: u32) -> Vec<Point> {
        let mut partial = vec![(Point::new(), divisions)];
        for i in 0..self.n() {
            let extend = |(x, left): (Point, u32)| {
                (if i + 1 == self.n() { left } else { 0 }..=left).map(move |share| {
                    let mut longer = x;
                    longer.push(self.a[i] * f64::from(share) / f64::from(divisions));
                    (longer, left - share)
                })
            };
            partial = partial.into_iter().flat_map(extend).collect();
        }
        partial.into_iter().map(|(x, _)| x).collect()
    }
}

pub fn check_magnitude(value: f64, name: &str) -> Result<(), String> {
    let shown = text::exact(value);
    match MAGNITUDES.contains(&value) {
        true => Ok(()),
        false if value > 0.0 => {
            Err(format!("{name} is {shown}, but must lie between {:e} and {:e}", MAGNITUDES.start(), MAGNITUDES.end()))
        }
        false => Err(format!("{name} is {shown}, but must be positive")),
    }
}
