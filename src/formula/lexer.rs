//! Characters to tokens. Textbook, MATLAB, NumPy, LaTeX and Unicode spellings all end here.

use super::characters::{self, Characters, lowered};
use super::error::{FormulaError, fail};
use super::syntax::{Function, Relation, Span};
use super::words;
use crate::limits::MAX_VARIABLES;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(f64),
    Variable(usize),
    Name(String),
    Function(Function),
    Fraction,
    Relation(Relation),
    /// One of `+ - * / ^ , | ( ) [ ] { } _ : @`.
    Symbol(char),
}

pub const ONE_AT_A_TIME: &str = "this looks like two formulas: give each constraint by itself";

pub type Tokens = Vec<(Token, Span)>;

pub fn tokens(text: &str) -> Result<Tokens, FormulaError> {
    let mut lexer = Lexer { text, characters: characters::tidied(text), at: 0, tokens: Vec::new(), bare_digits: 0 };
    while let Some(c) = lexer.peek(0) {
        lexer.token(c)?;
    }
    // A displayed equation may end in its sentence's comma.
    lexer.tokens.pop_if(|(token, _)| *token == Token::Symbol(','));
    Ok(lexer.tokens)
}

fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || ('Α'..='ω').contains(&c)
}

struct Lexer<'a> {
    text: &'a str,
    characters: Characters,
    at: usize,
    tokens: Tokens,
    /// How many of the next digits stand alone, as in `\frac12`.
    bare_digits: usize,
}

impl Lexer<'_> {
    fn peek(&self, ahead: usize) -> Option<char> {
        self.characters.get(self.at + ahead).map(|(_, c)| *c)
    }

    fn eat(&mut self, expected: &str) -> bool {
        let found = expected.chars().enumerate().all(|(ahead, c)| self.peek(ahead) == Some(c));
        self.at += if found { expected.chars().count() } else { 0 };
        found
    }

    fn take_while(&mut self, keep: impl Fn(char) -> bool) -> String {
        let taken: String = self.characters[self.at..].iter().map(|(_, c)| *c).take_while(|c| keep(*c)).collect();
        self.at += taken.chars().count();
        taken
    }

    /// From character `start` to the last one read.
    fn span(&self, start: usize) -> Span {
        let last = self.characters[self.at.max(start + 1) - 1].0;
        let width = self.text[last..].chars().next().map_or(0, char::len_utf8);
        Span { start: self.characters[start].0, end: last + width }
    }

    fn token(&mut self, c: char) -> Result<(), FormulaError> {
        let start = self.at;
        let is_number = c.is_ascii_digit() || c == '.' && self.peek(1).is_some_and(|c| c.is_ascii_digit());
        if !is_number && !c.is_whitespace() {
            self.bare_digits = 0;
        }
        let token = match c {
            _ if is_number => Some(self.number()?),
            _ if is_letter(c) => self.word()?,
            _ if lowered(c).is_some() => return self.superscript(),
            '½' | '¼' | '¾' => {
                self.at += 1;
                Some(Token::Number(if c == '½' {
                    0.5
                } else if c == '¼' {
                    0.25
                } else {
                    0.75
                }))
            }
            '\\' => self.command()?,
            _ => self.symbol(c)?,
        };
        self.tokens.extend(token.map(|token| (token, self.span(start))));
        Ok(())
    }

    fn symbol(&mut self, c: char) -> Result<Option<Token>, FormulaError> {
        let start = self.at;
        for (spellings, token) in [
            (&["**", ".^"][..], Token::Symbol('^')),
            (&[".*"], Token::Symbol('*')),
            (&["./"], Token::Symbol('/')),
            (&["<=", "=<", "≤"], Token::Relation(Relation::AtMost)),
            (&[">=", "=>", "≥"], Token::Relation(Relation::AtLeast)),
            (&["==", ":=", "="], Token::Relation(Relation::Equal)),
            (&["√"], Token::Function(Function::Sqrt)),
        ] {
            if spellings.iter().any(|spelling| self.eat(spelling)) {
                return Ok(Some(token));
            }
        }
        if self.eat("{,}") {
            return fail(self.span(start), "write decimals with a point, not a comma");
        }
        // MATLAB's line continuation.
        if self.eat("...\n") || self.eat("...\r\n") {
            return Ok(None);
        }
        self.at += 1;
        match c {
            _ if c.is_whitespace() || "$~".contains(c) => Ok(None),
            '&' if self.is_alignment() => Ok(None),
            '&' => fail(self.span(start), ONE_AT_A_TIME),
            '.' if self.characters[self.at..].iter().all(|(_, c)| c.is_whitespace() || "\\])$".contains(*c)) => {
                Ok(None)
            }
            ';' => Ok(Some(Token::Symbol(','))),
            _ if "+-*/^,|()[]{}_:@".contains(c) => Ok(Some(Token::Symbol(c))),
            '<' | '>' => fail(
                self.span(start),
                format!("unexpected {c}: in a constraint write {c}=, and an objective cannot compare"),
            ),
            _ => fail(self.span(start), format!("unexpected {}: remove it", c.escape_debug())),
        }
    }

    /// Whether the `&` just read lines up an operator, as in LaTeX, and does not mean "and".
    fn is_alignment(&self) -> bool {
        let next = self.characters[self.at..].iter().map(|(_, c)| *c).find(|c| !c.is_whitespace());
        next.is_some_and(|c| "=+-<>≤≥\\".contains(c))
            || matches!(self.tokens.last(), None | Some((Token::Relation(_) | Token::Symbol('+' | '-'), _)))
    }

    fn number(&mut self) -> Result<Token, FormulaError> {
        let start = self.at;
        if let Some(digit) = self.peek(0).and_then(|c| c.to_digit(10)).filter(|_| self.bare_digits > 0) {
            self.bare_digits -= 1;
            self.at += 1;
            return Ok(Token::Number(digit.into()));
        }
        let mut digits = self.take_while(|c| c.is_ascii_digit());
        if self.eat(".") {
            digits = format!("{digits}.{}", self.take_while(|c| c.is_ascii_digit()));
        }
        let is_raised_point =
            self.text[self.span(start).end..].starts_with('·') && self.peek(1).is_some_and(|c| c.is_ascii_digit());
        if digits == "0" && is_raised_point {
            return fail(self.span(start), "write decimals with a point on the line, as in 0.2");
        }
        let sign = self.peek(1).filter(|c| "+-".contains(*c));
        let marks = 1 + usize::from(sign.is_some());
        if matches!(self.peek(0), Some('e' | 'E')) && self.peek(marks).is_some_and(|c| c.is_ascii_digit()) {
            self.at += marks;
            digits = format!("{digits}e{}{}", sign.unwrap_or('+'), self.take_while(|c| c.is_ascii_digit()));
        }
        match digits.parse::<f64>() {
            Ok(value) if value.is_finite() => Ok(Token::Number(value)),
            _ => fail(self.span(start), format!("the number {} is too large", crate::text::quoted(&digits))),
        }
    }

    /// Reads `x²` as `x^(2)`, and `e³ˣ` as `e^(3x)`.
    fn superscript(&mut self) -> Result<(), FormulaError> {
        let start = self.at;
        let exponent: String = self.take_while(|c| lowered(c).is_some()).chars().filter_map(lowered).collect();
        let span = self.span(start);
        let inner = tokens(&format!("^({exponent})")).map_err(|error| FormulaError { span, ..error })?;
        self.tokens.extend(inner.into_iter().map(|(token, _)| (token, span)));
        Ok(())
    }

    fn word(&mut self) -> Result<Option<Token>, FormulaError> {
        let start = self.at;
        let word = self.take_while(is_letter);
        if words::is_library(&word) && self.eat(".") {
            return Ok(None);
        }
        if word == "array" && self.peek(0) == Some('(') {
            return Ok(None);
        }
        let name = &word[..words::first_name(&word, self.peek(0))];
        self.at = start + name.chars().count();
        self.name(name, start).map(Some)
    }

    fn name(&mut self, name: &str, start: usize) -> Result<Token, FormulaError> {
        let before_index = self.at;
        let mut index = self.subscript();
        if name.eq_ignore_ascii_case("x") {
            let brackets = [["(", ")"], [" (", ")"], ["[", "]"], [" [", "]"], ["{", "}"]];
            index = index.or_else(|| brackets.into_iter().find_map(|[open, close]| self.enclosed_digits(open, close)));
            if let Some(index) = &index {
                return self.variable(index, start);
            }
        }
        if let Some(function) = words::function(&format!("{name}{}", index.as_deref().unwrap_or(""))) {
            return Ok(Token::Function(function));
        }
        if let Some(function) = words::function(name) {
            if self.eat("p(") {
                return fail(self.span(start), "log1p is not supported: write ln(1 + …)");
            }
            if self.peek(0) == Some('(') || !self.characters[before_index].1.is_ascii_digit() {
                return fail(self.span(start), format!("{name} takes no index: use ln, log2 or log10 for logarithms"));
            }
            self.at = before_index;
            return Ok(Token::Function(function));
        }
        if words::is_unsupported_function(name) {
            return fail(self.span(start), words::unknown_function(name));
        }
        if ["and", "or"].contains(&name.to_lowercase().as_str()) {
            return fail(self.span(start), ONE_AT_A_TIME);
        }
        if ["nan", "inf", "infinity", "infty"].contains(&name.to_lowercase().as_str()) {
            return fail(self.span(start), format!("{name} is not a finite number"));
        }
        let underscore = if self.characters.get(before_index).is_some_and(|(_, c)| *c == '_') { "_" } else { "" };
        Ok(Token::Name(index.map_or(name.to_owned(), |index| format!("{name}{underscore}{index}"))))
    }

    fn variable(&self, index: &str, start: usize) -> Result<Token, FormulaError> {
        match index.parse::<usize>() {
            Ok(0) => fail(self.span(start), "variables are numbered from 1: write x1 for the first"),
            Ok(number @ 1..=MAX_VARIABLES) => Ok(Token::Variable(number - 1)),
            _ => fail(self.span(start), format!("the variables are x1 to x{MAX_VARIABLES}: at most {MAX_VARIABLES}")),
        }
    }

    /// The index in `x1`, `x₁`, `x_1`, `x_{1}` or `c_max`.
    fn subscript(&mut self) -> Option<String> {
        let start = self.at;
        let index = if self.eat("_{") {
            let inside = self.take_while(|c| c.is_ascii_alphanumeric() || c == ' ').replace(' ', "");
            if self.eat("}") { inside } else { String::new() }
        } else if self.eat("_") && self.peek(0).is_some_and(|c| c.is_ascii_alphabetic()) {
            self.take_while(|c| c.is_ascii_alphanumeric() || c == '_')
        } else {
            let digit = |c: char| if c.is_ascii() { Some(c) } else { char::from_digit(c as u32 - '₀' as u32, 10) };
            self.take_while(|c| matches!(c, '0'..='9' | '₀'..='₉')).chars().filter_map(digit).collect()
        };
        self.kept_if(!index.is_empty(), start).then_some(index)
    }

    fn enclosed_digits(&mut self, open: &str, close: &str) -> Option<String> {
        let start = self.at;
        let inside = if self.eat(open) { self.take_while(|c| c.is_ascii_digit() || c == ' ') } else { String::new() };
        let found = !inside.trim().is_empty() && self.eat(close);
        self.kept_if(found, start).then(|| inside.trim().to_owned())
    }

    fn kept_if(&mut self, found: bool, start: usize) -> bool {
        self.at = if found { self.at } else { start };
        found
    }

    fn command(&mut self) -> Result<Option<Token>, FormulaError> {
        let start = self.at;
        self.at += 1;
        let name = self.take_while(|c| c.is_ascii_alphabetic());
        Ok(match name.as_str() {
            "" if matches!(self.peek(0), Some('{' | '}' | '|')) => None,
            "" if self.peek(0).is_some_and(|c| c.is_whitespace() || ",;:!\\()[]".contains(c)) => {
                self.at += 1;
                None
            }
            // Unlike plain bars, these say which way they face, so they can nest freely.
            "left" | "lvert" if name == "lvert" || self.eat("|") => {
                self.tokens.push((Token::Function(Function::Abs), self.span(start)));
                Some(Token::Symbol('('))
            }
            "right" | "rvert" if name == "rvert" || self.eat("|") => Some(Token::Symbol(')')),
            "begin" | "end" if self.eat("{") => {
                self.take_while(|c| c != '}');
                self.eat("}");
                None
            }
            "rm" | "limits" | "nolimits" | "left" | "right" | "big" | "Big" | "bigg" | "Bigg" | "bigl" | "bigr"
            | "Bigl" | "Bigr" | "biggl" | "biggr" | "quad" | "qquad" | "displaystyle" | "textstyle" => None,
            "mathrm" | "operatorname" | "text" | "mathit" | "mathbf" | "boldsymbol" | "bm" | "vec" if self.eat("{") => {
                let inside = self.take_while(is_letter);
                if inside.is_empty() || !self.eat("}") {
                    return fail(self.span(start), format!("\\{name} must hold a single name"));
                }
                Some(self.name(&inside, start)?)
            }
            "cdot" | "times" | "ast" => Some(Token::Symbol('*')),
            "div" => Some(Token::Symbol('/')),
            "vert" | "mid" => Some(Token::Symbol('|')),
            "lbrace" => Some(Token::Symbol('{')),
            "rbrace" => Some(Token::Symbol('}')),
            "le" | "leq" | "leqslant" => Some(Token::Relation(Relation::AtMost)),
            "ge" | "geq" | "geqslant" => Some(Token::Relation(Relation::AtLeast)),
            "frac" | "dfrac" | "tfrac" => {
                self.bare_digits = 2;
                Some(Token::Fraction)
            }
            _ if words::function(&name).is_some() || words::greek(&name).is_some() => Some(self.name(&name, start)?),
            "" => return fail(self.span(start), "unexpected \\: to divide, write /"),
            _ => {
                return fail(
                    self.span(start),
                    format!(
                        "unknown command \\{}: write this part in plain text",
                        crate::text::quoted(&name).trim_matches('"')
                    ),
                );
            }
        })
    }
}
