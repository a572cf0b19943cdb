//! The plane of (x1, x2) with the simplex across it: one move down the diagonal, and one up the axes.

use super::Chart;
use crate::plot::drawing::{Align, Drawing, Feature, Grip, Pixel, Rect, SMALL_TEXT, Swatch, TEXT, Type};
use crate::plot::geometry::{Contours, axis_ticks, polygon};
use crate::plot::parts::axes::Axes;
use crate::plot::parts::placing::beside;
use crate::plot::request::{Figure, Knob, Knobs};
use crate::plot::snapshot::Snapshot;
use crate::text;

/// How far each move can go, in sizes of the simplex.
const DOWN: f64 = 0.4;
const UP: f64 = 0.6;

/// A point of the simplex, the point down the diagonal from it, and one up the axes from that.
struct Path {
    points: [[f64; 2]; 3],
    down: f64,
    /// What the promises say that f is at least, at the second and third points.
    floor: f64,
    /// Whether the move that ends at each point breaks its promise.
    is_broken: [bool; 3],
}

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot, room: Rect, figure: Figure, knobs: Knobs) -> String {
    let a = snapshot.simplex.a;
    let size = snapshot.simplex.size;
    let p = [knobs.position * a[0], (1.0 - knobs.position) * a[1]];
    let down = knobs.down * DOWN * size;
    let q = p.map(|x| x - down);
    let points = [p, q, [q[0] + knobs.right * UP * size, q[1] + knobs.up * UP * size]];
    let values = points.map(|x| snapshot.f(&x));
    let tolerance = snapshot.trace().tolerance;
    let floor = values[0] - snapshot.trace().minorant.slope * down;
    let is_broken = [false, values[1] < floor - tolerance, values[2] < values[1] - tolerance];
    let path = Path { points, down, floor, is_broken };

    let [plane, graph] = room.stack(0.3).unwrap_or(room.split((room.height() / room.width()).min(0.58)));
    draw_plane(drawing, snapshot, plane, &path, figure, knobs);
    draw_along_simplex(drawing, snapshot, graph, &path, figure, knobs.position);
    let [at_p, at_q, at_r] = points.map(|x| format!("{} at {}", text::fixed(snapshot.f(&x), 3), text::point(&x, 2)));
    format!(
        "The plane of x1 and x2. f is {at_p}. Down the diagonal it is {at_q}, and up the axes from there it is {at_r}. \
         The promises keep both at least {}{}.",
        text::fixed(floor, 3),
        if is_broken.contains(&true) { ", but this f breaks one" } else { "" }
    )
}

fn draw_plane(drawing: &mut Drawing, snapshot: &Snapshot, pane: Rect, path: &Path, figure: Figure, knobs: Knobs) {
    let a = snapshot.simplex.a;
    let size = snapshot.simplex.size;
    let colours = drawing.colours;
    let room = pane.inset(38.0, 8.0, 6.0, 40.0);
    let side = room.width().min(room.height());
    let spare = (room.height() - side) / 2.0;
    let range = [-0.22 * size, 1.12 * size];
    let axes = Axes {
        rect: Rect { right: room.left + side, top: room.bottom - side, ..room }.inset(0.0, -spare, 0.0, spare),
        x: range,
        y: range,
    };
    drawing.clip = pane;
    axes.draw_y(drawing, axis_ticks::ticks(range, side / 90.0));
    axes.draw_x(drawing, axis_ticks::ticks(range, side / 90.0));
    drawing.text([axes.rect.at([0.5, 0.0])[0], axes.rect.bottom + 31.0], "𝑥₁", TEXT, colours.muted, Align::Centre);
    drawing.text([pane.left + 4.0, axes.rect.at([0.0, 0.3])[1]], "𝑥₂", TEXT, colours.muted, Align::Left);
    drawing.clip = axes.rect;
    paint_f(drawing, snapshot, axes);

    let [p, q, r] = path.points.map(|x| axes.pixel(x));
    let quadrant = Rect { left: q[0], bottom: q[1], ..axes.rect }.corners();
    drawing.explained(
        Swatch::Area(colours.glass.towards(colours.cut, 0.25).faded(0.6)),
        &format!("promised 𝑓 ≥ {}", text::short(path.floor, 3)),
        |drawing| {
            drawing.fill(quadrant, colours.cut.faded(0.16));
        },
    );
    drawing.line(vec![[q[0], axes.rect.top], q, [axes.rect.right, q[1]]], colours.cut, 2.0);
    let simplex = axes.pixels([[0.0, a[1]], [a[0], 0.0]]);
    let goes_down = figure != Figure::Increasing;
    drawing.featuring(Feature::Simplex, |drawing| drawing.line(simplex.clone(), colours.ink, 3.0));
    if goes_down {
        drawing.featuring(Feature::Down, |drawing| drawing.arrow(p, q, colours.cut));
    }
    drawing.featuring(Feature::Up, |drawing| drawing.arrow(q, r, colours.h));

    let along = move |to: Pixel| {
        let [x1, x2] = axes.value(to);
        knobs.turned(Knob::Position, (x1 * a[0] + (a[1] - x2) * a[1]) / (a[0] * a[0] + a[1] * a[1]))
    };
    let [from, corner, _] = path.points;
    let down = move |to: Pixel| {
        knobs.turned(Knob::Down, (0..2).map(|i| from[i] - axes.value(to)[i]).sum::<f64>() / 2.0 / DOWN / size)
    };
    let up = move |to: Pixel| {
        let [right, up] = [0, 1].map(|i| (axes.value(to)[i] - corner[i]) / UP / size);
        knobs.turned(Knob::Right, right).turned(Knob::Up, up)
    };
    drawing.grip(p, colours.ink, Grip::Knobs(Box::new(along)));
    if goes_down {
        drawing.featuring(Feature::Down, |drawing| drawing.grip(q, colours.cut, Grip::Knobs(Box::new(down))));
    }
    drawing.featuring(Feature::Up, |drawing| drawing.grip(r, colours.h, Grip::Knobs(Box::new(up))));
    for (i, (at, colour, towards)) in
        [(p, colours.ink, 4), (q, colours.cut, 7), (r, colours.h, 4)].into_iter().enumerate()
    {
        if i == 1 && !goes_down {
            continue;
        }
        let (verdict, colour) = if path.is_broken[i] { (": promise broken", colours.fault) } else { ("", colour) };
        let places = [&beside(13.0)[towards..], &beside(13.0)].concat();
        let words = format!(
            "𝑓{} = {}{verdict}",
            if i == 0 && figure == Figure::Moves { "(𝑝)" } else { "" },
            text::short(snapshot.f(&path.points[i]), 3)
        );
        let style = Type::backed(TEXT, colour);
        if !drawing.label(at, &places, &words, style) && path.is_broken[i] {
            drawing.label([axes.rect.left, axes.rect.bottom], &[[4.0, -4.0]], "promise broken", style);
        }
    }
    if goes_down {
        let words = format!("𝑠 = {}", text::short(path.down, 2));
        drawing.label(
            polygon::mix(p, q, 0.5),
            &[[7.0, 7.0], [-7.0, -7.0]],
            &words,
            Type::backed(SMALL_TEXT, colours.cut),
        );
    }
    drawing.label(
        polygon::mix(simplex[0], simplex[1], 0.12),
        &[[-6.0, 6.0], [6.0, -6.0]],
        "the simplex",
        Type::backed(SMALL_TEXT, colours.ink),
    );
}

fn paint_f(drawing: &mut Drawing, snapshot: &Snapshot, axes: Axes) {
    let rect = axes.rect;
    let colours = drawing.colours;
    let around = [[0.0, 0.0], [2.0, 0.0], [0.0, 2.0]].map(|share| rect.at(share));
    let f = |weights: [f64; 3]| snapshot.f(&axes.value(polygon::blend(&around, &weights)));
    let contours = Contours::trace(&around, [rect.at([0.0; 2]), rect.at([1.0; 2])], snapshot.sample_count(), f);
    let shade = |band: usize| {
        colours.paper.towards(colours.glass, 0.05 + 0.75 * band as f64 / (contours.levels.len() + 1) as f64)
    };
    drawing.fill(rect.corners(), shade(0));
    for ring in &contours.rings {
        drawing.fill(ring.points.iter().map(|weights| polygon::blend(&around, weights)).collect(), shade(ring.band));
    }
    drawing.explain(Swatch::Area(colours.glass), "bluer is higher 𝑓");
}

fn draw_along_simplex(drawing: &mut Drawing, snapshot: &Snapshot, pane: Rect, path: &Path, figure: Figure, tip: f64) {
    let a = snapshot.simplex.a;
    let colours = drawing.colours;
    let [low, _] = snapshot.request.problem().sampled_range();
    let deepest = if figure == Figure::Moves {
        low - 0.8 * DOWN * snapshot.simplex.size * snapshot.trace().minorant.slope
    } else {
        low
    };
    let chart = Chart::new(drawing, snapshot, pane, [deepest; 2]);
    chart.draw_f(drawing);
    if figure == Figure::Moves {
        // The stretch of the simplex that lies up the axes from the second point.
        let stretch = [tip - path.down / a[0], tip + path.down / a[1]].map(|share| share.clamp(0.0, 1.0));
        let [from, to] = stretch.map(|share| chart.axes.pixel([share, path.floor]));
        drawing.fill(Rect::around(&[from, [to[0], chart.axes.rect.top]]).corners(), colours.cut.faded(0.12));
        drawing.dashed(&chart.graph(|share| chart.tent(tip, share)), colours.cut.faded(0.6), 1.2);
        drawing.line(vec![from, to], colours.cut, 3.0);
        let sides = [stretch[0], tip, stretch[1]].map(|share| [share, chart.tent(tip, share)]);
        drawing.explained(Swatch::Line(colours.cut), "the cut", |drawing| {
            drawing.featuring(Feature::Cut, |drawing| drawing.line(chart.axes.pixels(sides), colours.cut, 2.0))
        });
        drawing.label(
            polygon::mix(from, to, 0.5),
            &[[0.0, 6.0]],
            &format!("𝑓 ≥ {}", text::short(path.floor, 3)),
            Type::backed(TEXT, colours.cut),
        );
    }
    drawing.haloed_dot(chart.axes.pixel([tip, chart.f(tip)]), 5.0, colours.ink);
}
