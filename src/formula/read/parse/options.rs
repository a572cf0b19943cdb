//! What a program passes to a function besides its arguments: an axis, or a keyword that is not implemented.

use std::ops::Range;

use super::operators::Parser;
use crate::formula::error::{FormulaError, fail};
use crate::formula::function::{Function, Meaning};
use crate::formula::read::setting::Notation;
use crate::formula::read::token::{self, Token};
use crate::formula::read::{Read, words};
use crate::formula::span::Span;
use crate::formula::syntax::Axis;

const KEYWORDS: &str = "keepdims dtype initial where out key default start weights prepend append return_sign";

impl Parser<'_> {
    /// The tokens of each argument in the bracket that opens here.
    fn argument_tokens(&self) -> Vec<Range<usize>> {
        let end = self.at + 1 + token::inside(&self.tokens, self.at).len();
        let commas = token::level(&self.tokens, self.at + 1).filter(|&at| self.tokens[at].0.is(","));
        let bounds: Vec<_> = [self.at].into_iter().chain(commas).chain([end]).collect();
        bounds.windows(2).map(|pair| pair[0] + 1..pair[1]).collect()
    }

    fn small_integer(&self, tokens: Range<usize>) -> Option<i8> {
        match self.tokens.get(tokens)? {
            [(Token::Number(value), _)] if value.fract() == 0.0 => Some(*value as i8),
            [(Token::Symbol('-'), _), (Token::Number(value), _)] if value.fract() == 0.0 => Some(-*value as i8),
            _ => None,
        }
    }

    fn keyword(&self, argument: &Range<usize>) -> Option<&str> {
        match self.tokens.get(argument.clone())? {
            [(Token::Name(name), _), (equals, _), ..] if equals.assigns() && !equals.is("∈") => Some(name),
            _ => None,
        }
    }

    pub fn refuse_keywords(&self) -> Read<()> {
        let is_refused =
            |argument: &&Range<usize>| self.keyword(argument).is_some_and(|name| words::is_among(name, KEYWORDS));
        match self.argument_tokens().iter().find(is_refused).map(|argument| self.tokens[argument.start].1) {
            Some(span) => {
                Err(FormulaError::unsupported(span, format!("the keyword {} is not implemented", self.source(span))))
            }
            None => Ok(()),
        }
    }

    /// Whether the NumPy function whose name is at `name` has an axis for its second argument.
    pub fn takes_axis(&self, name: Span) -> bool {
        words::is_among(&self.source(name), "max min amax amin logsumexp")
    }

    /// Takes a stated axis out of the bracket that opens here, where `before` arguments come before one.
    pub fn take_axis(&mut self, function: Function, usual: Axis, before: usize) -> Read<Axis> {
        if !self.is_at("(") || !self.setting().is_code() {
            return Ok(usual);
        }
        self.refuse_keywords()?;
        let arguments = self.argument_tokens();
        let has_axis = matches!(function.meaning(), Meaning::Reduction(_) | Meaning::Running(_) | Meaning::Norm);
        let is_second = matches!(function, Function::Sum | Function::Prod | Function::Mean | Function::CumSum);
        let is_empty_list = |argument: &Range<usize>| argument.len() == 2 && self.tokens[argument.start].0.is("[");
        // The arguments that state it, and the tokens of its number.
        let (stated, number) = match (self.setting().notation, arguments.get(before..).unwrap_or_default()) {
            (Notation::Python, [.., last]) if has_axis && self.keyword(last) == Some("axis") => {
                (last.clone(), last.start + 2..last.end)
            }
            (Notation::Python, [only]) if usual == Axis::All && (is_second || has_axis && before == 0) => {
                (only.clone(), only.clone())
            }
            (Notation::Matlab, [only]) if is_second || function == Function::Size => (only.clone(), only.clone()),
            (Notation::Matlab, [empty, last]) if function.takes_counter() && is_empty_list(empty) => {
                (empty.start..last.end, last.clone())
            }
            _ => return Ok(usual),
        };
        match self.small_integer(number.clone()) {
            Some(axis) => {
                // With the comma before it.
                self.tokens.drain(stated.start - usize::from(self.tokens[stated.start - 1].0.is(","))..stated.end);
                Ok(Axis::Numbered(axis))
            }
            None if stated == number => Ok(usual),
            None => fail(self.tokens[stated.start].1, "an axis must be written as a small whole number"),
        }
    }
}
