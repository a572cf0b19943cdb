//! The small charts beside the picture: the bounds closing in, and the solvers' race.

use std::rc::Rc;

use crate::method::Trace;
use crate::plot::drawing::{Align, Colour, Drawing, Pixel, Rect, SMALL_TEXT, Theme, Type, text_width};
use crate::plot::geometry::axis_ticks::{self, Range};
use crate::plot::parts::axes::{self, Axes};
use crate::plot::parts::placing;
use crate::rivals::{Comparison, Rival};
use crate::text;

#[derive(Clone, PartialEq)]
pub struct Bounds {
    pub trace: Rc<Trace>,
    pub cursor: usize,
    /// The furthest the cursor has been. The run past the cursor is drawn faintly up to here.
    pub reached: usize,
    /// Another run and its length, to compare with.
    pub pinned: Option<(Rc<Trace>, usize)>,
    pub pinned_name: &'static str,
    pub rival: Option<(Rival, Rc<Comparison>)>,
    pub theme: Theme,
}

/// The end of an axis of iterations that holds `count`. It grows in a few large steps.
pub fn horizon(count: usize) -> usize {
    [10, 30, 100, 300, 1000, 3000].into_iter().find(|end| count < *end).unwrap_or(crate::limits::PAGE_ITERATIONS)
}

type Series = fn(&Trace, usize) -> Option<f64>;

fn series(trace: &Trace, last: usize, value: Series) -> Vec<[f64; 2]> {
    // Every series is monotone, so a long one loses nothing visible by skipping.
    let numbers = (0..last).step_by(last / 400 + 1).chain([last]);
    numbers.filter_map(|done| Some([done as f64, value(trace, done)?])).collect()
}

/// A rival's best value, against the iteration at which the run had made as many evaluations.
fn staircase(comparison: &Comparison, rival: Rival, n: usize) -> Vec<[f64; 2]> {
    let records = &comparison.of(rival).records;
    let ends = records.iter().skip(1).map(|(count, _)| *count).chain([comparison.allowance]);
    let steps = records.iter().zip(ends).filter(|(_, end)| *end >= n);
    steps.flat_map(|(&(start, value), end)| [start, end].map(|count| [count.saturating_sub(n) as f64, value])).collect()
}

pub(super) fn logarithmic_ticks([low, high]: Range, most: f64) -> Vec<(f64, String)> {
    let whole =
        axis_ticks::ticks([low, high], most.min(high - low)).into_iter().filter(|(power, _)| power.fract() == 0.0);
    whole.map(|(power, _)| (power, text::short(libm::exp10(power), 1))).collect()
}

pub(super) fn whole_powers(values: impl Iterator<Item = f64>) -> Range {
    let [low, high] = axis_ticks::spanning(values);
    [low.floor(), high.ceil().max(low.floor() + 1.0)]
}

fn iteration_ticks(axes: &Axes) -> Vec<(f64, String)> {
    axis_ticks::ticks(axes.x, (axes.rect.width() / 45.0).min(axes.x[1]))
}

/// Coloured words above a plot, which are also its key.
fn draw_title(drawing: &mut Drawing, pane: Rect, words: &[(&str, Colour)]) {
    let mut left = pane.left + 2.0;
    for (word, colour) in words {
        drawing.text([left, pane.top + 9.0], word, SMALL_TEXT, *colour, Align::Left);
        left += text_width(word, SMALL_TEXT) + 4.5;
    }
}

/// A plot with axes of its own, in its own part of the chart.
fn framed(
    drawing: &mut Drawing,
    pane: Rect,
    x: Range,
    y: Range,
    ticks: impl Fn(Range, f64) -> Vec<(f64, String)>,
) -> Axes {
    let rect = pane.inset(0.0, 26.0, 14.0, 23.0);
    let ticks = ticks(y, rect.height() / 20.0);
    let axes = Axes { rect: rect.inset(axes::widest(&ticks).max(20.0) + 10.0, 0.0, 0.0, 0.0), x, y };
    axes.draw_y(drawing, ticks);
    axes.draw_x(drawing, iteration_ticks(&axes));
    drawing.line(vec![axes.rect.at([0.0, 0.0]), axes.rect.at([0.0, 1.0])], drawing.colours.muted, 1.0);
    axes
}

pub fn bounds(chart: &Bounds, size: Pixel) -> Drawing {
    let mut drawing = Drawing::new(size, chart.theme.palette());
    let trace = &*chart.trace;
    let colours = drawing.colours;
    let goal = chart.trace.problem.goal();
    let best: Series = |trace, done| trace.best(done).map(|best| best.value);
    let gap: Series = |trace, done| trace.gap(done).map(|gap| libm::log10(gap.max(trace.tolerance)));
    // A run towards the other goal has values of the other sign.
    let pinned = chart
        .pinned
        .as_ref()
        .map(|(trace, length)| (&**trace, *length))
        .filter(|(trace, _)| trace.problem.goal() == goal);
    let runs = || std::iter::once((trace, chart.reached)).chain(pinned);
    let heights = |value: Series| runs().flat_map(move |(trace, last)| series(trace, last, value)).map(|at| at[1]);
    let x = [0.0, horizon(runs().map(|(_, last)| last).max().unwrap_or(0).saturating_sub(1)) as f64];
    let rivals_best =
        chart.rival.as_ref().map_or_else(Vec::new, |(rival, comparison)| staircase(comparison, *rival, trace.n()));
    let values = axis_ticks::padded(
        axis_ticks::spanning(
            heights(best).chain(heights(Trace::lower_bound)).chain(rivals_best.iter().map(|at| at[1])),
        ),
        0.08,
        0.12,
    );

    let [left, right] = drawing
        .whole()
        .inset(0.0, 0.0, 0.0, if pinned.is_some() || chart.rival.is_some() { 16.0 } else { 0.0 })
        .split(0.54);
    draw_title(&mut drawing, left, &[("best", colours.best), ("and", colours.muted), (trace.bound_name(), colours.h)]);
    draw_title(&mut drawing, right, &[("gap", colours.gap), ("on a log scale", colours.muted)]);
    let closing = framed(&mut drawing, left, x, axis_ticks::upright(values, goal), |values, most| {
        axis_ticks::value_ticks(values, most, goal)
    });
    let shrinking = framed(&mut drawing, right, x, whole_powers(heights(gap)), logarithmic_ticks);
    if let Some((other, _)) = pinned {
        let name = format!("dashed: {}{}", chart.pinned_name, if other.is_proved() { "" } else { ", unproved" });
        drawing.text([2.0, size[1] - 9.0], &name, SMALL_TEXT, colours.muted, Align::Left);
    }

    if let Some((rival, _)) = &chart.rival {
        let name = format!("best of {}", rival.facts().title);
        drawing.text(
            [if pinned.is_some() { right.left } else { 2.0 }, size[1] - 9.0],
            &name,
            SMALL_TEXT,
            colours.rival,
            Align::Left,
        );
        drawing.dashed(&closing.pixels(rivals_best), colours.rival, 2.0);
    }

    let bounds_so_far = series(trace, chart.cursor, Trace::lower_bound).into_iter().rev();
    drawing.fill(
        closing.pixels(series(trace, chart.cursor, best).into_iter().chain(bounds_so_far)),
        colours.gap.faded(0.12),
    );
    for (axes, value, colour) in [
        (closing, Trace::lower_bound as Series, colours.h),
        (closing, best, colours.best),
        (shrinking, gap, colours.gap),
    ] {
        if let Some((trace, last)) = pinned {
            drawing.dashed(&axes.pixels(series(trace, last, value)), colour.faded(0.8), 1.3);
        }
        drawing.line(axes.pixels(series(trace, chart.reached, value)), colour.faded(0.3), 1.5);
        drawing.line(axes.pixels(series(trace, chart.cursor, value)), colour, 2.2);
        if let Some(value) = value(trace, chart.cursor) {
            drawing.dot(axes.pixel([chart.cursor as f64, value]), 3.5, colour);
        }
    }
    drawing.iteration_at = Some(Box::new(move |at| {
        let axes = if at[0] < right.left { closing } else { shrinking };
        Some(axes.value(at)[0].clamp(x[0], x[1]).round() as usize)
    }));
    let gap_at = |trace: &Trace, done| trace.gap(done).map_or("unknown".into(), |gap| text::short(gap, 3));
    drawing.description = format!(
        "The best value and the {} against the iteration. Their gap goes from {} to {} at iteration {}.{}",
        trace.bound_name(),
        gap_at(trace, 0),
        gap_at(trace, chart.cursor),
        chart.cursor,
        pinned.map_or_else(String::new, |(trace, last)| format!(
            " For {}, it is {} at iteration {last}.",
            chart.pinned_name,
            gap_at(trace, last)
        )),
    );
    drawing
}

/// The seconds that `milp` and `literal` each spent in microlp at iterations 1, 2, …
#[derive(Clone, PartialEq)]
pub struct Race {
    pub seconds: Vec<[f64; 2]>,
    pub theme: Theme,
}

/// A browser's clock shows nothing shorter than this, in milliseconds.
const CLOCK_TICK: f64 = 0.1;

pub fn race(chart: &Race, size: Pixel) -> Drawing {
    let mut drawing = Drawing::new(size, chart.theme.palette());
    drawing.description = "Time spent in microlp against the iteration. ".into();
    let totals = [0, 1].map(|solver| {
        let running = chart.seconds.iter().scan(0.0, |total, seconds| {
            *total += 1000.0 * seconds[solver];
            Some(total.max(CLOCK_TICK))
        });
        (1..).zip(running).map(|(done, total)| [f64::from(done), libm::log10(total)]).collect::<Vec<_>>()
    });
    let x = [0.0, chart.seconds.len().max(10) as f64];
    let y = whole_powers(totals.iter().flatten().map(|at| at[1]));
    let axes = Axes { rect: drawing.whole().inset(46.0, 24.0, 50.0, 24.0), x, y };
    axes.draw_y(&mut drawing, logarithmic_ticks(y, axes.rect.height() / 17.0));
    axes.draw_x(&mut drawing, iteration_ticks(&axes));
    drawing.text(
        [4.0, 9.0],
        "milliseconds in microlp so far, by iteration",
        SMALL_TEXT,
        drawing.colours.muted,
        Align::Left,
    );
    for (total, (name, colour)) in totals.iter().zip([("kept", drawing.colours.h), ("afresh", drawing.colours.fault)]) {
        drawing.line(axes.pixels(total.iter().copied()), colour, 2.2);
        if let Some(&last) = total.last() {
            drawing.label(axes.pixel(last), &placing::beside(7.0)[1..], name, Type::plain(SMALL_TEXT, colour));
            drawing.description += &format!("{name} took {} ms. ", text::short(libm::exp10(last[1]), 2));
        }
    }
    drawing
}
