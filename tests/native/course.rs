//! The lessons: what their words point at, their sums, the links of earlier releases, and the guessing game.

use std::rc::Rc;

use cutting_angle::named_enum::Named;
use cutting_angle::plot;
use cutting_angle::plot::drawing::{Drawing, Feature};
use cutting_angle::point;
use cutting_angle::state::State;
use cutting_angle::state::learning::lesson_file::Lesson;

const PHONE: [f64; 2] = [390.0, 270.0];

fn visit(fragment: &str) -> State {
    let read = |name: &str| std::fs::read_to_string(format!("static/lessons/{name}")).unwrap();
    let lessons = read("index.txt").lines().map(|name| Lesson::read(name, &read(name))).collect();
    let mut state = State::default();
    state.begin_visit(lessons, None, fragment);
    state.solve_without_workers();
    assert_eq!(state.notices.current(), None, "{fragment}");
    state
}

fn picture(state: &State) -> Drawing {
    plot::draw(&state.plot_request().unwrap(), PHONE, &Rc::default())
}

#[test]
fn whatever_the_words_point_at_is_in_the_picture_and_lights_up() {
    let mut pointers = 0;
    for lesson in visit("").course.lessons() {
        for (number, part) in (1..).zip(&lesson.parts) {
            let mut state = visit(&format!("lesson={}&part={number}", lesson.id));
            let unlit = picture(&state).shapes.len();
            for piece in format!("{} {} {}", part.text, part.question, part.answer).split("](").skip(1) {
                let name = piece.split(')').next().unwrap();
                state.view_settings.light_feature(Some(Feature::from_name(name, "feature").unwrap()));
                assert!(picture(&state).shapes.len() > unlit, "{} {number}: {name}", lesson.id);
                pointers += 1;
            }
        }
    }
    assert!(pointers > 50);
}

#[test]
fn the_sums_are_those_of_a_calculation_by_hand_and_follow_the_picture() {
    let says = |state: &State, expected: &[&str]| {
        let sums = state.worked_sums().join(" ");
        assert!(expected.iter().all(|words| sums.contains(words)), "{sums}");
    };
    says(&visit("lesson=first-cut&part=2"), &["max\\{6.5 + 5, 5.5 + 4\\} = 11.5", "11.5 - |x_1 - 6.5|"]);
    says(&visit("lesson=by-hand"), &["= 13 - x_1$", "= x_1$", "$x_1 = 6.5$, where $h = 6.5$"]);
    let mut state = visit("lesson=by-hand&part=2");
    says(&state, &["= 18 - x_1$", "$x_1 = 9$, where $h = 9$"]);
    state.go_to(2);
    state.solve_without_workers();
    says(&state, &["min\\{18, 14, 10\\} = 10", "$x_1 = 4$, where $h = 9$"]);
    let mut state = visit("lesson=third-machine&part=2");
    says(&state, &["x_1 > 2, x_2 > 2, x_3 > 2", "**ruled out**"]);
    state.split_at(&[7.0, 2.0, 3.0]);
    says(&state, &["fails for $x_2$"]);
    says(&visit("lesson=third-machine&part=3"), &["x_1 > 5, x_2 > 0, x_3 > 1", "x_1 > 2, x_2 > 2, x_3 > 5"]);
}

#[test]
fn every_released_lesson_link_opens_the_same_idea() {
    let released = [
        ("why", "Each plan is a dip|Each plan is a dip"),
        ("sub-topical", "Later is never earlier|An hour saves at most an hour"),
        ("one-cut", "Two moves make a cut|What a cut rules out"),
        ("angle", "When angles win|The cut, in numbers|Cuts fill in f"),
        (
            "loop",
            "Look where h is lowest|Evaluate, cut, and repeat|Evaluate, cut, and repeat|It never sees the curve|Your turn",
        ),
        ("triangle", "The simplex is a triangle|A cut is a pyramid|Three pyramids make a valley"),
        ("convergence", "It never sees the curve|The paper's smooth examples|Test (ii)|Test (iii)"),
        ("speed", "Each machine costs dearly|Each machine costs dearly"),
        ("rivals", "Against a grid|When a rival wins|When angles win"),
    ];
    for (lesson, headings) in released {
        for (part, heading) in (1..).zip(headings.split('|')) {
            let state = visit(&format!("lesson={lesson}&part={part}"));
            assert!(state.course.part().unwrap().heading.starts_with(heading), "{lesson} {part}");
        }
    }
}

#[test]
fn the_guessing_game_can_always_be_won_by_a_click_on_a_pool_that_can_be_seen() {
    for example in ["3", "wavy", "4", "5", "tetrahedron", "six", "constrained"] {
        for k in [1, 4, 18, 60, 150] {
            let mut state = visit(&format!("example={example}&k={k}&panel=turn&turn=guess"));
            let trace = state.shown().unwrap().clone();
            let answer = trace.lowest(k).unwrap().x;
            let drawing = picture(&state);
            let at = drawing.places(answer).next().unwrap_or_else(|| panic!("{example} at {k}"));
            let clicked = drawing.locate_nearest([at[0] + 2.0, at[1]]);
            assert!(clicked.is_some_and(|x| point::distance(&x, &answer) < 0.1));
            state.pick_or_explain(clicked);
            state.solve_without_workers();
            let verdict = state.guess_verdict().unwrap();
            assert!(verdict.starts_with("**Found it"), "{example} at {k}: {verdict}");
        }
    }
    let mut ended = visit("example=plans&k=4&panel=turn&turn=guess");
    ended.pick_or_explain(Some(ended.problem().simplex.vertex(0)));
    assert!(ended.notices.current().is_some());
}
