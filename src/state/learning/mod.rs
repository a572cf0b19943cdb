//! Lessons, narration, games and practice.

pub mod course;
pub mod guessing_game;
pub mod lesson_file;
pub mod narration;
pub mod practice_answers;
