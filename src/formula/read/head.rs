//! What stands around an objective: `maximise`, `f(x, y) =`, `@(x)` or `lambda x:` before it, and `x ∈ ℝ^n` after.

use super::token::{self, Sign, Token, Tokens};
use super::{Read, Setting, ambiguity, words};
use crate::formula::error::fail;
use crate::formula::function::Function;
use crate::formula::span::Span;
use crate::formula::syntax::Relation;
use crate::limits::MAX_VARIABLES;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Instruction {
    pub maximises: bool,
    pub span: Span,
}

impl Instruction {
    pub fn word(self) -> &'static str {
        if self.maximises { "maximise" } else { "minimise" }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Head {
    pub instruction: Option<Instruction>,
    /// Empty if it names no variable, or only x.
    pub(super) names: Vec<String>,
    /// How many variables it declares, used or not.
    pub(in crate::formula) variables: usize,
    /// Its length in bytes.
    pub(in crate::formula) end: usize,
    pub(super) sign: Option<Sign>,
}

type Run<'a> = &'a [(Token, Span)];

/// One of the things that a head is made of.
#[derive(Default)]
struct Piece<'a> {
    length: usize,
    /// Its list of variables.
    list: Run<'a>,
    sign: Option<Sign>,
    maximises: Option<bool>,
}

impl Head {
    /// The head at the front of `tokens`, and how many of them it takes.
    pub(super) fn read(tokens: Run, setting: &Setting) -> Read<(Self, usize)> {
        let mut head = Self::default();
        let mut length = 0;
        // At most three, for `minimise f = @(x)`.
        for count in 0..3 {
            let rest = &tokens[length..];
            let first = if count == 0 { instruction(rest, setting)? } else { None };
            let Some(piece) = first.or_else(|| definition(rest, count == 0)) else { break };
            // After a semicolon come parameters, as in `f(x; a)`.
            let list = piece.list.iter().map(|(token, _)| token).take_while(|token| !token.is(";"));
            // `f(x_1, …, x_n)` leaves their number open.
            let is_open_ended = list.clone().any(|token| token.is("…_"));
            for token in list {
                match token {
                    _ if is_open_ended => {}
                    Token::Name(name) => head.names.push(name.clone()),
                    Token::Variable(number, _) => head.variables = head.variables.max(*number),
                    _ => {}
                }
            }
            let span = rest[0].1.to(rest[piece.length - 1].1);
            head.instruction = head.instruction.or(piece.maximises.map(|maximises| Instruction { maximises, span }));
            head.end = span.end;
            head.sign = piece.sign.or(head.sign);
            length += piece.length;
        }
        if head.variables > 0 || head.names == ["x"] {
            head.names.clear();
        }
        head.variables = head.variables.max(head.names.len());
        head.check_size(Span { start: 0, end: head.end })?;
        Ok((head, length))
    }

    fn check_size(&self, span: Span) -> Read<()> {
        if self.variables > MAX_VARIABLES {
            return fail(span, format!("at most {MAX_VARIABLES} variables are allowed"));
        }
        Ok(())
    }

    /// Takes `, x ∈ ℝ^n` or `(x ∈ ℝ^3)` off the end.
    pub(super) fn take_tail(&mut self, tokens: &mut Tokens) -> Read<()> {
        let is_tail = |run: Run| matches!(run[0].0, Token::Name(_)) && run[1].0.is("∈") && run[2].0.is("ℝ");
        let Some(at) = tokens.windows(3).position(is_tail) else { return Ok(()) };
        let power = &tokens[at + 3..];
        let is_size =
            |token: &Token| token.is("^{}()_+") || token.is_named(&["n"]) || matches!(token, Token::Number(_));
        if !power.iter().all(|(token, _)| is_size(token)) || power.len() > 8 {
            return Ok(());
        }
        if let Some((Token::Number(size), span)) = power.iter().find(|(token, _)| matches!(token, Token::Number(_))) {
            self.variables = self.variables.max(*size as usize);
            self.check_size(*span)?;
        }
        tokens.truncate(at);
        while tokens.pop_if(|(token, _)| token.is(",;(∀") || token.is_named(&["all"])).is_some() {}
        Ok(())
    }
}

fn instruction<'a>(tokens: Run<'a>, setting: &Setting) -> Read<Option<Piece<'a>>> {
    let is = |at: usize, symbols: &str| tokens.get(at).is_some_and(|(token, _)| token.is(symbols));
    let (maximises, is_word) = match tokens.first().map(|(token, _)| token) {
        Some(Token::Name(word)) if words::is_among(&word.to_ascii_lowercase(), "minimise minimize") => (false, true),
        Some(Token::Name(word)) if words::is_among(&word.to_ascii_lowercase(), "maximise maximize") => {
            if setting.is_given(word) { return Ok(None) } else { (true, true) }
        }
        Some(Token::Function(function @ (Function::Max | Function::Min))) => (*function == Function::Max, false),
        _ => return Ok(None),
    };
    let piece = |length: usize| Ok(Some(Piece { length, maximises: Some(maximises), ..Piece::default() }));
    if is(1, "_") {
        let subscript = if is(2, "{") { token::inside(tokens, 2) } else { tokens.get(2..3).unwrap_or_default() };
        let is_variable =
            |(token, _): &(Token, Span)| token.is_named(&words::LETTERS) || matches!(token, Token::Variable(..));
        let is_plain =
            |(token, _): &(Token, Span)| token.is(",∈") || matches!(token, Token::Name(_) | Token::Variable(..));
        return match subscript.iter().any(is_variable) {
            true if subscript.iter().all(is_plain) => {
                piece((if is(2, "{") { 4 + subscript.len() } else { 3 }).min(tokens.len()))
            }
            true => fail(subscript[0].1.to(subscript[subscript.len() - 1].1), ambiguity::DOMAIN),
            false => Ok(None),
        };
    }
    let rest = &tokens[1..];
    let has_numbered_variable = rest.iter().any(|(token, _)| matches!(token, Token::Variable(..)));
    let is_list = is(1, "([{") || token::level(rest, 0).any(|at| rest[at].0.is(","));
    let is_clear = is_word || is(1, ":") || definition(rest, false).is_some() || has_numbered_variable && !is_list;
    if is_clear { piece(1 + usize::from(is(1, ":"))) } else { Ok(None) }
}

fn definition(tokens: Run<'_>, is_first: bool) -> Option<Piece<'_>> {
    let token = |at: usize| tokens.get(at).map(|(token, _)| token);
    let is = |at: usize, symbol: &str| token(at).is_some_and(|token| token.is(symbol));
    let is_word = |at: usize, word: &str| token(at).is_some_and(|token| token.is_named(&[word]));
    let is_equals = |at: usize| token(at) == Some(&Token::Relation(Relation::Equal));
    let list_end = |from: usize| {
        let is_listed =
            |(token, _): &&(Token, _)| matches!(token, Token::Name(_) | Token::Variable(..)) || token.is(",;{}_…");
        from + tokens.iter().skip(from).take_while(is_listed).count()
    };
    // A list from `from`, and then `closing` more tokens.
    let listing = |from: usize, closing: usize, sign| {
        Some(Piece { length: list_end(from) + closing, list: &tokens[from..list_end(from)], sign, maximises: None })
    };
    let has_list = |open: usize| is(open, "(") && is(list_end(open + 1), ")");
    match token(0)? {
        _ if is_equals(0) && is_first => Some(Piece { length: 1, sign: Some(Sign::Spreadsheet), ..Piece::default() }),
        Token::Name(_) if is_equals(1) => Some(Piece { length: 2, ..Piece::default() }),
        Token::Name(_) | Token::Function(_) if has_list(1) && is_equals(list_end(2) + 1) => listing(2, 2, None),
        _ if is(0, "@") && has_list(1) => listing(2, 1, Some(Sign::Matlab)),
        _ if is_word(0, "function") && has_list(1) => listing(2, 1, Some(Sign::R)),
        _ if is_word(0, "lambda") && is(list_end(1), ":") => listing(1, 1, Some(Sign::Python)),
        _ if is_word(0, "def") && has_list(2) && is(list_end(3) + 1, ":") && is_word(list_end(3) + 2, "return") => {
            listing(3, 3, Some(Sign::Python))
        }
        Token::Name(_) if is(1, "↦") => listing(0, 1, Some(Sign::Arrow)),
        _ if has_list(0) && is(list_end(1) + 1, "↦") => listing(1, 2, Some(Sign::Arrow)),
        _ => None,
    }
}
