//! The paper's Example 4, minimised from a closure.

use cutting_angle::{Error, Minimiser, Options};

fn main() -> Result<(), Error> {
    let f = |x: &[f64]| {
        let rows = [[0.2, 0.3, 0.5], [0.1, 0.7, 0.1], [0.4, 0.38, 0.2]];
        let largest = rows.map(|[a, b, c]| a * x[0] + b * x[1] + c * x[2]).into_iter().fold(f64::MIN, f64::max);
        let exponentials = (9.0 * x[0]).exp() + (5.0 * x[1]).exp() + (12.0 * x[2]).exp();
        0.1 * largest + 0.025 * exponentials.ln()
    };
    let mut minimiser = Minimiser::new(Options::simplex(&[1.0, 2.0, 3.0]).gap(0.01))?;
    let outcome = minimiser.minimise(1000, f)?;

    // The first three steps are the vertices.
    for (iteration, step) in (1..=5).zip(&minimiser.steps()[3..]) {
        println!("{iteration}: f = {:.4} at {:.4?}", step.value, step.point);
    }
    println!("{outcome}");
    Ok(())
}
