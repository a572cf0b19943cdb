//! Changing the problem on screen. An edit that makes no problem becomes a draft, and the last good one stays.

use std::rc::Rc;

use crate::domain::Simplex;
use crate::formula::Grid;
use crate::limits::MAX_VARIABLES;
use crate::problem::{Formulas, Goal, Problem, Slope, Source, Spec};
use crate::state::editing::undo_history::{Checkpoint, Field};
use crate::state::{Draft, QuickFix, State};
use crate::subproblem::SolverKind;
use crate::text;

impl State {
    pub fn set_text(&mut self, source: Source, typed: String) {
        let auto_parameters = self.auto_parameters.clone();
        self.edit(Field::Text(source), |spec| {
            spec.set_text(source, typed);
            auto_parameters.drop_automatic(spec);
        });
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

    /// An intercept of the simplex, or an end of the interval. The index after the last intercept sets them all.
    pub fn set_domain_number(&mut self, index: usize, value: f64) {
        self.edit(Field::Domain(index), |spec| {
            if let Some(intercepts) = spec.simplex.as_mut().filter(|intercepts| intercepts.len() == index) {
                intercepts.fill(value);
            }
            let numbers = spec.simplex.iter_mut().flatten().chain(spec.interval.iter_mut().flatten());
            for number in numbers.skip(index).take(1) {
                *number = value;
            }
        });
    }

    pub fn set_parameter(&mut self, name: &str, value: f64, range: [f64; 2]) {
        self.auto_parameters.adopt(name);
        self.edit(Field::Parameter(name.into()), |spec| spec.set_parameter(name, value).range = Some(range));
    }

    pub fn resize_simplex(&mut self, n: usize) {
        self.accept(&QuickFix::Simplex(n));
    }

    pub fn accept(&mut self, quick_fix: &QuickFix) {
        if let QuickFix::Slider(name) = quick_fix {
            self.auto_parameters.adopt(name);
        }
        self.change(|spec| quick_fix.apply(spec));
    }

    pub fn set_entry(&mut self, name: &str, place: usize, value: f64) {
        let Some(mut grid) = self.spec().grid(name).cloned() else { return };
        grid.set(place, value);
        self.auto_parameters.adopt(name);
        self.edit(Field::Entry(name.into(), place), |spec| spec.set_grid(name, grid));
    }

    pub fn type_grid(&mut self, name: &str, typed: &str) {
        self.auto_parameters.adopt(name);
        let read = Grid::read(typed, name).map(|grid| self.change(|spec| spec.set_grid(name, grid)));
        self.report(read);
    }

    /// A `minimise` or `maximise` in the text would overrule it, and so is taken out.
    pub fn choose_goal(&mut self, goal: Goal) {
        let stated = Formulas::read(self.spec()).ok().and_then(|formulas| formulas.objective.head.instruction);
        self.change(|spec| {
            spec.goal = goal;
            spec.objective = spec.objective[stated.map_or(0, |stated| stated.span.end)..].trim_start().into();
        });
    }

    pub fn add_constraint(&mut self) {
        let simplex = &self.problem().simplex;
        let middle =
            text::short(simplex.coordinates(&simplex.at(&[0.5; MAX_VARIABLES]))[0], 3 + simplex.leading_digits());
        let name = self.problem().formulas.objective.setting.first_variable();
        let first = format!("{} <= {middle}", if simplex.interval.is_some() { name } else { "x1" });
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

    pub fn is_changing_number(&self) -> bool {
        self.history.is_changing_number()
    }

    pub fn dragged_intercept(&self) -> Option<usize> {
        self.history.dragged_intercept()
    }

    pub fn finish_edit(&mut self) {
        self.history.finish_edit();
    }

    fn edit(&mut self, field: Field, change: impl FnOnce(&mut Spec)) {
        self.apply(Some(field), change);
    }

    /// An edit that is a step of undo by itself.
    pub(super) fn change(&mut self, change: impl FnOnce(&mut Spec)) {
        self.apply(None, change);
    }

    pub(super) fn apply(&mut self, field: Option<Field>, change: impl FnOnce(&mut Spec)) {
        let mut spec = self.spec().clone();
        change(&mut spec);
        self.take_edit(field, spec);
    }

    fn take_edit(&mut self, field: Option<Field>, mut spec: Spec) {
        // A number brings no new name with it, and reading the formula again would slow a drag.
        if !matches!(field, Some(Field::Number(..) | Field::Entry(..) | Field::Dip(_) | Field::Boundary(_))) {
            self.auto_parameters.settle(&mut spec);
        }
        carry_chosen_points(&mut spec, self.spec());
        match Problem::new(spec.clone()) {
            Ok(problem) if problem.spec == self.problem().spec => self.draft = None,
            Ok(problem) => {
                // Typing goes on from the draft. Any other edit may overwrite it, so undo must keep it.
                let draft = self.draft.take();
                let draft = if matches!(field, Some(Field::Text(_))) { None } else { draft };
                self.history.record(Checkpoint { draft, ..self.checkpoint() }, field);
                self.start(problem.into(), false);
            }
            Err(error) => self.set_draft(Draft::new(spec, error)),
        }
    }

    pub(super) fn set_draft(&mut self, draft: Draft) {
        let meant = self.history.last_intended(self.problem().clone(), &draft.spec);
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
    match (before.interval, spec.interval) {
        (None, None) => {}
        // On an interval they keep their own x, if it is still there.
        (Some(_), Some([from, to])) => spec.chosen.retain(|chosen| chosen.x.iter().all(|x| (from..=to).contains(x))),
        _ => spec.chosen.clear(),
    }
    let (Some(old), Some(new)) = (&before.simplex, &spec.simplex) else { return };
    if old == new {
        return;
    }
    for chosen in &mut spec.chosen {
        chosen.x.resize(new.len(), 0.0);
        for (x, (old, new)) in chosen.x.iter_mut().zip(old.iter().zip(new)) {
            *x *= new / old;
        }
    }
    let simplex = Simplex::checked(new);
    spec.chosen.retain(|chosen| simplex.as_ref().is_ok_and(|simplex| simplex.nearly_contains(&chosen.x)));
}
