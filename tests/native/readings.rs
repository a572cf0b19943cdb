//! Indexed and vector notation, and text that has two readings.

use cutting_angle::formula::{Function, Grid, help};
use cutting_angle::problem::validity::{self, Verdict};
use cutting_angle::problem::{Problem, Spec};
use cutting_angle::saved::problem_file;
use cutting_angle::state::State;
use serde_json::{Value, json};

use crate::support::*;

const AT: [f64; 3] = [0.2, 0.3, 0.5];

/// Each parameter as `name=value`, with spaces between them.
pub fn with(objective: &str, n: usize, parameters: &str) -> Spec {
    let mut spec = on(objective, &vec![1.0; n]);
    for (name, value) in parameters.split_whitespace().filter_map(|entry| entry.split_once('=')) {
        match value.parse() {
            Ok(number) => drop(spec.set_parameter(name, number)),
            Err(_) => spec.set_grid(name, Grid::read(value, name).unwrap()),
        }
    }
    spec
}

fn sample(case: &Value) -> Result<Problem, String> {
    let text = json!({"objective": case["text"], "simplex": [1, 1], "parameters": case["parameters"]}).to_string();
    Problem::new(problem_file::read(text.as_bytes())?).map_err(|error| error.to_string())
}

/// Lists every case that fails, and not only the first.
#[track_caller]
fn assert_none(faults: impl Iterator<Item = String>) {
    let faults: Vec<_> = faults.collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// A line is `text ⇒ the same, written out ⇒ parameters`. It must also print as text that reads back the same.
pub fn assert_readings(lines: &str) {
    let fault = |line: &str| {
        let parts: Vec<_> = line.split(" ⇒ ").chain([""]).collect();
        let read = |text: &str| Problem::new(with(text, 3, parts[2])).map_err(|error| format!("{text}: {error}"));
        let own = read(parts[0])?;
        let printed = read(&format!("{} {}", own.words().minimise, own.formulas.objective))?;
        let plain = Problem::new(on(parts[1], &[1.0; 3])).unwrap();
        match [&own, &printed].map(|problem| (problem.value(&AT) - plain.value(&AT)).abs() < 1e-12) {
            [true, true] => Ok(()),
            found => Err(format!("{line}: read as {}, {found:?}", own.formulas.objective)),
        }
    };
    assert_none(lines.trim().lines().filter_map(|line| fault(line.trim()).err()));
}

/// A line is `text ⇒ part of the message ⇒ parameters`. It is opened as the page would, with sliders for new names.
pub fn assert_refusals(lines: &str) {
    let fault = |line: &str| {
        let parts: Vec<_> = line.split(" ⇒ ").chain([""]).collect();
        let mut state = State::default();
        match state.open_afresh(with(parts[0], 3, parts[2])) {
            Err(message) if message.contains(parts[1]) => None,
            Err(message) => Some(format!("{line}: {message}")),
            Ok(()) => Some(format!("{line}: read as {}", state.problem().formulas.objective)),
        }
    };
    assert_none(lines.trim().lines().filter_map(|line| fault(line.trim())));
}

#[test]
fn the_reference_readings_hold() {
    let cases = reference("readings");
    for case in cases["accepted"].as_array().unwrap() {
        let problem = sample(case).unwrap_or_else(|error| panic!("{case}: {error}"));
        assert_close(&[problem.value(&[0.25, 0.75])], &[case["value"].as_f64().unwrap()], 1e-11);
    }
    let causes = [
        "a mixed number or a product",
        "floor jumps, so no slope exists",
        "sgn jumps",
        "y is indexed, but is no vector",
        "pieces with max and min",
        "the simplex has only 2 variables",
        "the result is a vector of 2 numbers, where A is a 2×2 matrix",
    ];
    assert_eq!(cases["refused"].as_array().unwrap().len(), causes.len());
    for (case, cause) in cases["refused"].as_array().unwrap().iter().zip(causes) {
        let message = sample(case).unwrap_err();
        assert!(message.contains(cause), "{case}: {message}");
    }
}

#[test]
fn indices_mean_what_they_say() {
    assert_readings(
        r"
        f(x) = \frac{1}{\theta} \ln \left(\sum_{i=1}^n e^{\langle a_i, x \rangle} \right), \quad x \in \mathbb{R}^n, ⇒ ln(exp(x1) + exp(2*x2 + x3) + exp(3*x3))/4 ⇒ θ=4 a=1,0,0;0,2,1;0,0,3
        \sum_{i=1}^nc_ix_i ⇒ x1 + 2*x2 + 4*x3 ⇒ c=1,2,4
        \sum^n_{i=1} x^2_i ⇒ x1^2 + x2^2 + x3^2
        \sum\limits_{i=1}^{d} i x_i^2 + 10d ⇒ x1^2 + 2*x2^2 + 3*x3^2 + 30
        10n + \sum_{i=1}^n [x_i^2 - 10\cos(2\pi x_i)] ⇒ 30 + x1^2 + x2^2 + x3^2 - 10*(cos(2*pi*x1) + cos(2*pi*x2) + cos(2*pi*x3))
        \frac{1}{n}\sum_i x_i^2 + 1 ⇒ (x1^2 + x2^2 + x3^2)/3 + 1
        \sum_{i=1}^n \left(\sum_{j=1}^i x_j\right)^2 ⇒ x1^2 + (x1 + x2)^2 + (x1 + x2 + x3)^2
        \sum_{i<j} x_ix_j ⇒ x1*x2 + x1*x3 + x2*x3
        \sum_{1 \le i < j \le n} x_i x_j ⇒ x1*x2 + x1*x3 + x2*x3
        \sum_i \sum_{j<i} i x_i x_j ⇒ 2*x1*x2 + 3*x1*x3 + 3*x2*x3
        \sum_{i,j=1}^{2} a_{ij}x_ix_j ⇒ x1^2 + 5*x1*x2 + 4*x2^2 ⇒ a=1,2;3,4
        \sum_j a_{1j} x_j + a_{21} + a_{2,2} ⇒ x1 + 2*x2 + 3*x3 + 9 ⇒ a=1,2,3;4,5,6
        \max_i \min_j (A_{ij} + x_j) ⇒ max(min(1 + x1, x2, 2 + x3), min(x1, 3 + x2, x3)) ⇒ A=1,0,2;0,3,0
        \max_{i=1,\dots,n} i x_i ⇒ 3*x3
        \max_{i \in \{1,2\}} x_i ⇒ x2
        \min_{i \in \{2,\ldots,n\}} x_i ⇒ x2
        \max\{x_i + b_i : i = 1, \dots, n\} ⇒ x1 + 1 ⇒ b=1,0,0
        \max_i (Ax)_i ⇒ x2 + x3 ⇒ A=1,0,0;0,1,1
        \max_i a_i^T x ⇒ x2 + x3 ⇒ a=1,0,0;0,1,1
        \prod_{i=1}^2 \sum_{j=1}^2 j \cos((j+1)x_i + j) ⇒ (cos(2*x1 + 1) + 2*cos(3*x1 + 2))*(cos(2*x2 + 1) + 2*cos(3*x2 + 2))
        \sum_{k=0}^2 c_k x_1^k ⇒ 1 + 2*x1 + 4*x1^2 ⇒ c=1,2,4
        \sum_{i=0}^{n-1} i x_i ⇒ x2 + 2*x3
        \sum_{k=1}^3 \sin(kx)/k ⇒ sin(x1) + sin(2*x1)/2 + sin(3*x1)/3
        \sum_{i=1}^{m} x_{2i-1} ⇒ x1 + x3 ⇒ m=2
        \sum_{i=3}^{2} x_i + x_n + x_{n-1} ⇒ x3 + x2
        \sum_{i=1}^d \sum_{j=1}^i x_j + An ⇒ 3*x1 + 2*x2 + x3 + 30 ⇒ A=10
        \sum x_i^2 ⇒ x1^2 + x2^2 + x3^2
        Σᵢ xᵢ² + ∏ᵢ₌₁² xᵢ ⇒ x1^2 + x2^2 + x3^2 + x1*x2
        sum_i xi^2 ⇒ x1^2 + x2^2 + x3^2
        sum_i=2^n x_i ⇒ x2 + x3
        sum_(i=1)^(n-1) x_i ⇒ x1 + x2
        sum(i*x_i, i = 1..n) ⇒ x1 + 2*x2 + 3*x3
        sum(i = 2..n, x(i)) ⇒ x2 + x3
        sum(i*x[i] for i in 1:n) ⇒ x1 + 2*x2 + 3*x3
        sum(i*x[i] for i in range(1, n+1)) ⇒ x1 + 2*x2 + 3*x3
        sum(i*x[i] for i in range(1, n)) ⇒ x2 + 2*x3
        def f(x): return sum([(x[i+1] - x[i])**2 for i in range(len(x) - 1)]) ⇒ (x2 - x1)^2 + (x3 - x2)^2
        sum(t**2 for t in x) ⇒ x1^2 + x2^2 + x3^2
        max(x_i + b_i) ⇒ x1 + 1 ⇒ b=1,0,0
        x[-1] - x[0] ⇒ x3 - x1
        x[1] + 2*x[2] ⇒ x1 + 2*x2
        c[1]*x[0] + c(2) + c_3 ⇒ 2*x1 + 6 ⇒ c=1,2,4
        A[1][0]*x[0] + A[0, 1] ⇒ 3*x1 + 2 ⇒ A=1,2;3,4
        f(p) = p_1^2 + p2 ⇒ x1^2 + x2
        ",
    );
}

#[test]
fn vectors_mean_what_their_notation_says() {
    assert_readings(
        r"
        @(x) sum(100*(x(2:end) - x(1:end-1).^2).^2) ⇒ 100*(x2 - x1^2)^2 + 100*(x3 - x2^2)^2
        lambda x: np.sum(100*(x[1:] - x[:-1]**2)**2) ⇒ 100*(x2 - x1^2)^2 + 100*(x3 - x2^2)^2
        @(x) sum((1:n).*x) + numel(x) ⇒ x1 + 2*x2 + 3*x3 + 3
        np.sum(np.arange(1, n+1)*x) ⇒ x1 + 2*x2 + 3*x3
        @(x) x'*Q*x + c'*x ⇒ x1^2 + 2*x2^2 + x1*x3 + x3 ⇒ Q=1,0,1;0,2,0;0,0,0 c=0,0,1
        \frac12 x^TQx + c^\top x ⇒ (x1^2 + 2*x2^2 + x1*x3)/2 + x3 ⇒ Q=1,0,1;0,2,0;0,0,0 c=0,0,1
        x.T @ Q @ x + np.dot(c, x) + x.dot(x) + (x**2).max() ⇒ 2*x1^2 + 3*x2^2 + x1*x3 + x3 + 2*x3^2 ⇒ Q=1,0,1;0,2,0;0,0,0 c=0,0,1
        @(x) max(A'*x) ⇒ x1 + x3 ⇒ A=1,0;0,1;1,0
        @(x) sum(x.^2 + c*x) ⇒ x1^2 + x2^2 + x3^2 + 3*x3 ⇒ c=0,0,1
        lambda x: np.max(c*x) ⇒ 4*x1 ⇒ c=4,1,1
        sum(x*ln(1 + x)) ⇒ x1*ln(1 + x1) + x2*ln(1 + x2) + x3*ln(1 + x3)
        c*x + <c, x> + \mathbf{c} \cdot \mathbf{x} ⇒ 3*(4*x1 + x2 + x3) ⇒ c=4,1,1
        w'*x ⇒ 4*x1 + x2 + x3 ⇒ w=4,1,1
        [1 -2 3]*x ⇒ x1 - 2*x2 + 3*x3
        max([1 2 0; 0 1 -1]*x) ⇒ x1 + 2*x2
        \max\left(\begin{pmatrix} 1 & 2 & 0 \\ 0 & 1 & -1 \end{pmatrix} x\right) ⇒ x1 + 2*x2
        np.max(np.array([[1, 2, 0], [0, 1, -1]]) @ x) ⇒ x1 + 2*x2
        max([x1 -x2]) + max([x1 x2]) + max([2 x1, 0]) ⇒ x1 + x2 + 2*x1
        @(x) max([A*x; 0.9]) ⇒ 0.9 ⇒ A=1,0,0;0,1,1
        sum(max(x - 0.25, 0)) + mean(x) + prod(x) ⇒ x2 + x3 - 0.5 + 1/3 + x1*x2*x3
        ||x||_1 + ||x||^2 + ‖x‖₂ + \|x\|^3_3 ⇒ 1 + x1^2 + x2^2 + x3^2 + sqrt(x1^2 + x2^2 + x3^2) + x1^3 + x2^3 + x3^3
        \left\|x - y\right\|_{\infty} + norm(x, Inf) + np.linalg.norm(-x, ord=np.inf) ⇒ 1 - x1 + 2*x3 ⇒ y=1,0,0
        norm([x, y]) + \|x - y\| ⇒ sqrt(x1^2 + x2^2) + x2 - x1
        x -> sum(sin.(x .- 1)) + x^T \Sigma x ⇒ sin(x1 - 1) + sin(x2 - 1) + sin(x3 - 1) + x1^2 ⇒ Sigma=1,0,0;0,0,0;0,0,0
        logsumexp(5*x)/5 ⇒ ln(exp(5*x1) + exp(5*x2) + exp(5*x3))/5
        ",
    );
}

#[test]
fn words_split_as_they_are_meant_and_a_name_with_a_value_stays_a_parameter() {
    assert_readings(
        r"
        sinx*y ⇒ 2*x2 ⇒ sinx=2
        xsinxcosy + 2pix + xe^y ⇒ x1*sin(x1)*cos(x2) + 2*pi*x1 + x1*exp(x2)
        f(t) = tsint + kt ⇒ x1*sin(x1) + 2*x1 ⇒ k=2
        f(a, b) = ab ⇒ x1*x2
        f(x; a) = ax ⇒ 2*x1 ⇒ a=2
        ax^2 + bxy ⇒ 2*x1^2 + 3*x1*x2 ⇒ a=2 b=3
        norm*x1 + i*x2 + cost + sum + n + floor ⇒ 0.3*x1 + 2*x2 + 10 ⇒ norm=0.3 i=2 cost=1 sum=2 n=3 floor=4
        norm*norm(x) + \sum_i i x_i ⇒ 2*sqrt(x1^2 + x2^2 + x3^2) + x1 + 2*x2 + 3*x3 ⇒ norm=2 i=7
        c_i*x + x^T y ⇒ 3*x1 + x1^2*x2 ⇒ c_i=3 T=2
        xmax*x + rate y ⇒ 2*x1 + 3*x2 ⇒ xmax=2 rate=3
        x -> sin^-1 x + \sinh^{-1}(x) ⇒ asin(x1) + asinh(x1)
        \log_3(1 + x) + \log_b 2 + log(8, 2) ⇒ ln(1 + x1)/ln(3) + 0.5 + 3 ⇒ b=4
        =LOG(1+x1) + SUM(x1,x2) ⇒ log10(1 + x1) + x1 + x2
        sec(x) + csc(1 + x) + cot(1 + x) + nthroot(-x, 5) + \sqrt[4]{x} ⇒ 1/cos(x1) + (1 + cos(1 + x1))/sin(1 + x1) - x1^0.2 + x1^0.25
        2\frac{x}{2} + 2\frac{1}{2x+1} + x^2\frac12 ⇒ x1 + 2/(2*x1 + 1) + x1^2/2
        \min_{x \in S} f(x) = x_1 ⇒ x1
        min x1 + x2 ⇒ x1 + x2
        max z = 3x1 + x2 ⇒ -3*x1 - x2
        Maximize: x1 ⇒ -x1
        ",
    );
}

#[test]
fn text_with_two_readings_is_refused_with_both() {
    assert_refusals(
        r"
        cost*x1 ⇒ cos(t), or a parameter
        bsinx ⇒ b*sin(x), or a parameter
        acosx + 1 ⇒ arccos or a times cos
        sine x ⇒ sin(e), or a parameter
        sqr x ⇒ did you mean sqrt
        erf x ⇒ unknown function erf
        lg x ⇒ log10 to some
        g(x) + x ⇒ a function, which is not defined here, or a product
        \sigma(x_1 + x_2) ⇒ or a product
        mean*x1 ⇒ mean is a function
        maximse x1 ⇒ an instruction
        max x ⇒ write maximise
        t^2 - t ⇒ the variable or a parameter
        v[0]**2 + v[1]**2 ⇒ v is indexed, but is no vector
        f(t) = x*t ⇒ x is not one of the variables
        f(x, a) = a*x ⇒ a is a variable ⇒ a=2
        x[0] + x1 ⇒ from 1, but elsewhere they start at 0
        sum(x[1:3]) ⇒ Python counts
        \sum_i x_i + b_i ⇒ outside any sum
        \sum_{i=1}^m x_i ⇒ m has no value
        \sum_{i=1}^n (x_i - x_{i-1})^2 ⇒ there are only 3 variables
        \sum_{i=1}^n c_i x_i ⇒ stops at n = 3 ⇒ c=1,2,3,4
        \sum_i c_i x_i ⇒ 4 entries in one place and 3 ⇒ c=1,2,3,4
        \prod_i x_i / 2 ⇒ inside the prod or outside
        sum_i ci*x_i ⇒ c_i or c*i
        sum(k*x1, k, 1, 3) ⇒ an axis or limits
        x_1 + \dots + x_n ⇒ a sum with an index
        log(2, 1 + x) ⇒ base first
        log(x+1,5) ⇒ decimal commas
        max(0,5;x1) ⇒ decimal commas
        x -> sum(abs2, x) ⇒ unknown function abs2
        log5 x ⇒ for a base
        sum_i=1^n-1 x_i ⇒ the limit or to the terms
        lambda x: np.max(x, 0) ⇒ an axis
        min x1 s.t. x1 >= 0.5 ⇒ the domain is given apart
        =-x1^2 ⇒ a spreadsheet reads
        \frac{d}{dx} x^2 ⇒ derivatives are not read
        (x1^2)' ⇒ derivative
        max(A) + x1 ⇒ MATLAB and another in NumPy ⇒ A=1,0,0;0,1,1
        max(A*x) ⇒ 2×2 matrix cannot multiply a vector of 3 ⇒ A=1,0;0,1
        dot(x, y) ⇒ two vectors
        x1 if x1 < 0.5 else x2 ⇒ max and min
        (x > 0.5)*x ⇒ max and min
        \begin{cases} x & x > 0 \end{cases} ⇒ max and min
        \lfloor x \rfloor ⇒ floor jumps
        round(x) ⇒ round jumps
        x1 % 2 ⇒ jumps
        signx ⇒ sign(x)
        x^2 + y^2 on [0,1]^2 ⇒ A box in two or more variables is out of scope
        \min_{x \in [0, 5]} x ⇒ the domain is given apart
        x1 subject to x1 <= 0.5 ⇒ the domain is given apart
        \sum_{i=1}^{1000000000} x_1 ⇒ limit of 50,000
        \sum_{i=1}^{99} \sum_{j=1}^{99} \sum_{k=1}^{99} x_1 ⇒ limit of 50,000
        ",
    );
}

#[test]
fn a_constraint_on_x_holds_for_every_variable_and_shares_the_objectives_indices() {
    let rows = |objective: &str, constraint: &str| {
        let spec = Spec { constraints: vec![constraint.into()], ..with(objective, 3, "A=1,1,0;0,1,1 b=0.9,0.8") };
        let problem = Problem::new(spec).unwrap_or_else(|error| panic!("{constraint}: {error}"));
        problem.constraints.iter().map(|row| [&row.coefficients[..], &[row.bound]].concat()).collect::<Vec<_>>()
    };
    let floor = [[-1.0, 0.0, 0.0, -0.2], [0.0, -1.0, 0.0, -0.2], [0.0, 0.0, -1.0, -0.2]];
    for objective in ["x1 + x2 + x3", "norm(x)", "lambda v: v[0]"] {
        let name = if objective.starts_with("lambda") { "v" } else { "x" };
        assert_eq!(rows(objective, &format!("{name} >= 0.2")), floor);
    }
    assert_eq!(rows("x1", "x_i >= 0.2"), floor);
    assert_eq!(rows("x + y + z", "x >= 0.2"), floor[..1]);
    assert_eq!(rows("x1 + x2", "x + y <= 0.9"), [[1.0, 1.0, 0.0, 0.9]]);
    assert_eq!(rows("x1", "A*x <= b"), [[1.0, 1.0, 0.0, 0.9], [0.0, 1.0, 1.0, 0.8]]);
    assert_eq!(rows("x[0]", "x[1] >= 0.2"), floor[1..2]);
    assert_eq!(rows("x[0]", "x1 >= 0.2"), floor[..1]);
    let shifted = Problem::new(Spec { constraints: vec!["x[0] <= 1".into()], ..on("x[1]", &[1.0; 3]) }).unwrap();
    assert_eq!(shifted.value(&AT), AT[1]);
}

#[test]
fn the_simplex_is_as_large_as_indices_and_matrices_need() {
    for (objective, n) in
        [("sum(x)", 2), (r"\sum_{i=1}^5 x_i", 5), ("x[0] + x[2]", 3), ("max(A*x)", 4), (r"\sum_{i=1}^n c_i x_i", 3)]
    {
        let spec = Spec { simplex: None, ..with(objective, 2, "A=1,0,0,0;0,1,1,1 c=1,2,3") };
        assert_eq!(Problem::new(spec).unwrap().n(), n, "{objective}");
    }
}

#[test]
fn the_rules_prove_indexed_formulas_as_they_do_the_expanded_ones() {
    let growth = |spec: Spec| match validity::check(&Problem::new(spec).unwrap()).unwrap().verdict {
        Verdict::ByRules { growth, .. } => Some(growth),
        _ => None,
    };
    assert_eq!([growth(preset("1")), growth(preset("max-plus"))], [Some(1.0); 2]);
    assert_eq!(
        growth(on("norm(max(x, 0))/2", &[1.0; 4])),
        growth(on("sqrt(max(x1,0)^2 + max(x2,0)^2 + max(x3,0)^2 + max(x4,0)^2)/2", &[1.0; 4]))
    );
    assert_eq!(growth(on("softplus(x1)/2 + atan(relu(x2))/2", &[1.0; 2])), Some(1.0));
    // Example 2's largest row sum is 6.
    for (theta, expected) in [(7.5, Some(0.8)), (6.0, Some(1.0)), (5.999, None)] {
        let mut spec = preset("2");
        spec.set_parameter("theta", theta);
        assert_eq!(growth(spec), expected);
    }
}

#[test]
fn the_help_the_docs_and_the_reader_agree() {
    let docs = std::fs::read_to_string("docs/formulas.md").unwrap().replace(r"\\|", r"\|");
    for (formula, keys) in help::TOPICS.iter().flat_map(|topic| topic.examples) {
        let mut state = State::default();
        state.open_example(formula, keys);
        state.solve_without_workers();
        assert_eq!((state.notices.current(), state.spec().objective.as_str()), (None, *formula));
        assert!(state.shown().unwrap().is_proved(), "{formula}");
        assert!(docs.contains(&format!("`{formula}`")), "{formula} is not in the docs");
    }
    assert_none(
        Function::all().map(Function::name).filter(|name| !docs.contains(&format!("`{name}`"))).map(String::from),
    );
}
