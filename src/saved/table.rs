//! The iteration table: its cells as people read them, and as CSV and LaTeX.

use crate::method::{Iteration, Trace};
use crate::point::Point;
use crate::precision::Precision;
use crate::problem::Problem;
use crate::text::{self, joined};

/// Writes the rows of one problem's table.
pub struct Cells {
    intercepts: Point,
    values: Precision,
}

impl Cells {
    pub fn new(problem: &Problem) -> Self {
        Self { intercepts: problem.simplex.a, values: problem.precision() }
    }

    /// Empty for a value that is not known.
    pub fn value(&self, value: Option<f64>) -> String {
        value.map_or_else(String::new, |value| self.values.show(value))
    }

    /// x, f, the bound and the best value.
    pub fn row(&self, row: &Iteration, bound: Option<f64>) -> Vec<String> {
        let coordinates = row.x.iter().zip(self.intercepts).map(|(&x, a)| Precision::over([0.0, a]).show(x));
        let values = [Some(row.value), bound, row.best.map(|best| best.value)];
        coordinates.chain(values.map(|value| self.value(value))).collect()
    }
}

/// The first `count` iterations. Holds only numbers and fixed headings, so a spreadsheet has nothing to run.
pub fn csv(trace: &Trace, count: usize) -> String {
    let bound = if trace.is_proved() { "lower_bound" } else { "minorant_minimum_unproved" };
    let heading =
        format!("iteration,{},f,{bound},best,next_{bound}\r\n", joined(1..=trace.n(), ",", |i| format!("x{i}")));
    let line = |(number, row): (usize, &Iteration)| {
        let values =
            [Some(row.value), Some(row.lower_bound), row.best.map(|best| best.value), trace.lower_bound(number)];
        let numbers = row.x.iter().copied().map(Some).chain(values);
        format!("{number},{}\r\n", joined(numbers, ",", |number| number.map_or_else(String::new, text::exact)))
    };
    heading + &joined((1..=count).zip(&trace.iterations), "", line)
}

fn latex_number(cell: String) -> String {
    match cell.split_once('e') {
        Some((digits, power)) => format!("${digits} \\times 10^{{{power}}}$"),
        None if cell.is_empty() => cell,
        None => format!("${cell}$"),
    }
}

/// The first `count` iterations, as the page shows them.
pub fn latex(trace: &Trace, count: usize) -> String {
    let (problem, slope, cells) = (&trace.problem, trace.validity.slope, Cells::new(&trace.problem));
    let n = problem.n();
    // Comments hold the problem as it was read: one line each, with none of the user's own punctuation.
    let mut lines = vec![format!("% minimise {}", problem.formulas.objective)];
    lines.extend(problem.formulas.constraints.iter().map(|constraint| format!("% subject to {constraint}")));
    let parameters = problem.formulas.parameters().into_iter().filter_map(|name| problem.spec.parameter(name));
    lines.extend(parameters.map(|parameter| format!("% with {} = {}", parameter.name, text::exact(parameter.value))));
    lines.push(format!(
        "% over the simplex a = {}, with slope {}",
        text::point(&problem.simplex.a, 15),
        text::exact(slope)
    ));
    let bound = if trace.is_proved() { "Lower bound" } else { "$\\min h$ (not a proved bound)" };
    lines.push(format!("\\begin{{tabular}}{{{}}}\n\\hline", "r".repeat(n + 4)));
    lines.push(format!(
        "Iteration & {} & $f(x)$ & {bound} & Best \\\\\n\\hline",
        joined(1..=n, " & ", |i| format!("$x_{i}$"))
    ));
    for (number, row) in (1..=count).zip(&trace.iterations) {
        lines.push(format!(
            "{number} & {} \\\\",
            joined(cells.row(row, trace.lower_bound(number)), " & ", latex_number)
        ));
    }
    lines.push("\\hline\n\\end{tabular}\n".into());
    lines.join("\n")
}
