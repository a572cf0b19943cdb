//! A problem as the user states it. This is what links and files hold; nothing in it is checked yet.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Goal;
use super::error::Source;
use crate::formula::Grid;
use crate::limits::DEFAULT_GAP;
use crate::subproblem::SolverKind;
use crate::text;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spec {
    pub objective: String,
    pub goal: Goal,
    /// The intercepts a_i. `None` is the unit simplex over the variables used.
    pub simplex: Option<Vec<f64>>,
    /// The ends of the one variable's range. It takes the place of a simplex.
    pub interval: Option<[f64; 2]>,
    pub parameters: Vec<Parameter>,
    /// The parameters that are vectors or matrices.
    pub grids: Vec<(String, Grid)>,
    pub constraints: Vec<String>,
    pub slope: Slope,
    pub solver: SolverKind,
    /// The run stops when best − λ is at most this.
    pub gap: f64,
    pub chosen: Vec<Chosen>,
}

impl Spec {
    pub fn new(objective: &str) -> Self {
        Self {
            objective: objective.to_owned(),
            goal: Goal::Minimise,
            simplex: None,
            interval: None,
            parameters: Vec::new(),
            grids: Vec::new(),
            constraints: Vec::new(),
            slope: Slope::PAPER,
            solver: SolverKind::Milp,
            gap: DEFAULT_GAP,
            chosen: Vec::new(),
        }
    }

    /// The paper's slope of 1 means nothing on an interval, so it gives way to the least that can be proved.
    pub fn set_interval(&mut self, ends: [f64; 2]) {
        if self.interval.is_none() && self.slope == Slope::PAPER {
            self.slope = Slope::Auto;
        }
        self.interval = Some(ends);
        self.simplex = None;
    }

    pub fn set_simplex(&mut self, intercepts: Vec<f64>) {
        self.interval = None;
        self.simplex = Some(intercepts);
    }

    pub fn grid(&self, name: &str) -> Option<&Grid> {
        self.grids.iter().find(|(own, _)| own == name).map(|(_, grid)| grid)
    }

    pub fn set_grid(&mut self, name: &str, grid: Grid) {
        self.parameters.retain(|parameter| parameter.name != name);
        match self.grids.iter_mut().find(|(own, _)| own == name) {
            Some((_, old)) => *old = grid,
            None => self.grids.push((name.to_owned(), grid)),
        }
    }

    /// Every parameter, whatever its shape.
    pub fn values(&self) -> BTreeMap<String, Grid> {
        let numbers = self.parameters.iter().map(|parameter| (parameter.name.clone(), Grid::number(parameter.value)));
        numbers.chain(self.grids.iter().cloned()).collect()
    }

    pub fn text(&self, source: Source) -> &str {
        match source {
            Source::Objective => &self.objective,
            Source::Constraint(at) => self.constraints.get(at).map_or("", String::as_str),
        }
    }

    pub fn set_text(&mut self, source: Source, text: String) {
        match source {
            Source::Objective => self.objective = text,
            Source::Constraint(at) if at < self.constraints.len() => self.constraints[at] = text,
            Source::Constraint(_) => {}
        }
    }

    pub fn parameter(&self, name: &str) -> Option<&Parameter> {
        self.parameters.iter().find(|parameter| parameter.name == name)
    }

    pub fn set_parameter(&mut self, name: &str, value: f64) -> &mut Parameter {
        self.grids.retain(|(own, _)| own != name);
        let at = self.parameters.iter().position(|parameter| parameter.name == name).unwrap_or_else(|| {
            self.parameters.push(Parameter { name: name.to_owned(), value, range: None });
            self.parameters.len() - 1
        });
        self.parameters[at].value = value;
        &mut self.parameters[at]
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Parameter {
    pub name: String,
    pub value: f64,
    /// The ends of its slider, once they have been settled.
    pub range: Option<[f64; 2]>,
}

impl Parameter {
    pub fn slider_range(&self) -> [f64; 2] {
        let reach = if self.value == 0.0 { 1.0 } else { text::rounded(3.0 * self.value.abs().min(1e300), 1) };
        self.range.unwrap_or([if self.value < 0.0 { -reach } else { 0.0 }, reach])
    }
}

/// A point that stands in for the algorithm's own at one iteration, in the user's coordinates.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Chosen {
    pub iteration: usize,
    pub x: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Slope {
    Fixed(f64),
    /// The smallest that can be proved.
    Auto,
}

impl Slope {
    pub const PAPER: Self = Slope::Fixed(1.0);

    pub fn read(text: &str) -> Result<Self, String> {
        if text.trim().eq_ignore_ascii_case("auto") {
            Ok(Slope::Auto)
        } else {
            text::read_number(text, "the slope (a number, or auto)").map(Slope::Fixed)
        }
    }
}
