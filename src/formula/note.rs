//! A remark on how text was read, where it could have meant something else.

use super::span::Span;
use crate::text;

#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    pub sentence: String,
    pub other: Option<OtherReading>,
}

/// What would make the problem mean the other thing.
#[derive(Clone, Debug, PartialEq)]
pub enum OtherReading {
    /// `typed` is to stand in place of `span`.
    Retyped {
        span: Span,
        typed: String,
    },
    Vector {
        name: String,
        length: usize,
    },
    /// Indices from 0.
    Python,
}

impl Note {
    pub fn plain(sentence: String) -> Self {
        Self { sentence, other: None }
    }

    /// The text at `span` is read as `taken`, and could be `other`.
    pub fn two_readings(whole: &str, span: Span, taken: &str, other: String) -> Self {
        let [source, taken, shown] = [&whole[span.start..span.end], taken, &other].map(text::excerpt);
        let sentence = format!("{source} is read as {taken}, and not as {shown}.");
        Self { sentence, other: Some(OtherReading::Retyped { span, typed: other }) }
    }
}
