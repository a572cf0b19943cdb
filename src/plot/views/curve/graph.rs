//! What is drawn between the axes: strata of earlier minorants, the water over h, the newest cut, and f.

use std::rc::Rc;

use super::segment::Segment;
use crate::plot::drawing::{Drawing, Feature, Pane, Pixel, Rect, Swatch};
use crate::plot::geometry::axis_ticks::{self, Range};
use crate::plot::geometry::{Polyline, cut_along, polygon};
use crate::plot::parts::axes::Axes;
use crate::plot::parts::placing::Place;
use crate::plot::request::Layer;
use crate::plot::snapshot::Snapshot;
use crate::point::{self, Point};

const MOST_FAINT_CUTS: usize = 60;
/// In pixels. A shorter one would be hidden by its point's marker.
const SHORTEST_BAR: f64 = 12.0;

pub struct Graph<'a> {
    pub snapshot: &'a Snapshot,
    pub segment: Segment,
    /// Horizontally, shares of the segment.
    pub axes: Axes,
    strata: Vec<Rc<Polyline>>,
}

impl Place for Graph<'_> {
    fn pixel(&self, x: &[f64], value: f64) -> Option<Pixel> {
        Some(self.axes.pixel([self.segment.share_of(x)?, value]))
    }

    fn shows_minorant(&self) -> bool {
        self.snapshot.shows(Layer::Minorant)
    }
}

impl<'a> Graph<'a> {
    pub fn new(snapshot: &'a Snapshot, segment: Segment, axes: Axes) -> Self {
        Self { snapshot, segment, axes, strata: snapshot.strata(&segment.from, &segment.to) }
    }

    pub fn h(&self) -> &[[f64; 2]] {
        self.strata.last().map_or(&[], |line| line)
    }

    pub fn ceiling(&self) -> Rc<Polyline> {
        self.snapshot.ceiling(&self.segment.from, &self.segment.to)
    }

    /// It passes through the best point, however narrow the dip that holds it.
    pub fn f(&self, shares: Range) -> Polyline {
        let mut line = self.snapshot.graph_of_f(&self.segment.from, &self.segment.to, shares).to_vec();
        let best = self.snapshot.best.and_then(|(x, _)| self.segment.share_of(&x));
        if let Some(share) = best.filter(|share| (shares[0]..shares[1]).contains(share)) {
            line.insert(line.partition_point(|at| at[0] < share), [share, self.snapshot.f(&self.segment.at(share))]);
        }
        line
    }

    pub fn visible(&self) -> Range {
        self.axes.x.map(|share| share.clamp(0.0, 1.0))
    }

    /// Of f and h.
    pub fn heights_over(&self, shares: Range) -> Range {
        let bends = self.h().iter().filter(|at| (shares[0]..=shares[1]).contains(&at[0]));
        axis_ticks::spanning(self.f(shares).iter().chain(bends).map(|at| at[1]))
    }

    pub fn valleys(&self) -> usize {
        let height = |at: usize| self.h().get(at).map_or(f64::INFINITY, |point| point[1]);
        (0..self.h().len())
            .filter(|&at| height(at) < height(at.wrapping_sub(1)) && height(at) <= height(at + 1))
            .count()
    }

    /// The feasible stretches where h is at most the best value.
    pub fn open_stretches(&self) -> Vec<Range> {
        let Some((_, best)) = self.snapshot.best else { return Vec::new() };
        let [start, end] = self.segment.feasible(self.snapshot);
        let dips_under = |pair: &&[[f64; 2]]| pair[0][1] <= best || pair[1][1] <= best;
        let parts = self
            .h()
            .windows(2)
            .filter(dips_under)
            .filter_map(|pair| polygon::clip_segment([pair[0], pair[1]], |at| at[1] - best));
        let mut stretches: Vec<Range> = Vec::new();
        for [[from, _], [to, _]] in parts {
            match stretches.last_mut() {
                Some([_, reached]) if *reached == from => *reached = to,
                _ => stretches.push([from, to]),
            }
        }
        let feasible = stretches.into_iter().map(|[from, to]| [from.max(start), to.min(end)]);
        feasible.filter(|[from, to]| from <= to).collect()
    }

    /// The best value and the lower bound, each shown with the layer that it comes from.
    pub fn levels(&self) -> [Option<f64>; 2] {
        let snapshot = self.snapshot;
        let best = if snapshot.shows(Layer::Iterates) { snapshot.best.map(|(_, best)| best) } else { None };
        let bound = if snapshot.shows(Layer::Minorant) { snapshot.lower_bound() } else { None };
        [best, bound]
    }

    pub fn pane(&self, rect: Rect) -> Pane {
        let axes = self.axes;
        let segment = self.segment;
        let snapshot = self.snapshot.clone();
        let locate = move |at| {
            axes.rect.inset(-8.0, 0.0, -8.0, 0.0).holds(at).then(|| segment.at(axes.value(at)[0].clamp(0.0, 1.0)))
        };
        let place = move |x: Point| Some(axes.pixel([segment.share_of(&x)?, snapshot.f(&x)]));
        Pane { rect, orbits: false, locate: Box::new(locate), place: Box::new(place) }
    }

    /// The part of a polyline that is in view, with one point to spare at each end.
    fn pixels(&self, line: &[[f64; 2]]) -> Vec<Pixel> {
        let [first, last] = self.axes.x.map(|share| line.partition_point(|at| at[0] < share));
        self.axes.pixels(line[first.saturating_sub(1)..line.len().min(last + 1)].iter().copied())
    }

    fn cut(&self, cut: usize) -> Polyline {
        let bends = cut_along(self.snapshot.apex(cut), &self.segment.from, &self.segment.to);
        bends.into_iter().map(|[share, level]| [share, self.snapshot.value_of(level)]).collect()
    }

    /// Whether a line zigzags so densely that its ink would fill much of the picture.
    fn is_blur(&self, line: &[Pixel]) -> bool {
        let rect = self.axes.rect;
        let seen = line.windows(2).filter_map(|pair| rect.clip_segment([pair[0], pair[1]]));
        seen.map(|[from, to]| polygon::length(from, to)).sum::<f64>() > 0.1 * rect.width() * rect.height()
    }

    /// The rows of pixels at which a line has its least and its greatest value.
    fn extremes(&self, line: &[Pixel]) -> Range {
        let bounds = Rect::around(line);
        axis_ticks::upright([bounds.bottom, bounds.top], self.snapshot.goal())
    }

    /// The area between a line and a height.
    fn closed(line: &[Pixel], y: f64) -> Vec<Pixel> {
        let ends = [line.last(), line.first()].into_iter().flatten().map(|end| [end[0], y]);
        line.iter().copied().chain(ends).collect()
    }

    pub fn draw(&self, drawing: &mut Drawing) {
        let snapshot = self.snapshot;
        let colours = drawing.colours;
        let h = self.pixels(self.h());
        if snapshot.shows(Layer::Minorant) {
            self.draw_ground(drawing, &h);
        }
        if snapshot.shows(Layer::Ceiling) {
            drawing.featuring(Feature::Ceiling, |drawing| self.draw_band(drawing, &h));
        }
        if snapshot.shows(Layer::Minorant) {
            drawing.featuring(Feature::Pools, |drawing| self.draw_water(drawing, &h));
        }
        if snapshot.shows(Layer::Cuts) {
            self.draw_older_cuts(drawing);
        }
        let inks = [(colours.best, Feature::Best), (colours.h, Feature::Bound)];
        for (value, (colour, feature)) in self.levels().into_iter().zip(inks) {
            if let Some(value) = value {
                let line = self.axes.x.map(|share| self.axes.pixel([share, value]));
                drawing.featuring(feature, |drawing| drawing.dashed(&line, colour, 1.3));
                drawing.reserve_curve(line.into());
            }
        }
        // A hidden f is known where the reader's own point has been.
        let known =
            if snapshot.shows(Layer::Objective) { Some(self.visible()) } else { snapshot.request.options.explored };
        let f = known.filter(|[from, to]| from < to).map_or_else(Vec::new, |shares| self.pixels(&self.f(shares)));
        // This parts f from water of a like tone.
        drawing.line(f.clone(), colours.paper.faded(0.6), 5.0);
        if snapshot.shows(Layer::Minorant) {
            let width = (0.8 + self.axes.rect.width() / (6.0 * h.len() as f64)).min(2.6);
            let ink = if self.is_blur(&h) { colours.h.faded(0.25) } else { colours.h };
            drawing.explained(Swatch::Line(colours.h), &format!("{} ℎ", snapshot.words().minorant), |drawing| {
                drawing.featuring(Feature::Minorant, |drawing| drawing.line(h.clone(), ink, width))
            });
            drawing.reserve_curve(h);
        }
        self.draw_picked_cuts(drawing);
        drawing.featuring(Feature::Objective, |drawing| drawing.line(f.clone(), colours.f, 3.0));
        drawing.reserve_curve(f);
        self.draw_infeasible(drawing);
    }

    /// All that the evaluations leave possible: from h to the ceiling.
    fn draw_band(&self, drawing: &mut Drawing, h: &[Pixel]) {
        let colours = drawing.colours;
        let ceiling = self.pixels(&self.ceiling());
        let band = ceiling.iter().chain(h.iter().rev()).copied().collect();
        let name =
            if self.snapshot.trace().is_proved() { "where 𝑓 can be" } else { "where valid cuts would keep 𝑓" };
        let tint = colours.glass.faded(0.38);
        drawing.explained(Swatch::Area(tint), name, |drawing| drawing.fill(band, tint));
        drawing.explained(
            Swatch::Line(colours.f.faded(0.7)),
            self.snapshot.goal().pick("ceiling", "floor"),
            |drawing| drawing.line(ceiling.clone(), colours.f.faded(0.7), 1.3),
        );
        drawing.reserve_curve(ceiling);
    }

    /// Each cut has laid a stratum on the minorant before it. The older, the paler.
    fn draw_ground(&self, drawing: &mut Drawing, h: &[Pixel]) {
        let snapshot = self.snapshot;
        let colours = drawing.colours;
        let earlier = &self.strata[..self.strata.len() - 1];
        let floor = [self.axes.pixel([0.0, self.axes.y[0].min(self.axes.y[1])])];
        let tone = |age: usize| {
            let share =
                if snapshot.shows(Layer::Earlier) { (age + 1) as f64 / earlier.len().max(1) as f64 } else { 0.4 };
            colours.sand.lit(-0.12).towards(colours.paper, 0.75 * share)
        };
        let mut above = h.to_vec();
        let shown = if snapshot.shows(Layer::Earlier) { earlier.len() } else { 0 };
        let lines: Vec<_> = earlier.iter().rev().take(shown).map(|line| self.pixels(line)).collect();
        for (age, line) in lines.iter().cloned().enumerate() {
            let stratum = above.into_iter().chain(line.iter().rev().copied()).collect();
            if age == 0 && snapshot.newest_cut().is_some() {
                let fresh = colours.sand.towards(colours.best, 0.4);
                drawing.explained(Swatch::Area(fresh), "just added", |drawing| drawing.fill(stratum, fresh));
            } else {
                drawing.fill(stratum, tone(age.saturating_sub(1)));
            }
            above = line;
        }
        let [floor, _] = self.extremes(&[h, &above, &floor].concat());
        drawing.fill(Self::closed(&above, floor), tone(shown.saturating_sub(1)));
        for (age, line) in lines.into_iter().enumerate() {
            let ink = colours.h.faded(0.6 - 0.38 * age as f64 / earlier.len() as f64);
            if !self.is_blur(&line) {
                drawing.explained(Swatch::Strata, &format!("earlier {}s", snapshot.words().minorant), |drawing| {
                    drawing.line(line.clone(), ink, 0.9)
                });
                drawing.reserve_curve(line);
            }
        }
    }

    fn draw_water(&self, drawing: &mut Drawing, h: &[Pixel]) {
        let Some(depths) = self.snapshot.depths() else { return };
        let [_, brim] = self.extremes(h);
        let goal = self.snapshot.goal();
        drawing.explained(Swatch::Depths, &self.snapshot.depths_name(), |drawing| {
            for (value, colour) in depths.values().into_iter().zip(drawing.colours.sea) {
                let level = self.axes.pixel([0.0, value])[1];
                let basin = Self::closed(h, goal.pick(level.min(brim), level.max(brim)));
                drawing.fill(polygon::clip(&basin, |at| goal.signed(level - at[1])), colour);
            }
        });
        // Along the axis, a stretch shows however shallow it is.
        let mut columns: Vec<_> = self.open_stretches().into_iter().map(|stretch| self.column(stretch)).collect();
        columns.dedup_by(|next, kept| {
            let touches = next.left < kept.right + 0.5;
            if touches {
                kept.right = next.right;
            }
            touches
        });
        for column in columns {
            let green = drawing.colours.sea[3];
            drawing.explained(Swatch::Bar(green), self.snapshot.open_stretch_name(), |drawing| {
                drawing.fill(Rect { top: column.bottom - 5.0, ..column }.corners(), green)
            });
        }
    }

    fn draw_older_cuts(&self, drawing: &mut Drawing) {
        let snapshot = self.snapshot;
        let count = self.snapshot.cuts();
        let ink = drawing.colours.muted.faded((1.1 / (count.min(MOST_FAINT_CUTS) as f64).sqrt()).min(0.45));
        // Most cuts never reach h along a cross-section, and would only be a haze.
        let reaches_h = |bends: &Polyline| {
            bends
                .iter()
                .any(|&[share, value]| value >= snapshot.h(&self.segment.at(share)) - snapshot.trace().tolerance)
        };
        for bends in (count.saturating_sub(MOST_FAINT_CUTS)..count).map(|cut| self.cut(cut)).filter(reaches_h) {
            drawing.explained(Swatch::Line(ink), "older cuts", |drawing| drawing.line(self.pixels(&bends), ink, 0.9));
        }
    }

    /// The newest, and one that is being pointed at.
    fn draw_picked_cuts(&self, drawing: &mut Drawing) {
        let snapshot = self.snapshot;
        let colours = drawing.colours;
        let is_shown = snapshot.shows(Layer::Minorant) || snapshot.shows(Layer::Iterates);
        if is_shown && let Some(cut) = snapshot.newest_cut() {
            let tent = self.pixels(&self.cut(cut));
            drawing.explained(Swatch::Line(colours.cut), "newest cut", |drawing| {
                drawing.featuring(Feature::Cut, |drawing| drawing.line(tent.clone(), colours.cut, 2.0))
            });
            drawing.reserve_curve(tent);
        }
        if snapshot.shows(Layer::Region) {
            drawing.featuring(Feature::RuledOut, |drawing| self.draw_ruled_out(drawing));
        }
        let Some(cut) = snapshot.lit_cut() else { return };
        for pair in self.cut(cut).windows(2) {
            let x = self.segment.at(pair[0][0].midpoint(pair[1][0]));
            let piece = point::argmin(x.len(), |i| x[i] - snapshot.apex(cut)[i]);
            if snapshot.request.lit_piece.is_none_or(|lit| lit == piece) {
                drawing.line(self.pixels(pair), colours.gap, 3.0);
            }
        }
    }

    /// The stretch of the best value's line that the newest cut stands above.
    fn draw_ruled_out(&self, drawing: &mut Drawing) {
        let snapshot = self.snapshot;
        let ink = drawing.colours.cut;
        let (Some(cut), [Some(best), Some(_)]) = (snapshot.newest_cut(), self.levels()) else { return };
        let tent = self.cut(cut);
        let above = tent.windows(2).filter_map(|pair| polygon::clip_segment([pair[0], pair[1]], |at| best - at[1]));
        let ends: Vec<_> = above.flatten().map(|[share, _]| self.axes.pixel([share, best])).collect();
        if let [first, .., last] = ends[..]
            && polygon::length(first, last) > SHORTEST_BAR
        {
            drawing.explained(Swatch::Bar(ink), &snapshot.fresh_sand_name(), |drawing| {
                drawing.fill(Rect::around(&[first, last]).inset(0.0, -3.0, 0.0, -3.0).corners(), ink)
            });
        }
    }

    fn column(&self, [start, end]: Range) -> Rect {
        let [left, right] = [start, end].map(|share| self.axes.pixel([share, 0.0])[0]);
        Rect { left, right: right.max(left + 1.0), ..self.axes.rect }
    }

    fn draw_infeasible(&self, drawing: &mut Drawing) {
        let [start, end] = self.segment.feasible(self.snapshot);
        let grey = drawing.colours.infeasible();
        for stretch in [[0.0, start], [end.max(start), 1.0]].into_iter().filter(|[start, end]| start < end) {
            let column = self.column(stretch).corners();
            drawing.explained(Swatch::Area(grey), "infeasible", |drawing| drawing.fill(column, grey.faded(0.75)));
        }
    }
}
