//! The part of the parser that reads the counters and limits of sums and their like.

use super::operators::Parser;
use super::subscripts::fixed;
use crate::formula::error::fail;
use crate::formula::function::Function;
use crate::formula::read::token::{self, Token};
use crate::formula::read::{Read, words};
use crate::formula::span::Span;
use crate::formula::syntax::{Expr, Kind, Relation};

const LIMITS: &str = "give the index and its limits as in i = 1..n, or 1 <= i <= n";

/// A counter, and what it runs over if that is stated.
struct Binder {
    name: String,
    values: Option<Expr>,
}

fn range(from: Expr, to: Expr) -> Expr {
    Expr { span: from.span.to(to.span), kind: Kind::Range { is_open: false }, parts: vec![fixed(from), fixed(to)] }
}

/// One more, or one less.
fn stepped(expr: Expr, is_down: bool) -> Expr {
    let span = expr.span;
    match expr.literal() {
        Some(value) => Expr::leaf(Kind::Fixed(if is_down { value - 1.0 } else { value + 1.0 }), span),
        None => {
            Expr { kind: Kind::Sum(vec![false, is_down]), parts: vec![expr, Expr::leaf(Kind::Fixed(1.0), span)], span }
        }
    }
}

fn mentions(expr: &Expr, counter: &str) -> bool {
    match &expr.kind {
        Kind::Each(name) if name == counter => false,
        _ => {
            expr.name().is_some_and(|name| name == counter || name.strip_prefix('x') == Some(counter))
                || expr.parts.iter().any(|part| mentions(part, counter))
        }
    }
}

impl Parser<'_> {
    /// Σ, Π, max or min with a subscript. Its body runs to the next + or −.
    pub fn big_operator(&mut self, function: Function, start: Span) -> Read<Expr> {
        let binders = self.limits(start)?;
        if self.is_at("+-")
            && matches!(self.token(self.at - 1), Some(Token::Name(_)))
            && self.tokens[self.at - 2].0.is("^")
        {
            return fail(
                self.here(),
                "this sign could belong to the limit or to the terms: write ^{n-1}, or put the terms in brackets",
            );
        }
        let depth = self.open_counters.len();
        self.open_counters.extend(binders.iter().map(|binder| binder.name.clone()));
        let body = self.nested(Self::product)?;
        self.check_reach(function, &body, &self.open_counters[depth..])?;
        self.open_counters.truncate(depth);
        Ok(binders
            .into_iter()
            .rev()
            .fold(body, |body, binder| self.since(start, Kind::call(function), vec![self.each(start, body, binder)])))
    }

    fn each(&self, start: Span, body: Expr, Binder { name, values }: Binder) -> Expr {
        self.since(start, Kind::Each(name), [body].into_iter().chain(values).collect())
    }

    /// A last factor without the counter may stand inside or outside, and for all but a sum that can matter.
    fn check_reach(&self, function: Function, body: &Expr, counters: &[String]) -> Read<()> {
        let is_free = |factor: &&Expr| counters.iter().all(|counter| !mentions(factor, counter));
        let is_harmless = |factor: &Expr| {
            factor.name() == Some(self.vocabulary.setting.first_variable())
                || function != Function::Prod && factor.literal().is_some_and(|value| value > 0.0)
        };
        let is_written_out =
            |factor: &Expr| matches!(body.kind, Kind::Product(_)) && factor.span.end == self.tokens[self.at - 1].1.end;
        let last = body.parts.last().filter(|last| is_written_out(last) && function != Function::Sum);
        match last.filter(|last| is_free(last) && !is_harmless(last) && !is_free(&body)) {
            Some(last) => fail(
                last.span,
                format!("this factor could be inside the {} or outside it: add brackets", function.name()),
            ),
            None => Ok(()),
        }
    }

    fn limits(&mut self, operator: Span) -> Read<Vec<Binder>> {
        let mut upper = if self.eat("^") { Some(self.script()?) } else { None };
        if !self.eat("_") {
            return fail(operator, LIMITS);
        }
        let (mut binders, lower) =
            if self.is_at("{(") { self.enclosed(None, Self::binders)? } else { self.bare_binder()? };
        if upper.is_none() && self.eat("^") {
            upper = Some(self.script()?);
        }
        match (lower, upper) {
            (None, None) => {}
            (Some(lower), Some(upper)) => {
                for binder in &mut binders {
                    binder.values = Some(range(lower.clone(), upper.clone()));
                }
            }
            (None, Some(upper)) if binders.iter().all(|binder| binder.values.is_none()) => {
                let one = Expr::leaf(Kind::Fixed(1.0), upper.span);
                for binder in &mut binders {
                    binder.values = Some(range(one.clone(), upper.clone()));
                }
            }
            _ => return fail(operator, LIMITS),
        }
        Ok(binders)
    }

    fn counter(&mut self) -> Read<String> {
        match self.peek().cloned() {
            Some(Token::Name(name)) if name != "x" => {
                self.at += 1;
                Ok(name)
            }
            _ => fail(self.here(), LIMITS),
        }
    }

    /// The `i` or `i=1` of plain text, with no braces.
    fn bare_binder(&mut self) -> Read<(Vec<Binder>, Option<Expr>)> {
        let binder = Binder { name: self.counter()?, values: None };
        let has_lower = self.peek() == Some(&Token::Relation(Relation::Equal))
            && self.token(self.at + 2).is_some_and(|token| token.is("^"));
        self.at += usize::from(has_lower);
        Ok((vec![binder], if has_lower { Some(self.script()?) } else { None }))
    }

    /// `i`, `i, j`, `i = 1..n` or `1 <= i < j <= n`. After `i = 1` alone, the 1 is returned to wait for its end.
    fn binders(&mut self) -> Read<(Vec<Binder>, Option<Expr>)> {
        let compares =
            |token: &Token| token.is("<>") || matches!(token, Token::Relation(Relation::AtMost | Relation::AtLeast));
        if token::level(&self.tokens, self.at).any(|at| compares(&self.tokens[at].0)) {
            return Ok((self.chain_of_bounds()?, None));
        }
        let mut names = vec![self.counter()?];
        while self.eat(",") {
            names.push(self.counter()?);
            self.check_count(names.len())?;
        }
        let (values, lower) = if self.peek().is_some_and(Token::assigns) {
            self.values()
                .map(|(values, is_whole)| if is_whole { (Some(values), None) } else { (None, Some(values)) })?
        } else {
            (None, None)
        };
        Ok((names.into_iter().map(|name| Binder { name, values: values.clone() }).collect(), lower))
    }

    fn check_count(&self, counters: usize) -> Read<()> {
        if counters > 3 { fail(self.here(), "at most three indices can run together: nest the sums") } else { Ok(()) }
    }

    /// What follows `i =` or `i ∈`, and whether it is all the values, and not just the first.
    fn values(&mut self) -> Read<(Expr, bool)> {
        let is_member = self.is_at("∈");
        self.at += 1;
        if self.is_at("{") && is_member {
            return self.enclosed(None, Self::run);
        }
        if self.is_at("[")
            && !self.setting().is_code()
            && matches!(token::inside(&self.tokens, self.at), [(Token::Name(_), _)])
        {
            let end = self.atom()?;
            return Ok((range(Expr::leaf(Kind::Fixed(1.0), end.span), end), true));
        }
        self.run().map(|(values, is_whole)| (values, is_whole || is_member))
    }

    /// `1..n`, `1:n`, `1, 2, …, n`, `1, 2, 3`, or one expression.
    fn run(&mut self) -> Read<(Expr, bool)> {
        let start = self.here();
        let mut items = vec![self.sum()?];
        while self.is_at(",") && matches!(self.token(self.at + 1), Some(Token::Number(_))) {
            self.at += 1;
            items.push(self.sum()?);
        }
        let has_comma = self.token(self.at + 1).is_some_and(|token| token.is("…")) && self.eat(",");
        if !self.eat("…:") {
            let is_list = items.len() > 1;
            return Ok((if is_list { fixed(self.since(start, Kind::List, items)) } else { items.remove(0) }, is_list));
        }
        if has_comma {
            self.eat(",");
        }
        let last = self.sum()?;
        let is_even = items.windows(2).all(|pair| pair[0].literal().map(|value| value + 1.0) == pair[1].literal());
        if !is_even || self.is_at(":") {
            return fail(start.to(last.span), "an index goes up in steps of 1: for other steps, multiply it");
        }
        Ok((range(items.remove(0), last), true))
    }

    /// `1 <= i <= n`, `i < j` or `1 <= i < j <= n`.
    fn chain_of_bounds(&mut self) -> Read<Vec<Binder>> {
        let start = self.here();
        let mut items = vec![self.sum()?];
        let mut signs = Vec::new();
        while let Some(sign) = self.peek().and_then(order) {
            self.at += 1;
            self.check_count(signs.len())?;
            signs.push(sign);
            items.push(self.sum()?);
        }
        if signs.iter().all(|(rises, _)| !rises) {
            items.reverse();
            signs.reverse();
        } else if signs.iter().any(|(rises, _)| !rises) {
            return fail(start, LIMITS);
        }
        let is_new = |at: usize| {
            items[at].name().is_some_and(|name| {
                let is_inner = at > 0 && at + 1 < items.len();
                is_inner
                    || words::is_among(name, "i j k l")
                        && !self.open_counters.iter().any(|open| open == name)
                        && !self.vocabulary.setting.is_given(name)
            })
        };
        let bound = |at: usize, sign: usize, is_down: bool| {
            if signs[sign].1 { stepped(items[at].clone(), is_down) } else { items[at].clone() }
        };
        let last = items.len() - 1;
        let binder = |at: usize| {
            let from = if at == 0 { Expr::leaf(Kind::Fixed(1.0), start) } else { bound(at - 1, at - 1, false) };
            let to = if is_new(last) { Expr::leaf(Kind::Count, start) } else { bound(last, last - 1, true) };
            Some(Binder { name: items[at].name()?.into(), values: Some(range(from, to)) })
        };
        let binders: Vec<_> = (0..=last).filter(|&at| is_new(at)).filter_map(binder).collect();
        if binders.is_empty() || (1..last).any(|at| !is_new(at)) { fail(start, LIMITS) } else { Ok(binders) }
    }

    fn is_assignment(&self, at: usize) -> bool {
        matches!(self.token(at), Some(Token::Name(name)) if self.vocabulary.is_counter(name) && name != "axis")
            && self.token(at + 1).is_some_and(Token::assigns)
    }

    /// `i = 1..n, x_i`
    pub fn with_leading_counter(&mut self) -> Read<Option<Expr>> {
        if !self.is_assignment(self.at) {
            return Ok(None);
        }
        let start = self.here();
        let name = self.counter()?;
        let (values, is_whole) = self.values()?;
        if !is_whole || !self.eat(",;:") {
            return fail(start, LIMITS);
        }
        let body = self.sum()?;
        Ok(Some(self.each(start, body, Binder { name, values: Some(values) })))
    }

    /// Whether `for i in …`, `, i = …` or `: 1 <= i <= n` begins here.
    pub fn is_at_trailing_counter(&self) -> bool {
        let is_condition = |at: usize| self.tokens[at].0.is("∈") || matches!(self.tokens[at].0, Token::Relation(_));
        self.is_at("∀")
            || self.is_at(",;") && self.is_assignment(self.at + 1)
            || self.is_at(":") && token::level(&self.tokens, self.at).any(is_condition)
    }

    pub fn with_trailing_counter(&mut self, body: Expr) -> Read<Expr> {
        let start = body.span;
        let mark = self.here();
        self.at += 1;
        let (mut binders, lower) = self.binders()?;
        if self.setting().is_code() && (binders.len() > 1 || self.is_at("∀")) {
            return fail(mark, "a comprehension over two names is not implemented: put one sum within another");
        }
        if lower.is_some() || binders.len() > 1 || self.is_at("∀") {
            return fail(mark, format!("{LIMITS}, and one index to each sum"));
        }
        Ok(self.each(start, body, binders.remove(0)))
    }
}

/// Whether a comparison rises from left to right, and whether it is strict.
fn order(token: &Token) -> Option<(bool, bool)> {
    match token {
        Token::Relation(Relation::AtMost) => Some((true, false)),
        Token::Relation(Relation::AtLeast) => Some((false, false)),
        Token::Symbol(sign @ ('<' | '>')) => Some((*sign == '<', true)),
        _ => None,
    }
}
