//! Each rival against something that it does not use.

use cutting_angle::problem::{Problem, Spec};
use cutting_angle::rivals::{Comparison, Outcome, Rival};

use crate::support::*;

fn outcome(spec: &Spec, rival: Rival, allowance: usize, start: &[f64]) -> Outcome {
    let start = (!start.is_empty()).then(|| start.iter().copied().collect());
    let found = Comparison::new(&Problem::new(spec.clone()).unwrap(), 1.0, allowance, start).of(rival).clone();
    assert!(found.evaluations <= allowance);
    found
}

#[test]
fn a_grid_finds_and_proves_what_its_points_and_their_cuts_give() {
    for id in ["4", "constrained"] {
        let problem = Problem::new(preset(id)).unwrap();
        let grid = outcome(&preset(id), Rival::Grid, 27, &[]);
        let weights =
            (0..=5).flat_map(|i| (0..=5 - i).map(move |j| [i, j, 5 - i - j].map(|part| f64::from(part) / 5.0)));
        let points: Vec<_> = weights.map(|weights| problem.simplex.at(&weights)).collect();
        let best = points.iter().filter(|x| problem.is_feasible(x)).map(|x| problem.value(x)).fold(f64::MAX, f64::min);
        let cut =
            |x: &[f64], at: &[f64]| problem.value(at) + x.iter().zip(at).map(|(x, at)| x - at).fold(f64::MAX, f64::min);
        let h = |x: &[f64]| points.iter().map(|at| cut(x, at)).fold(f64::MIN, f64::max);
        let least = spread(&problem.simplex, 100_000)
            .iter()
            .filter(|x| problem.is_feasible(x))
            .map(|x| h(x))
            .fold(f64::MAX, f64::min);
        assert_close(&[grid.evaluations as f64, grid.best.unwrap().1], &[21.0, best], 1e-12);
        assert!((least - 0.005..=least).contains(&grid.bound.unwrap()), "{:?} against {least}", grid.bound);
    }
}

#[test]
fn random_search_is_uniform_and_repeats_itself() {
    let found = outcome(&preset("5"), Rival::Random, 500, &[]);
    // A weight exceeds 1/2 on a quarter of the triangle.
    let shares = [0, 1, 2].map(|i| found.points.iter().filter(|(x, _)| x[i] > 0.5).count() as f64 / 500.0);
    assert_close(&shares, &[0.25; 3], 0.06);
    assert_eq!(outcome(&preset("5"), Rival::Random, 20, &[]).points, found.points[..20]);
}

#[test]
fn descent_ends_at_the_bottom_of_the_dip_that_it_starts_in() {
    for (start, bottom) in [(0.1, 0.175), (0.42, 0.5), (0.95, 0.83125)] {
        let (x, _) = outcome(&preset("local-minima"), Rival::Descent, 200, &[start, 1.0 - start]).best.unwrap();
        assert_close(&x[..1], &[bottom], 1e-7);
    }
    assert!(
        outcome(&preset("constrained"), Rival::Descent, 50, &[1.0, 0.0, 0.0])
            .points
            .iter()
            .all(|(x, _)| x[0] + x[2] <= 0.7 + 1e-9)
    );
}

#[test]
fn cutting_planes_are_right_on_a_convex_function_and_wrong_on_dips() {
    // By Lagrange, the minimum of Σ i x_i² is 1 / Σ (1/i).
    let bowl = outcome(&on("sum_i i x_i^2", &[1.0; 3]), Rival::Planes, 100, &[]);
    assert_close(&[bowl.best.unwrap().1, bowl.bound.unwrap()], &[6.0 / 11.0; 2], 1e-6);
    let chord = outcome(&on("x1^2", &[1.0; 2]), Rival::Planes, 2, &[]);
    assert_eq!(chord.planes.iter().map(|plane| plane.0.to_vec()).collect::<Vec<_>>(), [[1.0, -1.0], [0.0, 0.0]]);
    assert!(outcome(&preset("local-minima"), Rival::Planes, 14, &[]).bound.is_some_and(|bound| bound > 0.47));
}
