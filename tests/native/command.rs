//! The command, run as a user runs it.

use std::process::{Command, Output};

use serde_json::Value;

use crate::support::*;

fn solve(arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_cutting-angle")).arg("solve").args(arguments).output().unwrap()
}

fn json(arguments: &[&str]) -> Value {
    let output = solve(&[arguments, &["--json"]].concat());
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}

#[test]
fn json_has_the_promised_shape_and_defaults() {
    let found = json(&["--objective", "ln(exp(c*x1)+exp(5*x2))/5", "--param", "c=3"]);
    let expected = &reference("example-3")["run"][69];
    assert_eq!(found["iterations"].as_array().unwrap().len(), 100);
    assert_close(&numbers(&found["iterations"][69]["x"]), &numbers(&expected["x"]), 1e-9);
    for key in ["iteration", "f", "lower_bound", "best"] {
        assert_close(&[found["iterations"][69][key].as_f64().unwrap()], &[expected[key].as_f64().unwrap()], 1e-9);
    }
    assert_close(&numbers(&found["best"]["x"]), &[0.6888, 0.3112], 1e-3);
    assert_eq!(
        (&found["stop"], &found["slope"], &found["cuts"]),
        (&"iteration-limit".into(), &1.0.into(), &"proved".into())
    );
}

#[test]
fn each_row_also_gives_the_bound_after_its_cut() {
    let found = json(&["--objective", &preset("3").objective, "--iterations", "9"]);
    let expected = reference("example-3");
    for (row, next) in found["iterations"].as_array().unwrap().iter().zip(&expected["run"].as_array().unwrap()[1..]) {
        assert_close(&[row["next_lower_bound"].as_f64().unwrap()], &[next["lower_bound"].as_f64().unwrap()], 1e-9);
    }
}

#[test]
fn the_table_shows_the_digits_that_matter() {
    for (change, slope, digits) in [("1e-8*(#)", "1e-8", "5.07385e-9"), ("1e6 + 0.001*(#)", "0.001", "1000000.0005073")]
    {
        let objective = change.replace('#', &preset("3").objective);
        let table =
            String::from_utf8(solve(&["--objective", &objective, "--slope", slope, "--iterations", "1"]).stdout);
        assert!(
            table.as_ref().unwrap().lines().any(|line| line.starts_with("        1") && line.contains(digits)),
            "{table:?}"
        );
    }
}

#[test]
fn flags_override_a_file() {
    let found =
        json(&["tests/reference/version-1.json", "--solver", "milp", "--slope", "2", "--constraint", "x1 <= 0.8"]);
    assert_eq!(found["slope"], 2.0);
    assert!(found["iterations"].as_array().unwrap().iter().all(|row| (0.599..0.801).contains(&numbers(&row["x"])[0])));
}

#[test]
fn only_a_proof_earns_the_words_optimal_and_lower_bound() {
    let text = |arguments: &[&str]| String::from_utf8(solve(arguments).stdout).unwrap();
    let proved = text(&["--objective", "max(x1, x2)"]);
    assert!(proved.contains("optimal") && proved.contains("lower bound") && proved.contains("0.500000"));
    let refuted = text(&["--objective", &preset("trap").objective, "--param", "d=0.4", "--gap", "0.01"]);
    assert!(refuted.contains("refuted") && !refuted.contains("optimal") && !refuted.contains("lower bound"));
}

#[test]
fn bad_input_exits_2_with_its_cause() {
    for (arguments, cause) in [
        (&["--objective", "-x1 + mx(x2)"][..], "-x1 + mx(x2)\n          ^^"),
        (&["--objective", "x1", "--simplex", "-1,1"], "a1 is -1"),
        (&["--objective", "x1", "--simplex", "1,inf"], "a2 is \"inf\""),
        (&["--objective", "x1", "--simplex", "1,1,1,1,1,1,1,1,1"], "2 to 8"),
        (&["--objective", "x1", "--slope", "0"], "the slope is 0"),
        (&["--objective", "x1", "--gap", "-1"], "gap"),
        (&["--objective", "x1", "--iterations", "1000001"], "1,000,000"),
        (&["--objective", "x1", "--param", "c=1"], "no such parameter"),
        (&["--objective", "x1", "--solver", "simplex"], "milp, literal, valleys"),
        (&["no-such-file.json"], "no-such-file.json"),
        (&[], "nothing to solve"),
    ] {
        let output = solve(arguments);
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.code() == Some(2) && output.stdout.is_empty() && message.contains(cause), "{message}");
    }
}

#[test]
fn it_maximises_on_an_interval_in_the_users_own_terms() {
    let found =
        json(&["--objective", "x e^(-x)", "--maximize", "--interval=-0.5,5", "--gap", "1e-4", "--iterations", "9999"]);
    let last = found["iterations"].as_array().unwrap().last().unwrap();
    let top = (-1.0_f64).exp();
    assert_close(&numbers(&found["best"]["x"]), &[1.0], 0.02);
    assert!((top - 1e-4..=top).contains(&found["best"]["f"].as_f64().unwrap()) && found["cuts"] == "proved");
    assert!((top..top + 1e-4).contains(&last["upper_bound"].as_f64().unwrap()) && last.get("lower_bound").is_none());
}

#[test]
fn it_takes_examples_and_matrices_and_gives_advice() {
    let own = json(&["--objective", "max(A*x)", "--param", "A=[[0.7,0.2,0.1],[0.1,0.6,0.2],[0.2,0.1,0.7]]"]);
    assert_eq!(own["iterations"], json(&["--example", "1"])["iterations"]);
    assert!(
        json(&["--objective", "sin(1e5*x1) + x2", "--slope", "auto"])["advice"][0]
            .as_str()
            .unwrap()
            .contains("roughly")
    );
    let missed = solve(&["--objective", "sin x", "--constraint", "2.7 <= x <= 7.5"]);
    assert!(String::from_utf8_lossy(&missed.stderr).contains("--interval=2.7,7.5"));
}
