//! Characters to tokens. Textbook, MATLAB, NumPy, LaTeX and Unicode spellings all end here.

use super::unicode::{self, Characters, from_superscript};
use crate::formula::error::{FormulaError, fail};
use crate::formula::function::Function;
use crate::formula::read::Read;
use crate::formula::read::ambiguity::{self, ONE_AT_A_TIME, PIECES};
use crate::formula::read::setting::{Notation, Vocabulary};
use crate::formula::read::token::{Sign, Token, Tokens};
use crate::formula::span::Span;
use crate::formula::syntax::Relation;

#[derive(Clone, Default)]
pub struct Lexed {
    pub tokens: Tokens,
    /// Names in bold or under an arrow.
    pub bold: Vec<String>,
    pub signs: Vec<Sign>,
}

/// Reads `text` from byte `from`.
pub fn lex(text: &str, from: usize, vocabulary: Vocabulary) -> Read<Lexed> {
    let mut lexer = Lexer::new(text, from, vocabulary);
    lexer.read_to_end()?;
    // A displayed equation may end in its sentence's comma.
    lexer.lexed.tokens.pop_if(|(token, _)| token.is(",;"));
    Ok(lexer.lexed)
}

/// What comes before a fault still shows the notation, which may have better words for it.
pub fn as_far_as_possible(text: &str, vocabulary: Vocabulary) -> Lexed {
    let mut lexer = Lexer::new(text, 0, vocabulary);
    let _ = lexer.read_to_end();
    lexer.lexed
}

pub fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || ('Α'..='ω').contains(&c)
}

const TRANSPOSES: &[&str] = &[
    "'",
    ".'",
    ".T",
    "ᵀ",
    "^⊤",
    "^\\top",
    "^{\\top}",
    "^\\intercal",
    "^{\\intercal}",
    "^\\mathsf{T}",
    "^{\\mathsf{T}}",
    "^{\\mathsf T}",
    "^{\\mathsf {T}}",
];

/// Longer spellings come before those that they begin with.
const SPELLINGS: &[(&[&str], Token)] = &[
    (&["**"], Token::Symbol('^')),
    (&[".^", ".**"], Token::Symbol('↑')),
    (&[".*", "⊙", "∘"], Token::Symbol('∘')),
    (&["./"], Token::Symbol('⊘')),
    (&["%*%"], Token::Symbol('@')),
    (&["->", "↦", "→"], Token::Symbol('↦')),
    (&["...", "..", "…", "⋯"], Token::Symbol('…')),
    (&["'inf'", "\"inf\""], Token::Symbol('∞')),
    (TRANSPOSES, Token::Symbol('\'')),
    (&["<=", "=<", "≤"], Token::Relation(Relation::AtMost)),
    (&[">=", "=>", "≥"], Token::Relation(Relation::AtLeast)),
    (&["==", ":=", "="], Token::Relation(Relation::Equal)),
    (&["√"], Token::Function(Function::Sqrt)),
    (&["∛"], Token::Function(Function::CBRT)),
    (&["½"], Token::Number(0.5)),
    (&["¼"], Token::Number(0.25)),
    (&["¾"], Token::Number(0.75)),
];

const SIGNS: &[(&[&str], Sign)] = &[
    (&[".*", "./", ".^"], Sign::DottedOperator),
    (&[".(", ".+", ".-"], Sign::Julia),
    (&["%*%"], Sign::R),
    (&["->"], Sign::Arrow),
    (&["**"], Sign::DoubleStar),
    (&["'", ".'", "ᵀ", "^T", "^\\"], Sign::Prime),
];

pub struct Lexer<'a> {
    text: &'a str,
    pub characters: Characters,
    pub at: usize,
    pub vocabulary: Vocabulary<'a>,
    pub lexed: Lexed,
    /// How many of the next digits stand alone, as in `\frac12`.
    pub bare_digits: usize,
    /// How many LaTeX matrices are open. In one, `&` and `\\` part the entries.
    pub matrices: usize,
    /// Whether the word that comes next belongs to a library of arrays, or to another.
    pub library: Option<Library>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Library {
    Arrays,
    Numbers,
}

impl<'a> Lexer<'a> {
    fn new(text: &'a str, from: usize, vocabulary: Vocabulary<'a>) -> Self {
        let mut characters = unicode::tidied(text);
        characters.retain(|(at, _)| *at >= from);
        Self {
            text,
            characters,
            at: 0,
            vocabulary,
            lexed: Lexed::default(),
            bare_digits: 0,
            matrices: 0,
            library: None,
        }
    }

    fn read_to_end(&mut self) -> Read<()> {
        while let Some(c) = self.peek(0) {
            self.token(c)?;
        }
        Ok(())
    }

    pub fn notation(&self) -> Notation {
        self.vocabulary.setting.notation
    }

    fn is_at(&self, expected: &str) -> bool {
        expected.chars().enumerate().all(|(ahead, c)| self.peek(ahead) == Some(c))
    }

    pub fn peek(&self, ahead: usize) -> Option<char> {
        self.characters.get(self.at + ahead).map(|(_, c)| *c)
    }

    pub fn rest(&self) -> impl Iterator<Item = char> {
        self.characters[self.at..].iter().map(|(_, c)| *c)
    }

    pub fn eat(&mut self, expected: &str) -> bool {
        let found = self.is_at(expected);
        self.at += if found { expected.chars().count() } else { 0 };
        found
    }

    pub fn take_while(&mut self, keep: impl Fn(char) -> bool) -> String {
        let taken: String = self.rest().take_while(|c| keep(*c)).collect();
        self.at += taken.chars().count();
        taken
    }

    /// From character `start` to the last one read.
    pub fn span(&self, start: usize) -> Span {
        let last = self.characters[self.at.max(start + 1) - 1].0;
        let width = self.text[last..].chars().next().map_or(0, char::len_utf8);
        Span { start: self.characters[start].0, end: last + width }
    }

    pub fn push(&mut self, token: Token, start: usize) {
        self.lexed.tokens.push((token, self.span(start)));
    }

    pub fn last(&self) -> Option<&Token> {
        self.lexed.tokens.last().map(|(token, _)| token)
    }

    pub fn token(&mut self, c: char) -> Read<()> {
        let start = self.at;
        let is_number = c.is_ascii_digit() || c == '.' && self.peek(1).is_some_and(|c| c.is_ascii_digit());
        if !is_number && !c.is_whitespace() {
            self.bare_digits = 0;
        }
        let token = match c {
            _ if is_number => Some(self.number()?),
            _ if is_letter(c) || "∑∏".contains(c) => return self.word(),
            _ if from_superscript(c).is_some() => return self.superscript(),
            // The 2 of `‖x‖₂`.
            '₀'..='₉' => {
                self.at += 1;
                self.push(Token::Symbol('_'), start);
                Some(Token::Number((c as u32 - '₀' as u32).into()))
            }
            '\\' if self.notation() == Notation::Matlab => {
                return fail(
                    self.span(start),
                    "in MATLAB, \\ solves equations, which is not implemented: to divide, write /",
                );
            }
            '\\' => return self.command(),
            _ => self.symbol(c)?,
        };
        if let Some(token) = token {
            self.push(token, start);
        }
        Ok(())
    }

    fn symbol(&mut self, c: char) -> Read<Option<Token>> {
        let start = self.at;
        // MATLAB's line continuation.
        if self.eat("...\n") || self.eat("...\r\n") {
            return Ok(None);
        }
        self.record_sign();
        if let Some(message) = self.refused_operator() {
            return fail(self.span(start), message);
        }
        let spelt = SPELLINGS.iter().find(|(spellings, _)| spellings.iter().any(|spelling| self.eat(spelling)));
        if let Some((_, token)) = spelt {
            return Ok(Some(token.clone()));
        }
        if self.eat("{,}") {
            return fail(self.span(start), "write decimals with a point, not a comma");
        }
        self.at += 1;
        let message = match c {
            _ if c.is_whitespace() || "$~".contains(c) => return Ok(None),
            _ if "+-*/^,;|()[]{}_:@<>·×‖⟨⟩∞∈ℝ∀".contains(c) => return Ok(Some(Token::Symbol(c))),
            '&' if self.matrices > 0 => return Ok(Some(Token::Symbol(','))),
            '&' if self.is_alignment() => return Ok(None),
            '.' if self.rest().all(|c| c.is_whitespace() || "\\])$".contains(c)) => return Ok(None),
            // Julia marks what acts on each entry, as in `sin.(x)` and `x .- 1`.
            '.' if self.peek(0).is_some_and(|next| "(+-".contains(next)) => return Ok(None),
            '.' if self.eat("t.") => ambiguity::DOMAIN.into(),
            '.' => match Function::named(&self.take_while(is_letter)) {
                Some(function) => return Ok(Some(Token::Method(function))),
                None if self.at > start + 1 => {
                    let span = self.span(start);
                    let name = crate::text::excerpt(&self.text[span.start..span.end]);
                    format!("{name} is not implemented. For the length of x, write len(x)")
                }
                None => "unexpected .: for an inner product write c @ x".into(),
            },
            '&' => ONE_AT_A_TIME.into(),
            '?' => PIECES.into(),
            '⌊' => ambiguity::jumps("floor"),
            '⌈' => ambiguity::jumps("ceil"),
            '%' if self.notation() == Notation::Matlab => {
                "comments are not read: leave out the % and what follows".into()
            }
            '#' => "comments are not read: leave out the # and what follows".into(),
            '%' => ambiguity::jumps("a remainder") + ". For a percentage, divide by 100",
            '!' if self.last().is_some_and(Token::ends_operand) => "factorials are not read: write the number".into(),
            '!' | '¬' => PIECES.into(),
            '°' => "angles are in radians: write *pi/180 for °".into(),
            '±' | '∓' => format!("{c} stands for two formulas: write + or -"),
            '"' => "options in quotes are not implemented".into(),
            // It may well stand for something, so to advise leaving it out could change the formula.
            _ => format!(
                "unexpected {} (U+{:04X}): type what it stands for, from the keyboard",
                c.escape_debug(),
                c as u32
            ),
        };
        fail(self.span(start), message)
    }

    fn record_sign(&mut self) {
        let is_after_digit = self.at > 0
            && self.characters[self.at - 1].1.is_ascii_digit()
            && matches!(self.last(), Some(Token::Number(_)));
        let found = SIGNS.iter().find(|(spellings, _)| spellings.iter().any(|spelling| self.is_at(spelling)));
        self.lexed.signs.extend(found.map(|&(_, sign)| match sign {
            Sign::DottedOperator if is_after_digit && !self.is_at(".^") => Sign::FloatOrDotted,
            sign => sign,
        }));
    }

    /// Those that would otherwise be taken for other symbols.
    fn refused_operator(&mut self) -> Option<String> {
        if ["!=", "~=", "≠", "<>"].iter().any(|spelling| self.eat(spelling)) {
            return Some(format!("\"not equal\" is not read: a constraint takes <=, >= or =. And {PIECES}"));
        }
        if self.eat("//") {
            return Some(ambiguity::jumps("division that rounds down, //,"));
        }
        if self.eat("%%") {
            return Some(ambiguity::jumps("a remainder"));
        }
        let is_option =
            self.last().is_some_and(|last| last.is(",") || last.assigns()) && self.is_at("'") && !self.is_at("'inf'");
        if is_option {
            return Some("options in quotes are not implemented".into());
        }
        (self.vocabulary.setting.is_code() && self.eat("~")).then(|| PIECES.into())
    }

    /// Whether the `&` just read lines up an operator, as in LaTeX, and does not mean "and".
    fn is_alignment(&self) -> bool {
        self.rest().find(|c| !c.is_whitespace()).is_some_and(|c| "=+-<>≤≥\\".contains(c))
            || matches!(self.last(), None | Some(Token::Relation(_) | Token::Symbol('+' | '-')))
    }

    fn number(&mut self) -> Read<Token> {
        let start = self.at;
        if self.bare_digits > 0
            && let Some(digit) = self.peek(0).and_then(|c| c.to_digit(10))
        {
            self.bare_digits -= 1;
            self.at += 1;
            return Ok(Token::Number(digit.into()));
        }
        let mut digits = self.take_while(|c| c.is_ascii_digit());
        // The point of `1..n` is not the number's. Nor, except in Python, is that of `2.*x`.
        let operators = if self.notation() == Notation::Python || self.is_at(".**") { "." } else { ".*/^" };
        let is_before_dotted = ["..*", "../", "..^"].iter().any(|spelling| self.is_at(spelling));
        if (is_before_dotted || !self.peek(1).is_some_and(|next| operators.contains(next))) && self.eat(".") {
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
    fn superscript(&mut self) -> Read<()> {
        let start = self.at;
        let exponent: String =
            self.take_while(|c| from_superscript(c).is_some()).chars().filter_map(from_superscript).collect();
        let span = self.span(start);
        let inner = lex(&format!("^({exponent})"), 0, self.vocabulary).map_err(|error| FormulaError { span, ..error });
        for (token, _) in inner?.tokens {
            self.push(token, start);
        }
        Ok(())
    }
}
