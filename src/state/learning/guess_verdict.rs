//! How near a guess at the next iterate came.

use super::guessing_game::Game;
use crate::method::Trace;
use crate::point::{self, Point};
use crate::problem::Words;
use crate::text;

/// A guess within this share of a side is right, until the pools are smaller than that.
const NEAR: f64 = 0.04;

/// `number` is the iteration on screen.
pub fn verdict(game: &Game, trace: &Trace, number: usize) -> Option<String> {
    let simplex = &trace.problem.simplex;
    let x = game.guess_at(number, trace.n())?;
    let row = trace.iteration(number)?;
    let height = trace.minorant.value(&x, trace.n() + number - 1);
    let pool = trace.gap(number - 1).map_or(NEAR, |gap| gap / trace.validity.slope / simplex.diagonal);
    let near = NEAR.min(0.6 * pool);
    let apart = |to: &Point| point::distance(&simplex.weights(&x), &simplex.weights(to));
    let nearest = point::smallest(row.ties.iter().chain([&row.x]).map(apart));
    let Words { lowest, valley, .. } = trace.problem.words();
    let opening = if apart(&row.x) < near {
        "**Found it.**".into()
    } else if nearest < near {
        format!("**As good:** you found a {valley} that is just as deep.")
    } else {
        let distance = text::percent(text::rounded(nearest, 2));
        format!("**Not there:** the nearest {lowest} point is {distance} of a side away.")
    };
    let [height, bound] = [height, row.lower_bound].map(|value| text::trimmed(&trace.precision(number).show(value)));
    Some(format!(
        "{opening} At your {}, $h$ was {height}. Its {lowest} value was {bound}, at {}.",
        simplex.show(&x, 3),
        simplex.show(&row.x, 3),
    ))
}
