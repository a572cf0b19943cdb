//! The gap against the iteration on log-log axes, beside the slopes that theory gives.

use crate::plot::drawing::{Align, Drawing, Rect, Swatch, TEXT, Type};
use crate::plot::parts::axes::Axes;
use crate::plot::snapshot::Snapshot;
use crate::plot::views::progress_charts::{logarithmic_ticks, whole_powers};
use crate::text::{self, short};

/// The lines of theory start from the run at this iteration, once its first few cuts are behind it.
const SETTLED: usize = 10;

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, room: Rect) -> String {
    let trace = snapshot.trace();
    let done = snapshot.request.playhead.completed();
    let colours = drawing.colours;
    let at = |done: usize| Some([libm::log10(done as f64), libm::log10(trace.gap(done)?.max(trace.tolerance))]);
    let counts =
        std::iter::successors(Some(1), |count| Some(count + 1 + count / 100)).take_while(|count| *count < done);
    let run: Vec<_> = counts.chain([done.max(1)]).filter_map(at).collect();
    let end = libm::log10(done.max(1000) as f64).ceil();
    let dimension = (trace.n() - 1) as f64;
    let [anchor, height] = at(SETTLED.min(done.max(1))).unwrap_or_default();
    let theory = [(1.0, "𝑓 flat"), (2.0, "a smooth minimum")].map(|(order, name)| (-order / dimension, name));
    let reach = |slope: f64| [end, height + slope * (end - anchor)];
    // The same range for any number of variables, so that their slopes can be compared by eye.
    let y = whole_powers(run.iter().map(|at| at[1]).chain([height - 2.0 * (end - anchor)]));
    let axes = Axes { rect: room.inset(58.0, 30.0, 24.0, 44.0), x: [0.0, end], y };
    axes.draw_y(drawing, logarithmic_ticks(y, axes.rect.height() / 30.0));
    axes.draw_x(drawing, logarithmic_ticks(axes.x, 6.0));
    drawing.text([room.left + 12.0, room.top + 12.0], "gap", TEXT, colours.gap, Align::Left);
    drawing.text(
        [axes.rect.at([0.5, 0.0])[0], axes.rect.bottom + 35.0],
        "iterations",
        TEXT - 1.0,
        colours.muted,
        Align::Centre,
    );

    drawing.clip = axes.rect;
    drawing
        .explained(Swatch::Line(colours.gap), "this run", |drawing| drawing.line(axes.pixels(run), colours.gap, 3.0));
    for (slope, name) in theory {
        drawing.explained(Swatch::Dashes(colours.ink), "theory", |drawing| {
            drawing.dashed(&axes.pixels([[anchor, height], reach(slope)]), colours.ink, 1.2)
        });
        let places = if name == theory[0].1 { [[-4.0, -24.0], [-4.0, -44.0]] } else { [[-60.0, 4.0], [-90.0, -6.0]] };
        drawing.label(
            axes.pixel(reach(slope)),
            &places,
            &format!("{name}: slope {}", short(slope, 2)),
            Type::backed(TEXT, colours.ink),
        );
    }
    let measured =
        at(done.max(1)).zip(at((done / 10).max(1))).map(|(last, first)| (last[1] - first[1]) / (last[0] - first[0]));
    let Some(slope) = measured.filter(|slope| done >= 10 * SETTLED && *slope < -0.01) else {
        return format!("The gap against the iteration on log-log axes, up to iteration {done}.");
    };
    let lines = [
        format!("{}: measured slope {}", text::counted(trace.n(), "variable"), short(slope, 2)),
        format!("a tenth of the gap takes {}× the iterations", short(libm::exp10(-1.0 / slope), 2)),
    ];
    for (line, up) in lines.iter().zip([40.0, 18.0]) {
        drawing.text([axes.rect.left + 10.0, axes.rect.bottom - up], line, TEXT, colours.gap, Align::Left);
    }
    format!("The gap against the iteration on log-log axes. {}, so {}.", lines[0], lines[1])
}
