//! The root component: owns the state, and keeps the workers, the clock and the address in step with it.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, Element, EventTarget};
use yew::prelude::*;

use super::dispatch::{Change, Dispatcher};
use super::keeping::Keeper;
use super::lane::{Lane, Outcome, Signal};
use super::ui::context::Ui;
use super::ui::page::page;
use super::{boot, browser, keys, transfer};
use crate::plot::drawing::Theme;
use crate::plot::request::PlotRequest;
use crate::plot::{self, Cache};
use crate::state::lessons::Lesson;
use crate::state::{Notice, State};
use crate::text::Named;

const NOTICE_MS: u32 = 5000;
/// A wait for the solver is shown once nothing new has come for this long.
const PATIENCE_MS: u32 = 80;
const DARK: &str = "(prefers-color-scheme: dark)";
const CALM: &str = "(prefers-reduced-motion: reduce)";
const PRINT: &str = "print";
/// Where two pictures fit side by side.
const WIDE: &str = "(min-width: 700px) and (min-height: 480px)";

pub enum Message {
    Change(Change),
    Run(Signal),
    Lab(Signal),
    Frame(f64),
    Navigated,
    SaveDue,
    Leaving,
}

pub struct Root {
    state: Rc<State>,
    dispatcher: Dispatcher,
    cache: Rc<Cache>,
    run: Lane,
    lab: Lane,
    frame: Option<AnimationFrame>,
    last_frame: Option<f64>,
    keeper: Keeper,
    notice_timer: Option<(Notice, Timeout)>,
    /// With the id of the run that was on screen when it was set.
    patience: Option<(Option<u64>, Timeout)>,
    _listeners: Vec<EventListener>,
}

impl Component for Root {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let (link, state) = (context.link(), first_state());
        let dispatcher = Dispatcher(link.callback(Message::Change));
        let mut root = Self {
            keeper: Keeper::new(&state, link.callback(|()| Message::SaveDue)),
            state: Rc::new(state),
            _listeners: listeners(context, &dispatcher),
            dispatcher,
            cache: Rc::default(),
            run: Lane::new(link.callback(Message::Run)),
            lab: Lane::new(link.callback(Message::Lab)),
            frame: None,
            last_frame: None,
            notice_timer: None,
            patience: None,
        };
        root.follow_state(context);
        root
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let has_navigated = self.keeper.follow_address(Rc::make_mut(&mut self.state));
        let is_visible = has_navigated || !matches!(message, Message::SaveDue | Message::Leaving);
        let before = self.state.clone();
        let state = Rc::make_mut(&mut self.state);
        match message {
            Message::Change(change) => {
                change(state);
                if state.openings() != before.openings() {
                    self.keeper.turn_page(&before, state);
                }
            }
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
            Message::Navigated => {}
            Message::SaveDue => self.keeper.resume(),
            Message::Leaving => self.keeper.leave(state),
        }
        state.show_when_ready();
        self.follow_state(context);
        // A new number waits for its run, if that is quick, so that both are rendered once and in the same frame.
        let is_held = !has_navigated && self.state.awaits_run_of_number(&before);
        if is_held {
            self.show_busy();
            self.sample_ahead();
        }
        is_visible && !is_held
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.show_busy();
    }

    fn view(&self, _: &Context<Self>) -> Html {
        page(&Ui { state: self.state.clone(), dispatcher: self.dispatcher.clone(), cache: self.cache.clone() })
    }
}

impl Root {
    /// Uses the wait for the worker, unless that is still at an earlier problem and this one may never be drawn.
    fn sample_ahead(&self) {
        let job = self.state.solving.job();
        if let Some(request) = self.state.plot_request().filter(|_| self.run.is_working_on(job)) {
            plot::sample_ahead(&PlotRequest { problem: job.problem.clone(), ..request }, &self.cache);
        }
    }

    /// It is not in the markup, because it changes even when nothing is rendered.
    fn show_busy(&self) {
        if let Some(main) = browser::element::<Element>("main") {
            let _ = main.set_attribute("aria-busy", &self.state.is_busy().to_string());
        }
    }

    fn follow_state(&mut self, context: &Context<Self>) {
        let (state, link) = (&self.state, context.link().clone());
        self.run.pursue(state.run_task().map(|task| (state.solving.job().clone(), task)));
        self.lab.pursue(state.lab_task());

        if !state.is_moving() {
            (self.frame, self.last_frame) = (None, None);
        } else if self.frame.is_none() {
            self.frame = Some(request_animation_frame(move |now| link.send_message(Message::Frame(now))));
        }

        let shown = state.shown().map(|trace| trace.id);
        if !state.is_behind() && !state.solving.is_stale() {
            self.patience = None;
        } else if self.patience.as_ref().is_none_or(|(since, _)| *since != shown) {
            let dispatcher = self.dispatcher.clone();
            let lose = move || dispatcher.change(|state| state.solving.lose_patience());
            self.patience = Some((shown, Timeout::new(PATIENCE_MS, lose)));
        }

        if self.notice_timer.as_ref().map(|(notice, _)| notice) != state.notices.current() {
            let dispatcher = self.dispatcher.clone();
            let passing = state.notices.current().cloned().filter(|notice| matches!(notice, Notice::Done(_)));
            self.notice_timer = passing.map(|notice| {
                (notice, Timeout::new(NOTICE_MS, move || dispatcher.change(|state| state.notices.dismiss())))
            });
        }

        let root = document_element();
        for (name, value) in
            [("data-theme", state.appearance.theme().name()), ("data-mode", state.appearance.mode().name())]
        {
            if root.get_attribute(name).as_deref() != Some(value) {
                let _ = root.set_attribute(name, value);
            }
        }
        self.keeper.save(state);
    }
}

fn first_state() -> State {
    let mut state = State::default();
    if let Some(Ok(theme)) = browser::stored(browser::STORED_THEME).map(|name| Theme::from_name(&name, "theme")) {
        state.appearance.choose_theme(theme);
    }
    read_preferences(&mut state);
    state.recent.merge(&browser::stored(browser::STORED_RECENT).unwrap_or_default());
    let lesson = |[name, text, fault]: &[String; 3]| {
        if fault.is_empty() { Lesson::read(name, text) } else { Err(fault.clone()) }
    };
    let lessons = boot::lesson_files().as_chunks().0.iter().map(lesson).collect();
    state.begin_visit(lessons, browser::stored(browser::STORED_STATE).as_deref(), &Keeper::first_fragment());
    state
}

fn read_preferences(state: &mut State) {
    let matches = |query| browser::media(query).is_some_and(|media| media.matches());
    state.appearance.follow_system_theme(if matches(DARK) { Theme::Dark } else { Theme::Light });
    state.appearance.set_printing(matches(PRINT));
    state.cursor.reduce_motion(matches(CALM));
    // A sheet of paper is narrow, but shows what the screen did.
    if !matches(PRINT) {
        state.viewing.set_width(matches(WIDE));
    }
}

fn listeners(context: &Context<Root>, dispatcher: &Dispatcher) -> Vec<EventListener> {
    let listen = |target: &EventTarget, name: &'static str, handle: fn(&Event, &Dispatcher)| {
        let dispatcher = dispatcher.clone();
        EventListener::new_with_options(target, name, EventListenerOptions::enable_prevent_default(), move |event| {
            handle(event, &dispatcher)
        })
    };
    let (link, leaving) = (context.link().clone(), context.link().clone());
    let mut listeners = vec![
        EventListener::new(&window(), "pagehide", move |_| leaving.send_message(Message::Leaving)),
        EventListener::new(&window(), "hashchange", move |_| link.send_message(Message::Navigated)),
        listen(&window(), "keydown", |event, dispatcher| {
            event.dyn_ref().map_or((), |event| keys::handle(event, dispatcher))
        }),
        listen(&window(), "beforeprint", |_, dispatcher| {
            dispatcher.change(|state| state.appearance.set_printing(true))
        }),
        listen(&window(), "afterprint", |_, dispatcher| dispatcher.change(read_preferences)),
        listen(&document(), "pointerdown", leave_menu),
        listen(&document(), "focusin", leave_menu),
        listen(&window(), "dragover", |event, _| event.prevent_default()),
        listen(&window(), "drop", |event, dispatcher| {
            let files = event.unchecked_ref::<DragEvent>().data_transfer().and_then(|dropped| dropped.files());
            if files.as_ref().is_some_and(|files| files.length() > 0) {
                event.prevent_default();
                transfer::open_file(files, dispatcher.clone());
            }
        }),
    ];
    let preferences = [DARK, CALM, PRINT, WIDE].into_iter().filter_map(browser::media);
    listeners
        .extend(preferences.map(|media| listen(&media, "change", |_, dispatcher| dispatcher.change(read_preferences))));
    listeners
}

fn leave_menu(event: &Event, _: &Dispatcher) {
    browser::close_menu(event.target().and_then(|target| target.dyn_into::<Element>().ok()).as_ref());
}
