//! Replacing the whole problem: with a preset or a file, or with an earlier one.

use std::rc::Rc;

use crate::plot::request::Phase;
use crate::problem::{Problem, Spec, presets};
use crate::saved::link::Link;
use crate::state::editing::auto_parameters::AutoParameters;
use crate::state::editing::undo_history::Checkpoint;
use crate::state::{Draft, Experiments, State};
use crate::text;

impl State {
    /// Replaces the problem, unless the new one is bad.
    pub(super) fn open(&mut self, mut spec: Spec, iteration: usize, phase: Phase) -> Result<(), String> {
        let auto_parameters = AutoParameters::of_opened(&mut spec);
        let problem = Problem::new(spec).map_err(|error| error.to_string())?;
        let used = problem.formulas.parameters();
        let idle = text::joined(
            problem.spec.values().keys().filter(|name| !used.contains(&name.as_str())).take(5),
            ", ",
            |name| text::quoted(name),
        );
        if problem.spec != self.problem().spec {
            self.remember_problem();
            self.openings += 1;
            self.history.record(self.checkpoint(), None);
            self.start(problem.into(), true);
        }
        self.draft = None;
        self.auto_parameters = auto_parameters;
        self.notices.dismiss();
        match (self.new_names(), idle.is_empty()) {
            (news, false) => self.notices.fail(format!(
                "A value is given for {idle}, but the formula has no such parameter. {}",
                news.unwrap_or_default()
            )),
            (Some(news), true) => self.notices.announce(news),
            (None, true) => {}
        }
        self.game.forget_guess();
        self.cursor.restart_at(iteration, phase);
        self.axis_easing.snap();
        Ok(())
    }

    /// Opens a problem at its start, with the picture unzoomed.
    pub fn open_afresh(&mut self, spec: Spec) -> Result<(), String> {
        self.open(spec, 0, Phase::Cut)?;
        self.close_lesson();
        self.view_settings.unzoom();
        self.view_settings.forget_split();
        Ok(())
    }

    pub fn open_preset(&mut self, id: &str) {
        let opened = presets::find(id).and_then(|preset| self.open_afresh(preset.spec()));
        self.report(opened);
    }

    /// One of the help's examples, with the keys of a link.
    pub fn open_example(&mut self, objective: &str, keys: &str) {
        let opened = Link::read(keys).and_then(|mut link| {
            link.push("f", objective);
            self.open_afresh(link.spec()?)
        });
        self.report(opened);
    }

    /// Leaves the panel and the view as they are.
    pub fn run_preset(&mut self, id: &str, iterations: usize) {
        let opened = presets::find(id).and_then(|preset| self.open(preset.spec(), iterations, Phase::Cut));
        self.report(opened);
    }

    /// The worker found a fault that the quick checks missed, so the last good problem comes back.
    pub(super) fn refuse(&mut self, cause: String) {
        let spec = self.problem().spec.clone();
        if let Some(last_good) = self.solving.edited_problem() {
            self.return_to(last_good);
            let draft = self.draft.take().unwrap_or_else(|| Draft::new(spec, cause.into()));
            self.set_draft(draft);
        } else {
            let earlier = self.history.retract().unwrap_or_else(|| Self::default().checkpoint());
            self.restore(earlier);
            self.notices.fail(format!("That problem was not opened: {cause}"));
        }
    }

    pub fn can_undo(&self) -> bool {
        self.draft.is_some() || self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn undo(&mut self) {
        if let Some(earlier) = self.history.undo(self.checkpoint()) {
            self.restore(earlier);
        }
    }

    pub fn redo(&mut self) {
        if let Some(later) = self.history.redo(self.checkpoint()) {
            self.restore(later);
        }
    }

    pub(super) fn start(&mut self, problem: Rc<Problem>, was_opened: bool) {
        self.solving.start(problem, was_opened);
        self.experiments = Experiments::default();
        self.view_settings.light_cut(None);
    }

    pub(super) fn checkpoint(&self) -> Checkpoint {
        Checkpoint { problem: self.problem().clone(), iteration: self.cursor.wanted(), draft: self.draft.clone() }
    }

    fn restore(&mut self, Checkpoint { problem, iteration, draft }: Checkpoint) {
        self.start(problem, true);
        self.cursor.restart_at(iteration, Phase::Cut);
        self.axis_easing.snap();
        self.finish_edit();
        self.draft = draft;
    }
}
