//! Lessons, narration, games and practice.

pub mod course;
pub mod guess_verdict;
pub mod guessing_game;
pub mod lesson_file;
pub mod narration;
pub mod practice_answers;
pub mod worked_sums;
