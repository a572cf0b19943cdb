//! A picture as a list of shapes, with what the pointer needs to know about it.

pub mod paint;
mod palette;
mod rect;

pub use palette::{Colour, Palette, Theme};
pub use rect::{Pixel, Rect};

use super::geometry::polygon;
use crate::point::Point;

pub const TEXT: f64 = 14.0;
pub const SMALL_TEXT: f64 = 12.5;
pub const LARGE_TEXT: f64 = 20.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Fill { points: Vec<Pixel>, colour: Colour },
    Line { points: Vec<Pixel>, colour: Colour, width: f64 },
    Dot { at: Pixel, radius: f64, colour: Colour },
    Text { at: Pixel, text: String, size: f64, colour: Colour, align: Align },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Align {
    Left,
    Centre,
    Right,
}

type Lookup<T> = Option<Box<dyn Fn(Pixel) -> Option<T>>>;

pub struct Drawing {
    pub size: Pixel,
    pub shapes: Vec<Shape>,
    pub description: String,
    /// Where each cut's point is drawn.
    pub marks: Vec<(Pixel, usize)>,
    /// The point of the simplex under a pixel.
    pub locate: Lookup<Point>,
    /// The cross-section's two ends, and the weights that dragging one to a pixel gives it.
    pub handles: Vec<Pixel>,
    pub drag_handle: Lookup<[f64; 3]>,
    /// In a chart, the iteration under a pixel.
    pub iteration_at: Lookup<usize>,
    pub(super) colours: Palette,
    pub(super) clip: Rect,
    labelled: Vec<Rect>,
}

/// Close enough to lay labels out without asking a font.
pub fn text_width(text: &str, size: f64) -> f64 {
    size * text.chars().map(|c| if " .,()il1₀₁₂₃₄₅₆₇₈₉".contains(c) { 0.34 } else { 0.52 }).sum::<f64>()
}

impl Drawing {
    pub(super) fn new(size: Pixel, theme: Theme) -> Self {
        let (colours, clip) = (theme.palette(), Rect::around(&[[0.0; 2], size]));
        let (description, marks, handles, labelled) = Default::default();
        let shapes = vec![Shape::Fill { points: clip.corners(), colour: colours.paper }];
        Self {
            size,
            shapes,
            description,
            marks,
            locate: None,
            handles,
            drag_handle: None,
            iteration_at: None,
            colours,
            clip,
            labelled,
        }
    }

    pub(super) fn whole(&self) -> Rect {
        Rect::around(&[[0.0; 2], self.size])
    }

    pub(super) fn is_narrow(&self) -> bool {
        self.size[0] < 480.0
    }

    /// The cut whose mark is nearest to `at`, within `reach`.
    pub fn mark_at(&self, at: Pixel, reach: f64) -> Option<usize> {
        let apart = self.marks.iter().map(|(mark, cut)| (polygon::length(*mark, at), *cut));
        apart.filter(|(distance, _)| *distance <= reach).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, cut)| cut)
    }

    pub(super) fn fill(&mut self, mut points: Vec<Pixel>, colour: Colour) {
        let (clip, bounds) = (self.clip, Rect::around(&points));
        if !clip.covers(&bounds) {
            points = (0..4).fold(points, |points, side| polygon::clip(&points, |at| clip.beyond(*at)[side]));
        }
        if points.len() > 2 {
            self.shapes.push(Shape::Fill { points, colour });
        }
    }

    pub(super) fn line(&mut self, points: Vec<Pixel>, colour: Colour, width: f64) {
        let (clip, bounds) = (self.clip, Rect::around(&points));
        if clip.covers(&bounds) && points.iter().all(|at| at[1].is_finite()) {
            return self.shapes.extend((points.len() > 1).then_some(Shape::Line { points, colour, width }));
        }
        let visible = points.windows(2).filter_map(|pair| self.visible_part([pair[0], pair[1]]));
        let runs = polygon::chained(visible);
        self.shapes.extend(runs.into_iter().map(|points| Shape::Line { points, colour, width }));
    }

    fn visible_part(&self, segment: [Pixel; 2]) -> Option<[Pixel; 2]> {
        (0..4).try_fold(segment, |segment, side| polygon::clip_segment(segment, |at| self.clip.beyond(*at)[side]))
    }

    pub(super) fn outline(&mut self, mut points: Vec<Pixel>, colour: Colour, width: f64) {
        points.extend(points.first().copied());
        self.line(points, colour, width);
    }

    pub(super) fn dashed(&mut self, points: &[Pixel], colour: Colour, width: f64) {
        let (dash, period) = (2.5 + 2.0 * width, 5.0 + 3.5 * width);
        let mut travelled = 0.0;
        for pair in points.windows(2) {
            let Some([from, to]) = self.visible_part([pair[0], pair[1]]) else { continue };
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
        self.shapes.extend(self.clip.holds(at).then_some(Shape::Dot { at, radius, colour }));
    }

    /// A marker with a corner every `step` degrees, from the top, at the radii in turn. It is never cut by the clip.
    pub(super) fn badge(&mut self, at: Pixel, radii: &[f64], step: usize, fill: Option<Colour>, edge: (Colour, f64)) {
        if !self.clip.holds(at) {
            return;
        }
        let corner = |(degrees, radius): (usize, &f64)| {
            let (sin, cos) = (degrees as f64).to_radians().sin_cos();
            [at[0] + radius * sin, at[1] - radius * cos]
        };
        let points: Vec<_> = (0..=360).step_by(step).zip(radii.iter().cycle()).map(corner).collect();
        self.shapes.push(Shape::Line { points: points.clone(), colour: edge.0, width: edge.1 });
        self.shapes.extend(fill.map(|colour| Shape::Fill { points, colour }));
    }

    pub(super) fn ring(&mut self, at: Pixel, radius: f64, colour: Colour, width: f64) {
        self.badge(at, &[radius], 12, None, (colour, width));
    }

    pub(super) fn text(&mut self, at: Pixel, text: impl Into<String>, size: f64, colour: Colour, align: Align) {
        let text = text.into().replace('-', "−");
        let bounds = Self::bounds(at, &text, size, align);
        if self.whole().meets(&bounds) {
            self.labelled.push(bounds);
            self.shapes.push(Shape::Text { at, text, size, colour, align });
        }
    }

    fn bounds([x, y]: Pixel, text: &str, size: f64, align: Align) -> Rect {
        let width = text_width(text, size);
        let left = x - width * f64::from(align as u8) / 2.0;
        Rect { left: left - 2.0, top: y - 0.55 * size, right: left + width + 2.0, bottom: y + 0.55 * size }
    }

    /// Keeps later labels off a marker.
    pub(super) fn reserve(&mut self, at: Pixel, radius: f64) {
        self.labelled.push(Rect::around(&[at]).inset(-radius, -radius, -radius, -radius));
    }

    /// Text beside `at`, in the first of `directions` that has room, and on a backing if it must be read over a fill.
    pub(super) fn label(
        &mut self,
        at: Pixel,
        directions: &[Pixel],
        text: &str,
        size: f64,
        colour: Colour,
        backed: bool,
    ) -> bool {
        let reach = [text_width(text, size) / 2.0 + 2.0, 0.55 * size];
        let places = directions.iter().map(|direction| {
            [0, 1]
                .map(|i| at[i] + direction[i] + if direction[i] == 0.0 { 0.0 } else { reach[i].copysign(direction[i]) })
        });
        let mut places = places.map(|place| (place, Self::bounds(place, text, size, Align::Centre)));
        let is_free =
            |bounds: &Rect| self.clip.covers(bounds) && !self.labelled.iter().any(|taken| taken.meets(bounds));
        let Some((place, bounds)) = places.find(|(_, bounds)| is_free(bounds)) else { return false };
        if backed {
            self.fill(bounds.inset(-1.5, -1.0, -1.5, -1.0).corners(), self.colours.paper.faded(0.85));
        }
        self.text(place, text, size, colour, Align::Centre);
        true
    }
}
