//! The changes that span several parts of the state, by what the user is doing.

mod edit_problem;
mod lessons_and_game;
mod open_and_write_link;
mod open_problem_and_undo;
mod panels_and_camera;
mod practice;
mod shape_by_hand;
mod stepping;
mod worker_tasks;
