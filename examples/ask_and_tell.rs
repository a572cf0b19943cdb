//! Splits a backlog of 12 hours between two machines, with you as the instrument: type the time that each split
//! takes. To play along, the order is done at min(max(x1 + 9, x2 + 1), max(x1 + 5, x2 + 4), max(x1, x2 + 7)).

use cutting_angle::{Minimiser, Options};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut minimiser = Minimiser::new(Options::simplex(&[12.0, 12.0]).gap(0.1))?;
    let mut lines = std::io::stdin().lines();

    while let Some(x) = minimiser.ask() {
        println!("When is the order done, with backlogs of {x:?}?");
        let Some(line) = lines.next() else { break };
        // After a failed measurement, the same point is asked for again.
        match line?.trim().parse().map(|hours| minimiser.tell(hours)) {
            Ok(Ok(step)) => {
                if let Some((best, bound)) = step.best.zip(step.bound) {
                    println!("The best is {best}, and {bound}.");
                }
            }
            Ok(Err(refused)) => println!("{refused}"),
            Err(unread) => println!("That is not a number: {unread}"),
        }
    }
    println!("{}", minimiser.outcome());
    Ok(())
}
