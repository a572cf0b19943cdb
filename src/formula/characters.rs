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
    for at in 0..characters.len() {
        if characters[at].1 == 'x' {
            index_first(&mut characters[at + 1..]);
        }
    }
    characters
}

/// Turns `x^2_1`, `x^{2}_{1}` and `x²₁` round, so that the index comes before the power.
fn index_first(after_x: &mut [(usize, char)]) {
    let length = |from: usize, mark: char, is_small: fn(char) -> bool| {
        let mut rest = after_x.iter().skip(from).map(|(_, c)| *c).take(8).peekable();
        match (rest.next_if_eq(&mark), rest.next_if_eq(&'{')) {
            (Some(_), Some(_)) => rest.position(|c| c == '}').map_or(0, |inside| inside + 3),
            (Some(_), None) => rest.next().filter(char::is_ascii_digit).map_or(0, |_| 2),
            (None, Some(_)) => 0,
            (None, None) => rest.take_while(|c| is_small(*c)).count(),
        }
    };
    let power = length(0, '^', |c| lowered(c).is_some());
    let index = length(power, '_', |c| ('₀'..='₉').contains(&c));
    let mut turned: Vec<_> = after_x[..power + index].iter().map(|(_, c)| *c).collect();
    turned.rotate_left(power);
    after_x.iter_mut().zip(turned).for_each(|((_, old), new)| *old = new);
}

fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}')
}

/// The keyboard character that a pasted one stands for.
fn plain(c: char) -> char {
    let shifted = |code: u32| char::from_u32(code).unwrap_or(c);
    match c {
        '−' | '–' | '—' | '‐' | '‑' => '-',
        '·' | '×' | '⋅' | '∗' | '∙' | '•' => '*',
        '÷' | '⁄' | '∕' => '/',
        '∣' => '|',
        'ℯ' | 'ⅇ' => 'e',
        'ℎ' => 'h',
        '𝜋' => 'π',
        '⩽' | '≦' => '≤',
        '⩾' | '≧' => '≥',
        '！'..='～' => shifted(c as u32 - 0xfee0),
        // Mathematical bold and italic alphabets: 26 capitals, then 26 small letters, over and over.
        '\u{1d400}'..='\u{1d6a3}' => match (c as u32 - 0x1d400) % 52 {
            capital @ 0..26 => shifted('A' as u32 + capital),
            small => shifted('a' as u32 + small - 26),
        },
        _ => c,
    }
}

/// The ordinary character for a superscript one.
pub fn lowered(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ˣʸᶻ⁽⁾".chars().zip("0123456789-+xyz()".chars()).find(|(raised, _)| *raised == c).map(|pair| pair.1)
}
