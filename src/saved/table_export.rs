//! The iteration table: its cells as people read them, and as CSV and LaTeX.

use crate::domain::Simplex;
use crate::method::{Iteration, Trace};
use crate::point;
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

/// A plain `tabular` cannot break. One of this size fits an A4 or letter page of `article`, at 10 to 12 pt.
const LATEX_ROWS: usize = 36;
const LATEX_EMS: f64 = 35.5;
/// On each side of a column.
const LATEX_PADDING: f64 = 0.35;

/// A little over the width of a cell, in ems.
fn latex_width(cell: &str) -> f64 {
    let width = |c: char| match c {
        '$' | '_' | '^' | '{' | '}' => 0.0,
        '.' | ' ' | 'i' | 'l' => 0.33,
        '-' | '×' => 1.0,
        _ if c.is_ascii_digit() => 0.5,
        _ => 0.57,
    };
    cell.replace("\\times", "×").chars().map(width).sum::<f64>() + 2.0 * LATEX_PADDING
}

/// The columns after the first, in groups that fit beside it.
fn column_groups(rows: &[Vec<String>]) -> Vec<Vec<usize>> {
    let width = |column: usize| point::largest(rows.iter().map(|row| latex_width(&row[column])));
    let mut groups: Vec<Vec<usize>> = Vec::new();
    let mut room = 0.0;
    let columns = rows[0].len();
    // If the table must part, the three values stay together.
    let values: f64 = (columns - 3..columns).map(width).sum();
    for column in 1..columns {
        let needed = if column == columns - 3 { values } else { width(column) };
        match groups.last_mut() {
            Some(group) if needed <= room => group.push(column),
            _ => {
                groups.push(vec![0, column]);
                room = LATEX_EMS - width(0);
            }
        }
        room -= width(column);
    }
    groups
}

/// `rows` begins with the heading.
fn tabulars(rows: &[Vec<String>]) -> Vec<String> {
    let groups = column_groups(rows);
    let pages = if rows.len() > 1 { rows[1..].chunks(LATEX_ROWS).collect() } else { vec![&rows[1..]] };
    let tabular = |page: &[Vec<String>], columns: &[usize]| {
        let line = |row: &Vec<String>| format!("{} \\\\\n", joined(columns, " & ", |&column| row[column].clone()));
        let opening = format!("\\begin{{tabular}}{{{}}}", "r".repeat(columns.len()));
        format!("{opening}\n\\hline\n{}\\hline\n{}\\hline\n\\end{{tabular}}", line(&rows[0]), joined(page, "", line))
    };
    pages.into_iter().flat_map(|page| groups.iter().map(move |columns| tabular(page, columns))).collect()
}

/// The first `count` iterations, as the page shows them. It needs no package.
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
    let names = variables.iter().map(|name| format!("${name}$"));
    let heading = ["Iteration".into()].into_iter().chain(names).chain(["$f(x)$".into(), bound, "Best".into()]);
    let mut rows = vec![heading.collect::<Vec<_>>()];
    for (number, row) in (1..=count).zip(&trace.iterations) {
        let values = cells.row(row, trace.lower_bound(number)).into_iter().map(latex_number);
        rows.push([number.to_string()].into_iter().chain(values).collect());
    }
    lines.push(format!("\\begingroup\\small\\setlength{{\\tabcolsep}}{{{LATEX_PADDING}em}}\\noindent"));
    lines.push(tabulars(&rows).join("\n\\par\\bigskip\\noindent\n"));
    lines.push("\\par\\endgroup\n".into());
    lines.join("\n")
}
