//! Rewrites a formula's text when one of its numbers is dragged.

use super::read::Formula;
use super::syntax::{Expr, Kind};

impl Formula {
    /// The text with its `index`-th number changed. The user's spelling stays wherever it still means the same.
    pub fn with_number(&self, index: usize, value: f64) -> String {
        let Some(span) = self.numbers().nth(index).map(|number| number.span) else { return self.text.clone() };
        let mut changed = self.clone();
        let mut seen = 0;
        let mut change = |expr: &mut Expr| {
            if let Kind::Number(number) = &mut expr.kind {
                *number = if seen == index { value } else { *number };
                seen += 1;
            }
        };
        for side in &mut changed.sides {
            side.rewrite(&mut change);
        }
        let plain = changed.to_string();
        let digits = crate::text::exact(value);
        let spliced = |digits: &str| format!("{}{digits}{}", &self.text[..span.start], &self.text[span.end..]);
        let headed = || format!("{} {}", &self.text[..self.head.end], changed.body()).trim_start().to_owned();
        let means_the_same = |text: &String| self.reread(text).is_ok_and(|reread| reread.to_string() == plain);
        let bracketed = (value < 0.0).then(|| spliced(&format!("({digits})")));
        let mut spellings = [spliced(&digits)].into_iter().chain(bracketed).chain(std::iter::once_with(headed));
        spellings.find(means_the_same).unwrap_or(plain)
    }
}
