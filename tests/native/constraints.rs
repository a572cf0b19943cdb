//! Constrained runs against `literal` and against a dense grid.

use cutting_angle::problem::{Problem, SolverKind, Spec};
use cutting_angle::subproblem::literal;
use proptest::prelude::*;

use crate::support::*;

fn constrained(spec: Spec, constraints: &[&str]) -> Spec {
    Spec { constraints: constraints.iter().map(|&text| text.into()).collect(), ..spec }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn bounds_agree_with_literal_and_with_a_grid(
        spec in sub_topical(2..=4),
        rows in prop::collection::vec((-3..4, -3..4, -4..9, prop::sample::select(vec!["<=", ">=", "<=", "="])), 1..3),
    ) {
        let constraints = rows.iter().map(|(p, q, bound, relation)| format!("{p}*x1 + {q}*x2 {relation} {bound}/7")).collect();
        let spec = Spec { constraints, ..spec };
        prop_assume!(Problem::new(spec.clone()).is_ok());
        let holds = |x: &[f64], slack: f64| rows.iter().all(|&(p, q, bound, relation)| {
            let excess = f64::from(p) * x[0] + f64::from(q) * x[1] - f64::from(bound) / 7.0;
            (relation == ">=" || excess <= slack) && (relation == "<=" || excess >= -slack)
        });
        let (run, iterations) = run(spec.clone(), 150);
        let problem = &run.problem;
        let last = iterations.last().unwrap();
        prop_assert!(iterations.iter().all(|row| holds(&row.x, 1e-8)));
        prop_assert!(run.stop.as_ref().is_none_or(|stop| stop.has_converged()));
        for x in spread(&problem.simplex, 3000).iter().filter(|x| holds(x, 0.0)) {
            prop_assert!(last.lower_bound <= run.minorant().value(x, run.minorant().count() - 1) + 1e-8);
            prop_assert!(last.best.unwrap().value - last.gap().unwrap() <= problem.value(x) + 1e-8);
        }
        let early = iterations.len().min(7) - 1;
        let found = literal::attempt(&problem.constraints, run.minorant(), problem.n() + early, None, 60.0).unwrap();
        assert_close(&[found.value], &[iterations[early].lower_bound], 1e-7);
        for (found, expected) in crate::support::run(with_solver(&spec, SolverKind::Literal), 4).1.iter().zip(&iterations) {
            assert_close(&found.x, &expected.x, 1e-6);
        }
    }
}

#[test]
fn a_constraint_moves_the_optimum_to_where_a_grid_finds_it() {
    let (run, iterations) = run(Spec { gap: 1e-3, ..preset("constrained") }, 5000);
    let grid = (0..=700).flat_map(|i| (0..=700 - i).map(move |j| [i, 1000 - i - j, j].map(|x| f64::from(x) / 1000.0)));
    let least = grid.map(|x| run.problem.value(&x)).fold(f64::MAX, f64::min);
    let last = iterations.last().unwrap();
    assert!(last.lower_bound <= least && last.best.unwrap().value <= least + 1e-3 && last.lower_bound > 0.175);
}

#[test]
fn an_infeasible_vertex_is_never_the_best() {
    let (_, iterations) = run(constrained(Spec::new("0.5*x1"), &["0.25 <= x1 <= 0.5"]), 100);
    assert!(iterations.iter().all(|row| row.best.unwrap().value >= 0.125 - 1e-9));
    assert_close(&[iterations.last().unwrap().best.unwrap().value], &[0.125], 1e-6);
}

#[test]
fn one_huge_coefficient_does_not_loosen_a_constraint() {
    let lopsided = constrained(on("x2", &[0.001, 1.0, 1000.0]), &["x1 + x3 <= 0.0009995"]);
    for spec in [constrained(Spec::new("x2"), &["x1 + 1e6*x3 <= 0.9995"]), lopsided] {
        for solver in [SolverKind::Milp, SolverKind::Literal] {
            assert_close(&[run(with_solver(&spec, solver), 10).0.best().unwrap().value], &[0.0005], 2e-6);
        }
    }
}

#[test]
fn the_objectives_head_names_the_variables_everywhere() {
    let (ended, _) = run(constrained(Spec::new("f(w, x, y) = x"), &["x >= 0.3"]), 50);
    assert_close(&[ended.best().unwrap().value, ended.problem.n() as f64], &[0.3, 3.0], 1e-9);
    let mut clash = Spec::new("w*x + y");
    clash.set_parameter("w", 0.3);
    assert!(Problem::new(clash).unwrap_err().to_string().contains("cannot be a parameter"));
}

#[test]
fn restating_the_simplex_changes_nothing() {
    let (_, restated) = run(constrained(preset("4"), &["x1 + x2/2 + x3/3 = 1"]), 10);
    restated.iter().zip(run(preset("4"), 10).1).for_each(|(found, plain)| assert_close(&found.x, &plain.x, 1e-9));
}

#[test]
fn refusals_name_their_cause() {
    let refusal = |spec| Problem::new(spec).unwrap_err().to_string();
    for (constraints, cause) in [
        (&["x1 >= 0.7", "x2 >= 0.7"][..], "feasible set is empty"),
        (&["1e10*x1 + x2 <= 0.5"], "feasible set is empty"),
        (&["x1 >= 0.2 & x2 >= 0.1"], "by itself"),
        (&["x1 >= 0.2\nx2 >= 0.1"], "by itself"),
        (&["x1 >= 0.2 and x2 >= 0.1"], "by itself"),
        (&["x1 >= 0.2, x2 >= 0.1"], "by itself"),
        (&["0 >= 1"], "feasible set is empty"),
        (&["x1*x2 <= 0.1"], "not linear"),
        (&["x1 + x2"], "needs <=, >= or ="),
        (&["x1 < 0.5"], "write <="),
        (&["x1/0 <= 1"], "not a finite number"),
        (&["x3 <= 1"], "x3 is used"),
    ] {
        assert!(refusal(constrained(preset("3"), constraints)).contains(cause), "{constraints:?}");
    }
    assert!(refusal(with_solver(&preset("constrained"), SolverKind::Valleys)).contains("cannot take constraints"));
}
