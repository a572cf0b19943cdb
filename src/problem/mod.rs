//! What is minimised and where, and whether the method's cuts are valid for it.

pub mod boundaries;
mod constraint_rows;
mod error;
mod formulas;
mod goal;
pub mod interval_hints;
pub mod paper_tables;
pub mod plans;
pub mod presets;
mod reading_notes;
mod spec;
pub mod validity;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub use error::{ProblemError, Source};
pub use formulas::Formulas;
pub use goal::{Goal, Words};
pub use spec::{Chosen, Parameter, Slope, Spec};

pub use crate::domain::Simplex;
pub use crate::subproblem::SolverKind;

use crate::domain::{Constraint, FeasibleSet, constraint, safeguards, simplex};
use crate::formula::{Note, Term};
use crate::limits::{self, LARGEST_VALUE};
use crate::point::{self, Point};
use crate::precision::Precision;
use crate::sorting;
use crate::subproblem::{Budget, Setup};
use crate::text;
use boundaries::Boundary;
use interval_hints::Hint;

const ROUNDING_PROBES: usize = 16;

/// A [`Spec`] that has passed every quick check: its simplex is explicit, and f is finite on a grid over it.
#[derive(Debug, PartialEq)]
pub struct Problem {
    pub spec: Spec,
    pub formulas: Formulas,
    pub simplex: Simplex,
    /// What the method minimises: f, or −f if the goal is to maximise. So are all the values of a run.
    pub objective: Term,
    /// For the solvers, in floating point.
    pub constraints: Vec<Constraint>,
    pub boundaries: Vec<Boundary>,
    pub feasible_set: FeasibleSet,
    /// The objective on the simplex's lattice.
    pub samples: Vec<(Point, f64)>,
    range: [f64; 2],
    pub hint: Option<Hint>,
    /// How the text was read, where it could have meant something else.
    pub notes: Vec<(Source, Note)>,
}

/// It travels to a worker as its spec, and is read again there.
impl Serialize for Problem {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.spec.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Problem {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(Spec::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}

impl Problem {
    pub fn new(mut spec: Spec) -> Result<Self, ProblemError> {
        let formulas = Formulas::read(&spec)?;
        let simplex = simplex_of(&spec, &formulas)?;
        spec.simplex = spec.interval.is_none().then(|| simplex.a.to_vec());
        spec.goal = match (formulas.goal(), spec.goal) {
            (Some(Goal::Minimise), Goal::Maximise) => {
                return Err("the objective says minimise, but the goal is to maximise: remove one".to_owned().into());
            }
            (stated, goal) => stated.unwrap_or(goal),
        };
        check_settings(&spec, &simplex)?;
        formulas.check_names()?;
        sorting::sort(&mut spec.chosen, |chosen| chosen.iteration as f64);
        if let Some(pair) = spec.chosen.windows(2).find(|pair| pair[0].iteration == pair[1].iteration) {
            return Err(format!("two points are chosen for iteration {}", pair[0].iteration).into());
        }

        let (f, layout) = formulas.objective_on(&simplex)?;
        let notes = reading_notes::notes(&formulas, layout, &simplex);
        let objective = if spec.goal == Goal::Maximise { f.negated() } else { f };
        let rows = formulas.constraints_on(&simplex)?;
        let mut constraints = rows.concat();
        let hint = Hint::of(&formulas, &simplex, &constraints);
        let feasible_set = FeasibleSet::new(&simplex, &constraints);
        if feasible_set.is_empty() {
            let leaves_some = |at: &usize| !FeasibleSet::new(&simplex, &rows[..=*at].concat()).is_empty();
            let at = (0..rows.len()).collect::<Vec<_>>().partition_point(leaves_some);
            let shown = text::quoted(&spec.constraints[at]);
            let others = if at > 0 { " and the constraints before it" } else { "" };
            let advice = hint
                .filter(|hint| *hint != Hint::OneVariable)
                .map_or_else(String::new, |hint| format!(". {}", hint.sentence()));
            return Err(format!(
                "the feasible set is empty: no point of the {} meets {shown}{others}{advice}",
                simplex.noun()
            )
            .into());
        }

        constraints.extend(safeguards(&constraints, &simplex, &feasible_set));

        let mut problem = Self {
            boundaries: boundaries::find(&formulas, &rows, &spec),
            spec,
            formulas,
            simplex,
            objective,
            constraints,
            feasible_set,
            samples: Vec::new(),
            range: [0.0; 2],
            hint,
            notes,
        };
        for i in 0..simplex.n() {
            problem.checked_value(&simplex.vertex(i)).map_err(ProblemError::Undefined)?;
        }
        let sample = |x: Point| problem.checked_value(&x).map(|value| (x, value));
        problem.samples =
            simplex.lattice().into_iter().map(sample).collect::<Result<_, _>>().map_err(ProblemError::Undefined)?;
        let values = || problem.samples.iter().map(|(_, value)| *value);
        Ok(Self { range: [point::smallest(values()), point::largest(values())], ..problem })
    }

    pub fn goal(&self) -> Goal {
        self.spec.goal
    }

    pub fn words(&self) -> &'static Words {
        self.goal().words()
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
        let place = match x.iter().filter(|&&x| x != 0.0).count() {
            _ if self.simplex.interval.is_some() => "x =",
            1 => "the vertex",
            _ => "the point",
        };
        let fault = if value.is_finite() { "too large to work with" } else { "not finite" };
        let value = if value.is_nan() { "undefined".into() } else { text::short(self.goal().signed(value), 3) };
        Err(format!("f is {fault} at {place} {}: its value there is {value}", self.simplex.show(x, 9)))
    }

    pub fn is_feasible(&self, x: &[f64]) -> bool {
        constraint::all_hold(&self.constraints, &self.simplex, x)
    }

    /// How well f itself is computed, by interval arithmetic: f + 1e6 loses six digits.
    pub fn rounding_error(&self) -> f64 {
        let simplex = &self.simplex;
        let probes = (0..simplex.n()).map(|i| simplex.vertex(i)).chain([simplex.at(&simplex.diagonal_weights)]);
        // At round points the arithmetic is often exact.
        let widths = probes
            .chain(simplex.scattered(ROUNDING_PROBES))
            .map(|x| self.objective.range_at(&x))
            .map(|range| range.hi - range.lo);
        point::largest(widths).max(f64::EPSILON * self.range[0].abs())
    }

    /// What the method needs to know of it, but for the values of f.
    pub fn setup(&self, slope: f64, budget: Budget) -> Setup<'_> {
        Setup {
            simplex: self.simplex,
            constraints: &self.constraints,
            slope,
            solver: self.spec.solver,
            value_error: self.rounding_error().max(slope * self.simplex.spacing_of_points()),
            budget,
        }
    }

    pub fn vertex_values(&self) -> Point {
        point::from_fn(self.n(), |i| self.value(&self.simplex.vertex(i)))
    }

    /// The least and greatest sampled values of f.
    pub fn sampled_range(&self) -> [f64; 2] {
        self.range
    }

    /// For values of the objective and of its minorants. It shows them with the user's sign.
    pub fn precision(&self) -> Precision {
        Precision::over(self.sampled_range()).times(self.goal().signed(1.0))
    }

    /// The point that the user chose for this iteration, if any.
    pub fn chosen(&self, iteration: usize) -> Option<Point> {
        let at = self.spec.chosen.binary_search_by_key(&iteration, |chosen| chosen.iteration).ok()?;
        self.simplex.point_at(&self.spec.chosen[at].x)
    }
}

fn simplex_of(spec: &Spec, formulas: &Formulas) -> Result<Simplex, String> {
    match (spec.interval, &spec.simplex) {
        (Some(_), Some(_)) => Err("both a simplex and an interval are given: remove one".into()),
        (Some(_), None) if formulas.all().any(|formula| formula.variables() > 1) => Err(format!(
            "an interval has one variable, but the problem has {}: call its one variable x. {}",
            formulas.named_variables(),
            interval_hints::NO_BOXES
        )),
        (Some(ends), None) => Simplex::of_interval(ends),
        (None, Some(intercepts)) => Simplex::checked(intercepts),
        (None, None) => Simplex::checked(&vec![1.0; formulas.variables()]),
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
        if simplex.point_at(x).is_none() {
            let x = text::point(&x[..x.len().min(limits::MAX_VARIABLES + 1)], 6);
            return Err(format!("the point {x} chosen for iteration {iteration} is not on the {}", simplex.noun()));
        }
    }
    Ok(())
}
