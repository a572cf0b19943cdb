//! Keyboard shortcuts. The list that the page shows is beside the code that obeys it.

use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use super::browser;
use super::dispatch::Dispatcher;
use crate::state::State;
use crate::text;

pub const LIST: &[(&str, &str)] = &[
    ("→  ←", "Step, Back"),
    ("PageDown  PageUp", "The same, or turn a lesson's pages"),
    ("Space", "Play or pause"),
    ("Home", "Reset"),
    ("Esc", "Stop, close, end presenting, or leave an embed"),
    ("Shift + arrows", "Turn or move the picture"),
    ("+  −  0", "Zoom in, zoom out, fit"),
    ("V", "Next view"),
    ("G", "Follow the gap"),
    ("H", "Phase by phase"),
    ("P", "Present"),
    ("↑  ↓  on a number", "Nudge it; Shift for ten times as far"),
    ("Enter  on a number", "Type it"),
    ("Arrows  on a handle", "Move it; Delete removes a dip"),
    ("Ctrl + Z,  Ctrl + Y", "Undo, redo"),
    ("?", "This list"),
];

type Command = fn(&mut State);

/// On a layout without Latin letters, a key goes by its place on the keyboard.
fn latin_key(event: &KeyboardEvent) -> String {
    let key = text::plainly(&event.key()).replace('؟', "?");
    let code = event.code();
    match code.strip_prefix("Key") {
        Some(letter) if !key.is_ascii() => letter.to_ascii_lowercase(),
        _ => key.to_ascii_lowercase(),
    }
}

pub fn handle(event: &KeyboardEvent, dispatcher: &Dispatcher) {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let is_on = |selector: &str| target.as_ref().is_some_and(|target| target.matches(selector).unwrap_or(false));
    let is_typing = is_on("textarea, input[type=text], select");
    let key = latin_key(event);
    let has_control = event.ctrl_key() || event.meta_key();
    let command: Command = match key.as_str() {
        _ if event.default_prevented() || event.alt_key() || is_on("dialog, dialog *") => return,
        "escape" if browser::close_menu(None) => return,
        "escape" => State::escape,
        "pagedown" | "pageup" if is_on(".questions *") => return,
        // A clicker must work wherever else the focus was left.
        "pagedown" if !has_control => State::page_down,
        "pageup" if !has_control => State::page_up,
        _ if is_typing => return,
        "z" if has_control && !event.shift_key() => State::undo,
        "z" | "y" if has_control => State::redo,
        _ if has_control => return,
        "arrowleft" | "arrowright" | "arrowup" | "arrowdown" | "home" if is_on("input[type=range]") => return,
        "arrowleft" if event.shift_key() => |state| state.nudge_camera([-1.0, 0.0]),
        "arrowright" if event.shift_key() => |state| state.nudge_camera([1.0, 0.0]),
        "arrowup" if event.shift_key() => |state| state.nudge_camera([0.0, -1.0]),
        "arrowdown" if event.shift_key() => |state| state.nudge_camera([0.0, 1.0]),
        "arrowright" => State::step,
        "arrowleft" => State::back,
        "home" => State::reset,
        " " if !is_on("button, summary, input, a") => State::toggle_play,
        _ if browser::element::<Element>("#letter-keys:not(:checked)").is_some() => return,
        "+" | "=" => |state| state.view_settings.zoom_in(),
        "-" => |state| state.view_settings.zoom_out(),
        "0" => |state| state.view_settings.fit(),
        "v" => State::show_next_view,
        "g" => |state| state.view_settings.toggle_following(),
        "h" => |state| state.cursor.toggle_by_phase(),
        "p" => |state| state.appearance.toggle_presenting(),
        "?" => return browser::unfold("#keys"),
        _ => return,
    };
    event.prevent_default();
    dispatcher.change(command);
}
