//! The practice sheets, which are solved by formula, against the solver and the proofs.

use cutting_angle::practice_problems::{Answer, Sheet};
use cutting_angle::problem::Problem;
use cutting_angle::problem::validity::{self, Verdict};

use crate::support::*;

#[test]
fn solutions_agree_with_the_solver() {
    let mut objectives = std::collections::HashSet::new();
    for seed in (-5..500).map(|seed| seed.to_string()).chain(["9".repeat(40)]) {
        let sheet = Sheet::new(&seed).unwrap();
        let (run, rows) = run(sheet.spec.clone(), 2);
        let found = [
            run.minorant().y(0)[0],
            run.minorant().y(1)[1],
            rows[0].x[0],
            rows[0].lower_bound,
            rows[0].value,
            rows[1].x[0],
            rows[1].lower_bound,
        ];
        for (question, value) in sheet.questions.iter().zip(found) {
            assert_eq!(
                [value, value + 0.125].map(|value| question.is_met_by(&value.to_string())),
                [Ok(true), Ok(false)],
                "{seed}: {question:?}"
            );
            assert_close(&[(8.0 * value).round()], &[8.0 * value], 1e-9);
        }
        assert_eq!(sheet.questions[5].is_met_by(&rows[1].ties[0][0].to_string()), Ok(true));
        let verdict = validity::check(&Problem::new(on(&sheet.candidate, &[1.0; 2])).unwrap()).unwrap().verdict;
        assert_eq!(sheet.questions[7].answer, Answer::YesOrNo(matches!(verdict, Verdict::ByRules { .. })), "{seed}");
        objectives.insert(sheet.spec.objective);
    }
    assert!(objectives.len() > 40);
    assert!(Sheet::new("1.5").unwrap_err().contains("whole number"));
}

/// A printed sheet names its seed, so a seed's problem must never change.
#[test]
fn a_seed_keeps_its_problem() {
    assert_eq!(opened("practice=7").problem().spec.objective, "max(0.25*x1 + 6, 0.75*x2 + 4)");
}
