//! Tidies pasted text before it is read. Each character keeps its place in the original, for errors to point at.

/// A byte offset in the formula's text, and the keyboard character that stands for what is there.
pub type Characters = Vec<(usize, char)>;

pub fn tidied(text: &str) -> Characters {
    let mut characters: Characters =
        text.char_indices().map(|(at, c)| (at, plain(c))).filter(|(_, c)| !is_invisible(*c)).collect();
    // Wikipedia copies a formula inside one more pair of braces.
    if text.trim_start().starts_with("{\\displaystyle") && text.trim_end().ends_with('}') {
        characters.retain(|(at, _)| ![text.find('{'), text.rfind('}')].contains(&Some(*at)));
    }
    while characters.last().is_some_and(|(_, c)| c.is_whitespace() || ";$".contains(*c)) {
        characters.pop();
    }
    characters = characters
        .chunk_by(|one, next| from_subscript(one.1).is_some() && from_subscript(next.1).is_some())
        .flat_map(spelt_out)
        .collect();
    for at in 0..characters.len() {
        if characters[at].1 == 'x' {
            index_first(&mut characters[at + 1..]);
        }
    }
    characters
}

/// Writes a run of small letters such as `ᵢ₌₁` as `_{i=1}`. After a name, small digits alone are part of it.
fn spelt_out(run: &[(usize, char)]) -> Characters {
    if run.iter().all(|(_, c)| from_subscript(*c).is_none_or(|c| c.is_ascii_digit())) {
        return run.into();
    }
    let first = run[0].0;
    let last = run[run.len() - 1].0;
    let letters = run.iter().filter_map(|&(at, c)| Some((at, from_subscript(c)?)));
    [(first, '_'), (first, '{')].into_iter().chain(letters).chain([(last, '}')]).collect()
}

/// Turns `x^2_1`, `x^{2}_{1}` and `x²₁` round, so that the index comes before the power.
fn index_first(after_x: &mut [(usize, char)]) {
    let length = |from: usize, mark: char, is_small: fn(char) -> bool| {
        let mut rest = after_x.iter().skip(from).map(|(_, c)| *c).take(8).peekable();
        match (rest.next_if_eq(&mark), rest.next_if_eq(&'{')) {
            (Some(_), Some(_)) => rest.position(|c| c == '}').map_or(0, |inside| inside + 3),
            (Some(_), None) => rest.next().filter(char::is_ascii_alphanumeric).map_or(0, |_| 2),
            (None, Some(_)) => 0,
            (None, None) => rest.take_while(|c| is_small(*c)).count(),
        }
    };
    let power = length(0, '^', |c| from_superscript(c).is_some());
    let index = length(power, '_', |c| ('₀'..='₉').contains(&c));
    let mut turned: Vec<_> = after_x[..power + index].iter().map(|(_, c)| *c).collect();
    turned.rotate_left(power);
    for ((_, old), new) in after_x.iter_mut().zip(turned) {
        *old = new;
    }
}

fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}')
}

/// The keyboard character that a pasted one stands for.
fn plain(c: char) -> char {
    let shifted = |code: u32| char::from_u32(code).unwrap_or(c);
    match c {
        '−' | '–' | '—' | '‐' | '‑' => '-',
        '∗' | '⁎' | '⋆' => '*',
        '⨯' | '✕' | '✖' => '×',
        'ˆ' | '˄' | '‸' => '^',
        // Word's equations group with these.
        '〖' | '【' | '⟮' | '⦅' => '(',
        '〗' | '】' | '⟯' | '⦆' => ')',
        '▒' => ' ',
        '˗' | '‒' | '﹣' => '-',
        '﹢' | '˖' => '+',
        '∶' => ':',
        '‗' | 'ˍ' => '_',
        '⋅' | '∙' | '•' => '·',
        '∥' => '‖',
        '〈' | '⟪' => '⟨',
        '〉' | '⟫' => '⟩',
        '′' | '’' => '\'',
        '÷' | '⁄' | '∕' => '/',
        '∣' => '|',
        'ℯ' | 'ⅇ' => 'e',
        'ℎ' => 'h',
        '𝜋' => 'π',
        '⩽' | '≦' => '≤',
        '⩾' | '≧' => '≥',
        // Mathematical bold and italic alphabets: 26 capitals, then 26 small letters, over and over.
        '\u{1d400}'..='\u{1d6a3}' => match (c as u32 - 0x1d400) % 52 {
            capital @ 0..26 => shifted('A' as u32 + capital),
            small => shifted('a' as u32 + small - 26),
        },
        _ => crate::text::plain(c),
    }
}

/// The ordinary character for a subscript one.
pub fn from_subscript(c: char) -> Option<char> {
    translated(c, "₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₙₚ₊₋₌", "0123456789ijknp+-=")
}

/// The ordinary character for a superscript one.
pub fn from_superscript(c: char) -> Option<char> {
    translated(c, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ˣʸᶻⁱᵏⁿ⁽⁾", "0123456789-+xyzikn()")
}

fn translated(c: char, from: &str, to: &str) -> Option<char> {
    if c.is_ascii() {
        return None;
    }
    from.chars().zip(to.chars()).find(|(own, _)| *own == c).map(|pair| pair.1)
}
