//! One colour for each object, with hues from Okabe and Ito's colour-blind-safe set. `style.css` uses the same.

use crate::text::Named;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

impl Named for Theme {
    const NAMES: &[(Self, &str)] = &[(Self::Light, "light"), (Self::Dark, "dark")];
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Colour {
    pub rgb: [u8; 3],
    pub alpha: f64,
}

const fn hex(code: u32) -> Colour {
    Colour { rgb: [(code >> 16) as u8, (code >> 8) as u8, code as u8], alpha: 1.0 }
}

impl Colour {
    pub fn faded(self, alpha: f64) -> Self {
        Self { alpha: self.alpha * alpha, ..self }
    }

    pub fn towards(self, other: Self, share: f64) -> Self {
        let mix = |i: usize| f64::from(self.rgb[i]) + share * (f64::from(other.rgb[i]) - f64::from(self.rgb[i]));
        Self { rgb: [0, 1, 2].map(|i| mix(i).round() as u8), ..self }
    }

    /// Lighter for a positive amount, darker for a negative.
    pub fn lit(self, amount: f64) -> Self {
        self.towards(hex(if amount > 0.0 { 0xfffbea } else { 0x701800 }), amount.abs())
    }
}

#[derive(Clone, Copy)]
pub struct Palette {
    pub paper: Colour,
    pub ink: Colour,
    pub muted: Colour,
    pub rule: Colour,
    pub f: Colour,
    /// f as a translucent surface. It is pale, or it would turn the facets under it brown.
    pub glass: Colour,
    pub h: Colour,
    /// For areas; `h` is dark enough for text.
    pub h_fill: Colour,
    pub cut: Colour,
    pub best: Colour,
    /// The search region, as a tint that shows over any field.
    pub region: Colour,
    pub gap: Colour,
    pub fault: Colour,
}

impl Palette {
    /// A solid face in the light. On dark paper it stays dark enough for pale labels.
    pub fn face(&self, colour: Colour, light: f64) -> Colour {
        if self.paper.rgb[0] > 128 { colour.lit(light) } else { colour.towards(self.paper, 0.46 - 0.55 * light) }
    }
}

impl Theme {
    pub(super) fn palette(self) -> Palette {
        let codes = match self {
            Theme::Light => [
                0xfdfcf9, 0x1d2026, 0x5d626b, 0xe4e1da, 0x0067a8, 0x9c5a00, 0xf5a623, 0xb52f7c, 0x007656, 0x5e4fa2,
                0xbf2c16,
            ],
            Theme::Dark => [
                0x15181d, 0xe9e7e2, 0xa3a8b1, 0x2e333b, 0x62b8f0, 0xf0b042, 0xdb9320, 0xf086c0, 0x3fd0a0, 0xa99cf0,
                0xff8a75,
            ],
        };
        let [paper, ink, muted, rule, f, h, h_fill, cut, best, gap, fault] = codes.map(hex);
        Palette {
            paper,
            ink,
            muted,
            rule,
            f,
            glass: hex(0x8ccbf7),
            h,
            h_fill,
            cut,
            best,
            region: hex(0x3cc46e),
            gap,
            fault,
        }
    }
}
