//! The page's one state. Each part guards its own fields and names its own changes.
//!
//! Changes that span parts are methods of [`State`], in `actions`. Nothing here knows the browser.

mod actions;
mod display;
mod editing;
pub mod learning;
pub mod solver;

use std::rc::Rc;

pub use display::appearance::{Appearance, Mode};
pub use display::notices::{Notice, Notices};
pub use display::panel_list::Panel;
pub use display::playback::{Cursor, SPEEDS};
pub use display::view_settings::ViewSettings;
pub use editing::quick_fix::QuickFix;
pub use editing::recent_problems::Recent;
pub use editing::undo_history::Draft;
pub use learning::course::{Course, Reading};
pub use learning::guessing_game::{Game, Turn};
pub use learning::practice_answers::PracticeAnswers;
pub use solver::experiments::Experiments;
pub use solver::jobs::{Job, Solving};

use crate::method::Trace;
use crate::plot;
use crate::plot::drawing::Drawing;
use crate::plot::request::{Layer, Playhead, PlotRequest, View, ViewOptions};
use crate::problem::{Problem, Spec};
use crate::rivals::Comparison;
use crate::subproblem::paper_model::Model;
use display::axis_easing::AxisEasing;
use editing::auto_parameters::AutoParameters;
use editing::undo_history::History;
use learning::practice_answers::Workbook;

#[derive(Clone, Default)]
pub struct State {
    pub solving: Solving,
    /// An edit that does not make a problem yet.
    draft: Option<Draft>,
    history: History,
    auto_parameters: AutoParameters,
    pub recent: Recent,
    /// How often a problem has been replaced by another, and not just edited.
    openings: usize,
    pub cursor: Cursor,
    axis_easing: AxisEasing,
    pub view_settings: ViewSettings,
    /// Only its own panel lets a game take clicks on the picture.
    panel: Panel,
    pub game: Game,
    /// The practice problems opened on this visit, since Undo may bring any of them back.
    sheets: Vec<PracticeAnswers>,
    pub workbook: Rc<Workbook>,
    pub experiments: Experiments,
    pub course: Course,
    pub appearance: Appearance,
    pub notices: Notices,
    is_hurried: bool,
    /// A run and its length, kept to compare with.
    pinned: Option<(Rc<Trace>, usize)>,
}

impl State {
    /// The last good problem.
    pub fn problem(&self) -> &Rc<Problem> {
        &self.solving.job().problem
    }

    /// What the editor shows, good or not.
    pub fn spec(&self) -> &Spec {
        self.draft.as_ref().map_or(&self.problem().spec, |draft| &draft.spec)
    }

    pub fn draft(&self) -> Option<&Draft> {
        self.draft.as_ref()
    }

    /// Names the parameters that the page has made by itself.
    pub fn new_names(&self) -> Option<String> {
        self.auto_parameters.announcement(&self.problem().spec)
    }

    /// Whether a drag is outrunning the processor. The details beside the picture then wait for the hand to rest.
    pub fn is_hurried(&self) -> bool {
        self.is_hurried && self.history.is_changing_number()
    }

    pub fn set_hurried(&mut self, is_hurried: bool) {
        self.is_hurried = is_hurried;
    }

    pub fn openings(&self) -> usize {
        self.openings
    }

    pub fn panel(&self) -> Panel {
        self.panel
    }

    pub fn pinned(&self) -> Option<&(Rc<Trace>, usize)> {
        self.pinned.as_ref()
    }

    /// The run on screen.
    pub fn shown(&self) -> Option<&Rc<Trace>> {
        self.solving.shown()
    }

    /// The iteration on screen.
    pub fn iteration(&self) -> usize {
        self.cursor.wanted().min(self.shown().map_or(0, |trace| trace.iterations.len()))
    }

    /// As drawn, part of the way through an animation.
    pub fn playhead(&self) -> Playhead {
        self.cursor.playhead(self.iteration())
    }

    /// As it will be when the animation ends. Numbers on the page do not wait for it.
    pub fn settled(&self) -> Playhead {
        self.cursor.settled(self.iteration())
    }

    pub fn can_step(&self) -> bool {
        self.cursor.wanted() < self.solving.last_iteration() || self.settled().progress < Playhead::COMPLETE
    }

    pub fn is_moving(&self) -> bool {
        self.cursor.is_playing()
            || self.playhead().progress < self.settled().progress
            || self.axis_easing.is_easing(self.tightness())
    }

    /// The number of variables in the picture, which may still be of the last problem.
    pub fn shown_n(&self) -> usize {
        self.shown().map_or(self.problem().n(), |trace| trace.n())
    }

    /// What the frame eases towards.
    fn tightness(&self) -> f64 {
        self.shown().map_or(0.0, |trace| plot::tightness(trace, self.playhead().completed()))
    }

    /// Whether the user is waiting for the solver.
    pub fn is_behind(&self) -> bool {
        self.solving.is_behind(self.cursor.wanted())
    }

    /// What the rivals have found on the problem on screen. It may lag a little behind the cursor.
    pub fn comparison(&self) -> Option<&Rc<Comparison>> {
        if self.solving.is_stale() { None } else { self.experiments.comparison() }
    }

    /// Whether something on the page is yet to be brought up to date.
    pub fn is_busy(&self) -> bool {
        self.solving.is_stale()
            || self.is_hurried()
            || self.is_behind()
            || self.solving.job().awaits_check()
            || self.comparing_task().is_some()
    }

    /// Whether a number in the formula has just been changed, and its run may come soon.
    pub fn awaits_run_of_number(&self) -> bool {
        self.solving.expects_run_soon() && self.history.is_changing_number() && self.draft.is_none()
    }

    /// The model that minimises the minorant on screen.
    pub fn model(&self) -> Option<Model<'_>> {
        let trace = self.shown()?;
        Some(Model::after(&trace.minorant, &trace.problem.constraints, self.settled().completed()))
    }

    /// The picture as it is exported.
    pub fn exported_drawing(&self) -> Option<Drawing> {
        Some(plot::export(&self.still_request()?, self.appearance.has_caption()))
    }

    /// The picture with any animation finished and nothing lit.
    pub fn still_request(&self) -> Option<PlotRequest> {
        let request = self.plot_request()?;
        let playhead = self.settled();
        Some(PlotRequest {
            playhead,
            tightness: plot::tightness(&request.trace, playhead.completed()),
            lit_cut: None,
            is_live: false,
            is_hurried: false,
            ..request
        })
    }

    /// The user's choices, as they hold at this iteration.
    pub fn view_options(&self) -> ViewOptions {
        let options = self.view_settings.options_at(self.cursor.wanted());
        // With room for one picture, it is the map on which a dip can be moved.
        let needs_map =
            options.view == View::Both && !options.has_width && self.problem().n() == 3 && self.plans().is_some();
        if needs_map { ViewOptions { view: View::Map, ..options } } else { options }
    }

    /// The view that is drawn, which a game may have chosen.
    pub fn view(&self) -> View {
        self.plot_request().map_or_else(|| self.view_options().view_for(self.shown_n()), |request| request.view())
    }

    pub fn plot_request(&self) -> Option<PlotRequest> {
        let trace = self.shown()?.clone();
        let mut options = self.view_options();
        let is_guessing = self.game.turn() == Turn::Guess;
        if is_guessing {
            // The marker would give the answer away, and only on the map can every point be clicked.
            options.layers.set(Layer::Lowest, false);
            options.layers.set(Layer::Inset, false);
            options.view = View::Map;
        }
        // They would take clicks from a game, and the problem from under its questions.
        if self.game.turn() != Turn::Watch || self.practising().is_some() {
            options.layers.set(Layer::Handles, false);
        }
        if self.is_hurried() {
            options.layers.set(Layer::Cells, false);
            options.layers.set(Layer::Inset, false);
        }
        if self.conceals_answers() {
            for layer in [Layer::Minorant, Layer::Lowest, Layer::Cuts] {
                options.layers.set(layer, false);
            }
        }
        Some(PlotRequest {
            comparison: self.comparison().cloned(),
            // Until the new run is here, its f is worth a picture only if that takes a while.
            edited: (self.solving.is_stale() && self.solving.is_overdue()).then(|| self.problem().clone()),
            guess: self.game.guess_at(self.iteration(), trace.n()),
            trace,
            playhead: self.playhead(),
            tightness: self.axis_easing.tightness(self.tightness()),
            options,
            theme: self.appearance.theme(),
            lit_cut: self.view_settings.lit_cut(),
            lit_piece: self.view_settings.lit_piece(),
            is_live: true,
            is_hurried: self.is_hurried(),
            frame: None,
            is_guessing,
        })
    }
}
