//! What is wrong with a formula, and where.

use super::Span;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{message}")]
pub struct FormulaError {
    pub message: String,
    pub span: Span,
    /// A name that would mend the fault by being a parameter with one number.
    pub parameter: Option<String>,
    /// Whether the text has a meaning that is not implemented, so that no other reading may be tried.
    pub is_unsupported: bool,
}

pub(super) fn fail<T>(span: Span, message: impl Into<String>) -> Result<T, FormulaError> {
    Err(FormulaError::new(span, message))
}

pub(super) fn fail_unless_parameter<T>(span: Span, message: String, name: &str) -> Result<T, FormulaError> {
    Err(FormulaError { parameter: Some(name.into()), ..FormulaError::new(span, message) })
}

impl FormulaError {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self { message: message.into(), span, parameter: None, is_unsupported: false }
    }

    pub(super) fn unsupported(span: Span, message: impl Into<String>) -> Self {
        Self { is_unsupported: true, ..Self::new(span, message) }
    }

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
