//! Which parts are numbers (rank 0), vectors (1) and matrices (2), and so what each product means.

use crate::formula::function::Function;
use crate::formula::greek;
use crate::formula::read::Setting;
use crate::formula::read::token::Dialect;
use crate::formula::syntax::{Expr, Join, Kind};

/// A name with no value, and its length along each axis where the formula fixes one.
type Wanted = (String, Vec<Option<usize>>);

pub struct Ranks<'a> {
    setting: &'a Setting,
    wanted: Vec<Wanted>,
}

/// Gives each product one meaning. Returns the new names that are used as vectors or matrices.
pub fn settle(sides: &mut [Expr], setting: &Setting, bold: &[String], dialect: Option<Dialect>) -> Vec<Wanted> {
    let mut ranks = Ranks::of(setting);
    let is_bold = |expr: &&Expr| expr.name().is_some_and(|name| bold.iter().any(|bold| bold == name));
    for expr in sides.iter().flat_map(Expr::all).filter(is_bold) {
        ranks.want_by_case(expr);
    }
    for side in sides.iter() {
        ranks.guess(side);
    }
    // The b of `A*x <= b`.
    if sides.iter().any(|side| matches!(side.kind, Kind::Product(_)) && ranks.rank(side) == 1) {
        for side in sides.iter().filter(|side| is_latin(side)) {
            ranks.want(side, 1);
        }
    }
    for side in sides.iter() {
        ranks.measure(side);
    }
    for side in sides.iter_mut() {
        ranks.settle(side, dialect, false);
    }
    ranks.wanted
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

    pub fn rank(&self, expr: &Expr) -> usize {
        let ranks = || expr.parts.iter().map(|part| self.rank(part));
        match &expr.kind {
            Kind::X => usize::from(!self.setting.is_on_interval),
            Kind::Parameter(name) => {
                let wanted = || self.wanted.iter().find(|(own, _)| own == name).map_or(0, |(_, shape)| shape.len());
                self.setting.given.get(name).copied().unwrap_or_else(wanted)
            }
            Kind::List => 1 + usize::from(expr.parts.iter().all(|part| part.kind == Kind::List)),
            Kind::Range { .. } => 1,
            Kind::Each(_) => 1 + self.rank(&expr.parts[0]),
            Kind::Entry { .. } => {
                let whole = self.rank(&expr.parts[0]).max(expr.parts.len() - 1);
                whole - expr.parts[1..].iter().filter(|subscript| self.rank(subscript) == 0).count()
            }
            Kind::Product(joins) => ranks().zip(joins).fold(0, |left, (right, join)| joined(left, *join, right)),
            Kind::Call(Function::Dot) => ranks().reduce(|left, right| joined(left, Join::Matrix, right)).unwrap_or(0),
            Kind::Call(Function::Norm | Function::Len) => 0,
            Kind::Call(_) if !expr.vector_arguments().is_empty() => self.rank(&expr.parts[0]).saturating_sub(1),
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
            Kind::Call(Function::Dot) => {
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

    /// `is_folded` holds within an argument that must be a vector.
    fn settle(&self, expr: &mut Expr, dialect: Option<Dialect>, is_folded: bool) {
        let folds = !expr.vector_arguments().is_empty();
        let is_folded = folds || is_folded && !matches!(expr.kind, Kind::List | Kind::Each(_));
        for part in &mut expr.parts {
            self.settle(part, dialect, is_folded);
        }
        let is_number = |part: &Expr| self.rank(part) == 0;
        match &mut expr.kind {
            Kind::Product(joins) => {
                let mut left = 0;
                for (at, join) in joins.iter_mut().enumerate() {
                    let right = self.rank(&expr.parts[at]);
                    let has_row =
                        expr.parts[at.saturating_sub(1)..=at].iter().any(|factor| factor.kind == Kind::Transpose);
                    *join = match (*join, dialect) {
                        (Join::Over, _) => Join::Over,
                        _ if left == 0 || right == 0 => Join::Times,
                        (Join::Elementwise, _) | (Join::Times, Some(Dialect::Python)) => Join::Elementwise,
                        // Only the elementwise product leaves the sum in `sum(x*ln(x))` anything to add.
                        (Join::Times, None) if is_folded && left + right == 2 && !has_row => Join::Elementwise,
                        _ => Join::Matrix,
                    };
                    left = joined(left, *join, right);
                }
            }
            Kind::Call(Function::Max | Function::Min | Function::LogSumExp)
                if folds && expr.parts[0].kind == Kind::List && expr.parts[0].parts.iter().all(is_number) =>
            {
                expr.parts = expr.parts.remove(0).parts;
            }
            Kind::Call(Function::Norm)
                if is_number(&expr.parts[0]) && expr.parts[0].any(&|part| matches!(part.kind, Kind::Variable(_))) =>
            {
                expr.kind = Kind::Call(Function::ABS);
                expr.parts.truncate(1);
            }
            _ => {}
        }
    }
}

fn joined(left: usize, join: Join, right: usize) -> usize {
    let is_contracted = join == Join::Matrix || join == Join::Times && left.max(right) == 2;
    if is_contracted && left > 0 && right > 0 { left + right - 2 } else { left.max(right) }
}
