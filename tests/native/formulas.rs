//! Reading, printing and editing formulas.

use cutting_angle::formula::{Formula, Grid, Op, Scope, Setting, Term};
use cutting_angle::problem::Problem;
use proptest::prelude::*;

use crate::support::*;

fn read(text: &str) -> Formula {
    Formula::objective(text, &Setting::default()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// In `n` variables, with every parameter at 2.
pub fn term(formula: &Formula, n: usize) -> Term {
    let parameters = &formula.parameters().map(|name| (name.to_owned(), Grid::number(2.0))).collect();
    let scope = Scope { variables: (0..n).map(Op::Variable).collect(), is_on_interval: false, parameters };
    formula.term(&scope).unwrap_or_else(|error| panic!("{}: {error}", formula.text))
}

fn value(text: &str) -> f64 {
    term(&read(text), 2).value(&[0.25, 0.75])
}

fn refusal(text: &str) -> String {
    Problem::new(on(text, &[1.0, 1.0])).expect_err(text).to_string()
}

pub fn any_formula() -> impl Strategy<Value = String> {
    let leaf = prop_oneof![
        3 => (1..=3).prop_map(|i| format!("x{i}")),
        2 => prop::sample::select(vec!["0.1", "0.25", "0.5", "1", "2", "3", "7", "-0.3", "pi"]).prop_map(String::from),
    ];
    let shapes = vec![
        "(A + B)",
        "(A + B)",
        "(A - B)",
        "A*B",
        "0.3*A",
        "A/(2 + B^2)",
        "(A/B)",
        "(-A)",
        "(A)^2",
        "(A)^3",
        "(1 + abs(A))^(B)",
        "max(A, B)",
        "min(A, B)",
        "logsumexp(A, B)",
        "ln(exp(A) + 2*exp(B))",
        "exp(A)",
        "ln(2 + A)",
        "sqrt(A)",
        "abs(A)",
        "sin(A)",
        "cos(5*A)",
        "tanh(A)",
        "tan(A)",
        "cot(1 + A)",
        "atan(A)",
        "asin(0.3*A)",
        "acos(0.3*A)",
        "sinh(A)",
        "cosh(A)",
        "asinh(A)",
        "acosh(2 + A)",
        "atanh(0.3*A)",
        "cbrt(A)",
        "root(A, 5)",
        "log1p(A)",
        "log(2 + A, 3)",
        "hypot(A, B)",
        "softplus(A)",
        "sqrt(max(A, 0)^2 + max(B, 0)^2)",
        "sqrt((A)^2 + 3*(B)^2)",
    ];
    leaf.prop_recursive(4, 16, 2, move |inner| {
        (prop::sample::select(shapes.clone()), inner.clone(), inner)
            .prop_map(|(shape, a, b)| shape.replace('A', &a).replace('B', &b))
    })
}

#[test]
fn the_sample_formulas_are_read_or_refused() {
    let samples = reference("formulas");
    for sample in samples["accepted"].as_array().unwrap() {
        assert_close(&[value(sample["text"].as_str().unwrap())], &[sample["value"].as_f64().unwrap()], 1e-11);
    }
    let causes = [
        "there is no formula",
        "the bracket opened after max is not closed",
        "write 0.2",
        "unknown function mx: did you mean max?",
        "variables are numbered from 1",
        "variables are numbered from 1",
        "x3 is used, but the simplex has only 2 variables",
        "an operand is missing before *",
        "not finite at the vertex (0, 1)",
        "unexpected <",
    ];
    assert_eq!(samples["refused"].as_array().unwrap().len(), causes.len());
    // `x[0] + x[1]` is read, as readings.json asks.
    for (sample, cause) in
        samples["refused"].as_array().unwrap().iter().zip(causes).filter(|pair| pair.0["text"] != "x[0] + x[1]")
    {
        let message = refusal(sample["text"].as_str().unwrap());
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn other_spellings_mean_what_they_say() {
    for (text, plain) in [
        ("f = @(x) x(1).^2 + x(2).*3./4", "x1^2 + x2*3/4"),
        ("lambda x: np.maximum(x[1], math.sqrt(x[2]))", "max(x1, x2^0.5)"),
        ("scipy.special.logsumexp(np.array([x, y]))", "ln(exp(x1) + exp(x2))"),
        ("min f(t) = t^2,", "x1^2"),
        (r"{\displaystyle f(x,y)=x^{2}+y^{2}}", "x1^2 + x2^2"),
        (r"\begin{equation} f(\vec{x}) &= x^2_1 + x^{3}_{2} + x²₂ \end{equation}", "x1^2 + x2^3 + x2^2"),
        (r"\left|x_2\left|-x_1+1\right|-2\right|", "1.4375"),
        ("max([x (1); x{2}]) + max(0,2*x1) + max(0.1,0.2, x1)", "1.5"),
        ("ln(e^(2000x1) + e^(2000x2) + e^1600)", "1600"),
        ("f(b, a) = a - 2b", "x2 - 2*x1"),
        ("y = 2xy + x(1 - x)", "2*x1*x2 + x1*(1 - x1)"),
        ("ax + by + cx", "2*x1 + 2*x2 + 2*x1"),
        ("w*x1 + cx2 + x1x2", "2*x1 + 2*x2 + x1*x2"),
        (r"$\tfrac12 x_1 \cdot \sqrt[3]{x_2} + \alpha\,\left|x_1 - 1\right|$", "0.5*x1*x2^(1/3) + 2*0.75"),
        (r"\operatorname{max}\left\{ x_1, \mathrm{e}^{x_2} \right\}.", "exp(x2)"),
        (r"\log_2 x_1 + log10(100) + \log_{10}(10)", "1"),
        ("sin 2x cos y + sin^2(x) + sinx", "sin(2*x1)*cos(x2) + sin(x1)^2 + sin(x1)"),
        ("𝑥₁⁻¹ ÷ π – √x₂ + e³ˣ¹", "4/pi - x2^0.5 + exp(3*x1)"),
        ("||x1 - 1| - 2*|x2||", "0.75"),
        ("xe^y + 2e^-x + xexp(y)", "2*x1*exp(x2) + 2/exp(x1)"),
        ("max((x1), x2) + max((x1, x2)) + pow(x1, 2)", "1.5 + x1*x1"),
        ("ln(0.5*exp(4000x1) + 3e^(4000x2) + 1 + 0*exp(9000x1))", "3000 + ln(3)"),
        ("ln((exp(4000x1) + exp(4000x2))/2)", "3000 - ln(2)"),
    ] {
        assert!((value(text) - value(plain)).abs() < 1e-12, "{text} gave {}", value(text));
    }
}

#[test]
fn slips_are_refused_with_their_mend() {
    for (text, cause) in [
        ("max(0,2*x1, 0,3*x2)", "write 0.2"),
        ("1,000*x1", "or 1000"),
        ("0·2x1", "point on the line"),
        (r"\sin\pi(x_1 - x_2)", "put it in brackets"),
        ("(x1 - 1)^+ + 3*x2", "positive part"),
        ("x1 & x2", "two formulas"),
        ("x1 2", "operator is missing"),
        ("x1 + x2)", "closes nothing"),
        ("x1 +", "missing after +"),
        ("ln(1,5 + x1)", "write 1.5"),
        ("sqr(x1)", "did you mean sqrt?"),
        ("max(x1)", "two or more arguments"),
        ("x + x2", "x has no number"),
        ("x9", "at most 8"),
        ("1e999*x1", "too large"),
        ("NaN + x1", "not a finite number"),
        ("c*x1", "\"c\" has no value"),
        ("sqrt(x1 - 0.5)", "vertex (0, 1)"),
        ("max(0, ln(abs(x1 - 0.5) - 0.1))", "not finite at the point"),
    ] {
        assert!(refusal(text).contains(cause), "{text}: {}", refusal(text));
    }
    let text = "x₁ + mx(x₁, 2)";
    assert_eq!(Formula::objective(text, &Setting::default()).unwrap_err().excerpt(text), ["x₁ + ", "mx", "(x₁, 2)"]);
}

#[test]
fn an_undefined_exponent_is_not_hidden_by_a_base_of_one() {
    let term = term(&read("x1^sqrt(-1)"), 2);
    assert!(term.value(&[1.0, 0.0]).is_nan() && !term.range_at(&[1.0, 0.0]).is_known());
}

#[test]
fn the_limits_hold_exactly() {
    for (open, close) in [("(", ")"), ("abs(", ")"), ("max(0, ", ")"), ("e^{-", "}")] {
        let depth = if open.ends_with('-') { 50 } else { 100 };
        let nested = |depth: usize| format!("{}x1{}", open.repeat(depth), close.repeat(depth));
        assert!(value(&nested(depth)).is_finite());
        assert!(refusal(&nested(depth + 1)).contains("100 levels"));
    }
    for piece in ["-", "2^", "(", "|", "sin ", "\\frac ", "√", "2^(1)^"] {
        assert!(refusal(&(piece.repeat(1500) + "x1")).contains("100 levels"), "{piece}");
    }
    assert_eq!(value(&("x1+".repeat(3333) + "0")), 833.25);
    assert!(refusal(&("x1+".repeat(3333) + "00")).contains("10,000 characters"));
}

#[test]
fn changing_a_number_keeps_the_spelling_unless_the_meaning_would_change() {
    for (text, index, number, expected) in [
        (r"\frac{1}{5} \ln(e^{3x_1} + 2)", 2, 3.5, r"\frac{1}{5} \ln(e^{3.5x_1} + 2)"),
        ("x1 + -2*x2", 0, 4.0, "x1 + 4*x2"),
        ("2^x1", 0, -2.0, "(-2)^x1"),
        (r"\sum_{i=1}^n 3 x_i^2", 1, 2.5, r"\sum_{i=1}^n 3 x_i^2.5"),
        ("x[0]² + x[1]", 0, 2.5, "x[0]^2.5 + x[1]"),
        ("x₂²", 0, 2.5, "x2^2.5"),
        (r"\frac12 x", 1, 30.0, "(1/30)*x1"),
    ] {
        assert_eq!(read(text).with_number(index, number), expected);
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn printing_then_parsing_keeps_the_value(text in any_formula()) {
        let first = read(&text);
        let second = read(&first.to_string());
        let at = |formula: &Formula| term(formula, 3).value(&[0.2, 0.3, 0.5]);
        prop_assert!(at(&first) == at(&second) || at(&first).is_nan() && at(&second).is_nan());
    }

    #[test]
    fn intervals_hold_the_value(text in any_formula(), x in prop::array::uniform3(0.0..2.0)) {
        let term = term(&read(&text), 3);
        let range = term.range_at(&x);
        let value = term.value(&x);
        let slack = 1e-14 * (1.0 + value.abs());
        prop_assert!(!range.is_known() || range.lo - slack <= value && value <= range.hi + slack, "{value} {range:?}");
    }
}
