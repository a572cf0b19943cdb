//! The sizes past which input is refused, and the memory past which a run stops.

use std::ops::RangeInclusive;

pub const MIN_VARIABLES: usize = 2;
pub const MAX_VARIABLES: usize = 8;
pub const FORMULA_CHARACTERS: usize = 10_000;
pub const NESTING: usize = 100;
/// For one formula, with its sums and vectors written out.
pub const EXPANDED_PARTS: usize = 50_000;
/// For one vector or matrix parameter.
pub const GRID_ENTRIES: usize = 10_000;
pub const CONSTRAINTS: usize = 50;
/// For all the constraints together. One on a vector has a row for each entry.
pub const CONSTRAINT_ROWS: usize = 200;
/// For a problem file or a link.
pub const INPUT_BYTES: usize = 1_000_000;
pub const PAGE_ITERATIONS: usize = 10_000;
pub const COMMAND_ITERATIONS: usize = 1_000_000;
/// For each a_i and the slope: their products and quotients then stay far from overflow.
pub const MAGNITUDES: RangeInclusive<f64> = 1e-12..=1e12;
/// Values of f beyond this could overflow once divided by a slope.
pub const LARGEST_VALUE: f64 = 1e200;
/// A run stops when best − λ is at most this, unless it is given another.
pub const DEFAULT_GAP: f64 = 1e-6;

/// What a solver may keep between iterations.
pub const PAGE_MEGABYTES: usize = 256;
pub const COMMAND_MEGABYTES: usize = 2048;
/// For all of a run's `literal` solves together.
pub const LITERAL_SECONDS: f64 = 30.0;
