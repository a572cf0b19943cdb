//! What legends and descriptions call the parts of a picture, the right way up for the goal.

use super::Snapshot;
use crate::plot::request::Layer;
use crate::problem::Words;
use crate::text;

impl Snapshot {
    pub fn words(&self) -> &'static Words {
        self.goal().words()
    }

    pub fn h_name(&self) -> String {
        format!("ℎ{}", if self.request.options.has_notation { text::subscript(self.cuts()) } else { String::new() })
    }

    pub fn region_name(&self) -> String {
        format!("ℎ {} best", self.words().at_most_sign)
    }

    pub fn depths_name(&self) -> String {
        format!("{}, darker is {}", self.region_name(), self.words().lower)
    }

    pub fn open_stretch_name(&self) -> &'static str {
        if self.trace().is_proved() { "still open" } else { "still searched" }
    }

    /// What the sand may be called. Without a proof, nothing is ruled out.
    pub fn sand_name(&self) -> String {
        let claim = if self.trace().is_proved() { "ruled out: " } else { "" };
        format!("{claim}ℎ {} best", self.words().above_sign)
    }

    /// With the depths hidden, the sand is all of h.
    pub fn land_name(&self) -> String {
        if self.shows(Layer::Region) { self.sand_name() } else { "ℎ".into() }
    }

    pub fn fresh_sand_name(&self) -> String {
        if self.trace().is_proved() {
            "newest cut rules out".into()
        } else {
            format!("newest cut {} best", self.words().above_sign)
        }
    }

    /// The end of every picture's description.
    pub fn summary(&self) -> String {
        let precision = self.trace().precision(self.count - self.n());
        let at = |x: &[f64], name: &str, value: f64| {
            format!("{}, where {name} is {}.", self.simplex.show(x, 4), precision.show(value))
        };
        let mut summary = format!("Iteration {}.", self.request.playhead.iteration);
        if let Some(row) = self.current() {
            summary += &format!(" The newest iterate is {}", at(&row.x, "f", row.value));
        }
        if let Some((x, value)) = &self.best {
            summary += &format!(" The best point is {}", at(x, "f", *value));
        }
        if self.shows(Layer::Lowest)
            && let Some(bottom) = &self.lowest
        {
            let Words { lowest, minorant, .. } = self.words();
            summary += &format!(" The {lowest} point of the {minorant} is {}", at(&bottom.x, "it", bottom.value));
        }
        summary
    }
}
