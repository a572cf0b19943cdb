//! Numbers and names as people read and type them.

/// The shortest text that reads back as the same number.
pub fn exact(value: f64) -> String {
    let value = value + 0.0;
    if value == 0.0 || (1e-6..1e15).contains(&value.abs()) { format!("{value}") } else { format!("{value:e}") }
}

pub fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// At most `digits` significant digits, without trailing zeros.
pub fn short(value: f64, digits: usize) -> String {
    let value = rounded(value, digits);
    if value != 0.0 && value.abs() < 1e-4 { format!("{value:e}") } else { exact(value) }
}

pub fn fixed(value: f64, decimals: usize) -> String {
    if value.abs() >= 1e15 {
        return format!("{value:.decimals$e}");
    }
    let text = format!("{value:.decimals$}");
    match text.strip_prefix('-') {
        Some(zero) if zero.bytes().all(|byte| matches!(byte, b'0' | b'.')) => zero.to_owned(),
        _ => text,
    }
}

pub fn joined<T>(items: impl IntoIterator<Item = T>, separator: &str, show: impl FnMut(T) -> String) -> String {
    items.into_iter().map(show).collect::<Vec<_>>().join(separator)
}

pub fn point(x: &[f64], digits: usize) -> String {
    format!("({})", joined(x, ", ", |&x| short(x, digits)))
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

pub fn grouped(count: usize) -> String {
    if count < 1000 { count.to_string() } else { format!("{},{:03}", grouped(count / 1000), count % 1000) }
}

/// The user's own text in a message: on one line, and never long.
pub fn excerpt(text: &str) -> String {
    let start: String = text.chars().take(40).map(|c| if c.is_control() { ' ' } else { c }).collect();
    start + if text.chars().nth(40).is_some() { "…" } else { "" }
}

pub fn quoted(text: &str) -> String {
    format!("\"{}\"", excerpt(text))
}

/// The ASCII for a full-width character, or for an Arabic or Persian digit or mark. Anything else stays as it is.
pub fn plain(c: char) -> char {
    let shifted = |from: char, to: char| char::from_u32(c as u32 - from as u32 + to as u32).unwrap_or(c);
    match c {
        '！'..='～' => shifted('！', '!'),
        '٠'..='٩' => shifted('٠', '0'),
        '۰'..='۹' => shifted('۰', '0'),
        '٫' | '。' => '.',
        '،' | '、' => ',',
        '−' => '-',
        _ => c,
    }
}

pub fn plainly(text: &str) -> String {
    text.chars().map(plain).collect()
}

/// Reads a finite number, or a fraction such as 1/3. `what` names it in the error.
pub fn read_number(text: &str, what: &str) -> Result<f64, String> {
    let plain = plainly(text.trim());
    let fraction = plain
        .split_once('/')
        .and_then(|(top, bottom)| Some(top.trim().parse::<f64>().ok()? / bottom.trim().parse::<f64>().ok()?));
    match fraction.map_or_else(|| plain.parse::<f64>(), Ok) {
        Ok(value) if value.is_finite() => Ok(value),
        Ok(_) => Err(format!("{what} is {}, but must be a finite number", quoted(text))),
        Err(_) if plain.replace(',', ".").parse::<f64>().is_ok() => {
            Err(format!("{what} is {}: write a decimal point, and no commas, in a number", quoted(text)))
        }
        Err(_) => Err(format!("{what} is {}, which is not a number", quoted(text))),
    }
}

/// Reads `1,2,3`, with or without brackets. The entries are called `name`1, `name`2, … in errors.
pub fn read_numbers(text: &str, name: &str) -> Result<Vec<f64>, String> {
    let text = plainly(text);
    let inside = text.trim().trim_start_matches(['(', '[']).trim_end_matches([')', ']']);
    inside.split(',').enumerate().map(|(i, entry)| read_number(entry, &format!("{name}{}", i + 1))).collect()
}

/// The candidate that `word` is most likely a misspelling of.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word: String = word.chars().take(40).map(|c| c.to_ascii_lowercase()).collect();
    let distances = candidates.into_iter().map(|candidate| (strsim::osa_distance(&word, candidate), candidate));
    distances.filter(|(distance, candidate)| *distance <= 1 + candidate.len() / 4).min_by_key(|d| d.0).map(|d| d.1)
}

/// For the page, where a hyphen before a digit is set as a minus sign.
pub fn with_minus_signs(text: &str) -> String {
    if !text.contains('-') {
        return text.into();
    }
    let set = |(at, c): (usize, char)| {
        let before = &text[..at];
        let is_exponent = before.strip_suffix('e').is_some_and(|rest| rest.ends_with(|c: char| c.is_ascii_digit()));
        let is_sign = c == '-' && text[at + 1..].starts_with(|c: char| c.is_ascii_digit());
        if is_sign && (is_exponent || !before.ends_with(char::is_alphanumeric)) { '−' } else { c }
    };
    text.char_indices().map(set).collect()
}

/// A number without the zeros that end its decimals.
pub fn trimmed(number: &str) -> String {
    let has_decimals = number.contains('.') && !number.contains('e');
    if has_decimals { number.trim_end_matches('0').trim_end_matches('.') } else { number }.into()
}

pub fn subscript(number: usize) -> String {
    number.to_string().chars().filter_map(|digit| char::from_u32('₀' as u32 + digit.to_digit(10)?)).collect()
}

pub fn percent(share: f64) -> String {
    // Less than this is what rounding leaves of no area.
    format!("{}%", short(if share < 1e-22 { 0.0 } else { 100.0 * share }, 3))
}
