//! Everything that leaves the program or comes back into it: links, problem files and exports.

mod json;
pub mod link;
pub mod lp_export;
pub mod problem_file;
pub mod table_export;
mod text_encoding;

use crate::limits::INPUT_BYTES;
use crate::problem::{Goal, Spec};

/// The newest, of both links and problem files.
pub const FORMAT_VERSION: usize = 2;

/// The oldest version that can hold this problem. An older page must refuse what it would only half read.
fn version_for(spec: &Spec) -> usize {
    if spec.goal == Goal::Minimise && spec.interval.is_none() && spec.grids.is_empty() { 1 } else { 2 }
}

fn check_version(version: f64, what: &str) -> Result<(), String> {
    match version {
        _ if (1..=FORMAT_VERSION).any(|known| version == known as f64) => Ok(()),
        _ if version > FORMAT_VERSION as f64 => Err(format!(
            "the {what} has format version {version}, newer than version {FORMAT_VERSION} that this release reads"
        )),
        _ => Err(format!("the {what} has format version {version}, but versions are whole numbers from 1")),
    }
}

pub fn check_size(bytes: usize, what: &str) -> Result<(), String> {
    if bytes <= INPUT_BYTES { Ok(()) } else { Err(format!("the {what} is larger than the limit of 1 MB")) }
}

fn whole_number(value: f64, what: &str) -> Result<usize, String> {
    if value >= 0.0 && value.fract() == 0.0 {
        Ok(value as usize)
    } else {
        Err(format!("{what} is {}, but must be a whole number, 0 or more", crate::text::exact(value)))
    }
}
