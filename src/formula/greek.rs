//! Greek letters, and their names.

const GREEK: &str = "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta θ iota ι \
    kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω \
    Gamma Γ Delta Δ Theta Θ Lambda Λ Sigma Σ Phi Φ Omega Ω";

/// The letter that a name such as `theta` spells out.
pub fn letter(word: &str) -> Option<&'static str> {
    if word.is_ascii() { GREEK.split(' ').skip_while(|name| *name != word).nth(1) } else { None }
}

/// The letter for `theta`, or the name for `θ`.
pub fn other_spelling(word: &str) -> Option<&'static str> {
    let names: Vec<_> = GREEK.split(' ').collect();
    names.iter().position(|name| *name == word).map(|at| names[at ^ 1])
}
