//! The operators and their precedence.

use crate::formula::error::{fail, fail_unless_parameter};
use crate::formula::function::Function;
use crate::formula::greek;
use crate::formula::read::ambiguity::{self, Follower, ONE_AT_A_TIME, PIECES};
use crate::formula::read::setting::Vocabulary;
use crate::formula::read::token::{self, Dialect, Token, Tokens};
use crate::formula::read::{Read, words};
use crate::formula::span::Span;
use crate::formula::syntax::{Expr, Join, Kind, Relation};
use crate::limits::NESTING;

pub fn parse(
    text: &str,
    tokens: Tokens,
    vocabulary: Vocabulary,
    dialect: Option<Dialect>,
    is_constraint: bool,
) -> Read<(Vec<Expr>, Vec<Relation>)> {
    let whole = Span { start: 0, end: text.len() };
    if tokens.is_empty() {
        let example = if is_constraint { "x1 + x2 <= 0.5" } else { "max(x1, x2)" };
        return fail(whole, format!("there is no formula: try {example}"));
    }
    let mut parser =
        Parser { text, tokens, at: 0, depth: 0, bar: None, vocabulary, dialect, open_counters: Vec::new() };
    let mut sides = vec![parser.sum()?];
    let mut relations = Vec::new();
    while is_constraint && let Some(&Token::Relation(relation)) = parser.peek() {
        parser.at += 1;
        relations.push(relation);
        sides.push(parser.sum()?);
    }
    // Across a line break, an implicit product would weld two constraints into one chain.
    let has_break = text.trim().contains('\n') || text.contains("\\\\");
    if relations.len() > if has_break { 1 } else { 2 }
        || is_constraint && parser.is_at(",;") && parser.decimal_comma().is_none()
    {
        return fail(whole, ONE_AT_A_TIME);
    }
    if parser.peek().is_some() {
        return parser.unexpected();
    }
    if is_constraint && relations.is_empty() {
        return fail(whole, "a constraint needs <=, >= or =, as in x1 + x2 <= 0.5");
    }
    Ok((sides, relations))
}

pub struct Parser<'a> {
    pub text: &'a str,
    pub tokens: Tokens,
    pub at: usize,
    depth: usize,
    /// Inside |…| or ‖…‖, that bar after an operand closes and does not start a factor.
    pub bar: Option<char>,
    pub vocabulary: Vocabulary<'a>,
    pub dialect: Option<Dialect>,
    /// Those of the sums that enclose this place.
    pub open_counters: Vec<String>,
}

impl Parser<'_> {
    pub fn token(&self, at: usize) -> Option<&Token> {
        self.tokens.get(at).map(|(token, _)| token)
    }

    pub fn peek(&self) -> Option<&Token> {
        self.token(self.at)
    }

    pub fn is_at(&self, symbols: &str) -> bool {
        self.peek().is_some_and(|token| token.is(symbols))
    }

    /// Passes one of these symbols, if one is next.
    pub fn eat(&mut self, symbols: &str) -> bool {
        let found = self.is_at(symbols);
        self.at += usize::from(found);
        found
    }

    /// The next token's place, or the last one's at the end.
    pub fn here(&self) -> Span {
        self.tokens[self.at.min(self.tokens.len() - 1)].1
    }

    pub fn since(&self, start: Span, kind: Kind, parts: Vec<Expr>) -> Expr {
        Expr { kind, parts, span: start.to(self.tokens[self.at - 1].1) }
    }

    pub fn source(&self, span: Span) -> String {
        self.text.get(span.start..span.end).unwrap_or("").chars().take(40).collect()
    }

    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        if self.depth == NESTING {
            return fail(self.here(), format!("the formula is nested more than {NESTING} levels deep"));
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    pub fn sum(&mut self) -> Read<Expr> {
        let start = self.here();
        let mut signs = vec![false];
        let mut terms = vec![self.product()?];
        while self.is_at("+-") {
            signs.push(self.is_at("-"));
            self.at += 1;
            terms.push(self.product()?);
        }
        Ok(self.chain(start, Kind::Sum(signs), terms))
    }

    pub fn product(&mut self) -> Read<Expr> {
        let start = self.here();
        let mut joins = vec![Join::Times];
        let mut factors = vec![self.signed()?];
        while let Some(join) = self.join()? {
            joins.push(join);
            factors.push(self.signed()?);
        }
        Ok(self.chain(start, Kind::Product(joins), factors))
    }

    fn join(&mut self) -> Read<Option<Join>> {
        let written =
            [("*", Join::Times), ("/", Join::Over), ("∘", Join::Elementwise), ("@", Join::Matrix), ("·", Join::Dot)];
        if let Some((_, join)) = written.into_iter().find(|(symbol, _)| self.eat(symbol)) {
            return Ok(Some(join));
        }
        self.check_for_mixed_number()?;
        self.check_for_fallen_power()?;
        Ok(self.starts_factor().then_some(Join::Times))
    }

    /// Pasted from a PDF, (x − 1)² becomes `(x − 1)2`.
    fn check_for_fallen_power(&self) -> Read<()> {
        match &self.tokens[self.at - 1..] {
            [(Token::Symbol(')' | '|' | '‖'), before), (Token::Number(power @ (2.0 | 3.0)), span), rest @ ..]
                if before.end == span.start && rest.first().is_none_or(|(next, _)| next.is("+-)")) =>
            {
                fail(*span, format!("this {power} could be a power or a factor: write ^{power} or *{power}"))
            }
            _ => Ok(()),
        }
    }

    /// `2\frac{1}{2}` is two and a half to some, and one to others.
    fn check_for_mixed_number(&self) -> Read<()> {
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

    pub fn chain(&self, start: Span, kind: Kind, mut parts: Vec<Expr>) -> Expr {
        if parts.len() == 1 { parts.remove(0) } else { self.since(start, kind, parts) }
    }

    /// Whether an implicit product goes on. A number continues one only after a bracket, since `x1 2` is a slip.
    pub fn starts_factor(&self) -> bool {
        match self.peek() {
            Some(&Token::Symbol(bar @ ('|' | '‖'))) => self.bar != Some(bar),
            Some(Token::Symbol('<')) => self.opens_inner_product(),
            Some(Token::Number(_)) => matches!(self.tokens[self.at - 1].0, Token::Symbol(_)),
            token => token.is_some_and(Token::starts_operand),
        }
    }

    pub fn signed(&mut self) -> Read<Expr> {
        let start = self.here();
        while self.eat("+") {}
        if !self.eat("-") {
            let base = self.atom()?;
            let base = self.suffixed(start, base)?;
            let exponent = self.exponent()?;
            return Ok(self.raised(start, base, exponent));
        }
        let is_leading = self.at < 2 || self.tokens[self.at - 2].0.is("(,;+-*/");
        let inner = self.nested(Self::signed)?;
        match inner.kind {
            Kind::Number(value) => Ok(self.since(start, Kind::Number(-value), Vec::new())),
            Kind::Power if is_leading && self.dialect == Some(Dialect::Spreadsheet) => fail(
                start.to(inner.span),
                "a spreadsheet reads -x^2 as (-x)^2, and a textbook as -(x^2): add the brackets",
            ),
            _ => Ok(self.since(start, Kind::Negative, vec![inner])),
        }
    }

    pub fn exponent(&mut self) -> Read<Option<Expr>> {
        if !self.eat("^") {
            return Ok(None);
        }
        if self.is_at("+") && !matches!(self.token(self.at + 1), Some(Token::Number(_))) {
            return fail(self.here(), "for a positive part, write max(…, 0)");
        }
        let start = self.here();
        let after = if self.is_at("(") { token::inside(&self.tokens, self.at).len() + 2 } else { 1 };
        if matches!(self.dialect, Some(Dialect::Matlab | Dialect::Spreadsheet))
            && self.token(self.at + after).is_some_and(|next| next.is("^"))
        {
            return fail(
                start,
                "MATLAB and spreadsheets read a^b^c as (a^b)^c, and textbooks as a^(b^c): add the brackets",
            );
        }
        // A bracket counts its own level.
        let base = if self.is_at("({") { self.atom()? } else { return self.nested(Self::signed).map(Some) };
        let exponent = if self.is_at("^") { self.nested(Self::exponent)? } else { None };
        Ok(Some(self.raised(start, base, exponent)))
    }

    pub fn raised(&self, start: Span, base: Expr, exponent: Option<Expr>) -> Expr {
        match exponent {
            None => base,
            Some(exponent) if base.kind == Kind::Euler => self.since(start, Kind::Call(Function::EXP), vec![exponent]),
            Some(exponent) => self.since(start, Kind::Power, vec![base, exponent]),
        }
    }

    pub fn atom(&mut self) -> Read<Expr> {
        let start = self.here();
        let Some(token) = self.peek().cloned() else { return self.missing_operand() };
        match token {
            Token::Symbol('(' | '[' | '{') => return self.group(),
            Token::Symbol('⟨') => return self.inner_product(),
            Token::Symbol('<') if self.opens_inner_product() => return self.inner_product(),
            Token::Symbol(bar @ ('|' | '‖')) => return self.between_bars(bar),
            Token::Symbol(_) | Token::Relation(_) | Token::Method(_) => return self.missing_operand(),
            _ => self.at += 1,
        }
        match token {
            Token::Variable(number, style) => {
                let parts =
                    [Kind::Parameter("x".into()), Kind::Fixed(number as f64)].map(|kind| Expr::leaf(kind, start));
                Ok(self.since(start, Kind::Entry { style, is_from_zero: false }, parts.into()))
            }
            Token::Name(name) => self.named(name, start),
            Token::Function(function) => self.call(function, start),
            Token::Number(value) => Ok(Expr::leaf(Kind::Number(value), start)),
            _ => self.fraction(start),
        }
    }

    fn fraction(&mut self, start: Span) -> Read<Expr> {
        let parts = vec![self.argument_of_command()?, self.argument_of_command()?];
        if parts[0].name() == Some("d") && parts[1].all().iter().find_map(|part| part.name()) == Some("d") {
            return fail(start.to(parts[1].span), "derivatives are not read: write the result out");
        }
        Ok(self.since(start, Kind::Product(vec![Join::Times, Join::Over]), parts))
    }

    fn argument_of_command(&mut self) -> Read<Expr> {
        if self.is_at("{") { self.atom() } else { self.nested(Self::atom) }
    }

    fn named(&mut self, name: String, span: Span) -> Read<Expr> {
        let setting = self.vocabulary.setting;
        match name.as_str() {
            "e" if !self.is_at("_") => return Ok(Expr::leaf(Kind::Euler, span)),
            "E" if self.is_at("^") => return Ok(Expr::leaf(Kind::Euler, span)),
            "pi" | "Pi" | "PI" | "π" => {
                // A spreadsheet's PI().
                self.at += 2 * usize::from(self.is_at("(") && self.token(self.at + 1).is_some_and(|next| next.is(")")));
                return Ok(Expr::leaf(Kind::Pi, span));
            }
            _ => {}
        }
        let respelt = greek::other_spelling(&name).filter(|other| setting.is_given(other) && !setting.is_given(&name));
        let name = respelt.map_or(name, String::from);
        let base = Expr::leaf(Kind::Parameter(name.clone()), span);
        if self.has_subscripts(&name) {
            return self.entry(base);
        }
        let follower = self.follower();
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
        let is_word = stem.chars().count() > 1 && greek::letter(stem).is_none() && !stem.contains('_');
        let varies = words::LETTERS.contains(&&*name.to_ascii_lowercase())
            || setting.is_variable(&name)
            || self.vocabulary.is_counter(&name);
        match ambiguity::doubt(&name, follower, self.vocabulary) {
            _ if is_word && self.is_at("([{") && !varies => fail(span, ambiguity::unknown_function(&name)),
            Some(doubt) if name == "axis" || !varies && !setting.is_given(&name) => {
                fail_unless_parameter(span, doubt, &name)
            }
            _ => Ok(base),
        }
    }

    fn follower(&self) -> Follower {
        match (self.peek(), token::inside(&self.tokens, self.at)) {
            (Some(Token::Symbol('(')), [(Token::Variable(..), _)]) => Follower::LoneVariable,
            (Some(Token::Symbol('(')), [(name, _)]) if name.is_named(&words::LETTERS[..3]) => Follower::LoneVariable,
            (Some(Token::Symbol('(')), _) => Follower::Bracket,
            (Some(token), _) if token.starts_operand() => Follower::Operand,
            _ => Follower::Operator,
        }
    }

    fn missing_operand<T>(&self) -> Read<T> {
        let span = self.here();
        let found = self.source(self.here());
        match self.peek() {
            None => fail(span, format!("an operand is missing after {found}: add a number or a variable")),
            Some(Token::Symbol('∞')) => fail(span, format!("{found} is not a finite number")),
            Some(Token::Symbol('<' | '>' | '…')) => self.unexpected(),
            _ => fail(span, format!("an operand is missing before {found}: add a number or a variable")),
        }
    }

    pub fn unexpected<T>(&self) -> Read<T> {
        if let Some(error) = self.decimal_comma() {
            return Err(error);
        }
        let span = self.here();
        let found = self.source(self.here());
        let states_domain =
            self.tokens[self.at..].iter().any(|(token, _)| token.is("∈") || matches!(token, Token::Relation(_)));
        let message = match self.peek() {
            Some(Token::Symbol(',' | ';' | '∀' | '∈')) if states_domain => ambiguity::domain(),
            Some(Token::Symbol(',' | ';')) => format!("unexpected {found}: a list needs a function such as max or sum"),
            Some(Token::Symbol(')' | ']' | '}' | '⟩')) => format!("this {found} closes nothing: remove it"),
            Some(Token::Symbol('<' | '>')) => {
                format!("unexpected {found}: in a constraint write {found}=. And {PIECES}")
            }
            Some(Token::Symbol('…')) => {
                format!("{found} is not read here: write a sum with an index, as in sum_i x_i")
            }
            Some(Token::Number(_)) => format!("an operator is missing before {found}: add * or +"),
            Some(Token::Relation(_)) => format!("unexpected {found}: only a constraint compares. And {PIECES}"),
            _ => format!("unexpected {found}: remove it"),
        };
        fail(span, message)
    }
}
