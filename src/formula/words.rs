//! What a run of letters means: a function, a constant, a name, or several of them side by side.

use super::syntax::Function::{self, *};

/// The first spelling of each function is the one that is printed.
const FUNCTIONS: &[(&str, Function)] = &[
    ("max", Max),
    ("min", Min),
    ("exp", Exp),
    ("ln", Ln),
    ("log", Ln),
    ("log2", Log2),
    ("log10", Log10),
    ("sqrt", Sqrt),
    ("abs", Abs),
    ("fabs", Abs),
    ("absolute", Abs),
    ("sin", Sin),
    ("cos", Cos),
    ("tanh", Tanh),
    ("maximum", Max),
    ("amax", Max),
    ("fmax", Max),
    ("minimum", Min),
    ("amin", Min),
    ("fmin", Min),
    ("logsumexp", LogSumExp),
    ("logaddexp", LogSumExp),
    ("lse", LogSumExp),
    ("pow", Pow),
    ("power", Pow),
];

const GREEK: &str = "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta θ iota ι \
    kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω";

/// Read as parameters, these would silently turn `tan x` into a product.
const UNSUPPORTED: &[&str] = &["tan", "cot", "sec", "sinh", "cosh", "arcsin", "arccos", "arctan", "sum", "prod", "lg"];

/// Stand for x1 to x4 in a formula that has no numbered variable.
pub const LETTERS: [&str; 4] = ["x", "y", "z", "w"];

pub fn function(word: &str) -> Option<Function> {
    FUNCTIONS.iter().find(|(name, _)| name.eq_ignore_ascii_case(word)).map(|(_, function)| *function)
}

pub fn function_name(function: Function) -> &'static str {
    FUNCTIONS.iter().find(|(_, known)| *known == function).map_or("", |(name, _)| name)
}

pub fn is_unsupported_function(word: &str) -> bool {
    UNSUPPORTED.iter().any(|name| name.eq_ignore_ascii_case(word))
}

pub fn unknown_function(word: &str) -> String {
    let shown: String = word.chars().take(40).collect();
    let guess = crate::text::nearest(word, FUNCTIONS.iter().map(|(name, _)| *name));
    match guess.filter(|_| !is_unsupported_function(word)) {
        Some(name) => format!("unknown function {shown}: did you mean {name}?"),
        None => format!(
            "unknown function {shown}: use exp, ln, max, min, logsumexp, sqrt, abs, sin, cos or tanh, or * to multiply"
        ),
    }
}

/// The letter that a name such as `theta` spells out.
pub fn greek(word: &str) -> Option<&'static str> {
    GREEK.split(' ').skip_while(|name| *name != word).nth(1).filter(|_| word.is_ascii())
}

pub fn is_library(word: &str) -> bool {
    ["np", "numpy", "math", "Math", "scipy", "special", "sp", "jnp", "torch"].contains(&word)
}

fn is_letters(word: &str) -> bool {
    word.chars().all(|c| "xyzw".contains(c))
}

/// The length in bytes of the first name in `word`: `cx1`, `xy`, `sinx` and `xexp(` each hold two.
/// `next` is the character after the word.
pub fn first_name(word: &str, next: Option<char>) -> usize {
    if function(word).is_some() || greek(word).is_some() || is_unsupported_function(word) {
        return word.len();
    }
    if let Some((at, letter)) = word.char_indices().find(|(_, c)| !c.is_ascii()) {
        return if at == 0 { letter.len_utf8() } else { at };
    }
    let last = word.len() - 1;
    if last == 0 || is_letters(word) {
        return 1;
    }
    // No name that could be split here is longer than this.
    for at in (1..word.len().min(12)).rev() {
        let (front, back) = word.split_at(at);
        let is_known = function(front).is_some() || greek(front).is_some() || is_unsupported_function(front);
        let is_call = function(back).is_some() && next == Some('(') || back == "e" && next == Some('^');
        if is_known && is_letters(back) || is_letters(front) && is_call {
            return at;
        }
    }
    let is_numbered = next.is_some_and(|c| c.is_ascii_digit() || c == '_' || ('₀'..='₉').contains(&c));
    let ends_in_variable = is_numbered && word.ends_with(['x', 'X']) || last == 1 && word.ends_with(['x', 'y', 'z']);
    let ends_in_power = last == 1 && word.ends_with('e') && next == Some('^');
    if ends_in_variable && next != Some('(') || ends_in_power { last } else { word.len() }
}
