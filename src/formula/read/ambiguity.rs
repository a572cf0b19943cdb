//! Names that must not become parameters unasked, and what to say instead.

use super::setting::Vocabulary;
use super::words::is_among;
use crate::formula::function::Function;
use crate::formula::greek;
use crate::text;

pub const ONE_AT_A_TIME: &str = "this looks like two formulas: give each constraint by itself";
pub const PIECES: &str =
    "a formula cannot choose between cases: write its pieces with max and min, as in min(x, 1 - x)";
pub const DOMAIN: &str = "the formula holds f alone, and the domain is given apart from it: a simplex, or for one variable \
    an interval. A box in two or more variables is out of scope";

const JUMPING: &str = "floor ceil ceiling round rint sign sgn signum heaviside unitstep step trunc fix frac fract mod \
    bmod rem fmod";
const UNSUPPORTED: &str = "erf erfc sinc sigmoid expit logit softmax expm sech csch coth tg ctg arctg sen lg ld lb \
    factorial rand randn random det trace diag inv median std var eye clip clamp int integral \
    sumsq sumproduct zip enumerate";
/// Real functions that are not implemented, and so are no misspelling of another. Each may name a parameter.
const ELSEWHERE: &str = "sort sorted flip fliplr flipud reversed roll circshift cumprod cummax cummin outer cross kron \
    transpose reshape repmat tile repeat stack hstack vstack concatenate append cat horzcat vertcat linspace map filter \
    reduce arrayfun sapply apply list tuple float int real imag conj any all nnz rank mode ptp rms cov corr pinv eig svd \
    tril triu sind cosd tand sinpi cospi atan2 arctan2 asec acsc acot exp2 exp10 expm1 logm sqrtm logb pow2 gamma beta \
    lgamma pmax pmin nanmax nanmin nansum fsum sum1 abs2 vecnorm polyval conv rev seq rep cbind rbind dist isqrt";
const DOMAIN_WORDS: &str = "on over from to between interval subject st such with given of";
const CASE_WORDS: &str = "if else elif then otherwise where when piecewise ifelse";
const REQUESTS: &str = "find solve argmin argmax optimise optimize plot return let compute";
/// Before a bracket, these are more often functions than factors.
const FUNCTION_LETTERS: &str = "f g h F G H sigma σ Gamma Γ phi φ varphi Phi Φ psi ψ zeta ζ";

/// What comes straight after a name.
#[derive(Clone, Copy, PartialEq)]
pub enum Follower {
    Operator,
    Operand,
    Bracket,
    /// A bracket with one variable in it and nothing else.
    LoneVariable,
}

pub fn does_jump(word: &str) -> bool {
    is_among(&word.to_ascii_lowercase(), JUMPING)
}

pub fn jumps(name: &str) -> String {
    format!("{name} jumps, so no slope exists that would keep the cuts under f")
}

/// Whether this is a word in its own right, not to be split.
pub fn is_known(word: &str) -> bool {
    does_jump(word) || is_among(&word.to_ascii_lowercase(), UNSUPPORTED) || instruction(word).is_some()
}

pub fn instruction(word: &str) -> Option<String> {
    let lower = word.to_ascii_lowercase();
    match lower.as_str() {
        "and" | "or" => Some(ONE_AT_A_TIME.into()),
        "nan" => Some(format!("{word} is not a finite number")),
        "axis" => Some("an axis is read only in Python, as in np.max(A + x, axis=1): or write the indices".into()),
        _ if is_among(&lower, CASE_WORDS) => Some(PIECES.into()),
        _ if is_among(&lower, DOMAIN_WORDS) => Some(format!("{word} is not a parameter: {DOMAIN}")),
        _ if is_among(&lower, REQUESTS) || lower.starts_with("maxim") || lower.starts_with("minim") => Some(format!(
            "{word} looks like an instruction, not a parameter: write f alone, or put minimise or maximise before it"
        )),
        _ => None,
    }
}

pub fn unknown_function(word: &str) -> String {
    if let Some(advice) = instruction(word) {
        return advice;
    }
    let shown: String = word.chars().take(40).collect();
    let guess = text::nearest(word, Function::spellings().map(|(name, _)| name).filter(|name| name.is_ascii()));
    let is_real = is_known(word) || is_among(&word.to_ascii_lowercase(), ELSEWHERE);
    match guess {
        _ if does_jump(word) => jumps(&shown),
        _ if word == "lg" => "lg is log10 to some and log2 to others: write the one that is meant".into(),
        _ if is_real => format!("unknown function {shown}: it is not implemented, so write it out with others"),
        Some(name) if strsim::osa_distance(&word.to_ascii_lowercase(), name) <= 1 + name.len() / 6 => {
            format!("unknown function {shown}: did you mean {name}?")
        }
        _ => format!("unknown function {shown}: use one such as exp, ln, max, sum, sqrt or sin, or * to multiply"),
    }
}

/// Why a name that has no value may not be a new parameter.
pub fn doubt(name: &str, follower: Follower, vocabulary: Vocabulary) -> Option<String> {
    let is_called = matches!(follower, Follower::Bracket | Follower::LoneVariable);
    let stem = name.split(|c: char| c == '_' || c.is_ascii_digit()).next().unwrap_or(name);
    let is_letter = stem.chars().count() == 1 || greek::letter(stem).is_some();
    let both = |other: String| {
        Some(format!("{name} could be {other}, or a parameter: write the first so, or give {name} a value"))
    };
    if is_letter {
        let is_function = follower == Follower::LoneVariable || is_called && is_among(stem, FUNCTION_LETTERS);
        return is_function.then(|| {
            format!("{name}(…) could be a function, which is not defined here, or a product: write it out, or write {name}*(…)")
        });
    }
    if is_known(name) {
        return Some(unknown_function(name));
    }
    let is_single = |letter: char| vocabulary.varies(letter) || vocabulary.setting.is_given(&letter.to_string());
    let letters = || text::joined(stem.chars(), "*", String::from);
    if let [first, last] = stem.chars().collect::<Vec<_>>()[..]
        && vocabulary.is_counter(&last.to_string())
    {
        return both(format!("{first}_{last} or {}", letters()));
    }
    if stem.chars().all(is_single) {
        return both(format!("the product {}", letters()));
    }
    if let Some(call) = hidden_call(stem, follower, vocabulary) {
        return both(call);
    }
    let is_near =
        |(spelling, _): (&str, _)| stem.len() > 2 && strsim::osa_distance(&stem.to_ascii_lowercase(), spelling) == 1;
    (follower == Follower::Operand && stem.len() < 12 && Function::spellings().any(is_near))
        .then(|| format!("{}, or write * after it if it is a parameter", unknown_function(name).trim_end_matches('?')))
}

/// The `cos(t)` in `cost`, or the `b*sin(x)` in `bsinx`.
fn hidden_call(word: &str, follower: Follower, vocabulary: Vocabulary) -> Option<String> {
    let lower = word.to_ascii_lowercase();
    let call = |name: &str| {
        let at = lower.find(name).filter(|at| *at <= 2)?;
        let factor = &word[..at];
        let argument = &word[at + name.len()..];
        let is_argument = match argument.chars().last() {
            None => follower != Follower::Operator,
            Some(last) => vocabulary.varies(last) && argument.len() <= 3 || at == 0 && argument.len() <= 2,
        };
        let argument = if argument.is_empty() { "…" } else { argument };
        is_argument.then(|| format!("{factor}{}{name}({argument})", if at > 0 { "*" } else { "" }))
    };
    let plain = Function::spellings().filter(|(name, function)| name.is_ascii() && !function.reduces());
    plain.map(|(name, _)| name).chain(JUMPING.split(' ').filter(|name| name.len() > 3 || *name == "sgn")).find_map(call)
}
