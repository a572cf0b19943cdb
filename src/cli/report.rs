//! A finished run, as a table or as JSON.

use std::io::{Result, Write};

use serde::Serialize;

use crate::method::{Certificate, Iteration, Run, Stop};
use crate::point::Point;
use crate::problem::Goal;
use crate::problem::interval_hints::Hint;
use crate::problem::validity::{Advice, Validity, Verdict};
use crate::saved::table_export::{self, Cells};
use crate::text;

pub struct Report {
    pub run: Run,
    pub iterations: Vec<Iteration>,
    /// The minimum of the minorant after the last cut, unless the solver failed to find it.
    pub last_bound: Option<f64>,
    pub stop: Stop,
    pub validity: Validity,
    pub certificate: Option<Certificate>,
}

#[derive(Serialize)]
struct Output {
    iterations: Vec<Row>,
    best: Option<Evaluation>,
    stop: &'static str,
    slope: f64,
    cuts: &'static str,
    objective: String,
    tolerance: f64,
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    check: Option<Check>,
    #[serde(skip_serializing_if = "Option::is_none")]
    refutation: Option<Pair>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    advice: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notes: Vec<String>,
}

#[derive(Serialize)]
struct Row {
    iteration: usize,
    x: Point,
    f: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    lower_bound: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    upper_bound: Option<f64>,
    best: Option<f64>,
    /// Absent for the other goal, and null if the solver failed to find it.
    #[serde(skip_serializing_if = "Option::is_none")]
    next_lower_bound: Option<Option<f64>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    next_upper_bound: Option<Option<f64>>,
}

#[derive(Serialize)]
struct Evaluation {
    x: Point,
    f: f64,
}

#[derive(Serialize)]
struct Check {
    confirmed: bool,
    accuracy: Option<f64>,
    range: Option<[f64; 2]>,
}

#[derive(Serialize)]
struct Pair {
    from: Evaluation,
    at: Evaluation,
    cut: f64,
}

pub fn flag_for(hint: Hint) -> String {
    match hint {
        Hint::OneVariable => "Give it as --interval=FROM,TO.".into(),
        Hint::Interval([from, to]) => format!("Give it as --interval={},{}.", text::exact(from), text::exact(to)),
        Hint::Box => String::new(),
    }
}

impl Report {
    /// In the user's coordinates, and with the user's sign.
    fn evaluation(&self, x: &[f64], value: f64) -> Evaluation {
        Evaluation { x: self.run.problem.simplex.coordinates(x), f: self.run.problem.goal().signed(value) }
    }

    /// What the page says beside the domain and beside the verdict.
    fn advice(&self) -> Vec<String> {
        let hint =
            self.run.problem.hint.map(|hint| format!("{} {}", hint.sentence(), flag_for(hint)).trim_end().to_owned());
        let forecast = if self.stop == Stop::IterationLimit { self.validity.forecast } else { None };
        hint.into_iter().chain(forecast.and_then(|forecast| forecast.sentence(self.iterations.len()))).collect()
    }

    fn best(&self) -> Option<(Point, f64)> {
        let best = self.run.best()?;
        let simplex = self.run.problem.simplex;
        let x = best.cut.checked_sub(simplex.n()).map_or_else(|| simplex.vertex(best.cut), |at| self.iterations[at].x);
        Some((x, best.value))
    }

    fn bound_after(&self, done: usize) -> Option<f64> {
        self.iterations.get(done).map(|next| next.lower_bound).or(self.last_bound)
    }

    fn ending(&self) -> String {
        self.stop.sentence(&self.run.problem, self.validity.verdict.is_proved(), self.certificate.as_ref())
    }

    pub fn write_json(&self, output: &mut impl Write) -> Result<()> {
        let goal = self.run.problem.goal();
        let is_lower = goal == Goal::Minimise;
        let is_upper = goal == Goal::Maximise;
        let rows = (1..).zip(&self.iterations).map(|(iteration, row)| {
            let Evaluation { x, f } = self.evaluation(&row.x, row.value);
            let bound = goal.signed(row.lower_bound);
            let next = self.bound_after(iteration).map(|bound| goal.signed(bound));
            Row {
                iteration,
                x,
                f,
                lower_bound: is_lower.then_some(bound),
                upper_bound: is_upper.then_some(bound),
                best: row.best.map(|best| goal.signed(best.value)),
                next_lower_bound: is_lower.then_some(next),
                next_upper_bound: is_upper.then_some(next),
            }
        });
        let refutation = match &self.validity.verdict {
            Verdict::Refuted(pair) => Some(Pair {
                from: self.evaluation(&pair.from, pair.from_value),
                at: self.evaluation(&pair.at, pair.value),
                cut: goal.signed(pair.cut),
            }),
            _ => None,
        };
        let check = |certificate: &Certificate| {
            let range = if let Certificate::Confirmed([low, high]) = *certificate {
                Some(goal.pick([low, high], [-high, -low]))
            } else {
                None
            };
            Check { confirmed: certificate.accuracy().is_some(), accuracy: certificate.accuracy(), range }
        };
        let all = Output {
            iterations: rows.collect(),
            best: self.best().map(|(x, value)| self.evaluation(&x, value)),
            stop: self.stop.name(),
            slope: self.validity.slope,
            cuts: self.validity.verdict.name(),
            objective: self.run.problem.formulas.objective.to_string(),
            tolerance: self.run.tolerance(),
            message: self.ending(),
            check: self.certificate.as_ref().map(check),
            refutation,
            advice: self.advice(),
            notes: self.run.problem.notes.iter().map(|(_, note)| note.sentence.clone()).collect(),
        };
        serde_json::to_writer(&mut *output, &all)?;
        writeln!(output)
    }

    pub fn write_table(&self, output: &mut impl Write) -> Result<()> {
        let problem = &self.run.problem;
        let verb = problem.words().minimise_capitalised;
        writeln!(output, "{verb} {} over {}", problem.formulas.objective, problem.simplex.describe())?;
        problem.formulas.constraints.iter().try_for_each(|constraint| writeln!(output, "subject to {constraint}"))?;
        problem.notes.iter().try_for_each(|(_, note)| writeln!(output, "{}", note.sentence))?;
        writeln!(output)?;
        let is_bound = self.validity.verdict.is_proved() && self.stop != Stop::Violation;
        let cells = Cells::new(problem);
        let row = |(done, row): (usize, &Iteration)| {
            [cells.row(row, Some(row.lower_bound)), vec![cells.value(self.bound_after(done))]].concat()
        };
        let rows = || (1..).zip(&self.iterations).map(row);
        let width = rows().flatten().map(|cell| cell.len()).fold(11, usize::max) + 1;
        let line = |cells: Vec<String>| text::joined(cells, "", |cell| format!("{cell:>width$}"));
        let min_h = format!("{} h", problem.words().min);
        let bound = if is_bound { problem.words().lower_bound } else { &min_h };
        let next = format!("next {}", if is_bound { "bound" } else { &min_h });
        let headings = ["f", bound, "best", &next].map(String::from);
        writeln!(
            output,
            "iteration{}",
            line(table_export::variables(&problem.simplex, "").into_iter().chain(headings).collect())
        )?;
        for (number, cells) in (1..).zip(rows()) {
            writeln!(output, "{number:>9}{}", line(cells))?;
        }
        match self.best() {
            Some((x, value)) => writeln!(
                output,
                "\nBest: f = {} at {}",
                problem.precision().with_decimals(9).show(value),
                problem.simplex.show(&x, 9)
            )?,
            None => writeln!(output, "\nNo feasible point has been evaluated yet.")?,
        }
        writeln!(output, "{}\n{}", self.ending(), self.validity.sentence(problem))?;
        self.advice().iter().try_for_each(|advice| writeln!(output, "{advice}"))?;
        match &self.validity.advice {
            Some(advice @ Advice::NoFiniteSlope { .. }) => writeln!(output, "{}", advice.sentence(problem)),
            Some(advice) => writeln!(output, "{} Try --slope auto.", advice.sentence(problem)),
            None => Ok(()),
        }
    }
}
