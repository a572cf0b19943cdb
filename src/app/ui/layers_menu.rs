//! What the picture can also show, and the camera for those without a mouse. All of it is folded into a menu.

use yew::prelude::*;

use super::context::Ui;
use super::mathml;
use super::memo::memo;
use super::widgets::{Icon, checkbox, icon_button, menu, select};
use crate::plot;
use crate::plot::request::{Field, Layer, View};
use crate::state::State;
use crate::text;

pub fn options(ui: &Ui) -> Html {
    let is_same = |old: &State, new: &State| {
        let read = |state: &State| (state.view_options(), state.view(), state.problem().goal(), state.shown_n());
        // With four variables, the slice's checkbox also depends on the run.
        read(old) == read(new) && new.shown_n() != 4
    };
    memo(ui, layers_menu, is_same)
}

fn layers_menu(ui: &Ui) -> Html {
    let n = ui.state.shown_n();
    let options = ui.state.view_settings.options();
    let view = ui.state.view();
    let layer = |layer: Layer| {
        checkbox(
            layer.title(ui.state.problem().goal()),
            options.layers.shows(layer),
            ui.on(move |state| state.view_settings.toggle_layer(layer)),
        )
    };
    let content = html! {
        <>
            if view.facts().can_follow_gap {
                { checkbox("Follow the gap", options.follows_gap, ui.on(|state| state.view_settings.toggle_following())) }
            }
            if matches!(view, View::Curve | View::Section) {
                { checkbox("Only what the method sees", ui.state.sees_as_the_method(), ui.on(State::toggle_seeing_as_the_method)) }
            }
            if view.has_camera() { { camera(ui, view) } }
            if view.has_field() { { fields(ui) } }
            if view.has_field() && n > 3 { { slice(ui, n) } }
            if view == View::Section { { line(ui) } }
            <hr />
            { view.layers(n).map(layer).collect::<Html>() }
        </>
    };
    menu("layers", "Layers", content)
}

/// For four variables: the weight of the one that the slice holds.
pub fn slice_depth(state: &State) -> f64 {
    state.plot_request().map_or(0.0, |request| plot::slice_depth(&request))
}

fn fields(ui: &Ui) -> Html {
    let option = |(field, label, name): (Field, &str, &'static str)| {
        let is_chosen = (ui.state.view_settings.options().field == field).to_string();
        html! {
            <button aria-label={name} aria-pressed={is_chosen} onclick={ui.on(move |state| state.view_settings.colour_by(field))}>
                { mathml::inline(label) }
            </button>
        }
    };
    let options = [
        (Field::Objective, "f", "Colour by f"),
        (Field::Minorant, "h", "Colour by h"),
        (Field::Gap, "f - h", "Colour by f − h"),
    ];
    html! { <div class="row" role="group" aria-label="Colouring"><span>{ "Colour by" }</span>{ for options.map(option) }</div> }
}

fn slice(ui: &Ui, n: usize) -> Html {
    let options = ui.state.view_settings.options();
    let axes = ui.state.view_settings.options().axes_for(n);
    let names = || (1..=n).map(|i| format!("x{}", text::subscript(i))).collect();
    if n == 4 {
        let hold = |state: &mut State, held| state.view_settings.hold_variable(held);
        let depth = options.depth.is_none().then(|| slice_depth(&ui.state));
        return html! {
            <>
                <span class="row">
                    <span>{ "The slice holds" }</span>
                    { select(ui, "Variable held on the slice", names(), 6 - axes.iter().sum::<usize>(), hold) }
                </span>
                { checkbox("at the best point", options.depth.is_none(), ui.on(move |state| state.view_settings.move_slice(depth))) }
            </>
        };
    }
    let choose = |slot| move |state: &mut State, axis| state.view_settings.choose_slice_variable(slot, axis, n);
    html! {
        <span class="row">
            <span>{ "Slice along" }</span>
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

fn camera(ui: &Ui, view: View) -> Html {
    let verb = if view.orbits() { "Turn" } else { "Move" };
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
            if view.orbits() || ui.state.view_settings.options().camera.zoom > 1.0 { { for nudges.map(nudge) } }
            { icon_button("Zoom out", Icon::Minus, true, ui.on(|state| state.view_settings.zoom_out())) }
            { icon_button("Zoom in", Icon::Plus, true, ui.on(|state| state.view_settings.zoom_in())) }
        </span>
    }
}
