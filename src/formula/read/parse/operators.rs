//! The operators and their precedence.

use crate::formula::error::{fail, fail_unless_parameter};
use crate::formula::greek;
use crate::formula::note::Note;
use crate::formula::read::ambiguity::{self, Follower, ONE_AT_A_TIME, PIECES};
use crate::formula::read::setting::{Setting, Vocabulary};
use crate::formula::read::token::{self, Token, Tokens};
use crate::formula::read::{Read, words};
use crate::formula::span::Span;
use crate::formula::syntax::{Axis, Expr, Join, Kind, Relation};
use crate::limits::NESTING;

pub struct Parsed {
    pub sides: Vec<Expr>,
    pub relations: Vec<Relation>,
    pub notes: Vec<Note>,
}

pub fn parse(text: &str, tokens: Tokens, vocabulary: Vocabulary, is_constraint: bool) -> Read<Parsed> {
    let whole = Span { start: 0, end: text.len() };
    if tokens.is_empty() {
        let example = if is_constraint { "x1 + x2 <= 0.5" } else { "max(x1, x2)" };
        return fail(whole, format!("there is no formula: try {example}"));
    }
    let mut parser =
        Parser { text, tokens, at: 0, depth: 0, bar: None, vocabulary, open_counters: Vec::new(), notes: Vec::new() };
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
    Ok(Parsed { sides, relations, notes: parser.notes })
}

pub struct Parser<'a> {
    pub text: &'a str,
    pub tokens: Tokens,
    pub at: usize,
    depth: usize,
    /// Inside |…| or ‖…‖, that bar after an operand closes and does not start a factor.
    pub bar: Option<char>,
    pub vocabulary: Vocabulary<'a>,
    pub notes: Vec<Note>,
    /// Those of the sums that enclose this place.
    pub open_counters: Vec<String>,
}

/// One factor of a product, with any brackets around it.
#[derive(Clone, Copy)]
pub struct Factor {
    pub span: Span,
    /// Its first token.
    pub at: usize,
    pub is_implicit: bool,
    pub divides: bool,
}

const JOINS: [(&str, Join); 7] = [
    ("*", Join::Times),
    ("/", Join::Over),
    ("∘", Join::Elementwise),
    ("⊘", Join::ElementwiseOver),
    ("@", Join::Matrix),
    ("·", Join::Dot),
    ("×", Join::Cross),
];

impl<'a> Parser<'a> {
    pub fn setting(&self) -> &'a Setting {
        self.vocabulary.setting
    }

    /// From `start` to the last token read.
    pub fn span_since(&self, start: Span) -> Span {
        start.to(self.tokens[self.at - 1].1)
    }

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
        Expr { kind, parts, span: self.span_since(start) }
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
        let mut joins = Vec::new();
        let mut parts = Vec::new();
        let mut factors: Vec<Factor> = Vec::new();
        let mut next = Some((Join::Times, false));
        while let Some((join, is_implicit)) = next {
            let at = self.at;
            parts.push(self.signed()?);
            let span = self.span_since(self.tokens[at].1);
            joins.push(join);
            factors.push(Factor { span, at, is_implicit, divides: join.divides() });
            next = self.join(span)?;
        }
        self.note_implicit_products(&factors, &parts)?;
        Ok(self.chain(start, Kind::Product(joins), parts))
    }

    /// What follows the factor at `last`, and whether it has no sign.
    fn join(&mut self, last: Span) -> Read<Option<(Join, bool)>> {
        if let Some((_, join)) = JOINS.into_iter().find(|(symbol, _)| self.eat(symbol)) {
            return Ok(Some((join, false)));
        }
        self.check_for_mixed_number()?;
        self.note_fallen_power(last);
        Ok(self.starts_factor().then_some((Join::Times, true)))
    }

    pub fn chain(&self, start: Span, kind: Kind, mut parts: Vec<Expr>) -> Expr {
        if parts.len() == 1 { parts.remove(0) } else { self.since(start, kind, parts) }
    }

    /// Whether an implicit product goes on. A number continues one only after a bracket, since `x1 2` is a slip.
    pub fn starts_factor(&self) -> bool {
        match self.peek() {
            // To a program these mean "or" and "less than".
            Some(Token::Symbol('|' | '<')) if self.setting().is_code() => false,
            Some(&Token::Symbol(bar @ ('|' | '‖'))) => self.bar != Some(bar),
            Some(Token::Symbol('<')) => self.opens_inner_product(),
            Some(Token::Number(_)) => matches!(self.tokens[self.at - 1].0, Token::Symbol(_)),
            token => token.is_some_and(Token::starts_operand),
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
            Token::Function(function) => {
                let is_numpys = self.at > 1 && self.tokens[self.at - 2].0 == Token::NumPy;
                self.call(function, if is_numpys { Axis::All } else { Axis::Unstated }, start)
            }
            Token::NumPy => self.nested(Self::atom),
            Token::Array => self.array(start),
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
        let is_bound = setting.is_variable(&name) || self.vocabulary.is_counter(&name);
        let constant = match name.as_str() {
            "E" if self.is_at("^") && !setting.is_given("E") => Some(Kind::Euler),
            "e" if self.is_at("_") => None,
            name => words::constant(name),
        };
        if !is_bound && let Some(constant) = constant {
            // A spreadsheet's PI().
            if constant == Kind::Pi && self.is_at("(") && self.token(self.at + 1).is_some_and(|next| next.is(")")) {
                self.at += 2;
            }
            return Ok(Expr::leaf(constant, span));
        }
        let respelt = greek::other_spelling(&name).filter(|other| setting.is_given(other) && !setting.is_given(&name));
        let name = respelt.map_or(name, String::from);
        let base = Expr::leaf(Kind::Parameter(name.clone()), span);
        if let Some(index) = self.whole_factor_after_number(&name) {
            self.note_number_with_index(&name, span, index);
            return Ok(base);
        }
        if self.has_subscripts(&name) {
            return self.entry(base);
        }
        let follower = self.follower();
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
        let is_word = stem.chars().count() > 1 && greek::letter(stem).is_none() && !stem.contains('_');
        let varies = is_bound || words::LETTERS.contains(&&*name.to_ascii_lowercase());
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
            Some(Token::Symbol(',' | ';' | '∀' | '∈')) if states_domain => ambiguity::DOMAIN.into(),
            Some(Token::Symbol(',' | ';')) => format!("unexpected {found}: a list needs a function such as max or sum"),
            Some(Token::Symbol(')' | ']' | '}' | '⟩')) => {
                format!("this {found} closes nothing: open it, or remove it")
            }
            Some(Token::Symbol('<' | '>')) => {
                format!("unexpected {found}: in a constraint write {found}=. And {PIECES}")
            }
            Some(Token::Symbol('…')) => {
                format!("{found} is not read here: write a sum with an index, as in sum_i x_i")
            }
            Some(Token::Number(_)) => format!("an operator is missing before {found}: add * or +"),
            Some(Token::Relation(_)) => format!("unexpected {found}: only a constraint compares. And {PIECES}"),
            Some(Token::Symbol('|')) if self.setting().is_code() => {
                format!("unexpected |: for a size write abs(…). And {PIECES}")
            }
            Some(Token::Symbol(':')) => "unexpected :, which makes a range only within brackets".into(),
            _ => format!("unexpected {found}: it has no meaning in this place"),
        };
        fail(span, message)
    }
}
