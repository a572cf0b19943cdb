//! Reads a number as a student would write it by hand.

use crate::problem::{Problem, Spec};
use crate::text;

const FRACTIONS: [(char, &str); 7] =
    [('½', "1/2"), ('¼', "1/4"), ('¾', "3/4"), ('⅛', "1/8"), ('⅜', "3/8"), ('⅝', "5/8"), ('⅞', "7/8")];

/// Every value that the text asserts: two for `5 or 9`, and for `c = 9 − 12 = −3`. `names` may stand before an `=`.
pub fn read(typed: &str, names: &[&str]) -> Result<Vec<f64>, String> {
    let plain = text::plainly(&typed.replace('⁄', "/")).to_lowercase().replace(['–', '—', '‐', '‑', '‒'], "-");
    let plain = plain.trim().trim_end_matches('.').replace('≈', "=").replace(" and ", ";").replace(" or ", ";");
    let mut values = Vec::new();
    for claim in plain.split(';') {
        let mut sides: Vec<_> = claim.split('=').collect();
        if sides.len() > 1 && (sides[0].trim().is_empty() || is_named(sides[0], names)) {
            sides.remove(0);
        }
        for side in sides {
            let unread = || format!("{} could not be read as the number that is asked for", text::quoted(side.trim()));
            values.push(arithmetic(&with_decimal_points(side)?).ok_or_else(unread)?);
        }
    }
    Ok(values)
}

/// `x_1` and `x₁` are `x1`, and `f(8, 4)` is `f`.
fn is_named(label: &str, names: &[&str]) -> bool {
    let name = label.split('(').next().unwrap_or_default().replace('₁', "1").replace([' ', '_', '{', '}', '$'], "");
    names.contains(&name.as_str())
}

fn with_decimal_points(number: &str) -> Result<String, String> {
    let pieces: Vec<_> = number.split(',').collect();
    let is_decimal = |pair: &[&str]| {
        let digits = pair[1].chars().take_while(char::is_ascii_digit).count();
        // 1,000 may be a thousand, and (8,4) a point.
        pair[0].ends_with(|c: char| c.is_ascii_digit()) && digits > 0 && !pair[1].starts_with("000")
    };
    if pieces.windows(2).all(is_decimal) && (pieces.len() == 1 || !number.trim().starts_with(['(', '['])) {
        Ok(pieces.join("."))
    } else {
        Err(format!("{} could be more than one number", text::quoted(number.trim())))
    }
}

/// `6½` and `6 1/2` as `(6+1/2)`.
fn with_mixed_numbers_added(sum: &str) -> String {
    let spelt =
        FRACTIONS.iter().fold(sum.to_owned(), |sum, (sign, fraction)| sum.replace(*sign, &format!(" {fraction} ")));
    let is_whole = |word: &str| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
    let mut written = String::new();
    for word in spelt.split_whitespace() {
        let before = written.trim_end();
        let whole = &before[before.trim_end_matches(|c: char| c.is_ascii_digit() || "./".contains(c)).len()..];
        let is_fraction = word.split_once('/').is_some_and(|(top, bottom)| is_whole(top) && is_whole(bottom));
        written = if is_fraction && is_whole(whole) {
            format!("{}({whole}+{word}) ", &before[..before.len() - whole.len()])
        } else {
            format!("{written}{word} ")
        };
    }
    written
}

fn arithmetic(sum: &str) -> Option<f64> {
    if sum.trim().is_empty() || sum.contains(char::is_alphabetic) {
        return None;
    }
    let formula = with_mixed_numbers_added(sum);
    let problem = Problem::new(Spec::new(&format!("{formula} + 0*x1"))).ok()?;
    let is_whole = formula.trim_end().ends_with(|c: char| c.is_ascii_digit() || ").|".contains(c));
    (is_whole && problem.notes.is_empty()).then(|| problem.value(&[1.0, 0.0]))
}
