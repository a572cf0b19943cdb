//! f and h along a segment: the whole story for two variables, and the cross-section for three.

mod graph;
mod segment;
mod shaping;

pub use segment::Segment;

use crate::plot::drawing::{Align, Drawing, Feature, LARGE_TEXT, Rect, TEXT, Type};
use crate::plot::geometry::axis_ticks::{self, Range};
use crate::plot::geometry::polygon;
use crate::plot::parts::axes::{self, Axes};
use crate::plot::parts::inset::{Inset, SCALES};
use crate::plot::parts::placing::Place;
use crate::plot::parts::{handles, markers, rival_points};
use crate::plot::request::Layer;
use crate::plot::snapshot::Snapshot;
use crate::text;
use graph::Graph;

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, room: Rect) -> String {
    let simplex = &snapshot.simplex;
    let options = &snapshot.request.options;
    let segment = Segment { from: simplex.vertex(1), to: simplex.vertex(0), scale: simplex.ranges()[0] };
    let is_whole =
        !options.follows_gap && snapshot.guessing_window().is_none() && options.camera == options.camera.unzoomed();
    let name = match simplex.interval {
        Some(_) => "𝑥".into(),
        None if is_whole => format!("𝑥₁   (𝑥₂ = {} at the left, 0 at the right)", text::short(simplex.a[1], 4)),
        None => "𝑥₁".into(),
    };
    let valleys = along(drawing, snapshot, room, segment, &name);
    format!(
        "The curve of f over the {}, {} the zigzag of its {}, which has {}.",
        simplex.noun(),
        snapshot.words().above,
        snapshot.words().minorant,
        text::counted(valleys, snapshot.words().valley)
    )
}

/// Returns the number of valleys.
pub fn along(drawing: &mut Drawing, snapshot: &Snapshot, pane: Rect, segment: Segment, axis_name: &str) -> usize {
    drawing.clip = pane;
    let mut graph = Graph::new(snapshot, segment, Axes { rect: pane, x: [0.0, 1.0], y: [0.0, 1.0] });
    graph.axes = frame(drawing, &graph, pane);
    draw_axes(drawing, &graph, axis_name);
    drawing.clip = graph.axes.rect;
    let inset = place_inset(drawing, &graph);
    graph.draw(drawing);
    if let Some((inset, row)) = inset.as_ref().zip(snapshot.current()) {
        inset.point_at(drawing, graph.pixel(&row.x, row.value));
    }
    shaping::draw(drawing, &graph);
    markers::draw(drawing, snapshot, &graph);
    drawing.featuring(Feature::RivalBound, |drawing| draw_rivals_bound(drawing, &graph));
    draw_names(drawing, &graph);
    drawing.panes.push(graph.pane(pane));
    if let Some(inset) = inset {
        draw_inset(drawing, &graph, &inset);
    }
    graph.valleys()
}

fn frame(drawing: &mut Drawing, graph: &Graph, pane: Rect) -> Axes {
    let snapshot = graph.snapshot;
    let options = &graph.snapshot.request.options;
    let mut x = [0.0, 1.0];
    let open = if options.follows_gap { graph.open_stretches() } else { Vec::new() };
    let mut y = axis_ticks::spanning(graph.f(x).iter().map(|at| at[1]).chain([snapshot.value_range()[0]]));
    if let Some((middle, width)) = snapshot.guessing_window()
        && let Some(share) = graph.segment.share_of(&middle)
    {
        x = [share - width / 2.0, share + width / 2.0].map(|share| share.clamp(0.0, 1.0));
        y = graph.heights_over(x);
    } else if let Some((first, last)) = open.first().zip(open.last()) {
        x = axis_ticks::padded([first[0], last[1].max(first[0] + 1e-6)], 0.12, 0.12).map(|share| share.clamp(0.0, 1.0));
        y = graph.heights_over(x);
    } else if options.split.is_some() && !snapshot.shows(Layer::Minorant) {
        y = axis_ticks::padded(axis_ticks::spanning(graph.f(x).iter().map(|at| at[1])), 0.1, 0.1);
    } else if snapshot.n() == 2 {
        y = axis_ticks::spanning(y.into_iter().chain(snapshot.value_range()));
        y = axis_ticks::spanning(y.into_iter().chain(snapshot.shaped_plans().iter().flat_map(handles::room_for_dips)));
    }
    if snapshot.shows(Layer::Ceiling) && !options.follows_gap {
        y = axis_ticks::spanning(graph.ceiling().iter().map(|at| at[1]).chain(y));
    }
    if x == [0.0, 1.0]
        && let Some((bound, _)) = rival_points::bound(snapshot)
    {
        y[0] = bound.clamp(2.0 * y[0] - y[1], y[0]);
    }
    let y = drawing.framed(snapshot.request.frame, y);
    let rect = pane.inset(48.0, 8.0, 14.0, 44.0);
    let below = (30.0 / rect.height()).clamp(0.12, 0.3);
    let home = Axes {
        rect,
        x: axis_ticks::padded(x, 0.015, 0.015),
        y: axis_ticks::upright(axis_ticks::padded(y, below, 0.06), snapshot.goal()),
    };
    let [low, high] =
        [[0.0, 1.0], [1.0, 0.0]].map(|corner| home.value(options.camera.unmagnify(rect.at(corner), pane)));
    let x = [low[0], high[0]];
    let y = axis_ticks::padded(axis_ticks::spanning([low[1], high[1]]), 0.0, 0.0);
    let margin = (axes::widest(&value_ticks(snapshot, y, rect)) + 16.0).max(48.0);
    Axes { rect: Rect { left: pane.left + margin, ..rect }, x, y: axis_ticks::upright(y, snapshot.goal()) }
}

fn value_ticks(snapshot: &Snapshot, values: Range, rect: Rect) -> Vec<(f64, String)> {
    axis_ticks::value_ticks(values, rect.height() / 50.0, snapshot.goal())
}

fn draw_axes(drawing: &mut Drawing, graph: &Graph, name: &str) {
    let axes = graph.axes;
    let [from, to] = graph.segment.scale;
    let muted = drawing.colours.muted;
    axes.draw_y(drawing, value_ticks(graph.snapshot, axes.y, axes.rect));
    let spacing = if (axes.x[1] - axes.x[0]) * (to - from) < 0.01 * from.abs().max(to.abs()) { 90.0 } else { 60.0 };
    let ticks = axis_ticks::ticks(graph.visible().map(|share| from + share * (to - from)), axes.rect.width() / spacing);
    axes.draw_x(drawing, ticks.into_iter().map(|(value, label)| ((value - from) / (to - from), label)).collect());
    drawing.text([drawing.clip.at([0.52, 0.0])[0], axes.rect.bottom + 35.0], name, TEXT - 1.0, muted, Align::Centre);
}

/// Along the top or the bottom, clear of f, of h and of the water between them.
fn place_inset(drawing: &mut Drawing, graph: &Graph) -> Option<Inset> {
    let snapshot = graph.snapshot;
    let rect = graph.axes.rect;
    if snapshot.current().is_none() || snapshot.n() != 2 || !snapshot.shows(Layer::Minorant) {
        return None;
    }
    let ceiling = if snapshot.shows(Layer::Ceiling) { graph.ceiling().to_vec() } else { Vec::new() };
    let lines = [graph.f(graph.visible()), graph.h().into(), ceiling].map(|line| graph.axes.pixels(line));
    let is_clear = |place: &Rect| {
        let [share, value] = graph.axes.value(place.at([0.5; 2]));
        let x = graph.segment.at(share.clamp(0.0, 1.0));
        let is_between = (snapshot.h(&x)..snapshot.f(&x)).contains(&value);
        !is_between && !lines.iter().any(|line| place.grown(12.0).is_crossed_by(line))
    };
    let at = |scale: f64, share: [f64; 2]| {
        let [width, height] =
            [(0.42 * rect.width()).min(240.0), (0.4 * rect.height()).min(165.0)].map(|side| scale * side);
        let [left, top] = rect.inset(4.0, 4.0, width + 4.0, height + 14.0).at(share);
        Rect { left, top, right: left + width, bottom: top + height }
    };
    let shares =
        [0.0, 1.0].map(|down| [0.5, 0.75, 0.25, 1.0, 0.0, 0.62, 0.38, 0.88, 0.12].map(|across| [across, down]));
    let places = SCALES.into_iter().flat_map(|scale| shares.as_flattened().iter().map(move |share| at(scale, *share)));
    // A tent has two sides, which halves what a width means.
    let pixels = 1.5 * rect.width() / (graph.axes.x[1] - graph.axes.x[0]);
    Inset::if_needed(drawing, snapshot, pixels, places.filter(is_clear))
}

fn draw_inset(drawing: &mut Drawing, graph: &Graph, inset: &Inset) {
    let Some((row, share)) = graph.snapshot.current().and_then(|row| Some((row, graph.segment.share_of(&row.x)?)))
    else {
        return;
    };
    let x = [share - inset.side, share + inset.side];
    let heights = graph.heights_over(x.map(|share| share.clamp(0.0, 1.0)));
    let y = axis_ticks::padded([heights[0].min(row.minorant_value), heights[1]], 0.2, 0.25);
    let near = Graph::new(
        graph.snapshot,
        graph.segment,
        Axes { rect: inset.room(), x, y: axis_ticks::upright(y, graph.snapshot.goal()) },
    );
    inset.draw(drawing, |drawing| {
        near.draw(drawing);
        markers::draw(drawing, graph.snapshot, &near);
    });
    drawing.panes.push(near.pane(inset.room()));
}

fn draw_rivals_bound(drawing: &mut Drawing, graph: &Graph) {
    let Some((bound, name)) = rival_points::bound(graph.snapshot) else { return };
    let colour = drawing.colours.rival;
    let [from, to] = graph.axes.x.map(|share| graph.axes.pixel([share, bound]));
    drawing.dashed(&[from, to], colour, 2.0);
    let side = graph.snapshot.goal().signed(4.0);
    let directions = [1.0, -1.0, 3.0, -3.0].map(|away| [0.0, away * side]);
    let mut places = [0.3, 0.7, 0.5, 0.4, 0.6].into_iter().map(|share| polygon::mix(from, to, share));
    places.any(|at| drawing.label(at, &directions, name, Type::backed(TEXT, colour)));
}

fn draw_names(drawing: &mut Drawing, graph: &Graph) {
    let snapshot = graph.snapshot;
    let colours = drawing.colours;
    let axes = graph.axes;
    let [start, end] = graph.visible();
    let [best, bound] = graph.levels();
    let bound = (bound, snapshot.trace().bound_name(), colours.h, 4.0, Feature::Bound);
    for (value, name, colour, side, feature) in [bound, (best, "best", colours.best, -4.0, Feature::Best)] {
        let Some(y) = value.map(|value| axes.pixel([0.0, value])[1]) else { continue };
        let places = [0.0, 1.0, 0.15, 0.85, 0.3, 0.7].map(|across| {
            let x = axes.rect.at([across, 0.0])[0];
            ([x, y], [if across < 0.5 { 4.0 } else { -4.0 }, snapshot.goal().signed(side)])
        });
        let mut styles = [Type::plain(TEXT, colour), Type::backed(TEXT, colour)].into_iter();
        drawing.featuring(feature, |drawing| {
            styles.any(|style| places.iter().any(|(at, direction)| drawing.label(*at, &[*direction], name, style)));
        });
    }

    let mut name = |text: &str, style: Type, side: f64, height: &dyn Fn(&[f64]) -> f64| {
        [0.12, 0.88, 0.25, 0.75, 0.4, 0.6, 0.05, 0.95].into_iter().any(|part| {
            let share = start + part * (end - start);
            let side = snapshot.goal().signed(side);
            let at = axes.pixel([share, height(&graph.segment.at(share))]);
            drawing.label(at, &[[5.0, 5.0 * side], [-5.0, 5.0 * side], [0.0, 9.0 * side]], text, style)
        })
    };
    if snapshot.shows(Layer::Objective) {
        name("𝑓", Type::plain(LARGE_TEXT + 2.0, colours.f), -1.0, &|x| snapshot.f(x));
    }
    if snapshot.shows(Layer::Minorant) {
        name(&snapshot.h_name(), Type::plain(LARGE_TEXT, colours.h), 1.0, &|x| snapshot.h(x));
    }
}
