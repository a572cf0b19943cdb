//! The little of TeX that narration and lessons use between `$` signs: `_`, `^`, `{}` and `\{ \}`.

use std::iter::Peekable;
use std::str::Chars;

use super::Math;
use crate::formula::function::Function;
use crate::limits::NESTING;

pub fn read(text: &str) -> Vec<Math> {
    row(&mut text.chars().peekable(), 0)
}

fn row(characters: &mut Peekable<Chars>, depth: usize) -> Vec<Math> {
    let mut row = Vec::new();
    while let Some(c) = characters.next().filter(|c| *c != '}') {
        let follows_operand = row.last().is_some_and(|last| {
            !matches!(last, Math::Break(_))
                && !matches!(last, Math::Operator(symbol) if !")}|".contains(symbol.as_str()))
        });
        match c {
            ' ' => {}
            '_' | '^' => {
                let script = match characters.next() {
                    Some('{') if depth < NESTING => Math::Group("mrow", self::row(characters, depth + 1)),
                    single => Math::Group("mrow", read(&single.map(String::from).unwrap_or_default())),
                };
                let scripted = match row.pop() {
                    Some(Math::Group("msub", parts)) if c == '^' => {
                        Math::Group("msubsup", [parts, vec![script]].concat())
                    }
                    base => {
                        Math::Group(if c == '_' { "msub" } else { "msup" }, base.into_iter().chain([script]).collect())
                    }
                };
                row.push(scripted);
            }
            '\\' => row.extend(characters.next().map(|c| Math::Operator(c.into()))),
            '-' if follows_operand => row.push(Math::Operator("−".into())),
            '-' => row.push(Math::Word("−".into())),
            '0'..='9' => {
                let mut digits = String::from(c);
                while let Some(c) = characters
                    .next_if(|c| c.is_ascii_digit() || ".e".contains(*c) || *c == '-' && digits.ends_with('e'))
                {
                    digits.push(if c == '-' { '−' } else { c });
                }
                row.push(Math::Digits(digits));
            }
            _ if c.is_alphabetic() && c != 'Σ' && c != 'ℝ' => {
                let word: String = std::iter::once(c)
                    .chain(std::iter::from_fn(|| characters.next_if(char::is_ascii_alphabetic)))
                    .collect();
                match Function::named(&word) {
                    Some(_) => row.push(Math::Word(word)),
                    None => row.extend(word.chars().map(|letter| Math::Letter(letter.into()))),
                }
            }
            'Σ' | 'ℝ' => row.push(Math::Word(c.into())),
            _ => {
                row.push(Math::Operator(c.into()));
                if ",=≤≥".contains(c) {
                    row.push(Math::Break(usize::from(c == ',')));
                }
            }
        }
    }
    row
}
