//! A finished run, as a table or as JSON.

use std::io::{Result, Write};

use serde::Serialize;

use crate::method::{Iteration, Run, Stop};
use crate::point::Point;
use crate::problem::validity::{Advice, Validity, Verdict};
use crate::saved::table::Cells;
use crate::text;

pub struct Report {
    pub run: Run,
    pub iterations: Vec<Iteration>,
    /// The minimum of the minorant after the last cut, unless the solver failed to find it.
    pub last_bound: Option<f64>,
    pub stop: Stop,
    pub validity: Validity,
}

#[derive(Serialize)]
struct Output<'a> {
    iterations: Vec<Row<'a>>,
    best: Option<Evaluation>,
    stop: &'static str,
    slope: f64,
    cuts: &'static str,
    objective: String,
    tolerance: f64,
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    refutation: Option<Pair>,
}

#[derive(Serialize)]
struct Row<'a> {
    iteration: usize,
    x: &'a [f64],
    f: f64,
    lower_bound: f64,
    best: Option<f64>,
    next_lower_bound: Option<f64>,
}

#[derive(Serialize)]
struct Evaluation {
    x: Point,
    f: f64,
}

#[derive(Serialize)]
struct Pair {
    from: Evaluation,
    at: Evaluation,
    cut: f64,
}

impl Report {
    fn best(&self) -> Option<Evaluation> {
        let (best, simplex) = (self.run.best?, self.run.problem.simplex);
        let x = best.cut.checked_sub(simplex.n()).map_or_else(|| simplex.vertex(best.cut), |at| self.iterations[at].x);
        Some(Evaluation { x, f: best.value })
    }

    fn bound_after(&self, done: usize) -> Option<f64> {
        self.iterations.get(done).map(|next| next.lower_bound).or(self.last_bound)
    }

    fn ending(&self) -> String {
        self.stop.sentence(self.validity.verdict.is_proved(), self.iterations.last(), self.run.tolerance())
    }

    pub fn write_json(&self, output: &mut impl Write) -> Result<()> {
        let rows = (1..).zip(&self.iterations).map(|(iteration, row)| Row {
            iteration,
            x: &row.x,
            f: row.value,
            lower_bound: row.lower_bound,
            best: row.best.map(|best| best.value),
            next_lower_bound: self.bound_after(iteration),
        });
        let refutation = match &self.validity.verdict {
            Verdict::Refuted(pair) => Some(Pair {
                from: Evaluation { x: pair.from, f: pair.from_value },
                at: Evaluation { x: pair.at, f: pair.value },
                cut: pair.cut,
            }),
            _ => None,
        };
        let all = Output {
            iterations: rows.collect(),
            best: self.best(),
            stop: self.stop.name(),
            slope: self.validity.slope,
            cuts: self.validity.verdict.name(),
            objective: self.run.problem.formulas.objective.to_string(),
            tolerance: self.run.tolerance(),
            message: self.ending(),
            refutation,
        };
        serde_json::to_writer(&mut *output, &all)?;
        writeln!(output)
    }

    pub fn write_table(&self, output: &mut impl Write) -> Result<()> {
        let problem = &self.run.problem;
        writeln!(
            output,
            "Minimise {} over the simplex a = {}",
            problem.formulas.objective,
            text::point(&problem.simplex.a, 15)
        )?;
        problem.formulas.constraints.iter().try_for_each(|constraint| writeln!(output, "subject to {constraint}"))?;
        writeln!(output)?;
        let is_bound = self.validity.verdict.is_proved() && self.stop != Stop::Violation;
        let cells = Cells::new(problem);
        let row = |(done, row): (usize, &Iteration)| {
            [cells.row(row, Some(row.lower_bound)), vec![cells.value(self.bound_after(done))]].concat()
        };
        let rows = || (1..).zip(&self.iterations).map(row);
        let width = rows().flatten().map(|cell| cell.len()).fold(11, usize::max) + 1;
        let line = |cells: Vec<String>| text::joined(cells, "", |cell| format!("{cell:>width$}"));
        let [bound, next] = if is_bound { ["lower bound", "next bound"] } else { ["min h", "next min h"] };
        let headings = ["f", bound, "best", next].map(String::from);
        writeln!(
            output,
            "iteration{}",
            line((1..=self.run.problem.n()).map(|i| format!("x{i}")).chain(headings).collect())
        )?;
        for (number, cells) in (1..).zip(rows()) {
            writeln!(output, "{number:>9}{}", line(cells))?;
        }
        match self.best() {
            Some(best) => writeln!(
                output,
                "\nBest: f = {} at {}",
                problem.precision().with_decimals(9).show(best.f),
                problem.simplex.show(&best.x, 9)
            )?,
            None => writeln!(output, "\nNo feasible point has been evaluated yet.")?,
        }
        writeln!(output, "{}\n{}", self.ending(), self.validity.sentence())?;
        match &self.validity.advice {
            Some(advice @ Advice::NoFiniteSlope { .. }) => writeln!(output, "{}", advice.sentence()),
            Some(advice) => writeln!(output, "{} Try --slope auto.", advice.sentence()),
            None => Ok(()),
        }
    }
}
