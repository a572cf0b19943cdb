//! The root component: owns the state, and keeps the workers, the clock and the address in step with it.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::timers::callback::Timeout;
use gloo::utils::{document_element, window};
use web_sys::Element;
use yew::prelude::*;

use super::dispatch::{Change, Dispatcher};
use super::drag_pace::DragPace;
use super::persistence::Persistence;
use super::printing::Printer;
use super::ui::context::Ui;
use super::ui::page_layout::page;
use super::ui::print_sheet;
use super::worker_client::{Outcome, Signal, WorkerClient};
use super::worker_deadline::Deadline;
use super::{browser, browser_events};
use crate::named_enum::Named;
use crate::plot::request::PlotRequest;
use crate::plot::{self, Cache};
use crate::state::{Notice, State};

const NOTICE_MS: u32 = 5000;
/// A wait for the solver is shown once nothing new has come for this long.
const OVERDUE_MS: u32 = 80;
/// Then it is the page that is slow, and one more picture would only delay the next run.
const OVERDUE_IN_A_HURRY_MS: u32 = 500;

pub enum Message {
    Change(Change),
    Run(Signal),
    Experiments(Signal),
    Frame(f64),
    SaveDue,
    Leaving,
}

pub struct Root {
    state: Rc<State>,
    dispatcher: Dispatcher,
    cache: Rc<Cache>,
    run: WorkerClient,
    experiments: WorkerClient,
    frame: Option<AnimationFrame>,
    last_frame: Option<f64>,
    persistence: Persistence,
    printer: Printer,
    pace: DragPace,
    shown_busy: Option<bool>,
    notice_timer: Option<(Notice, Timeout)>,
    /// With the id of the run that was on screen when it was set.
    patience: Option<(Option<u64>, Deadline)>,
    _listeners: Vec<EventListener>,
}

impl Component for Root {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let link = context.link();
        let state = Rc::new(browser_events::first_state());
        let dispatcher = Dispatcher::new(link.callback(Message::Change));
        let mut listeners = browser_events::listeners(&dispatcher);
        browser_events::await_lessons(&state, &dispatcher);
        let leave = link.callback(|()| Message::Leaving);
        listeners.push(EventListener::new(&window(), "pagehide", move |_| leave.emit(())));
        let mut root = Self {
            persistence: Persistence::new(&state, link.callback(|()| Message::SaveDue)),
            printer: Printer::new(&state, print_sheet::sheet),
            state,
            _listeners: listeners,
            dispatcher,
            pace: DragPace::new(),
            cache: Rc::default(),
            run: WorkerClient::new(link.callback(Message::Run)),
            experiments: WorkerClient::new(link.callback(Message::Experiments)),
            frame: None,
            last_frame: None,
            shown_busy: None,
            notice_timer: None,
            patience: None,
        };
        root.follow_state(context);
        root
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let has_navigated = self.persistence.follow_address(Rc::make_mut(&mut self.state));
        let is_visible = has_navigated || !matches!(message, Message::SaveDue | Message::Leaving);
        let before = self.state.clone();
        let state = Rc::make_mut(&mut self.state);
        match message {
            Message::Change(change) => {
                change(state);
                if state.solving.job().id != before.solving.job().id {
                    self.pace.after_edit(state, &self.dispatcher);
                }
                if state.openings() != before.openings() {
                    self.persistence.push_history_entry(&before, state);
                }
            }
            Message::Run(signal) => match self.run.handle(signal) {
                Some(Outcome::Answered(job, _, reply)) => state.receive(job, *reply),
                Some(Outcome::Died) => state.worker_died(),
                None => {}
            },
            Message::Experiments(signal) => match self.experiments.handle(signal) {
                Some(Outcome::Answered(job, task, reply)) => state.receive_experiment(job, task, *reply),
                Some(Outcome::Died) => state.experiment_died(),
                None => {}
            },
            Message::Frame(now) => {
                self.frame = None;
                // A hidden tab gets no frames, and must not rush to catch up.
                state.tick(self.last_frame.replace(now).map_or(0.0, |last| ((now - last) / 1000.0).min(0.25)));
            }
            Message::SaveDue => self.persistence.resume(),
            Message::Leaving => self.persistence.leave(state),
        }
        state.show_when_ready();
        self.follow_state(context);
        // A new number waits for its run, if that is quick, so that both are rendered once and in the same frame.
        let is_new = self.state.solving.job().id != before.solving.job().id && before.draft().is_none();
        let is_held = !has_navigated && is_new && self.state.awaits_run_of_number();
        // Rendering may be put off, and until it is done the page is not up to date.
        if self.state.is_busy() {
            self.show_busy();
        }
        // In a hurry nothing is saved, and there is no wait to use.
        if is_held && !self.state.is_hurried() {
            self.persistence.postpone();
            self.presample_objective();
        }
        let renders = is_visible && !is_held;
        if renders {
            self.pace.before_render(&self.state);
        }
        renders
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
    fn presample_objective(&self) {
        let job = self.state.solving.job();
        if self.run.is_working_on(job)
            && let Some(request) = self.state.plot_request()
        {
            plot::presample_objective(&PlotRequest { edited: Some(job.problem.clone()), ..request }, &self.cache);
        }
    }

    /// It is not in the markup, because it changes even when nothing is rendered.
    fn show_busy(&mut self) {
        let is_busy = Some(self.state.is_busy());
        if self.shown_busy != is_busy
            && let Some(main) = browser::element::<Element>("main")
        {
            let _ = main.set_attribute("aria-busy", &self.state.is_busy().to_string());
            self.shown_busy = is_busy;
        }
    }

    fn follow_state(&mut self, context: &Context<Self>) {
        let state = &self.state;
        self.run.request(state.run_task().map(|task| (state.solving.job().clone(), task)), state.is_hurried());
        self.experiments.request(state.experiment_task(), false);
        // Until the worker is free, the problem that a move makes would be parsed for nothing.
        self.dispatcher.hold_moves(state.awaits_run_of_number());
        self.persistence.save(state);
        self.printer.follow(state);
        let root = document_element();
        let appearance = &state.appearance;
        for (name, value) in [("data-theme", appearance.theme().name()), ("data-mode", appearance.mode().name())] {
            if root.get_attribute(name).as_deref() != Some(value) {
                let _ = root.set_attribute(name, value);
            }
        }
        self.request_frame(context);
        self.time_wait();
        self.time_notice();
    }

    fn request_frame(&mut self, context: &Context<Self>) {
        if !self.state.is_moving() {
            self.frame = None;
            self.last_frame = None;
        } else if self.frame.is_none() {
            let link = context.link().clone();
            self.frame = Some(request_animation_frame(move |now| link.send_message(Message::Frame(now))));
        }
    }

    fn time_wait(&mut self) {
        let state = &self.state;
        let dispatcher = self.dispatcher.clone();
        let shown = state.shown().map(|trace| trace.id);
        if !state.is_behind() && !state.solving.is_stale() {
            self.patience = None;
        } else if self.patience.as_ref().is_none_or(|(since, _)| *since != shown) {
            let lose = move || dispatcher.change(|state| state.solving.mark_overdue());
            self.patience =
                Some((shown, Deadline::new(if state.is_hurried() { OVERDUE_IN_A_HURRY_MS } else { OVERDUE_MS }, lose)));
        }
    }

    fn time_notice(&mut self) {
        let current = self.state.notices.current();
        let dispatcher = self.dispatcher.clone();
        if self.notice_timer.as_ref().map(|(notice, _)| notice) != current {
            let dismiss = move || dispatcher.change(|state| state.notices.dismiss());
            let lifetime = match current {
                Some(Notice::Done(_)) => Some(NOTICE_MS),
                Some(Notice::Shared(_)) => Some(3 * NOTICE_MS),
                Some(Notice::Failed(_) | Notice::OnlyHere(_)) | None => None,
            };
            self.notice_timer = current.cloned().zip(lifetime.map(|lifetime| Timeout::new(lifetime, dismiss)));
        }
    }
}
