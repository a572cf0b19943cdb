//! Which names are the counters of sums and their like, and where each is in force.

use crate::formula::error::fail;
use crate::formula::read::token::{self, Token};
use crate::formula::read::{Read, Setting, words};
use crate::formula::span::Span;
use crate::formula::syntax::{Expr, Kind, Style};

/// As an upper limit, these may stand for the number of variables.
pub const COUNTS: [&str; 4] = ["n", "N", "d", "D"];

/// The names that look like counters, from the tokens alone.
pub fn find(tokens: &[(Token, Span)], setting: &Setting) -> Vec<String> {
    let token = |at: usize| tokens.get(at).map(|(token, _)| token);
    let is = |at: usize, symbols: &str| token(at).is_some_and(|token| token.is(symbols));
    let mut found: Vec<&Token> = Vec::new();
    let mut depth = 0;
    for (at, (here, _)) in tokens.iter().enumerate() {
        depth += i32::from(here.opens()) - i32::from(here.closes());
        let subscript = || {
            let run = if is(at + 2, "{(") {
                token::inside(tokens, at + 2)
            } else {
                tokens.get(at + 2..at + 3).unwrap_or_default()
            };
            run.iter()
                .map(|(token, _)| token)
                .take_while(|token| !token.assigns())
                .filter(|token| !token.is_named(&COUNTS))
        };
        let is_free = |token: &&Token| matches!(token, Token::Name(name) if !setting.is_given(name));
        match here {
            Token::Function(function) if function.takes_counter() && is(at + 1, "_") => found.extend(subscript()),
            Token::Name(name) if name == "x" && is(at + 1, "_") => found.extend(subscript().filter(is_free)),
            Token::Name(name) if name == "x" && is(at + 1, "([") => {
                found.extend(token(at + 2).filter(|token| token.is_named(&["i", "j"])).filter(is_free));
            }
            Token::Name(_) if depth > 0 && token(at + 1).is_some_and(Token::assigns) => found.push(here),
            Token::Name(_) if depth > 0 && at > 0 && is_compared(token(at - 1)) && is_compared(token(at + 1)) => {
                found.push(here)
            }
            Token::Symbol('∀') => found.extend(token(at + 1)),
            _ => {}
        }
    }
    let mut names = Vec::new();
    for token in found.into_iter().filter(|token| !token.is_named(&["x", "ord", "axis"])) {
        if let Token::Name(name) = token
            && !names.contains(name)
        {
            names.push(name.clone());
        }
    }
    names
}

fn is_compared(token: Option<&Token>) -> bool {
    token.is_some_and(|token| token.is("<") || matches!(token, Token::Relation(_)))
}

struct Binding<'a> {
    counters: &'a [String],
    setting: &'a Setting,
    open: Vec<String>,
}

/// Marks each use of a counter. One with no stated limits, as in `sum(x_i^2)`, belongs to the sum around it.
pub fn bind(sides: &mut [Expr], counters: &[String], setting: &Setting, is_constraint: bool) -> Read<()> {
    let mut binding = Binding { counters, setting, open: Vec::new() };
    for side in sides {
        if is_constraint && side.vector_arguments().is_empty() {
            binding.adopt(side);
        }
        binding.visit(side)?;
    }
    Ok(())
}

impl Binding<'_> {
    fn is_loose(&self, name: &str) -> bool {
        !self.setting.is_given(name)
            && [self.counters, &self.open].map(|names| names.iter().any(|own| own == name)) == [true, false]
    }

    /// The counters that nothing binds, outside any inner sum that could.
    fn loose<'a>(&self, expr: &'a Expr, found: &mut Vec<&'a str>) {
        match &expr.kind {
            Kind::Parameter(name) if words::constant(name).is_some() || name == "n" && self.setting.is_code() => {}
            Kind::Parameter(name) if self.is_loose(name) && !found.contains(&name.as_str()) => found.push(name),
            Kind::Call(function, _) if function.reduces() && expr.parts.len() == 1 => {}
            Kind::Each(_) => {}
            _ => {
                for part in &expr.parts {
                    self.loose(part, found);
                }
            }
        }
    }

    fn adopt(&self, body: &mut Expr) {
        let mut loose = Vec::new();
        self.loose(body, &mut loose);
        // Beside `sum_i x_i`, a loose i is a slip of the brackets.
        if let [name] = loose[..]
            && !body.any(&|part| part.kind == Kind::Each(name.into()))
        {
            body.wrap(Kind::Each(name.to_owned()));
        }
    }

    fn visit(&mut self, expr: &mut Expr) -> Read<()> {
        match expr.kind.clone() {
            Kind::Parameter(name) if self.open.contains(&name) => expr.kind = Kind::Counter(name),
            // Outside its sum, e is Euler's again.
            Kind::Parameter(name) if self.is_loose(&name) && words::constant(&name).is_some() => {}
            // And so are n and the variables.
            Kind::Parameter(name) if self.is_loose(&name) && (name == "n" || self.setting.is_variable(&name)) => {}
            Kind::Parameter(name) if self.is_loose(&name) => {
                let message = if words::is_among(&name, "i j k l") {
                    format!(
                        "{name} is outside any sum over it. A sum ends at the next + or −, so put its terms in brackets"
                    )
                } else {
                    format!("{name} has no value here: write the number, or give {name} a value")
                };
                return fail(expr.span, message);
            }
            // In plain text, the xi of `sum_i xi^2` is not ξ.
            Kind::Parameter(name)
                if !self.setting.is_given(&name)
                    && self.open.iter().any(|open| name.strip_prefix('x') == Some(open)) =>
            {
                expr.parts = [Kind::Parameter("x".into()), Kind::Counter(name[1..].into())]
                    .map(|kind| Expr::leaf(kind, expr.span))
                    .into();
                expr.kind = Kind::Entry { style: Style::Textbook, is_from_zero: false };
            }
            Kind::Each(name) => {
                expr.parts[1..].iter_mut().try_for_each(|values| self.visit(values))?;
                self.open.push(name);
                self.visit(&mut expr.parts[0])?;
                self.open.pop();
            }
            kind => {
                if matches!(kind, Kind::Call(function, _) if function.reduces()) && expr.parts.len() == 1 {
                    self.adopt(&mut expr.parts[0]);
                }
                expr.parts.iter_mut().try_for_each(|part| self.visit(part))?;
            }
        }
        Ok(())
    }
}
