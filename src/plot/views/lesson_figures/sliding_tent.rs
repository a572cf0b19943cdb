//! A tangent line or a tent that slides along f, and shows in red wherever it is above f.

use super::Chart;
use crate::plot::drawing::{Drawing, Feature, Grip, Rect, Swatch, TEXT, Type};
use crate::plot::parts::placing::beside;
use crate::plot::request::{Figure, Knob, Knobs};
use crate::plot::snapshot::Snapshot;
use crate::point;
use crate::text;

/// A tent is left behind this many times across the simplex.
const STOPS: u8 = 32;

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, room: Rect, figure: Figure, knobs: Knobs) -> String {
    let [low, high] = snapshot.request.problem().sampled_range();
    let Knobs { position: tip, travelled: [from, to], .. } = knobs;
    let colours = drawing.colours;
    let chart = Chart::new(drawing, snapshot, room, [low - 0.45 * (high - low), high]);
    if figure == Figure::Tents {
        let stops =
            (0..=STOPS).map(|stop| f64::from(stop) / f64::from(STOPS)).filter(|stop| (from..=to).contains(stop));
        draw_trail(drawing, &chart, &stops.chain([tip]).collect::<Vec<_>>());
    }
    let [before, after] = [-1e-6, 1e-6].map(|step| (tip + step).clamp(0.0, 1.0));
    let slope = (chart.f(after) - chart.f(before)) / (after - before);
    let (name, colour) = if figure == Figure::Tangent { ("tangent line", colours.rival) } else { ("cut", colours.cut) };
    let height = |share: f64| {
        if figure == Figure::Tangent { chart.f(tip) + slope * (share - tip) } else { chart.tent(tip, share) }
    };

    let shares = (0..=640).map(|step| f64::from(step) / 640.0);
    let (worst, excess) = shares
        .map(|share| (share, height(share) - chart.f(share)))
        .max_by(|p, q| p.1.total_cmp(&q.1))
        .unwrap_or_default();
    let pokes = excess > 1e-6 * (high - low);
    if pokes {
        let upper = chart.graph(|share| height(share).max(chart.f(share)));
        let lower = chart.graph(|share| chart.f(share));
        drawing.fill(upper.into_iter().chain(lower.into_iter().rev()).collect(), colours.fault.faded(0.3));
        drawing.explain(Swatch::Area(colours.fault.faded(0.3)), "above 𝑓");
    }
    chart.draw_f(drawing);
    drawing.explained(Swatch::Line(colour), name, |drawing| {
        drawing.featuring(Feature::Cut, |drawing| drawing.line(chart.graph(height), colour, 2.4))
    });
    let axes = chart.axes;
    let at = chart.axes.pixel([tip, chart.f(tip)]);
    drawing.grip(at, colour, Grip::Knobs(Box::new(move |to| knobs.turned(Knob::Position, axes.value(to)[0]))));
    drawing.label(at, &beside(16.0), "drag", Type::backed(TEXT, colour));
    if pokes {
        drawing.label(
            axes.pixel([worst, chart.f(worst)]),
            &beside(22.0),
            "it pokes through 𝑓",
            Type::backed(TEXT, colours.fault),
        );
    }
    let verdict = if pokes {
        format!("It is above f by as much as {}", text::short(excess, 3))
    } else {
        "It is nowhere above f".into()
    };
    format!("The curve of f, with a {name} touching it at {}. {verdict}.", snapshot.simplex.show(&chart.point(tip), 3))
}

fn draw_trail(drawing: &mut Drawing, chart: &Chart, tips: &[f64]) {
    let colours = drawing.colours;
    let floor = [1.0, 0.0].map(|share| chart.axes.pixel([share, chart.tent(1.0 - share, share).min(chart.axes.y[0])]));
    let highest = chart.graph(|share| point::largest(tips.iter().map(|&tip| chart.tent(tip, share))));
    drawing.fill([&highest[..], &floor].concat(), colours.sand);
    for &tip in tips {
        drawing.line(
            chart.axes.pixels([0.0, tip, 1.0].map(|share| [share, chart.tent(tip, share)])),
            colours.h.faded(0.3),
            0.9,
        );
    }
    drawing.explained(Swatch::Line(colours.h), "ℎ, the highest of the cuts", |drawing| {
        drawing.featuring(Feature::Minorant, |drawing| drawing.line(highest, colours.h, 2.0))
    });
}
