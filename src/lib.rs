//! Global minimisation over a simplex from values of f alone, by the cutting angle method of Daryaei and Yaghoobi
//! ([doi:10.22067/ijnao.2023.83361.1290](https://doi.org/10.22067/ijnao.2023.83361.1290)).
//!
//! Each value of f gives a *cut* that lies under f, and the next point is where the cuts are lowest. Their least
//! height is a [`Bound`], which rises towards the best value found.
//!
//! ```
//! use cutting_angle::{Ending, Minimiser, Options};
//!
//! let f = |x: &[f64]| ((3.0 * x[0]).exp() + (5.0 * x[1]).exp()).ln() / 5.0;
//! let mut minimiser = Minimiser::new(Options::simplex(&[1.0, 1.0]).gap(1e-4))?;
//!
//! // Ask for a point and tell its value, where f is slow, can fail, or is measured…
//! let x = minimiser.ask().unwrap();
//! let step = minimiser.tell(f(&x))?;
//! assert_eq!(step.point, [1.0, 0.0]);
//!
//! // …or hand over a closure.
//! let outcome = minimiser.minimise(1000, f)?;
//! assert_eq!(outcome.ending, Some(Ending::GapClosed));
//! assert!(outcome.bound.unwrap().value < 0.507312 && outcome.best.unwrap().value < 0.507412);
//! # Ok::<(), cutting_angle::Error>(())
//! ```
//!
//! **Without a formula, nothing is proved.** The cuts lie under f if the [slope](Options::slope) holds, as the
//! default does for a *sub-topical* f: one that never falls as a variable rises, and rises by at most s when all
//! its variables do by s. Two values that contradict the slope end the run, but a narrow dip that breaks it can go
//! unseen. Noise in f is such a contradiction once the gap is about as small as the noise.
//!
//! To maximise, minimise −f. For an interval [u, v], use the simplex `[v - u, v - u]` and evaluate at `u + x[0]`.
//!
//! Depend on the crate with `default-features = false`, which leaves out the command and its pictures. The items on
//! this page are the whole API: the hidden modules serve the page and the command, and may change.

#[warn(missing_docs)]
mod library;

pub use library::{Bound, Ending, Error, Evaluation, Minimiser, Options, Outcome, Solver, Step};

#[cfg(feature = "web")]
#[doc(hidden)]
pub mod app;
#[doc(hidden)]
pub mod arithmetic;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod domain;
#[doc(hidden)]
pub mod formula;
#[doc(hidden)]
pub mod limits;
#[doc(hidden)]
pub mod method;
#[doc(hidden)]
pub mod minorant;
#[doc(hidden)]
pub mod named_enum;
#[cfg(feature = "pictures")]
#[doc(hidden)]
pub mod plot;
#[doc(hidden)]
pub mod point;
#[doc(hidden)]
pub mod practice_problems;
#[doc(hidden)]
pub mod precision;
#[doc(hidden)]
pub mod problem;
mod random;
#[doc(hidden)]
pub mod rivals;
#[cfg(feature = "pictures")]
#[doc(hidden)]
pub mod saved;
mod sorting;
#[cfg(feature = "pictures")]
#[doc(hidden)]
pub mod state;
#[doc(hidden)]
pub mod subproblem;
#[doc(hidden)]
pub mod text;

/// Makes a test of the README's example.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
