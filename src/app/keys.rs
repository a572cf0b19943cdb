//! Keyboard shortcuts. The list that the page shows is beside the code that obeys it.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent};

use super::browser;
use super::ui::Send;
use crate::plot::request::View;
use crate::state::{Mode, State};

pub const LIST: &[(&str, &str)] = &[
    ("→  ←", "Step, Back"),
    ("PageDown  PageUp", "The same, or turn a lesson's pages"),
    ("Space", "Play or pause"),
    ("Home", "Reset"),
    ("Esc", "Stop, close, or end presenting"),
    ("Shift + arrows", "Turn or move the picture"),
    ("+  −  0", "Zoom in, zoom out, fit"),
    ("V", "Next view"),
    ("G", "Follow the gap"),
    ("H", "Phase by phase"),
    ("P", "Present"),
    ("↑  ↓  on a number", "Nudge it; Shift for ten times as far"),
    ("Enter  on a number", "Type it"),
    ("Ctrl + Z,  Ctrl + Y", "Undo, redo"),
    ("?", "This list"),
];

type Command = fn(&mut State);

pub fn handle(event: &KeyboardEvent, send: &Send) {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_on = |selector: &str| target.as_ref().is_some_and(|target| target.matches(selector).unwrap_or(false));
    let is_typing = is_on("textarea, input[type=text], input[type=number], select");
    let (key, has_control) = (event.key().to_lowercase(), event.ctrl_key() || event.meta_key());
    let command: Command = match key.as_str() {
        _ if event.default_prevented() || event.alt_key() => return,
        "escape" if browser::close_menu(None) => return,
        "escape" => escape,
        // A clicker must work wherever the focus was left.
        "pagedown" if !has_control => |state| if state.lesson.is_some() { state.turn_page(true) } else { state.step() },
        "pageup" if !has_control => |state| if state.lesson.is_some() { state.turn_page(false) } else { state.back() },
        _ if is_typing => return,
        "z" if has_control && !event.shift_key() => State::undo,
        "z" | "y" if has_control => State::redo,
        _ if has_control => return,
        "arrowleft" | "arrowright" | "arrowup" | "arrowdown" | "home"
            if is_on("input[type=range], input[type=radio]") =>
        {
            return;
        }
        "arrowleft" if event.shift_key() => |state| nudge_camera(state, [-1.0, 0.0]),
        "arrowright" if event.shift_key() => |state| nudge_camera(state, [1.0, 0.0]),
        "arrowup" if event.shift_key() => |state| nudge_camera(state, [0.0, -1.0]),
        "arrowdown" if event.shift_key() => |state| nudge_camera(state, [0.0, 1.0]),
        "arrowright" => State::step,
        "arrowleft" => State::back,
        "home" => |state| state.go_to(0),
        " " if !is_on("button, summary, input, a") => State::toggle_play,
        _ if browser::element::<Element>("#letter-keys:not(:checked)").is_some() => return,
        "+" | "=" => |state| zoom(state, 1.0),
        "-" => |state| zoom(state, -1.0),
        "0" => |state| state.view.camera = Default::default(),
        "v" => next_view,
        "g" => toggle_following,
        "h" => |state| state.cursor.is_by_phase ^= true,
        "p" => toggle_presenting,
        "?" => return browser::element::<HtmlElement>("#keys > summary").map_or((), |summary| summary.click()),
        _ => return,
    };
    event.prevent_default();
    send.change(command);
}

fn escape(state: &mut State) {
    if state.cursor.is_playing || state.is_behind() {
        state.stop();
    } else if state.notice.take().is_none() && state.mode == Mode::Present {
        state.mode = Mode::Desk;
    }
}

pub fn nudge_camera(state: &mut State, direction: [f64; 2]) {
    let (camera, orbits) = (state.view.camera, state.view.view_for(state.problem().n()).orbits());
    state.view.camera = if orbits {
        camera.orbited(direction.map(|part| 10.0 * part))
    } else {
        camera.panned(direction.map(|part| -0.08 * part))
    };
}

pub fn zoom(state: &mut State, steps: f64) {
    state.view.camera = state.view.camera.zoomed(1.4_f64.powf(steps), [0.0; 2]);
}

pub fn show_view(state: &mut State, kind: View) {
    (state.view.view, state.view.camera) = (kind, state.view.camera.unzoomed());
}

fn next_view(state: &mut State) {
    let (kinds, current) = (View::available(state.problem().n()), state.view.view_for(state.problem().n()));
    show_view(state, kinds.iter().cycle().skip_while(|kind| **kind != current).nth(1).copied().unwrap_or(current));
}

pub fn toggle_following(state: &mut State) {
    (state.view.follows_gap, state.view.camera) = (!state.view.follows_gap, state.view.camera.unzoomed());
}

pub fn toggle_presenting(state: &mut State) {
    state.mode = match state.mode {
        Mode::Desk => Mode::Present,
        Mode::Present => Mode::Desk,
        Mode::Embed => Mode::Embed,
    };
}
