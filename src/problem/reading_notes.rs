//! What to say about how a problem's text was read.

use super::{Formulas, Source};
use crate::domain::Simplex;
use crate::formula::{Layout, Note};

/// `layout` is the objective's.
pub fn notes(formulas: &Formulas, layout: Layout, simplex: &Simplex) -> Vec<(Source, Note)> {
    let objective = &formulas.objective;
    let has_square_index = formulas.all().any(|formula| formula.setting.has_square_index);
    let general =
        [objective.notation_note(layout, has_square_index), tied_variables(formulas, simplex).map(Note::plain)];
    let mut notes: Vec<_> = general.into_iter().flatten().map(|note| (Source::Objective, note)).collect();
    let sources = std::iter::once(Source::Objective).chain((0..).map(Source::Constraint));
    for (source, formula) in sources.zip(formulas.all()) {
        notes.extend(formula.notes.iter().map(|note| (source, note.clone())));
    }
    notes
}

/// Someone who types a function of x and y most often has the plane in mind.
pub fn tied_variables(formulas: &Formulas, simplex: &Simplex) -> Option<String> {
    let letters = &formulas.objective.setting.letters;
    let (last, others) = letters.split_last()?;
    let equation = simplex.equation(letters);
    Some(format!(
        "{} and {last} are not free: only points with {equation}, and none below 0, are searched.",
        others.join(", ")
    ))
}
