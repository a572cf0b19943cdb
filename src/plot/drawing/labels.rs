//! Text in a picture. Whatever would overlap other text is moved or left out.

use serde::{Deserialize, Serialize};

use super::{Colour, Drawing, Pixel, Rect, Shape};

pub const TEXT: f64 = 15.0;
pub const SMALL_TEXT: f64 = 13.0;
pub const LARGE_TEXT: f64 = 21.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Align {
    Left,
    Centre,
    Right,
}

/// How a label is set.
#[derive(Clone, Copy)]
pub struct Type {
    size: f64,
    colour: Colour,
    is_backed: bool,
}

impl Type {
    /// It keeps off the curves.
    pub fn plain(size: f64, colour: Colour) -> Self {
        Self { size, colour, is_backed: false }
    }

    /// The middle of a label whose edge is at `direction` from `at`.
    pub fn place_beside(&self, at: Pixel, direction: Pixel, text: &str) -> Pixel {
        let reach = [text_width(text, self.size) / 2.0 + 2.0, 0.55 * self.size];
        [0, 1].map(|i| at[i] + if direction[i] == 0.0 { 0.0 } else { direction[i] + reach[i].copysign(direction[i]) })
    }

    /// On a patch of paper, to be read over anything.
    pub fn backed(size: f64, colour: Colour) -> Self {
        Self { size, colour, is_backed: true }
    }
}

/// What later labels must keep off.
#[derive(Default)]
pub(super) struct Taken {
    texts: Vec<Rect>,
    areas: Vec<Rect>,
    curves: Vec<Vec<Pixel>>,
}

/// Close to the page's own font, and never much under it.
pub fn text_width(text: &str, size: f64) -> f64 {
    let width = |c: char| match c {
        ' ' | '.' | ',' | ':' | 'i' | 'j' | 'l' => 0.26,
        '(' | ')' | 'f' | 'r' | 't' | '₀'..='₉' => 0.37,
        'm' | 'w' | '%' | 'M' | 'W' | '…' => 0.84,
        '0'..='9' | 'a' | 'c' | 'e' | 's' | '−' | '=' => 0.5,
        _ => 0.57,
    };
    size * text.chars().map(width).sum::<f64>()
}

pub fn text_bounds([x, y]: Pixel, text: &str, size: f64, align: Align) -> Rect {
    let width = text_width(text, size);
    let left = x - width * f64::from(align as u8) / 2.0;
    Rect { left: left - 2.0, top: y - 0.55 * size, right: left + width + 2.0, bottom: y + 0.55 * size }
}

impl Drawing {
    /// Text at a fixed place, if no other is there.
    pub(crate) fn text(&mut self, at: Pixel, text: &str, size: f64, colour: Colour, align: Align) {
        let text = text.replace('-', "−");
        let bounds = text_bounds(at, &text, size, align);
        if self.clip.covers(&bounds.grown(-2.0)) && !self.taken.texts.iter().any(|taken| taken.meets(&bounds)) {
            self.taken.texts.push(bounds);
            self.shapes.push(Shape::Text { at, text, size, colour, align });
        }
    }

    /// Text beside `at`, in the first of `directions` that has room. Returns whether any had.
    pub(crate) fn label(&mut self, at: Pixel, directions: &[Pixel], text: &str, style: Type) -> bool {
        let text = &text.replace('-', "−");
        let bounds = |place: Pixel| text_bounds(place, text, style.size, Align::Centre);
        let mut places = directions.iter().map(|direction| style.place_beside(at, *direction, text));
        let Some(place) = places.find(|place| self.has_room(bounds(*place), style)) else { return false };
        if style.is_backed {
            self.fill(rounded(bounds(place).inset(-1.0, 0.0, -1.0, 0.0)), self.colours.paper.faded(0.88));
        }
        self.text(place, text, style.size, style.colour, Align::Centre);
        true
    }

    fn has_room(&self, bounds: Rect, style: Type) -> bool {
        let Taken { texts, areas, curves } = &self.taken;
        self.clip.covers(&bounds)
            && !texts.iter().chain(areas).any(|taken| taken.meets(&bounds))
            && (style.is_backed || !curves.iter().any(|curve| bounds.is_crossed_by(curve)))
    }

    pub(crate) fn is_reserved(&self, area: Rect) -> bool {
        self.taken.areas.iter().any(|taken| taken.meets(&area))
    }

    /// Keeps later labels off an area.
    pub(crate) fn reserve(&mut self, area: Rect) {
        self.taken.areas.push(area);
    }

    pub(crate) fn reserve_around(&mut self, at: Pixel, radius: f64) {
        self.reserve(Rect::around(&[at]).grown(radius));
    }

    pub(crate) fn reserve_curve(&mut self, points: Vec<Pixel>) {
        self.taken.curves.push(points);
    }
}

fn rounded(rect: Rect) -> Vec<Pixel> {
    const RADIUS: f64 = 4.0;
    let arc = |(quarter, [x, y]): (u8, Pixel)| {
        (0..=3).map(move |step| {
            let (sin, cos) = libm::sincos((90.0 * f64::from(quarter) + 30.0 * f64::from(step)).to_radians());
            [x - RADIUS * cos, y - RADIUS * sin]
        })
    };
    (0..).zip(rect.grown(-RADIUS).corners()).flat_map(arc).collect()
}
