//! Says which notation a formula was read in, where that matters.

use super::expand::Layout;
use super::note::{Note, OtherReading};
use super::read::{Formula, Notation};
use super::syntax::{Expr, Join, Kind};

impl Formula {
    /// `has_square_index` is of the whole problem.
    pub fn notation_note(&self, layout: Layout, has_square_index: bool) -> Option<Note> {
        let x = self.setting.first_variable();
        let is_from_one = has_square_index && !self.setting.counts_square_from_zero();
        let mut clauses = Vec::new();
        match self.setting.notation {
            _ if !has_square_index => {}
            Notation::Python if is_from_one => {
                let sentence = format!(
                    "{x}[1] is read as x1. In Python it would be x2, but then an index would be past the end of {x}."
                );
                return Some(Note { sentence, other: Some(OtherReading::Python) });
            }
            Notation::Mathematics if is_from_one && self.setting.foreign.is_none() => {
                let sentence = format!("Read as mathematics: {x}[1] is x1. In Python it would be x2.");
                return Some(Note { sentence, other: Some(OtherReading::Python) });
            }
            _ if is_from_one => clauses.push(format!("{x}[1] is x1")),
            _ => clauses.push(format!("{x}[0] is x1")),
        }
        clauses.extend(self.rules_that_matter(layout).into_iter().flatten().map(String::from));
        let name = match self.setting.notation {
            Notation::Mathematics => "mathematics",
            Notation::Matlab => "MATLAB",
            Notation::Python => "Python",
        };
        (!clauses.is_empty()).then(|| Note::plain(format!("Read as {name}: {}.", clauses.join("; "))))
    }

    fn rules_that_matter(&self, layout: Layout) -> Vec<Option<&'static str>> {
        let has = |test: &dyn Fn(&Expr) -> bool| self.sides.iter().any(|side| side.any(test));
        let is_power = |expr: &Expr| matches!(expr.kind, Kind::Power | Kind::ElementwisePower);
        let has_transpose = has(&|expr| expr.kind == Kind::Transpose);
        let vectors = match layout {
            Layout::Usual => "vectors are columns",
            Layout::Rows => "vectors are rows, since columns would not fit",
            Layout::Loose => "the shapes do not fit, so a vector is neither a row nor a column",
        };
        match self.setting.notation {
            Notation::Mathematics => vec![(has_transpose && layout != Layout::Usual).then_some(vectors)],
            Notation::Matlab => {
                let has_list =
                    has(&|expr| matches!(expr.kind, Kind::List | Kind::Stack) && expr.any(&|part| part.is_whole_x()));
                let has_tower = has(&|expr| is_power(expr) && is_power(&expr.parts[0]));
                vec![
                    (has_transpose || has_list || layout != Layout::Usual).then_some(vectors),
                    has_tower.then_some("a^b^c is (a^b)^c"),
                ]
            }
            Notation::Python => {
                let is_list = |expr: &Expr| matches!(expr.kind, Kind::List | Kind::Each(_));
                let has_lists =
                    has(&|expr| matches!(expr.kind, Kind::Sum(_) | Kind::Product(_)) && expr.parts.iter().any(is_list));
                let has_star =
                    has(&|expr| matches!(&expr.kind, Kind::Product(joins) if joins.contains(&Join::Elementwise)));
                let lists = match layout {
                    Layout::Usual => has_lists.then_some("+ joins two lists, and an int repeats one"),
                    Layout::Rows | Layout::Loose => Some("its lists do not fit, so they are taken as arrays"),
                };
                vec![
                    has_star.then_some("* multiplies entry by entry"),
                    lists,
                    self.text.contains('^').then_some("^ is taken for **"),
                ]
            }
        }
    }
}
