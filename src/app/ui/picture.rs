//! The picture, with the controls that choose and move it.

use yew::prelude::*;

use super::canvas::{Canvas, Subject};
use super::context::Ui;
use super::controls::{Icon, Slider, checkbox, choice, icon_button, menu, select};
use super::math;
use crate::app::painting;
use crate::plot::request::{Field, Layer, View};
use crate::state::{State, Turn};
use crate::text;

pub fn picture(ui: &Ui) -> Html {
    let (state, view) = (&ui.state, ui.state.viewing.options());
    let n = state.shown().map_or(state.problem().n(), |trace| trace.n());
    let (kind, kinds) = (view.view_for(n), View::available(n));
    let tab = |&tab: &View| choice(tab.title(n).into(), tab == kind, ui.on(move |state| state.viewing.show(tab)));
    let layer = |&layer: &Layer| {
        checkbox(layer.title(), view.shows(layer), ui.on(move |state| state.viewing.toggle_layer(layer)))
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
                    magnification={painting::magnification(state)}
                    picks={state.game.turn() != Turn::Watch}
                    dispatcher={ui.dispatcher.clone()}
                />
            } else {
                <div class="canvas" />
            }
            <div class="toolbar under">
                if kind.has_field() { { fields(ui) } }
                if kind.has_field() && n > 3 { { slice(ui, n) } }
                if kind == View::Section { { line(ui) } }
                if kind != View::Space {
                    { checkbox("Follow the gap", view.follows_gap, ui.on(|state| state.viewing.toggle_following())) }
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
        let is_chosen = (ui.state.viewing.options().field == field).to_string();
        html! {
            <button aria-label={name} aria-pressed={is_chosen} onclick={ui.on(move |state| state.viewing.colour_by(field))}>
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
    let (view, axes) = (ui.state.viewing.options(), ui.state.viewing.options().axes_for(n));
    let names = || (1..=n).map(|i| format!("x{}", text::subscript(i))).collect();
    if n == 4 {
        let hold = |state: &mut State, held| state.viewing.hold_variable(held);
        return html! {
            <span class="row">
                { select(ui, "Variable held on the slice", names(), 6 - axes.iter().sum::<usize>(), hold) }
                <Slider
                    name="Slice position"
                    range={[0.0, 0.98]}
                    step=0.01
                    value={view.depth}
                    onslide={ui.with(|state, depth| state.viewing.move_slice(depth))}
                />
            </span>
        };
    }
    let choose = |slot| move |state: &mut State, axis| state.viewing.choose_slice_variable(slot, axis, n);
    html! {
        <span class="row">
            { for (0..3).map(|slot| select(ui, format!("Slice variable {}", slot + 1), names(), axes[slot], choose(slot))) }
        </span>
    }
}

/// Places the cross-section without dragging.
fn line(ui: &Ui) -> Html {
    let option = |vertex: usize| {
        html! {
            <button
                aria-label={format!("Cut from vertex {} through the best point", vertex + 1)}
                onclick={ui.on(move |state| state.aim_section(vertex))}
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
        icon_button(format!("{verb} {name}"), icon, true, ui.on(move |state| state.nudge_camera(direction)))
    };
    let nudges = [
        ("left", Icon::Left, [-1.0, 0.0]),
        ("right", Icon::Right, [1.0, 0.0]),
        ("up", Icon::Up, [0.0, -1.0]),
        ("down", Icon::Down, [0.0, 1.0]),
    ];
    html! {
        <span class="camera" role="group" aria-label="Camera">
            if kind.orbits() || ui.state.viewing.options().camera.zoom > 1.0 { { for nudges.map(nudge) } }
            { icon_button("Zoom out", Icon::Minus, true, ui.on(|state| state.viewing.zoom_out())) }
            { icon_button("Zoom in", Icon::Plus, true, ui.on(|state| state.viewing.zoom_in())) }
            { icon_button("Fit the picture", Icon::Fit, true, ui.on(|state| state.viewing.fit())) }
        </span>
    }
}
