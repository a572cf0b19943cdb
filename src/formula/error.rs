//! What is wrong with a formula, and where.

use super::Span;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{message}")]
pub struct FormulaError {
    pub message: String,
    pub span: Span,
}

pub(super) fn fail<T>(span: Span, message: impl Into<String>) -> Result<T, FormulaError> {
    Err(FormulaError { message: message.into(), span })
}

impl FormulaError {
    /// A short excerpt of `text` on one line: before the fault, the fault, and after it.
    pub fn excerpt(&self, text: &str) -> [String; 3] {
        const CONTEXT: usize = 30;
        let flat = |part: Option<&str>| -> Vec<char> {
            part.unwrap_or("").chars().map(|c| if c.is_control() { ' ' } else { c }).collect()
        };
        let start = |part: Vec<char>| part.iter().take(CONTEXT).chain(part.get(CONTEXT).map(|_| &'…')).collect();
        let before = flat(text.get(..self.span.start));
        let skipped = before.len().saturating_sub(CONTEXT);
        [
            (skipped > 0).then_some(&'…').into_iter().chain(&before[skipped..]).collect(),
            start(flat(text.get(self.span.start..self.span.end))),
            start(flat(text.get(self.span.end..))),
        ]
    }
}
