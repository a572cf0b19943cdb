//! Tokens to expressions, by recursive descent. Each error says what to write instead.

use super::error::{FormulaError, fail};
use super::lexer::{self, Token, Tokens};
use super::syntax::{Expr, Function, Kind, Operand, Span};
use super::{Formula, Head, words};
use crate::limits::{FORMULA_CHARACTERS, MAX_VARIABLES, NESTING};
use crate::text::grouped;

type Parsed<T = Expr> = Result<T, FormulaError>;

/// A constraint is given its objective's head. An objective is given none, and reads its own.
pub fn parse(text: &str, objectives_head: Option<&Head>) -> Parsed<Formula> {
    let is_constraint = objectives_head.is_some();
    let whole = Span { start: 0, end: text.len() };
    if let Some((start, _)) = text.char_indices().nth(FORMULA_CHARACTERS) {
        let limit = grouped(FORMULA_CHARACTERS);
        return fail(Span { start, ..whole }, format!("the formula is longer than the limit of {limit} characters"));
    }
    let mut tokens = lexer::tokens(text)?;
    let head = objectives_head.map_or_else(|| Head::strip(&mut tokens), |head| Head { end: 0, ..head.clone() });
    if head.variables > MAX_VARIABLES {
        return fail(Span { start: 0, end: head.end }, format!("at most {MAX_VARIABLES} variables are allowed"));
    }
    head.resolve_variables(&mut tokens)?;
    if tokens.is_empty() {
        let example = if is_constraint { "x1 + x2 <= 0.5" } else { "max(x1, x2)" };
        return fail(whole, format!("there is no formula: try {example}"));
    }
    let mut parser = Parser { text, tokens, at: 0, depth: 0, in_bars: false };
    let mut formula = Formula { text: text.to_owned(), head, sides: vec![parser.sum()?], relations: Vec::new() };
    while let Some(&Token::Relation(relation)) = parser.peek().filter(|_| is_constraint) {
        parser.at += 1;
        formula.relations.push(relation);
        formula.sides.push(parser.sum()?);
    }
    // Across a line break, an implicit product would weld two constraints into one chain.
    let has_break = text.trim().contains('\n') || text.contains("\\\\");
    if formula.relations.len() > if has_break { 1 } else { 2 }
        || is_constraint && parser.peek() == Some(&Token::Symbol(',')) && parser.decimal_comma().is_none()
    {
        return fail(whole, lexer::ONE_AT_A_TIME);
    }
    if parser.peek().is_some() {
        return parser.unexpected();
    }
    if is_constraint && formula.relations.is_empty() {
        return fail(whole, "a constraint needs <=, >= or =, as in x1 + x2 <= 0.5");
    }
    Ok(formula)
}

struct Parser<'a> {
    text: &'a str,
    tokens: Tokens,
    at: usize,
    depth: usize,
    /// Inside |…|, a bar after an operand closes and does not start a factor.
    in_bars: bool,
}

impl Parser<'_> {
    fn peek(&self) -> Option<&Token> {
        self.tokens.get(self.at).map(|(token, _)| token)
    }

    fn eat(&mut self, symbol: char) -> bool {
        let found = self.peek() == Some(&Token::Symbol(symbol));
        self.at += usize::from(found);
        found
    }

    /// The next token's place, or the last one's at the end.
    fn here(&self) -> Span {
        self.tokens[self.at.min(self.tokens.len() - 1)].1
    }

    fn since(&self, start: Span, kind: Kind) -> Expr {
        Expr { kind, span: start.to(self.tokens[self.at - 1].1) }
    }

    fn source(&self, span: Span) -> String {
        self.text[span.start..span.end].chars().take(40).collect()
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == NESTING {
            return fail(self.here(), format!("the formula is nested more than {NESTING} levels deep"));
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn sum(&mut self) -> Parsed {
        let start = self.here();
        let mut terms = vec![Operand { inverse: false, expr: self.product()? }];
        while let Some(&Token::Symbol(sign @ ('+' | '-'))) = self.peek() {
            self.at += 1;
            terms.push(Operand { inverse: sign == '-', expr: self.product()? });
        }
        Ok(self.chain(start, terms, Kind::Sum))
    }

    fn product(&mut self) -> Parsed {
        let start = self.here();
        let mut factors = vec![Operand { inverse: false, expr: self.signed()? }];
        loop {
            let inverse = self.eat('/');
            if !inverse && !self.eat('*') && !self.starts_factor() {
                return Ok(self.chain(start, factors, Kind::Product));
            }
            factors.push(Operand { inverse, expr: self.signed()? });
        }
    }

    fn chain(&self, start: Span, mut operands: Vec<Operand>, kind: fn(Vec<Operand>) -> Kind) -> Expr {
        if operands.len() == 1 { operands.remove(0).expr } else { self.since(start, kind(operands)) }
    }

    /// Whether an implicit product goes on. A number continues one only after a bracket, since `x1 2` is a slip.
    fn starts_factor(&self) -> bool {
        match self.peek() {
            Some(Token::Symbol('|')) => !self.in_bars,
            Some(Token::Symbol(symbol)) => "([{".contains(*symbol),
            Some(Token::Number(_)) => matches!(self.tokens[self.at - 1].0, Token::Symbol(_)),
            Some(Token::Relation(_)) | None => false,
            Some(_) => true,
        }
    }

    fn signed(&mut self) -> Parsed {
        let start = self.here();
        while self.eat('+') {}
        if !self.eat('-') {
            let base = self.atom()?;
            let exponent = self.exponent()?;
            return Ok(self.raised(start, base, exponent));
        }
        let inner = self.nested(Self::signed)?;
        let kind =
            if let Kind::Number(value) = inner.kind { Kind::Number(-value) } else { Kind::Negative(inner.into()) };
        Ok(self.since(start, kind))
    }

    fn exponent(&mut self) -> Parsed<Option<Expr>> {
        if !self.eat('^') {
            return Ok(None);
        }
        if self.peek() == Some(&Token::Symbol('+'))
            && !matches!(self.tokens.get(self.at + 1), Some((Token::Number(_), _)))
        {
            return fail(self.here(), "for a positive part, write max(…, 0)");
        }
        // A bracket counts its own level.
        let is_bracketed = matches!(self.peek(), Some(Token::Symbol('(' | '{')));
        let start = self.here();
        let base = if is_bracketed { self.atom()? } else { return self.nested(Self::signed).map(Some) };
        let exponent = if self.peek() == Some(&Token::Symbol('^')) { self.nested(Self::exponent)? } else { None };
        Ok(Some(self.raised(start, base, exponent)))
    }

    fn raised(&self, start: Span, base: Expr, exponent: Option<Expr>) -> Expr {
        match exponent {
            None => base,
            Some(exponent) if base.kind == Kind::Euler => self.since(start, Kind::Call(Function::Exp, vec![exponent])),
            Some(exponent) => self.since(start, Kind::Power(Box::new([base, exponent]))),
        }
    }

    fn atom(&mut self) -> Parsed {
        let start = self.here();
        let Some(token) = self.peek().cloned() else {
            return fail(
                start,
                format!("an operand is missing after {}: add a number or a variable", self.source(start)),
            );
        };
        if let Token::Symbol('(' | '[' | '{') = token {
            let mut items = self.bracketed(None)?;
            return Ok(items.remove(0));
        }
        self.at += 1;
        let kind = match token {
            Token::Number(value) => Kind::Number(value),
            Token::Variable(index) => Kind::Variable(index),
            Token::Name(name) => self.name(name, start)?,
            Token::Function(function) => return self.call(function, start),
            Token::Fraction => {
                let mut part = |inverse| Ok(Operand { inverse, expr: self.argument_of_command()? });
                Kind::Product(vec![part(false)?, part(true)?])
            }
            Token::Symbol('|') => {
                let outer = std::mem::replace(&mut self.in_bars, true);
                let inner = self.nested(Self::sum)?;
                self.in_bars = outer;
                if !self.eat('|') {
                    return fail(start, "this | is not closed: add another |");
                }
                Kind::Call(Function::Abs, vec![inner])
            }
            _ => {
                let found = self.source(start);
                return fail(start, format!("an operand is missing before {found}: add a number or a variable"));
            }
        };
        Ok(self.since(start, kind))
    }

    fn argument_of_command(&mut self) -> Parsed {
        if self.peek() == Some(&Token::Symbol('{')) { self.atom() } else { self.nested(Self::atom) }
    }

    fn name(&self, name: String, span: Span) -> Parsed<Kind> {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
        let is_word = stem.chars().count() > 1 && words::greek(stem).is_none() && !stem.contains('_');
        match name.as_str() {
            "e" => Ok(Kind::Euler),
            "E" if self.peek() == Some(&Token::Symbol('^')) => Ok(Kind::Euler),
            "pi" | "Pi" | "PI" | "π" => Ok(Kind::Pi),
            _ if is_word && matches!(self.peek(), Some(Token::Symbol('(' | '[' | '{'))) => {
                fail(span, words::unknown_function(&name))
            }
            _ => Ok(Kind::Parameter(name)),
        }
    }

    /// The contents of the bracket that opens here: one expression, or the arguments of the function at `owner`.
    fn bracketed(&mut self, owner: Option<(Function, Span)>) -> Parsed<Vec<Expr>> {
        let open = self.here();
        let close = match self.peek() {
            Some(Token::Symbol('[')) => ']',
            Some(Token::Symbol('{')) => '}',
            _ => ')',
        };
        self.at += 1;
        let outer = std::mem::replace(&mut self.in_bars, false);
        let takes_list = owner.is_some_and(|(function, _)| takes_list(function));
        let items = self.nested(|parser| {
            if takes_list && parser.wraps_whole_list(close) {
                return parser.bracketed(owner);
            }
            let mut items = vec![parser.sum()?];
            let (mut suspects, mut is_spaced) = (Vec::new(), false);
            while takes_list && parser.peek() == Some(&Token::Symbol(',')) {
                suspects.extend(parser.decimal_comma());
                is_spaced |= parser.text[parser.here().end..].starts_with(' ');
                parser.at += 1;
                items.push(parser.sum()?);
            }
            // `max(0,2*x1)` is a list. `max(0,2*x1, x2)` and `max(0,2*x1,0,3*x2)` hold decimals.
            let zeros = suspects.iter().filter(|suspect| parser.text[suspect.span.start..].starts_with("0,")).count();
            match suspects.into_iter().next().filter(|_| is_spaced || zeros > 1) {
                Some(error) => {
                    Err(FormulaError { message: error.message + ", or a space after a comma that separates", ..error })
                }
                None => Ok(items),
            }
        })?;
        self.in_bars = outer;
        match self.peek() {
            Some(&Token::Symbol(found)) if found == close => self.at += 1,
            None | Some(Token::Symbol(')' | ']' | '}') | Token::Relation(_)) => {
                let which =
                    owner.map_or("this bracket".into(), |o| format!("the bracket opened after {}", self.source(o.1)));
                return fail(open, format!("{which} is not closed: add {close}"));
            }
            _ => return self.unexpected(),
        }
        Ok(items)
    }

    /// Whether a bracket opens here and ends just before `close`, as in `max([x1, x2])`.
    fn wraps_whole_list(&self, close: char) -> bool {
        let mut depth = 0;
        for (at, (token, _)) in self.tokens.iter().enumerate().skip(self.at) {
            match token {
                Token::Symbol('(' | '[' | '{') => depth += 1,
                Token::Symbol(')' | ']' | '}') => depth -= 1,
                _ => {}
            }
            if depth <= 0 {
                return at > self.at && self.tokens.get(at + 1).is_some_and(|next| next.0 == Token::Symbol(close));
            }
        }
        false
    }

    fn call(&mut self, function: Function, start: Span) -> Parsed {
        let name = self.source(start);
        // `\sqrt[3]{x}` and `sin^2(x)`.
        let is_root = name == "\\sqrt" && self.peek() == Some(&Token::Symbol('['));
        let degree = if is_root { Some(self.atom()?) } else { None };
        let exponent = self.exponent()?;
        if exponent.as_ref().is_some_and(|exponent| exponent.kind == Kind::Number(-1.0)) {
            return fail(start, format!("inverse functions are not supported: for the reciprocal, write 1/{name}(…)"));
        }
        let mut arguments = match self.peek() {
            Some(Token::Symbol('(' | '[' | '{')) => self.bracketed(Some((function, start)))?,
            _ if takes_list(function) => return fail(start, format!("{name} needs brackets, as in {name}(x1, x2)")),
            _ if function == Function::Sqrt => vec![self.nested(Self::atom)?],
            _ => vec![self.nested(|parser| parser.bare_argument(function, start))?],
        };
        let kind = match (function, degree, arguments.as_slice()) {
            (_, Some(degree), _) => {
                let span = degree.span;
                let one = Operand { inverse: false, expr: Expr { kind: Kind::Number(1.0), span } };
                let kind = Kind::Product(vec![one, Operand { inverse: true, expr: degree }]);
                Kind::Power(Box::new([arguments.remove(0), Expr { kind, span }]))
            }
            (Function::Pow, _, [_, _]) => Kind::Power(Box::new([arguments.remove(0), arguments.remove(0)])),
            (Function::Pow, ..) => return fail(start, format!("{name} takes a base and an exponent")),
            // This may be a whole vector, or a MATLAB list with spaces read as a product.
            (_, _, [only]) if takes_list(function) => {
                return fail(only.span, format!("list two or more arguments with commas, as in {name}(x1, x2)"));
            }
            _ => Kind::Call(function, arguments),
        };
        Ok(self.raised(start, self.since(start, kind), exponent))
    }

    /// The `2x` of `sin 2x cos y`.
    fn bare_argument(&mut self, function: Function, name: Span) -> Parsed {
        let start = self.here();
        let mut factors = vec![Operand { inverse: false, expr: self.signed()? }];
        while matches!(self.peek(), Some(Token::Variable(_) | Token::Name(_))) {
            factors.push(Operand { inverse: false, expr: self.signed()? });
        }
        let argument = self.chain(start, factors, Kind::Product);
        // `sin 2π(x − y)` could end at either place. `ln 2 * x` is clear enough.
        let goes_on = self.starts_factor() || function != Function::Ln && self.peek() == Some(&Token::Symbol('*'));
        if goes_on && !argument.parts().iter().any(|part| matches!(part.kind, Kind::Variable(_))) {
            return fail(name.to(argument.span), "it is unclear where this argument ends: put it in brackets");
        }
        Ok(argument)
    }

    /// The error to give, if the next token is a comma with digits hard against both sides.
    fn decimal_comma(&self) -> Option<FormulaError> {
        let [(Token::Number(_), whole), (Token::Symbol(','), _), (Token::Number(_), rest), ..] =
            self.tokens[self.at - 1..]
        else {
            return None;
        };
        let (before, after) = (self.source(whole), self.source(rest));
        let thousands = if after.len() == 3 && before != "0" { format!(" or {before}{after}") } else { String::new() };
        let message = format!("decimal commas are not read: write {before}.{after}{thousands}");
        (whole.end + 1 == rest.start && !before.contains('.') && !after.contains('.'))
            .then_some(FormulaError { message, span: whole.to(rest) })
    }

    fn unexpected<T>(&self) -> Parsed<T> {
        if let Some(error) = self.decimal_comma() {
            return Err(error);
        }
        let (span, found) = (self.here(), self.source(self.here()));
        let message = match self.peek() {
            Some(Token::Symbol(',')) => format!("unexpected {found}: only max, min and logsumexp take a list"),
            Some(Token::Symbol(')' | ']' | '}')) => format!("this {found} closes nothing: remove it"),
            Some(Token::Number(_)) => format!("an operator is missing before {found}: add * or +"),
            Some(Token::Relation(_)) => format!("unexpected {found}: only a constraint compares"),
            _ => format!("unexpected {found}: remove it"),
        };
        fail(span, message)
    }
}

fn takes_list(function: Function) -> bool {
    matches!(function, Function::Max | Function::Min | Function::LogSumExp | Function::Pow)
}
