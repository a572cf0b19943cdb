//! What is minimised and where, and whether the method's cuts are valid for it.

pub mod constraint;
mod error;
pub mod paper;
pub mod presets;
mod simplex;
mod spec;
pub mod validity;

pub use constraint::Constraint;
pub use error::{ProblemError, Source};
pub use simplex::Simplex;
pub use spec::{Chosen, DEFAULT_GAP, Parameter, Slope, SolverKind, Spec};

use crate::formula::{Formula, Term};
use crate::limits::{self, MIN_VARIABLES};
use crate::point::{self, Point};
use crate::precision::Precision;
use crate::text;
use error::located;

/// Values of f beyond this could overflow once divided by a slope.
const LARGEST_VALUE: f64 = 1e200;

/// A [`Spec`] that has passed every quick check: its simplex is explicit, and f is finite on a grid over it.
#[derive(Debug, PartialEq)]
pub struct Problem {
    pub spec: Spec,
    pub formulas: Formulas,
    pub simplex: Simplex,
    pub objective: Term,
    pub constraints: Vec<Constraint>,
    /// f on the simplex's lattice.
    pub samples: Vec<(Point, f64)>,
}

#[derive(Debug, PartialEq)]
pub struct Formulas {
    pub objective: Formula,
    pub constraints: Vec<Formula>,
}

impl Formulas {
    pub fn read(spec: &Spec) -> Result<Self, ProblemError> {
        if spec.constraints.len() > limits::CONSTRAINTS {
            return Err(format!("there are more constraints than the limit of {}", limits::CONSTRAINTS).into());
        }
        let objective = Formula::objective(&spec.objective).map_err(located(Source::Objective, &spec.objective))?;
        let constraint = |(at, text): (usize, &String)| {
            Formula::constraint(text, &objective.head).map_err(located(Source::Constraint(at), text))
        };
        let constraints = spec.constraints.iter().enumerate().map(constraint).collect::<Result<_, _>>()?;
        Ok(Self { objective, constraints })
    }

    fn all(&self) -> impl Iterator<Item = &Formula> {
        std::iter::once(&self.objective).chain(&self.constraints)
    }

    pub fn variables(&self) -> usize {
        self.all().map(Formula::variables).fold(MIN_VARIABLES, usize::max)
    }

    /// A parameter called `e` or `w` would be ignored, while its name meant something else.
    fn check_names(&self, parameters: &[Parameter]) -> Result<(), String> {
        let used = self.parameters();
        let is_taken = |name: &&str| ["e", "pi", "x", "y", "z", "w"].contains(name) && !used.contains(name);
        match parameters.iter().map(|parameter| parameter.name.as_str()).find(is_taken) {
            Some(name) => {
                Err(format!("{name} is a variable or a constant here, so it cannot be a parameter: rename it"))
            }
            None => Ok(()),
        }
    }

    /// Each parameter once, in order of appearance.
    pub fn parameters(&self) -> Vec<&str> {
        let mut seen = std::collections::HashSet::new();
        self.all().flat_map(Formula::parameters).filter(|name| seen.insert(*name)).collect()
    }
}

impl Problem {
    pub fn new(mut spec: Spec) -> Result<Self, ProblemError> {
        let formulas = Formulas::read(&spec)?;
        let simplex = Simplex::checked(spec.simplex.get_or_insert_with(|| vec![1.0; formulas.variables()]))?;
        check_settings(&spec, &simplex)?;
        formulas.check_names(&spec.parameters)?;
        spec.chosen.sort_by_key(|chosen| chosen.iteration);
        if let Some(pair) = spec.chosen.windows(2).find(|pair| pair[0].iteration == pair[1].iteration) {
            return Err(format!("two points are chosen for iteration {}", pair[0].iteration).into());
        }

        let values: std::collections::HashMap<_, _> =
            spec.parameters.iter().map(|p| (p.name.as_str(), p.value)).collect();
        let lookup = |name: &str| values.get(name).copied();
        let objective = formulas.objective.sides[0].lower(simplex.n(), &lookup);
        let objective = objective.map_err(located(Source::Objective, &spec.objective))?;
        let mut constraints = Vec::new();
        for (at, formula) in formulas.constraints.iter().enumerate() {
            let rows = Constraint::read(formula, &simplex, &lookup);
            constraints.extend(rows.map_err(located(Source::Constraint(at), &formula.text))?);
            if constraint::leave_nothing(simplex.n(), &constraints) {
                let (shown, others) =
                    (text::quoted(&formula.text), if at > 0 { " and the constraints before it" } else { "" });
                return Err(format!("the feasible set is empty: no point of the simplex meets {shown}{others}").into());
            }
        }

        let mut problem = Self { spec, formulas, simplex, objective, constraints, samples: Vec::new() };
        for i in 0..simplex.n() {
            problem.checked_value(&simplex.vertex(i))?;
        }
        let sample = |x: Point| problem.checked_value(&x).map(|value| (x, value));
        problem.samples = simplex.lattice().into_iter().map(sample).collect::<Result<_, _>>()?;
        Ok(problem)
    }

    pub fn n(&self) -> usize {
        self.simplex.n()
    }

    pub fn value(&self, x: &[f64]) -> f64 {
        self.objective.value(x)
    }

    pub fn checked_value(&self, x: &[f64]) -> Result<f64, String> {
        let value = self.value(x);
        if value.abs() <= LARGEST_VALUE {
            return Ok(value);
        }
        let place = if x.iter().filter(|&&x| x != 0.0).count() == 1 { "vertex" } else { "point" };
        let fault = if value.is_finite() { "too large to work with" } else { "not finite" };
        let value = if value.is_nan() { "undefined".into() } else { text::short(value, 3) };
        Err(format!("f is {fault} at the {place} {}: its value there is {value}", text::point(x, 9)))
    }

    pub fn is_feasible(&self, x: &[f64]) -> bool {
        constraint::all_hold(&self.constraints, &self.simplex, x)
    }

    /// The least and greatest sampled values of f.
    pub fn sampled_range(&self) -> [f64; 2] {
        let values = || self.samples.iter().map(|(_, value)| *value);
        [point::smallest(values()), point::largest(values())]
    }

    /// For values of f and of its minorants.
    pub fn precision(&self) -> Precision {
        Precision::over(self.sampled_range())
    }

    /// The point that the user chose for this iteration, if any.
    pub fn chosen(&self, iteration: usize) -> Option<Point> {
        let at = self.spec.chosen.binary_search_by_key(&iteration, |chosen| chosen.iteration).ok()?;
        Some(self.simplex.snap(&self.spec.chosen[at].x))
    }
}

fn check_settings(spec: &Spec, simplex: &Simplex) -> Result<(), String> {
    if let Slope::Fixed(slope) = spec.slope {
        simplex::check_magnitude(slope, "the slope")?;
    }
    if !(0.0..f64::INFINITY).contains(&spec.gap) {
        return Err(format!("the gap tolerance is {}, but must be zero or more", text::exact(spec.gap)));
    }
    if spec.solver == SolverKind::Valleys && !spec.constraints.is_empty() {
        return Err("the valleys solver cannot take constraints: use milp or literal".into());
    }
    for Parameter { name, value, range } in &spec.parameters {
        if !value.is_finite() {
            return Err(format!("the parameter {} is {value}, but must be a finite number", text::quoted(name)));
        }
        if range.is_some_and(|[from, to]| from >= to || !(to - from).is_finite()) {
            return Err(format!("the range of {} must run from a smaller number to a larger", text::quoted(name)));
        }
    }
    for Chosen { iteration, x } in &spec.chosen {
        if *iteration == 0 {
            return Err("a point is chosen for iteration 0, but iterations count from 1".into());
        }
        if !simplex.nearly_contains(x) {
            let x = text::point(&x[..x.len().min(limits::MAX_VARIABLES + 1)], 6);
            return Err(format!("the point {x} chosen for iteration {iteration} is not on the simplex"));
        }
    }
    Ok(())
}
