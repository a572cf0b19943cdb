//! f and h along a segment: the whole story for two variables, and the cross-section for three.

use crate::plot::drawing::{Align, Drawing, LARGE_TEXT, Rect, TEXT};
use crate::plot::geometry::{cut_along, envelope, polygon};
use crate::plot::parts::axes::{self, Axes, Range};
use crate::plot::parts::legend::{Legend, Swatch};
use crate::plot::parts::markers;
use crate::plot::request::Layer;
use crate::plot::snapshot::Snapshot;
use crate::point::{self, Point};
use crate::text;

const MOST_FAINT_CUTS: usize = 60;

pub fn draw(drawing: &mut Drawing, snapshot: &Snapshot) -> String {
    let segment =
        Segment { from: snapshot.simplex.vertex(1), to: snapshot.simplex.vertex(0), length: snapshot.simplex.a[0] };
    let name = format!("𝑥₁   (𝑥₂ = {} at the left, 0 at the right)", text::short(snapshot.simplex.a[1], 4));
    let is_whole = !snapshot.request.options.follows_gap
        && snapshot.request.options.camera == snapshot.request.options.camera.unzoomed();
    let valleys = along(drawing, snapshot, drawing.whole(), segment, if is_whole { &name } else { "𝑥₁" });
    format!(
        "The curve of f over the simplex, above the zigzag of its minorant, which has {}.",
        text::counted(valleys, "valley")
    )
}

#[derive(Clone, Copy)]
pub struct Segment {
    pub from: Point,
    pub to: Point,
    /// What the horizontal axis reads at `to`.
    pub length: f64,
}

impl Segment {
    fn at(&self, share: f64) -> Point {
        point::between(&self.from, &self.to, share)
    }

    /// How far along `x` is, if it lies on the segment's line.
    fn share_of(&self, x: &[f64]) -> Option<f64> {
        let axis = point::argmin(x.len(), |i| -(self.to[i] - self.from[i]).abs());
        let share = (x[axis] - self.from[axis]) / (self.to[axis] - self.from[axis]);
        (point::distance(&self.at(share), x) <= 1e-3 * point::distance(&self.from, &self.to)).then_some(share)
    }

    /// The shares that meet every constraint. The range is backwards if there are none.
    fn feasible(&self, snapshot: &Snapshot) -> Range {
        let narrow = |[start, end]: Range, [at_from, at_to]: [f64; 2]| match at_from / (at_from - at_to) {
            _ if at_from.max(at_to) <= 1e-12 => [start, end],
            _ if at_from.min(at_to) > 0.0 => [1.0, 0.0],
            crossing if at_from > at_to => [start.max(crossing), end],
            crossing => [start, end.min(crossing)],
        };
        snapshot.trace().problem.constraints.iter().fold([0.0, 1.0], |range, constraint| {
            let excess = [self.from, self.to].map(|x| constraint.excess(&snapshot.simplex.weights(&x)));
            narrow(if constraint.is_equality { narrow(range, excess.map(|excess| -excess)) } else { range }, excess)
        })
    }
}

/// Draws into `room`, with the legend below it, and returns the number of valleys.
pub fn along(drawing: &mut Drawing, snapshot: &Snapshot, room: Rect, segment: Segment, axis_name: &str) -> usize {
    let colours = drawing.colours;
    let legend = Legend::new(
        snapshot,
        drawing,
        [
            (
                snapshot.shows(Layer::Minorant) || snapshot.newest_cut().is_some(),
                Swatch::Line(colours.cut),
                "newest cut",
            ),
            (snapshot.shows(Layer::Minorant), Swatch::Valley, "valley"),
            (snapshot.shows(Layer::Region), Swatch::Area(colours.best.faded(0.3)), snapshot.region_name()),
        ],
    );
    let h: Vec<_> = snapshot
        .profile(&segment.from, &segment.to)
        .iter()
        .map(|&[share, level]| [share, snapshot.value_of(level)])
        .collect();
    let feasible = segment.feasible(snapshot);
    let open = snapshot.best.map_or_else(Vec::new, |(_, best)| below(&h, best, feasible));

    let plot = CurvePlot::new(
        drawing,
        snapshot,
        room.inset(0.0, 14.0, 18.0, legend.height(drawing) + 44.0),
        segment,
        &h,
        &open,
    );
    plot.draw_axes(drawing, axis_name);
    drawing.clip = plot.axes.rect;
    if snapshot.shows(Layer::Region) {
        plot.draw_region(drawing, &open);
    }
    plot.draw_cuts(drawing);
    let valleys = plot.draw_curves(drawing, &h);
    for [start, end] in
        [[0.0, feasible[0]], [feasible[1].max(feasible[0]), 1.0]].into_iter().filter(|[start, end]| start < end)
    {
        drawing.fill(plot.column([start, end]).corners(), colours.paper.towards(colours.muted, 0.35).faded(0.6));
    }
    let axes = plot.axes;
    markers::draw(drawing, snapshot, &|x: &[f64], value| Some(axes.pixel([segment.share_of(x)?, value])));
    plot.draw_labels(drawing);
    legend.draw(drawing);
    drawing.locate = Some(Box::new(move |at| {
        axes.rect.inset(-8.0, 0.0, -8.0, 0.0).holds(at).then(|| segment.at(axes.value(at)[0].clamp(0.0, 1.0)))
    }));
    valleys
}

/// The stretches of `within` where a polyline is at most `height`.
fn below(line: &[[f64; 2]], height: f64, within: Range) -> Vec<Range> {
    let parts = line.windows(2).filter_map(|pair| polygon::clip_segment([pair[0], pair[1]], |at| at[1] - height));
    let stretches =
        polygon::chained(parts).into_iter().map(|run| [run[0][0].max(within[0]), run[run.len() - 1][0].min(within[1])]);
    stretches.filter(|[start, end]| start <= end).collect()
}

struct CurvePlot<'a> {
    snapshot: &'a Snapshot,
    segment: Segment,
    /// Horizontally, shares of the segment.
    axes: Axes,
}

impl<'a> CurvePlot<'a> {
    fn new(
        drawing: &Drawing,
        snapshot: &'a Snapshot,
        rect: Rect,
        segment: Segment,
        h: &[[f64; 2]],
        open: &[Range],
    ) -> Self {
        let (mut x, mut y) = ([0.0, 1.0], snapshot.value_range());
        let sampled = |[start, end]: Range| {
            (0..=64).map(move |i| snapshot.f(&segment.at(start + (end - start) * f64::from(i) / 64.0)))
        };
        if let (true, Some(first), Some(last)) = (snapshot.request.options.follows_gap, open.first(), open.last()) {
            x = axes::padded([first[0], last[1].max(first[0] + 1e-6)], 0.12, 0.12).map(|share| share.clamp(0.0, 1.0));
            let bends = h.iter().filter(|at| (x[0]..=x[1]).contains(&at[0])).map(|at| at[1]);
            y = axes::spanning(sampled(x).chain(bends).chain(snapshot.lower_bound));
        } else if snapshot.n() > 2 {
            y = axes::spanning(sampled(x).chain([y[0]]));
        }
        let home = Axes {
            rect: rect.inset(48.0, 0.0, 0.0, 0.0),
            x: axes::padded(x, 0.02, 0.02),
            y: axes::padded(y, (30.0 / rect.height()).clamp(0.1, 0.3), 0.08),
        };
        let camera = &snapshot.request.options.camera;
        let [low, high] =
            [[0.0, 1.0], [1.0, 0.0]].map(|corner| home.value(camera.unmagnify(home.rect.at(corner), drawing.size)));
        let (x, y) = ([low[0], high[0]], axes::padded([low[1], high[1]], 0.0, 0.0));
        let margin = (axes::widest(&axes::ticks(y, rect.height() / 55.0)) + 16.0).max(48.0);
        Self { snapshot, segment, axes: Axes { rect: rect.inset(margin, 0.0, 0.0, 0.0), x, y } }
    }

    fn column(&self, [start, end]: Range) -> Rect {
        let [left, right] = [start, end].map(|share| self.axes.pixel([share, 0.0])[0]);
        Rect { left, right: right.max(left + 1.0), ..self.axes.rect }
    }

    fn visible(&self) -> Range {
        self.axes.x.map(|share| share.clamp(0.0, 1.0))
    }

    fn in_pixels(&self, line: Vec<[f64; 2]>) -> Vec<[f64; 2]> {
        self.axes.pixels(line.into_iter().map(|[share, level]| [share, self.snapshot.value_of(level)]))
    }

    fn draw_axes(&self, drawing: &mut Drawing, name: &str) {
        let (rect, length) = (self.axes.rect, self.segment.length);
        self.axes.draw_y(drawing, axes::ticks(self.axes.y, rect.height() / 55.0), drawing.colours.muted);
        let ticks = axes::ticks(
            self.visible().map(|share| share * length),
            rect.width() / 58.0 / (1.0 + 0.5 * f64::from(self.axes.x[1] - self.axes.x[0] < 0.01)),
        );
        self.axes.draw_x(drawing, ticks.into_iter().map(|(value, label)| (value / length, label)).collect());
        drawing.text([rect.at([0.5, 0.0])[0], rect.bottom + 33.0], name, TEXT, drawing.colours.muted, Align::Centre);
    }

    fn draw_region(&self, drawing: &mut Drawing, open: &[Range]) {
        let mut columns: Vec<_> = open.iter().map(|stretch| self.column(*stretch)).collect();
        columns.dedup_by(|next, kept| (next.left < kept.right + 0.5).then(|| kept.right = next.right).is_some());
        let top = self.snapshot.best.map_or(0.0, |(_, best)| self.axes.pixel([0.0, best])[1]);
        for column in columns.into_iter().filter(|column| top < column.bottom) {
            drawing.fill(Rect { top, ..column }.corners(), drawing.colours.best.faded(0.09));
            drawing.fill(Rect { top: column.bottom - 5.0, ..column }.corners(), drawing.colours.best.faded(0.8));
        }
    }

    fn cut(&self, cut: usize) -> Vec<[f64; 2]> {
        self.in_pixels(cut_along(self.snapshot.apex(cut), &self.segment.from, &self.segment.to))
    }

    fn draw_cuts(&self, drawing: &mut Drawing) {
        let (snapshot, colours) = (self.snapshot, drawing.colours);
        if snapshot.shows(Layer::Cuts) {
            let strength = (1.6 / (snapshot.cuts().min(MOST_FAINT_CUTS) as f64).sqrt()).min(0.6) * 0.7;
            // Most cuts never reach h along a cross-section, and would only be a haze.
            let reaches_h = |&cut: &usize| {
                let bends = cut_along(snapshot.apex(cut), &self.segment.from, &self.segment.to);
                bends.iter().any(|&[share, level]| {
                    snapshot.value_of(level) >= snapshot.h(&self.segment.at(share)) - snapshot.trace().tolerance
                })
            };
            for cut in (snapshot.cuts().saturating_sub(MOST_FAINT_CUTS)..snapshot.cuts()).filter(reaches_h) {
                drawing.line(self.cut(cut), colours.muted.faded(strength), 0.9);
            }
        }
        if snapshot.shows(Layer::Earlier) {
            let apexes = snapshot.apexes();
            for count in (snapshot.n()..snapshot.cuts())
                .filter(|count| *count < snapshot.n() + 6 || count.is_power_of_two() && *count <= 256)
            {
                let line = self.in_pixels(envelope(&apexes[..count], &self.segment.from, &self.segment.to));
                drawing.dashed(&line, colours.h, 1.3);
                // Its lowest point is the one place where it is sure to differ from the next.
                let lowest = line[point::argmin(line.len(), |at| -line[at][1] - 1e-6 * line[at][0])];
                drawing.label(
                    lowest,
                    &[[0.0, 6.0], [8.0, 0.0], [-8.0, 0.0]],
                    &format!("ℎ{}", text::subscript(count)),
                    TEXT + 1.0,
                    colours.h,
                    false,
                );
            }
        }
    }

    /// The best value and the lower bound, each shown with the layer that it comes from.
    fn levels(&self) -> [Option<f64>; 2] {
        let (best, bound) = (self.snapshot.best.map(|(_, best)| best), self.snapshot.lower_bound);
        [best.filter(|_| self.snapshot.shows(Layer::Iterates)), bound.filter(|_| self.snapshot.shows(Layer::Minorant))]
    }

    fn draw_curves(&self, drawing: &mut Drawing, h: &[[f64; 2]]) -> usize {
        let (snapshot, colours, axes) = (self.snapshot, drawing.colours, self.axes);
        for (value, colour) in self.levels().into_iter().zip([colours.best, colours.h]) {
            value
                .into_iter()
                .for_each(|value| drawing.dashed(&axes.x.map(|share| axes.pixel([share, value])), colour, 1.2));
        }
        let height = |at: usize| h.get(at).map_or(f64::INFINITY, |point| point[1]);
        let valleys: Vec<_> = (0..h.len())
            .filter(|&at| height(at) < height(at.wrapping_sub(1)) && height(at) <= height(at + 1))
            .collect();
        if snapshot.shows(Layer::Minorant) {
            let line = axes.pixels(h.iter().copied());
            let floor =
                [1.0, 0.0].map(|share| [axes.pixel([share, 0.0])[0], axes.rect.bottom.max(Rect::around(&line).bottom)]);
            drawing.fill([&line[..], &floor].concat(), colours.h_fill.faded(0.13));
            let seen = axes
                .pixels(valleys.iter().map(|&at| h[at]))
                .into_iter()
                .filter(|at| axes.rect.holds(*at))
                .collect::<Vec<_>>();
            let size = (axes.rect.width() / (14.0 * seen.len() as f64)).clamp(0.35, 1.0);
            drawing.line(line, colours.h.towards(colours.h_fill, 0.5), 0.8 + 2.0 * size);
            for at in seen.into_iter().map(|at| [at[0], at[1] + 11.0 * size]) {
                markers::valley(drawing, at, size);
                drawing.reserve(at, 3.0 * size);
            }
        }
        if let Some(cut) = snapshot.newest_cut() {
            drawing.line(self.cut(cut), colours.cut, 2.0);
        }
        if let Some(cut) = snapshot.lit_cut() {
            let is_lit_piece = |pair: &&[[f64; 2]]| {
                let x = self.segment.at(pair[0][0].midpoint(pair[1][0]));
                snapshot
                    .request
                    .lit_piece
                    .is_none_or(|piece| piece == point::argmin(x.len(), |i| x[i] - snapshot.apex(cut)[i]))
            };
            for pair in
                cut_along(snapshot.apex(cut), &self.segment.from, &self.segment.to).windows(2).filter(is_lit_piece)
            {
                drawing.line(self.in_pixels(pair.into()), colours.ink, 2.5);
            }
        }
        if snapshot.shows(Layer::Objective) {
            let ([start, end], count) = (self.visible(), axes.rect.width().ceil() as usize);
            let shares = (0..=count).map(|i| start + (end - start) * i as f64 / count as f64);
            drawing.line(axes.pixels(shares.map(|share| [share, snapshot.f(&self.segment.at(share))])), colours.f, 3.0);
        }
        valleys.len()
    }

    fn draw_labels(&self, drawing: &mut Drawing) {
        let (snapshot, colours, axes, [start, end]) = (self.snapshot, drawing.colours, self.axes, self.visible());
        let is_crowded = end - start < 0.9 && snapshot.cuts() > 20;
        let mut name = |text: &str, size, colour, side: f64, height: &dyn Fn(&[f64]) -> f64| {
            [0.12, 0.88, 0.25, 0.75, 0.4, 0.6].into_iter().any(|part| {
                let at = |share: f64| axes.pixel([share, height(&self.segment.at(share))]);
                let share = start + part * (end - start);
                let downhill = (at(share + 1e-3 * (end - start))[1] - at(share)[1]).signum();
                drawing.label(
                    at(share),
                    &[[-5.0 * side * downhill, 5.0 * side]],
                    text,
                    size,
                    colour,
                    is_crowded && side > 0.0,
                )
            });
        };
        if snapshot.shows(Layer::Objective) {
            name("𝑓", LARGE_TEXT + 2.0, colours.f, -1.0, &|x| snapshot.f(x));
        }
        if snapshot.shows(Layer::Minorant) {
            name(&snapshot.h_name(), LARGE_TEXT, colours.h, 1.0, &|x| snapshot.h(x));
        }
        let [best, bound] = self.levels();
        let levels = [(best, "best", colours.best, -3.0), (bound, snapshot.trace().bound_name(), colours.h, 3.0)];
        for (value, text, colour, side) in levels {
            let Some(y) = value.map(|value| axes.pixel([0.0, value])[1]) else { continue };
            let _ = drawing.label([axes.rect.left, y], &[[4.0, side]], text, TEXT, colour, is_crowded)
                || drawing.label([axes.rect.right, y], &[[-4.0, side]], text, TEXT, colour, is_crowded);
        }
    }
}
