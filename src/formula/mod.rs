//! Formulas. `read` turns text into `syntax`, which `typeset` and `print` show, and `expand` turns into a `term`.

mod change_number;
mod error;
mod expand;
mod function;
mod greek;
mod grid;
pub mod help;
mod notation_note;
mod note;
mod print;
mod read;
mod span;
mod syntax;
mod term;
pub mod typeset;

pub use error::FormulaError;
pub use expand::{Layout, Scope};
pub use function::Function;
pub use grid::Grid;
pub use note::{Note, OtherReading};
pub use read::{Formula, Setting};
pub use span::Span;
pub use syntax::Relation;
pub use term::{Enclosure, Op, Term, Unary};
