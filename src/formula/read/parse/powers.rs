//! Signs and powers. Mathematics and Python read `a^b^c` from the right, and MATLAB from the left.

use super::operators::Parser;
use crate::formula::error::fail;
use crate::formula::read::Read;
use crate::formula::read::setting::{Foreign, Notation};
use crate::formula::read::token::Token;
use crate::formula::span::Span;
use crate::formula::syntax::{Expr, Kind};

impl Parser<'_> {
    pub fn signed(&mut self) -> Read<Expr> {
        self.with_signs(|parser| {
            let start = parser.here();
            let base = parser.atom()?;
            let base = parser.suffixed(start, base)?;
            parser.powers(start, base)
        })
    }

    fn with_signs(&mut self, operand: fn(&mut Self) -> Read<Expr>) -> Read<Expr> {
        let start = self.here();
        while self.eat("+") {}
        if !self.eat("-") {
            return operand(self);
        }
        let inner = self.nested(|parser| parser.with_signs(operand))?;
        let is_bare_power = inner.kind == Kind::Power && inner.span == self.span_since(inner.span);
        match inner.kind {
            Kind::Number(value) => Ok(self.since(start, Kind::Number(-value), Vec::new())),
            _ if is_bare_power && self.setting().foreign == Some(Foreign::Spreadsheet) => fail(
                start.to(inner.span),
                "a spreadsheet reads -x^2 as (-x)^2, and a textbook as -(x^2): add the brackets",
            ),
            _ => Ok(self.since(start, Kind::Negative, vec![inner])),
        }
    }

    fn powers(&mut self, start: Span, base: Expr) -> Read<Expr> {
        if !self.is_at("^↑") {
            return Ok(base);
        }
        let kind = if self.is_at("↑") { Kind::ElementwisePower } else { Kind::Power };
        let mut parts = vec![base];
        parts.extend(self.exponent()?);
        let power = self.since(start, kind, parts);
        if self.setting().notation != Notation::Matlab {
            self.note_tower(&power);
            return Ok(power);
        }
        // In `x.^2'^3`, each mark acts on all that is before it.
        let transposed = if self.is_at("'") { self.suffixed(start, power)? } else { power };
        self.nested(|parser| parser.powers(start, transposed))
    }

    pub fn exponent(&mut self) -> Read<Option<Expr>> {
        if !self.eat("^↑") {
            return Ok(None);
        }
        if self.is_at("+") && !matches!(self.token(self.at + 1), Some(Token::Number(_))) && !self.setting().is_code() {
            return fail(self.here(), "for a positive part, write max(…, 0)");
        }
        let start = self.here();
        let exponent = match self.setting().notation {
            Notation::Matlab => self.nested(|parser| parser.with_signs(Self::indexed_atom))?,
            Notation::Mathematics if self.setting().foreign == Some(Foreign::Spreadsheet) => {
                let exponent = self.nested(|parser| parser.with_signs(Self::atom))?;
                if self.is_at("^") {
                    return fail(
                        start,
                        "a spreadsheet reads a^b^c as (a^b)^c, and a textbook as a^(b^c): add the brackets",
                    );
                }
                exponent
            }
            // A bracket counts its own level, and a mark after it is not the exponent's.
            Notation::Mathematics if self.is_at("({") => {
                let base = self.atom()?;
                if self.is_at("^↑") { self.nested(|parser| parser.powers(start, base))? } else { base }
            }
            Notation::Mathematics | Notation::Python => self.nested(Self::signed)?,
        };
        Ok(Some(exponent))
    }

    fn indexed_atom(&mut self) -> Read<Expr> {
        let atom = self.atom()?;
        if self.indexes_result(&atom) { self.entry(atom) } else { Ok(atom) }
    }

    /// Without a head to show it, `a^b^c` could still be MATLAB's.
    fn note_tower(&mut self, power: &Expr) {
        let exponent = &power.parts[1];
        let signless = if exponent.kind == Kind::Negative { &exponent.parts[0] } else { exponent };
        let is_plain = self.setting().notation == Notation::Mathematics && self.setting().foreign.is_none();
        let typed = &self.text[power.span.start..power.span.end];
        let is_bare = exponent.span.end == power.span.end && typed.matches('^').count() > 1 && !typed.contains('{');
        if !is_plain || !is_bare || signless.kind != Kind::Power {
            return;
        }
        // From the text, since an expression's own span leaves out the brackets around it.
        let upper = self.text[..signless.parts[1].span.start].rfind('^').unwrap_or(power.span.end);
        if upper > exponent.span.start {
            self.note_brackets(power.span, exponent.span, Span { start: power.span.start, end: upper });
        }
    }

    pub fn raised(&self, start: Span, base: Expr, exponent: Option<Expr>) -> Expr {
        match exponent {
            None => base,
            Some(exponent) => self.since(start, Kind::Power, vec![base, exponent]),
        }
    }
}
