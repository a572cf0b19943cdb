//! The part of the parser that reads subscripts and slices.

use super::operators::Parser;
use crate::formula::error::fail;
use crate::formula::function::Function;
use crate::formula::greek;
use crate::formula::read::Read;
use crate::formula::read::setting::Notation;
use crate::formula::read::token::{self, Token};
use crate::formula::span::Span;
use crate::formula::syntax::{Expr, Kind, Style};

/// With no number in it that can be dragged.
pub fn fixed(mut expr: Expr) -> Expr {
    expr.rewrite(&mut |part| part.kind = part.literal().map_or(part.kind.clone(), Kind::Fixed));
    expr
}

/// Whether a token can only be part of an index.
fn picks((token, _): &(Token, Span)) -> bool {
    token.is(":,") || token.is_named(&["end"])
}

impl Parser<'_> {
    /// Whether what follows a name picks an entry of it, and is not a factor, as the bracket of `a(1 - x)` is.
    pub fn has_subscripts(&self, name: &str) -> bool {
        let setting = self.vocabulary.setting;
        let vocabulary = self.vocabulary;
        if self.is_program_index(name) {
            return true;
        }
        if !self.is_at("([")
            || vocabulary.is_counter(name)
            || name == "n"
            || greek::letter(name).is_some() && !setting.is_grid(name) && !self.is_at("[")
        {
            return self.is_at("_");
        }
        let is_touching = self.tokens[self.at - 1].1.end == self.here().start;
        let is_vector = setting.is_grid(name) || name == setting.first_variable();
        let inside: Vec<_> = token::inside(&self.tokens, self.at).iter().map(|(token, _)| token).collect();
        let is_whole = |token: &Token| matches!(token, Token::Number(value) if value.fract() == 0.0);
        let is_count = |token: &Token| token.is_named(&["end"]) || token.is_named(&["n"]) && !setting.is_given("n");
        let is_counter = |token: &Token| matches!(token, Token::Name(name) if vocabulary.is_counter(name));
        let is_sign = |token: &Token| is_counter(token) || token.is(":") || is_vector && is_count(token);
        let is_plain = |token: &&Token| is_whole(token) || is_counter(token) || token.is(",[]");
        let fits = |token: &&Token| is_plain(token) || is_count(token) || token.is(":+-*()");
        match inside[..] {
            [] => false,
            _ if setting.is_grid(name) && is_touching && (self.is_at("[") || inside.iter().all(fits)) => true,
            [minus, number] if minus.is("-") && is_whole(number) => is_vector && self.is_at("["),
            _ if inside.iter().all(is_plain) => is_touching || is_vector,
            _ if self.is_at("[")
                && is_vector
                && is_touching
                && inside.iter().any(|token| token.is(":") || is_counter(token)) =>
            {
                true
            }
            _ => {
                (is_vector || is_touching && !setting.is_given(name))
                    && inside.iter().all(fits)
                    && inside.iter().any(|token| is_sign(token))
            }
        }
    }

    /// The 2 of `c(2)`, if c is one number. That has no entries, so the bracket is a factor.
    pub fn whole_factor_after_number(&self, name: &str) -> Option<f64> {
        if !self.is_at("([") || !self.is_number_named(name) || self.tokens[self.at - 1].1.end != self.here().start {
            return None;
        }
        match self.tokens.get(self.at + 1..self.at + 3)? {
            [(Token::Number(value), _), (close, _)] if value.fract() == 0.0 && close.is(")]") => Some(*value),
            _ => None,
        }
    }

    fn is_number_named(&self, name: &str) -> bool {
        let setting = self.setting();
        let varies = self.vocabulary.is_counter(name) || setting.is_variable(name) || name == setting.first_variable();
        setting.is_given(name) && !setting.is_grid(name) && !varies
    }

    /// As far as is known before the variables are.
    fn is_one_number(&self, expr: &Expr) -> bool {
        match &expr.kind {
            Kind::Parameter(name) => self.is_number_named(name),
            Kind::Entry { style, .. } => {
                *style != Style::Square && expr.parts[1..].iter().all(|subscript| subscript.literal().is_some())
            }
            Kind::Number(_) | Kind::Euler | Kind::Pi | Kind::Variable(_) => true,
            Kind::Negative | Kind::Sum(_) | Kind::Product(_) | Kind::Power | Kind::ElementwisePower => {
                expr.parts.iter().all(|part| self.is_one_number(part))
            }
            _ => false,
        }
    }

    /// In Python `[` always indexes. In MATLAB `(` does after a vector, unless it could only be a factor.
    fn is_program_index(&self, name: &str) -> bool {
        let setting = self.setting();
        match setting.notation {
            Notation::Mathematics => false,
            Notation::Python => {
                self.is_at("[") && (setting.is_notation_declared || !setting.is_given(name) || setting.is_grid(name))
            }
            Notation::Matlab => {
                self.is_at("(") && (setting.is_grid(name) || name == setting.first_variable()) && self.could_be_index()
            }
        }
    }

    /// Whether a bracket indexes the value before it, as in `(A @ x)[0]`, or Octave's `(A*x)(1)`.
    pub fn indexes_result(&self, value: &Expr) -> bool {
        if !self.is_at("([") || self.is_one_number(value) && !token::inside(&self.tokens, self.at).iter().any(picks) {
            return false;
        }
        let last = &self.tokens[self.at - 1].0;
        let follows_value = last.is(")]'") || matches!(last, Token::Variable(..));
        match self.setting().notation {
            Notation::Mathematics => {
                follows_value && self.is_at("[") && self.setting().foreign.is_some() && self.could_be_index()
            }
            Notation::Python => follows_value && self.is_at("["),
            Notation::Matlab => follows_value && self.is_at("(") && self.could_be_index(),
        }
    }

    /// Whether the bracket that opens here holds no variable and no fraction, except within `numel(…)`.
    fn could_be_index(&self) -> bool {
        let inside = token::inside(&self.tokens, self.at);
        let mut measured = 0;
        !inside.is_empty()
            && inside.iter().enumerate().all(|(at, (token, _))| match token {
                _ if at < measured => true,
                Token::Function(Function::Len | Function::Size) => {
                    measured = at + 2 + token::inside(inside, at + 1).len();
                    true
                }
                Token::Number(value) => value.fract() == 0.0,
                Token::Name(name) => name != self.setting().first_variable() && !self.setting().is_variable(name),
                token => !matches!(token, Token::Variable(..)),
            })
    }

    pub fn entry(&mut self, base: Expr) -> Read<Expr> {
        let start = base.span;
        let style = if self.is_at("[") { Style::Square } else { Style::Textbook };
        let mut parts = vec![base];
        if self.eat("_") && !self.is_at("{(") {
            parts.push(fixed(self.script()?));
        } else {
            parts.extend(self.enclosed(None, |parser| parser.subscripts(style))?);
        }
        while style == Style::Square && self.is_at("[") && self.tokens[self.at - 1].1.end == self.here().start {
            // `A[i][j]` is `A[i, j]`, but `x[1:][0]` indexes the slice.
            if parts[1..].iter().any(|subscript| subscript.any(&|part| self.may_be_several(part))) {
                parts = vec![self.since(start, Kind::Entry { style, is_from_zero: false }, parts)];
            }
            parts.extend(self.enclosed(None, |parser| parser.subscripts(style))?);
        }
        Ok(self.since(start, Kind::Entry { style, is_from_zero: false }, parts))
    }

    fn may_be_several(&self, index: &Expr) -> bool {
        matches!(index.kind, Kind::Range { .. } | Kind::List | Kind::Each(_))
            || index.name().is_some_and(|name| self.setting().is_grid(name))
    }

    fn subscripts(&mut self, style: Style) -> Read<Vec<Expr>> {
        let mut subscripts = vec![self.subscript(style)?];
        while self.eat(",") {
            subscripts.push(self.subscript(style)?);
        }
        Ok(subscripts)
    }

    /// An index, or a slice such as `2:end`, `end:-1:1` or `:-1`.
    fn subscript(&mut self, style: Style) -> Read<Expr> {
        let start = self.here();
        let mut limits = vec![self.limit()?];
        while limits.len() < 3 && self.eat(":…") {
            limits.push(self.limit()?);
        }
        let names_end = limits.iter().flatten().any(|limit| limit.any(&|part| part.kind == Kind::End));
        let is_open = style == Style::Square && !names_end;
        let or = |limit: Option<Expr>, omitted: Kind| limit.unwrap_or_else(|| Expr::leaf(omitted, start));
        let mut limits = limits.into_iter();
        let parts = match (limits.next().flatten(), limits.next(), limits.next()) {
            (None, None, _) => return self.sum(),
            (Some(index), None, _) => return self.single_index(index),
            (None, Some(None), None) if self.setting().notation == Notation::Matlab => {
                return Ok(Expr::leaf(Kind::Colon, start));
            }
            (from, Some(to), None) => vec![or(from, Kind::Fixed(f64::from(!is_open))), or(to, Kind::End)],
            // With a step, which end is the first depends on its sign.
            (from, Some(to), Some(step)) if is_open => {
                vec![or(from, Kind::End), or(to, Kind::End), or(step, Kind::Fixed(1.0))]
            }
            (Some(from), Some(Some(step)), Some(Some(to))) => vec![from, to, step],
            _ => return fail(self.span_since(start), "a range with a step needs all three numbers, as in 1:2:end"),
        };
        Ok(self.since(start, Kind::Range { is_open }, parts))
    }

    fn limit(&mut self) -> Read<Option<Expr>> {
        if self.is_at(":,)]}") { Ok(None) } else { self.index().map(Some) }
    }

    fn single_index(&self, index: Expr) -> Read<Expr> {
        let span = index.span;
        match index.kind {
            // Unlike a slice, `range(…)` is not cut short at the end of what it indexes.
            Kind::Range { is_open: true } => Ok(Expr { kind: Kind::Array, parts: vec![index], span }),
            Kind::List if self.setting().notation == Notation::Python && self.source(span).starts_with('(') => {
                fail(span, "a tuple of indices is not implemented: leave out its round brackets")
            }
            _ => Ok(index),
        }
    }

    fn index(&mut self) -> Read<Expr> {
        let mut index = fixed(self.sum()?);
        index.rewrite(&mut |part| part.kind = if part.name() == Some("end") { Kind::End } else { part.kind.clone() });
        Ok(index)
    }
}
