//! The exact geometry against h_k itself.

use cutting_angle::method::Run;
use cutting_angle::minorant::Corners;
use cutting_angle::plot::geometry::{Region, Slice, Staircase, adaptive_sampling, envelope, level_set_3d, polygon};
use cutting_angle::point::between;
use cutting_angle::problem::{Problem, Spec};
use proptest::prelude::*;

use crate::support::*;

fn apexes(run: &Run, count: usize) -> Vec<&[f64]> {
    (0..count).map(|cut| run.minorant().apex(cut)).collect()
}

fn corners(run: &Run) -> Corners {
    Corners::of(&apexes(run, run.minorant().count()))
}

fn whole(run: &Run) -> Slice {
    Slice::through(&run.problem.simplex, [0, 1, 2], &[0.0; 3])
}

fn assert_facets_are_h(spec: Spec, limit: usize) {
    let (run, iterations) = run(spec, limit);
    let slice = whole(&run);
    let simplex = run.problem.simplex;
    let facets = Staircase::new(&simplex, &corners(&run), run.minorant().count()).facets(&|_| true);
    assert_close(&[facets.iter().map(|facet| 2.0 * polygon::signed_area(&facet.points).abs()).sum()], &[1.0], 1e-9);
    for at in facets.iter().flat_map(|facet| &facet.points) {
        assert_close(
            &[run.minorant().value_of(at[3])],
            &[plain_minorant(&run.problem, &iterations, 1.0, &slice.at(at))],
            1e-9,
        );
    }
    for x in spread(&simplex, 100) {
        let over: Vec<_> = facets.iter().filter(|facet| holds(&facet.points, &simplex.weights(&x))).collect();
        assert_eq!(over.len(), 1);
        let height = run.minorant().value_of(x[over[0].axis] - run.minorant().apex(over[0].cut)[over[0].axis]);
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
    fn the_share_below_a_level_is_the_area_of_the_facets_there(
        spec in prop_oneof![sub_topical(3..=5), Just(on("1", &[1.0; 3])), Just(on("sin(9*x1) + 3*x2*x3", &[1.0, 2.0, 1.0]))],
        limit in 0..80_usize,
        height in -0.3..0.3,
    ) {
        let (run, _) = run(spec, limit);
        let simplex = run.problem.simplex;
        let level = run.minorant().level_of(run.best().unwrap().value) + height;
        let slice = Slice::through(&simplex, [0, 1, 2], &spread(&simplex, 1)[0]);
        let staircase = Staircase::on_slice(&slice, &apexes(&run, run.minorant().count()), level);
        let region = Region::new(&staircase.facets(&|_| true), level, &slice, &simplex, &[]);
        assert_close(&[staircase.share_below(level)], &[region.share()], 1e-9);
    }

    #[test]
    fn a_profile_is_h_along_its_segment(spec in sub_topical(2..=4)) {
        let (run, iterations) = run(spec, 40);
        let from = run.problem.simplex.vertex(0);
        let to = spread(&run.problem.simplex, 1)[0];
        for pair in envelope(&apexes(&run, run.minorant().count()), &from, &to).windows(2) {
            let [share, level] = polygon::mix(pair[0], pair[1], 0.37);
            assert_close(&[run.minorant().value_of(level)], &[plain_minorant(&run.problem, &iterations, 1.0, &between(&from, &to, share))], 1e-9);
        }
    }

    #[test]
    fn the_region_on_a_slice_is_where_h_is_low(spec in sub_topical(4..=6)) {
        let (run, iterations) = run(spec, 30);
        let simplex = run.problem.simplex;
        let best = run.best().unwrap().value + 0.01;
        let slice = Slice::through(&simplex, [3, 0, 2], &spread(&simplex, 1)[0]);
        let level = run.minorant().level_of(best);
        let region = Region::new(&Staircase::on_slice(&slice, &apexes(&run, run.minorant().count()), level).facets(&|_| true), level, &slice, &simplex, &[]);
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
        let simplex = run.problem.simplex;
        let n = run.problem.n();
        let all_corners = corners(&run);
        let minimiser = numbers(&reference(&format!("example-{id}"))["minimiser"]);
        for (done, row) in (1..).zip(&iterations) {
            let level = run.minorant().level_of(row.best.unwrap().value);
            let apexes = apexes(&run, n + done);
            if n == 2 {
                let profile = envelope(&apexes, &simplex.vertex(1), &simplex.vertex(0));
                let [p, q] = profile.windows(2).find(|pair| pair[1][0] >= minimiser[0]).unwrap() else {
                    unreachable!()
                };
                assert!(polygon::mix(*p, *q, (minimiser[0] - p[0]) / (q[0] - p[0]))[1] <= level);
            } else {
                let region = Region::new(
                    &Staircase::new(&simplex, &all_corners, n + done).facets(&|_| true),
                    level,
                    &whole(&run),
                    &simplex,
                    &[],
                );
                let just_inside = between(&simplex.weights(&minimiser), &[0.3, 0.3, 0.4], 1e-7);
                assert!(region.pieces.iter().any(|piece| holds(piece, &just_inside)), "example {id}, iteration {done}");
            }
        }
    }
}

#[test]
fn the_bodys_walls_lie_on_the_level_set() {
    let (run, iterations) = run(preset("tetrahedron"), 40);
    let simplex = run.problem.simplex;
    let best = run.best().unwrap().value;
    let level = run.minorant().level_of(best);
    let corners = corners(&run);
    let open = level_set_3d::by_depth(&simplex, &corners, 25, 25).into_iter().filter(|(depth, _)| *depth < level);
    let body = level_set_3d::sublevel_set(&simplex, &corners, open, level);
    assert!(body.walls.len() > 100);
    for at in body.walls.iter().flat_map(|wall| &wall.points) {
        assert_close(&[plain_minorant(&run.problem, &iterations[..21], 1.0, &simplex.at(at))], &[best], 1e-9);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_graph_of_f_finds_a_dip_of_any_width(centre in 0.01..0.99, power in 2..16) {
        let problem = Problem::new(Spec::new(&format!("x1 - 0.3*exp(-1e{power}*(x1 - {centre})^2)"))).unwrap();
        let graph = adaptive_sampling::trace(&problem.objective, &[0.0, 1.0], &[1.0, 0.0], [0.0, 1.0]);
        let pair = graph.windows(2).find(|pair| pair[1][0] >= centre).unwrap();
        assert_close(&[polygon::mix(pair[0], pair[1], (centre - pair[0][0]) / (pair[1][0] - pair[0][0]))[1]], &[centre - 0.3], 1e-3);
    }
}
