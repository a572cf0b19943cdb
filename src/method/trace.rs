//! A run as the page keeps it: an append-only list that any view can read at any iteration.

use std::rc::Rc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::algorithm::initialise;
use super::{Best, Certificate, Iteration, Lowest, Stop};
use crate::minorant::Minorant;
use crate::point::Point;
use crate::precision::Precision;
use crate::problem::Problem;
use crate::problem::validity::Validity;

#[derive(Clone, Debug)]
pub struct Trace {
    /// Two traces with one id differ only in length.
    pub id: u64,
    pub problem: Rc<Problem>,
    pub validity: Validity,
    pub tolerance: f64,
    pub minorant: Minorant,
    pub iterations: Vec<Iteration>,
    pub stop: Option<Stop>,
    pub certificate: Option<Certificate>,
    /// The bottom of the minorant after the last iteration.
    pub beyond: Option<Lowest>,
    best_vertex: Option<Best>,
}

impl PartialEq for Trace {
    fn eq(&self, other: &Self) -> bool {
        (self.id, self.iterations.len(), &self.stop, &self.beyond, &self.certificate)
            == (other.id, other.iterations.len(), &other.stop, &other.beyond, &other.certificate)
    }
}

/// It travels to a worker without its minorant, which the iterations build again.
impl Serialize for Trace {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { id, problem, validity, tolerance, iterations, stop, certificate, beyond, .. } = self;
        (id, problem, validity, tolerance, iterations, stop, certificate, beyond).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Trace {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (id, problem, validity, tolerance, iterations, stop, certificate, beyond): (_, _, _, _, Vec<_>, _, _, _) =
            Deserialize::deserialize(deserializer)?;
        let mut trace = Self::new(id, problem, validity, tolerance);
        for iteration in iterations {
            trace.push(iteration);
        }
        Ok(Self { stop, certificate, beyond, ..trace })
    }
}

impl Trace {
    pub fn new(id: u64, problem: Rc<Problem>, validity: Validity, tolerance: f64) -> Self {
        let (minorant, best_vertex) =
            initialise(problem.simplex, &problem.constraints, validity.slope, &problem.vertex_values());
        Self {
            id,
            problem,
            validity,
            tolerance,
            minorant,
            iterations: Vec::new(),
            stop: None,
            certificate: None,
            beyond: None,
            best_vertex,
        }
    }

    pub fn push(&mut self, iteration: Iteration) {
        self.minorant.add(&iteration.x, iteration.value);
        self.minorant.index();
        self.iterations.push(iteration);
        self.beyond = None;
    }

    pub fn n(&self) -> usize {
        self.problem.n()
    }

    /// Iterations count from 1.
    pub fn iteration(&self, number: usize) -> Option<&Iteration> {
        self.iterations.get(number.checked_sub(1)?)
    }

    /// Where a cut was made, and f there. Cuts count from 0, vertices first.
    pub fn evaluation(&self, cut: usize) -> (Point, f64) {
        match cut.checked_sub(self.n()) {
            Some(at) => (self.iterations[at].x, self.iterations[at].value),
            None => (self.problem.simplex.vertex(cut), self.problem.value(&self.problem.simplex.vertex(cut))),
        }
    }

    pub fn cut_name(&self, cut: usize) -> String {
        match self.problem.simplex.interval {
            _ if cut >= self.n() => format!("point {}", cut + 1 - self.n()),
            Some(_) => if cut == 0 { "the right end" } else { "the left end" }.into(),
            None => format!("vertex {}", cut + 1),
        }
    }

    pub fn best(&self, done: usize) -> Option<Best> {
        self.iteration(done).map_or(self.best_vertex, |iteration| iteration.best)
    }

    /// The bottom of the minorant after `done` iterations.
    pub fn lowest(&self, done: usize) -> Option<Lowest> {
        self.iterations.get(done).map(Iteration::lowest).or_else(|| self.beyond.clone())
    }

    /// The minimum of the minorant after `done` iterations.
    pub fn lower_bound(&self, done: usize) -> Option<f64> {
        self.iterations.get(done).map(|next| next.lower_bound).or(self.beyond.as_ref().map(|lowest| lowest.value))
    }

    /// Fine enough to tell the best value from the bound.
    pub fn precision(&self, done: usize) -> Precision {
        let gap = self.gap(done).filter(|gap| *gap > self.tolerance);
        self.problem.precision().resolving(gap.unwrap_or(0.0))
    }

    pub fn gap(&self, done: usize) -> Option<f64> {
        Some(self.best(done)?.value - self.lower_bound(done)?)
    }

    /// Whether λ is a guaranteed bound.
    pub fn is_proved(&self) -> bool {
        self.validity.verdict.is_proved() && self.stop != Some(Stop::Violation)
    }

    /// Whether the run has ended on a claim that is yet to be checked.
    pub fn awaits_check(&self) -> bool {
        self.is_proved() && self.certificate.is_none() && self.stop.as_ref().is_some_and(Stop::has_converged)
    }

    /// What λ may be called.
    pub fn bound_name(&self) -> &'static str {
        let goal = self.problem.goal();
        if self.is_proved() { goal.words().lower_bound } else { goal.pick("unproved min h", "unproved max h") }
    }

    pub fn reaches(&self, done: usize) -> bool {
        self.iterations.len() >= done || self.stop.is_some()
    }

    /// Why the run ended, if it did so after `done` iterations.
    pub fn ending(&self, done: usize) -> Option<String> {
        if done != self.iterations.len() {
            return None;
        }
        Some(self.stop.as_ref()?.sentence(&self.problem, self.is_proved(), self.certificate.as_ref()))
    }
}
