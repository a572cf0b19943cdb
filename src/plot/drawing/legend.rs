//! The legend along the bottom of a picture. Things enter it by being drawn.

use super::{Align, Colour, Drawing, Rect, SMALL_TEXT, text_width};
use crate::sorting;

const LINE_HEIGHT: f64 = 19.0;
const MARGIN: f64 = 10.0;
/// In a narrower legend, a name ends at its first colon or comma.
const NARROW: f64 = 480.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Swatch {
    Area(Colour),
    Depths,
    Strata,
    Line(Colour),
    Bar(Colour),
    Dashes(Colour),
    Target,
    Tie,
    Star,
    Dot,
    Newest,
    Square,
}

impl Swatch {
    /// Areas, then lines, then marks, so that an entry keeps its place whichever pane happens to draw it first.
    fn rank(self) -> u8 {
        match self {
            Swatch::Area(_) | Swatch::Strata => 0,
            Swatch::Depths => 1,
            Swatch::Line(_) | Swatch::Bar(_) | Swatch::Dashes(_) => 2,
            Swatch::Dot | Swatch::Newest | Swatch::Square => 3,
            Swatch::Target | Swatch::Tie => 4,
            Swatch::Star => 5,
        }
    }

    fn width(self) -> f64 {
        match self {
            Swatch::Depths => 36.0,
            Swatch::Dot | Swatch::Newest | Swatch::Square => 8.0,
            _ => 15.0,
        }
    }
}

impl Drawing {
    /// Runs `draw`, and if anything of it shows, lists it in the legend.
    pub(crate) fn explained(&mut self, swatch: Swatch, name: &str, draw: impl FnOnce(&mut Self)) {
        let before = self.shapes.len();
        draw(self);
        if self.shapes.len() > before {
            self.explain(swatch, name);
        }
    }

    pub(crate) fn explains(&self, swatch: Swatch) -> bool {
        self.legend.iter().any(|(listed, _)| *listed == swatch)
    }

    pub(crate) fn explain(&mut self, swatch: Swatch, name: &str) {
        if self.legend.iter().all(|(_, listed)| listed != name) {
            self.legend.push((swatch, name.into()));
        }
    }

    /// It depends on the width alone, so that the picture holds still as entries come and go.
    pub(crate) fn legend_height(width: f64) -> f64 {
        let lines = match width {
            ..NARROW => 2.6,
            ..1150.0 => 2.0,
            _ => 1.0,
        };
        6.0 + LINE_HEIGHT * lines
    }

    /// Each entry's left edge and line, at a scale.
    fn legend_layout(&self, width: f64, scale: f64) -> Vec<[f64; 2]> {
        let place = |[left, line]: &mut [f64; 2], (swatch, name): &(Swatch, String)| {
            let own = scale * (swatch.width() + 5.0 + text_width(name, SMALL_TEXT));
            if *left + own > width && *left > 0.0 {
                *left = 0.0;
                *line += 1.0;
            }
            let place = [*left, *line];
            *left += own + 14.0 * scale;
            Some(place)
        };
        self.legend.iter().scan([0.0; 2], place).collect()
    }

    pub(crate) fn draw_legend(&mut self, band: Rect) {
        sorting::sort(&mut self.legend, |(swatch, _)| swatch.rank().into());
        self.clip = self.whole();
        self.fill(band.corners(), self.colours.paper);
        let room = band.inset(MARGIN, 3.0, MARGIN, 3.0);
        if room.width() < NARROW {
            for (_, name) in &mut self.legend {
                name.truncate(name.find([':', ',']).unwrap_or(name.len()));
            }
        }
        let lines = |scale: f64| self.legend_layout(room.width(), scale).last().map_or(1.0, |[_, line]| line + 1.0);
        let fits = |scale: &f64| lines(*scale) * 1.15 * SMALL_TEXT * scale <= room.height();
        let scale = [1.0, 0.95, 0.9, 0.84, 0.75].into_iter().find(fits).unwrap_or(0.62);
        let line_height = room.height() / lines(scale);
        for ((swatch, name), [left, line]) in
            self.legend.clone().into_iter().zip(self.legend_layout(room.width(), scale))
        {
            let left = room.left + left;
            let y = room.top + line_height * (line + 0.5);
            let right = left + scale * swatch.width();
            self.draw_swatch(swatch, Rect { left, right, top: y - 5.5 * scale, bottom: y + 5.5 * scale });
            self.text([right + 5.0 * scale, y], &name, scale * SMALL_TEXT, self.colours.muted, Align::Left);
        }
    }

    fn draw_swatch(&mut self, swatch: Swatch, rect: Rect) {
        let middle = rect.at([0.5; 2]);
        let ends = [0.0, 1.0].map(|end| rect.at([end, 0.5]));
        let colours = self.colours;
        match swatch {
            Swatch::Area(colour) => self.fill(rect.corners(), colour),
            Swatch::Depths => {
                for (band, colour) in (0..).zip(colours.sea) {
                    self.fill(rect.split(f64::from(band) / colours.sea.len() as f64)[1].corners(), colour);
                }
            }
            Swatch::Strata => {
                for share in [0.0, 0.33, 0.67] {
                    let stratum = rect.inset(0.0, share * rect.height(), 0.0, 0.0);
                    self.fill(stratum.corners(), colours.sand.lit(-0.08).towards(colours.paper, share));
                }
            }
            Swatch::Line(colour) => self.line(ends.into(), colour, 2.5),
            Swatch::Bar(colour) => self.line(ends.into(), colour, 6.0),
            Swatch::Dashes(colour) => self.dashed(&ends, colour, 1.5),
            Swatch::Target => self.target(middle, 5.5),
            Swatch::Square => self.square(middle, 3.5),
            Swatch::Tie => self.tie(middle),
            Swatch::Star => self.star(middle, 0.75),
            Swatch::Newest => self.dot(middle, 4.4, colours.cut),
            Swatch::Dot => self.dot(middle, 3.4, colours.ink),
        }
    }
}
