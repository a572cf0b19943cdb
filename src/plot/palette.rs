//! One colour for each object. They differ in lightness as well as in hue. `base.css` uses the same.

use serde::{Deserialize, Serialize};

use crate::named_enum::named_enum;

named_enum! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
    pub enum Theme {
        #[default]
        Light = "light",
        Dark = "dark",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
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
        self.towards(hex(if amount > 0.0 { 0xffffff } else { 0x1c1408 }), amount.abs())
    }
}

#[derive(Clone, Copy)]
pub struct Palette {
    pub paper: Colour,
    pub ink: Colour,
    pub muted: Colour,
    pub rule: Colour,
    pub f: Colour,
    /// f as a translucent sheet.
    pub glass: Colour,
    /// The minorant as a line or in words, and its minimum.
    pub h: Colour,
    /// The minorant above the best value.
    pub sand: Colour,
    /// The minorant below it, from the shallows down.
    pub sea: [Colour; 6],
    /// The shallows, out of the light.
    pub shade: Colour,
    /// What the minorant is greyed with where it is seen from below.
    pub underside: Colour,
    pub cut: Colour,
    /// The best value as a line or in words.
    pub best: Colour,
    pub star: Colour,
    pub gap: Colour,
    pub rival: Colour,
    pub fault: Colour,
}

const LIGHT: Palette = Palette {
    paper: hex(0xfdfcf9),
    ink: hex(0x1d2026),
    muted: hex(0x5d626b),
    rule: hex(0xe4e1da),
    f: hex(0x0067a8),
    glass: hex(0x7fbff0),
    h: hex(0x086b54),
    sand: hex(0xeddfc0),
    sea: [hex(0xcdeede), hex(0x9fdcc2), hex(0x6bc4a4), hex(0x39a587), hex(0x147a66), hex(0x03312e)],
    shade: hex(0x7fa6a6),
    underside: hex(0x8b9094),
    cut: hex(0xc02b80),
    best: hex(0x955d00),
    star: hex(0xffc629),
    gap: hex(0x5e4fa2),
    rival: hex(0xc2500a),
    fault: hex(0xbf2c16),
};

const DARK: Palette = Palette {
    paper: hex(0x15181d),
    ink: hex(0xe9e7e2),
    muted: hex(0xa3a8b1),
    rule: hex(0x2e333b),
    f: hex(0x62b8f0),
    glass: hex(0x4a9fe0),
    h: hex(0x56d3ab),
    sand: hex(0x7a6f58),
    sea: [hex(0xa9dfc8), hex(0x7cc9ad), hex(0x50ad91), hex(0x2d8d76), hex(0x146556), hex(0x012623)],
    shade: hex(0x54797c),
    underside: hex(0x30353c),
    cut: hex(0xff7cc4),
    best: hex(0xf5bd4a),
    star: hex(0xffc629),
    gap: hex(0xa99cf0),
    rival: hex(0xffa45e),
    fault: hex(0xff8a75),
};

impl Palette {
    /// For a sheet of paper, or another document.
    pub const PRINT: Self = Self { paper: hex(0xffffff), ..LIGHT };

    /// What the newest cut has ruled out.
    pub fn fresh_sand(&self) -> Colour {
        self.sand.lit(0.15).towards(self.cut, 0.42)
    }

    /// Where two flat faces meet.
    pub fn crease(&self) -> Colour {
        hex(0x1c1408)
    }

    pub fn infeasible(&self) -> Colour {
        self.paper.towards(self.muted, 0.35)
    }
}

impl Theme {
    pub fn palette(self) -> Palette {
        match self {
            Theme::Light => LIGHT,
            Theme::Dark => DARK,
        }
    }
}
