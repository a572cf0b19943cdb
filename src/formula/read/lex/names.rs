//! The part of the lexer that reads words, with their subscripts.

use super::lexer::{Lexer, Library, is_letter};
use super::word_splitting;
use crate::formula::error::fail;
use crate::formula::function::Function;
use crate::formula::greek;
use crate::formula::read::setting::Notation;
use crate::formula::read::token::{Sign, Token};
use crate::formula::read::{Read, ambiguity, words};
use crate::formula::syntax::Style;
use crate::limits::MAX_VARIABLES;

/// LaTeX that only changes how a label looks.
const FONTS: [&str; 6] = ["\\text", "\\mathrm", "\\mathit", "\\mathsf", "\\operatorname", "\\rm"];

/// What follows a name and may be a part of it: the 1 of `c1` or `c_{1}`, or the max of `c_max`.
struct Label {
    text: String,
    has_underscore: bool,
    /// The character after it.
    end: usize,
}

impl Label {
    fn after(&self, name: &str) -> String {
        format!("{name}{}{}", if self.has_underscore { "_" } else { "" }, self.text)
    }
}

impl Lexer<'_> {
    pub fn word(&mut self) -> Read<()> {
        let start = self.at;
        let word = if self.eat("∑") || self.eat("∏") {
            self.characters[start].1.into()
        } else {
            self.take_while(is_letter)
        };
        if words::is_library(&word) && self.eat(".") {
            self.lexed.signs.push(Sign::Python);
            self.library = Some(if words::is_array_library(&word) { Library::Arrays } else { Library::Numbers });
            return Ok(());
        }
        let library = self.library.take();
        if ["array", "asarray"].contains(&word.as_str()) && self.peek(0) == Some('(') {
            self.push(Token::Array, start);
            return Ok(());
        }
        if let Some(library) = library {
            return self.library_name(library, &word, start);
        }
        if ["len", "range"].contains(&word.as_str()) {
            self.lexed.signs.push(Sign::PythonBuiltin);
        }
        let labelled = self.label().map(|label| label.after(&word));
        let is_whole = self.vocabulary.setting.is_given(labelled.as_ref().unwrap_or(&word))
            || self.vocabulary.setting.is_grid(&word)
            || self.vocabulary.setting.is_variable(&word)
            || self.vocabulary.is_counter(&word);
        if !is_whole && let Some(letter) = self.raised_letter(&word) {
            self.at = start + 1;
            self.push(Token::Name(letter.into()), start);
            return Ok(());
        }
        let after: String = self.rest().take(4).collect();
        let name = if is_whole { &word } else { &word[..word_splitting::first_name(&word, &after, self.vocabulary)] };
        self.at = start + name.chars().count();
        self.name(name, start)
    }

    /// What follows `np.` is the library's own, whatever the formula calls by the same name.
    fn library_name(&mut self, library: Library, word: &str, start: usize) -> Read<()> {
        let name = word.to_owned() + &self.take_while(|c| c.is_ascii_alphanumeric() || c == '_');
        let token = match (name.to_ascii_lowercase().as_str(), Function::named(&name)) {
            ("e", _) => Token::Name(words::EULER.into()),
            ("pi", _) => Token::Name(words::PI.into()),
            ("inf" | "infty", _) => Token::Symbol('∞'),
            (_, Some(function)) => Token::Function(function),
            (_, None) => return fail(self.span(start), ambiguity::unknown_function(&name)),
        };
        if library == Library::Arrays && matches!(token, Token::Function(_)) {
            self.push(Token::NumPy, start);
        }
        self.push(token, start);
        Ok(())
    }

    /// The T of `x^TAx`, or the n of `\sum^nc_i`.
    fn raised_letter(&self, word: &str) -> Option<char> {
        if !self.last()?.is("^") {
            return None;
        }
        let first = word.chars().next()?;
        let is_short = word.len() <= 3 && Function::named(word).is_none() && greek::letter(word).is_none();
        (is_short && (first == 'T' && word.len() > 1 || first == 'n' && !self.vocabulary.counters.is_empty()))
            .then_some(first)
    }

    /// `name` has been read, but not its subscript.
    pub fn name(&mut self, name: &str, start: usize) -> Read<()> {
        let label = self.label();
        let setting = self.vocabulary.setting;
        let whole = label.as_ref().map_or(name.to_owned(), |label| label.after(name));
        let end = label.as_ref().map_or(self.at, |label| label.end);
        let is_called = self.characters.get(end).is_some_and(|(_, c)| *c == '(');
        let is_x = name == "x" || name == "X" && !setting.is_grid(name) && !setting.is_variable(name);
        let is_taken = setting.is_given(&whole) && !is_called || setting.is_variable(&whole);
        if is_x && let Some((digits, style)) = self.number_of_x(label.as_ref()) {
            return self.variable(&digits, style, start);
        }
        if !is_taken || words::is_reserved(name) {
            if let Some(function) = Function::named(name) {
                return self.function(function, label.as_ref().map(|label| (name, label)), start);
            }
            if let Some(token) = words::keyword(&whole) {
                self.push(token, start);
                return Ok(());
            }
        }
        if !setting.is_given(&whole) && self.peek(0) == Some('_') && (is_x || self.is_index(name, label.as_ref())) {
            self.push(Token::Name(name.into()), start);
            return self.subscript(setting.given.get(name) == Some(&2));
        }
        self.at = end;
        self.push(Token::Name(whole), start);
        Ok(())
    }

    fn label(&mut self) -> Option<Label> {
        let start = self.at;
        let has_underscore = self.eat("_");
        let text = match self.peek(0) {
            Some('{' | '\\') if has_underscore => self.latex_label(),
            Some(c) if has_underscore && c.is_ascii_alphabetic() => {
                self.take_while(|c| c.is_ascii_alphanumeric() || c == '_')
            }
            _ => {
                let digit =
                    |c: char| if c.is_ascii() { Some(c) } else { char::from_digit(c as u32 - '₀' as u32, 10) };
                self.take_while(|c| matches!(c, '0'..='9' | '₀'..='₉')).chars().filter_map(digit).collect()
            }
        };
        let end = std::mem::replace(&mut self.at, start);
        (!text.is_empty()).then_some(Label { text, has_underscore, end })
    }

    /// The letters and digits of `{1}`, `{\text{cost}}` or `\theta`. Empty if it holds anything else.
    fn latex_label(&mut self) -> String {
        let mut text = String::new();
        let mut depth = 0;
        loop {
            if FONTS.iter().any(|font| self.eat(font)) || self.eat(" ") {
                continue;
            }
            if self.eat("{") {
                depth += 1;
                continue;
            }
            let is_command = self.eat("\\");
            let word = self.take_while(|c| c.is_ascii_alphanumeric());
            match word.is_empty() {
                true if depth > 0 && self.eat("}") => depth -= 1,
                false if !is_command || greek::letter(&word).is_some() || words::is_reserved(&word) => text += &word,
                _ => return String::new(),
            }
            if depth == 0 {
                return text;
            }
        }
    }

    /// The number in `x1`, `x_{1}`, `x(1)` or `x[1]`.
    fn number_of_x(&mut self, label: Option<&Label>) -> Option<(String, Style)> {
        if let Some(label) = label {
            if !label.text.bytes().all(|byte| byte.is_ascii_digit()) {
                return None;
            }
            self.at = label.end;
            let is_typed_bare = !label.has_underscore && self.characters[label.end - 1].1.is_ascii();
            return Some((label.text.clone(), if is_typed_bare { Style::Bare } else { Style::Textbook }));
        }
        let start = self.at;
        // In a MATLAB list, `x (1)` is two items.
        if self.notation() != Notation::Matlab {
            self.eat(" ");
        }
        let (close, style) = [("(", ")", Style::Textbook), ("[", "]", Style::Square), ("{", "}", Style::Textbook)]
            .into_iter()
            .find(|(open, ..)| self.eat(open))
            .map_or(("", Style::Bare), |(_, close, style)| (close, style));
        let digits = self.take_while(|c| c.is_ascii_digit() || c == ' ').trim().to_owned();
        let is_found = !close.is_empty() && !digits.is_empty() && !digits.contains(' ') && self.eat(close);
        self.at = if is_found { self.at } else { start };
        is_found.then_some((digits, style))
    }

    fn variable(&mut self, digits: &str, style: Style, start: usize) -> Read<()> {
        match digits.parse::<usize>() {
            Ok(0) if style == Style::Bare => fail(
                self.span(start),
                "variables are numbered from 1: write x1 or x[0] for the first, or give a constant another name than x0",
            ),
            Ok(number @ 0..=MAX_VARIABLES) => {
                self.push(Token::Variable(number, style), start);
                Ok(())
            }
            _ => fail(self.span(start), format!("the variables are x1 to x{MAX_VARIABLES}: at most {MAX_VARIABLES}")),
        }
    }

    fn function(&mut self, function: Function, labelled: Option<(&str, &Label)>, start: usize) -> Read<()> {
        if let Some((name, label)) = labelled {
            let end = std::mem::replace(&mut self.at, label.end);
            let spelling = format!("{name}{}{}", label.text, if self.eat("p") { "p" } else { "" });
            let numbered = Function::named(&spelling).or_else(|| {
                self.at = label.end;
                Function::named(&format!("{name}{}", label.text))
            });
            if let Some(function) = numbered {
                self.push(Token::Function(function), start);
                return Ok(());
            }
            // The 2 of `sin2x` begins the argument.
            let is_parted = self.peek(0) == Some(' ') && self.peek(1).is_some_and(|c| is_letter(c) || c == '(');
            let is_other_function = function == Function::ABS || function == Function::Log && is_parted;
            let is_argument =
                self.characters[end].1.is_ascii_digit() && self.peek(0) != Some('(') && !is_other_function;
            let is_subscript = label.has_underscore && (function.takes_counter() || function == Function::Log);
            if !is_argument && !is_subscript {
                let advice = match function {
                    Function::Log | Function::LN => "for a base, write log_3(x), and for a factor, log(3*x)".into(),
                    _ => format!("write {name}(…), with any power after it"),
                };
                return fail(self.span(start), format!("unknown function {}: {advice}", label.after(name)));
            }
            self.at = end;
        }
        self.push(Token::Function(function), start);
        if self.peek(0) == Some('_') && self.peek(1).is_some_and(is_letter) {
            // As in LaTeX, the subscript of `\sum_ix_i` is one letter.
            let letter = self.characters[self.at + 1].1;
            self.at += 2;
            self.push(Token::Symbol('_'), self.at - 2);
            self.push(Token::Name(letter.into()), self.at - 1);
        }
        Ok(())
    }

    /// Whether a subscript picks an entry, as in `c_i`, and is not part of a name, as in `c_init`.
    fn is_index(&self, name: &str, label: Option<&Label>) -> bool {
        let Some(Label { text, .. }) = label else { return true };
        let counts = |c: char| self.vocabulary.is_counter(&c.to_string());
        let letters = || text.chars().take_while(|c| *c != '_').filter(char::is_ascii_alphabetic);
        let others: String = letters().skip_while(|c| counts(*c)).collect();
        let is_braced = self.peek(1) == Some('{');
        let goes_on = !is_braced && (others.len() == 1 || words::starts_with_function(&others));
        text == "n" && self.vocabulary.setting.is_grid(name)
            || letters().next().is_some_and(counts) && (others.is_empty() || goes_on)
    }

    /// Every letter of it is a name by itself, and those of `a_{ij}` are two subscripts.
    fn subscript(&mut self, is_of_matrix: bool) -> Read<()> {
        self.at += 1;
        self.push(Token::Symbol('_'), self.at - 1);
        let start = self.at;
        let is_braced = self.peek(0) == Some('{');
        if !is_braced && !self.peek(0).is_some_and(is_letter) {
            return Ok(());
        }
        self.at += usize::from(is_braced);
        self.push(Token::Symbol('{'), start);
        let belongs = |lexer: &Self, c: char| {
            if is_braced {
                !"{}".contains(c)
            } else {
                lexer.at == start || is_of_matrix_or_counter(lexer, c, is_of_matrix)
            }
        };
        while let Some(c) = self.peek(0).filter(|c| belongs(self, *c)) {
            let is_next_subscript = match self.last() {
                Some(Token::Name(_)) => c.is_alphanumeric(),
                Some(Token::Number(_)) => is_of_matrix && is_letter(c),
                _ => false,
            };
            if is_next_subscript {
                self.push(Token::Symbol(','), self.at);
            }
            if is_letter(c) {
                self.at += 1;
                self.push(Token::Name(c.into()), self.at - 1);
            } else {
                self.token(c)?;
            }
        }
        if !is_braced {
            self.push(Token::Symbol('}'), self.at - 1);
        }
        Ok(())
    }
}

/// Whether `c` goes on a subscript that has no braces, as the j of `a_ij` does.
fn is_of_matrix_or_counter(lexer: &Lexer, c: char, is_of_matrix: bool) -> bool {
    lexer.vocabulary.is_counter(&c.to_string()) || is_of_matrix && c.is_ascii_digit()
}
