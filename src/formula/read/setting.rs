//! What a formula is read against: the names that have values, and what the rest of the problem has settled.

use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Notation {
    /// Plain or in LaTeX.
    #[default]
    Mathematics,
    Matlab,
    Python,
}

/// A language that is read as mathematics, but only where it means the same.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Foreign {
    R,
    Julia,
    Spreadsheet,
}

/// What the meaning of a formula's text depends on.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Setting {
    pub notation: Notation,
    /// Whether a head or a library's name leaves no doubt of the notation.
    pub(in crate::formula) is_notation_declared: bool,
    pub(in crate::formula) foreign: Option<Foreign>,
    /// For Python whose indices fit only if they start at 1.
    pub(super) may_count_from_one: bool,
    pub has_square_index: bool,
    /// What the text calls x1, x2, …, if it has two or more letters for them.
    pub letters: Vec<String>,
    /// The names that have a value, each with its rank. Such a name is always a parameter.
    pub(super) given: Rc<BTreeMap<String, usize>>,
    pub(super) is_on_interval: bool,
    /// The variables' names, if the objective's head gives them any but x.
    pub(super) variables: Vec<String>,
    pub(super) is_x_a_vector: bool,
    /// Names such as n that stand for the number of variables.
    pub(super) counts: Vec<String>,
    /// Whose indices start at 0.
    pub(super) from_zero: Vec<Family>,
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

    pub(in crate::formula) fn is_code(&self) -> bool {
        self.notation != Notation::Mathematics
    }

    pub fn counts_square_from_zero(&self) -> bool {
        self.from_zero.contains(&Family::Square)
    }

    pub fn first_variable(&self) -> &str {
        self.variables.first().map_or("x", String::as_str)
    }

    /// Whether the head makes this name a variable.
    pub fn is_variable(&self, name: &str) -> bool {
        self.variables.iter().any(|variable| variable == name)
    }

    pub(super) fn is_given(&self, name: &str) -> bool {
        self.given.contains_key(name)
    }

    pub(in crate::formula) fn is_matrix(&self, name: &str) -> bool {
        self.given.get(name) == Some(&2)
    }

    pub(super) fn is_grid(&self, name: &str) -> bool {
        self.given.get(name).is_some_and(|rank| *rank > 0)
    }
}

/// Indices that start at the same number.
#[derive(Clone, Debug, PartialEq)]
pub enum Family {
    /// All those in square brackets, as in a program.
    Square,
    /// The others on one name. In Σ c_k x_1^k from k = 0, only c starts at 0.
    Of(String),
}

/// The names that are known before a formula's words are split.
#[derive(Clone, Copy)]
pub struct Vocabulary<'a> {
    pub setting: &'a Setting,
    pub counters: &'a [String],
}

impl Vocabulary<'_> {
    pub fn is_counter(&self, name: &str) -> bool {
        self.counters.iter().any(|counter| counter == name)
    }

    /// Whether this letter varies, and so may be written hard against another.
    pub fn varies(&self, letter: char) -> bool {
        let name = letter.to_string();
        "xyzw".contains(letter) || self.setting.is_variable(&name) || self.is_counter(&name)
    }
}
