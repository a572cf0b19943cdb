//! On the curve: each plan's own dip, the chosen split, and the handles.

use super::graph::Graph;
use crate::plot::drawing::{Drawing, Feature, Held, Pixel, TEXT, Type};
use crate::plot::parts::handles;
use crate::plot::parts::placing::Place;
use crate::plot::request::Layer;
use crate::problem::boundaries::Boundary;
use crate::problem::plans::{self, Plans};

const SAMPLES: u8 = 240;

pub fn draw(drawing: &mut Drawing, graph: &Graph) {
    let Graph { snapshot, segment, axes, .. } = *graph;
    let locate = move |to: Pixel| segment.at(axes.value(to)[0].clamp(0.0, 1.0));
    if snapshot.shows(Layer::Plans)
        && let Some(plans) = Plans::of(snapshot.request.problem())
    {
        drawing.featuring(Feature::Dips, |drawing| draw_named_dips(drawing, graph, &plans));
    }
    if let Some(plans) = snapshot.shaped_plans().filter(|plans| plans.simplex.n() == 2) {
        for plan in 0..plans.count() {
            if plans.is_hidden(plan) {
                draw_dip(drawing, graph, &plans, plan);
            }
            let dip = plans.dip(plan);
            let value = move |[x, y]: Pixel| axes.value([x, y.clamp(axes.rect.top, axes.rect.bottom)])[1];
            if let Some(at) = graph.pixel(&dip.x, dip.value) {
                handles::add_dip(drawing, &plans, Held::Dip(plan), at, move |to| (Some(locate(to)), Some(value(to))));
            }
        }
    }
    if snapshot.n() == 2 {
        let ends = |boundary: &Boundary| {
            let [from, to] = [segment.from, segment.to].map(|x| boundary.row.excess(&snapshot.simplex.weights(&x)));
            let [x, _] = axes.pixel([(from / (from - to)).clamp(0.0, 1.0), 0.0]);
            [[x, axes.rect.top], [x, axes.rect.bottom]]
        };
        handles::add_boundaries(drawing, snapshot, ends, locate);
    }
    if let Some(at) = handles::draw_split(drawing, snapshot, graph) {
        handles::add_split(drawing, snapshot, at, locate);
    }
}

fn draw_dip(drawing: &mut Drawing, graph: &Graph, plans: &Plans, plan: usize) {
    let shares = (0..=SAMPLES).map(|step| f64::from(step) / f64::from(SAMPLES));
    let line = graph.axes.pixels(shares.map(|share| [share, plans.finish(plan, &graph.segment.at(share))]));
    drawing.dashed(&line, drawing.colours.f.faded(0.55), 1.3);
}

fn draw_named_dips(drawing: &mut Drawing, graph: &Graph, plans: &Plans) {
    for plan in 0..plans.count() {
        draw_dip(drawing, graph, plans, plan);
        let dip = plans.dip(plan);
        if let Some(at) = graph.pixel(&dip.x, dip.value) {
            let name = format!("plan {}", plans::letter(plan));
            drawing.label(at, &[[0.0, 16.0], [0.0, -22.0]], &name, Type::backed(TEXT, drawing.colours.f));
        }
    }
}
