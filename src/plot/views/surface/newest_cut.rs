//! The whole of the newest cut, buried parts too: a pyramid from its iterate down to the old bottom of h.

use super::coordinates::{Spot, SurfacePlot};
use crate::plot::drawing::{Drawing, Swatch};
use crate::plot::geometry::polygon;
use crate::plot::request::Layer;

/// An edge is tested for being hidden in this many steps.
const STEPS: u8 = 24;

impl SurfacePlot {
    /// `presence`, from 0 to 1, is how strongly its faces are tinted over whatever hides them.
    pub fn draw_newest_cut(&self, drawing: &mut Drawing, presence: f64) {
        let snapshot = &self.snapshot;
        let pink = drawing.colours.cut;
        let Some((cut, row)) = snapshot.newest_cut().zip(snapshot.current()) else { return };
        let Some(base) = self.section_of(cut, row.lower_bound.max(self.values[0])) else { return };
        let [a, b, c] = self.slice.weights(&row.x);
        let tip = [a, b, c, snapshot.value_of(row.x[0] - snapshot.apex(cut)[0])];

        for axis in (0..3).filter(|&axis| presence > 0.0 && self.sight().sees(axis)) {
            let face = polygon::clip_above(vec![tip, base[(axis + 1) % 3], base[(axis + 2) % 3]], &self.patch.least);
            drawing.fill(self.pixels(&face), pink.faded(presence * [0.55, 0.3, 0.42][axis]));
        }
        if self.patch.holds(&tip) && drawing.clip.holds(self.at(&tip)) {
            drawing.explain(Swatch::Line(pink), "newest cut");
        }
        for foot in base {
            self.draw_edge(drawing, [tip, foot], 2.4);
        }
        let ruled_out = snapshot.best.and_then(|(_, best)| self.section_of(cut, best));
        if snapshot.shows(Layer::Region)
            && let Some(triangle) = ruled_out
        {
            for edge in polygon::edges(&triangle) {
                self.draw_edge(drawing, edge, 1.6);
            }
        }
    }

    /// The triangle in which a cut has this value.
    fn section_of(&self, cut: usize, value: f64) -> Option<[Spot; 3]> {
        let corners = self.slice.above(self.snapshot.apex(cut), self.snapshot.level_of(value))?;
        Some(corners.map(|[a, b, c]| [a, b, c, value]))
    }

    fn draw_edge(&self, drawing: &mut Drawing, edge: [Spot; 2], width: f64) {
        let Some([from, to]) = polygon::segment_above(edge, &self.patch.least) else { return };
        let is_hurried = self.snapshot.request.is_hurried;
        let count = if is_hurried { STEPS / 3 } else { STEPS };
        let steps = (0..count).map(|i| [i, i + 1].map(|i| polygon::mix(from, to, f64::from(i) / f64::from(count))));
        let [seen, hidden] = self.split_by_sight(steps);
        let pink = drawing.colours.cut;
        drawing.explained(Swatch::Dashes(pink), "its hidden edges", |drawing| {
            for run in hidden {
                if is_hurried {
                    drawing.line(run, pink.faded(0.4), 1.0);
                } else {
                    drawing.dashed(&run, pink.faded(0.75), 1.0);
                }
            }
        });
        for run in seen {
            drawing.line(run, pink, width);
        }
    }
}
