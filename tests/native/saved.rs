//! Links, problem files and exports.

use cutting_angle::problem::{Chosen, Problem, Slope, SolverKind, Spec, presets};
use cutting_angle::saved::link::Link;
use cutting_angle::saved::{problem_file, table_export};
use proptest::prelude::*;

use crate::support::*;

fn from_link(fragment: &str) -> Result<Spec, String> {
    Link::read(fragment)?.spec()
}

fn everything() -> Spec {
    let mut spec = on("ln(e^{c*x1} + e^{5x₂})/5\n + 0", &[1.0, 2.0]);
    spec.set_parameter("c", 3.0).range = Some([0.0, 5.0]);
    spec.constraints = vec!["x1 + x2 <= 1.5".into(), "x1 >= 0.6".into()];
    spec.chosen = vec![Chosen { iteration: 2, x: vec![0.75, 0.5] }];
    Spec { slope: Slope::Auto, solver: SolverKind::Literal, gap: 0.001, ..spec }
}

/// These two must open, unchanged, in every later release.
#[test]
fn version_1_still_opens() {
    assert_eq!(problem_file::read(include_bytes!("../reference/version-1.json")), Ok(everything()));
    let link = "#v=1&f=ln(e%5E%7Bc*x1%7D%20+%20e%5E%7B5x%E2%82%82%7D)/5%0A%20+%200&a=1,2&c=x1%20+%20x2%20%3C=%201.5\
        &c=x1%20%3E=%200.6&p=c:3:0:5&slope=auto&solver=literal&gap=0.001&x=2:0.75,0.5&future=%ff";
    assert_eq!(from_link(link), Ok(everything()));
}

#[test]
fn version_2_still_opens() {
    let spec = problem_file::read(include_bytes!("../reference/version-2.json")).unwrap();
    let link = "#v=2&f=sum(c.*sin(x*A*c))&goal=max&on=-5,5&m=c:1,0.5&m=A:1,2;3,4&x=1:-2";
    assert_eq!(from_link(link).as_ref(), Ok(&spec));
    let problem = Problem::new(spec).unwrap();
    assert_close(&[problem.value(&problem.chosen(1).unwrap())], &[4.0_f64.sin() + 0.5 * 10.0_f64.sin()], 1e-12);
}

#[test]
fn specs_survive_both_formats() {
    let mut edited = preset("scheduling");
    edited.set_parameter("d", 0.1 + 0.2);
    let plain_wavy = Spec { slope: Slope::PAPER, ..preset("wavy") };
    for spec in presets::ALL.iter().map(|preset| preset.spec()).chain([everything(), edited, plain_wavy]) {
        assert_eq!(from_link(&Link::of_spec(&spec).fragment()).as_ref(), Ok(&spec));
        assert_eq!(problem_file::read(problem_file::write(&spec).as_bytes()), Ok(spec));
    }
    assert_eq!(Link::of_spec(&preset("table-2")).fragment(), "example=table-2");
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let clean = "{\n\"objective\": \"c*x₁\",\n\"simplex\": [1, 2], \"parameters\": {\"c\": 0.5}}\n";
    let marked = format!("\u{feff}{clean}");
    let quoted = clean.replace("[1, 2]", "[\"1\", \" 2 \"]").replace("0.5", "\"0.5\"");
    for bytes in [
        marked.clone().into_bytes(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        clean.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        clean.replace('\n', "\r\n").into_bytes(),
        quoted.into_bytes(),
    ] {
        assert_eq!(problem_file::read(&bytes).unwrap(), problem_file::read(clean.as_bytes()).unwrap());
    }
}

#[test]
fn broken_input_names_its_cause() {
    for (text, cause) in [
        ("", "empty"),
        ("{\"objective\": ", "not valid JSON"),
        (r#"{"objective": "x1", "simplx": [1, 1]}"#, "did you mean \"simplex\"?"),
        (r#"{"version": 3, "goal": "x1"}"#, "version 3, newer"),
        (r#"{"objective": "x1", "objective": "x2"}"#, "appears twice"),
        (r#"{"objective": "x1", "simplex": ["1,5", 1]}"#, "decimal point"),
        (r#"{"objective": "x1", "simplex": [1, "NaN"]}"#, "entry 2 of \"simplex\" is \"NaN\""),
        (r#"{"simplex": [1, 1]}"#, "no \"objective\""),
        (&" ".repeat(1_000_001), "1 MB"),
    ] {
        assert!(problem_file::read(text.as_bytes()).unwrap_err().contains(cause), "{cause}");
    }
    for (link, cause) in
        [("v=3", "newer"), ("example=9", "no example"), ("f=x1&a=1,b", "a2"), ("f=%e2%82", "cut short"), ("p=c", "c:3")]
    {
        assert!(from_link(link).unwrap_err().contains(cause), "{link}");
    }
}

#[test]
fn exports_hold_the_run_and_none_of_the_users_markup() {
    let trace = opened("f=\\max\\{x_1,\n x_2\\}&k=5").shown().unwrap().clone();
    assert_eq!(
        table_export::csv(&trace, 1),
        "iteration,x1,x2,f,lower_bound,best,next_lower_bound\r\n1,0.5,0.5,0.5,0.5,0.5,0.5\r\n"
    );
    let latex = table_export::latex(&trace, 1);
    assert!(latex.starts_with("% minimise max(x1, x2)\n") && latex.contains("1 & $0.500000$ & $0.500000$"));

    let unproved = opened("example=trap&k=2").shown().unwrap().clone();
    assert!(
        table_export::latex(&unproved, 2).contains("not a proved bound")
            && !table_export::csv(&unproved, 2).contains("bound")
    );
    assert!(
        table_export::latex(opened("f=1e-8*x1+1e-8&k=1").shown().unwrap(), 1).contains("$1.00000 \\times 10^{-8}$")
    );
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn no_link_or_file_panics(
        link in "((v|example|f|a|p|c|x|slope|gap|solver)=(x1|4|c|auto|1e400|-|0|1|[,:%=+]|\\PC){0,5}&){0,4}",
        bytes in prop::collection::vec(any::<u8>(), 0..12),
    ) {
        let refusal = from_link(&link).and_then(|spec| Problem::new(spec).map_err(|error| error.to_string())).err();
        prop_assert!(refusal.is_none_or(|message| !message.is_empty()) && problem_file::read(&bytes).is_err());
    }
}

/// The limits were found with pdfTeX, on A4 at 10 to 12 pt.
#[test]
fn a_latex_table_is_in_parts_that_fit_a_page_and_loses_no_cell() {
    for (link, rows, columns) in [("example=4&k=100", 100, 6), ("example=six&k=10", 10, 9)] {
        let latex = cutting_angle::saved::table_export::latex(opened(link).shown().unwrap(), rows);
        let mut cells = 0;
        for part in latex.split("\\begin{tabular}").skip(1) {
            let lines: Vec<_> = part.lines().filter(|line| line.starts_with(|c: char| c.is_ascii_digit())).collect();
            assert!(lines.len() <= 36 && lines[0].matches('&').count() <= 6);
            cells += lines.concat().matches('&').count();
        }
        assert_eq!(cells, rows * columns);
    }
}
