//! Which parts are numbers (rank 0), vectors (1) and matrices (2), and so what shape a new name should have.

use crate::formula::function::Function;
use crate::formula::greek;
use crate::formula::read::Setting;
use crate::formula::read::setting::Notation;
use crate::formula::syntax::{Axis, Expr, Join, Kind};

/// A name with no value, and its length along each axis where the formula fixes one.
type Wanted = (String, Vec<Option<usize>>);

pub struct Ranks<'a> {
    pub setting: &'a Setting,
    wanted: Vec<Wanted>,
}

pub fn infer<'a>(sides: &[Expr], setting: &'a Setting, bold: &[String]) -> Ranks<'a> {
    let mut ranks = Ranks::of(setting);
    let is_bold = |expr: &&Expr| expr.name().is_some_and(|name| bold.iter().any(|bold| bold == name));
    for expr in sides.iter().flat_map(Expr::all).filter(is_bold) {
        ranks.want_by_case(expr);
    }
    for side in sides {
        ranks.guess(side);
    }
    // The b of `A*x <= b`.
    if sides.iter().any(|side| matches!(side.kind, Kind::Product(_)) && ranks.rank(side) == 1) {
        for side in sides.iter().filter(|side| is_latin(side)) {
            ranks.want(side, 1);
        }
    }
    for side in sides {
        ranks.measure(side);
    }
    ranks
}

/// By custom, a Greek letter is a single number.
fn is_latin(expr: &Expr) -> bool {
    matches!(&expr.kind, Kind::Parameter(name) if name.len() == 1 && greek::letter(name).is_none())
}

fn is_capital(expr: &Expr) -> bool {
    is_latin(expr) && expr.name().is_some_and(|name| name.starts_with(char::is_uppercase))
}

impl<'a> Ranks<'a> {
    pub fn of(setting: &'a Setting) -> Self {
        Self { setting, wanted: Vec::new() }
    }

    /// The new names that are used as vectors or matrices.
    pub fn into_wanted(self) -> Vec<Wanted> {
        self.wanted
    }

    /// Whether it is a number, whichever way its vectors turn out to lie.
    pub fn is_surely_number(&self, expr: &Expr) -> bool {
        let is_doubtful = |part: &Expr| match part.kind {
            Kind::Transpose | Kind::Stack => true,
            Kind::List
            | Kind::Range { .. }
            | Kind::Colon
            | Kind::Call(Function::Ones | Function::Zeros | Function::Size, _) => {
                self.setting.notation == Notation::Matlab
            }
            // It may be a row of a matrix.
            Kind::Counter(_) => self.setting.notation == Notation::Python,
            Kind::Parameter(_) => self.setting.is_code() && self.rank(part) == 2,
            _ => false,
        };
        self.rank(expr) == 0 && !expr.any(&is_doubtful)
    }

    /// An outer product counts as a number here. Only writing it out tells the two apart.
    pub fn rank(&self, expr: &Expr) -> usize {
        let ranks = || expr.parts.iter().map(|part| self.rank(part));
        match &expr.kind {
            Kind::X => usize::from(!self.setting.is_on_interval),
            Kind::Parameter(name) => {
                let wanted = || self.wanted.iter().find(|(own, _)| own == name).map_or(0, |(_, shape)| shape.len());
                self.setting.given.get(name).copied().unwrap_or_else(wanted)
            }
            Kind::List if self.setting.notation == Notation::Python => 1 + ranks().min().unwrap_or(0),
            Kind::List | Kind::Stack => {
                let are_rows = expr.parts.iter().all(|part| part.kind == Kind::List);
                ranks().fold(1 + usize::from(are_rows), usize::max)
            }
            Kind::Range { .. } | Kind::Colon => 1,
            Kind::Call(Function::Ones | Function::Zeros, _) => {
                let lengths = if expr.parts[0].kind == Kind::List { &expr.parts[0].parts } else { &expr.parts };
                let is_matlab = self.setting.notation == Notation::Matlab;
                let is_vector = lengths
                    .iter()
                    .any(|length| length.literal() == Some(1.0) || length.function() == Some(Function::Size));
                if is_matlab { 2 - usize::from(is_vector) } else { lengths.len() }
            }
            Kind::Call(Function::Diff, _) | Kind::Call(Function::CumSum, Axis::Unstated | Axis::Numbered(_)) => {
                self.rank(&expr.parts[0])
            }
            Kind::Call(Function::CumSum, Axis::All) => 1,
            Kind::Entry { .. } if self.setting.notation == Notation::Matlab && expr.parts.len() == 2 => {
                self.rank(&expr.parts[1])
            }
            Kind::Each(_) => 1 + self.rank(&expr.parts[0]),
            Kind::Entry { .. } => {
                let whole = self.rank(&expr.parts[0]).max(expr.parts.len() - 1);
                whole - expr.parts[1..].iter().filter(|subscript| self.rank(subscript) == 0).count()
            }
            Kind::Product(joins) => ranks().zip(joins).fold(0, |left, (right, join)| self.joined(left, *join, right)),
            Kind::Call(Function::Dot | Function::Inner, _) => {
                ranks().reduce(|left, right| self.joined(left, Join::Matrix, right)).unwrap_or(0)
            }
            Kind::Call(Function::Norm, Axis::Unstated | Axis::All) | Kind::Call(Function::Len | Function::Size, _) => 0,
            Kind::Call(_, Axis::All) if !expr.vector_arguments().is_empty() => 0,
            Kind::Call(_, _) if !expr.vector_arguments().is_empty() => self.rank(&expr.parts[0]).saturating_sub(1),
            _ => ranks().max().unwrap_or(0),
        }
    }

    /// Notes that `expr` should have this rank, if a name without a value could make it so.
    fn want(&mut self, expr: &Expr, rank: usize) {
        match &expr.kind {
            Kind::Parameter(name) if !self.setting.is_given(name) && rank > self.rank(expr) => {
                self.wanted.retain(|(own, _)| own != name);
                self.wanted.push((name.clone(), vec![None; rank.min(2)]));
            }
            Kind::Entry { .. } => self.want(&expr.parts[0], rank + expr.parts.len() - 1),
            Kind::Transpose => self.want(&expr.parts[0], rank),
            _ => {}
        }
    }

    fn want_by_case(&mut self, expr: &Expr) {
        let inner = if expr.kind == Kind::Transpose { &expr.parts[0] } else { expr };
        self.want(inner, 1 + usize::from(is_capital(inner)));
    }

    fn guess(&mut self, expr: &Expr) {
        for part in &expr.parts {
            self.guess(part);
        }
        match &expr.kind {
            Kind::Entry { .. } => self.want(expr, 0),
            Kind::Transpose => self.want_by_case(expr),
            Kind::Sum(_) if self.rank(expr) == 1 => {
                for term in expr.parts.iter().filter(|term| is_latin(term)) {
                    self.want(term, 1);
                }
            }
            Kind::Product(joins) => {
                for (pair, join) in expr.parts.windows(2).zip(&joins[1..]).rev() {
                    self.guess_factors(&pair[0], *join, &pair[1]);
                }
            }
            Kind::Each(_) => {
                for values in &expr.parts[1..] {
                    self.want(values, 1);
                }
            }
            Kind::Call(Function::Dot | Function::Inner, _) => {
                for part in &expr.parts {
                    self.want_by_case(part);
                }
            }
            _ => {
                for argument in expr.vector_arguments().iter().filter(|argument| argument.name().is_some()) {
                    self.want(argument, 1);
                }
            }
        }
    }

    fn guess_factors(&mut self, left: &Expr, join: Join, right: &Expr) {
        let has_vector = self.rank(left).max(self.rank(right)) > 0;
        match join {
            Join::Matrix => {
                for factor in [left, right] {
                    self.want_by_case(factor);
                }
            }
            Join::Times if left.kind == Kind::Transpose && is_latin(right) => self.want_by_case(right),
            Join::Times | Join::Dot if is_capital(left) && self.rank(right) == 1 => self.want(left, 2),
            Join::Elementwise | Join::Dot if has_vector => {
                let may_be_vector =
                    |factor: &&Expr| is_latin(factor) || join == Join::Dot && matches!(factor.kind, Kind::Entry { .. });
                for factor in [left, right].into_iter().filter(may_be_vector) {
                    self.want(factor, 1);
                }
            }
            _ => {}
        }
    }

    /// Makes each wanted grid long enough for the numbers in its subscripts and their limits.
    fn measure(&mut self, side: &Expr) {
        for expr in side.all() {
            let uses: Vec<_> = match (&expr.kind, &expr.parts[..]) {
                (Kind::Each(counter), [body, Expr { kind: Kind::Range { is_open }, parts: ends, .. }]) => {
                    let last = ends[1].literal().map(|end| end - f64::from(*is_open));
                    body.indexed_by(counter).into_iter().map(|(entry, axis)| (entry, axis, last)).collect()
                }
                (Kind::Entry { .. }, [_, subscripts @ ..]) => {
                    subscripts.iter().enumerate().map(|(axis, subscript)| (expr, axis, subscript.literal())).collect()
                }
                _ => Vec::new(),
            };
            for (entry, axis, last) in uses {
                let shape = self.wanted.iter_mut().find(|(name, _)| entry.parts[0].name() == Some(name));
                if let Some((length, last)) = shape.and_then(|(_, shape)| shape.get_mut(axis)).zip(last) {
                    let is_from_zero = matches!(entry.kind, Kind::Entry { is_from_zero: true, .. });
                    *length = (*length).max(Some(last.clamp(1.0, 99.0) as usize + usize::from(is_from_zero)));
                }
            }
        }
    }

    pub fn joined(&self, left: usize, join: Join, right: usize) -> usize {
        let is_contracted = match (join, self.setting.notation) {
            (Join::Matrix, _) | (Join::Times, Notation::Matlab) => true,
            (Join::Times, Notation::Mathematics) => left.max(right) == 2,
            _ => false,
        };
        if is_contracted && left > 0 && right > 0 { left + right - 2 } else { left.max(right) }
    }
}
