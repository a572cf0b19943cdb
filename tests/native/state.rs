//! The page's state, driven without a browser.

use cutting_angle::plot::request::{Phase, View};
use cutting_angle::problem::{Slope, Source};
use cutting_angle::state::learning::lesson_file::Lesson;
use cutting_angle::state::learning::narration;
use cutting_angle::state::solver::worker_engine::Engine;
use cutting_angle::state::solver::worker_protocol::{Request, Task};
use cutting_angle::state::{Notice, State};
use proptest::prelude::*;

use crate::support::*;

fn type_objective(state: &mut State, text: &str) {
    state.set_text(Source::Objective, text.into());
    state.solve_without_workers();
}

#[test]
fn going_back_solves_nothing() {
    let mut state = opened("example=4&k=20");
    state.back();
    state.go_to(3);
    assert_eq!((state.iteration(), state.run_task()), (3, None));
}

#[test]
fn the_old_picture_stays_until_the_new_run_catches_up_and_late_answers_are_dropped() {
    let mut state = opened("example=3&k=8");
    state.set_number(Source::Objective, 0, 4.0);
    let early = state.solving.job().clone();
    let task = state.run_task().unwrap();
    let late_reply = Engine::default().answer(Request { spec: early.problem.spec.clone(), task });
    state.set_number(Source::Objective, 0, 2.0);
    let part = Engine::default().answer(Request { spec: state.spec().clone(), task: Task::Run { have: 0, wanted: 3 } });
    state.receive(state.solving.job().clone(), part);
    let drawn = |state: &State| state.plot_request().unwrap().problem().spec.objective.clone();
    assert!(state.solving.is_stale() && state.iteration() == 8 && drawn(&state).contains("3*x1"));
    state.solving.mark_overdue();
    assert!(drawn(&state).contains("2*x1"));
    state.solve_without_workers();
    state.receive(early, late_reply);
    assert!(!state.solving.is_stale() && !state.solving.is_overdue() && state.iteration() == 8);
}

#[test]
fn in_a_slow_drag_f_never_goes_back_and_a_late_run_lets_the_page_wait_again() {
    let mut state = opened("example=3&k=8");
    state.set_number(Source::Objective, 0, 4.0);
    let early = state.solving.job().clone();
    let task = state.run_task().unwrap();
    let late_reply = Engine::default().answer(Request { spec: early.problem.spec.clone(), task });
    state.set_number(Source::Objective, 0, 4.5);
    state.solving.mark_overdue();
    assert!(!state.awaits_run_of_number());
    state.receive(early, late_reply);
    assert!(state.awaits_run_of_number());
    let request = state.plot_request().unwrap();
    assert!(
        request.trace.problem.spec.objective.contains("4*x1") && request.problem().spec.objective.contains("4.5*x1")
    );
}

#[test]
fn the_cursor_outlasts_an_edit_whose_run_ends_sooner() {
    let mut state = opened("example=3&k=8");
    type_objective(&mut state, "max(x1, x2)");
    assert_eq!(state.iteration(), 1);
    type_objective(&mut state, "max(x1, x2)/2");
    assert_eq!(state.iteration(), 8);
}

#[test]
fn a_drag_is_one_step_of_undo_and_presets_are_steps_too() {
    let mut state = opened("example=3&k=4");
    for value in [3.1, 3.2, 3.3] {
        state.set_number(Source::Objective, 0, value);
    }
    state.open_afresh(preset("5")).unwrap();
    state.undo();
    assert!(state.spec().objective.contains("3.3*x1") && state.cursor.wanted() == 4);
    state.undo();
    assert!(*state.spec() == preset("3") && !state.can_undo());
    state.redo();
    state.redo();
    assert_eq!(*state.spec(), preset("5"));
}

#[test]
fn a_fault_found_by_the_worker_brings_the_last_good_problem_back() {
    let mut state = opened("example=3&k=4");
    type_objective(&mut state, "1/(x1 - 0.3)");
    assert!(state.draft().unwrap().error.to_string().contains("(0.3, 0.7)"));
    assert_eq!((&state.problem().spec, state.iteration()), (&preset("3"), 4));

    let state = opened("f=sqrt(x1)&slope=auto");
    assert!(matches!(state.notices.current(), Some(Notice::Failed(cause)) if cause.contains("no finite slope")));
    assert_eq!(state.spec().slope, Slope::PAPER);
}

#[test]
fn a_parameter_keeps_its_value_while_its_name_is_retyped() {
    let mut state = opened("f=c*x1&p=c:0.25");
    type_objective(&mut state, "x1");
    type_objective(&mut state, "c*x2 + d");
    let values: Vec<_> =
        state.spec().parameters.iter().map(|parameter| (parameter.name.as_str(), parameter.value)).collect();
    assert_eq!(values, [("c", 0.25), ("d", 1.0)]);
}

/// This link must open, unchanged, in every later release.
#[test]
fn a_link_keeps_the_whole_view() {
    let link = "example=six&k=7&phase=2&view=map&field=gap&show=earlier&hide=numbers,cells&follow=1&camera=100,20\
        &zoom=2,0.1,-0.2&line=0.5,0.5,0,0.25&axes=2,4,6&depth=0.5&panel=turn&turn=place&mode=present";
    assert_eq!(opened(link).link().fragment(), link);
}

#[test]
fn the_frame_eases_to_its_new_range_unless_motion_is_reduced() {
    let mut state = opened("example=wavy&k=60");
    let tightness = |state: &State| state.plot_request().unwrap().tightness;
    let mut seen = vec![tightness(&state)];
    state.reset();
    while state.is_moving() {
        state.tick(1.0 / 60.0);
        seen.push(tightness(&state));
    }
    assert!(seen.len() > 10 && seen.is_sorted_by(|p, q| p > q && p - q < 0.2 * seen[0]) && tightness(&state) == 0.0);
    state.cursor.reduce_motion(true);
    state.go_to(60);
    assert!(!state.is_moving() && tightness(&state) == seen[0]);
}

#[test]
fn a_broken_link_changes_nothing() {
    let mut state = opened("example=5&k=3&view=map");
    for link in [
        "example=4&view=cube",
        "example=4&k=10001",
        "f=x1+",
        "example=4&axes=1,1,2",
        "lesson=none",
        "example=4&a=1,0,1",
    ] {
        assert!(state.open_link(link).is_err());
        assert_eq!(state.link().fragment(), "example=5&k=3&view=map");
    }
}

#[test]
fn narration_gives_the_iterations_own_numbers() {
    let trace = opened("example=3&k=2").shown().unwrap().clone();
    let [lowest, evaluation, cut] = Phase::ALL.map(|phase| narration::phase(&trace, 2, phase, true).unwrap());
    let plain = Phase::ALL.map(|phase| narration::phase(&trace, 2, phase, false).unwrap()).concat();
    assert!(
        plain.contains("point 2, at (0.7967, 0.2033)") && !plain.contains(['^', 'λ', 'φ']) && !plain.contains("(ii)")
    );
    assert!(
        lowest.contains("(0.7967, 0.2033)")
            && lowest.contains("0.406458")
            && lowest.contains("tie with (0.5949, 0.4051)")
    );
    assert!(evaluation.contains("0.523170") && evaluation.contains("stays 0.507385"));
    assert!(cut.contains("(-0.274, 0.32)") && cut.contains("cuts, misses by 0.117"));
}

#[test]
fn a_faulty_lesson_file_names_its_line() {
    assert_eq!(Lesson::read("a.md", "# T\n\nwords").unwrap_err(), "a.md, line 3: a part must begin with a ## heading");
    let lesson =
        Lesson::read("a.md", "\u{feff}# T\r\n## P\r\nLink: https://example.org/#k=1\r\none\r\ntwo\r\nTry: why")
            .unwrap();
    assert_eq!([&lesson.parts[0].link, &lesson.parts[0].text, &lesson.parts[0].question], ["k=1", "one two", "why"]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_link_opens_or_is_refused(
        link in "example=(4|six)(&(k|phase|view|camera|zoom|line|axes|depth|hide|part|x)=(map|(0|1|2|-1|0.5|1e300)(,(0|1|3|1e-300)){0,3})){1,3}",
    ) {
        let mut state = State::default();
        if state.open_link(&link).is_ok() {
            state.solve_without_workers();
            prop_assert!(!cutting_angle::plot::draw(&state.plot_request().unwrap(), [300.0; 2], &Default::default()).shapes.is_empty());
            prop_assert_eq!(State::default().open_link(&state.link().fragment()), Ok(()));
        }
    }
}

#[test]
fn the_view_keys_of_version_1_still_mean_what_they_named() {
    for keys in [
        "example=4&k=3&view=space&camera=2,38",
        "example=4&k=3&view=map&field=gap&show=level&hide=cells&follow=1&zoom=2,0.1,0",
        "example=4&k=3&view=section&line=0.1,0.2,0.6,0.1",
        "example=tetrahedron&k=3&view=map&axes=1,2,4&depth=0.3",
        "example=3&k=3&phase=2&show=earlier&hide=cuts&panel=turn&turn=place&mode=present",
    ] {
        let written = opened(keys).link().fragment();
        assert!(keys.split('&').all(|pair| written.split('&').any(|kept| kept == pair)), "{keys} became {written}");
    }
}

#[test]
fn a_mangled_link_opens_what_was_meant() {
    let meant = opened("f=c*max(x1,2*x2)^2&p=c:3&c=x1<=0.5&k=2").link();
    let plain = meant.fragment();
    let shared = meant.shareable();
    let encoded = |text: &str| text.replace('%', "%25").replace('&', "%26").replace('=', "%3D");
    assert!(!shared.contains(['(', ')', '*']));
    for fragment in [
        shared.clone(),
        plain.replace('&', "&amp;"),
        plain.replace('&', "&amp;amp;"),
        plain.replace('&', "&#38;").replace("%3C", "&lt;"),
        plain.replace('%', "%25"),
        encoded(&shared),
        encoded(&encoded(&plain.replace('&', "&amp;"))),
        format!("v={}", encoded(&plain[2..])),
        format!("/{plain}"),
        format!("!/?{plain}"),
    ] {
        let state = opened(&fragment);
        assert_eq!((state.link().fragment(), state.notices.current()), (plain.clone(), None), "{fragment}");
    }
}

#[test]
fn what_a_link_holds_in_vain_is_named() {
    for (fragment, part) in [
        ("f=c*x1&p=C:3", "\"C\", but the formula has no such"),
        ("example=4&slop=2", "\"slop\""),
        ("Example=4", "\"Example\""),
    ] {
        let mut state = State::default();
        state.open_address(fragment);
        assert!(
            format!("{:?}", state.notices.current()).replace('\\', "").contains(part),
            "{:?}",
            state.notices.current()
        );
    }
}

#[test]
fn numbers_may_be_typed_in_other_scripts() {
    assert_eq!(
        opened("f=c*x1&a=１，۲٫۵&p=c:٣&k=２").link().fragment(),
        opened("f=c*x1&a=1,2.5&p=c:3&k=2").link().fragment()
    );
}

#[test]
fn keys_act_on_the_view_that_is_drawn() {
    let mut guessing = opened("example=4&k=5&panel=turn&turn=guess");
    guessing.nudge_camera([1.0, 0.0]);
    let camera = guessing.view_options().camera;
    assert_eq!((guessing.view(), camera.angles), (View::Map, None));

    let mut on_a_phone = opened("example=three-machines&k=5");
    on_a_phone.view_settings.set_width(false);
    assert_eq!(on_a_phone.view(), View::Map);
    on_a_phone.show_next_view();
    assert_ne!(on_a_phone.view(), View::Map);
}
