//! A student's answers to a practice problem, and how they are marked.

use std::collections::BTreeMap;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::practice_problems::{Answer, Sheet};

/// After this many wrong answers, the working is shown.
const TRIES: usize = 2;

/// What a student has done on one question. The short names keep a link short.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Attempts {
    #[serde(rename = "a", skip_serializing_if = "String::is_empty")]
    typed: String,
    /// What stood there when Check was last pressed.
    #[serde(rename = "c", skip_serializing_if = "Option::is_none")]
    checked: Option<String>,
    /// The wrong answers that were checked.
    #[serde(rename = "w", skip_serializing_if = "Vec::is_empty")]
    wrong: Vec<String>,
}

/// The work on each problem, by its seed, as the browser stores it.
pub type Workbook = BTreeMap<String, Vec<Attempts>>;

#[derive(Debug, PartialEq)]
pub enum Mark {
    Right,
    /// Right, but only once the working had been shown.
    Corrected,
    TryAgain,
    Wrong,
    /// It does not count as a try.
    Unread(String),
}

#[derive(Clone)]
pub struct PracticeAnswers {
    sheet: Rc<Sheet>,
    /// One for each question.
    work: Vec<Attempts>,
    /// Whether they came in a link. They then stay in it, and never replace this browser's own.
    is_handed_in: bool,
}

impl PracticeAnswers {
    pub(in crate::state) fn new(sheet: Sheet, mut work: Vec<Attempts>, is_handed_in: bool) -> Self {
        work.resize(sheet.questions.len(), Attempts::default());
        Self { sheet: sheet.into(), work, is_handed_in }
    }

    pub fn sheet(&self) -> &Sheet {
        &self.sheet
    }

    pub fn work(&self) -> &[Attempts] {
        &self.work
    }

    pub fn is_handed_in(&self) -> bool {
        self.is_handed_in
    }

    pub fn typed(&self, question: usize) -> &str {
        &self.work[question].typed
    }

    /// One guess at yes or no leaves nothing to try.
    fn has_no_tries_left(&self, question: usize) -> bool {
        let tries = if matches!(self.sheet.questions[question].answer, Answer::YesOrNo(_)) { 1 } else { TRIES };
        self.work[question].wrong.len() >= tries
    }

    /// `None` if the answer has changed since it was checked.
    pub fn mark(&self, question: usize) -> Option<Mark> {
        let Attempts { typed, checked, .. } = &self.work[question];
        if checked.as_ref() != Some(typed) {
            return None;
        }
        Some(match (self.sheet.questions[question].is_met_by(typed), self.has_no_tries_left(question)) {
            (Ok(true), false) => Mark::Right,
            (Ok(true), true) => Mark::Corrected,
            (Ok(false), false) => Mark::TryAgain,
            (Ok(false), true) => Mark::Wrong,
            (Err(cause), _) => Mark::Unread(cause),
        })
    }

    pub fn has_erred(&self, question: usize) -> bool {
        !self.work[question].wrong.is_empty()
    }

    pub fn shows_working(&self, question: usize) -> bool {
        self.has_no_tries_left(question) || self.mark(question) == Some(Mark::Right)
    }

    /// Whether h would give away nothing that is still asked for.
    pub fn is_finished(&self) -> bool {
        (0..self.work.len()).all(|question| self.shows_working(question))
    }

    pub fn score(&self) -> String {
        let right = (0..self.work.len()).filter(|&question| self.mark(question) == Some(Mark::Right)).count();
        format!("{right} of {} right", self.work.len())
    }

    pub(in crate::state) fn answer(&mut self, question: usize, typed: String) {
        if let Some(own) = self.work.get_mut(question) {
            own.typed = typed;
        }
    }

    pub(in crate::state) fn check(&mut self) {
        for (own, question) in self.work.iter_mut().zip(&self.sheet.questions) {
            if question.is_met_by(&own.typed) == Ok(false) && !own.wrong.contains(&own.typed) && own.wrong.len() < TRIES
            {
                own.wrong.push(own.typed.clone());
            }
            own.checked = Some(own.typed.clone());
        }
    }
}
