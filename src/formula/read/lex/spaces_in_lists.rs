//! MATLAB parts the entries of `[a b]` with spaces. Elsewhere a space in brackets is a product.

use crate::formula::read::token::{self, Dialect, Token, Tokens};
use crate::formula::span::Span;
use crate::sorting;

/// Puts a comma wherever a space parts two entries.
pub fn separate_entries(tokens: Tokens, text: &str, dialect: Option<Dialect>) -> Tokens {
    let is_apart = |at: usize| {
        let gap = tokens.get(at).and_then(|(_, next)| text.get(tokens[at - 1].1.end..next.start));
        gap.is_some_and(|gap| gap.contains(char::is_whitespace))
    };
    let starts_entry = |&at: &usize| {
        let before = &tokens[at - 1].0;
        let token = &tokens[at].0;
        let ends_operand = before.closes()
            || before.is("'")
            || matches!(before, Token::Number(_) | Token::Name(_) | Token::Variable(..));
        ends_operand && is_apart(at) && (token.starts_operand() || token.is("+-") && !is_apart(at + 1))
    };
    let lists = (0..tokens.len()).filter(|&at| tokens[at].0.is("[") && is_spaced_list(&tokens, at, dialect));
    let mut commas: Vec<_> = lists.flat_map(|open| token::level(&tokens, open + 1).filter(starts_entry)).collect();
    sorting::sort(&mut commas, |at| *at as f64);

    let mut separated = Vec::new();
    for (at, (token, span)) in tokens.iter().cloned().enumerate() {
        if commas.binary_search(&at).is_ok() {
            separated.push((Token::Symbol(','), Span { start: tokens[at - 1].1.end, end: span.start }));
        }
        separated.push((token, span));
    }
    separated
}

fn is_spaced_list(tokens: &Tokens, open: usize, dialect: Option<Dialect>) -> bool {
    let inside = token::inside(tokens, open);
    let is_all_numbers = inside.iter().all(|(token, _)| matches!(token, Token::Number(_)) || token.is("+-,;/"));
    let is_whole_argument = matches!(&tokens[..open], [.., (Token::Function(function), _), (Token::Symbol('('), _)] if function.most_arguments() > 1)
        && tokens.get(open + inside.len() + 2).is_some_and(|(token, _)| token.is(")"));
    let is_punctuated = token::level(tokens, open + 1).any(|at| tokens[at].0.is(",;∀"));
    dialect == Some(Dialect::Matlab) || is_all_numbers || is_whole_argument && !is_punctuated
}
