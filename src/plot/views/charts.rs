//! The small charts beside the picture: the bounds closing in, and the solvers' race.

use std::rc::Rc;

use crate::method::Trace;
use crate::plot::drawing::Theme;
use crate::plot::drawing::{Align, Drawing, Pixel, SMALL_TEXT};
use crate::plot::parts::axes::{self, Axes, Range};
use crate::plot::parts::legend::{Legend, Swatch};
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

fn logarithmic_ticks([low, high]: Range, most: f64) -> Vec<(f64, String)> {
    let whole = axes::ticks([low, high], most.min(high - low)).into_iter().filter(|(power, _)| power.fract() == 0.0);
    whole.map(|(power, _)| (power, text::short(libm::exp10(power), 1))).collect()
}

fn whole_powers(values: impl Iterator<Item = f64>) -> Range {
    let [low, high] = axes::spanning(values);
    [low.floor(), high.ceil().max(low.floor() + 1.0)]
}

fn iteration_ticks(axes: &Axes) -> Vec<(f64, String)> {
    axes::ticks(axes.x, (axes.rect.width() / 45.0).min(axes.x[1]))
}

pub fn bounds(chart: &Bounds, size: Pixel) -> Drawing {
    let mut drawing = Drawing::new(size, chart.theme);
    let (trace, colours) = (&*chart.trace, drawing.colours);
    let best: Series = |trace, done| trace.best(done).map(|best| best.value);
    let gap: Series = |trace, done| trace.gap(done).map(|gap| libm::log10(gap.max(trace.tolerance)));
    let entries = [(colours.best, "best"), (colours.h, trace.bound_name()), (colours.gap, "gap (log scale)")];
    let mut legend = Legend(entries.map(|(colour, name)| (Swatch::Line(colour), name.to_owned())).into());
    legend.0.extend(chart.pinned.iter().map(|(pinned, _)| {
        (
            Swatch::Dashes(colours.muted),
            format!("{}{}", chart.pinned_name, if pinned.is_proved() { "" } else { ", unproved" }),
        )
    }));

    let pinned = chart.pinned.as_ref().map(|(trace, length)| (&**trace, *length));
    let runs = || std::iter::once((trace, chart.reached)).chain(pinned);
    let heights = |value: Series| runs().flat_map(move |(trace, last)| series(trace, last, value)).map(|at| at[1]);
    let x = [0.0, horizon(runs().map(|(_, last)| last).max().unwrap_or(0).saturating_sub(1)) as f64];
    let values = axes::padded(axes::spanning(heights(best).chain(heights(Trace::lower_bound))), 0.08, 0.12);
    let room = drawing.whole().inset(0.0, 6.0, 16.0, legend.height(&drawing) + 22.0);
    let (value_ticks, powers) = (axes::ticks(values, room.height() / 38.0), whole_powers(heights(gap)));
    let room = room.inset(axes::widest(&value_ticks).max(34.0) + 12.0, 0.0, 0.0, 0.0);
    let upper = Axes { rect: room.inset(0.0, 0.0, 0.0, 0.42 * room.height() + 8.0), x, y: values };
    let lower = Axes { rect: room.inset(0.0, 0.58 * room.height() + 8.0, 0.0, 0.0), x, y: powers };
    upper.draw_y(&mut drawing, value_ticks, colours.muted);
    lower.draw_y(&mut drawing, logarithmic_ticks(powers, lower.rect.height() / 17.0), colours.gap);
    lower.draw_x(&mut drawing, iteration_ticks(&lower));

    let between = series(trace, chart.cursor, best)
        .into_iter()
        .chain(series(trace, chart.cursor, Trace::lower_bound).into_iter().rev());
    drawing.fill(upper.pixels(between), colours.gap.faded(0.12));
    let cursor = lower.pixel([chart.cursor as f64, 0.0])[0];
    drawing.line(vec![[cursor, room.top], [cursor, room.bottom]], colours.ink.faded(0.35), 1.0);
    for (axes, value, colour) in
        [(upper, Trace::lower_bound as Series, colours.h), (upper, best, colours.best), (lower, gap, colours.gap)]
    {
        pinned
            .into_iter()
            .for_each(|(trace, last)| drawing.dashed(&axes.pixels(series(trace, last, value)), colour.faded(0.8), 1.3));
        drawing.line(axes.pixels(series(trace, chart.reached, value)), colour.faded(0.3), 1.5);
        drawing.line(axes.pixels(series(trace, chart.cursor, value)), colour, 2.2);
        value(trace, chart.cursor)
            .into_iter()
            .for_each(|value| drawing.dot(axes.pixel([chart.cursor as f64, value]), 3.5, colour));
    }
    legend.draw(&mut drawing);
    drawing.iteration_at = Some(Box::new(move |at| Some(lower.value(at)[0].clamp(x[0], x[1]).round() as usize)));
    let gap_at = |trace: &Trace, done| trace.gap(done).map_or("unknown".into(), |gap| text::short(gap, 3));
    drawing.description = format!(
        "The best value and the {} against the iteration. Their gap goes from {} to {} at iteration {}.{}",
        trace.bound_name(),
        gap_at(trace, 0),
        gap_at(trace, chart.cursor),
        chart.cursor,
        pinned.map_or_else(String::new, |(trace, last)| format!(
            " The pinned run has a gap of {} at iteration {last}.",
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
    let mut drawing = Drawing::new(size, chart.theme);
    drawing.description = "Time spent in microlp against the iteration. ".into();
    let totals = [0, 1].map(|solver| {
        let running = chart.seconds.iter().scan(0.0, |total, seconds| {
            *total += 1000.0 * seconds[solver];
            Some(total.max(CLOCK_TICK))
        });
        (1..).zip(running).map(|(done, total)| [f64::from(done), libm::log10(total)]).collect::<Vec<_>>()
    });
    let (x, y) = ([0.0, chart.seconds.len().max(10) as f64], whole_powers(totals.iter().flatten().map(|at| at[1])));
    let axes = Axes { rect: drawing.whole().inset(46.0, 24.0, 50.0, 24.0), x, y };
    let muted = drawing.colours.muted;
    axes.draw_y(&mut drawing, logarithmic_ticks(y, axes.rect.height() / 17.0), muted);
    axes.draw_x(&mut drawing, iteration_ticks(&axes));
    drawing.text(
        [4.0, 9.0],
        "milliseconds in microlp so far, by iteration",
        SMALL_TEXT,
        drawing.colours.muted,
        Align::Left,
    );
    for (total, (name, colour)) in
        totals.iter().zip([("milp", drawing.colours.best), ("literal", drawing.colours.fault)])
    {
        drawing.line(axes.pixels(total.iter().copied()), colour, 2.2);
        if let Some(&last) = total.last() {
            drawing.label(axes.pixel(last), &crate::plot::parts::markers::AROUND[1..], name, SMALL_TEXT, colour, false);
            drawing.description += &format!("{name} took {} ms. ", text::short(libm::exp10(last[1]), 2));
        }
    }
    drawing
}
