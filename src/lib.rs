//! The cutting angle method of Daryaei and Yaghoobi (doi:10.22067/ijnao.2023.83361.1290), for teaching.
//!
//! The stable interfaces are the `cutting-angle` command, the page's links, and problem files.
//! The modules here serve this package's own programs, tests and benchmarks, and are not a public API.

#[cfg(feature = "web")]
#[doc(hidden)]
pub mod app;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod formula;
#[doc(hidden)]
pub mod limits;
#[doc(hidden)]
pub mod method;
#[doc(hidden)]
pub mod minorant;
mod order;
#[doc(hidden)]
pub mod plot;
#[doc(hidden)]
pub mod point;
#[doc(hidden)]
pub mod practice;
#[doc(hidden)]
pub mod precision;
#[doc(hidden)]
pub mod problem;
mod random;
#[doc(hidden)]
pub mod rivals;
#[doc(hidden)]
pub mod saved;
#[doc(hidden)]
pub mod state;
#[doc(hidden)]
pub mod subproblem;
#[doc(hidden)]
pub mod text;
