//! Shaping the problem in the picture: its dips, its constraints' boundaries, and the split of a backlog.

use crate::plot::drawing::Reshape;
use crate::plot::request::{Layer, ViewOptions};
use crate::point::Point;
use crate::problem::boundaries::Bound;
use crate::problem::plans::{self, MOST_PLANS, Plans};
use crate::problem::{Problem, Source, Spec};
use crate::state::editing::undo_history::Field;
use crate::state::{Panel, State};
use crate::text;

/// Enough for the run to be seen following the hand.
const FIRST_ITERATIONS: usize = 12;

impl State {
    pub fn plans(&self) -> Option<Plans> {
        Plans::of(self.problem())
    }

    pub fn draw_own(&mut self, n: usize) {
        let opened = self.open_afresh(plans::to_draw_on(n));
        self.report(opened);
        self.view_settings.open(ViewOptions::default(), 0);
        self.show_panel(Panel::Progress);
        self.appearance.show_editor(false);
        self.course.decline_offer();
        self.go_to(FIRST_ITERATIONS);
        let depth = if n == 2 { "and up or down for its depth" } else { "and ↕ for its depth" };
        self.notices.announce(format!("Drag a blue ring to move its dip, {depth}."));
    }

    pub fn reshape(&mut self, reshape: Reshape) {
        match reshape {
            Reshape::Dip { plan, x, value } => self.edit_plans(Some(Field::Dip(plan)), |plans| {
                if plan < plans.count() && x.is_none_or(|x| x.len() == plans.simplex.n()) {
                    plans.move_dip(plan, x, value);
                }
            }),
            Reshape::Boundary { at, through } => self.move_boundary(at, &through),
            Reshape::Split(x) => self.split_at(&x),
        }
    }

    pub fn add_dip(&mut self) {
        let count = self.plans().map_or(MOST_PLANS, |plans| plans.count());
        if count < MOST_PLANS {
            self.edit_plans(None, Plans::add_dip);
            self.view_settings.select_dip(count);
        }
    }

    pub fn remove_dip(&mut self) {
        let selected = self.view_settings.options().selected_dip;
        self.edit_plans(None, |plans| {
            if plans.count() > 1 {
                plans.durations.remove(selected.min(plans.count() - 1));
            }
        });
    }

    pub fn round_dips(&mut self, roundness: f64) {
        self.edit_plans(Some(Field::Roundness), |plans| plans.set_roundness(roundness));
    }

    fn edit_plans(&mut self, field: Option<Field>, change: impl FnOnce(&mut Plans)) {
        let Some(mut plans) = self.plans() else { return };
        change(&mut plans);
        for name in [plans::DURATIONS, plans::SHARPNESS] {
            self.auto_parameters.adopt(name);
        }
        let mut changed = self.problem().spec.clone();
        plans.write_into(&mut changed);
        self.apply(field, |spec| *spec = changed);
    }

    /// It stops at the last step that leaves some point feasible.
    fn move_boundary(&mut self, at: usize, through: &[f64]) {
        let problem = self.problem().clone();
        let Some(boundary) = problem.boundaries.get(at).filter(|_| through.len() == problem.n()) else { return };
        let with_bound = |value: f64| {
            let mut spec: Spec = problem.spec.clone();
            match &boundary.bound {
                Bound::Number(index) => {
                    let typed = problem.formulas.constraints[boundary.constraint].with_number(*index, value);
                    spec.set_text(Source::Constraint(boundary.constraint), typed);
                }
                Bound::Parameter(name) => {
                    let parameter = spec.set_parameter(name, value);
                    parameter.range = parameter.range.map(|[from, to]| [from.min(value), to.max(value)]);
                }
                Bound::Entry(name, place) => {
                    for (_, grid) in spec.grids.iter_mut().filter(|(own, _)| own == name) {
                        grid.set(*place, value);
                    }
                }
            }
            spec
        };
        let step = boundary.step(&problem.simplex);
        let mut good = boundary.value;
        let mut wanted = boundary.value_through(through, &problem.simplex);
        let mut bad = None;
        loop {
            if Problem::new(with_bound(wanted)).is_ok() {
                good = wanted;
            } else {
                bad = Some(wanted);
            }
            let Some(bad) = bad.filter(|bad| (bad - good).abs() > 1.5 * step) else { break };
            wanted = text::rounded((good.midpoint(bad) / step).round() * step, 14) + 0.0;
            if wanted == good || wanted == bad {
                break;
            }
        }
        self.apply(Some(Field::Boundary(at)), |spec| *spec = with_bound(good));
    }

    pub fn split_at(&mut self, x: &[f64]) {
        let simplex = self.problem().simplex;
        if x.len() == simplex.n() {
            let x = self.plans().map_or_else(|| simplex.snap(x), |plans| plans.split_near(x));
            self.view_settings.split_at(x, simplex.weights(&x)[0], self.cursor.wanted());
        }
    }

    /// The point that the schedule is drawn for.
    pub fn scheduled_point(&self) -> Point {
        let problem = self.problem();
        let newest = || {
            let trace = self.shown().filter(|trace| trace.problem.simplex == problem.simplex)?;
            let best = || Some(trace.evaluation(trace.best(0)?.cut).0);
            trace.iteration(self.iteration()).map(|row| row.x).or_else(best)
        };
        let pointed = self.view_settings.pointed().filter(|x| problem.simplex.nearly_contains(x));
        let chosen = pointed.or(self.view_options().split_on(&problem.simplex));
        chosen.or_else(newest).unwrap_or_else(|| problem.simplex.vertex(0))
    }

    /// Whether f is hidden, and the band that its values leave is shown.
    pub fn sees_as_the_method(&self) -> bool {
        let layers = self.view_settings.options().layers;
        layers.shows(Layer::Ceiling) && !layers.shows(Layer::Objective)
    }

    pub fn toggle_seeing_as_the_method(&mut self) {
        let is_on = !self.sees_as_the_method();
        for (layer, is_shown) in [(Layer::Ceiling, is_on), (Layer::Objective, !is_on)] {
            if self.view_settings.options().layers.shows(layer) != is_shown {
                self.view_settings.toggle_layer(layer);
            }
        }
    }
}
