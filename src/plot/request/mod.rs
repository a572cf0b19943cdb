//! What the page asks for: a run, a place in it, and how to look at it.

mod camera;
mod feature_list;
mod figure_list;
mod layers;
mod options;
mod playhead;
mod view_list;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

pub use camera::{Camera, turned};
pub use feature_list::Feature;
pub use figure_list::{Figure, Knob, Knobs};
pub use layers::{Layer, Layers};
pub use options::{Field, ViewOptions};
pub use playhead::{Phase, Playhead};
pub use view_list::{Panes, View};

use crate::method::Trace;
use crate::plot::palette::Theme;
use crate::point::Point;
use crate::problem::Problem;
use crate::rivals::Comparison;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct PlotRequest {
    pub trace: Rc<Trace>,
    /// An edit of the trace's problem, whose own run is still being solved.
    pub edited: Option<Rc<Problem>>,
    pub playhead: Playhead,
    /// How far the axis of values has closed in on the run. See [`crate::plot::tightness`].
    pub tightness: f64,
    pub options: ViewOptions,
    pub theme: Theme,
    pub lit_cut: Option<usize>,
    /// One of that cut's n pieces, if only it is lit.
    pub lit_piece: Option<usize>,
    /// Where the student expected this iterate.
    pub guess: Option<Point>,
    pub comparison: Option<Rc<Comparison>>,
    /// Whether it is on screen, where it can have handles.
    pub is_live: bool,
    /// Whether a drag is outrunning the processor, so that f is to be sampled more coarsely.
    pub is_hurried: bool,
    /// A range of values that is held still under a drag.
    pub frame: Option<[f64; 2]>,
    /// Whether the student is to guess the next iterate, which must then be in view and unmarked.
    pub is_guessing: bool,
}

impl PlotRequest {
    /// The problem whose f is drawn.
    pub fn problem(&self) -> &Rc<Problem> {
        self.edited.as_ref().filter(|edited| edited.n() == self.trace.n()).unwrap_or(&self.trace.problem)
    }

    pub fn view(&self) -> View {
        self.options.view_for(self.trace.n())
    }
}
