//! The iteration table: its cells as people read them, and as CSV and LaTeX.

use crate::domain::Simplex;
use crate::method::{Iteration, Trace};
use crate::precision::Precision;
use crate::problem::Problem;
use crate::text::{self, joined};

/// Writes the rows of one problem's table.
pub struct Cells {
    simplex: Simplex,
    values: Precision,
}

impl Cells {
    pub fn new(problem: &Problem) -> Self {
        Self { simplex: problem.simplex, values: problem.precision() }
    }

    /// Empty for a value that is not known.
    pub fn value(&self, value: Option<f64>) -> String {
        value.map_or_else(String::new, |value| self.values.show(value))
    }

    /// x, f, the bound and the best value.
    pub fn row(&self, row: &Iteration, bound: Option<f64>) -> Vec<String> {
        let coordinates = self.simplex.coordinates(&row.x).into_iter().zip(self.simplex.ranges());
        let coordinates = coordinates.map(|(x, range)| Precision::over(range).show(x));
        let values = [Some(row.value), bound, row.best.map(|best| best.value)];
        coordinates.chain(values.map(|value| self.value(value))).collect()
    }
}

/// The names of the user's coordinates, with `mark` before each subscript.
pub fn variables(simplex: &Simplex, mark: &str) -> Vec<String> {
    simplex.subscripts().into_iter().map(|subscript| subscript.map_or("x".into(), |i| format!("x{mark}{i}"))).collect()
}

/// The first `count` iterations. Holds only numbers and fixed headings, so a spreadsheet has nothing to run.
pub fn csv(trace: &Trace, count: usize) -> String {
    let goal = trace.problem.goal();
    let simplex = &trace.problem.simplex;
    let bound = if trace.is_proved() {
        goal.pick("lower_bound", "upper_bound")
    } else {
        goal.pick("minorant_minimum_unproved", "majorant_maximum_unproved")
    };
    let heading = format!("iteration,{},f,{bound},best,next_{bound}\r\n", variables(simplex, "").join(","));
    let line = |(number, row): (usize, &Iteration)| {
        let values =
            [Some(row.value), Some(row.lower_bound), row.best.map(|best| best.value), trace.lower_bound(number)];
        let numbers =
            simplex.coordinates(&row.x).into_iter().map(Some).chain(values.map(|value| Some(goal.signed(value?))));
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
    let problem = &trace.problem;
    let slope = trace.validity.slope;
    let cells = Cells::new(&trace.problem);
    let goal = problem.goal();
    let variables = variables(&problem.simplex, "_");
    // Comments hold the problem as it was read: one line each, with none of the user's own punctuation.
    let mut lines = vec![format!("% {} {}", goal.words().minimise, problem.formulas.objective)];
    lines.extend(problem.formulas.constraints.iter().map(|constraint| format!("% subject to {constraint}")));
    lines.extend(problem.formulas.assignments().iter().map(|assignment| format!("% with {assignment}")));
    lines.push(format!("% over {}, with slope {}", problem.simplex.describe(), text::exact(slope)));
    let bound = if trace.is_proved() {
        goal.pick("Lower bound", "Upper bound").into()
    } else {
        format!("$\\{} h$ (not a proved bound)", goal.words().min)
    };
    lines.push(format!("\\begin{{tabular}}{{{}}}\n\\hline", "r".repeat(variables.len() + 4)));
    lines.push(format!(
        "Iteration & {} & $f(x)$ & {bound} & Best \\\\\n\\hline",
        joined(&variables, " & ", |name| format!("${name}$"))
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
