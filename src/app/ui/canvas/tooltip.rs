//! The point of the simplex under the pointer: its values in a tooltip, and its place in every pane.

use yew::prelude::*;

use crate::app::ui::mathml;
use crate::plot::drawing::{Drawing, Pixel};
use crate::plot::request::{Layer, PlotRequest};
use crate::point::Point;

/// How near the pointer must come to an iterate.
const MARK_REACH: f64 = 10.0;
/// From the pointer to the tooltip, in CSS pixels.
const OFFSET: f64 = 16.0;

#[derive(Clone, Copy)]
pub struct Tooltip {
    at: Pixel,
    pub x: Point,
    /// The cut made at `x`, if the pointer is on an iterate.
    pub cut: Option<usize>,
}

impl Tooltip {
    pub fn at(at: Pixel, drawing: &Drawing, request: &PlotRequest) -> Option<Self> {
        let cut = drawing.mark_at(at, MARK_REACH).filter(|&cut| cut < request.trace.minorant.count());
        Some(Self { at, x: cut.map(|cut| request.trace.evaluation(cut).0).or_else(|| drawing.locate(at))?, cut })
    }

    pub fn view(&self, drawing: &Drawing, request: &PlotRequest, magnification: f64) -> Html {
        let twin = |[x, y]: Pixel| {
            html! { <span class="twin" style={format!("left:{}px;top:{}px", x * magnification, y * magnification)} /> }
        };
        let side = |i: usize, [near, far]: [&str; 2]| {
            let (name, distance) = if self.at[i] < drawing.size[i] / 2.0 {
                (near, self.at[i])
            } else {
                (far, drawing.size[i] - self.at[i])
            };
            format!("{name}:{}px;", distance * magnification + OFFSET)
        };
        let style = side(0, ["left", "right"]) + &side(1, ["top", "bottom"]);
        let lines: Html = self.lines(request).iter().map(|line| html! { <p>{ mathml::prose(line) }</p> }).collect();
        html! { <div class="probe">{ drawing.places(self.x).map(twin).collect::<Html>() }<div class="tooltip" {style}>{ lines }</div></div> }
    }

    fn lines(&self, PlotRequest { trace, playhead, options, .. }: &PlotRequest) -> Vec<String> {
        let x = &self.x;
        let count = trace.n() + playhead.completed();
        let precision = trace.precision(playhead.completed());
        let is_best = |cut: usize| trace.best(playhead.evaluated()).is_some_and(|best| best.cut == cut);
        let title = self
            .cut
            .map(|cut| format!("**{}{}**", trace.cut_name(cut), if is_best(cut) { ", the best point" } else { "" }));
        let active_cut = trace.minorant.active_cut(x, count);
        let subscript = if options.has_notation { format!("_{{{count}}}") } else { String::new() };
        let has_h = options.layers.shows(Layer::Minorant);
        // With the ceiling in its place, f is known only where it has been evaluated.
        let has_f =
            options.layers.shows(Layer::Objective) || !options.layers.shows(Layer::Ceiling) || self.cut.is_some();
        let lines = [
            title,
            Some(format!("$x =$ {}", trace.problem.simplex.show(x, 4))),
            has_f.then(|| format!("$f =$ {}", precision.show(trace.problem.value(x)))),
            has_h.then(|| format!("$h{subscript} =$ {}", precision.show(trace.minorant.value_of(active_cut.level)))),
            (has_h && self.cut != Some(active_cut.cut))
                .then(|| format!("from the cut of {}", trace.cut_name(active_cut.cut))),
        ];
        lines.into_iter().flatten().collect()
    }
}
