//! From text to a formula with one meaning, in the order of [`read`].
//!
//! Where text has two ordinary readings, each step takes the one that its notation means, or refuses and names both.

mod brackets;
mod calls;
mod characters;
mod counters;
mod doubts;
mod head;
mod latex;
mod lexer;
mod names;
mod origin;
mod parser;
mod ranks;
mod spacing;
mod subscripts;
mod sums;
mod token;
mod variables;
pub(super) mod words;

use std::collections::BTreeMap;
use std::rc::Rc;

pub use head::{Head, Instruction};
pub use words::function_names;

use super::error::{FormulaError, fail};
use super::{Formula, Span};
use crate::limits::FORMULA_CHARACTERS;
use crate::text::grouped;
use lexer::Vocabulary;

type Read<T> = Result<T, FormulaError>;

/// What the meaning of a formula's text depends on.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Setting {
    /// The names that have a value, each with its rank. Such a name is always a parameter.
    given: Rc<BTreeMap<String, usize>>,
    is_on_interval: bool,
    /// The variables' names, if the objective's head gives them any but x.
    variables: Vec<String>,
    is_x_a_vector: bool,
    /// Names such as n that stand for the number of variables.
    counts: Vec<String>,
    /// Whose indices start at 0.
    from_zero: Vec<origin::Family>,
}

impl Setting {
    pub fn new(given: BTreeMap<String, usize>, is_on_interval: bool) -> Self {
        Self { given: given.into(), is_on_interval, ..Self::default() }
    }

    /// Takes on an index 0 that only another formula of the problem shows. Returns whether there was one.
    pub fn learn_origins(&mut self, other: &Self) -> bool {
        let new: Vec<_> = other.from_zero.iter().filter(|family| !self.from_zero.contains(family)).cloned().collect();
        self.from_zero.extend_from_slice(&new);
        !new.is_empty()
    }

    pub fn first_variable(&self) -> &str {
        self.variables.first().map_or("x", String::as_str)
    }

    /// Whether the head makes this name a variable.
    pub fn is_variable(&self, name: &str) -> bool {
        self.variables.iter().any(|variable| variable == name)
    }

    fn is_given(&self, name: &str) -> bool {
        self.given.contains_key(name)
    }

    fn is_grid(&self, name: &str) -> bool {
        self.given.get(name).is_some_and(|rank| *rank > 0)
    }
}

pub fn read(text: &str, setting: &Setting, is_constraint: bool) -> Read<Formula> {
    if let Some((start, _)) = text.char_indices().nth(FORMULA_CHARACTERS) {
        let message = format!("the formula is longer than the limit of {} characters", grouped(FORMULA_CHARACTERS));
        return fail(Span { start, end: text.len() }, message);
    }

    // A first look finds the head and the counters, which decide how words such as `sint` and `c_ix_i` split.
    let (earlier_variables, mut setting) = (&setting.variables[..], setting.clone());
    let glimpse = lexer::lex(text, 0, Vocabulary { setting: &setting, counters: &[] })?;
    let (mut head, length) = if is_constraint { Default::default() } else { Head::read(&glimpse.tokens, &setting)? };
    if !is_constraint {
        setting.variables = head.names.clone();
    }
    let counters = counters::find(&glimpse.tokens[length..], &setting);
    let vocabulary = Vocabulary { setting: &setting, counters: &counters };
    let has_learnt = head.end > 0 || !counters.is_empty() || setting.variables != earlier_variables;
    let mut lexed = if has_learnt { lexer::lex(text, head.end, vocabulary)? } else { glimpse.clone() };
    head.take_tail(&mut lexed.tokens)?;

    let dialect = head.dialect.or(lexed.dialect);
    let tokens = spacing::separate_entries(lexed.tokens, text, dialect);
    let (mut sides, relations) = parser::parse(text, tokens, vocabulary, dialect, is_constraint)?;

    counters::bind(&mut sides, &counters, &setting, is_constraint)?;
    variables::resolve(&mut sides, &mut head, &mut setting, &glimpse.bold, is_constraint)?;
    origin::settle(&mut sides, &mut setting)?;
    let wanted_grids = ranks::settle(&mut sides, &setting, &glimpse.bold, dialect);
    Ok(Formula { text: text.to_owned(), head, setting, sides, relations, wanted_grids })
}
