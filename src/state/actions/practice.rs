//! Doing a problem by hand.

use crate::practice_problems::Sheet;
use crate::saved::link::Link;
use crate::state::learning::practice_answers::{Attempts, Workbook};
use crate::state::{Panel, PracticeAnswers, State};

impl State {
    fn open_sheet(&self) -> Option<usize> {
        self.sheets.iter().rposition(|answers| answers.sheet().spec == self.problem().spec)
    }

    /// `None` once the problem has been changed, since the questions are then about another.
    pub fn practising(&self) -> Option<&PracticeAnswers> {
        if self.panel == Panel::Practice { self.open_sheet().map(|at| &self.sheets[at]) } else { None }
    }

    /// Whether the page keeps back what the questions ask for.
    pub fn conceals_answers(&self) -> bool {
        self.iteration() == 0 && self.practising().is_some_and(|practising| !practising.is_finished())
    }

    pub fn practise(&mut self, seed: &str) {
        let opened = Sheet::new(seed).and_then(|sheet| {
            self.open_afresh(sheet.spec.clone())?;
            self.take_up(sheet, None);
            Ok(())
        });
        self.report(opened);
    }

    pub fn practise_next(&mut self) {
        let last = self.practising().or(self.sheets.last()).and_then(|last| last.sheet().seed.parse::<i64>().ok());
        self.practise(&last.map_or(1, |last| last.wrapping_add(1)).to_string());
    }

    pub(super) fn take_up(&mut self, sheet: Sheet, handed_in: Option<Vec<Attempts>>) {
        self.sheets.retain(|answers| answers.sheet().seed != sheet.seed);
        let own = self.workbook.get(&sheet.seed).cloned().unwrap_or_default();
        let is_handed_in = handed_in.is_some();
        self.sheets.push(PracticeAnswers::new(sheet, handed_in.unwrap_or(own), is_handed_in));
        self.show_panel(Panel::Practice);
        self.appearance.show_editor(false);
    }

    pub fn answer(&mut self, question: usize, typed: String) {
        self.work_on_sheet(|answers| answers.answer(question, typed));
    }

    pub fn check_answers(&mut self) {
        self.work_on_sheet(PracticeAnswers::check);
    }

    fn work_on_sheet(&mut self, change: impl FnOnce(&mut PracticeAnswers)) {
        let Some(at) = self.open_sheet() else { return };
        let answers = &mut self.sheets[at];
        change(answers);
        if !answers.is_handed_in() {
            std::rc::Rc::make_mut(&mut self.workbook).insert(answers.sheet().seed.clone(), answers.work().into());
        }
    }

    /// The open problem with its answers, to hand in.
    pub fn answers_link(&self) -> Link {
        let mut link = Link::default();
        if let Some(answers) = self.practising() {
            link.push("practice", &answers.sheet().seed);
            push_answers(&mut link, answers);
        }
        link
    }

    pub fn load_workbook(&mut self, stored: &str) {
        self.workbook = serde_json::from_str::<Workbook>(stored).unwrap_or_default().into();
    }

    /// `stored` with the open problem's answers in it. Another tab may be at work on another problem.
    pub fn stored_workbook(&self, stored: &str) -> Option<String> {
        let (seed, work) = self.workbook.get_key_value(&self.practising()?.sheet().seed)?;
        let mut workbook: Workbook = serde_json::from_str(stored).unwrap_or_default();
        workbook.insert(seed.clone(), work.clone());
        serde_json::to_string(&workbook).ok()
    }
}

pub(super) fn push_answers(link: &mut Link, answers: &PracticeAnswers) {
    link.push("answers", serde_json::to_string(answers.work()).unwrap_or_default());
}

pub(super) fn read_answers(link: &Link) -> Result<Option<Vec<Attempts>>, String> {
    let read =
        |text: String| serde_json::from_str(&text).map_err(|_| "the answers in it are damaged or cut short".into());
    link.get("answers")?.map(read).transpose()
}
