//! The cuts, their maximum h_k, and its corners.
//!
//! Inside, heights are *levels*: (value − f(x^1)) / L. A cut is then min_i (x_i − z_i) for its *apex*
//! z = x^j − level·1, the paper's −y^j, and neither f + 10^6 nor the slope disturbs the solvers.

mod ceiling;
pub mod corner;
mod corner_set;
mod cuts;

pub use ceiling::Ceiling;
pub use corner_set::Corners;
pub use cuts::Minorant;
