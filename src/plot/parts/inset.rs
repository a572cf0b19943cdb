//! A framed close-up of the newest cut, for when it is too small to see in the picture itself.

use crate::plot::drawing::{Align, Drawing, Pixel, Rect, SMALL_TEXT};
use crate::plot::request::Layer;
use crate::plot::snapshot::Snapshot;

/// A cut narrower than this many pixels needs a close-up.
const LEGIBLE: f64 = 34.0;
/// A close-up is this many times as wide as the cut.
const CUTS_ACROSS: f64 = 2.0;
const TITLE: f64 = 20.0;
/// It shrinks to find a free place.
pub const SCALES: [f64; 4] = [1.0, 0.85, 0.72, 0.6];

pub struct Inset {
    rect: Rect,
    /// The share of the simplex's side that it shows.
    pub side: f64,
}

impl Inset {
    /// In the first of `places`, which must cover nothing that matters. With none, the picture goes without.
    /// `pixels` is the length of the simplex's side in the picture.
    pub fn if_needed(
        drawing: &mut Drawing,
        snapshot: &Snapshot,
        pixels: f64,
        mut places: impl Iterator<Item = Rect>,
    ) -> Option<Self> {
        if !snapshot.shows(Layer::Inset) || snapshot.gap_width()? * pixels > LEGIBLE {
            return None;
        }
        let rect = places.find(|rect| rect.height() >= 3.5 * TITLE)?;
        drawing.reserve(rect.grown(2.0));
        Some(Self { rect, side: (CUTS_ACROSS * snapshot.cut_width()?).clamp(1e-9, 0.6) })
    }

    /// A square in a top corner of a pane, at one of the [`SCALES`].
    pub fn corner_of(pane: Rect, is_left: bool, scale: f64) -> Rect {
        let side = scale * (0.36 * pane.width()).min(0.36 * pane.height()).min(200.0);
        let left = if is_left { pane.left + 6.0 } else { pane.right - 6.0 - side };
        Rect { left, top: pane.top + 4.0, right: left + side, bottom: pane.top + 4.0 + side }
    }

    /// Where its own picture goes.
    pub fn room(&self) -> Rect {
        self.rect.inset(0.0, TITLE, 0.0, 0.0)
    }

    /// A line to the place in the main picture that it enlarges. Draw it before the labels.
    pub fn point_at(&self, drawing: &mut Drawing, source: Option<Pixel>) {
        if let Some(source @ [x, y]) = source {
            let nearest = [x.clamp(self.rect.left, self.rect.right), y.clamp(self.rect.top, self.rect.bottom)];
            drawing.line(vec![source, nearest], drawing.colours.cut.faded(0.7), 0.9);
        }
    }

    pub fn draw(&self, drawing: &mut Drawing, content: impl FnOnce(&mut Drawing)) {
        let rect = self.rect;
        let colours = drawing.colours;
        let outer = drawing.clip;
        drawing.marks.retain(|(at, _)| !rect.holds(*at));
        drawing.stars.retain(|(at, _)| !rect.holds(*at));
        drawing.fill(rect.corners(), colours.paper);
        drawing.clip = self.room();
        content(drawing);
        drawing.clip = outer;
        drawing.outline(rect.corners(), colours.cut, 1.2);
        let title = if rect.width() > 130.0 { "the newest cut, close up" } else { "close up" };
        drawing.text([rect.left + 6.0, rect.top + 11.0], title, SMALL_TEXT - 1.0, colours.cut, Align::Left);
    }
}
