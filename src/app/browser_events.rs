//! What the browser tells the page, at the start and as it changes: stored work, preferences, keys and dropped files.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{DragEvent, Element, Event, EventTarget};

use super::browser::CALM;
use super::dispatch::Dispatcher;
use super::persistence::Persistence;
use super::{boot, browser, import_export, keyboard_shortcuts, printing};
use crate::named_enum::Named;
use crate::plot::drawing::Theme;
use crate::state::State;
use crate::state::learning::lesson_file::Lesson;

const DARK: &str = "(prefers-color-scheme: dark)";
/// Where two pictures fit side by side.
const WIDE: &str = "(min-width: 43.75em) and (min-height: 30em)";

pub fn first_state() -> State {
    let mut state = State::default();
    if let Some(Ok(theme)) = browser::stored(browser::STORED_THEME).map(|name| Theme::from_name(&name, "theme")) {
        state.appearance.choose_theme(theme);
    }
    read_preferences(&mut state);
    state.recent.merge(&browser::stored(browser::STORED_RECENT).unwrap_or_default());
    state.load_workbook(&browser::stored(browser::STORED_ANSWERS).unwrap_or_default());
    state.begin_visit(lessons(), browser::stored(browser::STORED_STATE).as_deref(), &Persistence::first_fragment());
    state
}

fn lessons() -> Vec<Result<Lesson, String>> {
    let lesson = |[name, text, fault]: &[String; 3]| {
        if fault.is_empty() { Lesson::read(name, text) } else { Err(fault.clone()) }
    };
    boot::lesson_files().as_chunks().0.iter().map(lesson).collect()
}

/// The first picture does not wait for the lessons, unless it is of one.
pub fn await_lessons(state: &State, dispatcher: &Dispatcher) {
    let dispatcher = dispatcher.clone();
    if state.course.awaits_lessons() {
        spawn_local(async move {
            let _ = JsFuture::from(boot::lessons_arrival()).await;
            dispatcher.change(|state| state.receive_lessons(lessons()));
        });
    }
}

fn read_preferences(state: &mut State) {
    let matches = |query| browser::media(query).is_some_and(|media| media.matches());
    state.appearance.follow_system_theme(if matches(DARK) { Theme::Dark } else { Theme::Light });
    state.cursor.reduce_motion(matches(CALM));
    // A sheet of paper is narrow, but shows what the screen did.
    if !printing::is_printing() {
        state.view_settings.set_width(matches(WIDE));
    }
}

pub fn listeners(dispatcher: &Dispatcher) -> Vec<EventListener> {
    let listen = |target: &EventTarget, name: &'static str, handle: fn(&Event, &Dispatcher)| {
        let dispatcher = dispatcher.clone();
        EventListener::new_with_options(target, name, EventListenerOptions::enable_prevent_default(), move |event| {
            handle(event, &dispatcher)
        })
    };
    let mut listeners = vec![
        // The root looks at the address before every change, so an empty one is enough.
        listen(&window(), "hashchange", |_, dispatcher| dispatcher.change(|_| {})),
        listen(&window(), "keydown", |event, dispatcher| {
            if let Some(event) = event.dyn_ref() {
                keyboard_shortcuts::handle(event, dispatcher);
            }
        }),
        listen(&window(), "afterprint", |_, dispatcher| dispatcher.change(read_preferences)),
        listen(&document(), "pointerdown", leave_menu),
        listen(&document(), "focusin", leave_menu),
        listen(&window(), "dragover", |event, _| event.prevent_default()),
        listen(&window(), "drop", |event, dispatcher| {
            let files = event.unchecked_ref::<DragEvent>().data_transfer().and_then(|dropped| dropped.files());
            if files.as_ref().is_some_and(|files| files.length() > 0) {
                event.prevent_default();
                import_export::open_file(files, dispatcher.clone());
            }
        }),
    ];
    let preferences = [DARK, CALM, WIDE].into_iter().filter_map(browser::media);
    listeners
        .extend(preferences.map(|media| listen(&media, "change", |_, dispatcher| dispatcher.change(read_preferences))));
    listeners
}

fn leave_menu(event: &Event, _: &Dispatcher) {
    browser::close_menu(event.target().and_then(|target| target.dyn_into::<Element>().ok()).as_ref());
}
