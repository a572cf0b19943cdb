//! Problem (13) in the CPLEX LP format, which GLPK, HiGHS, CBC, Gurobi and CPLEX all read.
//!
//! Their tolerances are fixed, so where the paper's numbers are far from 1, the model is shifted and scaled.

use crate::domain::Constraint;
use crate::minorant::corner;
use crate::point;
use crate::problem::Goal;
use crate::subproblem::paper_model::Model;
use crate::text::{exact, joined};

/// Sizes that other solvers take in their stride.
const PLAIN: std::ops::RangeInclusive<f64> = 0.05..=50.0;

fn sum(terms: impl IntoIterator<Item = (f64, String)>) -> String {
    joined(terms, " ", |(coefficient, name)| {
        format!("{} {} {name}", if coefficient < 0.0 { '-' } else { '+' }, exact(coefficient.abs()))
    })
}

fn over(letter: char, coefficients: &[f64]) -> String {
    sum(coefficients.iter().enumerate().map(|(i, &c)| (c, format!("{letter}{}", i + 1))))
}

fn relation(constraint: &Constraint) -> &'static str {
    if constraint.is_equality { "=" } else { "<=" }
}

/// Holds none of the user's text, only numbers.
pub fn write(model: &Model, goal: Goal) -> String {
    let minorant = model.minorant;
    let n = model.minorant.n();
    let mut sizes = minorant.simplex.a.into_iter().chain([minorant.slope, model.big_m() / 4.0]);
    let is_plain = sizes.all(|size| PLAIN.contains(&size))
        && model
            .constraints
            .iter()
            .all(|row| row.ratio() < 1e3 && PLAIN.contains(&point::largest(row.coefficients.iter().map(|c| c.abs()))));
    let Parts { head, rows, tail } = if is_plain { as_printed(model, goal) } else { scaled(model, goal) };

    let binaries = |j: usize| (1..=n).map(move |i| format!("u{i}_{j}"));
    let mut lines = vec![
        format!(
            "\\ Problem (13) of Daryaei and Yaghoobi, doi:10.22067/ijnao.2023.83361.1290, with k = {}.",
            model.cuts
        ),
        format!("{head}\nSubject To"),
    ];
    for (j, rows) in (1..).zip(rows.chunks(n)) {
        lines.extend((1..).zip(rows).map(|(i, Row { left, big_m, bound })| {
            format!(" cut{j}_{i}: {left} - t - {} u{i}_{j} <= {}", exact(*big_m), exact(*bound))
        }));
        lines.push(format!(" choice{j}: {} <= {}", joined(binaries(j), " + ", |name| name), n - 1));
    }
    lines.push(format!("{tail}\nBinary"));
    lines.extend((1..=model.cuts).map(|j| format!(" {}", joined(binaries(j), " ", |name| name))));
    lines.push("End\n".into());
    lines.join("\n")
}

/// What the two forms of the file differ in.
struct Parts {
    head: String,
    rows: Vec<Row>,
    tail: String,
}

/// `left − t − big_m · u ≤ bound`.
struct Row {
    left: String,
    big_m: f64,
    bound: f64,
}

fn as_printed(model: &Model, goal: Goal) -> Parts {
    let minorant = model.minorant;
    let simplex = &model.minorant.simplex;
    let big_m = model.big_m();
    let meaning = goal.pick(
        "t is the minorant divided by the slope L, so the objective L t is the minorant's least value.",
        "t is the minorant of -f divided by the slope L, so the objective -L t is the upper bound on f.",
    );
    let head = format!(
        "\\ {meaning}\n{}: {} t",
        goal.pick("Minimize\n lowest", "Maximize\n highest"),
        exact(goal.signed(minorant.slope))
    );
    let row = |(i, y): (usize, f64)| Row { left: format!("x{i}"), big_m, bound: -y };
    let rows = (0..model.cuts).flat_map(|cut| (1..).zip(minorant.y(cut))).map(row).collect();

    let mut tail = vec![format!(" simplex: {} = 1", over('x', &simplex.weights(&vec![1.0; simplex.n()])))];
    for (number, row) in (1..).zip(model.constraints) {
        tail.push(format!(
            " constraint{number}: {} {} {}",
            over('x', &row.coefficients),
            relation(row),
            exact(row.bound)
        ));
    }
    tail.push(match simplex.interval {
        Some([from, _]) => format!(
            "\\ x1 and x2 are the distances from x to the ends.\n interval: x - x1 = {}\nBounds\n x free",
            exact(from)
        ),
        None => "Bounds".into(),
    });
    Parts { head, rows, tail: tail.join("\n") + "\n t free" }
}

/// In weights, with t counted from the bottom of the first minorant, and each M as small as its row allows.
fn scaled(model: &Model, goal: Goal) -> Parts {
    let minorant = model.minorant;
    let simplex = &model.minorant.simplex;
    let floor = corner::level(simplex, &minorant.first_corner());
    let unit = simplex.diagonal * simplex.n() as f64;
    let [shift, factor] = [minorant.value_of(floor), minorant.slope * unit].map(|value| goal.signed(value));
    let places = match simplex.interval {
        Some([from, _]) => format!("x = {} + {} * w1", exact(from), exact(simplex.a[0])),
        None => joined((1..).zip(simplex.a), ", ", |(i, a)| format!("x{i} = {} * w{i}", exact(a))),
    };
    let head = format!(
        "\\ It is shifted and scaled, to suit a solver's tolerances, and each row has its own M.\n\
         \\ The {} is {} + {} * t, where t is the objective.\n\\ The point is {places}.\nMinimize\n lowest: t",
        goal.pick("minimum of the minorant", "maximum of the majorant"),
        exact(shift),
        exact(factor),
    );
    let row = |(i, z): (usize, &f64)| {
        let reach = simplex.a[i] / unit;
        let bound = (z + floor) / unit;
        Row { left: format!("{} w{}", exact(reach), i + 1), big_m: (reach - bound).max(1.0), bound }
    };
    let rows = (0..model.cuts).flat_map(|cut| minorant.apex(cut).iter().enumerate()).map(row).collect();

    let mut tail = vec![format!(" simplex: {} = 1", over('w', &vec![1.0; simplex.n()]))];
    for (number, row) in (1..).zip(model.constraints) {
        tail.push(format!(" constraint{number}: {} {} 0", over('w', &row.at_vertices), relation(row)));
    }
    Parts { head, rows, tail: tail.join("\n") }
}
