//! The part of the lexer that reads LaTeX's commands.

use super::lexer::{Lexer, is_letter};
use crate::formula::error::fail;
use crate::formula::function::Function;
use crate::formula::greek;
use crate::formula::read::ambiguity::{self, PIECES};
use crate::formula::read::token::Token;
use crate::formula::read::{Read, words};
use crate::formula::syntax::Relation;
use crate::text;

const LAYOUT: &str = "rm limits nolimits left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr quad qquad \
    displaystyle textstyle";

const SYMBOLS: &[(&str, Token)] = &[
    ("ast", Token::Symbol('*')),
    ("times", Token::Symbol('×')),
    ("cdot bullet", Token::Symbol('·')),
    ("odot circ", Token::Symbol('∘')),
    ("div", Token::Symbol('/')),
    ("vert mid", Token::Symbol('|')),
    ("Vert", Token::Symbol('‖')),
    ("lbrace", Token::Symbol('{')),
    ("rbrace", Token::Symbol('}')),
    ("langle", Token::Symbol('⟨')),
    ("rangle", Token::Symbol('⟩')),
    ("dots ldots cdots dotsc dotsb", Token::Symbol('…')),
    ("infty", Token::Symbol('∞')),
    ("in", Token::Symbol('∈')),
    ("forall", Token::Symbol('∀')),
    ("colon", Token::Symbol(':')),
    ("mapsto to", Token::Symbol('↦')),
    ("lt", Token::Symbol('<')),
    ("gt", Token::Symbol('>')),
    ("le leq leqslant", Token::Relation(Relation::AtMost)),
    ("ge geq geqslant", Token::Relation(Relation::AtLeast)),
    ("coloneqq", Token::Relation(Relation::Equal)),
    ("frac dfrac tfrac", Token::Fraction),
];

const BOLD: &str = "mathbf boldsymbol bm vec bf";
const FONTS: &str = "mathrm operatorname text textrm mathit mathsf mathbb";

impl Lexer<'_> {
    pub fn command(&mut self) -> Read<()> {
        let start = self.at;
        self.at += 1;
        let name = self.take_while(|c| c.is_ascii_alphabetic());
        let is_among = |names: &str| words::is_among(&name, names);
        let symbol = SYMBOLS.iter().find(|(names, _)| is_among(names)).map(|(_, token)| token.clone());
        let tokens = match (name.as_str(), symbol) {
            (_, Some(token)) => {
                self.bare_digits = if token == Token::Fraction { 2 } else { 0 };
                vec![token]
            }
            ("", _) => self.escaped(start)?,
            // Unlike plain bars, these say which way they face, so they can nest freely.
            ("left" | "lvert" | "lVert", _) => self
                .bar(&name)
                .into_iter()
                .flat_map(|function| [Token::Function(function), Token::Symbol('(')])
                .collect(),
            ("right" | "rvert" | "rVert", _) if self.bar(&name).is_some() => vec![Token::Symbol(')')],
            ("begin" | "end", _) if self.eat("{") => self.environment(name == "begin", start)?,
            _ if is_among(LAYOUT) => Vec::new(),
            _ if is_among(BOLD) || is_among(FONTS) => return self.styled_name(&name, start),
            ("ne" | "neq", _) => {
                return fail(self.span(start), "\"not equal\" is not read: a constraint takes <=, >= or =");
            }
            ("lfloor" | "lceil", _) => return fail(self.span(start), ambiguity::jumps(&name[1..])),
            _ if Function::named(&name).is_some() || greek::letter(&name).is_some() || ambiguity::does_jump(&name) => {
                return self.name(&name, start);
            }
            _ => {
                let shown = text::quoted(&name);
                let message = format!("unknown command \\{}: write this part in plain text", shown.trim_matches('"'));
                return fail(self.span(start), message);
            }
        };
        for token in tokens {
            self.push(token, start);
        }
        Ok(())
    }

    /// A backslash before anything but a letter.
    fn escaped(&mut self, start: usize) -> Read<Vec<Token>> {
        let symbol = match self.peek(0) {
            Some('{' | '}') => return Ok(Vec::new()),
            Some('|') => Some('‖'),
            Some('\\') if self.matrices > 0 => Some(';'),
            Some(c) if c.is_whitespace() || ",;:!\\()[]".contains(c) => None,
            _ => return fail(self.span(start), "unexpected \\: to divide, write /"),
        };
        self.at += 1;
        Ok(symbol.map(Token::Symbol).into_iter().collect())
    }

    /// What the bar that a command stands for, or is followed by, encloses.
    fn bar(&mut self, command: &str) -> Option<Function> {
        if command.ends_with("Vert") || !command.ends_with("vert") && (self.eat("\\|") || self.eat("\\Vert")) {
            Some(Function::Norm)
        } else {
            (command.ends_with("vert") || self.eat("|")).then_some(Function::ABS)
        }
    }

    fn environment(&mut self, begins: bool, start: usize) -> Read<Vec<Token>> {
        let name = self.take_while(|c| c != '}');
        self.eat("}");
        match name.as_str() {
            "cases" | "dcases" => fail(self.span(start), PIECES),
            "pmatrix" | "bmatrix" | "matrix" => {
                self.matrices = if begins { self.matrices + 1 } else { self.matrices.saturating_sub(1) };
                Ok(vec![Token::Symbol(if begins { '[' } else { ']' })])
            }
            "vmatrix" | "Vmatrix" => fail(self.span(start), "determinants and matrix norms are not read: write it out"),
            _ => Ok(Vec::new()),
        }
    }

    fn styled_name(&mut self, command: &str, start: usize) -> Read<()> {
        self.take_while(char::is_whitespace);
        let is_braced = self.eat("{");
        self.take_while(char::is_whitespace);
        let name = if self.eat("\\") || is_braced {
            self.take_while(is_letter)
        } else {
            let letter = self.peek(0).filter(|c| is_letter(*c));
            self.at += usize::from(letter.is_some());
            letter.map(String::from).unwrap_or_default()
        };
        if is_braced {
            self.take_while(char::is_whitespace);
        }
        if name.is_empty() || is_braced && !self.eat("}") {
            let advice =
                ambiguity::instruction(&name).unwrap_or_else(|| format!("\\{command} must hold a single name"));
            return fail(self.span(start), advice);
        }
        if words::is_among(command, BOLD) {
            self.lexed.bold.push(name.clone());
        }
        if command == "mathbb" && name == "R" {
            self.push(Token::Symbol('ℝ'), start);
            return Ok(());
        }
        self.name(&name, start)
    }
}
