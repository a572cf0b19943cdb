//! The part of the parser that reads subscripts and slices.

use super::operators::Parser;
use crate::formula::error::fail;
use crate::formula::greek;
use crate::formula::read::Read;
use crate::formula::read::token::{self, Token};
use crate::formula::syntax::{Expr, Kind, Style};

/// With no number in it that can be dragged.
pub fn fixed(mut expr: Expr) -> Expr {
    expr.rewrite(&mut |part| part.kind = part.literal().map_or(part.kind.clone(), Kind::Fixed));
    expr
}

impl Parser<'_> {
    /// Whether what follows a name picks an entry of it, and is not a factor, as the bracket of `a(1 - x)` is.
    pub fn has_subscripts(&self, name: &str) -> bool {
        let setting = self.vocabulary.setting;
        let vocabulary = self.vocabulary;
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
            parts.extend(self.enclosed(None, |parser| parser.subscripts(style))?);
        }
        Ok(self.since(start, Kind::Entry { style, is_from_zero: false }, parts))
    }

    fn subscripts(&mut self, style: Style) -> Read<Vec<Expr>> {
        let mut subscripts = vec![self.subscript(style)?];
        while self.eat(",") {
            subscripts.push(self.subscript(style)?);
        }
        Ok(subscripts)
    }

    /// An index, or a slice such as `2:end` or `:-1`.
    fn subscript(&mut self, style: Style) -> Read<Expr> {
        let start = self.here();
        let from = if self.is_at(":") { None } else { Some(self.index()?) };
        let to = match (self.eat(":…"), from.clone()) {
            (false, Some(index)) => return Ok(index),
            _ if self.is_at(",)]}") => None,
            _ => Some(self.index()?),
        };
        if self.is_at(":") {
            return fail(self.here(), "a slice with a step is not read: write a sum with an index");
        }
        let names_end = to.as_ref().is_some_and(|to| to.any(&|part| part.kind == Kind::End));
        let is_open = style == Style::Square && !names_end;
        let ends = [from.ok_or(Kind::Fixed(f64::from(!is_open))), to.ok_or(Kind::End)];
        let ends = ends.map(|end| end.unwrap_or_else(|omitted| Expr::leaf(omitted, start)));
        Ok(self.since(start, Kind::Range { is_open }, ends.into()))
    }

    fn index(&mut self) -> Read<Expr> {
        let mut index = fixed(self.sum()?);
        index.rewrite(&mut |part| part.kind = if part.name() == Some("end") { Kind::End } else { part.kind.clone() });
        Ok(index)
    }
}
