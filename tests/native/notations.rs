//! Random expressions, computed here and printed in four notations. And random damage, which must never panic.

use cutting_angle::formula::{help, typeset};
use cutting_angle::problem::{Problem, Spec, presets};
use cutting_angle::saved::link::Link;
use cutting_angle::saved::problem_file;
use cutting_angle::state::State;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::readings::with;
use crate::support::*;

const X: [f64; 3] = [0.2, 0.3, 0.5];
const C: [f64; 3] = [2.0, -1.0, 0.5];
const A: [[f64; 3]; 3] = [[1.0, 2.0, 0.0], [0.0, -1.0, 3.0], [0.5, 0.0, 1.0]];
const PARAMETERS: &str = "c=2,-1,0.5 A=1,2,0;0,-1,3;0.5,0,1 k=1.5";

/// Three numbers, and how to write them in plain text, LaTeX, MATLAB and NumPy.
/// The first two write entry `#` of a vector, and the others write all of it.
#[derive(Clone, Debug)]
struct Written {
    values: [f64; 3],
    texts: [String; 4],
}

/// In each text, `§` and `¶` stand for the operands.
type Form<F> = ([&'static str; 4], F);
type Unary = fn(f64) -> f64;
type Binary = fn(f64, f64) -> f64;
type Fold = fn([f64; 3]) -> f64;

const UNARY: &[Form<Unary>] = &[
    (["(-§)", r"\left(-§\right)", "(-§)", "(-§)"], |a| -a),
    (["(§)^2", "{(§)}^{2}", "(§).^2", "(§)**2"], |a| a * a),
    (["abs(§)", r"\left|§\right|", "abs(§)", "np.abs(§)"], f64::abs),
    (["sin(§)", r"\sin(§)", "sin(§)", "np.sin(§)"], f64::sin),
    (["atan(§)", r"\tan^{-1}(§)", "atan(§)", "np.arctan(§)"], f64::atan),
    (["cbrt(9 + §)", r"\sqrt[3]{9 + §}", "nthroot(9 + §, 3)", "np.cbrt(9 + §)"], |a| (9.0 + a).cbrt()),
    (["e^(cos(§))", r"e^{\cos(§)}", "exp(cos(§))", "np.exp(np.cos(§))"], |a| a.cos().exp()),
    (["relu(§)", r"\max\{§, 0\}", "max(§, 0)", "np.maximum(§, 0)"], |a| a.max(0.0)),
    (["asinh(§)", r"\operatorname{arsinh}(§)", "asinh(§)", "np.arcsinh(§)"], f64::asinh),
];

const BINARY: &[Form<Binary>] = &[
    (["(§ + ¶)", r"\left(§ + ¶\right)", "(§ + ¶)", "(§ + ¶)"], |a, b| a + b),
    (["(§ - ¶)", "(§ - ¶)", "(§ - ¶)", "(§ - ¶)"], |a, b| a - b),
    (["(§*¶)", r"(§ \cdot ¶)", "(§.*¶)", "(§*¶)"], |a, b| a * b),
    (["(§/(2 + cos(¶)))", r"\frac{§}{2 + \cos(¶)}", "(§./(2 + cos(¶)))", "(§/(2 + np.cos(¶)))"], |a, b| {
        a / (2.0 + b.cos())
    }),
    (["min(§, ¶)", r"\min\{§, ¶\}", "min(§, ¶)", "np.minimum(§, ¶)"], f64::min),
];

const FOLDS: &[Form<Fold>] = &[
    (["sum(§, # = 1..n)", r"(\sum_{#=1}^n §)", "sum(§)", "np.sum(§)"], |v| v.iter().sum()),
    (["(prod_# (§))", r"(\prod_{#=1}^{3} (§))", "prod(§)", "(§).prod()"], |v| v.iter().product()),
    (["max(§ for # in 1:3)", r"(\max_{1 \le # \le n} \{§\})", "max(§)", "np.max(§)"], |v| v[0].max(v[1]).max(v[2])),
    (["norm([§ for # in 1..n])", r"\sqrt{\sum_# (§)^2}", "norm(§)", "np.linalg.norm(§)"], |v| {
        v.iter().map(|v| v * v).sum::<f64>().sqrt()
    }),
    (["(sum_# x_# * §)", r"(\sum_# x_# \, §)", "(x'*§)", "(x @ §)"], |v| v.iter().zip(X).map(|(v, x)| v * x).sum()),
];

fn written(values: [f64; 3], texts: [&str; 4]) -> Written {
    Written { values, texts: texts.map(String::from) }
}

fn filled(texts: [&str; 4], values: [f64; 3], first: &Written, second: &Written) -> Written {
    Written {
        values,
        texts: [0, 1, 2, 3].map(|at| texts[at].replace('§', &first.texts[at]).replace('¶', &second.texts[at])),
    }
}

fn combined(leaves: impl Strategy<Value = Written> + 'static) -> impl Strategy<Value = Written> {
    leaves.prop_recursive(2, 5, 2, |inner| {
        prop_oneof![
            (select(UNARY), inner.clone()).prop_map(|((texts, f), a)| filled(texts, a.values.map(f), &a, &a)),
            (select(BINARY), inner.clone(), inner).prop_map(|((texts, f), a, b)| filled(
                texts,
                [0, 1, 2].map(|i| f(a.values[i], b.values[i])),
                &a,
                &b
            )),
        ]
    })
}

/// One number. Its sums are nested up to `depth` deep.
fn number(depth: usize) -> BoxedStrategy<Written> {
    let plain = select(vec![
        written([X[0]; 3], ["x1", "x_1", "x(1)", "x[0]"]),
        written([X[2]; 3], ["x3", "x_{n}", "x(end)", "x[-1]"]),
        written([A[1][2]; 3], ["A(2, 3)", "A_{23}", "A(2,3)", "A[1, -1]"]),
        written([1.5; 3], ["k"; 4]),
        written([0.25; 3], ["0.25", r"\frac{1}{4}", ".25", "2.5e-1"]),
    ]);
    let Some(counter) = ["", "i", "j"].get(depth).copied().filter(|_| depth > 0) else { return plain.boxed() };
    let vectors = select(vec![
        written(X, ["x_#", "x_{#}", "x", "x"]),
        written(C, ["c(#)", "c_#", "c", "c"]),
        written(
            A.map(|row| row.iter().zip(X).map(|(a, x)| a * x).sum()),
            ["(A*x)_#", r"\langle A_#, x \rangle", "(A*x)", "(A @ x)"],
        ),
    ]);
    let shifted = (select(BINARY), combined(vectors), number(depth - 1))
        .prop_map(|((texts, f), a, b)| filled(texts, a.values.map(|a| f(a, b.values[0])), &a, &b));
    let folded = (select(FOLDS), shifted).prop_map(move |((texts, f), v)| {
        let Written { values, texts } = filled(texts, [f(v.values); 3], &v, &v);
        Written { values, texts: texts.map(|text| text.replace('#', counter)) }
    });
    combined(prop_oneof![1 => plain, 3 => folded]).boxed()
}

/// Characters and words that mean something to one of the readers.
fn piece() -> impl Strategy<Value = String> {
    let known = r#"x x1 x_ x[0] y i j n T A c k 0 1 3 .5 1e9 e + - * / ^ ( ) [ ] { } | , ; : ' @ < > .. _ = <= & % " \ \\ \| \frac \sqrt
        \left \right \text{ \sum \sum_ \max_ \langle \rangle \in \dots \mathbf \begin{pmatrix} max sum norm log root pow range len
        dot .T .sum() for in end lambda def maximise f ² ⁽ ₁ ᵢ α Σ ∞ np. $ &on= &m= &a= &goal=max &c= &x= "interval": null"#;
    prop_oneof![
        12 => select(known.split_whitespace().chain([" ", ""]).map(String::from).collect::<Vec<_>>()),
        1 => any::<char>().prop_map(String::from),
    ]
}

/// One of the texts, with up to four stretches of it replaced.
fn damaged(texts: Vec<String>) -> impl Strategy<Value = String> {
    (select(texts), prop::collection::vec((any::<Index>(), 0..4_usize, piece()), 0..5)).prop_map(|(text, edits)| {
        let mut characters: Vec<_> = text.chars().collect();
        for (place, length, piece) in edits {
            let at = place.index(characters.len() + 1);
            characters.splice(at..(at + length).min(characters.len()), piece.chars());
        }
        characters.into_iter().collect()
    })
}

fn formulas() -> Vec<String> {
    let cases = [reference("readings"), reference("formulas")];
    let texts =
        cases.iter().flat_map(|cases| cases["accepted"].as_array().unwrap()).map(|case| case["text"].as_str().unwrap());
    let helped = help::TOPICS.iter().flat_map(|topic| topic.examples).map(|(formula, _)| *formula);
    texts.chain(helped).chain(["0 <= x <= c", "A*x <= c"]).map(String::from).collect()
}

fn specs() -> impl Iterator<Item = Spec> {
    presets::ALL
        .iter()
        .map(|preset| preset.spec())
        .map(|spec| Spec { objective: format!("{} + 0", spec.objective), ..spec })
}

/// Whatever opens can be typeset, dragged and saved.
fn try_out(spec: Spec) {
    let mut state = State::default();
    state.set_text(cutting_angle::problem::Source::Objective, spec.objective.clone());
    if state.open_afresh(spec).is_ok() {
        for formula in state.problem().formulas.all() {
            assert!(!typeset::formula(formula).is_empty() && !formula.with_number(0, -1.5).is_empty());
        }
        let spec = &state.problem().spec;
        assert_eq!(
            problem_file::read(problem_file::write(spec).as_bytes()).map(|read| read.values()),
            Ok(spec.values())
        );
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_notation_reads_back_the_same_value(expression in number(2)) {
        for (head, text) in ["", "f(x) = ", "@(x) ", "lambda x: "].iter().zip(&expression.texts) {
            // A formula must use a variable.
            let text = format!("{head}{text} + 0*{}", if head.starts_with("lambda") { "x[0]" } else { "x1" });
            let read = |text: &str| Problem::new(with(text, 3, PARAMETERS)).map_err(|error| TestCaseError::fail(format!("{text}: {error}")));
            let own = read(&text)?;
            for problem in [&read(&own.formulas.objective.to_string())?, &own] {
                let found = problem.value(&X);
                let expected = expression.values[0];
                prop_assert!((found - expected).abs() <= 1e-9 * (1.0 + expected.abs()), "{} is {found}", problem.spec.objective);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn no_formula_panics(text in prop_oneof![damaged(formulas()), prop::collection::vec(piece(), 0..9).prop_map(|pieces| pieces.concat())]) {
        try_out(with(&text, 3, PARAMETERS));
        try_out(Spec { interval: Some([-1.0, 2.0]), ..Spec::new(&text) });
        try_out(Spec { constraints: vec![text], ..with("x1", 3, PARAMETERS) });
    }

    #[test]
    fn no_link_panics(fragment in damaged(specs().map(|spec| Link::of_spec(&spec).fragment()).collect())) {
        Link::read(&fragment).and_then(|link| link.spec()).into_iter().for_each(try_out);
    }

    #[test]
    fn no_file_panics(text in damaged(specs().map(|spec| problem_file::write(&spec)).collect())) {
        problem_file::read(text.as_bytes()).into_iter().for_each(try_out);
    }
}
