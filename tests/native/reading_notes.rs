//! What is said about text that could mean something else, and the other reading that is offered.

use cutting_angle::problem::{Problem, Spec};
use cutting_angle::state::{QuickFix, State};

use crate::readings::{assert_readings, assert_refusals, with};
use crate::support::*;

fn notes(spec: Spec) -> String {
    let problem = Problem::new(spec).unwrap();
    problem.notes.iter().map(|(_, note)| note.sentence.as_str()).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_notation_is_named_only_where_it_matters() {
    assert_eq!(notes(with("lambda x: x[0] + x[2]", 3, "")), "Read as Python: x[0] is x1.");
    assert_eq!(notes(with("@(x) max([x; 0])", 3, "")), "Read as MATLAB: vectors are columns.");
    assert!(notes(with("@(x) norm(x - [1 2 3])", 3, "")).contains("vectors are rows"));
    assert_eq!(notes(with("@(x) x(1) + x(2)", 3, "")), "");
    assert_eq!(notes(preset("4")), "");
}

#[test]
fn a_released_reading_is_kept_and_the_other_is_one_click_away() {
    let at = [0.2, 0.3, 0.5];
    for (text, n, parameters, kept, other) in [
        ("x1^2/2a^2", 3, "a=3", 0.04 / 2.0 * 9.0, 0.04 / 18.0),
        ("(x1-1)2", 3, "", -1.6, 0.64),
        ("c(2)*x1", 3, "c=1.5", 0.6, 0.3),
        ("x[1] + x[2]", 3, "", 0.5, 0.8),
        ("lambda x: x[1] + x[2]", 2, "", 0.5, 0.8),
    ] {
        let mut state = State::default();
        state.open_afresh(with(text, n, parameters)).unwrap();
        assert_close(&[state.problem().value(&at[..n])], &[kept], 1e-12);
        let (source, note) = state.problem().notes.last().unwrap().clone();
        state.accept(&QuickFix::Reread(source, note.other.unwrap()));
        assert_close(&[state.problem().value(&at)], &[other], 1e-12);
        assert!(state.problem().notes.iter().all(|(_, note)| note.other.is_none()), "{text}");
    }
    assert_eq!(Problem::new(Spec::new("lambda x: x[1] + x[2]")).unwrap().n(), 2);
}

#[test]
fn a_function_of_x_and_y_is_never_solved_on_a_simplex_unawares() {
    let himmelblau = "(x^2 + y - 11)^2 + (x + y^2 - 7)^2";
    assert!(notes(Spec::new(himmelblau)).contains("only points with x + y = 1"));
    let on_interval = Spec { interval: Some([-5.0, 5.0]), ..Spec::new(himmelblau) };
    assert_eq!(QuickFix::Simplex(2).title(&on_interval), "Search only the simplex x + y = 1, with none below 0");
    assert_eq!(notes(Spec::new("x1 + x2")), "");
}

#[test]
fn each_notation_keeps_its_own_rules() {
    assert_readings(
        r"
        @(x) x(1).^2.^3 ⇒ x1^6
        lambda x: x[0]**2**3 ⇒ x1^8
        lambda x: np.max(A*x) ⇒ x3 ⇒ A=1,0,0;0,1,1
        np.max(A @ x, axis=0) ⇒ x2 + x3 ⇒ A=1,0,0;0,1,1
        lambda x: sum(x[1:3]) ⇒ x2 + x3
        lambda x: sum([x[0]]*2 + [x[1]]) ⇒ 2*x1 + x2
        @(x) sum(cumsum(x)) + ones(1, 3)*x ⇒ 4*x1 + 3*x2 + 2*x3
        @(x) 2..*x(3) ⇒ 2*x3
        c(2)^3*x1 + x2/c(2) ⇒ 24*x1 + 2*x2/3 ⇒ c=3
        @(x) x(1)(-3).^2 ⇒ 9*x1
        \frac{x1}{2}.^2 ⇒ x1^2/4
        f(e) = e^2 ⇒ x1^2
        f(pi, e) = pi + 2e ⇒ x1 + 2*x2
        \sum_{e=1}^{3} e x_e ⇒ x1 + 2*x2 + 3*x3
        x^T (c c^T) x ⇒ (x1 + 2*x2)^2 ⇒ c=1,2,0
        \cos x_1 \, e^{x_2} ⇒ cos(x1)*exp(x2)
        f({\boldsymbol {x}})=\sum _{i=1}^{n}x_{i} ⇒ x1 + x2 + x3
        function(x) x[1] + sum(x^2) ⇒ x1 + x1^2 + x2^2 + x3^2
        ",
    );
}

#[test]
fn a_refusal_gives_the_true_cause() {
    assert_refusals(
        r"
        lambda x: np.sort(x)[0] ⇒ sort
        x1 != x2 ⇒ not equal
        @(x) norm(x - x') ⇒ the norm of a matrix
        @(x) sum(A\x) ⇒ solves equations ⇒ A=1,0,0;0,1,0;0,0,1
        lambda x: np.sum(x, keepdims=True) ⇒ keepdims
        function(x) x[-1] ⇒ looks like R
        ",
    );
    for (text, misleading) in [("sort(x)", "sqrt"), ("x1 != x2", "factorial"), ("x1 § x2", "remove")] {
        let message = State::default().open_afresh(with(text, 3, "")).unwrap_err();
        assert!(!message.contains(misleading), "{message}");
    }
}
