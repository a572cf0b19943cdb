//! The iteration table as CSV and LaTeX.

use crate::method::Iteration;
use crate::problem::Problem;
use crate::text::{self, joined};

/// x, f, λ and the best value, with an empty cell while no feasible point is known.
pub fn cells(iteration: &Iteration, show: impl Fn(f64) -> String) -> Vec<String> {
    let numbers = iteration.x.iter().chain([&iteration.value, &iteration.lower_bound]).map(|&number| Some(number));
    numbers
        .chain([iteration.best.map(|best| best.value)])
        .map(|number| number.map_or_else(String::new, &show))
        .collect()
}

/// Holds only numbers and fixed headings, so a spreadsheet has nothing to run.
pub fn csv(n: usize, iterations: &[Iteration], is_proved: bool) -> String {
    let bound = if is_proved { "lower_bound" } else { "minorant_minimum_unproved" };
    let heading = format!("iteration,{},f,{bound},best\r\n", joined(1..=n, ",", |i| format!("x{i}")));
    heading
        + &joined((1..).zip(iterations), "", |(number, row)| {
            format!("{number},{}\r\n", cells(row, text::exact).join(","))
        })
}

pub fn latex(problem: &Problem, slope: f64, iterations: &[Iteration], is_proved: bool) -> String {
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
    let bound = if is_proved { "Lower bound" } else { "$\\min h$ (not a proved bound)" };
    lines.push(format!("\\begin{{tabular}}{{{}}}\n\\hline", "r".repeat(n + 4)));
    lines.push(format!(
        "Iteration & {} & $f(x)$ & {bound} & Best \\\\\n\\hline",
        joined(1..=n, " & ", |i| format!("$x_{i}$"))
    ));
    for (number, row) in (1..).zip(iterations) {
        lines.push(format!(
            "{number} & {} \\\\",
            cells(row, |value| format!("${}$", text::fixed(value, 6))).join(" & ")
        ));
    }
    lines.push("\\hline\n\\end{tabular}\n".into());
    lines.join("\n")
}
