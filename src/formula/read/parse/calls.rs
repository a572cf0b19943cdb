//! The part of the parser that reads functions and their arguments.

use super::brackets::Commas;
use super::operators::Parser;
use super::subscripts::fixed;
use crate::formula::error::{fail, fail_unless_parameter};
use crate::formula::function::Function;
use crate::formula::read::token::{Dialect, Token};
use crate::formula::read::{Read, words};
use crate::formula::span::Span;
use crate::formula::syntax::{Expr, Join, Kind};
use crate::formula::term::Unary;

/// What `sin^-1` and its like mean.
const INVERSES: [(Unary, Unary); 6] = [
    (Unary::Sin, Unary::Asin),
    (Unary::Cos, Unary::Acos),
    (Unary::Tan, Unary::Atan),
    (Unary::Sinh, Unary::Asinh),
    (Unary::Cosh, Unary::Acosh),
    (Unary::Tanh, Unary::Atanh),
];

/// What is written between a function's name and its argument.
struct Prefix {
    function: Function,
    /// The base of `log_3`, or the degree of `\sqrt[3]`.
    second: Option<Expr>,
    exponent: Option<Expr>,
}

impl Parser<'_> {
    pub fn call(&mut self, function: Function, start: Span) -> Read<Expr> {
        let is_big = function.takes_counter() && self.is_at("_")
            || matches!(function, Function::Sum | Function::Prod) && self.is_at("^");
        if is_big {
            return self.big_operator(function, start);
        }
        let prefix = self.prefix(function, start)?;
        let is_square = self.is_at("[");
        let arguments = self.arguments(prefix.function, start)?;
        self.finished(prefix, arguments, is_square, start)
    }

    fn prefix(&mut self, function: Function, start: Span) -> Read<Prefix> {
        let name = self.source(start);
        self.check_for_coefficient(&name, start)?;
        let (mut function, second) = match function {
            Function::Sqrt if name == "\\sqrt" && self.is_at("[") => (Function::Root, Some(fixed(self.atom()?))),
            Function::Log if self.eat("_") => (function, Some(self.script()?)),
            _ => (function, None),
        };
        let mut exponent = self.exponent()?;
        if exponent.take_if(|exponent| exponent.kind == Kind::Number(-1.0)).is_some() {
            let Some((_, inverse)) = INVERSES.into_iter().find(|pair| Function::Unary(pair.0) == function) else {
                return fail(
                    start,
                    format!(
                        "{name}^-1 could be the inverse or the reciprocal: write the inverse by name, or 1/{name}(…)"
                    ),
                );
            };
            function = Function::Unary(inverse);
        }
        Ok(Prefix { function, second, exponent })
    }

    /// `acosx + bsinx` has no arc cosine in it.
    fn check_for_coefficient(&self, name: &str, span: Span) -> Read<()> {
        let is_glued = matches!(self.tokens.get(self.at), Some((Token::Name(_), next)) if next.start == span.end);
        if is_glued && ["asin", "acos"].contains(&name) {
            let plain = &name[1..];
            return fail(span, format!("this could be arc{plain} or a times {plain}: write {name}(…) or a*{plain}(…)"));
        }
        Ok(())
    }

    fn arguments(&mut self, function: Function, start: Span) -> Read<Vec<Expr>> {
        let takes_list = function.most_arguments() > 1 && function != Function::Log;
        match self.peek() {
            Some(Token::Symbol('(' | '[' | '{')) if takes_list => {
                Ok(self.bracketed(Some(start), Commas::Separate)?.concat())
            }
            Some(Token::Symbol('(' | '[' | '{')) => Ok(self.bracketed(Some(start), Commas::Decimal)?.concat()),
            Some(token) if token.starts_operand() || token.is("|‖-+") => {
                Ok(vec![self.bare_argument(function, start)?])
            }
            _ => self.needs_brackets(function, start),
        }
    }

    fn needs_brackets<T>(&self, function: Function, span: Span) -> Read<T> {
        let name = self.source(span);
        let message = match function {
            Function::Max | Function::Min => format!(
                "{name} needs brackets, as in {name}(x1, x2) or {name}(abs(x)). Or to {}imise f, write {0}imise before it",
                function.name()
            ),
            _ if *function.arity().start() > 1 => format!("{name} needs brackets, as in {name}(x1, x2)"),
            _ => format!("{name} is a function, and needs an argument in brackets, as in {name}(x)"),
        };
        if words::is_reserved(&name) { fail(span, message) } else { fail_unless_parameter(span, message, &name) }
    }

    /// The `2x` of `sin 2x cos y`.
    fn bare_argument(&mut self, function: Function, name: Span) -> Read<Expr> {
        match function {
            Function::Sqrt | Function::CBRT | Function::Root
                if !words::is_among(&self.source(name), "root nthroot") =>
            {
                self.nested(Self::atom)
            }
            Function::Sum | Function::Prod if !self.is_at("+-") => self.nested(Self::product),
            _ if function.most_arguments() > 1 && function != Function::Log || function == Function::Len => {
                self.needs_brackets(function, name)
            }
            _ if self.is_at("+-") && !words::is_reserved(self.source(name).trim_start_matches('\\')) => {
                self.needs_brackets(function, name)
            }
            _ => self.nested(|parser| parser.run_of_factors(function, name)),
        }
    }

    fn run_of_factors(&mut self, function: Function, name: Span) -> Read<Expr> {
        let start = self.here();
        let first = self.at;
        let mut factors = vec![self.signed()?];
        while matches!(self.peek(), Some(Token::Variable(..) | Token::Name(_))) {
            factors.push(self.signed()?);
        }
        // `sin 2π(x − y)` could end at either place. `ln 2 * x` is clear enough.
        let goes_on = self.starts_factor() || !matches!(function, Function::LN | Function::Log) && self.is_at("*·∘");
        let varies = |(token, _): &(Token, Span)| match token {
            Token::Name(name) => {
                words::LETTERS.contains(&&*name.to_ascii_lowercase()) || self.vocabulary.setting.is_variable(name)
            }
            _ => matches!(token, Token::Variable(..)),
        };
        let argument = self.chain(start, Kind::Product(vec![Join::Times; factors.len()]), factors);
        if goes_on && !self.tokens[first..self.at].iter().any(varies) {
            return fail(name.to(argument.span), "it is unclear where this argument ends: put it in brackets");
        }
        Ok(argument)
    }

    fn finished(&mut self, prefix: Prefix, mut arguments: Vec<Expr>, is_square: bool, start: Span) -> Read<Expr> {
        let Prefix { function, second, exponent } = prefix;
        if function == Function::Log
            && arguments.len() == 2
            && (is_square || arguments[0].literal().is_some() && arguments[1].literal().is_none())
        {
            return fail(
                start.to(arguments[1].span),
                "some write a logarithm's base first, and some last: write log_2(x)",
            );
        }
        let is_numpys = ["np.", "numpy."].iter().any(|library| self.text[..start.start].ends_with(library));
        let has_axis = matches!(&arguments[..], [list, axis] if list.any(&|part| part.name() == Some("x")) && axis.literal().is_some_and(|axis| axis == 0.0));
        if is_numpys
            && has_axis
            && ["max", "min", "amax", "amin"].contains(&&*self.source(start))
            && !arguments[0].any(&|part| matches!(part.kind, Kind::Entry { .. }))
        {
            return fail(
                arguments[1].span,
                "to NumPy this is an axis, and not a second number: leave it out, or write np.maximum or np.minimum",
            );
        }
        // `exp([a, b])` has one argument, and so has `exp[a, b]`.
        if is_square && function.most_arguments() == 1 && arguments.len() > 1 {
            arguments = vec![self.list(start, vec![arguments])];
        }
        arguments.extend(second);
        let call = match function {
            Function::Norm if arguments.len() <= 2 => self.norm(start, arguments)?,
            _ => self.applied(function, arguments, start)?,
        };
        Ok(self.raised(start, call, exponent))
    }

    pub fn applied(&self, function: Function, mut arguments: Vec<Expr>, start: Span) -> Read<Expr> {
        let name = function.name();
        let span = start.to(self.tokens[self.at - 1].1);
        let most = function.most_arguments();
        if !function.arity().contains(&arguments.len()) {
            let wanted = match function {
                Function::Pow => "a base and an exponent",
                Function::Root => "a number and a degree",
                Function::Dot => "two vectors",
                _ if most == 1 => "one argument",
                _ if most == 2 => "one or two arguments",
                _ => "two or more arguments",
            };
            return fail(span, format!("{name} takes {wanted}"));
        }
        let is_option = |argument: &Expr| argument.literal().is_some() || argument.kind == Kind::List;
        let kind = match function {
            Function::Sum | Function::Prod | Function::Mean if arguments[1..].iter().any(is_option) => {
                let message = format!(
                    "this could be a list, or an axis or limits: write {name}([a, b]), or {name}(x_i, i = 1..n)"
                );
                return fail(span, message);
            }
            Function::Pow => Kind::Power,
            Function::Log if arguments.len() == 1 && self.dialect == Some(Dialect::Spreadsheet) => {
                Kind::Call(Function::Log10)
            }
            Function::Log if arguments.len() == 1 => Kind::Call(Function::LN),
            Function::Root => {
                arguments[1] = fixed(arguments[1].clone());
                Kind::Call(function)
            }
            Function::Range => {
                let zero = (arguments.len() == 1).then(|| Expr::leaf(Kind::Fixed(0.0), start));
                arguments = zero.into_iter().chain(arguments.into_iter().map(fixed)).collect();
                Kind::Range { is_open: true }
            }
            _ => Kind::Call(function),
        };
        Ok(Expr { kind, parts: arguments, span })
    }

    /// Reads the marks after an operand: `'`, the `_i` of `(Ax)_i`, and methods such as `.sum()`.
    pub fn suffixed(&mut self, start: Span, base: Expr) -> Read<Expr> {
        let suffixed = match self.peek() {
            Some(Token::Symbol('\'')) => {
                self.at += 1;
                self.since(start, Kind::Transpose, vec![base])
            }
            Some(Token::Symbol('_')) if self.tokens[self.at - 1].0.is(")]") => self.entry(base)?,
            Some(&Token::Method(function)) => self.method(function, base, start)?,
            _ => return Ok(base),
        };
        self.nested(|parser| parser.suffixed(start, suffixed))
    }

    fn method(&mut self, function: Function, owner: Expr, start: Span) -> Read<Expr> {
        let name = self.here();
        let mut arguments = vec![owner];
        self.at += 1;
        if !self.is_at("(") {
            return self.needs_brackets(function, name);
        }
        if self.token(self.at + 1).is_some_and(|token| token.is(")")) {
            self.at += 2;
        } else if function == Function::Dot {
            arguments.extend(self.bracketed(Some(name), Commas::Separate)?.concat());
        } else {
            return fail(name, "an axis is not read: write the indices, as in max_j (A_ij + x_j)");
        }
        self.applied(function, arguments, start)
    }
}
