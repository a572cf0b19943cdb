//! From text to a formula with one meaning, in the order of [`read`].
//!
//! `notation` settles first whether the problem is mathematics, MATLAB or Python, and no later step guesses at it.
//! Where text has two ordinary readings, a step keeps one and adds a note, or refuses and names both.

mod ambiguity;
mod formula;
mod head;
mod lex;
mod notation;
mod parse;
mod resolve;
mod setting;
mod token;
mod words;

pub use formula::Formula;
pub use head::Head;
pub use setting::{Notation, Setting};

use super::error::{FormulaError, fail};
use super::span::Span;
use crate::limits::FORMULA_CHARACTERS;
use crate::text::grouped;
use lex::{lexer, spaces_in_lists};
use parse::operators::{self, Parsed};
use resolve::{counters, foreign, index_base, products, shape_inference, variables};
use setting::Vocabulary;

type Read<T> = Result<T, FormulaError>;

impl Formula {
    pub fn objective(text: &str, setting: &Setting) -> Read<Self> {
        read(text, setting, false)
    }

    pub fn constraint(text: &str, objectives_setting: &Setting) -> Read<Self> {
        read(text, objectives_setting, true)
    }

    /// Other text in its place.
    pub fn reread(&self, text: &str) -> Read<Self> {
        read(text, &self.setting, !self.relations.is_empty())
    }
}

fn read(text: &str, setting: &Setting, is_constraint: bool) -> Read<Formula> {
    if let Some((start, _)) = text.char_indices().nth(FORMULA_CHARACTERS) {
        let message = format!("the formula is longer than the limit of {} characters", grouped(FORMULA_CHARACTERS));
        return fail(Span { start, end: text.len() }, message);
    }

    // A first look finds the head and the counters, which decide how words such as `sint` and `c_ix_i` split.
    let earlier_variables = &setting.variables[..];
    let mut setting = setting.clone();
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

    let tokens = spaces_in_lists::separate_entries(lexed.tokens, text, &setting);
    let Parsed { mut sides, relations, mut notes } = operators::parse(text, tokens, vocabulary, is_constraint)?;

    counters::bind(&mut sides, &counters, &setting, is_constraint)?;
    notes.extend(variables::resolve(&mut sides, &mut head, &mut setting, &glimpse.bold, is_constraint, text)?);
    index_base::settle(&mut sides, &mut setting)?;
    foreign::check(&sides, &setting)?;
    let ranks = shape_inference::infer(&sides, &setting, &glimpse.bold);
    products::settle(&mut sides, &ranks)?;
    let wanted_grids = ranks.into_wanted();
    Ok(Formula { text: text.to_owned(), head, setting, sides, relations, wanted_grids, notes })
}
