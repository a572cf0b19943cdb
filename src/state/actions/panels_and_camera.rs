//! Looking around: panels, views, and the run that is kept to compare with.

use crate::plot;
use crate::state::{Mode, Panel, State, Turn};
use crate::text;

const TURN_DEGREES: f64 = 10.0;
/// In pane sizes.
const PAN_STEP: f64 = 0.08;

impl State {
    pub fn show_panel(&mut self, panel: Panel) {
        self.game.play(match (panel, self.game.turn()) {
            (Panel::Turn, Turn::Watch) => Turn::Guess,
            (Panel::Turn, turn) => turn,
            _ => Turn::Watch,
        });
        self.panel = panel;
        self.view_settings.light_cut(None);
    }

    pub fn toggle_proof(&mut self) {
        self.show_panel(if self.panel == Panel::Proof { Panel::Progress } else { Panel::Proof });
    }

    pub fn start_descent_at(&mut self, x: &[f64]) {
        let simplex = self.problem().simplex;
        if x.len() == simplex.n() {
            self.view_settings
                .start_descent_at(simplex.weights(x).iter().map(|&weight| text::rounded(weight, 4)).collect());
        }
    }

    pub fn toggle_pin(&mut self) {
        self.pinned = match self.pinned {
            Some(_) => None,
            None => self.shown().map(|trace| (trace.clone(), self.iteration())),
        };
    }

    pub fn show_next_view(&mut self) {
        let current = self.view();
        let views = self.view_options().views(self.shown_n());
        let mut from_current = views.iter().skip_while(|view| **view != current).chain(&views);
        if self.game.turn() != Turn::Guess {
            self.view_settings.show(from_current.nth(1).copied().unwrap_or(current));
        }
    }

    /// Turns a view that orbits, and moves any other.
    pub fn nudge_camera(&mut self, direction: [f64; 2]) {
        if self.view().orbits() {
            self.orbit(direction.map(|part| TURN_DEGREES * part));
        } else {
            self.view_settings.pan(direction.map(|part| -PAN_STEP * part));
        }
    }

    pub fn orbit(&mut self, degrees: [f64; 2]) {
        if let Some(request) = self.plot_request() {
            // The surface of a maximum is seen in a mirror.
            let is_mirrored = request.view().facts().has_surface;
            let pitch = if is_mirrored { request.trace.problem.goal().signed(degrees[1]) } else { degrees[1] };
            self.view_settings.orbit(plot::angles(&request), [degrees[0], pitch]);
        }
    }

    /// Runs the cross-section from a vertex through the best point, or through the centre if that is the vertex.
    pub fn aim_section(&mut self, vertex: usize) {
        let best = self.shown().and_then(|trace| {
            Some(trace.problem.simplex.weights(&trace.evaluation(trace.best(self.iteration())?.cut).0))
        });
        let best = best.filter(|weights| weights.len() == 3 && weights[vertex] < 0.999);
        self.view_settings.aim_section(vertex, best.as_deref().unwrap_or(&[1.0; 3]));
    }

    /// Ends whatever is most in the way.
    pub fn escape(&mut self) {
        if self.cursor.is_playing() || self.is_behind() {
            self.stop();
        } else if self.notices.current().is_some() {
            self.notices.dismiss();
        } else if self.appearance.mode() == Mode::Present {
            self.appearance.toggle_presenting();
        } else {
            self.appearance.show_editor(false);
        }
    }

    pub fn report(&mut self, result: Result<(), String>) {
        if let Err(cause) = result {
            self.notices.fail(cause);
        }
    }
}
