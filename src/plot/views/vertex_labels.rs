//! Names that several views put on the simplex.

use crate::plot::drawing::{Drawing, Pixel, TEXT, Type};
use crate::plot::geometry::{Patch, Slice, polygon};
use crate::plot::snapshot::Snapshot;
use crate::text;

pub fn variable(axis: usize) -> String {
    format!("𝑥{}", text::subscript(axis + 1))
}

/// Places a label on the far side of `at` from `centre`, or wherever else there is room.
pub fn label_outside(drawing: &mut Drawing, at: Pixel, centre: Pixel, text: &str) {
    let across = 8.0_f64.copysign(at[0] - centre[0]);
    let down = 12.0_f64.copysign(at[1] - centre[1]);
    let directions = [
        [0.0, down],
        [-0.01 * across, down],
        [across, down],
        [1.6 * across, 0.0],
        [-across, down],
        [-1.6 * across, 0.0],
        [0.0, -down],
    ];
    drawing.label(at, &directions, text, Type::backed(TEXT, drawing.colours.ink));
}

pub fn label_corners(drawing: &mut Drawing, snapshot: &Snapshot, slice: &Slice, patch: &Patch, corners: &[Pixel; 3]) {
    for (i, weights) in patch.corners().iter().enumerate() {
        let x = slice.at(weights);
        let axis = slice.axes[i];
        let digits = (2.5 - libm::log10(patch.side())) as usize;
        let label = match snapshot.n() {
            3 if *patch != Patch::default() => snapshot.simplex.show(&x, digits),
            _ => format!("{} = {}", variable(axis), text::short(x[axis], digits.max(3))),
        };
        label_outside(drawing, corners[i], polygon::centre(corners), &label);
    }
}
