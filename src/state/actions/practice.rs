//! Doing a problem by hand.

use crate::practice_problems::Sheet;
use crate::state::{Panel, PracticeAnswers, State};

impl State {
    /// `None` once the problem has been changed, since the questions are then about another.
    pub fn practising(&self) -> Option<&PracticeAnswers> {
        self.practising
            .as_ref()
            .filter(|practising| self.panel == Panel::Practice && practising.sheet().spec == self.problem().spec)
    }

    /// Whether the page keeps back what the questions ask for.
    pub fn conceals_answers(&self) -> bool {
        self.practising().is_some_and(|practising| !practising.is_checked()) && self.iteration() == 0
    }

    pub fn practise(&mut self, seed: &str) {
        let opened = Sheet::new(seed).and_then(|sheet| {
            self.open_afresh(sheet.spec.clone())?;
            self.take_up(sheet);
            Ok(())
        });
        self.report(opened);
    }

    pub fn practise_next(&mut self) {
        let last = self.practising.as_ref().and_then(|practising| practising.sheet().seed.parse::<i64>().ok());
        self.practise(&last.map_or(1, |last| last.wrapping_add(1)).to_string());
    }

    pub(super) fn take_up(&mut self, sheet: Sheet) {
        self.practising = Some(PracticeAnswers::new(sheet));
        self.show_panel(Panel::Practice);
        self.appearance.show_editor(false);
    }

    pub fn answer(&mut self, question: usize, typed: String) {
        if let Some(practising) = &mut self.practising {
            practising.answer(question, typed);
        }
    }

    pub fn check_answers(&mut self) {
        if let Some(practising) = &mut self.practising {
            practising.check();
        }
    }
}
