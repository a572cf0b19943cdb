//! What stands before a formula, such as `f(x, y) =`, `f = @(x)` or `lambda x:`, and which names are variables.

use super::error::{FormulaError, fail};
use super::lexer::{Token, Tokens};
use super::syntax::Relation;
use super::words::LETTERS;
use crate::limits::MAX_VARIABLES;

/// Removes the head, and returns the names it gives to the variables.
pub fn strip(tokens: &mut Tokens) -> Vec<String> {
    use Token::{Name, Symbol};
    let mut names = Vec::new();
    // Twice, for `f = @(x)` and `f = lambda x:`.
    for _ in 0..2 {
        let token = |at: usize| tokens.get(at).map(|(token, _)| token);
        let list_end = |from: usize| {
            let listed = |(token, _): &&(Token, _)| matches!(token, Name(_) | Token::Variable(_) | Symbol(','));
            from + tokens.iter().skip(from).take_while(listed).count()
        };
        let is_equals = |at: usize| token(at) == Some(&Token::Relation(Relation::Equal));
        let closes = token(list_end(2)) == Some(&Symbol(')'));
        let (list, length) = match (token(0), token(1)) {
            (Some(Name(_)), _) if is_equals(1) => (0..0, 2),
            (Some(Name(_)), Some(Symbol('('))) if closes && is_equals(list_end(2) + 1) => {
                (2..list_end(2), list_end(2) + 2)
            }
            (Some(Symbol('@')), Some(Symbol('('))) if closes => (2..list_end(2), list_end(2) + 1),
            (Some(Name(word)), _) if word == "lambda" && token(list_end(1)) == Some(&Symbol(':')) => {
                (1..list_end(1), list_end(1) + 1)
            }
            _ => break,
        };
        let name = |(token, _): &(Token, _)| if let Name(name) = token { Some(name.clone()) } else { None };
        names = tokens[list].iter().filter_map(name).collect();
        tokens.drain(..length);
    }
    names
}

/// Turns names into variables. Beside x1, x2, … the letters y, z and w stay parameters, as in `w*x1`.
pub fn resolve_variables(tokens: &mut Tokens, head: &[String]) -> Result<(), FormulaError> {
    let is_numbered = tokens.iter().any(|(token, _)| matches!(token, Token::Variable(_)));
    for (token, span) in tokens {
        let Token::Name(name) = token else { continue };
        let index = match head.len() {
            _ if is_numbered && name == "x" => return fail(*span, "x has no number here: write x1, x2, …"),
            _ if is_numbered => None,
            2.. => head.iter().position(|listed| listed == name),
            _ => LETTERS.iter().position(|letter| letter.eq_ignore_ascii_case(name)),
        };
        match index {
            Some(MAX_VARIABLES..) => return fail(*span, format!("at most {MAX_VARIABLES} variables are allowed")),
            Some(index) => *token = Token::Variable(index),
            None => {}
        }
    }
    Ok(())
}
