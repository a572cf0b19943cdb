//! Ranges of values, and the round numbers in them.

use crate::problem::Goal;
use crate::sorting;
use crate::text;

pub type Range = [f64; 2];

/// Widens a range by a share of itself at each end, and never leaves it too narrow to draw.
pub fn padded([low, high]: Range, below: f64, above: f64) -> Range {
    let size = low.abs().max(high.abs());
    let span = if high > low { (high - low).max(1e-12 * size) } else { size.max(1.0) };
    [low - below * span, high + above * span]
}

pub fn spanning(values: impl IntoIterator<Item = f64>) -> Range {
    let finite = values.into_iter().filter(|value| value.is_finite());
    finite.map(|value| [value; 2]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or([0.0, 1.0])
}

/// At most about `most` round numbers in the range, each with its label.
pub fn ticks([low, high]: Range, most: f64) -> Vec<(f64, String)> {
    let rough = (high - low) / most.max(1.5);
    let unit = libm::exp10(libm::log10(rough).floor());
    let step =
        [1.0, 2.0, 5.0].map(|factor| factor * unit).into_iter().find(|step| *step >= rough).unwrap_or(10.0 * unit);
    let decimals = (-libm::log10(step) - 1e-9).ceil().clamp(0.0, 30.0) as usize;
    let size = low.abs().max(high.abs());
    let label = |value: f64| {
        if (1e-4..1e8).contains(&size) { text::fixed(value, decimals) } else { scientific(value, size / step) }
    };
    let values = (0..64).map(|count| ((low / step - 1e-9).ceil() + f64::from(count)) * step);
    values.take_while(|value| *value <= high + 1e-9 * step).map(|value| (value, label(value))).collect()
}

/// For a range of the method's values: labelled with the user's sign.
pub fn value_ticks(values: Range, most: f64, goal: Goal) -> Vec<(f64, String)> {
    let ticks = ticks(spanning(values.map(|value| goal.signed(value))), most);
    let mut ticks: Vec<_> = ticks.into_iter().map(|(value, label)| (goal.signed(value), label)).collect();
    sorting::sort(&mut ticks, |(value, _)| *value);
    ticks
}

/// The same range, from the end that is drawn at the bottom.
pub fn upright([low, high]: Range, goal: Goal) -> Range {
    goal.pick([low, high], [high, low])
}

fn scientific(value: f64, steps: f64) -> String {
    let digits = libm::log10(steps).clamp(0.0, 14.0) as usize + 2;
    if value == 0.0 { "0".into() } else { format!("{:e}", text::rounded(value, digits)) }
}

/// Those strictly inside the range.
pub fn inner_ticks(range: Range, most: f64) -> Vec<(f64, String)> {
    // A range that is only rounding noise has no contours.
    let is_flat = range[1] - range[0] <= 1e-13 * range[0].abs();
    ticks(range, most).into_iter().filter(|(value, _)| !is_flat && *value > range[0] && *value < range[1]).collect()
}
