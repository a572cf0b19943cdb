//! The words that are not names: keywords, libraries, and the functions that no parameter may hide.

use super::token::Token;
use crate::formula::function::Function;
use crate::formula::syntax::Kind;

/// Never the names of parameters. Saved problems may use any other function's name for one, so this must not grow.
const RESERVED: &str = "max maximum amax fmax min minimum amin fmin exp ln log log2 log10 sqrt abs fabs absolute sin cos \
    tanh logsumexp logaddexp lse pow power";

/// The names of `np.e` and `np.pi`, which cannot be typed and so cannot be hidden.
pub const EULER: &str = "np.e";
pub const PI: &str = "np.pi";

/// The constant that a name stands for, unless a head or a counter has taken it.
pub fn constant(name: &str) -> Option<Kind> {
    match name {
        "e" | EULER => Some(Kind::Euler),
        "pi" | "Pi" | "PI" | "π" | PI => Some(Kind::Pi),
        _ => None,
    }
}

/// Stand for x1 to x4 in a formula that has no numbered variable.
pub const LETTERS: [&str; 4] = ["x", "y", "z", "w"];

pub fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

pub fn is_reserved(word: &str) -> bool {
    is_among(&word.to_ascii_lowercase(), RESERVED)
}

pub fn starts_with_function(word: &str) -> bool {
    Function::spellings().any(|(name, _)| word.starts_with(name))
}

pub fn keyword(word: &str) -> Option<Token> {
    match word.to_ascii_lowercase().as_str() {
        "for" => Some(Token::Symbol('∀')),
        "in" => Some(Token::Symbol('∈')),
        "inf" | "infinity" | "infty" => Some(Token::Symbol('∞')),
        _ => None,
    }
}

pub fn is_library(word: &str) -> bool {
    is_array_library(word) || is_among(word, "math Math")
}

/// Whether its functions take arrays, and axes.
pub fn is_array_library(word: &str) -> bool {
    is_among(word, "np numpy scipy special sp jnp torch linalg LA")
}
