//! The words that are not names: keywords, libraries, and the functions that no parameter may hide.

use super::token::Token;
use crate::formula::function::Function;

/// Never the names of parameters. Saved problems may use any other function's name for one, so this must not grow.
const RESERVED: &str = "max maximum amax fmax min minimum amin fmin exp ln log log2 log10 sqrt abs fabs absolute sin cos \
    tanh logsumexp logaddexp lse pow power";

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
    is_among(word, "np numpy math Math scipy special sp jnp torch linalg LA")
}
