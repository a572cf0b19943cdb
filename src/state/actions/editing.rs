//! Changing the problem on screen. An edit that makes no problem becomes a draft, and the last good one stays.

use std::rc::Rc;

use crate::limits::MAX_VARIABLES;
use crate::problem::{Formulas, Problem, Simplex, Slope, SolverKind, Source, Spec};
use crate::state::history::{Checkpoint, Field};
use crate::state::{Draft, State};
use crate::text;

impl State {
    pub fn set_text(&mut self, source: Source, typed: String) {
        self.edit(Field::Text(source), |spec| spec.set_text(source, typed));
    }

    pub fn set_number(&mut self, source: Source, index: usize, value: f64) {
        let formulas = &self.problem().formulas;
        let formula = match source {
            Source::Objective => Some(&formulas.objective),
            Source::Constraint(at) => formulas.constraints.get(at),
        };
        if let Some(text) = formula.map(|formula| formula.with_number(index, value)) {
            self.edit(Field::Number(source, index), |spec| spec.set_text(source, text));
        }
    }

    pub fn set_intercept(&mut self, index: usize, value: f64) {
        self.edit(Field::Intercept(index), |spec| {
            if let Some(intercept) = spec.simplex.as_mut().and_then(|a| a.get_mut(index)) {
                *intercept = value;
            }
        });
    }

    pub fn set_parameter(&mut self, name: &str, value: f64, range: [f64; 2]) {
        self.edit(Field::Parameter(name.into()), |spec| spec.set_parameter(name, value).range = Some(range));
    }

    pub fn resize_simplex(&mut self, n: usize) {
        self.change(|spec| spec.simplex.get_or_insert_default().resize(n.min(MAX_VARIABLES), 1.0));
    }

    pub fn add_constraint(&mut self) {
        let first = format!("x1 <= {}", text::short(self.problem().simplex.a[0] / 2.0, 3));
        self.change(|spec| spec.constraints.push(first));
    }

    pub fn remove_constraint(&mut self, at: usize) {
        if at < self.spec().constraints.len() {
            self.change(|spec| drop(spec.constraints.remove(at)));
        }
    }

    pub fn slide_slope(&mut self, slope: f64) {
        self.edit(Field::Slope, |spec| spec.slope = Slope::Fixed(slope));
    }

    pub fn choose_slope(&mut self, slope: Slope) {
        self.change(|spec| spec.slope = slope);
    }

    pub fn choose_solver(&mut self, solver: SolverKind) {
        self.change(|spec| spec.solver = solver);
    }

    pub fn set_gap(&mut self, gap: f64) {
        self.change(|spec| spec.gap = gap);
    }

    pub fn clear_chosen_points(&mut self) {
        self.change(|spec| spec.chosen.clear());
    }

    pub fn finish_edit(&mut self) {
        self.history.finish_edit();
    }

    /// The number of variables that the draft needs, if the simplex is too small for it.
    pub fn variables_needed(&self) -> Option<usize> {
        let spec = &self.draft.as_ref()?.spec;
        Some(Formulas::read(spec).ok()?.variables())
            .filter(|needed| spec.simplex.as_ref().is_some_and(|a| a.len() < *needed))
    }

    fn edit(&mut self, field: Field, change: impl FnOnce(&mut Spec)) {
        self.apply(Some(field), change);
    }

    /// An edit that is a step of undo by itself.
    pub(super) fn change(&mut self, change: impl FnOnce(&mut Spec)) {
        self.apply(None, change);
    }

    fn apply(&mut self, field: Option<Field>, change: impl FnOnce(&mut Spec)) {
        let mut spec = self.spec().clone();
        change(&mut spec);
        if let Ok(formulas) = Formulas::read(&spec) {
            self.history.settle_parameters(&mut spec, &formulas.parameters());
        }
        carry_chosen_points(&mut spec, self.spec());
        match Problem::new(spec.clone()) {
            Ok(problem) if problem.spec == self.problem().spec => self.draft = None,
            Ok(problem) => {
                // Typing goes on from the draft. Any other edit may overwrite it, so undo must keep it.
                let draft = self.draft.take().filter(|_| !matches!(field, Some(Field::Text(_))));
                self.history.record(Checkpoint { draft, ..self.checkpoint() }, field);
                self.start(problem.into(), false);
            }
            Err(error) => self.set_draft(Draft { spec, error }),
        }
    }

    pub(super) fn set_draft(&mut self, draft: Draft) {
        let meant = self.history.last_meant(self.problem().clone(), &draft.spec);
        if meant.spec != self.problem().spec {
            self.return_to(meant);
        }
        self.draft = Some(draft);
    }

    /// Goes back within an edit.
    pub(super) fn return_to(&mut self, problem: Rc<Problem>) {
        self.history.return_to(&problem);
        self.start(problem, false);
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
    let simplex = Simplex::checked(new);
    spec.chosen.retain(|chosen| simplex.as_ref().is_ok_and(|simplex| simplex.nearly_contains(&chosen.x)));
}
