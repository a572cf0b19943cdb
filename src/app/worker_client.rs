//! The page's side of one worker: sends it one request at a time, and replaces it when it is slow or dead.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use web_sys::{MessageEvent, Worker};
use yew::Callback;

use super::boot;
use super::worker_deadline::Deadline;
use crate::state::Job;
use crate::state::solver::worker_protocol::{Envelope, Reply, Request, Task, decode, encode};

/// How long work that is no longer wanted may go on before its worker is replaced.
const GRACE_MS: u32 = 150;
/// A live worker sends its receipt well within this, even while it is starting.
const RECEIPT_MS: u32 = 4000;
/// Twice `literal`'s whole budget.
const REPLY_MS: u32 = 60_000;

pub enum Signal {
    Reply(Reply),
    /// The time for a receipt is up.
    ReceiptDue,
    GraceOver,
    Died,
}

pub enum Outcome {
    Answered(Job, Task, Box<Reply>),
    Died,
}

pub struct WorkerClient {
    signals: Callback<Signal>,
    worker: Option<Running>,
    asked: Option<Asked>,
}

struct Running {
    worker: Worker,
    has_sent_receipt: Rc<Cell<bool>>,
    _listeners: [EventListener; 2],
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

struct Asked {
    job: Job,
    task: Task,
    watchdog: Deadline,
    grace: Option<Deadline>,
}

/// The error goes no further, since the page carries on without that worker.
pub fn on_crash(worker: &Worker, crashed: impl Fn() + 'static) -> EventListener {
    EventListener::new_with_options(worker, "error", EventListenerOptions::enable_prevent_default(), move |event| {
        event.prevent_default();
        crashed();
    })
}

impl WorkerClient {
    pub fn new(signals: Callback<Signal>) -> Self {
        Self { signals, worker: None, asked: None }
    }

    fn after(signals: &Callback<Signal>, milliseconds: u32, signal: Signal) -> Deadline {
        let signals = signals.clone();
        Deadline::new(milliseconds, move || signals.emit(signal))
    }

    /// Call after every change of state, with what the state now needs.
    pub fn request(&mut self, need: Option<(Job, Task)>, is_hurried: bool) {
        match (&mut self.asked, need) {
            (None, None) => {}
            (None, Some((job, task))) => self.ask(job, task, is_hurried),
            (Some(asked), need) => {
                let is_wanted = need.is_some_and(|(job, task)| {
                    job.id == asked.job.id
                        && (task == asked.task || matches!((task, asked.task), (Task::Run { .. }, Task::Run { .. })))
                });
                let grace = asked.grace.take();
                asked.grace = (!is_wanted)
                    .then(|| grace.unwrap_or_else(|| Self::after(&self.signals, GRACE_MS, Signal::GraceOver)));
            }
        }
    }

    pub fn is_working_on(&self, job: &Job) -> bool {
        self.asked.as_ref().is_some_and(|asked| asked.job.id == job.id)
    }

    /// In a hurry, a receipt is one more message for a page that has too many. A worker that stays silent may
    /// then be dead or only busy, and is replaced without a word.
    fn ask(&mut self, job: Job, task: Task, is_hurried: bool) {
        if self.worker.is_none() {
            self.worker = self.spawn();
        }
        let wants_receipt = !is_hurried;
        let request = Request { spec: job.problem.spec.clone(), task };
        let message = Uint8Array::from(&encode(&Envelope { request, wants_receipt })[..]);
        let is_sent = self.worker.as_ref().is_some_and(|running| {
            running.has_sent_receipt.set(false);
            running.worker.post_message(&message).is_ok()
        });
        let watchdog = match (is_sent, wants_receipt) {
            (false, _) => Self::after(&self.signals, 0, Signal::Died),
            (true, true) => Self::after(&self.signals, RECEIPT_MS, Signal::ReceiptDue),
            (true, false) => Self::after(&self.signals, RECEIPT_MS, Signal::GraceOver),
        };
        self.asked = Some(Asked { job, task, watchdog, grace: None });
    }

    fn spawn(&self) -> Option<Running> {
        let worker = boot::spawn_worker().ok()?;
        let signals = self.signals.clone();
        let has_sent_receipt = Rc::new(Cell::new(false));
        let receipt = has_sent_receipt.clone();
        let on_message = EventListener::new(&worker, "message", move |event| {
            match event.unchecked_ref::<MessageEvent>().data().dyn_ref::<Uint8Array>() {
                None => receipt.set(true),
                Some(bytes) => signals.emit(decode(&bytes.to_vec()).map_or(Signal::Died, Signal::Reply)),
            }
        });
        let signals = self.signals.clone();
        let on_error = on_crash(&worker, move || signals.emit(Signal::Died));
        Some(Running { worker, has_sent_receipt, _listeners: [on_message, on_error] })
    }

    pub fn handle(&mut self, signal: Signal) -> Option<Outcome> {
        match signal {
            Signal::ReceiptDue if self.worker.as_ref().is_some_and(|running| running.has_sent_receipt.get()) => {
                self.asked.as_mut()?.watchdog = Self::after(&self.signals, REPLY_MS, Signal::Died);
                None
            }
            Signal::Reply(reply) => {
                self.asked.take().map(|asked| Outcome::Answered(asked.job, asked.task, reply.into()))
            }
            Signal::GraceOver | Signal::ReceiptDue | Signal::Died => {
                self.worker = None;
                self.asked = None;
                (!matches!(signal, Signal::GraceOver)).then_some(Outcome::Died)
            }
        }
    }
}
