//! Changing the problem, and taking changes back.

use std::rc::Rc;

use super::{Job, Notice, State};
use crate::limits::MAX_VARIABLES;
use crate::problem::{Formulas, Parameter, Problem, ProblemError, Source, Spec};

const UNDO_DEPTH: usize = 200;
/// What a name is worth when it first appears.
const NEW_PARAMETER: f64 = 1.0;

#[derive(Clone)]
pub struct Draft {
    pub spec: Spec,
    pub error: ProblemError,
}

/// What is being dragged or typed in. An unbroken run of edits to one field is one step of undo.
#[derive(Clone, Debug, PartialEq)]
pub enum Field {
    Text(Source),
    Number(Source, usize),
    Intercept(usize),
    Parameter(String),
    Slope,
}

#[derive(Clone, Default)]
pub(super) struct History {
    past: Vec<Checkpoint>,
    future: Vec<Checkpoint>,
    open_field: Option<Field>,
    /// The problems that the text being typed has made so far.
    keystrokes: Vec<Rc<Problem>>,
    /// Parameters whose names have left the formulas, in case they come back.
    retired: Vec<Parameter>,
    /// Whether the current problem came from a link or a file, and not from an edit.
    was_opened: bool,
}

#[derive(Clone)]
struct Checkpoint {
    problem: Rc<Problem>,
    iteration: usize,
    draft: Option<Draft>,
}

impl State {
    /// What the editor shows, good or not.
    pub fn spec(&self) -> &Spec {
        self.draft.as_ref().map_or(&self.problem().spec, |draft| &draft.spec)
    }

    pub fn edit(&mut self, field: Field, change: impl FnOnce(&mut Spec)) {
        self.apply(Some(field), change);
    }

    /// An edit that is a step of undo by itself.
    pub fn change(&mut self, change: impl FnOnce(&mut Spec)) {
        self.apply(None, change);
    }

    pub fn finish_edit(&mut self) {
        self.history.open_field = None;
        self.history.keystrokes.clear();
    }

    fn apply(&mut self, field: Option<Field>, change: impl FnOnce(&mut Spec)) {
        let mut spec = self.spec().clone();
        change(&mut spec);
        if let Ok(formulas) = Formulas::read(&spec) {
            self.settle_parameters(&mut spec, &formulas.parameters());
        }
        carry_chosen_points(&mut spec, self.spec());
        let is_typing = matches!(field, Some(Field::Text(_)));
        match Problem::new(spec.clone()) {
            Ok(problem) if problem.spec == self.problem().spec => self.draft = None,
            Ok(problem) => {
                // Typing goes on from the draft. Any other edit may overwrite it, so undo must keep it.
                self.draft.take_if(|_| is_typing);
                if field.is_none() || self.history.open_field != field {
                    self.remember();
                }
                if is_typing {
                    self.history.keystrokes.push(self.problem().clone());
                    self.history.keystrokes.drain(..self.history.keystrokes.len().saturating_sub(UNDO_DEPTH));
                }
                self.start(problem.into(), false);
                (self.history.open_field, self.draft) = (field, None);
            }
            Err(error) => self.set_draft(Draft { spec, error }),
        }
    }

    /// Typing `max(` passes through `m` and `ma`, which read as parameters. Such problems were never meant.
    fn set_draft(&mut self, draft: Draft) {
        let texts = || std::iter::once(&draft.spec.objective).chain(&draft.spec.constraints);
        let goes_on = |text: &String, name: &str| {
            text.match_indices(name).all(|(at, _)| text[at + name.len()..].starts_with(char::is_alphabetic))
        };
        let is_stump =
            |problem: &Problem| problem.spec.parameters.iter().any(|p| texts().all(|text| goes_on(text, &p.name)));
        let mut meant = self.problem().clone();
        while is_stump(&meant)
            && let Some(earlier) = self.history.keystrokes.pop()
        {
            meant = earlier;
        }
        if meant.spec != self.problem().spec {
            self.return_to(meant);
        }
        self.draft = Some(draft);
    }

    /// Goes back within an edit, and forgets the edit if that undoes all of it.
    fn return_to(&mut self, problem: Rc<Problem>) {
        if self.history.past.pop_if(|checkpoint| checkpoint.problem.spec == problem.spec).is_some() {
            self.finish_edit();
        }
        self.start(problem, false);
    }

    /// Gives every name in use a value, and sets the other parameters aside.
    fn settle_parameters(&mut self, spec: &mut Spec, used: &[&str]) {
        let known = [std::mem::take(&mut spec.parameters), std::mem::take(&mut self.history.retired)].concat();
        let parameter = |name: &&str| {
            let found = known.iter().find(|parameter| parameter.name == *name).cloned();
            found.unwrap_or_else(|| Parameter { name: (*name).to_owned(), value: NEW_PARAMETER, range: None })
        };
        spec.parameters = used.iter().map(parameter).collect();
        self.history.retired =
            known.into_iter().filter(|parameter| !used.contains(&&*parameter.name)).take(UNDO_DEPTH).collect();
    }

    pub fn set_number(&mut self, source: Source, index: usize, value: f64) {
        let problem = self.problem().clone();
        self.edit(Field::Number(source, index), |spec| match source {
            Source::Objective => spec.objective = problem.formulas.objective.with_number(index, value),
            Source::Constraint(at) => {
                let formula = problem.formulas.constraints.get(at);
                spec.constraints
                    .get_mut(at)
                    .zip(formula)
                    .into_iter()
                    .for_each(|(text, formula)| *text = formula.with_number(index, value));
            }
        });
    }

    /// The number of variables that the draft needs, if the simplex is too small for it.
    pub fn variables_needed(&self) -> Option<usize> {
        let spec = &self.draft.as_ref()?.spec;
        Some(Formulas::read(spec).ok()?.variables())
            .filter(|needed| spec.simplex.as_ref().is_some_and(|a| a.len() < *needed))
    }

    pub fn resize_simplex(&mut self, n: usize) {
        self.change(|spec| spec.simplex.get_or_insert_default().resize(n.min(MAX_VARIABLES), 1.0));
    }

    /// Replaces the problem, unless the new one is bad.
    pub fn open(&mut self, mut spec: Spec, iteration: usize, phase: u8) -> Result<(), String> {
        for name in Formulas::read(&spec).map_err(|error| error.to_string())?.parameters() {
            if spec.parameter(name).is_none() {
                spec.set_parameter(name, NEW_PARAMETER);
            }
        }
        let problem = Problem::new(spec).map_err(|error| error.to_string())?;
        if problem.spec != self.problem().spec {
            self.remember();
            self.start(problem.into(), true);
        }
        (self.draft, self.notice, self.guess) = (None, None, None);
        self.cursor.restart_at(iteration, phase);
        Ok(())
    }

    /// Opens a problem at its start, with the picture unzoomed.
    pub fn open_afresh(&mut self, spec: Spec) -> Result<(), String> {
        self.open(spec, 0, 3)?;
        self.close_lesson();
        self.view.camera = self.view.camera.unzoomed();
        Ok(())
    }

    /// The worker found a fault that the quick checks missed, so the last good problem comes back.
    pub(super) fn refuse(&mut self, cause: String) {
        let (spec, was_opened) = (self.problem().spec.clone(), self.history.was_opened);
        match self.shown.as_ref().filter(|_| !was_opened).map(|trace| trace.problem.clone()) {
            Some(last_good) => {
                self.return_to(last_good);
                let draft = self.draft.take().unwrap_or(Draft { spec, error: cause.into() });
                self.set_draft(draft);
            }
            None => {
                let earlier = self.history.past.pop().unwrap_or_else(|| Self::default().checkpoint());
                self.restore(earlier);
                self.notice = Some(Notice::Failed(format!("That problem was not opened: {cause}")));
            }
        }
    }

    fn start(&mut self, problem: Rc<Problem>, was_opened: bool) {
        self.job = Job::new(self.job.id + 1, problem);
        (self.lab, self.lit, self.history.was_opened) = (Default::default(), None, was_opened);
    }

    fn checkpoint(&self) -> Checkpoint {
        Checkpoint { problem: self.problem().clone(), iteration: self.cursor.wanted, draft: self.draft.clone() }
    }

    fn remember(&mut self) {
        if self.history.past.len() == UNDO_DEPTH {
            self.history.past.remove(0);
        }
        self.history.past.push(self.checkpoint());
        self.history.future.clear();
        self.finish_edit();
    }

    fn restore(&mut self, Checkpoint { problem, iteration, draft }: Checkpoint) {
        self.start(problem, true);
        self.cursor.restart_at(iteration, 3);
        self.finish_edit();
        self.draft = draft;
    }

    pub(super) fn was_opened(&self) -> bool {
        self.history.was_opened
    }

    /// Nothing before this can be undone to.
    pub fn forget_history(&mut self) {
        self.history.past.clear();
    }

    pub fn can_undo(&self) -> bool {
        self.draft.is_some() || !self.history.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.history.future.is_empty()
    }

    pub fn undo(&mut self) {
        let without_draft = self.draft.as_ref().map(|_| Checkpoint { draft: None, ..self.checkpoint() });
        if let Some(earlier) = without_draft.or_else(|| self.history.past.pop()) {
            self.history.future.push(self.checkpoint());
            self.restore(earlier);
        }
    }

    pub fn redo(&mut self) {
        if let Some(later) = self.history.future.pop() {
            self.history.past.push(self.checkpoint());
            self.restore(later);
        }
    }
}

/// When the simplex changes, chosen points keep their barycentric place in it.
fn carry_chosen_points(spec: &mut Spec, before: &Spec) {
    let (Some(old), Some(new)) = (&before.simplex, &spec.simplex) else { return };
    if old == new {
        return;
    }
    for chosen in &mut spec.chosen {
        chosen.x.resize(new.len(), 0.0);
        chosen.x.iter_mut().zip(old.iter().zip(new)).for_each(|(x, (old, new))| *x *= new / old);
    }
    let simplex = crate::problem::Simplex::checked(new);
    spec.chosen.retain(|chosen| simplex.as_ref().is_ok_and(|simplex| simplex.nearly_contains(&chosen.x)));
}
