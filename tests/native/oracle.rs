//! Formulas against their values in Octave and NumPy. `scripts/oracle/generate.py` makes the random ones.

use cutting_angle::problem::Problem;
use cutting_angle::saved::problem_file;
use serde_json::{Value, json};

use crate::support::*;

/// The stored sample, or the file of that name in the folder `$ORACLE`.
fn cases(name: &str) -> Value {
    match std::env::var("ORACLE") {
        Ok(folder) => serde_json::from_slice(&std::fs::read(format!("{folder}/{name}.json")).unwrap()).unwrap(),
        Err(_) => reference(name),
    }
}

fn value(set: &Value, case: &Value) -> Result<f64, String> {
    let parameters = case.get("parameters").or(set.get("parameters"));
    let file = json!({"objective": case["text"], "simplex": set["simplex"], "parameters": parameters});
    let spec = problem_file::read(file.to_string().as_bytes())?;
    Ok(Problem::new(spec).map_err(|error| error.to_string())?.value(&numbers(&set["at"])))
}

fn agrees(found: f64, case: &Value) -> bool {
    let expected = case["value"].as_f64().unwrap();
    (found - expected).abs() <= 1e-7 * expected.abs().max(1.0)
}

fn assert_read_as_by_the_oracle(name: &str) {
    let set = cases(name);
    let cases = set["cases"].as_array().unwrap();
    let mut misread = Vec::new();
    let mut refused = 0;
    for case in cases {
        match value(&set, case) {
            Ok(found) if agrees(found, case) => {}
            Ok(found) => misread.push(format!("{case} gives {found}")),
            Err(cause) => {
                println!("{} is refused: {cause}", case["text"]);
                refused += 1;
            }
        }
    }
    println!("{name}: {} formulas, {refused} refused, {} misread", cases.len(), misread.len());
    assert!(misread.is_empty(), "{}", misread.join("\n"));
    assert!(10 * refused <= cases.len());
}

#[test]
fn matlab_is_read_as_by_octave() {
    assert_read_as_by_the_oracle("matlab");
}

#[test]
fn python_is_read_as_by_numpy() {
    assert_read_as_by_the_oracle("python");
}

#[test]
fn each_kind_of_misreading_is_read_rightly_or_refused() {
    let set = reference("notations");
    let is_wrong = |case: &&Value| match value(&set, case) {
        Ok(found) => !agrees(found, case),
        Err(_) => case["may_be_refused"] != true,
    };
    let wrong = set["cases"].as_array().unwrap().iter().filter(is_wrong);
    let wrong: Vec<_> = wrong.map(|case| format!("{case} gives {:?}", value(&set, case))).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
