//! Text to tokens.

pub mod latex;
pub mod lexer;
pub mod names;
pub mod spaces_in_lists;
pub mod unicode;
pub mod word_splitting;
