//! A triangle coloured by f, or by the gap between f and h, with the search region laid over it.

use std::rc::Rc;

use super::{ColourBar, Triangle};
use crate::plot::drawing::{Drawing, Palette, Pixel, Rect, Swatch};
use crate::plot::geometry::{Contours, polygon};
use crate::plot::request::{Field, Layer};
use crate::plot::snapshot::Snapshot;
use crate::problem::Goal;

impl Triangle {
    /// The corners of the box in which it can be seen.
    fn window(&self, clip: Rect) -> [Pixel; 2] {
        let bounds = Rect::around(&self.corners);
        [
            [bounds.left.max(clip.left), bounds.top.max(clip.top)],
            [bounds.right.min(clip.right), bounds.bottom.min(clip.bottom)],
        ]
    }

    fn contours_of_f(&self, drawing: &Drawing, snapshot: &Snapshot) -> Rc<Contours> {
        snapshot.contours_of_f(&self.slice, &self.patch, &self.corners, self.window(drawing.clip))
    }

    fn in_weights(&self, ring: &[[f64; 3]]) -> Vec<[f64; 3]> {
        ring.iter().map(|at| self.patch.global(at)).collect()
    }

    pub(super) fn paint_field(&self, drawing: &mut Drawing, snapshot: &Snapshot, field: Field) -> ColourBar {
        let colours = drawing.colours;
        let gap = |at: [f64; 3]| {
            let x = self.slice.at(&self.patch.global(&at));
            snapshot.f(&x) - snapshot.h(&x)
        };
        let (name, colour, contours) = if field == Field::Gap {
            let contours = Contours::trace(&self.corners, self.window(drawing.clip), snapshot.sample_count(), gap);
            (
                snapshot.goal().pick(format!("𝑓 − {}", snapshot.h_name()), format!("{} − 𝑓", snapshot.h_name())),
                colours.gap,
                Rc::new(contours),
            )
        } else {
            ("𝑓".into(), colours.f, self.contours_of_f(drawing, snapshot))
        };
        let bands = contours.levels.len() + 1;
        let share = |band: usize| band as f64 / bands as f64;
        let shade = |band: usize| colours.paper.towards(colour, 0.05 + 0.55 * share(band));
        drawing.fill(self.corners.into(), shade(0));
        for ring in &contours.rings {
            self.fill(drawing, self.in_weights(&ring.points), shade(ring.band));
        }
        self.paint_region(drawing, snapshot);
        // A gap is positive whatever the goal.
        let goal = if field == Field::Gap { Goal::Minimise } else { snapshot.goal() };
        let signed = |(level, label): &(f64, String)| match label.strip_prefix('-') {
            _ if goal.signed(*level) == *level => label.clone(),
            unsigned => unsigned.map_or(format!("-{label}"), String::from),
        };
        ColourBar {
            name,
            goal,
            colours: (0..bands).map(|band| (share(band), shade(band))).collect(),
            labels: (1..).zip(&contours.levels).map(|(band, level)| (share(band), signed(level))).collect(),
        }
    }

    pub(super) fn paint_contours(&self, drawing: &mut Drawing, snapshot: &Snapshot) {
        // A map is pale in either theme, so it takes the darker blue.
        let contours = self.contours_of_f(drawing, snapshot);
        let blue = Palette::PRINT.f.faded(0.55);
        drawing.explained(Swatch::Line(blue), "contours of 𝑓", |drawing| {
            for ring in &contours.rings {
                self.stroke(drawing, polygon::edges(&self.in_weights(&ring.points)), blue, 0.9);
            }
        });
    }

    fn paint_region(&self, drawing: &mut Drawing, snapshot: &Snapshot) {
        if !snapshot.shows(Layer::Region) {
            return;
        }
        let Some(region) = snapshot.region(&self.slice) else { return };
        let tint = drawing.colours.sea[3];
        let green = drawing.colours.h;
        // A region that covers most of the picture must not hide the colours under it.
        let strength = 0.55 - 0.38 * libm::pow((region.share() / self.patch.side().powi(2)).min(1.0), 0.6);
        let width = if region.edges.len() > 300 { 0.8 } else { 1.8 };
        drawing.explained(Swatch::Area(tint.faded(0.5)), &snapshot.region_name(), |drawing| {
            for piece in region.pieces {
                self.fill(drawing, piece, tint.faded(strength));
            }
        });
        let is_long = |[p, q]: &[[f64; 4]; 2]| polygon::length(self.pixel(p), self.pixel(q)) > 1.0;
        self.stroke(drawing, region.edges.into_iter().filter(is_long), green, width);
    }
}
