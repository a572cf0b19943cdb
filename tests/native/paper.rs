//! The paper's examples, against reference runs computed independently and against its published tables.

use cutting_angle::method::{Origin, Stop};
use cutting_angle::problem::{Slope, SolverKind, Spec, paper_tables};

use crate::support::*;

fn assert_reproduces(solver: SolverKind, limit: usize) {
    for id in ["3", "4", "5"] {
        let expected = reference(&format!("example-{id}"));
        assert_eq!(preset(id).objective, expected["objective"]);
        let rows: Vec<_> = expected["run"].as_array().unwrap().iter().take(limit).collect();
        let (_, iterations) = run(with_solver(&preset(id), solver), rows.len());
        assert_eq!(iterations.len(), rows.len());
        for (found, row) in iterations.iter().zip(rows) {
            assert_close(&found.x, &numbers(&row["x"]), 1e-9);
            let values = ["f", "lower_bound", "best"].map(|key| row[key].as_f64().unwrap());
            assert_close(&[found.value, found.lower_bound, found.best.unwrap().value], &values, 1e-9);
        }
    }
}

#[test]
fn milp_reproduces_the_reference_runs() {
    assert_reproduces(SolverKind::Milp, usize::MAX);
}

#[test]
fn valleys_reproduces_the_reference_runs() {
    assert_reproduces(SolverKind::Valleys, usize::MAX);
}

#[test]
fn literal_reproduces_their_first_rows() {
    assert_reproduces(SolverKind::Literal, 12);
}

#[test]
fn replays_give_every_published_row_from_true_minimisers() {
    for table in &paper_tables::TABLES {
        let published = &reference(&format!("example-{}", table.example))["published_table"];
        for (row, expected) in table.rows.iter().zip(published.as_array().unwrap()) {
            assert_eq!(row.iteration, expected["iteration"]);
            assert!(row.matches(&numbers(&expected["x"]), expected["f"].as_f64().unwrap()));
        }
        let Some(replay) = table.replay else { continue };
        let (_, iterations) = run(preset(replay), table.rows.last().unwrap().iteration);
        assert!(iterations.iter().all(|row| row.origin == Origin::ChosenMinimiser));
        for row in table.rows {
            let found = &iterations[row.iteration - 1];
            assert!(row.matches(&found.x, found.value), "table {}, iteration {}", table.number, row.iteration);
            assert!(!row.matches(&found.x, found.value + 3e-4));
        }
    }
}

#[test]
fn adding_a_million_changes_no_iterate() {
    let (_, plain) = run(preset("4"), 100);
    let (_, shifted) = run(Spec { objective: preset("4").objective + " + 1e6", ..preset("4") }, 100);
    assert_eq!(shifted.len(), 100);
    plain.iter().zip(&shifted).for_each(|(plain, shifted)| assert_close(&shifted.x, &plain.x, 1e-7));
}

#[test]
fn the_stopping_tests_fire_on_their_presets() {
    let (ended, iterations) = run(preset("vertex-test"), 9);
    assert_eq!(
        (ended.stop, iterations.len(), &iterations[0].x[..]),
        (Some(Stop::VertexTest { cut: 0 }), 1, &[0.5, 0.5][..])
    );
    let (ended, iterations) = run(preset("dominance-test"), 99);
    assert_eq!(ended.stop.unwrap().name(), "dominance-test");
    assert_close(&iterations.last().unwrap().x, &[0.65, 0.35], 1e-12);
}

#[test]
fn a_sharper_slope_needs_far_fewer_iterations() {
    let count = |slope| run(Spec { slope, gap: 0.01, ..preset("4") }, 1000).1.len();
    // 379 cuts close the gap, and the next iteration's subproblem shows it.
    assert_eq!(count(Slope::PAPER), 380);
    assert!(count(Slope::Auto) <= 70);
}
