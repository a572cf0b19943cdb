//! Intervals, maxima, and the advice that goes with them.

use cutting_angle::plot::request::Phase;
use cutting_angle::problem::interval_hints::Hint;
use cutting_angle::problem::{Goal, Problem, Slope, Source, Spec, validity};
use cutting_angle::saved::link::Link;
use cutting_angle::saved::{lp_export, problem_file, table_export};
use cutting_angle::state::learning::narration;
use cutting_angle::state::{QuickFix, State};

use crate::support::*;

fn typed(state: &mut State, text: &str) {
    (1..=text.len()).for_each(|length| state.set_text(Source::Objective, text[..length].into()));
}

#[test]
fn the_homework_problem_has_its_published_minimum() {
    let (run, rows) = run(preset("interval"), 10_000);
    let best = run.best().unwrap();
    assert!(run.stop.unwrap().has_converged());
    assert_close(&[best.value], &[-1.899599], 1e-6);
    assert_close(&run.problem.simplex.coordinates(&rows[best.cut - 2].x), &[5.145735], 1e-3);
}

#[test]
fn both_ends_of_an_interval_are_met_exactly() {
    for ends @ [from, to] in [[-5.0, 0.1], [2.7, 7.5], [-0.3, 1e-9], [1e6, 1e6 + 0.1]] {
        let problem = Problem::new(Spec { interval: Some(ends), ..Spec::new("x") }).unwrap();
        assert_eq!([1, 0].map(|vertex| problem.value(&problem.simplex.vertex(vertex))), [from, to]);
    }
}

#[test]
fn a_maximum_is_the_mirror_image_of_a_minimum() {
    let up = opened("f=maximise x1*x2*x3&slope=auto&k=9");
    let down = opened("f=-x1*x2*x3&slope=auto&k=9");
    let tables = [&up, &down].map(|state| table_export::csv(state.shown().unwrap(), 9));
    assert!(tables[0].starts_with("iteration,x1,x2,x3,f,upper_bound,best,next_upper_bound"));
    for (own, mirrored) in tables[0].lines().zip(tables[1].lines()).skip(1) {
        let [own, mirrored] =
            [own, mirrored].map(|line| line.split(',').map(|cell| cell.parse().unwrap()).collect::<Vec<f64>>());
        assert_eq!(own[..4], mirrored[..4]);
        assert!(own[4..].iter().zip(&mirrored[4..]).all(|(own, mirrored)| *own == -mirrored) && own[5] >= 1.0 / 27.0);
    }
    let words = Phase::ALL.map(|phase| narration::phase(up.shown().unwrap(), 9, phase, false).unwrap()).concat();
    assert!(words.contains("as high as before") && !words.contains("low"), "{words}");
    assert!(lp_export::write(&up.model().unwrap(), Goal::Maximise).contains("Maximize"));
    assert!(State::default().open_link("f=minimise x1&goal=max").unwrap_err().contains("remove one"));
}

#[test]
fn tables_and_chosen_points_use_the_users_own_x() {
    let state = opened("f=(x-11)^2&on=10,14&x=1:13&c=x>=10.5&k=1");
    assert!(
        table_export::csv(state.shown().unwrap(), 1)
            .starts_with("iteration,x,f,lower_bound,best,next_lower_bound\r\n1,13,4,")
    );
    assert!(table_export::latex(state.shown().unwrap(), 1).contains("over the interval [10, 14]"));
    assert!([0.4, 0.6].map(|x| state.problem().is_feasible(&[x, 4.0 - x])) == [false, true]);
}

#[test]
fn only_a_problem_that_needs_a_new_key_is_version_2() {
    for (fragment, version) in [
        ("f=sum(x)&a=1,1", 1),
        ("f=x1&goal=max", 2),
        ("f=maximise x1", 2),
        ("example=3&goal=max", 2),
        ("f=x&on=0,2*pi", 2),
        ("f=x&on=-1,1&slope=1", 2),
        ("f=c'*x&m=c:1,2", 2),
        ("f=max(A*x)&m=A:[[1,2]]", 2),
        ("example=1&m=a:1,0,0;0,1,0;0,0,1", 2),
    ] {
        let spec = opened(fragment).problem().spec.clone();
        let link = Link::of_spec(&spec).fragment();
        let saved = problem_file::write(&spec);
        assert!(
            link.starts_with(&format!("v={version}&")) && saved.contains(&format!("\"version\": {version}")),
            "{link}"
        );
        assert_eq!(
            [Link::read(&link).unwrap().spec(), problem_file::read(saved.as_bytes())],
            [Ok(spec.clone()), Ok(spec)]
        );
    }
}

#[test]
fn an_interval_is_offered_and_a_box_is_declined() {
    let hint = |fragment: &str| opened(fragment).problem().hint;
    assert_eq!(hint("f=sin(x)"), Some(Hint::OneVariable));
    assert_eq!(hint("f=sin(x)&c=-5<=x<=5"), Some(Hint::Interval([-5.0, 5.0])));
    assert_eq!(hint("f=x^2+y^2&c=-5<=x<=5&c=-5<=y<=5"), Some(Hint::Box));
    assert_eq!([hint("example=constrained"), hint("f=x1+x2&c=0.1<=x<=0.9")], [None; 2]);
    for fragment in ["f=x*y&on=0,1", "f=x&on=0,1,0,1", "f=x&on=[0,1]^2", "f=x*y&c=2<=x<=3&c=2<=y<=3"] {
        assert!(
            State::default().open_link(fragment).unwrap_err().contains("box in two or more variables"),
            "{fragment}"
        );
    }

    for (objective, constraint) in
        [("sin x on [2.7, 7.5]", None), (r"\sin x, x \in [2.7, 7.5]", None), ("sin x", Some("2.7 <= x <= 7.5"))]
    {
        let mut state = State::default();
        typed(&mut state, objective);
        if let Some(constraint) = constraint {
            state.add_constraint();
            state.set_text(Source::Constraint(0), constraint.into());
        }
        state.accept(&state.draft().unwrap().quick_fix.clone().unwrap());
        let Spec { interval, slope, constraints, .. } = &state.problem().spec;
        assert_eq!((*interval, *slope, constraints.len()), (Some([2.7, 7.5]), Slope::Auto, 0), "{objective}");
    }
}

#[test]
fn typing_leaves_no_slider_that_was_not_meant_and_announces_the_rest() {
    let mut state = State::default();
    typed(&mut state, "x1/n + sum(x)/n");
    assert_eq!((state.new_names(), state.problem().value(&[1.0, 0.0])), (None, 1.0));
    typed(&mut state, "k*max(A*x + b)");
    let news = state.new_names().unwrap();
    assert!(
        ["k is a new slider", "A is new, and is a 2×2 matrix", "b is new, and is a vector of 2"]
            .iter()
            .all(|part| news.contains(part)),
        "{news}"
    );

    state.set_entry("A", 1, 0.5);
    state.resize_simplex(3);
    assert_eq!(state.problem().spec.grid("A").unwrap().to_string(), "[[1, 0.5, 0], [0, 1, 0], [0, 0, 1]]");

    typed(&mut state, "x1*cost");
    assert_eq!(state.draft().unwrap().quick_fix, Some(QuickFix::Slider("cost".into())));
    state.accept(&QuickFix::Slider("cost".into()));
    state.set_text(Source::Objective, "x2*cost".into());
    assert!(state.draft().is_none() && state.problem().spec.parameter("cost").is_some());
}

#[test]
fn the_forecast_is_within_a_factor_of_three_of_the_run() {
    let mut ratios = Vec::new();
    for fragment in [
        "example=interval",
        "example=wavy",
        "example=3",
        "example=4",
        "example=5",
        "example=2",
        "example=tetrahedron",
        "example=constrained",
        "f=x1-exp(-1e3*(x1-0.3137)^2)&slope=auto&gap=1e-4",
        "f=100*(y-x^2)^2+(1-x)^2+0*z&slope=auto&gap=3",
        "f=sum((x-0.2)^2)&a=1,1,1,1,1&slope=auto&gap=0.2",
        "f=cos(3x)&on=0,20",
        "f=cos(12x)&on=0,20&gap=1e-4",
        "f=cos(9*x1)*cos(9*x2)&a=2,2,2&slope=auto&gap=0.03",
        "f=sum(sin(9*x))&a=1,1,1&slope=auto&gap=0.01",
    ] {
        let spec = Link::read(fragment).unwrap().spec().unwrap();
        let forecast = validity::check(&Problem::new(spec.clone()).unwrap()).unwrap().forecast.expect(fragment);
        let solver =
            if spec.constraints.is_empty() { cutting_angle::problem::SolverKind::Valleys } else { spec.solver };
        let (run, rows) = run(Spec { gap: forecast.gap, solver, ..spec }, 200_000);
        assert!(run.stop.unwrap().has_converged());
        ratios.push((fragment, rows.len(), forecast.iterations / rows.len() as f64));
    }
    assert!(ratios.iter().all(|(.., ratio)| (0.33..3.0).contains(ratio)), "{ratios:?}");
    println!("{ratios:.2?}");
}

#[test]
fn far_from_the_origin_no_bound_passes_the_minimum_by_more_than_the_tolerance() {
    for far in [1e4, 1e6, 1e8, -1e8, 7.7e8] {
        let dip = |x: String| format!("mean([min(0.25*{x}, 0.3-{x}), 1.5*{x}])");
        let on_interval = Spec { interval: Some([far, far + 1.0]), ..Spec::new(&dip(format!("(x-{far})"))) };
        let cancelling = Spec { slope: Slope::Auto, ..on(&dip(format!("((x1+{far})-{far})")), &[1.0; 2]) };
        for spec in [on_interval, cancelling] {
            let (run, rows) = run(Spec { gap: 0.0, ..spec }, 200);
            let highest = rows.iter().map(|row| row.lower_bound).fold(f64::MIN, f64::max);
            assert!(highest <= run.tolerance(), "{far}: {highest} over {}", run.tolerance());
        }
    }
}
