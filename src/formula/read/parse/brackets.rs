//! The part of the parser that reads what lies between brackets and bars.

use super::operators::Parser;
use super::subscripts::fixed;
use crate::formula::error::{FormulaError, fail};
use crate::formula::function::Function;
use crate::formula::read::Read;
use crate::formula::read::setting::Notation;
use crate::formula::read::token::{self, Token};
use crate::formula::span::Span;
use crate::formula::syntax::{Expr, Kind};

/// What a comma between two digits is taken for.
#[derive(Clone, Copy, PartialEq)]
pub enum Commas {
    /// A decimal comma, which is refused.
    Decimal,
    /// A separator, unless the rest of the list suggests otherwise.
    Separate,
}

/// The items in a bracket, in the rows that semicolons make.
pub type Rows = Vec<Vec<Expr>>;

impl Parser<'_> {
    /// A bracket by itself: grouping, a vector or a matrix.
    pub fn group(&mut self) -> Read<Expr> {
        let start = self.here();
        let is_square = self.is_at("[");
        let is_comprehension = token::level(&self.tokens, self.at + 1).any(|at| self.tokens[at].0.is("∀"));
        let follows_function = self.tokens[..self.at].iter().rev().find(|(token, _)| !token.opens());
        let is_argument = matches!(follows_function, Some((Token::Function(function), _)) if function.reduces());
        let rows = self.bracketed(None, if is_square || is_argument { Commas::Separate } else { Commas::Decimal })?;
        // In Python, `[a]` and `(a,)` are lists.
        let is_list = self.setting().notation == Notation::Python && (is_square || self.tokens[self.at - 2].0.is(","));
        Ok(match &rows[..] {
            [row] if is_list && !is_comprehension => self.since(start, Kind::List, row.clone()),
            _ => self.list(start, rows),
        })
    }

    pub fn list(&self, start: Span, mut rows: Rows) -> Expr {
        let row = |mut items: Vec<Expr>, span: Span| {
            if items.len() == 1 { items.remove(0) } else { Expr { kind: Kind::List, parts: items, span } }
        };
        if rows.len() == 1 {
            return row(rows.remove(0), self.span_since(start));
        }
        let parts = rows.into_iter().map(|items| {
            let span = items[0].span.to(items[items.len() - 1].span);
            row(items, span)
        });
        self.since(start, Kind::Stack, parts.collect())
    }

    /// `np.array(…)`
    pub fn array(&mut self, start: Span) -> Read<Expr> {
        self.refuse_keywords()?;
        let inner = self.group()?;
        Ok(self.since(start, Kind::Array, vec![inner]))
    }

    /// The contents of the bracket that opens here, which may belong to the function at `owner`.
    pub fn bracketed(&mut self, owner: Option<Span>, commas: Commas) -> Read<Rows> {
        self.enclosed(owner, |parser| parser.rows(commas))
    }

    pub fn enclosed<T>(&mut self, owner: Option<Span>, parse: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        let open = self.here();
        let pairs = [("[", "]"), ("{", "}"), ("⟨", "⟩"), ("<", ">")];
        let close = pairs.into_iter().find(|(open, _)| self.is_at(open)).map_or(")", |(_, close)| close);
        self.at += 1;
        let outer = self.bar.take();
        let inside = self.nested(parse)?;
        self.bar = outer;
        if self.eat(close) { Ok(inside) } else { self.unclosed(open, owner, close) }
    }

    fn unclosed<T>(&self, open: Span, owner: Option<Span>, close: &str) -> Read<T> {
        let is_closed_later =
            token::level(&self.tokens, self.at).last().is_some_and(|last| last + 1 < self.tokens.len());
        match self.peek() {
            Some(Token::Relation(_)) if is_closed_later => self.unexpected(),
            None | Some(Token::Symbol(')' | ']' | '}') | Token::Relation(_)) => {
                let which =
                    owner.map_or("this bracket".into(), |at| format!("the bracket opened after {}", self.source(at)));
                fail(open, format!("{which} is not closed: add {close}"))
            }
            _ => self.unexpected(),
        }
    }

    fn rows(&mut self, commas: Commas) -> Read<Rows> {
        if let Some(each) = self.with_leading_counter()? {
            return Ok(vec![vec![each]]);
        }
        let mut rows = vec![vec![self.item()?]];
        let mut suspects = Vec::new();
        let mut is_spaced = false;
        while self.is_at(",;") {
            suspects.extend(self.decimal_comma());
            is_spaced |= self.is_at(";") || self.text[self.here().end..].starts_with(' ');
            let starts_row = self.is_at(";");
            self.at += 1;
            if self.setting().is_code() && self.is_at(")]") {
                break;
            }
            let item = self.item()?;
            match rows.last_mut() {
                Some(row) if !starts_row => row.push(item),
                _ => rows.push(vec![item]),
            }
        }
        // `max(0,2*x1)` and `[0,2; 0,3]` are lists. `max(0,2*x1, x2)` and `max(0,2*x1,0,3*x2)` hold decimals.
        let zeros = suspects.iter().filter(|suspect| self.text[suspect.span.start..].starts_with("0,")).count();
        let is_table = self.is_at("]") && rows.iter().flatten().all(|item| item.literal().is_some());
        let holds_decimals = commas == Commas::Decimal || !is_table && (is_spaced || zeros > 1);
        match suspects.into_iter().next() {
            Some(error) if holds_decimals && (commas == Commas::Decimal || !self.setting().is_code()) => {
                Err(FormulaError { message: error.message + ", or a space after a comma that separates", ..error })
            }
            _ => Ok(rows),
        }
    }

    /// An expression, a range such as `1:n`, or an expression for each value of a counter.
    fn item(&mut self) -> Read<Expr> {
        let start = self.here();
        if self.peek().is_some_and(|token| token.is_named(&["ord"]))
            && self.token(self.at + 1).is_some_and(Token::assigns)
        {
            self.at += 2;
        }
        if self.is_at("∞") && self.tokens[self.at - 1].0.is(",")
            || self.is_at("∞") && self.tokens[self.at - 1].0.assigns()
        {
            self.at += 1;
            return Ok(Expr::leaf(Kind::Fixed(f64::INFINITY), start));
        }
        let first = self.sum()?;
        if self.is_at_trailing_counter() {
            return self.with_trailing_counter(first);
        }
        if !self.eat(":") {
            return Ok(first);
        }
        let mut ends = vec![fixed(first), fixed(self.sum()?)];
        if self.setting().notation != Notation::Python && self.eat(":") {
            // The step stands in the middle.
            ends.insert(1, fixed(self.sum()?));
        }
        Ok(self.since(start, Kind::Range { is_open: false }, ends))
    }

    /// Whether the `<` here begins `<a, x>`.
    pub fn opens_inner_product(&self) -> bool {
        let mut marks =
            token::level(&self.tokens, self.at + 1).map(|at| &self.tokens[at].0).filter(|token| token.is(",<>"));
        marks.next().is_some_and(|token| token.is(",")) && marks.next().is_some_and(|token| token.is(">"))
    }

    pub fn inner_product(&mut self) -> Read<Expr> {
        let start = self.here();
        let parts = self.bracketed(None, Commas::Separate)?.concat();
        let product = self.since(start, Kind::call(Function::Dot), parts);
        if product.parts.len() == 2 {
            Ok(product)
        } else {
            fail(product.span, "an inner product takes two vectors, as in <c, x>")
        }
    }

    pub fn between_bars(&mut self, bar: char) -> Read<Expr> {
        let start = self.here();
        self.at += 1;
        let is_doubled = bar == '|' && self.is_at("|");
        let outer = self.bar.replace(bar);
        let mut inner = self.nested(Self::sum)?;
        self.bar = outer;
        if !self.eat(&bar.to_string()) {
            return fail(start, format!("this {bar} is not closed: add another {bar}"));
        }
        if is_doubled && inner.function() == Some(Function::ABS) {
            inner = inner.parts.remove(0);
        } else if bar == '|' {
            return Ok(self.since(start, Kind::call(Function::ABS), vec![inner]));
        }
        self.norm(start, vec![inner])
    }

    /// Reads the p of `‖x‖_p`, on either side of a power.
    pub fn norm(&mut self, start: Span, mut parts: Vec<Expr>) -> Read<Expr> {
        let is_power_first = self.is_at("^") && {
            let braced =
                self.token(self.at + 1).is_some_and(Token::opens).then(|| token::inside(&self.tokens, self.at + 1));
            self.token(self.at + 2 + braced.map_or(0, |inside| inside.len() + 1)).is_some_and(|token| token.is("_"))
        };
        let exponent = if is_power_first && self.eat("^") { Some(self.script()?) } else { None };
        if parts.len() == 1 && self.eat("_") {
            parts.push(self.script()?);
        }
        Ok(self.raised(start, self.since(start, Kind::call(Function::Norm), parts), exponent))
    }

    /// One symbol or one bracket, as LaTeX takes after `_` or `^`.
    pub fn script(&mut self) -> Read<Expr> {
        let start = self.here();
        let kind = match self.peek() {
            Some(Token::Symbol('{' | '(')) if self.token(self.at + 1).is_some_and(|token| token.is("∞")) => {
                return self.enclosed(None, Self::script);
            }
            Some(Token::Symbol('∞')) => Kind::Fixed(f64::INFINITY),
            Some(Token::Name(name)) if name == "e" && !self.vocabulary.is_counter(name) => Kind::Euler,
            Some(Token::Name(name)) => Kind::Parameter(name.clone()),
            _ => return self.nested(Self::atom),
        };
        self.at += 1;
        Ok(Expr::leaf(kind, start))
    }

    /// The error to give, if the next token is a comma with digits hard against both sides.
    pub fn decimal_comma(&self) -> Option<FormulaError> {
        let [(Token::Number(_), whole), (Token::Symbol(','), comma), (Token::Number(_), rest), ..] =
            self.tokens[self.at.checked_sub(1)?..]
        else {
            return None;
        };
        let before = self.source(whole);
        let after = self.source(rest);
        let thousands = if after.len() == 3 && before != "0" { format!(" or {before}{after}") } else { String::new() };
        let message = format!("decimal commas are not read: write {before}.{after}{thousands}");
        let is_tight = whole.end == comma.start && comma.end == rest.start && !self.source(comma).contains([' ', '&']);
        (is_tight && !before.contains('.') && !after.contains('.')).then(|| FormulaError::new(whole.to(rest), message))
    }
}
