//! What stands before a formula, such as `f(x, y) =`, `f = @(x)` or `lambda x:`, and which names are variables.

use super::error::{FormulaError, fail};
use super::lexer::{Token, Tokens};
use super::syntax::{Function, Relation};
use super::words::LETTERS;

/// An objective's head. The names that it gives to the variables hold in the constraints too.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Head {
    /// Empty if it names none, or only the vector x.
    pub(super) names: Vec<String>,
    /// How many variables it declares, used or not.
    pub(super) variables: usize,
    /// Its length in bytes.
    pub(super) end: usize,
}

impl Head {
    /// Takes the head off the front of `tokens`.
    pub(super) fn strip(tokens: &mut Tokens) -> Self {
        let mut head = Self::default();
        // At most three, for `minimise f = @(x)`.
        for _ in 0..3 {
            let Some((list, length)) = next_piece(tokens) else { break };
            for (token, _) in &tokens[list] {
                match token {
                    Token::Name(name) => head.names.push(name.clone()),
                    Token::Variable(index) => head.variables = head.variables.max(index + 1),
                    _ => {}
                }
            }
            head.end = tokens[length - 1].1.end;
            tokens.drain(..length);
        }
        if head.variables > 0 || head.names == ["x"] {
            head.names.clear();
        }
        head.variables = head.variables.max(head.names.len());
        head
    }

    /// Turns names into variables. Beside x1, x2, … the letters y, z and w stay parameters, as in `w*x1`.
    pub(super) fn resolve_variables(&self, tokens: &mut Tokens) -> Result<(), FormulaError> {
        let is_numbered = tokens.iter().any(|(token, _)| matches!(token, Token::Variable(_)));
        for (token, span) in tokens {
            let Token::Name(name) = token else { continue };
            let index = match self.names.len() {
                _ if is_numbered && name == "x" => return fail(*span, "x has no number here: write x1, x2, …"),
                _ if is_numbered => None,
                0 => LETTERS.iter().position(|letter| letter.eq_ignore_ascii_case(name)),
                _ => self.names.iter().position(|listed| listed == name),
            };
            if let Some(index) = index {
                *token = Token::Variable(index);
            }
        }
        Ok(())
    }
}

/// Where a head's list of variables is, and how many tokens the piece has.
fn next_piece(tokens: &Tokens) -> Option<(std::ops::Range<usize>, usize)> {
    use Token::{Name, Symbol};
    let token = |at: usize| tokens.get(at).map(|(token, _)| token);
    let list_end = |from: usize| {
        let listed = |(token, _): &&(Token, _)| matches!(token, Name(_) | Token::Variable(_) | Symbol(','));
        from + tokens.iter().skip(from).take_while(listed).count()
    };
    let is_equals = |at: usize| token(at) == Some(&Token::Relation(Relation::Equal));
    let closes = token(list_end(2)) == Some(&Symbol(')'));
    match (token(0)?, token(1)?) {
        (Name(word), _) if ["minimise", "minimize"].contains(&&*word.to_lowercase()) => Some((0..0, 1)),
        (Token::Function(Function::Min), Name(name)) if name == "f" => Some((0..0, 1)),
        (Name(_), _) if is_equals(1) => Some((0..0, 2)),
        (Name(_), Symbol('(')) if closes && is_equals(list_end(2) + 1) => Some((2..list_end(2), list_end(2) + 2)),
        (Symbol('@'), Symbol('(')) if closes => Some((2..list_end(2), list_end(2) + 1)),
        (Name(word), _) if word == "lambda" && token(list_end(1)) == Some(&Symbol(':')) => {
            Some((1..list_end(1), list_end(1) + 1))
        }
        _ => None,
    }
}
