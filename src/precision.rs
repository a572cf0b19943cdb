//! Prints a quantity with the digits that tell its values apart, wherever they lie and however close they are.

use crate::text;

/// All that a double holds for certain.
const MOST_DIGITS: i32 = 15;
/// A value smaller than this is written with a power of ten.
const SMALLEST_FIXED: f64 = 1e-4;
/// A value below this share of the range is only what rounding has left of a zero.
const NOISE: f64 = 1e-14;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Precision {
    range: [f64; 2],
    /// For a range about 1 wide.
    decimals: i32,
    /// A difference that must show.
    finest: f64,
    /// 1, or −1 to show every value negated.
    sign: f64,
}

fn power_of_ten(value: f64) -> i32 {
    libm::log10(value.abs()).floor().clamp(-400.0, 400.0) as i32
}

impl Precision {
    /// For a quantity that varies over about this range.
    pub fn over(range: [f64; 2]) -> Self {
        Self { range, decimals: 6, finest: f64::INFINITY, sign: 1.0 }
    }

    pub fn times(self, sign: f64) -> Self {
        Self { sign, ..self }
    }

    pub fn with_decimals(self, decimals: i32) -> Self {
        Self { decimals, ..self }
    }

    pub fn resolving(self, difference: f64) -> Self {
        Self { finest: if difference > 0.0 { difference } else { self.finest }, ..self }
    }

    pub fn show(&self, value: f64) -> String {
        let [low, high] = self.range;
        let width = (high - low).max((value - low).abs());
        let value = self.sign * value;
        if value.abs() <= NOISE * width || !value.is_finite() {
            return text::fixed(if value.is_finite() { 0.0 } else { value }, self.decimals as usize);
        }
        let narrowness = (-1 - power_of_ten(if width > 0.0 { width } else { value })).max(0);
        let decimals = (self.decimals + narrowness).max(-power_of_ten(self.finest));
        let leading = power_of_ten(value) + 1;
        let digits = (decimals + leading).clamp(3, MOST_DIGITS);
        if value.abs() < SMALLEST_FIXED || leading > MOST_DIGITS {
            format!("{value:.*e}", digits as usize - 1)
        } else {
            text::fixed(value, (digits - leading) as usize)
        }
    }
}
