//! The part of the parser that reads functions and their arguments.

use super::brackets::Commas;
use super::operators::Parser;
use super::subscripts::fixed;
use crate::formula::error::{fail, fail_unless_parameter};
use crate::formula::function::{Function, Meaning};
use crate::formula::read::setting::{Foreign, Notation};
use crate::formula::read::token::Token;
use crate::formula::read::{Read, words};
use crate::formula::span::Span;
use crate::formula::syntax::{Axis, Expr, Join, Kind};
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
    /// `axis` is the one that it takes unless it is told another.
    pub fn call(&mut self, function: Function, axis: Axis, start: Span) -> Read<Expr> {
        let is_big = function.takes_counter() && self.is_at("_")
            || matches!(function, Function::Sum | Function::Prod) && self.is_at("^");
        if is_big {
            return self.big_operator(function, start);
        }
        let prefix = self.prefix(function, start)?;
        let is_square = self.is_at("[");
        let axis = self.take_axis(function, axis, 1)?;
        let arguments = self.arguments(prefix.function, start)?;
        self.finished(prefix, arguments, axis, is_square, start)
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
        let takes_list = function.most_arguments() > 1 && function != Function::Log || self.setting().is_code();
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
            _ if function.most_arguments() > 1 && function != Function::Log
                || matches!(function.meaning(), Meaning::Measure | Meaning::Running(_)) =>
            {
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
        let mut could_end = None;
        while matches!(self.peek(), Some(Token::Variable(..) | Token::Name(_))) {
            let gap = self.text.get(self.tokens[self.at - 1].1.end..self.here().start).unwrap_or_default();
            let is_set_apart = gap.contains(['\\', '~']);
            let is_exponential = self.peek().is_some_and(|next| next.is_named(&["e"]))
                && self.token(self.at + 1).is_some_and(|next| next.is("^"));
            let has_varied = self.varies_since(first);
            // `\sin x\, y` and `sin x e^x` are products of two functions.
            if has_varied && (is_set_apart || is_exponential) {
                break;
            }
            if is_set_apart || has_varied && !gap.is_empty() {
                could_end = could_end.or(Some(self.span_since(start)));
            }
            factors.push(self.signed()?);
        }
        // `sin 2π(x − y)` could end at either place. `ln 2 * x` is clear enough.
        let goes_on = self.starts_factor() || !matches!(function, Function::LN | Function::Log) && self.is_at("*·∘×");
        if goes_on && !self.varies_since(first) {
            return fail(self.span_since(name), "it is unclear where this argument ends: put it in brackets");
        }
        if let Some(shorter) = could_end {
            self.note_brackets(self.span_since(name), self.span_since(start), shorter);
        }
        Ok(self.chain(start, Kind::Product(vec![Join::Times; factors.len()]), factors))
    }

    fn varies_since(&self, first: usize) -> bool {
        self.tokens[first..self.at].iter().any(|(token, _)| match token {
            Token::Name(name) => {
                words::LETTERS.contains(&&*name.to_ascii_lowercase()) || self.setting().is_variable(name)
            }
            _ => matches!(token, Token::Variable(..)),
        })
    }

    fn finished(
        &mut self,
        prefix: Prefix,
        mut arguments: Vec<Expr>,
        axis: Axis,
        is_square: bool,
        start: Span,
    ) -> Read<Expr> {
        let Prefix { function, second, exponent } = prefix;
        if function == Function::Log
            && arguments.len() == 2
            && self.setting().notation != Notation::Python
            && (is_square || arguments[0].literal().is_some() && arguments[1].literal().is_none())
        {
            return fail(
                start.to(arguments[1].span),
                "some write a logarithm's base first, and some last: write log_2(x)",
            );
        }
        // `exp([a, b])` has one argument, and so has `exp[a, b]`.
        if is_square && function.most_arguments() == 1 && arguments.len() > 1 {
            arguments = vec![self.list(start, vec![arguments])];
        }
        arguments.extend(second);
        let call = match function {
            Function::Norm if arguments.len() <= 2 && (!self.setting().is_code() || self.is_at("_")) => {
                self.norm(start, arguments)?
            }
            _ => self.applied(function, axis, arguments, start)?,
        };
        Ok(self.raised(start, call, exponent))
    }

    pub fn applied(&self, function: Function, axis: Axis, mut arguments: Vec<Expr>, start: Span) -> Read<Expr> {
        let name = function.name();
        let span = start.to(self.tokens[self.at - 1].1);
        let most = function.most_arguments();
        if !function.arity().contains(&arguments.len()) {
            let wanted = match function {
                Function::Pow => "a base and an exponent",
                Function::Root => "a number and a degree",
                Function::Dot | Function::Inner => "two vectors",
                Function::Range => "an end, or a start, an end and maybe a step",
                _ if most == 1 => "one argument",
                _ if most == 2 => "one or two arguments",
                _ => "two or more arguments",
            };
            return fail(span, format!("{name} takes {wanted}"));
        }
        let is_option = |argument: &Expr| argument.literal().is_some() || argument.kind == Kind::List;
        // To a function of NumPy's, a list and an array are the same.
        for argument in arguments.iter_mut().filter(|argument| argument.kind == Kind::Array) {
            if axis != Axis::Unstated {
                *argument = argument.parts.remove(0);
            }
        }
        let kind = match function {
            Function::Square if self.setting().notation == Notation::Matlab => {
                return fail(span, "in MATLAB, square is a square wave, which jumps: write .^2");
            }
            Function::Ones | Function::Zeros => {
                arguments = arguments.into_iter().map(fixed).collect();
                Kind::call(function)
            }
            Function::Sum | Function::Prod | Function::Mean if arguments[1..].iter().any(is_option) => {
                let message = format!(
                    "this could be a list, or an axis or limits: write {name}([a, b]), or {name}(x_i, i = 1..n)"
                );
                return fail(span, message);
            }
            Function::Pow => Kind::ElementwisePower,
            Function::Log if arguments.len() == 1 && self.setting().foreign == Some(Foreign::Spreadsheet) => {
                Kind::call(Function::Log10)
            }
            Function::Log if arguments.len() == 1 => Kind::call(Function::LN),
            Function::Root => {
                arguments[1] = fixed(arguments[1].clone());
                Kind::call(function)
            }
            Function::Range => {
                let zero = (arguments.len() == 1).then(|| Expr::leaf(Kind::Fixed(0.0), start));
                arguments = zero.into_iter().chain(arguments.into_iter().map(fixed)).collect();
                Kind::Range { is_open: true }
            }
            // `np.maximum(a, b)` has no axis.
            _ if arguments.len() > 1 && axis == Axis::All && !self.takes_axis(start) => Kind::call(function),
            _ => Kind::Call(function, axis),
        };
        Ok(Expr { kind, parts: arguments, span })
    }

    /// Reads the marks after an operand: `'`, the `_i` of `(Ax)_i`, an index in a program, and methods such as `.sum()`.
    pub fn suffixed(&mut self, start: Span, base: Expr) -> Read<Expr> {
        let suffixed = match self.peek() {
            Some(Token::Symbol('\'')) => {
                self.at += 1;
                self.since(start, Kind::Transpose, vec![base])
            }
            Some(Token::Symbol('_')) if self.tokens[self.at - 1].0.is(")]}") => self.entry(base)?,
            Some(&Token::Method(function)) => self.method(function, base, start)?,
            _ if self.indexes_result(&base) => self.entry(base)?,
            _ => return Ok(base),
        };
        self.nested(|parser| parser.suffixed(start, suffixed))
    }

    fn method(&mut self, function: Function, owner: Expr, start: Span) -> Read<Expr> {
        let name = self.here();
        let mut arguments = vec![owner];
        self.at += 1;
        if function == Function::Size && !self.is_at("(") {
            return self.applied(function, Axis::All, arguments, start);
        }
        if !self.is_at("(") {
            return self.needs_brackets(function, name);
        }
        let axis = self.take_axis(function, Axis::All, 0)?;
        if self.token(self.at + 1).is_some_and(|token| token.is(")")) {
            self.at += 2;
        } else if function == Function::Dot {
            arguments.extend(self.bracketed(Some(name), Commas::Separate)?.concat());
        } else {
            return fail(name, "this takes no argument here but an axis, which is read only in Python");
        }
        self.applied(function, axis, arguments, start)
    }
}
