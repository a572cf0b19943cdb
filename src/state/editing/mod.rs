//! Changing the problem: undo, new parameters, offered fixes, and the problems before it.

pub mod auto_parameters;
pub mod quick_fix;
pub mod recent_problems;
pub mod undo_history;
