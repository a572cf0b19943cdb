//! What the lexer makes, and how to look along it.

use crate::formula::function::Function;
use crate::formula::span::Span;
use crate::formula::syntax::{Relation, Style};

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(f64),
    /// x with a number, as it was written.
    Variable(usize, Style),
    Name(String),
    Function(Function),
    /// The `.sum` of `x.sum()`.
    Method(Function),
    /// The `np.` before a function.
    NumPy,
    /// `np.array`
    Array,
    Fraction,
    Relation(Relation),
    /// One of `+ - * / ^ , ; | ( ) [ ] { } _ : @ < > ' · × … ‖ ⟨ ⟩ ∞ ∈ ℝ ↦`, or `∘ ⊘ ↑ ∀` for `.* ./ .^ for`.
    Symbol(char),
}

pub type Tokens = Vec<(Token, Span)>;

/// A spelling that tells which notation a text is in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sign {
    /// `@(x)`
    Matlab,
    /// `lambda`, `def` or `np.`
    Python,
    /// `function(x)` or `%*%`
    R,
    /// `sin.(x)` or `.+`
    Julia,
    /// A leading `=`.
    Spreadsheet,
    /// `->`
    Arrow,
    /// `x.*y`
    DottedOperator,
    /// `2.*y`
    FloatOrDotted,
    DoubleStar,
    /// A transpose that is not `.T`.
    Prime,
    /// `len` or `range`
    PythonBuiltin,
}

impl Token {
    pub fn is(&self, symbols: &str) -> bool {
        matches!(self, Token::Symbol(symbol) if symbols.contains(*symbol))
    }

    pub fn is_named(&self, names: &[&str]) -> bool {
        matches!(self, Token::Name(name) if names.contains(&name.as_str()))
    }

    pub fn is_square_variable(&self) -> bool {
        matches!(self, Token::Variable(_, Style::Square))
    }

    pub fn ends_operand(&self) -> bool {
        self.closes() || self.is("'") || matches!(self, Token::Number(_) | Token::Name(_) | Token::Variable(..))
    }

    pub fn opens(&self) -> bool {
        self.is("([{⟨")
    }

    pub fn closes(&self) -> bool {
        self.is(")]}⟩")
    }

    /// The `=` of `i = 1`, or the `∈` of `i ∈ …`.
    pub fn assigns(&self) -> bool {
        *self == Token::Relation(Relation::Equal) || self.is("∈")
    }

    pub fn starts_operand(&self) -> bool {
        self.opens() || !matches!(self, Token::Symbol(_) | Token::Relation(_) | Token::Method(_))
    }
}

/// The places from `from` to the end of the enclosing bracket that lie in no bracket of their own.
pub fn level(tokens: &[(Token, Span)], from: usize) -> impl Iterator<Item = usize> {
    let mut depth = 0;
    let mark = move |(at, (token, _)): (usize, &(Token, Span))| {
        let before = depth;
        depth += i32::from(token.opens()) - i32::from(token.closes());
        (depth >= 0).then_some((before == 0 || depth == 0).then_some(at))
    };
    tokens.iter().enumerate().skip(from).map_while(mark).flatten()
}

/// What lies inside the bracket that opens at `open`.
pub fn inside(tokens: &[(Token, Span)], open: usize) -> &[(Token, Span)] {
    let end = level(tokens, open + 1).last().map_or(open + 1, |last| last + 1);
    tokens.get(open + 1..end).unwrap_or_default()
}
