//! The root component: owns the state, and keeps the workers, the clock and the address in step with it.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, Element, EventTarget};
use yew::prelude::*;

use super::lane::{Lane, Outcome, Signal};
use super::ui::{self, Send, Ui};
use super::{browser, keys, transfer};
use crate::plot::drawing::Theme;
use crate::state::lessons::Lesson;
use crate::state::{Mode, Notice, State};
use crate::text::Named;

/// Browsers limit how often the address may be rewritten.
const SAVE_INTERVAL_MS: u32 = 120;
const NOTICE_MS: u32 = 5000;
const DARK: &str = "(prefers-color-scheme: dark)";
const CALM: &str = "(prefers-reduced-motion: reduce)";

pub enum Message {
    Change(Box<dyn FnOnce(&mut State)>),
    Run(Signal),
    Lab(Signal),
    Frame(f64),
    Navigated,
    SaveDue,
}

pub struct Root {
    state: Rc<State>,
    send: Send,
    run: Lane,
    lab: Lane,
    frame: Option<AnimationFrame>,
    last_frame: Option<f64>,
    /// The fragment last stored. A broken link stays in the address, to be mended, until the state changes.
    saved: String,
    save_pause: Option<Timeout>,
    notice_timer: Option<(Notice, Timeout)>,
    _listeners: Vec<EventListener>,
}

impl Component for Root {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let (link, state) = (context.link(), first_state());
        let send = Send(link.callback(Message::Change));
        let mut root = Self {
            saved: if state.notice.is_some() { state.stored_link().fragment() } else { String::new() },
            state: Rc::new(state),
            _listeners: listeners(context, &send),
            send,
            run: Lane::new(link.callback(Message::Run)),
            lab: Lane::new(link.callback(Message::Lab)),
            frame: None,
            last_frame: None,
            save_pause: None,
            notice_timer: None,
        };
        root.follow_state(context);
        root
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let is_visible =
            !matches!(message, Message::SaveDue | Message::Run(Signal::Receipt) | Message::Lab(Signal::Receipt));
        let state = Rc::make_mut(&mut self.state);
        match message {
            Message::Change(change) => change(state),
            Message::Run(signal) => match self.run.hear(signal) {
                Some(Outcome::Answered(job, _, reply)) => state.receive(job, *reply),
                Some(Outcome::Died) => state.worker_died(),
                None => {}
            },
            Message::Lab(signal) => match self.lab.hear(signal) {
                Some(Outcome::Answered(job, task, reply)) => state.receive_from_lab(job, task, *reply),
                Some(Outcome::Died) => state.lab_died(),
                None => {}
            },
            Message::Frame(now) => {
                self.frame = None;
                // A hidden tab gets no frames, and must not rush to catch up.
                state.tick(self.last_frame.replace(now).map_or(0.0, |last| ((now - last) / 1000.0).min(0.25)));
            }
            Message::Navigated => {
                open_address(state);
                self.saved = if state.notice.is_some() { state.stored_link().fragment() } else { String::new() };
            }
            Message::SaveDue => self.save_pause = None,
        }
        state.show_when_ready();
        self.follow_state(context);
        is_visible
    }

    fn view(&self, _: &Context<Self>) -> Html {
        ui::page(&Ui { state: self.state.clone(), send: self.send.clone() })
    }
}

impl Root {
    fn follow_state(&mut self, context: &Context<Self>) {
        let (state, link) = (&self.state, context.link().clone());
        self.run.pursue(state.run_task().map(|task| (state.job.clone(), task)));
        self.lab.pursue(state.lab_task());

        if !state.is_moving() {
            (self.frame, self.last_frame) = (None, None);
        } else if self.frame.is_none() {
            self.frame = Some(request_animation_frame(move |now| link.send_message(Message::Frame(now))));
        }

        if self.notice_timer.as_ref().map(|(notice, _)| notice) != state.notice.as_ref() {
            let send = self.send.clone();
            let passing = state.notice.clone().filter(|notice| matches!(notice, Notice::Done(_)));
            self.notice_timer = passing
                .map(|notice| (notice, Timeout::new(NOTICE_MS, move || send.change(|state| state.notice = None))));
        }

        let root = document_element();
        for (name, value) in [("data-theme", state.theme().name()), ("data-mode", state.mode.name())] {
            if root.get_attribute(name).as_deref() != Some(value) {
                let _ = root.set_attribute(name, value);
            }
        }
        self.save(context);
    }

    fn save(&mut self, context: &Context<Self>) {
        // A problem is saved only once the worker has accepted it.
        if self.save_pause.is_some() || self.state.job.trace.is_none() {
            return;
        }
        let fragment = self.state.stored_link().fragment();
        if fragment != self.saved {
            browser::replace_fragment(&self.state.link().fragment());
            if self.state.mode != Mode::Embed {
                browser::store(browser::STORED_STATE, &fragment);
            }
            let link = context.link().clone();
            (self.saved, self.save_pause) =
                (fragment, Some(Timeout::new(SAVE_INTERVAL_MS, move || link.send_message(Message::SaveDue))));
        }
    }
}

fn first_state() -> State {
    let mut state = State::default();
    let files = super::lesson_files();
    let lessons: Vec<_> = files.as_chunks().0.iter().map(|[name, text]| Lesson::read(name, text)).collect();
    let fault =
        lessons.iter().find_map(|lesson| lesson.as_ref().err()).map(|cause| format!("A lesson was left out: {cause}"));
    state.lessons = Rc::new(lessons.into_iter().flatten().collect());
    state.chosen_theme = browser::stored(browser::STORED_THEME).and_then(|name| Theme::from_name(&name, "theme").ok());
    read_preferences(&mut state);

    let stored = browser::stored(browser::STORED_STATE);
    state.is_first_visit = stored.is_none();
    let restored = stored.map_or(Ok(()), |fragment| state.open_link(&fragment));
    state.report(restored.map_err(|cause| format!("The last visit's problem was not restored: {cause}")));
    // Undo can bring back the last visit's work from under a link, but there is nothing before that.
    state.forget_history();
    if browser::fragment() != state.link().fragment() {
        open_address(&mut state);
    }
    if state.is_first_visit {
        state.forget_history();
    }
    state.notice = state.notice.take().or(fault.map(Notice::Failed));
    state
}

fn open_address(state: &mut State) {
    let fragment = browser::fragment();
    if !fragment.is_empty() {
        let opened = state.open_link(&fragment);
        state.report(opened.map_err(|cause| format!("The link was not opened: {cause}")));
    }
}

fn read_preferences(state: &mut State) {
    let matches = |query| browser::media(query).is_some_and(|media| media.matches());
    state.system_theme = if matches(DARK) { Theme::Dark } else { Theme::Light };
    state.cursor.reduces_motion = matches(CALM);
}

fn listeners(context: &Context<Root>, send: &Send) -> Vec<EventListener> {
    let listen = |target: &EventTarget, name: &'static str, handle: fn(&Event, &Send)| {
        let send = send.clone();
        EventListener::new_with_options(target, name, EventListenerOptions::enable_prevent_default(), move |event| {
            handle(event, &send)
        })
    };
    let link = context.link().clone();
    let mut listeners = vec![
        EventListener::new(&window(), "hashchange", move |_| link.send_message(Message::Navigated)),
        listen(&window(), "keydown", |event, send| event.dyn_ref().map_or((), |event| keys::handle(event, send))),
        listen(&document(), "pointerdown", leave_menu),
        listen(&document(), "focusin", leave_menu),
        listen(&window(), "dragover", |event, _| event.prevent_default()),
        listen(&window(), "drop", |event, send| {
            let files = event.unchecked_ref::<DragEvent>().data_transfer().and_then(|dropped| dropped.files());
            if files.as_ref().is_some_and(|files| files.length() > 0) {
                event.prevent_default();
                transfer::open_file(files, send.clone());
            }
        }),
    ];
    let preferences = [DARK, CALM].into_iter().filter_map(browser::media);
    listeners.extend(preferences.map(|media| listen(&media, "change", |_, send| send.change(read_preferences))));
    listeners
}

fn leave_menu(event: &Event, _: &Send) {
    browser::close_menu(event.target().and_then(|target| target.dyn_into::<Element>().ok()).as_ref());
}
