//! Parts a run of letters that holds several names side by side.

use crate::formula::function::Function;
use crate::formula::greek;
use crate::formula::read::ambiguity;
use crate::formula::read::setting::Vocabulary;
use crate::formula::read::words::keyword;

/// No word that is split is longer.
const LONGEST_SPLIT: usize = 24;

/// The length in bytes of the first name in `word`: `cx1`, `xy`, `sinx` and `xexp(` each hold two.
/// `after` is the text that follows the word.
pub fn first_name(word: &str, after: &str, vocabulary: Vocabulary) -> usize {
    if word.len() == 1 {
        return 1;
    }
    let varies = |letters: &str| letters.chars().all(|letter| vocabulary.varies(letter));
    if Function::named(word).is_some()
        || greek::letter(word).is_some()
        || keyword(word).is_some()
        || ambiguity::is_known(word)
    {
        return word.len();
    }
    if let Some((at, letter)) = word.char_indices().find(|(_, c)| !c.is_ascii()) {
        return if at == 0 { letter.len_utf8() } else { at };
    }
    let last = word.len() - 1;
    let is_multiple_of_n =
        last == 1 && word.ends_with('n') && !vocabulary.counters.is_empty() && vocabulary.setting.is_given(&word[..1]);
    if varies(word) || is_multiple_of_n {
        return 1;
    }
    if word.len() <= LONGEST_SPLIT
        && let Some(length) = first_piece(word, after, vocabulary, false)
    {
        return length;
    }
    if let Some(at) = (2..last.min(11) + 1).rfind(|&at| greek::letter(&word[..at]).is_some() && varies(&word[at..])) {
        return at;
    }
    let is_numbered = after.starts_with(|c: char| c.is_ascii_digit() || c == '_' || ('₀'..='₉').contains(&c));
    let is_declared = |letter: &str| vocabulary.setting.is_variable(letter);
    let is_monomial = word[1..].chars().all(|c| "xyz".contains(c) || is_declared(&c.to_string()));
    match after.chars().next() {
        Some('^') if word.ends_with('e') && (last == 1 || varies(&word[..last])) => last,
        Some('(') => word.len(),
        _ if is_numbered && word.ends_with(['x', 'X']) => last,
        _ if is_monomial => 1,
        _ => word.len(),
    }
}

/// The first piece of a word, such as `xsinxcosy`, that is all functions, π and variables, and not only variables.
fn first_piece(word: &str, after: &str, vocabulary: Vocabulary, has_function: bool) -> Option<usize> {
    // `xmax` and `ylog` are names, unless an argument follows.
    let has_argument = |function: Function| {
        after.starts_with('(')
            || function.most_arguments() <= 2
                && after.trim_start().starts_with(|c: char| c.is_alphanumeric() || c == '^')
    };
    (1..=word.len().min(9)).rfind(|&length| {
        let (piece, rest) = word.split_at(length);
        let is_function = Function::named(piece).is_some_and(|function| !rest.is_empty() || has_argument(function));
        let is_variable = length == 1 && piece.chars().all(|letter| vocabulary.varies(letter));
        let is_constant = piece == "pi" || piece == "e" && rest.is_empty() && after.starts_with('^');
        let has_function = has_function || is_function || piece == "pi";
        (is_function || is_variable || is_constant)
            && if rest.is_empty() { has_function } else { first_piece(rest, after, vocabulary, has_function).is_some() }
    })
}
