//! The list of functions that can be typed: each one's names, arguments and meaning.
//!
//! Those here are built from other operations. One that is computed directly belongs in `term/unary.rs`.

use std::ops::RangeInclusive;

use super::span::Span;
use super::term::{Op, Term, Unary, build};

/// Makes a term from arguments whose number has been checked.
type Builder = fn(Vec<Term>, Span) -> Op;

#[derive(Clone, Copy)]
pub enum Meaning {
    Unary(Unary),
    /// Acts on each entry of a vector.
    Entrywise(Builder),
    /// Makes one number of a list, given as one vector or as several arguments.
    Reduction(Builder),
    /// Makes a list of a list.
    Running(RunningSum),
    Norm,
    Dot,
    Measure,
    Filled(f64),
    Range,
}

const MANY: usize = usize::MAX;

macro_rules! functions {
    ($($(#[$doc:meta])* $variant:ident: $names:literal, $arguments:expr, $meaning:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Function { Unary(Unary), $($(#[$doc])* $variant,)* }

        impl Function {
            pub fn all() -> impl Iterator<Item = Self> {
                Unary::ALL.iter().copied().map(Self::Unary).chain([$(Self::$variant,)*])
            }

            /// Parted by spaces. The first is the one that is printed.
            fn names(self) -> &'static str {
                match self { Self::Unary(unary) => unary.names(), $(Self::$variant => $names,)* }
            }

            /// How many arguments it takes.
            pub fn arity(self) -> RangeInclusive<usize> {
                match self { Self::Unary(_) => 1..=1, $(Self::$variant => $arguments,)* }
            }

            pub fn meaning(self) -> Meaning {
                use Meaning::{Dot, Entrywise, Filled, Measure, Norm, Range, Reduction, Running};
                match self { Self::Unary(unary) => Meaning::Unary(unary), $(Self::$variant => $meaning,)* }
            }
        }
    };
}

functions! {
    /// Its second argument is the base.
    Log: "log", 1..=2, Entrywise(|mut x, span| build::logarithm_to(x.remove(0), x.remove(0), span));
    Log2: "log2", 1..=1, Entrywise(|mut x, span| build::logarithm_to(x.remove(0), Term::number(2.0, span), span));
    Log10: "log10", 1..=1, Entrywise(|mut x, span| build::logarithm_to(x.remove(0), Term::number(10.0, span), span));
    Sqrt: "sqrt", 1..=1, Entrywise(|mut x, span| build::power(x.remove(0), Term::number(0.5, span)));
    /// Its second argument is the degree.
    Root: "root nthroot", 2..=2, Entrywise(|mut x, span| build::root(x.remove(0), x.remove(0), span));
    Pow: "pow power", 2..=2, Entrywise(|mut x, _| build::power(x.remove(0), x.remove(0)));
    Square: "square", 1..=1, Entrywise(|mut x, span| build::power(x.remove(0), Term::number(2.0, span)));
    Hypot: "hypot", 2..=MANY, Entrywise(|x, span| build::norm(x, Term::number(2.0, span), span));
    Sec: "sec", 1..=1, Entrywise(|mut x, span| build::reciprocal(build::unary(Unary::Cos, x.remove(0)), span));
    Csc: "csc cosec", 1..=1, Entrywise(|mut x, span| build::reciprocal(build::unary(Unary::Sin, x.remove(0)), span));
    Relu: "relu", 1..=1, Entrywise(|mut x, span| build::max(vec![x.remove(0), Term::number(0.0, span)]));
    Softplus: "softplus", 1..=1, Entrywise(|mut x, span| Op::LogSumExp(vec![Term::number(0.0, span), x.remove(0)]));
    Max: "max maximum amax fmax", 1..=MANY, Reduction(|x, _| build::max(x));
    Min: "min minimum amin fmin", 1..=MANY, Reduction(|x, _| build::min(x));
    LogSumExp: "logsumexp logaddexp lse", 1..=MANY, Reduction(|x, _| Op::LogSumExp(x));
    Sum: "sum Σ ∑", 1..=MANY, Reduction(|x, _| build::sum(x));
    Prod: "prod product Π ∏", 1..=MANY, Reduction(build::product_of);
    Mean: "mean average", 1..=MANY, Reduction(build::mean);
    /// Its second argument, if any, is p.
    Norm: "norm", 1..=2, Norm;
    Diff: "diff", 1..=1, Running(|at, length| (at + 1 < length).then(|| vec![(false, at + 1), (true, at)]));
    CumSum: "cumsum", 1..=1, Running(|at, length| (at < length).then(|| (0..=at).map(|at| (false, at)).collect()));
    Dot: "dot matmul", 2..=2, Dot;
    Inner: "inner vdot", 2..=2, Dot;
    Len: "len length numel", 1..=1, Measure;
    Size: "size", 1..=1, Measure;
    Ones: "ones", 1..=2, Filled(1.0);
    Zeros: "zeros", 1..=2, Filled(0.0);
    Range: "range arange", 1..=3, Range;
}

impl Function {
    pub const EXP: Self = Self::Unary(Unary::Exp);
    pub const LN: Self = Self::Unary(Unary::Ln);
    pub const ABS: Self = Self::Unary(Unary::Abs);
    pub const CBRT: Self = Self::Unary(Unary::OddRoot(3));

    pub fn name(self) -> &'static str {
        self.names().split_once(' ').map_or(self.names(), |(first, _)| first)
    }

    pub fn spellings() -> impl Iterator<Item = (&'static str, Self)> {
        Self::all().flat_map(|function| function.names().split(' ').map(move |name| (name, function)))
    }

    /// In any letter case.
    pub fn named(word: &str) -> Option<Self> {
        // This is asked of every name, and most are a single letter.
        if word.len() < 2 {
            return None;
        }
        Self::spellings().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|(_, function)| function)
    }

    pub fn reduces(self) -> bool {
        matches!(self.meaning(), Meaning::Reduction(_))
    }

    /// Whether it can be written with limits, as Σ is.
    pub fn takes_counter(self) -> bool {
        matches!(self, Self::Sum | Self::Prod | Self::Max | Self::Min)
    }

    pub fn most_arguments(self) -> usize {
        *self.arity().end()
    }
}

/// For a place and a vector's length, the entries whose sum goes there, each with whether it is subtracted.
pub type RunningSum = fn(usize, usize) -> Option<Vec<(bool, usize)>>;
