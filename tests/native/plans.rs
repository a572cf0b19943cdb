//! Functions drawn by hand, the boundaries that are dragged, and the ceiling.

use std::rc::Rc;

use cutting_angle::plot;
use cutting_angle::plot::drawing::{Drawing, Held, Reshape, Shape, Theme};
use cutting_angle::point::{self, Point};
use cutting_angle::problem::validity::{self, Verdict};
use cutting_angle::state::State;
use proptest::prelude::*;

use crate::support::*;

fn picture(state: &State) -> Drawing {
    plot::draw(&state.plot_request().unwrap(), [985.0, 585.0], &Rc::default())
}

fn point(x: &[f64]) -> Point {
    x.iter().copied().collect()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_drawn_function_is_proved_and_has_its_dips_where_they_were_put(
        n in 2..=3_usize,
        dips in prop::collection::vec(([0.0..1.0, 0.0..1.0, 1e-3..1.0], -5.0..25.0), 1..=8),
        roundness in prop_oneof![Just(0_u8), 1..=50_u8],
    ) {
        let mut state = State::default();
        state.draw_own(n);
        state.remove_dip();
        state.round_dips(f64::from(roundness) / 50.0);
        for (plan, (shares, value)) in dips.iter().enumerate() {
            if plan > 0 {
                state.add_dip();
            }
            let x = state.problem().simplex.at(&point::normalised(&shares[3 - n..]));
            state.reshape(Reshape::Dip { plan, x: Some(x), value: Some(*value) });
            let dip = state.plans().unwrap().dip(plan);
            prop_assert!(point::distance(&dip.x, &x) < 0.11 && (dip.value - value).abs() < 0.051);
        }
        let problem = state.problem();
        let validity = validity::check(problem).unwrap();
        let is_proved = matches!(validity.verdict, Verdict::ByRules { growth, .. } if growth <= 1.0);
        prop_assert!(is_proved && validity.slope == 1.0 && state.draft().is_none());
        let plans = state.plans().unwrap();
        for x in spread(&problem.simplex, 20) {
            prop_assert!((problem.value(&x) - plans.finish(plans.winner(&x), &x)).abs() < 1e-9);
        }
        let deepest = point::smallest((0..dips.len()).map(|plan| plans.dip(plan).value));
        let (_, rows) = run(problem.spec.clone(), 30);
        prop_assert!(rows.iter().all(|row| row.lower_bound <= deepest + 1e-7 && row.value >= deepest - 1e-7));
    }
}

#[test]
fn three_plans_give_round_numbers() {
    let (run, rows) = run(preset("plans"), 10);
    assert_close(&rows.iter().map(|row| row.x[0]).collect::<Vec<_>>(), &[6.5, 9.0, 4.0, 9.5], 1e-9);
    assert!(run.stop.unwrap().has_converged());
}

#[test]
fn a_hidden_dip_keeps_its_handle_and_no_export_has_one() {
    let state = opened("example=plans&m=d:9,1;9,8;0,7&k=2");
    assert!(state.plans().unwrap().is_hidden(1));
    assert_eq!(picture(&state).handles.iter().map(|handle| handle.held).collect::<Vec<_>>(), [0, 1, 2].map(Held::Dip));
    let without = opened("example=plans&m=d:9,1;9,8;0,7&k=2&hide=handles");
    assert!(state.exported_drawing().unwrap().shapes == without.exported_drawing().unwrap().shapes);
}

#[test]
fn a_boundary_follows_the_hand_wherever_its_bound_stands_and_stops_short_of_an_empty_set() {
    let on_triangle = "f=max(x1,x2,x3)&a=1,1,1";
    for (constraint, parameters) in [
        ("x1<=0.5", ""),
        ("0.5>=x1", ""),
        ("-2*x1>=-1", ""),
        ("x1%2B0.2<=b", "&p=b:0.7"),
        ("0.1<=x1<=0.5", ""),
        ("A*x<=b", "&m=A:0,1,0;1,0,0&m=b:0.9,0.5"),
    ] {
        let mut state = opened(&format!("{on_triangle}&c=x1>=0.2*1&c={constraint}{parameters}"));
        let at = state.problem().boundaries.len() - 1;
        let before = state.problem().spec.clone();
        let mut largest_after = |x1: f64| {
            state.reshape(Reshape::Boundary { at, through: point(&[x1, 1.0 - x1, 0.0]) });
            assert!(state.draft().is_none(), "{constraint}");
            let is_feasible = |x1: &f64| state.problem().is_feasible(&[*x1, 0.0, 1.0 - x1]);
            (0..=100).map(|step| f64::from(step) / 100.0).rfind(is_feasible).unwrap()
        };
        assert_close(&[0.8, 0.33, 0.05].map(&mut largest_after), &[0.8, 0.33, 0.2], 1e-9);
        state.finish_edit();
        state.undo();
        assert_eq!(state.problem().spec, before);
    }
}

#[test]
fn the_ceiling_is_the_least_of_the_upturned_cuts() {
    for link in
        ["example=plans&k=3", "example=wavy&k=7", "example=4&k=9&view=section", "f=x*sin(x)&goal=max&on=0,10&k=5"]
    {
        let state = opened(&format!("{link}&show=ceiling&hide=close-up"));
        let trace = state.shown().unwrap();
        let drawing = picture(&state);
        let ink = Theme::Light.palette().f.faded(0.7);
        let is_ceiling = |shape: &&Shape| matches!(shape, Shape::Line { colour, .. } if *colour == ink);
        let Some(Shape::Line { points, .. }) = drawing.shapes.iter().find(is_ceiling) else { panic!("{link}") };
        let pane = drawing.panes.last().unwrap();
        let [p, q] = [points[0], points[points.len() - 1]].map(|at| (pane.locate)(at).unwrap());
        let [at_p, at_q] = [p, q].map(|x| ((pane.place)(x).unwrap()[1], trace.problem.value(&x)));
        for at in points {
            let x = (pane.locate)(*at).unwrap();
            let upturned = |cut: usize| {
                let (from, value) = trace.evaluation(cut);
                value - trace.validity.slope * point::least_difference(&from, &x)
            };
            let drawn = at_p.1 + (at[1] - at_p.0) * (at_q.1 - at_p.1) / (at_q.0 - at_p.0);
            assert_close(&[drawn], &[point::smallest((0..trace.n() + state.iteration()).map(upturned))], 1e-6);
        }
    }
}

#[test]
fn the_surface_of_a_steep_function_hides_no_valley() {
    for link in ["example=scheduling&k=15", "example=three-machines&k=8", "example=max-plus&k=20"] {
        let state = opened(&format!("{link}&view=surface&hide=close-up"));
        let drawing = picture(&state);
        let pane = &drawing.panes[0];
        for x in spread(&state.problem().simplex, 200) {
            let seen = (pane.locate)((pane.place)(x).unwrap()).unwrap();
            assert!(point::distance(&seen, &x) < 0.01, "{link} at {x:?}");
        }
    }
}
