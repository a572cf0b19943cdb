//! "Optimal" is said only when the checker confirms it, and what it confirms is true.

use cutting_angle::method::{Certificate, Iteration, Run};
use cutting_angle::problem::{Problem, SolverKind, Spec};
use cutting_angle::state::State;
use cutting_angle::subproblem::Budget;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::*;

fn check(run: &Run, iterations: &[Iteration]) -> Certificate {
    Certificate::check(&run.problem, run.minorant().slope, iterations, run.tolerance())
}

fn ending(fragment: &str) -> (f64, String) {
    let state = opened(fragment);
    let trace = state.shown().unwrap();
    (trace.best(state.iteration()).unwrap().value, trace.ending(state.iteration()).unwrap())
}

#[test]
fn a_tolerance_no_longer_makes_a_point_feasible() {
    for solver in ["milp", "literal"] {
        for constraints in ["x1<=1e10*x3&c=x3<=0", "x1<=1e5*x3&c=x3<=1e5*x4&c=x4<=0"] {
            let (best, words) = ending(&format!("f=x2&c={constraints}&k=5&solver={solver}"));
            assert!(best == 1.0 && words.contains("optimal"), "{best}: {words}");
        }
    }
    for constraints in ["x1<=1e10*x2&c=x2<=0", "x1<=0.3333333333&c=x2<=0.6666666666", "x1=0.5&c=x1=0.500000000000001"] {
        assert!(State::default().open_link(&format!("f=x2&c={constraints}")).unwrap_err().contains("is empty"));
    }
}

#[test]
fn where_the_checker_cannot_confirm_the_words_say_so() {
    // The two planes are all but parallel, and leave only x2 = 0.
    let (_, words) = ending("f=1-x2&slope=auto&a=1,1,1&c=x1+x2>=0.5&c=x1+1.00000000001*x2<=0.5&k=50");
    assert!(!words.contains("optimal") && words.contains("only by rounding") && words.contains("f is 1"), "{words}");
    assert!(ending("f=x2&c=x1=pi/10&k=5").1.contains("could not confirm"));
    assert!(ending("f=x2&c=x1<=pi/10&k=5").1.contains("optimal"));
    assert!(ending("f=x2&a=0.1,0.1&c=x1+x2=0.1&c=3*x1=0.1&k=5").1.contains("optimal"));
}

#[test]
fn rounding_in_a_constant_widens_the_claim() {
    for (factor, minimum) in [
        ("max(1e14*((1-1200000001/4503599627370496)^2.2e9/2.61525897140953e-255-1),0)", -0.995),
        ("1e17*(1.00000000000000001-1)", -1.0),
    ] {
        for slope in ["1", "auto"] {
            let state = opened(&format!("f={factor}*sin(40*x1)&gap=0.01&k=10000&slope={slope}"));
            let certificate = state.shown().unwrap().certificate.clone();
            assert!(!matches!(certificate, Some(Certificate::Confirmed([low, _])) if low > minimum), "{certificate:?}");
        }
    }
}

#[test]
fn a_false_bound_is_not_confirmed() {
    let (run, mut iterations) = run(Spec { gap: 0.01, ..preset("5") }, 1000);
    let honest = check(&run, &iterations);
    assert!(
        matches!(honest, Certificate::Confirmed([low, _]) if (low - iterations.last().unwrap().lower_bound).abs() < 1e-8)
    );
    iterations.drain(20..iterations.len() - 1);
    iterations[20].best = iterations[19].best;
    assert!(check(&run, &iterations).accuracy().is_none_or(|accuracy| accuracy > 0.02));
}

#[test]
fn ordinary_runs_are_confirmed_to_their_own_gap() {
    for (id, gap) in
        [("3", 1e-6), ("4", 1e-3), ("constrained", 0.005), ("tetrahedron", 0.01), ("six", 0.05), ("interval", 1e-6)]
    {
        let solver = if id == "constrained" { SolverKind::Milp } else { SolverKind::Valleys };
        let (run, iterations) = run(Spec { gap, solver, ..preset(id) }, 100_000);
        let accuracy = check(&run, &iterations).accuracy();
        assert!(accuracy.is_some_and(|accuracy| accuracy <= 1.2 * gap), "{id}: {accuracy:?} in {}", iterations.len());
    }
}

/// `digit`e`power`, as text and exactly.
fn scaled(powers: Vec<i32>) -> impl Strategy<Value = (String, BigRational)> + Clone {
    (-3..4, select(powers)).prop_map(|(digit, power): (i32, i32)| {
        (
            format!("{digit}e{power}"),
            BigRational::from_integer(digit.into()) * BigRational::from_integer(10.into()).pow(power),
        )
    })
}

/// Of `cost · w` over the triangle, by clipping it exactly. `None` if nothing is left.
fn exact_minimum(cost: &[BigRational], rows: &[Vec<BigRational>]) -> Option<BigRational> {
    let dot = |row: &[BigRational], w: &[BigRational]| row.iter().zip(w).map(|(e, w)| e * w).sum::<BigRational>();
    let unit = |own: usize| (0..3).map(|i| BigRational::from_integer(i32::from(i == own).into())).collect::<Vec<_>>();
    let mut polygon: Vec<_> = (0..3).map(unit).collect();
    for row in rows {
        let mut kept = Vec::new();
        for (p, q) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
            let at_p = dot(row, p);
            let at_q = dot(row, q);
            kept.extend((!at_p.is_positive()).then(|| p.clone()));
            if (&at_p * &at_q).is_negative() {
                kept.push(p.iter().zip(q).map(|(p, q)| (q * &at_p - p * &at_q) / (&at_p - &at_q)).collect());
            }
        }
        polygon = kept;
    }
    polygon.iter().map(|w| dot(cost, w)).min()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn badly_scaled_constraints_give_no_false_claim(
        cost in prop::array::uniform3(0..4_i32),
        rows in prop::collection::vec(prop::collection::vec(scaled(vec![-14, -10, -7, -3, 0, 0, 0, 0, 4, 7, 10, 14]), 4), 1..4),
        solver in select(vec![SolverKind::Milp, SolverKind::Milp, SolverKind::Literal]),
    ) {
        let constraints = rows.iter().map(|row| format!("{}*x1 + {}*x2 + {}*x3 <= {}", row[0].0, row[1].0, row[2].0, row[3].0)).collect();
        let spec = Spec { constraints, solver, gap: 0.05, ..on(&format!("({}*x1 + {}*x2 + {}*x3)/9", cost[0], cost[1], cost[2]), &[1.0; 3]) };
        let excesses: Vec<Vec<_>> = rows.iter().map(|row| row[..3].iter().map(|c| &c.1 - &row[3].1).collect()).collect();
        let minimum = exact_minimum(&cost.map(|c| BigRational::new(c.into(), 9.into())), &excesses);
        let problem = Problem::new(spec);
        prop_assert_eq!(problem.is_ok(), minimum.is_some());
        let (Ok(problem), Some(minimum)) = (problem, minimum) else { return Ok(()) };

        let mut run = Run::new(problem.into(), 1.0, Budget::PAGE);
        let iterations: Vec<_> = run.by_ref().take(if solver == SolverKind::Milp { 300 } else { 8 }).collect();
        if let Certificate::Confirmed(range) = check(&run, &iterations) {
            let [low, high] = range.map(|end| BigRational::from_float(end).unwrap_or_else(BigRational::zero));
            prop_assert!(low <= minimum && minimum <= high, "{range:?} misses {:?}", minimum.to_f64());
        }
    }
}
