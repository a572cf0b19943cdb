//! The picture, with the controls that choose and move it.

use yew::prelude::*;

use super::canvas::{self, Canvas, Subject};
use super::controls::{Icon, Slider, checkbox, choice, icon_button, menu, select};
use super::{Ui, math};
use crate::app::keys;
use crate::plot::request::{Field, Layer, View};
use crate::state::{State, Turn};
use crate::text;

pub fn picture(ui: &Ui) -> Html {
    let (state, view) = (&ui.state, ui.state.view);
    let n = state.shown.as_ref().map_or(state.problem().n(), |trace| trace.n());
    let (kind, kinds) = (view.view_for(n), View::available(n));
    let tab = |&tab: &View| choice(tab.title(n).into(), tab == kind, ui.on(move |state| keys::show_view(state, tab)));
    let layer = |&layer: &Layer| {
        checkbox(layer.title(), view.shows(layer), ui.on(move |state| state.view.show(layer, !view.shows(layer))))
    };
    html! {
        <section class="picture" aria-label="The picture">
            <div class="toolbar">
                if kinds.len() > 1 {
                    <div class="tabs" role="group" aria-label="View">{ for kinds.iter().map(tab) }</div>
                }
                <span
                    class="spacer"
                />
                { menu("layers", "Layers", kind.layers(n).iter().map(layer).collect()) }
            </div>
            if let Some(request) = state.plot_request() {
                <Canvas
                    id="picture"
                    subject={Subject::Picture(request.into())}
                    magnification={canvas::magnification(state)}
                    picks={state.turn != Turn::Watch}
                    send={ui.send.clone()}
                />
            } else {
                <div class="canvas" />
            }
            <div class="toolbar under">
                if kind.has_field() { { fields(ui) } }
                if kind.has_field() && n > 3 { { slice(ui, n) } }
                if kind == View::Section { { line(ui) } }
                if kind != View::Space {
                    { checkbox("Follow the gap", view.follows_gap, ui.on(keys::toggle_following)) }
                }
                if kind != View::Parallel {
                    { camera(ui, kind) }
                }
            </div>
        </section>
    }
}

fn fields(ui: &Ui) -> Html {
    let option = |(field, label, name): (Field, &str, &'static str)| {
        let is_chosen = (ui.state.view.field == field).to_string();
        html! {
            <button aria-label={name} aria-pressed={is_chosen} onclick={ui.on(move |state| state.view.field = field)}>
                { math::inline(label) }
            </button>
        }
    };
    let options = [
        (Field::Objective, "f", "Colour by f"),
        (Field::Minorant, "h", "Colour by h"),
        (Field::Gap, "f - h", "Colour by f − h"),
    ];
    html! { <div class="tabs" role="group" aria-label="Colouring">{ for options.map(option) }</div> }
}

fn slice(ui: &Ui, n: usize) -> Html {
    let (view, axes) = (ui.state.view, ui.state.view.axes_for(n));
    let names = || (1..=n).map(|i| format!("x{}", text::subscript(i))).collect();
    if n == 4 {
        let hold = |state: &mut State, held: usize| state.view.axes = [0, 1, 2].map(|i| i + usize::from(i >= held));
        return html! {
            <span class="row">
                { select(ui, "Variable held on the slice", names(), 6 - axes.iter().sum::<usize>(), hold) }
                <Slider
                    name="Slice position"
                    range={[0.0, 0.98]}
                    step=0.01
                    value={view.depth}
                    onslide={ui.with(|state, depth| state.view.depth = depth)}
                />
            </span>
        };
    }
    // Choosing a variable that is already in use swaps the two.
    let choose = |slot: usize| {
        move |state: &mut State, axis: usize| {
            state.view.axes = [0, 1, 2].map(|i| {
                if i == slot {
                    axis
                } else if axes[i] == axis {
                    axes[slot]
                } else {
                    axes[i]
                }
            });
        }
    };
    html! {
        <span class="row">
            { for (0..3).map(|slot| select(ui, format!("Slice variable {}", slot + 1), names(), axes[slot], choose(slot))) }
        </span>
    }
}

/// Places the cross-section without dragging.
fn line(ui: &Ui) -> Html {
    let through = |vertex: usize| {
        move |state: &mut State| {
            let best = state.shown.as_ref().and_then(|trace| {
                Some(trace.problem.simplex.weights(&trace.evaluation(trace.best(state.iteration())?.cut).0))
            });
            let weights = best
                .filter(|weights| weights.len() == 3 && weights[vertex] < 0.999)
                .unwrap_or([1.0; 3].into_iter().collect());
            let opposite =
                crate::plot::geometry::polygon::inside([0, 1, 2].map(|i| if i == vertex { 0.0 } else { weights[i] }));
            state.view.line = [[0, 1, 2].map(|i| f64::from(i == vertex)), opposite];
        }
    };
    let option = |vertex: usize| {
        html! {
            <button
                aria-label={format!("Cut from vertex {} through the best point", vertex + 1)}
                onclick={ui.on(through(vertex))}
            >
                { vertex + 1 }
            </button>
        }
    };
    html! {
        <span class="row">
            <span class="hint">{ "Aim at the best point from vertex" }</span>
            { for (0..3).map(option) }
        </span>
    }
}

fn camera(ui: &Ui, kind: View) -> Html {
    let verb = if kind.orbits() { "Turn" } else { "Move" };
    let nudge = |(name, icon, direction): (&str, Icon, [f64; 2])| {
        icon_button(format!("{verb} {name}"), icon, true, ui.on(move |state| keys::nudge_camera(state, direction)))
    };
    let nudges = [
        ("left", Icon::Left, [-1.0, 0.0]),
        ("right", Icon::Right, [1.0, 0.0]),
        ("up", Icon::Up, [0.0, -1.0]),
        ("down", Icon::Down, [0.0, 1.0]),
    ];
    html! {
        <span class="camera" role="group" aria-label="Camera">
            if kind.orbits() || ui.state.view.camera.zoom > 1.0 { { for nudges.map(nudge) } }
            { icon_button("Zoom out", Icon::Minus, true, ui.on(|state| keys::zoom(state, -1.0))) }
            { icon_button("Zoom in", Icon::Plus, true, ui.on(|state| keys::zoom(state, 1.0))) }
            { icon_button("Fit the picture", Icon::Fit, true, ui.on(|state| state.view.camera = Default::default())) }
        </span>
    }
}
