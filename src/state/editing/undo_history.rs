//! What can be undone and redone, and what an edit in progress may still take back.

use std::rc::Rc;

use crate::problem::{Problem, ProblemError, Source, Spec};
use crate::state::QuickFix;

const UNDO_DEPTH: usize = 200;

#[derive(Clone)]
pub struct Draft {
    pub spec: Spec,
    pub error: ProblemError,
    pub quick_fix: Option<QuickFix>,
}

impl Draft {
    pub(in crate::state) fn new(spec: Spec, error: ProblemError) -> Self {
        Self { quick_fix: QuickFix::for_fault(&spec, &error), spec, error }
    }
}

/// What is being dragged or typed in. An unbroken run of edits to one field is one step of undo.
#[derive(Clone, Debug, PartialEq)]
pub(in crate::state) enum Field {
    Text(Source),
    Number(Source, usize),
    /// An intercept of the simplex, or all of them at once, or an end of the interval.
    Domain(usize),
    Entry(String, usize),
    Parameter(String),
    Slope,
    Dip(usize),
    Roundness,
    Boundary(usize),
}

#[derive(Clone)]
pub(in crate::state) struct Checkpoint {
    pub problem: Rc<Problem>,
    pub iteration: usize,
    pub draft: Option<Draft>,
}

#[derive(Clone, Default)]
pub(in crate::state) struct History {
    past: Vec<Checkpoint>,
    future: Vec<Checkpoint>,
    open_field: Option<Field>,
    /// The problems that the text being typed has made so far.
    keystrokes: Vec<Rc<Problem>>,
}

impl History {
    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// The slope is left out, since its slider is among the details that wait for such a change to rest.
    pub fn is_changing_number(&self) -> bool {
        !matches!(self.open_field, None | Some(Field::Text(_) | Field::Slope))
    }

    pub fn dragged_intercept(&self) -> Option<usize> {
        if let Some(Field::Domain(index)) = self.open_field { Some(index) } else { None }
    }

    /// Call with the state before each change. `None` is a change that is a step of undo by itself.
    pub fn record(&mut self, before: Checkpoint, field: Option<Field>) {
        let problem = before.problem.clone();
        if field.is_none() || self.open_field != field {
            self.past.push(before);
            keep_newest(&mut self.past);
            self.future.clear();
            self.finish_edit();
        }
        if matches!(field, Some(Field::Text(_))) {
            self.keystrokes.push(problem);
            keep_newest(&mut self.keystrokes);
        }
        self.open_field = field;
    }

    pub fn finish_edit(&mut self) {
        self.open_field = None;
        self.keystrokes.clear();
    }

    /// Forgets the edit in progress if going back to `problem` undoes all of it.
    pub fn return_to(&mut self, problem: &Problem) {
        if self.past.pop_if(|checkpoint| checkpoint.problem.spec == problem.spec).is_some() {
            self.finish_edit();
        }
    }

    /// Typing `max(` passes through `m` and `ma`, which read as parameters. Such problems were never meant.
    pub fn last_intended(&mut self, mut problem: Rc<Problem>, typed: &Spec) -> Rc<Problem> {
        let texts = || std::iter::once(&typed.objective).chain(&typed.constraints);
        let goes_on = |text: &String, name: &str| {
            text.match_indices(name).all(|(at, _)| text[at + name.len()..].starts_with(char::is_alphabetic))
        };
        let is_half_typed =
            |problem: &Problem| problem.spec.parameters.iter().any(|p| texts().all(|text| goes_on(text, &p.name)));
        while is_half_typed(&problem)
            && let Some(earlier) = self.keystrokes.pop()
        {
            problem = earlier;
        }
        problem
    }

    /// A draft is undone first, by itself.
    pub fn undo(&mut self, now: Checkpoint) -> Option<Checkpoint> {
        let earlier = if now.draft.is_some() { Checkpoint { draft: None, ..now.clone() } } else { self.past.pop()? };
        self.future.push(now);
        Some(earlier)
    }

    pub fn redo(&mut self, now: Checkpoint) -> Option<Checkpoint> {
        let later = self.future.pop()?;
        self.past.push(now);
        Some(later)
    }

    /// Undoes the last change for good.
    pub fn retract(&mut self) -> Option<Checkpoint> {
        self.past.pop()
    }

    /// Nothing before this can be undone to.
    pub fn forget_past(&mut self) {
        self.past.clear();
    }
}

fn keep_newest<T>(items: &mut Vec<T>) {
    items.drain(..items.len().saturating_sub(UNDO_DEPTH));
}
