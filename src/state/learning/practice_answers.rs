//! The practice problem that is open, and the student's answers to it.

use std::rc::Rc;

use crate::practice_problems::Sheet;

#[derive(Clone)]
pub struct PracticeAnswers {
    sheet: Rc<Sheet>,
    /// One for each question.
    typed: Vec<String>,
    /// What they were when Check was last pressed.
    checked: Option<Vec<String>>,
}

impl PracticeAnswers {
    pub(in crate::state) fn new(sheet: Sheet) -> Self {
        Self { typed: vec![String::new(); sheet.questions.len()], sheet: sheet.into(), checked: None }
    }

    pub fn sheet(&self) -> &Sheet {
        &self.sheet
    }

    pub fn typed(&self, question: usize) -> &str {
        &self.typed[question]
    }

    pub fn is_checked(&self) -> bool {
        self.checked.is_some()
    }

    /// Whether an answer is right, unless it has changed since it was checked.
    pub fn mark(&self, question: usize) -> Option<Result<bool, String>> {
        let typed = &self.typed[question];
        (self.checked.as_ref()?[question] == *typed).then(|| self.sheet.questions[question].is_met_by(typed))
    }

    pub(in crate::state) fn answer(&mut self, question: usize, typed: String) {
        if let Some(own) = self.typed.get_mut(question) {
            *own = typed;
        }
    }

    pub(in crate::state) fn check(&mut self) {
        self.checked = Some(self.typed.clone());
    }
}
