//! MATLAB parts the entries of `[a b]` with spaces, and its rows with line breaks. Elsewhere a space is a product.

use crate::formula::read::setting::{Foreign, Notation, Setting};
use crate::formula::read::token::{self, Token, Tokens};
use crate::formula::span::Span;
use crate::sorting;

/// Puts a comma or a semicolon wherever a gap parts two entries.
pub fn separate_entries(tokens: Tokens, text: &str, setting: &Setting) -> Tokens {
    let gap =
        |at: usize| tokens.get(at).and_then(|(_, next)| text.get(tokens[at - 1].1.end..next.start)).unwrap_or_default();
    let is_apart = |at: usize| gap(at).contains(char::is_whitespace);
    let starts_entry = |at: usize| {
        let token = &tokens[at].0;
        tokens[at - 1].0.ends_operand()
            && is_apart(at)
            && (token.starts_operand() || token.is("+-") && !is_apart(at + 1))
    };
    let starts_row = |at: usize| {
        let follows_entry = tokens[at - 1].0.ends_operand() || tokens[at - 1].0.is(",");
        let is_broken = gap(at).contains('\n') && !gap(at).contains("...") && !tokens[at].0.is(";,");
        setting.notation == Notation::Matlab && follows_entry && is_broken
    };
    let mut places = Vec::new();
    for open in (0..tokens.len()).filter(|&at| tokens[at].0.is("[")) {
        // The closing bracket of an inner pair lies at this level too, but starts nothing.
        let items = || token::level(&tokens, open + 1).filter(|&at| !tokens[at].0.closes());
        let is_spaced = match setting.notation {
            Notation::Matlab => true,
            Notation::Mathematics => setting.foreign == Some(Foreign::Julia) || looks_spaced(&tokens, open),
            // Only what Python itself could not read, such as a printed array.
            Notation::Python => {
                looks_spaced(&tokens, open) && items().any(|at| starts_entry(at) && !tokens[at].0.is("+-(["))
            }
        };
        if is_spaced {
            places.extend(items().filter(|&at| starts_entry(at) || starts_row(at)));
        }
    }
    sorting::sort(&mut places, |at| *at as f64);

    let mut separated = Tokens::new();
    for (at, (token, span)) in tokens.iter().cloned().enumerate() {
        if places.binary_search(&at).is_ok() {
            separated.pop_if(|(token, _)| token.is(","));
            let mark = if starts_row(at) { ';' } else { ',' };
            separated.push((Token::Symbol(mark), Span { start: tokens[at - 1].1.end, end: span.start }));
        }
        separated.push((token, span));
    }
    separated
}

/// Whether it holds only numbers, or is all that a function such as max is given and has no commas.
fn looks_spaced(tokens: &Tokens, open: usize) -> bool {
    let inside = token::inside(tokens, open);
    let is_all_numbers = inside.iter().all(|(token, _)| matches!(token, Token::Number(_)) || token.is("+-,;/"));
    let follows_function = matches!(&tokens[..open], [.., (Token::Function(function), _), (Token::Symbol('('), _)] if function.most_arguments() > 1);
    let is_whole_argument =
        follows_function && tokens.get(open + inside.len() + 2).is_some_and(|(token, _)| token.is(")"));
    let is_punctuated = token::level(tokens, open + 1).any(|at| tokens[at].0.is(",;∀"));
    is_all_numbers || is_whole_argument && !is_punctuated
}
