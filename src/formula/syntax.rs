//! A formula as it was written.

use super::function::{Function, Meaning};
use super::span::Span;

#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub kind: Kind,
    pub parts: Vec<Expr>,
    pub span: Span,
}

/// Sums and products are flat lists, so a tree is only as deep as its text is nested.
#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Number(f64),
    /// A number in an index or a limit, which is not for dragging.
    Fixed(f64),
    Euler,
    Pi,
    /// Counted from 0.
    Variable(usize),
    /// All the variables: a vector, or on an interval the one number.
    X,
    /// The number of variables.
    Count,
    /// The last index of whatever is being indexed.
    End,
    Parameter(String),
    /// The name that an enclosing [`Kind::Each`] runs over.
    Counter(String),
    Negative,
    /// Whether each part is subtracted. The first never is.
    Sum(Vec<bool>),
    /// How each part is joined to those before it. The first has [`Join::Times`].
    Product(Vec<Join>),
    Power,
    /// `.^`
    ElementwisePower,
    Call(Function, Axis),
    List,
    /// `[a; b]`. Each part is a list.
    Stack,
    /// `np.array`
    Array,
    Transpose,
    /// `:` alone as a subscript.
    Colon,
    /// From the first part to the second, in steps of the third or of 1. An open range, as in Python, stops short.
    Range {
        is_open: bool,
    },
    /// An entry of the first part. The others are its subscripts.
    Entry {
        style: Style,
        is_from_zero: bool,
    },
    /// The list of the first part's values, as a counter runs over the second part, or else over what it indexes.
    Each(String),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Join {
    Times,
    Over,
    Elementwise,
    /// `./`
    ElementwiseOver,
    /// `×`. Reading turns it into one of the others.
    Cross,
    /// A matrix product or an inner product.
    Matrix,
    /// A raised dot. Reading turns it into one of the others.
    Dot,
}

impl Join {
    pub(super) fn divides(self) -> bool {
        matches!(self, Join::Over | Join::ElementwiseOver)
    }
}

/// What a function such as `sum` runs along.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Axis {
    Unstated,
    /// As NumPy's own functions do unless they are told.
    All,
    /// As it was typed: from 0 in Python, and from 1 in MATLAB.
    Numbered(i8),
}

impl Kind {
    pub(super) fn call(function: Function) -> Self {
        Kind::Call(function, Axis::Unstated)
    }
}

/// How an index was attached.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    /// `x1`
    Bare,
    /// `x_1` or `x(1)`
    Textbook,
    /// `x[1]`
    Square,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    AtMost,
    AtLeast,
    Equal,
}

impl Expr {
    /// What is written between the colons of a subscript. An open end is left blank.
    pub fn between_colons(&self) -> Vec<Option<&Self>> {
        let Kind::Range { is_open } = self.kind else { return vec![Some(self)] };
        // A step stands last in Python, and in the middle in MATLAB.
        let order = if is_open { [0, 1, 2] } else { [0, 2, 1] };
        let limits = order.into_iter().filter_map(|at| self.parts.get(at));
        limits.map(|limit| (!is_open || limit.kind != Kind::End).then_some(limit)).collect()
    }

    pub(super) fn leaf(kind: Kind, span: Span) -> Self {
        Self { kind, parts: Vec::new(), span }
    }

    /// This expression and everything within it, in reading order.
    pub(super) fn all(&self) -> Vec<&Expr> {
        let mut all = Vec::new();
        let mut waiting = vec![self];
        while let Some(expr) = waiting.pop() {
            all.push(expr);
            waiting.extend(expr.parts.iter().rev());
        }
        all
    }

    pub(super) fn any(&self, test: &dyn Fn(&Expr) -> bool) -> bool {
        test(self) || self.parts.iter().any(|part| part.any(test))
    }

    /// Visits the parts before the whole.
    pub(super) fn rewrite(&mut self, change: &mut dyn FnMut(&mut Expr)) {
        for part in &mut self.parts {
            part.rewrite(change);
        }
        change(self);
    }

    /// Makes this the only part of a new whole.
    pub(super) fn wrap(&mut self, kind: Kind) {
        let inner = std::mem::replace(self, Self::leaf(kind, self.span));
        self.parts.push(inner);
    }

    /// The name of a parameter or a counter.
    pub(super) fn name(&self) -> Option<&str> {
        match &self.kind {
            Kind::Parameter(name) | Kind::Counter(name) => Some(name),
            _ => None,
        }
    }

    pub(super) fn function(&self) -> Option<Function> {
        if let Kind::Call(function, _) = self.kind { Some(function) } else { None }
    }

    /// Whether one of its parts is x with no subscript.
    pub(super) fn is_whole_x(&self) -> bool {
        self.parts.iter().skip(usize::from(self.base().is_some())).any(|part| part.kind == Kind::X)
    }

    /// What an entry is taken from.
    pub(super) fn base(&self) -> Option<&Expr> {
        if matches!(self.kind, Kind::Entry { .. }) { self.parts.first() } else { None }
    }

    pub(super) fn literal(&self) -> Option<f64> {
        if let Kind::Number(value) | Kind::Fixed(value) = self.kind { Some(value) } else { None }
    }

    /// The arguments that a call needs to be vectors.
    pub(super) fn vector_arguments(&self) -> &[Expr] {
        match self.function().map(Function::meaning) {
            Some(Meaning::Reduction(_)) if self.parts.len() == 1 => &self.parts,
            Some(Meaning::Norm | Meaning::Measure | Meaning::Running(_)) => &self.parts[..1],
            Some(Meaning::Dot) => &self.parts,
            Some(
                Meaning::Reduction(_) | Meaning::Unary(_) | Meaning::Entrywise(_) | Meaning::Filled(_) | Meaning::Range,
            )
            | None => &[],
        }
    }

    /// Each entry within this that has `counter` as a whole subscript, with the axis that it indexes.
    pub(super) fn indexed_by(&self, counter: &str) -> Vec<(&Expr, usize)> {
        match &self.kind {
            Kind::Each(name) if name == counter => Vec::new(),
            kind => {
                let subscripts = if matches!(kind, Kind::Entry { .. }) { &self.parts[1..] } else { &[] };
                let own = subscripts.iter().position(|subscript| subscript.name() == Some(counter));
                let inner = self.parts.iter().flat_map(|part| part.indexed_by(counter));
                own.map(|axis| (self, axis)).into_iter().chain(inner).collect()
            }
        }
    }

    pub(super) fn binding(&self) -> Binding {
        match self.kind {
            Kind::Sum(_) => Binding::Sum,
            Kind::Product(_) => Binding::Product,
            Kind::Negative => Binding::Sign,
            Kind::Number(value) | Kind::Fixed(value) if value < 0.0 => Binding::Sign,
            Kind::Power | Kind::ElementwisePower | Kind::Transpose => Binding::Power,
            Kind::Array => self.parts[0].binding(),
            _ => Binding::Atom,
        }
    }
}

/// How tightly an expression holds together, loosest first. It decides where brackets are written.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Binding {
    Sum,
    Product,
    Sign,
    Power,
    Atom,
}
