//! Proofs, refutations and the slope.

use cutting_angle::method::Stop;
use cutting_angle::point::{between, least_difference};
use cutting_angle::problem::validity::{self, Advice, Validity, Verdict};
use cutting_angle::problem::{Problem, Slope, Spec, presets};
use proptest::prelude::*;

use crate::formulas::any_formula;
use crate::support::*;

fn check(spec: Spec) -> Result<Validity, String> {
    validity::check(&Problem::new(spec).unwrap())
}

fn auto(spec: Spec) -> Spec {
    Spec { slope: Slope::Auto, ..spec }
}

#[test]
fn rules_prove_the_papers_examples() {
    let others = [
        "max(0.1*x1 + 0.2*x2 + 0.7*x3, x2)",
        "sqrt((max(x1, 0)^2 + max(x2, 0)^2)/2)",
        "ln(exp(x1 + 2*x2) + exp(0.5*x1 + 2.5*x2))/3",
        "0.2*ln(e^(5x1) + 3e^(5x2)) - 7",
        "-ln(exp(-x1) + exp(-x2))",
        "(x1 + x2 + x3)/3",
        "tanh(x1 - 0.5*x1 + x2/2)",
    ];
    for spec in ["3", "4", "5"].map(preset).into_iter().chain(others.map(Spec::new)) {
        assert!(matches!(check(spec.clone()).unwrap().verdict, Verdict::ByRules { .. }), "{}", spec.objective);
    }
}

#[test]
fn each_verdict_has_its_cases() {
    for (objective, verdict) in [
        ("x1*x2", "proved"),
        ("x1 + x2", "proved"),
        ("sqrt(x1^2 + x2^2)/2", "proved"),
        ("sqrt((x1 - 0.3)^2 + 2*(x2 - 0.7)^2)/2", "proved"),
        ("1.000001*x1", "refuted"),
        ("sin(12*x1) + x2", "refuted"),
        ("sqrt(x1)", "refuted"),
        ("0.5*x1 - 0.001*exp(-((x1 - 0.31234)/1e-5)^2)", "refuted"),
        ("1.0000000000000002*x1", "unknown"),
        ("sin(x1)^2 + cos(x1)^2 + x1", "unknown"),
    ] {
        assert_eq!(check(Spec::new(objective)).unwrap().verdict.name(), verdict, "{objective}");
    }
    for preset in presets::ALL {
        assert_eq!(check(preset.spec()).unwrap().verdict.is_proved(), preset.id != "trap", "{}", preset.id);
    }
}

#[test]
fn auto_is_close_to_the_least_valid_slope() {
    for (id, sampled) in [("3", 0.989), ("4", 0.372), ("5", 0.480)] {
        let found = check(auto(preset(id))).unwrap();
        assert!(found.verdict.is_proved() && (0.999..1.05).contains(&(found.slope / sampled)), "{id}: {}", found.slope);
    }
    assert_eq!(check(preset("4")).unwrap().advice, Some(Advice::Sharpen));
}

#[test]
fn waves_violate_slope_one_and_are_solved_with_auto() {
    let spec = Spec::new("sin(12*x1) + x2");
    assert_eq!(run(spec.clone(), 100).0.stop, Some(Stop::Violation));
    let (ended, iterations) = run(Spec { gap: 1e-4, ..auto(spec) }, 10_000);
    let least = (0..=100_000).map(|i| f64::from(i) / 1e5).map(|x| (12.0 * x).sin() + 1.0 - x).fold(f64::MAX, f64::min);
    assert_eq!(ended.stop, Some(Stop::Gap));
    assert!(iterations.last().unwrap().lower_bound <= least && ended.best().unwrap().value <= least + 1e-4);
}

#[test]
fn the_trap_ends_happily_in_the_wrong_place_and_claims_nothing() {
    let (fooled, iterations) = run(preset("trap"), 10_000);
    let (repaired, _) = run(auto(preset("trap")), 300);
    assert!(fooled.stop.as_ref().unwrap().has_converged());
    assert!(repaired.best().unwrap().value < iterations.last().unwrap().lower_bound - 0.05);
    assert!(!fooled.stop.unwrap().sentence(&fooled.problem, false, None).contains("optimal"));
}

#[test]
fn singularities_are_named() {
    for objective in ["sqrt(x1)", "-sqrt(x2)", "abs(x1 - 0.3)^0.5 + x3"] {
        assert!(
            matches!(check(Spec::new(objective)).unwrap().advice, Some(Advice::NoFiniteSlope { .. })),
            "{objective}"
        );
        assert!(check(auto(Spec::new(objective))).unwrap_err().contains("no finite slope"));
    }
    assert!(check(Spec::new("1/(x1 - 0.3)")).unwrap_err().contains("(0.3, 0.7)"));
    assert!(check(Spec::new("1/(x1^2 - 0.5)")).unwrap_err().contains("(0.7071"));
    assert!(check(Spec::new("sqrt(abs(x1 - 0.3) - 1e-5)")).unwrap_err().contains("not finite"));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn verdicts_are_sound(
        objective in any_formula(),
        a in prop::array::uniform3(prop_oneof![Just(1.0), 0.3..3.0]),
        slope in prop::sample::select(vec![Slope::Auto, Slope::PAPER, Slope::Fixed(4.0)]),
    ) {
        let Ok(problem) = Problem::new(Spec { slope, ..on(&objective, &a) }) else { return Ok(()) };
        let Ok(found) = validity::check(&problem) else { return Ok(()) };
        let excess = |from: &[f64], at: &[f64]| problem.value(from) + found.slope * least_difference(at, from) - problem.value(at);
        match &found.verdict {
            Verdict::Refuted(pair) => {
                prop_assert!(excess(&pair.from, &pair.at) > 0.0);
                for x in [pair.from, pair.at] {
                    prop_assert!(x.iter().all(|&x| x >= 0.0));
                    assert_close(&[problem.simplex.weights(&x).iter().sum()], &[1.0], 1e-14);
                }
            }
            Verdict::Unknown { .. } => {}
            _ => {
                let mut points = spread(&problem.simplex, 40);
                points.extend((0..3).map(|i| problem.simplex.vertex(i)));
                for (from, to) in points.iter().flat_map(|from| points.iter().map(move |to| (from, to))) {
                    for share in [1.0, 0.01] {
                        prop_assert!(excess(from, &between(from, to, share)) <= 1e-10 * (1.0 + problem.value(from).abs()));
                    }
                }
            }
        }
    }
}
