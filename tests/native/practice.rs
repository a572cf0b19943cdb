//! The practice sheets, which are solved by formula, against the solver and the proofs.

use cutting_angle::practice_problems::{Answer, Sheet};
use cutting_angle::problem::Problem;
use cutting_angle::problem::validity::{self, Verdict};

use cutting_angle::state::State;
use cutting_angle::state::learning::practice_answers::Mark;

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

#[test]
fn an_answer_is_read_however_it_is_written_or_else_asked_for_again() {
    let sheet = Sheet::new("7").unwrap();
    let read = |question: usize, typed: &str| sheet.questions[question].is_met_by(typed);
    let right = [
        (0, "–3|- 3|−3|9-12|c=-3|c = 9 − 12 = −3|-3.|(-3)|-6/2|－３|-3,0"),
        (1, "c = 1|d = 1|+1|1.0"),
        (2, "x1=8|x_1 = 8|x₁ = 8|= 8|2*4"),
        (5, "6½|6,5|6 1/2|13/2|6.5 or 9.5|x1 = 6,5"),
    ];
    for (question, spellings) in right {
        for typed in spellings.split('|') {
            assert_eq!(read(question, typed), Ok(true), "{typed}");
        }
    }
    for typed in ["", "eight", "x2 = 8", "8,000", "(8,4)", "8, 4", "8 4", "8 +", "x1", "1/0"] {
        assert!(read(2, typed).is_err(), "{typed}");
    }
    for typed in ["7", "8 or 7", "4+4 = 9", "-8"] {
        assert_eq!(read(2, typed), Ok(false), "{typed}");
    }
}

#[test]
fn a_wrong_answer_gets_another_try_and_an_unread_one_costs_none() {
    let mut state = opened("practice=7");
    let mut check = |typed: &str| {
        state.answer(2, typed.into());
        state.check_answers();
        assert!(state.conceals_answers());
        state.practising().map(|answers| (answers.mark(2).unwrap(), answers.shows_working(2))).unwrap()
    };
    assert!(matches!(check("eight"), (Mark::Unread(_), false)));
    assert_eq!([check("7"), check("7")], [(Mark::TryAgain, false), (Mark::TryAgain, false)]);
    assert_eq!(check("6"), (Mark::Wrong, true));
    assert_eq!(check("8"), (Mark::Corrected, true));
}

#[test]
fn answers_handed_in_by_link_open_whole_and_replace_none_of_the_readers() {
    let mut student = opened("practice=7");
    student.answer(0, "c = 50% & <b>".into());
    student.answer(2, "8".into());
    student.check_answers();
    let mut teacher = State::default();
    teacher.practise("7");
    teacher.answer(0, "-3".into());
    teacher.open_link(&student.answers_link().shareable()).unwrap();
    assert_eq!(teacher.practising().unwrap().work(), student.practising().unwrap().work());
    assert!(!student.link().has("answers"));
    teacher.practise("7");
    assert_eq!(teacher.practising().unwrap().typed(0), "-3");
}

#[test]
fn the_question_on_the_triangle_agrees_with_the_cut() {
    let mut answers = std::collections::HashSet::new();
    for seed in 0..200 {
        let question = Sheet::new(&seed.to_string()).unwrap().questions.remove(8);
        let words = question.prompt.split(|c: char| !c.is_ascii_digit());
        let numbers: Vec<f64> = words.filter_map(|word| word.parse().ok()).collect();
        let [best, p @ .., value] = &numbers[..5] else { unreachable!() };
        let x = &numbers[5..];
        assert_eq!([p.iter().sum::<f64>(), x.iter().sum()], [12.0; 2]);
        let is_ruled_out = value + cutting_angle::point::least_difference(x, p) > *best;
        assert_eq!(question.answer, Answer::YesOrNo(is_ruled_out));
        answers.insert(is_ruled_out);
    }
    assert_eq!(answers.len(), 2);
}
