//! `cutting-angle draw`, and a small picture of every view, so that a change to one shows in review.

use std::process::{Command, Output};

use cutting_angle::named_enum::Named;
use cutting_angle::plot::request::{Figure, View};

fn draw(arguments: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_cutting-angle")).arg("draw").args(arguments).output().unwrap()
}

fn svg(arguments: &[&str]) -> String {
    let output = draw(arguments);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn problem_for_view(view: View) -> &'static str {
    match view {
        View::Curve => "example=dips&k=4",
        View::Both | View::Surface | View::Map | View::Section | View::Space => "example=4&k=3",
        View::Solid => "example=tetrahedron&k=3",
        View::Parallel => "example=six&k=5",
    }
}

/// `UPDATE_SNAPSHOTS=1 cargo test snapshots` accepts a change.
#[test]
fn every_view_and_figure_matches_its_snapshot() {
    let views = View::NAMES.iter().map(|&(view, name)| (name, format!("{}&view={name}", problem_for_view(view))));
    let example = |figure: Figure| if figure.pyramids(3).is_empty() { "dips" } else { "three-machines" };
    let figures =
        Figure::NAMES.iter().map(|&(own, name)| (name, format!("example={}&k=3&figure={name}", example(own))));
    let others = [
        ("slice", "example=six&k=5"),
        ("maximum", "f=x*sin(x)&goal=max&on=0,10&k=5"),
        ("constraint", "example=constrained&k=4&view=map"),
        ("ceiling", "example=plans&k=2&show=ceiling&hide=f"),
        ("bowl", "example=three-machines&k=4&view=surface"),
        ("rival", "example=dips&k=6&against=planes"),
    ];
    let mut changed = Vec::new();
    for (name, link) in views.chain(figures).chain(others.map(|(name, link)| (name, link.to_owned()))) {
        let path = format!("tests/snapshots/{name}.svg");
        let drawn = svg(&[&link]);
        if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
            std::fs::write(&path, &drawn).unwrap();
        }
        if std::fs::read_to_string(&path).ok() != Some(drawn) {
            changed.push(path);
        }
    }
    assert!(changed.is_empty(), "{changed:?} changed. Run with UPDATE_SNAPSHOTS=1, and look at them");
}

#[test]
fn a_link_is_an_address_or_its_fragment() {
    let plain = svg(&["example=4&k=2"]);
    assert!(plain.starts_with("<svg") && plain.contains("After 2 iterations, the best value is 0.240"));
    for link in ["#example=4&k=2", "https://example.org/a?b=c#example=4&amp;k=2", "example=4&#38;k=2"] {
        assert!(svg(&[link]) == plain, "{link}");
    }
    assert!(!svg(&["example=4&k=2", "--no-caption"]).contains("After 2 iterations"));
    assert!(svg(&["lesson=triangle"]).contains("𝑥₃"), "that lesson has three variables");
}

#[test]
fn a_bad_link_gets_its_cause_and_no_picture() {
    for (link, cause) in [
        ("example=99", "there is no example"),
        ("example=4&view=cube", "there is no view"),
        ("example=4&veiw=map", "\"veiw\""),
        ("f=x1+", "an operand is missing"),
        ("f=sqrt(x1)&slope=auto", "no finite slope"),
        ("f=c*x1&p=d:2", "no such parameter"),
        ("v=99&example=4", "newer than"),
        ("lesson=none", "there is no lesson"),
        ("figure.svg", "not understood"),
        ("https://example.org/", "names no picture"),
        ("", "names no picture"),
    ] {
        let output = draw(&[link]);
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(message.contains(cause) && output.stdout.is_empty(), "{link}: {message}");
        assert_eq!(output.status.code(), Some(2));
    }
}
