//! What a run of letters means: a function, a constant, a name, or several of them side by side.

use super::lexer::Vocabulary;
use super::token::Token;
use crate::formula::syntax::Function::{self, *};

/// The first spelling of each function is the one that is printed. These are never the names of parameters.
const RESERVED: &[(&str, Function)] = &[
    ("max maximum amax fmax", Max),
    ("min minimum amin fmin", Min),
    ("exp", Exp),
    ("ln", Ln),
    ("log", Log),
    ("log2", Log2),
    ("log10", Log10),
    ("sqrt", Sqrt),
    ("abs fabs absolute", Abs),
    ("sin", Sin),
    ("cos", Cos),
    ("tanh", Tanh),
    ("logsumexp logaddexp lse", LogSumExp),
    ("pow power", Pow),
];

/// A parameter that has a value may take one of these names, and saved problems do.
const OTHERS: &[(&str, Function)] = &[
    ("log1p", Log1p),
    ("cbrt", Cbrt),
    ("root nthroot", Root),
    ("hypot", Hypot),
    ("tan", Tan),
    ("cot", Cot),
    ("sec", Sec),
    ("csc cosec", Csc),
    ("asin arcsin", Asin),
    ("acos arccos", Acos),
    ("atan arctan", Atan),
    ("sinh", Sinh),
    ("cosh", Cosh),
    ("asinh arsinh arcsinh", Asinh),
    ("acosh arcosh arccosh", Acosh),
    ("atanh artanh arctanh", Atanh),
    ("relu", Relu),
    ("softplus", Softplus),
    ("sum Σ ∑", Sum),
    ("prod product Π ∏", Prod),
    ("mean average", Mean),
    ("norm", Norm),
    ("dot inner vdot matmul", Dot),
    ("len length numel", Len),
    ("range arange", Range),
];

const GREEK: &str = "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta θ iota ι \
    kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω \
    Gamma Γ Delta Δ Theta Θ Lambda Λ Sigma Σ Phi Φ Omega Ω";

/// Stand for x1 to x4 in a formula that has no numbered variable.
pub const LETTERS: [&str; 4] = ["x", "y", "z", "w"];

/// No word that is split is longer.
const LONGEST_SPLIT: usize = 24;

pub fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

fn spellings(table: &'static [(&str, Function)]) -> impl Iterator<Item = (&'static str, Function)> {
    table.iter().flat_map(|(names, function)| names.split(' ').map(|name| (name, *function)))
}

pub fn function_spellings() -> impl Iterator<Item = (&'static str, Function)> {
    spellings(RESERVED).chain(spellings(OTHERS))
}

/// One name for each function.
pub fn function_names() -> impl Iterator<Item = &'static str> {
    RESERVED.iter().chain(OTHERS).map(|(_, function)| function_name(*function))
}

pub fn function(word: &str) -> Option<Function> {
    // This is asked of every name, and most are a single letter.
    (word.len() > 1)
        .then(|| function_spellings().find(|(name, _)| name.eq_ignore_ascii_case(word)))?
        .map(|found| found.1)
}

pub fn function_name(function: Function) -> &'static str {
    function_spellings().find(|(_, known)| *known == function).map_or("", |(name, _)| name)
}

pub fn is_reserved(word: &str) -> bool {
    spellings(RESERVED).any(|(name, _)| name.eq_ignore_ascii_case(word))
}

pub fn starts_with_function(word: &str) -> bool {
    function_spellings().any(|(name, _)| word.starts_with(name))
}

pub fn keyword(word: &str) -> Option<Token> {
    match word.to_ascii_lowercase().as_str() {
        "for" => Some(Token::Symbol('∀')),
        "in" => Some(Token::Symbol('∈')),
        "inf" | "infinity" | "infty" => Some(Token::Symbol('∞')),
        _ => None,
    }
}

/// The letter that a name such as `theta` spells out.
pub fn greek(word: &str) -> Option<&'static str> {
    if word.is_ascii() { GREEK.split(' ').skip_while(|name| *name != word).nth(1) } else { None }
}

/// The letter for `theta`, or the name for `θ`.
pub fn other_spelling(word: &str) -> Option<&'static str> {
    let names: Vec<_> = GREEK.split(' ').collect();
    names.iter().position(|name| *name == word).map(|at| names[at ^ 1])
}

pub fn is_library(word: &str) -> bool {
    is_among(word, "np numpy math Math scipy special sp jnp torch linalg LA")
}

/// The length in bytes of the first name in `word`: `cx1`, `xy`, `sinx` and `xexp(` each hold two.
/// `after` is the text that follows the word.
pub fn first_name(word: &str, after: &str, vocabulary: Vocabulary) -> usize {
    if word.len() == 1 {
        return 1;
    }
    let varies = |letters: &str| letters.chars().all(|letter| vocabulary.varies(letter));
    if function(word).is_some() || greek(word).is_some() || keyword(word).is_some() || super::doubts::is_known(word) {
        return word.len();
    }
    if let Some((at, letter)) = word.char_indices().find(|(_, c)| !c.is_ascii()) {
        return if at == 0 { letter.len_utf8() } else { at };
    }
    let last = word.len() - 1;
    let is_multiple_of_n =
        last == 1 && word.ends_with('n') && !vocabulary.counters.is_empty() && vocabulary.setting.is_given(&word[..1]);
    if varies(word) || is_multiple_of_n {
        return 1;
    }
    if word.len() <= LONGEST_SPLIT
        && let Some(length) = first_piece(word, after, vocabulary, false)
    {
        return length;
    }
    if let Some(at) = (2..last.min(11) + 1).rfind(|&at| greek(&word[..at]).is_some() && varies(&word[at..])) {
        return at;
    }
    let is_numbered = after.starts_with(|c: char| c.is_ascii_digit() || c == '_' || ('₀'..='₉').contains(&c));
    let is_declared = |letter: &str| vocabulary.setting.is_variable(letter);
    let is_monomial = word[1..].chars().all(|c| "xyz".contains(c) || is_declared(&c.to_string()));
    match after.chars().next() {
        Some('^') if word.ends_with('e') && (last == 1 || varies(&word[..last])) => last,
        Some('(') => word.len(),
        _ if is_numbered && word.ends_with(['x', 'X']) => last,
        _ if is_monomial => 1,
        _ => word.len(),
    }
}

/// The first piece of a word, such as `xsinxcosy`, that is all functions, π and variables, and not only variables.
fn first_piece(word: &str, after: &str, vocabulary: Vocabulary, has_function: bool) -> Option<usize> {
    // `xmax` and `ylog` are names, unless an argument follows.
    let has_argument = |function: Function| {
        after.starts_with('(')
            || function.arity()[1] <= 2 && after.trim_start().starts_with(|c: char| c.is_alphanumeric() || c == '^')
    };
    (1..=word.len().min(9)).rfind(|&length| {
        let (piece, rest) = word.split_at(length);
        let is_function = function(piece).is_some_and(|function| !rest.is_empty() || has_argument(function));
        let is_variable = length == 1 && piece.chars().all(|letter| vocabulary.varies(letter));
        let is_constant = piece == "pi" || piece == "e" && rest.is_empty() && after.starts_with('^');
        let has_function = has_function || is_function || piece == "pi";
        (is_function || is_variable || is_constant)
            && if rest.is_empty() { has_function } else { first_piece(rest, after, vocabulary, has_function).is_some() }
    })
}
