//! Keeps the address, the browser's history and its storage in step with the state, so that no work is lost.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::Callback;

use super::{boot, browser};
use crate::state::learning::practice_answers::Workbook;
use crate::state::{Mode, Recent, State};

/// Older Safari allows the address to be rewritten 100 times in 30 s.
const PAUSE_MS: u32 = 320;

pub struct Persistence {
    /// The stored link that the address now stands for. A broken link stays there, to be mended, until this changes.
    shown: String,
    /// The fragment as it was last read or written. Any other is the browser's doing.
    address: String,
    stored: String,
    recent: Recent,
    workbook: Rc<Workbook>,
    pause: Option<Timeout>,
    resume: Callback<()>,
}

impl Persistence {
    /// `resume` must lead to a call of [`Persistence::resume`].
    pub fn new(state: &State, resume: Callback<()>) -> Self {
        let mut persistence = Self {
            shown: String::new(),
            address: String::new(),
            stored: String::new(),
            recent: Recent::default(),
            workbook: state.workbook.clone(),
            pause: None,
            resume,
        };
        persistence.accept_address(state);
        persistence
    }

    /// The fragment to open. On a reload that may be a newer one, which the address had yet to be given.
    pub fn first_fragment() -> String {
        let fragment = browser::fragment();
        let late = browser::take_from_tab(browser::LATE_ADDRESS);
        match late.as_deref().and_then(|late| late.split_once('\n')) {
            Some((stale, newer)) if stale == fragment && boot::was_reloaded() => newer.to_owned(),
            _ => fragment,
        }
    }

    /// Call before any other change. The browser tells of Back and Forward only some time after it has changed the
    /// address, and saving in between would overwrite the entry that it went to.
    pub fn follow_address(&mut self, state: &mut State) -> bool {
        let has_moved = browser::fragment() != self.address;
        if has_moved {
            state.open_address(&browser::fragment());
            self.accept_address(state);
        }
        has_moved
    }

    fn accept_address(&mut self, state: &State) {
        self.address = browser::fragment();
        self.shown = if state.notices.current().is_some() { state.stored_link().fragment() } else { String::new() };
    }

    pub fn resume(&mut self) {
        self.pause = None;
    }

    /// Gives a newly opened problem an entry of its own, so that Back returns to the one before.
    pub fn push_history_entry(&mut self, before: &State, state: &State) {
        // In an iframe, Back belongs to the page around it.
        if state.appearance.mode() != Mode::Embed && browser::replace_fragment(&before.link().fragment()) {
            browser::push_fragment(&state.link().fragment());
            self.address = browser::fragment();
        }
    }

    pub fn save(&mut self, state: &State) {
        self.store_recent(state);
        self.store_workbook(state);
        if state.is_hurried() {
            return;
        }
        let fragment = state.stored_link().fragment();
        boot::keep_work(&fragment);
        // A problem is saved only once the worker has accepted it.
        if self.pause.is_some() || state.solving.job().trace.is_none() {
            return;
        }
        self.store(state, &fragment);
        // WebKit counts an embed's changes of address against the quota of the page around it.
        if fragment != self.shown && state.appearance.mode() != Mode::Embed {
            // If the browser refuses, this is tried again after the pause.
            if browser::replace_fragment(&state.link().fragment()) {
                self.shown = fragment;
                self.address = browser::fragment();
            }
            self.postpone();
        }
    }

    /// Rewriting the address keeps the browser busy for a frame, so a drag puts it off until the number rests.
    pub fn postpone(&mut self) {
        let resume = self.resume.clone();
        self.pause = Some(Timeout::new(PAUSE_MS, move || resume.emit(())));
    }

    /// The page is about to close or reload.
    pub fn leave(&mut self, state: &State) {
        let fragment = state.stored_link().fragment();
        self.store(state, &fragment);
        if fragment != self.shown {
            browser::keep_in_tab(browser::LATE_ADDRESS, &format!("{}\n{fragment}", browser::fragment()));
        }
    }

    fn store(&mut self, state: &State, fragment: &str) {
        if fragment != self.stored && state.appearance.mode() != Mode::Embed {
            browser::store(browser::STORED_STATE, fragment);
            self.stored = fragment.into();
        }
    }

    fn store_workbook(&mut self, state: &State) {
        if !Rc::ptr_eq(&state.workbook, &self.workbook) {
            self.workbook = state.workbook.clone();
            if let Some(merged) = state.stored_workbook(&browser::stored(browser::STORED_ANSWERS).unwrap_or_default()) {
                browser::store(browser::STORED_ANSWERS, &merged);
            }
        }
    }

    fn store_recent(&mut self, state: &State) {
        if state.recent != self.recent && state.appearance.mode() != Mode::Embed {
            self.recent = state.recent.clone();
            let mut merged = state.recent.clone();
            merged.merge(&browser::stored(browser::STORED_RECENT).unwrap_or_default());
            browser::store(browser::STORED_RECENT, &merged.stored());
        }
    }
}
