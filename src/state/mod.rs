//! The page's one state, and every way in which it changes. Nothing here knows the browser.

mod address;
mod cursor;
mod editing;
pub mod engine;
pub mod lab;
pub mod lessons;
pub mod narration;
pub mod protocol;
mod solving;

use std::rc::Rc;

pub use cursor::{Cursor, SPEEDS};
pub use editing::{Draft, Field};
pub use solving::Job;

use crate::method::Trace;
use crate::plot::drawing::Theme;
use crate::plot::request::PlotRequest;
use crate::plot::request::ViewOptions;
use crate::point::Point;
use crate::problem::{Problem, presets};
use crate::text::Named;

#[derive(Clone)]
pub struct State {
    /// The last good problem, and its run as far as it is solved.
    pub job: Job,
    /// The run on screen. After an edit it stays until the new one has caught up.
    pub shown: Option<Rc<Trace>>,
    /// An edit that does not make a problem yet.
    pub draft: Option<Draft>,
    history: editing::History,
    pub cursor: Cursor,
    pub view: ViewOptions,
    pub lab: lab::Lab,
    pub pinned: Option<(Rc<Trace>, usize)>,
    pub turn: Turn,
    /// The iteration that the student guessed at, and the guess.
    pub guess: Option<(usize, Point)>,
    /// The cut being pointed at, and maybe one piece of it.
    pub lit: Option<(usize, Option<usize>)>,
    pub panel: Panel,
    pub mode: Mode,
    /// `None` follows the system's.
    pub chosen_theme: Option<Theme>,
    pub system_theme: Theme,
    pub lessons: Rc<Vec<lessons::Lesson>>,
    pub lesson: Option<lessons::Reading>,
    pub is_first_visit: bool,
    pub notice: Option<Notice>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    Done(String),
    Failed(String),
}

/// What a click on the picture does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Turn {
    Watch,
    Guess,
    Place,
}

impl Named for Turn {
    const NAMES: &[(Self, &str)] = &[(Self::Watch, "watch"), (Self::Guess, "guess"), (Self::Place, "place")];
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Panel {
    Progress,
    Milp,
    Proof,
    Paper,
    Turn,
}

impl Named for Panel {
    const NAMES: &[(Self, &str)] = &[
        (Self::Progress, "progress"),
        (Self::Milp, "milp"),
        (Self::Proof, "proof"),
        (Self::Paper, "paper"),
        (Self::Turn, "turn"),
    ];
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Desk,
    Present,
    Embed,
}

impl Named for Mode {
    const NAMES: &[(Self, &str)] = &[(Self::Desk, "desk"), (Self::Present, "present"), (Self::Embed, "embed")];
}

impl Default for State {
    fn default() -> Self {
        let problem = Problem::new(presets::ALL[0].spec()).expect("a test checks that every preset is a problem");
        Self {
            job: Job::new(1, problem.into()),
            shown: None,
            draft: None,
            history: editing::History::default(),
            cursor: Cursor::default(),
            view: ViewOptions::default(),
            lab: lab::Lab::default(),
            pinned: None,
            turn: Turn::Watch,
            guess: None,
            lit: None,
            panel: Panel::Progress,
            mode: Mode::Desk,
            chosen_theme: None,
            system_theme: Theme::Light,
            lessons: Rc::default(),
            lesson: None,
            is_first_visit: false,
            notice: None,
        }
    }
}

impl State {
    pub fn problem(&self) -> &Rc<Problem> {
        &self.job.problem
    }

    pub fn theme(&self) -> Theme {
        self.chosen_theme.unwrap_or(self.system_theme)
    }

    pub fn plot_request(&self) -> Option<PlotRequest> {
        let (trace, playhead) = (self.shown.clone()?, self.playhead());
        Some(PlotRequest {
            problem: self.problem().clone(),
            guess: self.guess.filter(|(at, x)| *at == playhead.iteration && x.len() == trace.n()).map(|(_, x)| x),
            trace,
            playhead,
            options: self.view,
            theme: self.theme(),
            lit_cut: self.lit.map(|(cut, _)| cut),
            lit_piece: self.lit.and_then(|(_, piece)| piece),
        })
    }

    pub fn report(&mut self, result: Result<(), String>) {
        if let Err(cause) = result {
            self.notice = Some(Notice::Failed(cause));
        }
    }

    pub fn toggle_pin(&mut self) {
        self.pinned =
            if self.pinned.is_some() { None } else { self.shown.clone().map(|trace| (trace, self.iteration())) };
    }

    /// The user has picked a point of the simplex for the next iteration.
    pub fn pick(&mut self, x: Point) {
        if self.turn == Turn::Watch || !self.can_step() || self.is_stale() || self.draft.is_some() {
            return;
        }
        let (next, x) = (self.iteration() + 1, self.problem().simplex.snap(&x));
        self.go_to(next - 1);
        self.step();
        if self.turn == Turn::Guess {
            self.guess = Some((next, x));
        } else {
            self.change(|spec| {
                spec.chosen.retain(|chosen| chosen.iteration < next);
                let x = x.iter().map(|&x| crate::text::rounded(x, 6)).collect();
                spec.chosen.push(crate::problem::Chosen { iteration: next, x });
            });
        }
    }
}
