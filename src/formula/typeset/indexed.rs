//! Sets subscripts, and the limits of sums and their like.

use super::{Math, Setter, parameter};
use crate::formula::function::Function;
use crate::formula::syntax::{Binding, Expr, Kind};

fn is_unit_range(values: &Expr) -> bool {
    matches!(values.kind, Kind::Range { .. }) && values.parts.len() == 2
}

impl Setter<'_> {
    /// Indices from 0 keep their square brackets, so that x[1] is not taken for x₁.
    pub fn entry(&mut self, base: &Expr, subscripts: &[Expr], is_from_zero: bool) {
        self.within(base, Binding::Atom);
        let is_plain = |subscript: &Expr| matches!(subscript.kind, Kind::Counter(_));
        let set = |setter: &mut Self| {
            for (at, subscript) in subscripts.iter().enumerate() {
                if at > 0 && (is_from_zero || !subscripts.iter().all(is_plain)) {
                    setter.operator(",");
                }
                for (at, part) in subscript.between_colons().into_iter().enumerate() {
                    if at > 0 {
                        setter.operator(":");
                    }
                    if let Some(part) = part {
                        setter.expr(part);
                    }
                }
            }
        };
        if !is_from_zero {
            return self.script("msub", set);
        }
        self.operator("[");
        let inside = self.grouped(set);
        self.row.push(inside);
        self.operator("]");
    }

    /// The last value of a range.
    fn last(&mut self, range: &Expr) {
        match (range.kind == Kind::Range { is_open: true }, &range.parts[1]) {
            (false, end) => self.expr(end),
            (true, Expr { kind: Kind::Fixed(end), .. }) => self.expr(&Expr::leaf(Kind::Fixed(end - 1.0), range.span)),
            (true, end) => {
                self.expr(end);
                self.operator("−");
                self.row.push(Math::Digits("1".into()));
            }
        }
    }

    pub fn values(&mut self, range: &Expr) {
        if let [from, to, step] = &range.parts[..] {
            let last = if range.kind == (Kind::Range { is_open: true }) { " until " } else { " to " };
            for (words, limit) in [("", from), (" by ", step), (last, to)] {
                self.word(&words.replace(' ', "\u{a0}"));
                self.expr(limit);
            }
            return;
        }
        self.expr(&range.parts[0]);
        for symbol in [",", "…", ","] {
            self.operator(symbol);
        }
        self.last(range);
    }

    /// Hangs a counter and its limits on the last symbol.
    pub fn limits(&mut self, counter: &str, values: Option<&Expr>) {
        let range = values.filter(|values| is_unit_range(values));
        self.script("msub", |setter| {
            setter.row.push(parameter(counter));
            if let Some(values) = values {
                setter.operator(if range.is_some() { "=" } else { "∈" });
                setter.expr(range.map_or(values, |range| &range.parts[0]));
            }
        });
        if let Some(range) = range {
            self.script("msup", |setter| setter.last(range));
        }
    }

    pub fn big_operator(&mut self, function: Function, counter: &str, body: &Expr, values: Option<&Expr>) {
        if matches!(function, Function::Sum | Function::Prod) {
            self.operator(if function == Function::Sum { "∑" } else { "∏" });
            self.limits(counter, values);
            self.operator("\u{2062}");
            return self.within(body, if function == Function::Sum { Binding::Product } else { Binding::Power });
        }
        self.word(function.name());
        match values.filter(|values| is_unit_range(values)) {
            Some(range) => self.script("msub", |setter| {
                setter.expr(&range.parts[0]);
                setter.row.extend([Math::Operator("≤".into()), parameter(counter), Math::Operator("≤".into())]);
                setter.last(range);
            }),
            None => self.limits(counter, values),
        }
        self.operator("\u{2062}");
        if body.function() == Some(Function::Dot) {
            self.expr(body)
        } else {
            self.fenced(["{", "}"], std::slice::from_ref(body))
        }
    }
}
