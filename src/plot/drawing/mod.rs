//! A picture as a list of shapes in pixels, with what the pointer needs to know about it.

mod handles;
mod labels;
mod legend;
mod marker_shapes;
pub mod paint;
mod spotlight;
mod svg;

pub use super::geometry::{Pixel, Rect};
pub use super::palette::{Colour, Palette, Theme};
pub use super::request::Feature;
pub use handles::{Handle, Held, Reshape};
pub use labels::{Align, LARGE_TEXT, SMALL_TEXT, TEXT, Type, text_bounds, text_width};
pub use legend::Swatch;
pub use svg::svg;

use serde::{Deserialize, Serialize};

use super::geometry::axis_ticks::Range;
use super::geometry::polygon;
use super::request::Knobs;
use crate::point::Point;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    Fill { points: Vec<Pixel>, colour: Colour },
    Line { points: Vec<Pixel>, colour: Colour, width: f64 },
    Dot { at: Pixel, radius: f64, colour: Colour },
    Text { at: Pixel, text: String, size: f64, colour: Colour, align: Align },
}

type Lookup<From, To> = Box<dyn Fn(From) -> Option<To>>;

/// A part of the picture that shows the simplex in one way.
pub struct Pane {
    pub rect: Rect,
    /// Whether dragging turns it.
    pub orbits: bool,
    /// The point of the simplex under a pixel.
    pub locate: Lookup<Pixel, Point>,
    /// Where a point of the simplex is shown.
    pub place: Lookup<Point, Pixel>,
}

/// Something in the picture that can be dragged.
pub enum Grip {
    /// In a figure: the knobs that dragging it to a pixel gives.
    Knobs(Box<dyn Fn(Pixel) -> Knobs>),
    /// Where the rival descent starts.
    Start,
}

pub struct Drawing {
    pub size: Pixel,
    pub shapes: Vec<Shape>,
    pub description: String,
    /// Where each cut's point is drawn.
    pub marks: Vec<(Pixel, usize)>,
    /// Where the best point is drawn, and its cut.
    pub stars: Vec<(Pixel, usize)>,
    /// An inset comes after the pane that it lies on.
    pub panes: Vec<Pane>,
    /// The cross-section's two ends, and the weights that dragging one to a pixel gives it.
    pub section_ends: Vec<Pixel>,
    pub drag_section_end: Option<Lookup<Pixel, [f64; 3]>>,
    pub grips: Vec<(Pixel, Grip)>,
    pub handles: Vec<Handle>,
    /// The range of values that suits it, whether or not another is being held.
    pub frame: Option<Range>,
    features: Vec<(Feature, std::ops::Range<usize>)>,
    /// In a chart, the iteration under a pixel.
    pub iteration_at: Option<Lookup<Pixel, usize>>,
    pub legend: Vec<(Swatch, String)>,
    pub(super) colours: Palette,
    pub(super) clip: Rect,
    taken: labels::Taken,
}

/// The star is larger than a dot, and wins wherever the pointer is on it.
const STAR_REACH: f64 = 9.0;

impl Drawing {
    pub(super) fn new(size: Pixel, colours: Palette) -> Self {
        let clip = Rect::around(&[[0.0; 2], size]);
        Self {
            size,
            shapes: vec![Shape::Fill { points: clip.corners(), colour: colours.paper }],
            description: String::new(),
            marks: Vec::new(),
            stars: Vec::new(),
            panes: Vec::new(),
            section_ends: Vec::new(),
            handles: Vec::new(),
            frame: None,
            features: Vec::new(),
            drag_section_end: None,
            grips: Vec::new(),
            iteration_at: None,
            legend: Vec::new(),
            colours,
            clip,
            taken: labels::Taken::default(),
        }
    }

    pub(super) fn whole(&self) -> Rect {
        Rect::around(&[[0.0; 2], self.size])
    }

    /// The range of values to show: `own`, unless one is `held`. The first pane to ask sets it for the rest.
    pub(super) fn framed(&mut self, held: Option<Range>, own: Range) -> Range {
        let own = *self.frame.get_or_insert(own);
        held.unwrap_or(own)
    }

    /// The cut whose mark is nearest to `at`, within `reach`.
    pub fn mark_at(&self, at: Pixel, reach: f64) -> Option<usize> {
        let nearest = |marks: &[(Pixel, usize)], reach: f64| {
            let apart = marks.iter().map(|(mark, cut)| (polygon::length(*mark, at), *cut));
            apart.filter(|(distance, _)| *distance <= reach).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, cut)| cut)
        };
        nearest(&self.stars, STAR_REACH).or_else(|| nearest(&self.marks, reach))
    }

    /// The point of the simplex under a pixel.
    pub fn locate(&self, at: Pixel) -> Option<Point> {
        (self.panes.iter().rfind(|pane| pane.rect.holds(at))?.locate)(at)
    }

    /// The same for a pixel that may be a little outside the simplex.
    pub fn locate_nearest(&self, at: Pixel) -> Option<Point> {
        let middle = self.panes.first()?.rect.at([0.5, 0.6]);
        (0..=20).find_map(|step| self.locate(polygon::mix(at, middle, f64::from(step) / 100.0)))
    }

    /// Every place where a point of the simplex is shown.
    pub fn places(&self, x: Point) -> impl Iterator<Item = Pixel> {
        let is_on_top = |own: &Pane, at: &Pixel| {
            self.panes.iter().rfind(|pane| pane.rect.holds(*at)).is_some_and(|top| top.rect == own.rect)
        };
        self.panes.iter().filter_map(move |pane| (pane.place)(x).filter(|at| is_on_top(pane, at)))
    }

    pub(super) fn fill(&mut self, mut points: Vec<Pixel>, colour: Colour) {
        if !self.clip.covers(&Rect::around(&points)) {
            points = self.clip.clip_polygon(points);
        }
        if points.len() > 2 && polygon::signed_area(&points).abs() > 0.05 {
            self.shapes.push(Shape::Fill { points, colour });
        }
    }

    /// A convex piece of a larger face, widened a little so that no seam shows between it and the next.
    pub(super) fn fill_piece(&mut self, points: Vec<Pixel>, colour: Colour) {
        let centre = polygon::centre(&points);
        let widened = |at: &Pixel| polygon::mix(centre, *at, 1.0 + 0.8 / polygon::length(centre, *at).max(1.0));
        self.fill(points.iter().map(widened).collect(), colour);
    }

    pub(super) fn line(&mut self, points: Vec<Pixel>, colour: Colour, width: f64) {
        if points.len() > 1 && self.clip.covers(&Rect::around(&points)) && points.iter().all(|at| at[1].is_finite()) {
            return self.shapes.push(Shape::Line { points, colour, width });
        }
        let runs = polygon::chained(points.windows(2).filter_map(|pair| self.clip.clip_segment([pair[0], pair[1]])));
        self.shapes.extend(runs.into_iter().map(|points| Shape::Line { points, colour, width }));
    }

    pub(super) fn outline(&mut self, mut points: Vec<Pixel>, colour: Colour, width: f64) {
        points.extend(points.first().copied());
        self.line(points, colour, width);
    }

    pub(super) fn dashed(&mut self, points: &[Pixel], colour: Colour, width: f64) {
        let dash = 2.5 + 2.0 * width;
        let period = 5.0 + 3.5 * width;
        let mut travelled = 0.0;
        for pair in points.windows(2) {
            let Some([from, to]) = self.clip.clip_segment([pair[0], pair[1]]) else { continue };
            let length = polygon::length(from, to).max(1e-9);
            for count in 0..=((length + travelled) / period) as usize {
                let [start, end] =
                    [0.0, dash].map(|end| ((count as f64 * period + end - travelled) / length).clamp(0.0, 1.0));
                if start < end {
                    self.line(vec![polygon::mix(from, to, start), polygon::mix(from, to, end)], colour, width);
                }
            }
            travelled = (travelled + length) % period;
        }
    }

    pub(super) fn dot(&mut self, at: Pixel, radius: f64, colour: Colour) {
        if self.clip.holds(at) {
            self.shapes.push(Shape::Dot { at, radius, colour });
        }
    }
}
