//! Problem (13) in the CPLEX LP format, which GLPK, HiGHS, CBC, Gurobi and CPLEX all read.

use crate::problem::Goal;
use crate::subproblem::model::Model;
use crate::text::{exact, joined};

fn sum(terms: impl IntoIterator<Item = (f64, String)>) -> String {
    joined(terms, " ", |(coefficient, name)| {
        format!("{} {} {name}", if coefficient < 0.0 { '-' } else { '+' }, exact(coefficient.abs()))
    })
}

/// Holds none of the user's text, only numbers.
pub fn write(model: &Model, goal: Goal) -> String {
    let minorant = model.minorant;
    let over_x = |coefficients: &[f64]| sum(coefficients.iter().enumerate().map(|(i, &c)| (c, format!("x{}", i + 1))));
    let binaries = |j: usize| (1..=minorant.n()).map(move |i| format!("u{i}_{j}"));
    let big_m = exact(model.big_m());
    let mut lines = vec![
        format!(
            "\\ Problem (13) of Daryaei and Yaghoobi, doi:10.22067/ijnao.2023.83361.1290, with k = {}.",
            model.cuts
        ),
        goal.pick(
            "\\ t is the minorant divided by the slope L, so the objective L t is the minorant's least value.",
            "\\ t is the minorant of -f divided by the slope L, so the objective -L t is the upper bound on f.",
        )
        .into(),
        format!("{}: {} t\nSubject To", goal.worded("Minimize\n lowest"), exact(goal.signed(minorant.slope))),
    ];
    for j in 1..=model.cuts {
        for (i, y) in (1..).zip(minorant.y(j - 1)) {
            lines.push(format!(" cut{j}_{i}: x{i} - t - {big_m} u{i}_{j} <= {}", exact(-y)));
        }
        lines.push(format!(" choice{j}: {} <= {}", joined(binaries(j), " + ", |name| name), minorant.n() - 1));
    }
    lines.push(format!(" simplex: {} = 1", over_x(&minorant.simplex.weights(&vec![1.0; minorant.n()]))));
    for (number, constraint) in (1..).zip(model.constraints) {
        let relation = if constraint.is_equality { "=" } else { "<=" };
        lines.push(format!(
            " constraint{number}: {} {relation} {}",
            over_x(&constraint.coefficients),
            exact(constraint.bound)
        ));
    }
    if let Some([from, _]) = minorant.simplex.interval {
        lines.push(format!(
            "\\ x1 and x2 are the distances from x to the ends of the interval.\n interval: x - x1 = {}",
            exact(from)
        ));
    }
    lines
        .push(format!("Bounds\n t free\n{}Binary", if minorant.simplex.interval.is_some() { " x free\n" } else { "" }));
    lines.extend((1..=model.cuts).map(|j| format!(" {}", joined(binaries(j), " ", |name| name))));
    lines.push("End\n".into());
    lines.join("\n")
}
