//! The exact geometry against h_k itself, and the drawings built from it.

use std::rc::Rc;

use cutting_angle::method::Run;
use cutting_angle::minorant::Corners;
use cutting_angle::plot;
use cutting_angle::plot::drawing::{Drawing, Shape};
use cutting_angle::plot::geometry::{Region, Slice, body, envelope, facets, facets_below, polygon};
use cutting_angle::plot::request::PlotRequest;
use cutting_angle::plot::request::View;
use cutting_angle::point::between;
use cutting_angle::problem::{Spec, presets};
use cutting_angle::text::Named;
use proptest::prelude::*;

use crate::support::*;

const SIZE: [f64; 2] = [640.0, 560.0];

fn apexes(run: &Run, count: usize) -> Vec<&[f64]> {
    (0..count).map(|cut| run.minorant.apex(cut)).collect()
}

fn corners(run: &Run) -> Corners {
    Corners::of(&apexes(run, run.minorant.count()))
}

fn whole(run: &Run) -> Slice {
    Slice::through(&run.problem.simplex, [0, 1, 2], &[0.0; 3])
}

/// By the even-odd rule, in the first two coordinates.
fn holds<const N: usize>(points: &[[f64; N]], at: &[f64]) -> bool {
    let crosses = |[p, q]: &[[f64; N]; 2]| {
        (p[1] > at[1]) != (q[1] > at[1]) && at[0] < p[0] + (at[1] - p[1]) / (q[1] - p[1]) * (q[0] - p[0])
    };
    polygon::edges(points).filter(crosses).count() % 2 == 1
}

fn assert_facets_are_h(spec: Spec, limit: usize) {
    let (run, iterations) = run(spec, limit);
    let (slice, simplex) = (whole(&run), run.problem.simplex);
    let facets = facets(&simplex, &corners(&run), run.minorant.count());
    assert_close(&[facets.iter().map(|facet| 2.0 * polygon::signed_area(&facet.points).abs()).sum()], &[1.0], 1e-9);
    for at in facets.iter().flat_map(|facet| &facet.points) {
        assert_close(
            &[run.minorant.value_of(at[3])],
            &[plain_minorant(&run.problem, &iterations, 1.0, &slice.at(at))],
            1e-9,
        );
    }
    for x in spread(&simplex, 100) {
        let over: Vec<_> = facets.iter().filter(|facet| holds(&facet.points, &simplex.weights(&x))).collect();
        assert_eq!(over.len(), 1);
        let height = run.minorant.value_of(x[over[0].axis] - run.minorant.apex(over[0].cut)[over[0].axis]);
        assert_close(&[height], &[plain_minorant(&run.problem, &iterations, 1.0, &x)], 1e-9);
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn facets_tile_the_simplex_and_agree_with_h(spec in sub_topical(3..=3), limit in 0..80_usize) {
        assert_facets_are_h(spec, limit);
    }

    #[test]
    fn a_profile_is_h_along_its_segment(spec in sub_topical(2..=4)) {
        let (run, iterations) = run(spec, 40);
        let (from, to) = (run.problem.simplex.vertex(0), spread(&run.problem.simplex, 1)[0]);
        for pair in envelope(&apexes(&run, run.minorant.count()), &from, &to).windows(2) {
            let [share, level] = polygon::mix(pair[0], pair[1], 0.37);
            assert_close(&[run.minorant.value_of(level)], &[plain_minorant(&run.problem, &iterations, 1.0, &between(&from, &to, share))], 1e-9);
        }
    }

    #[test]
    fn the_region_on_a_slice_is_where_h_is_low(spec in sub_topical(4..=6)) {
        let (run, iterations) = run(spec, 30);
        let (simplex, best) = (run.problem.simplex, run.best.unwrap().value + 0.01);
        let (slice, level) = (Slice::through(&simplex, [3, 0, 2], &spread(&simplex, 1)[0]), run.minorant.level_of(best));
        let region = Region::new(&facets_below(&slice, &apexes(&run, run.minorant.count()), level), level, &slice, &simplex, &[]);
        for weights in spread(&slice.triangle, 60).iter().map(|x| slice.triangle.weights(x)) {
            let is_low = plain_minorant(&run.problem, &iterations, 1.0, &slice.at(&weights)) <= best;
            prop_assert_eq!(region.pieces.iter().any(|piece| holds(piece, &weights)), is_low);
        }
    }
}

#[test]
fn facets_survive_ties_and_invalid_cuts() {
    for objective in ["1", "logsumexp(x1, x2, x3)", "0.5*x1", "sin(9*x1) + 3*x2*x3"] {
        assert_facets_are_h(on(objective, &[1.0; 3]), 100);
    }
}

#[test]
fn the_search_region_always_holds_the_known_minimiser() {
    for id in ["3", "4", "5"] {
        let (run, iterations) = run(preset(id), 150);
        let (simplex, n) = (run.problem.simplex, run.problem.n());
        let all_corners = corners(&run);
        let minimiser = numbers(&reference(&format!("example-{id}"))["minimiser"]);
        for (done, row) in (1..).zip(&iterations) {
            let (level, apexes) = (run.minorant.level_of(row.best.unwrap().value), apexes(&run, n + done));
            if n == 2 {
                let profile = envelope(&apexes, &simplex.vertex(1), &simplex.vertex(0));
                let [p, q] = profile.windows(2).find(|pair| pair[1][0] >= minimiser[0]).unwrap() else {
                    unreachable!()
                };
                assert!(polygon::mix(*p, *q, (minimiser[0] - p[0]) / (q[0] - p[0]))[1] <= level);
            } else {
                let region = Region::new(&facets(&simplex, &all_corners, n + done), level, &whole(&run), &simplex, &[]);
                let just_inside = between(&simplex.weights(&minimiser), &[0.3, 0.3, 0.4], 1e-7);
                assert!(region.pieces.iter().any(|piece| holds(piece, &just_inside)), "example {id}, iteration {done}");
            }
        }
    }
}

#[test]
fn an_earlier_iteration_draws_the_same_after_a_later_one() {
    for example in ["4", "tetrahedron"] {
        let (mut state, cache) = (opened(&format!("example={example}&k=60")), Rc::default());
        plot::draw(&state.plot_request().unwrap(), SIZE, &cache);
        state.go_to(25);
        assert!(
            plot::draw(&state.plot_request().unwrap(), SIZE, &cache).shapes
                == draw(&state.plot_request().unwrap()).shapes
        );
    }
}

#[test]
fn the_bodys_walls_lie_on_the_level_set() {
    let (run, iterations) = run(preset("tetrahedron"), 40);
    let (simplex, best) = (run.problem.simplex, run.best.unwrap().value);
    let body = body::sublevel_set(&simplex, &corners(&run), 25, run.minorant.level_of(best));
    assert!(body.faces.len() > 100);
    for at in body.faces.iter().filter(|face| face.cut.is_some()).flat_map(|face| &face.points) {
        assert_close(&[plain_minorant(&run.problem, &iterations[..21], 1.0, &simplex.at(at))], &[best], 1e-9);
    }
}

fn draw(request: &PlotRequest) -> Drawing {
    plot::draw(request, SIZE, &Rc::default())
}

fn colour_at(drawing: &Drawing, at: [f64; 2]) -> Option<[u8; 3]> {
    drawing.shapes.iter().rev().find_map(|shape| match shape {
        Shape::Fill { points, colour } if colour.alpha == 1.0 && holds(points, &at) => Some(colour.rgb),
        _ => None,
    })
}

/// Lighting a cut must change exactly the pixels where a ray first meets that cut.
#[test]
fn occlusion_agrees_with_ray_casting_from_every_side() {
    let mut compared = 0;
    for (yaw, pitch) in (0..360).step_by(40).flat_map(|yaw| [5, 15, 35, 80].map(|pitch| (yaw, pitch))) {
        let request = opened(&format!("example=4&k=14&hide=f,iterates&camera={yaw},{pitch}")).plot_request().unwrap();
        let (plain, minorant) = (draw(&request), &request.trace.minorant);
        let lit: Vec<_> = (0..17).map(|cut| draw(&PlotRequest { lit_cut: Some(cut), ..request.clone() })).collect();
        for at in (0..400).map(|i| [f64::from(i % 20) * 31.7 + 5.0, f64::from(i / 20) * 25.3 + 5.0]) {
            let cut_at = |down: f64| {
                let x =
                    plain.locate.as_ref().unwrap()([at[0], at[1] + down]).filter(|x| x.iter().all(|x| *x > 1e-5))?;
                Some(minorant.ruling(&x, 17).cut)
            };
            // The rays move in steps, so they are trusted only a little way from an edge.
            let Some(cut) = cut_at(0.0).filter(|cut| [-1.5, 1.5].map(cut_at) == [Some(*cut); 2]) else { continue };
            assert_ne!(colour_at(&lit[cut], at), colour_at(&plain, at), "camera {yaw},{pitch} at {at:?}");
            compared += 1;
        }
    }
    assert!(compared > 2000);
}

#[test]
fn every_view_of_every_problem_draws_finite_shapes() {
    let awkward = [
        "f=1&a=1,1,1",
        "f=0",
        "f=x1+1e15&a=1,1,1",
        "f=sqrt(x1)+x3&k=3",
        "f=max(x1,x2,x3)&a=0.001,1,1000",
        "f=1e150*x1&a=1e-12,1e12",
        "example=5&c=x1=x2",
        "example=5&c=x1=0.2&c=x2=0.3",
        "example=3&c=x1=0.5",
        "example=tetrahedron&c=x1>=0.5",
        "f=x8",
    ];
    let links = presets::ALL.iter().map(|preset| format!("example={}", preset.id)).chain(awkward.map(String::from));
    for (link, playhead) in links.flat_map(|link| {
        ["k=0", "k=1&phase=1", "k=12&follow=1&field=h", "k=12&field=gap&zoom=900,3,-3"]
            .map(|playhead| (link.clone(), playhead))
    }) {
        let mut request = opened(&format!("{link}&{playhead}")).plot_request().unwrap();
        for &kind in View::available(request.trace.n()) {
            request.options.view = kind;
            let drawing = draw(&request);
            let is_finite = |shape: &Shape| match shape {
                Shape::Fill { points, .. } | Shape::Line { points, .. } => {
                    points.iter().flatten().all(|part| part.abs() < 1e4)
                }
                Shape::Dot { at, .. } | Shape::Text { at, .. } => at.iter().all(|part| part.abs() < 1e4),
            };
            assert!(
                drawing.shapes.len() > 5 && drawing.shapes.iter().all(is_finite),
                "{link}&{playhead}&view={}",
                kind.name()
            );
            assert!(
                !plot::drawing::paint::svg(&drawing).unwrap().contains("NaN"),
                "{link}&{playhead}&view={}",
                kind.name()
            );
        }
    }
}
