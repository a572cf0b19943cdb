//! Text with two ordinary readings. The parser keeps one, and these add a note that names the other.

use super::operators::{Factor, Parser};
use crate::formula::error::fail;
use crate::formula::note::{Note, OtherReading};
use crate::formula::read::Read;
use crate::formula::read::setting::{Foreign, Notation};
use crate::formula::read::token::Token;
use crate::formula::span::Span;
use crate::formula::syntax::{Expr, Kind};
use crate::text;

/// Of a formula's doubts, the first few are enough to say.
const MOST_NOTES: usize = 3;

impl Parser<'_> {
    /// `taken` and `other` are brackets to put into the text at `span`, each pair as the bytes that it encloses.
    pub fn note_brackets(&mut self, span: Span, taken: Span, other: Span) {
        let bracketed = |inner: Span| {
            let [before, inside, after] = [span.start..inner.start, inner.start..inner.end, inner.end..span.end]
                .map(|part| self.text.get(part).unwrap_or_default());
            format!("{before}({inside}){after}")
        };
        self.note(span, &bracketed(taken), bracketed(other));
    }

    fn note(&mut self, span: Span, taken: &str, other: String) {
        if self.notes.len() < MOST_NOTES {
            self.notes.push(Note::two_readings(self.text, span, taken, other));
        }
    }

    /// `c(2)`, where the name at `span` has one number for its value.
    pub fn note_number_with_index(&mut self, name: &str, span: Span, index: f64) {
        let source = text::excerpt(&self.text[span.start..self.tokens[self.at + 2].1.end]);
        let sentence = format!("{source} is read as {name} times {index}, since {name} is a number and not a vector.");
        let length =
            (index.clamp(1.0, 98.0) as usize + usize::from(self.setting().notation == Notation::Python)).max(2);
        if self.notes.len() < MOST_NOTES {
            self.notes.push(Note { sentence, other: Some(OtherReading::Vector { name: name.into(), length }) });
        }
    }

    /// `x/2a` and `e^2x`: many let a product with no sign hold together first, as Julia does.
    pub fn note_implicit_products(&mut self, factors: &[Factor], parts: &[Expr]) -> Read<()> {
        for at in (1..factors.len()).filter(|&at| factors[at].is_implicit) {
            let before = factors[at - 1];
            let is_touching = before.span.end == factors[at].span.start;
            let is_function = matches!(self.tokens[factors[at].at].0, Token::Function(_) | Token::Fraction);
            let run = factors[at..]
                .iter()
                .take_while(|factor| factor.is_implicit)
                .last()
                .map_or(before.span, |last| last.span);
            let is_julia = self.setting().foreign == Some(Foreign::Julia);
            let exponent = self.bare_exponent(&parts[at - 1], before, is_julia);
            let (whole, taken, other) = match exponent {
                Some(exponent) if is_touching && !is_function => {
                    (before.span.to(run), before.span, exponent.to(factors[at].span))
                }
                _ if before.divides && (is_touching || !is_function) => {
                    (factors[at - 2].span.to(run), factors[at - 2].span.to(before.span), before.span.to(run))
                }
                _ => continue,
            };
            if is_julia {
                return fail(
                    whole,
                    "this looks like Julia, where a number holds on to the factor after it: add brackets or *",
                );
            }
            self.note_brackets(whole, taken, other);
        }
        Ok(())
    }

    /// The 2 of `e^2`, if nothing shows where it ends. No one takes `x^2y` for x^(2y), but Julia.
    fn bare_exponent(&self, power: &Expr, factor: Factor, of_any_base: bool) -> Option<Span> {
        let [base, exponent] = &power.parts[..] else { return None };
        let is_exponential = base.kind == Kind::Euler || base.literal().is_some();
        let is_typed_bare = exponent.span.end == factor.span.end && exponent.span.start > base.span.end;
        let is_small_type = !self.text[exponent.span.start..exponent.span.end].is_ascii();
        (power.kind == Kind::Power && is_typed_bare && !is_small_type && (is_exponential || of_any_base))
            .then_some(exponent.span)
    }

    /// Pasted from a PDF, (x − 1)² becomes `(x − 1)2`.
    pub fn note_fallen_power(&mut self, factor: Span) {
        if let [(Token::Symbol(')' | '|' | '‖'), before), (Token::Number(2.0 | 3.0), span), rest @ ..] =
            &self.tokens[self.at - 1..]
            && before.end == span.start
            && rest.first().is_none_or(|(next, _)| next.is("+-)"))
        {
            let [base, power] = [factor, *span].map(|span| &self.text[span.start..span.end]);
            self.note(factor.to(*span), &format!("{base}*{power}"), format!("{base}^{power}"));
        }
    }

    /// `2\frac{1}{2}` is two and a half to some, and one to others. Neither is safe to take.
    pub fn check_for_mixed_number(&self) -> Read<()> {
        let is_power = self.at > 1 && self.tokens[self.at - 2].0.is("^_");
        let [(Token::Number(whole), start), (Token::Fraction, _), rest @ ..] = &self.tokens[self.at - 1..] else {
            return Ok(());
        };
        let mut parts = rest.iter().filter(|(token, _)| !token.is("{}"));
        let (Some((Token::Number(top), _)), Some((Token::Number(bottom), end))) = (parts.next(), parts.next()) else {
            return Ok(());
        };
        let is_alone = !matches!(rest.iter().skip_while(|(_, span)| span != end).nth(1), Some((next, _)) if rest[0].0.is("{") && !next.is("}"));
        if is_power || !is_alone || [whole, top, bottom].iter().any(|part| part.fract() != 0.0) {
            return Ok(());
        }
        let message = format!(
            "this could be a mixed number or a product: write ({whole} + {top}/{bottom}) or {whole}*{top}/{bottom}"
        );
        fail(start.to(*end), message)
    }
}
