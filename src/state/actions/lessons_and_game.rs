//! Reading a lesson, and taking a turn at the method.

use crate::point::Point;
use crate::problem::Chosen;
use crate::saved::link::Link;
use crate::state::learning::lesson_file::{self, Region};
use crate::state::learning::{guess_verdict, worked_sums};
use crate::state::{Panel, State, Turn};
use crate::text;

impl State {
    pub fn open_lesson(&mut self, lesson: usize, part: usize) {
        let opened = self.try_lesson(lesson, part);
        self.report(opened);
    }

    pub(super) fn try_lesson(&mut self, lesson: usize, part: usize) -> Result<(), String> {
        self.course.open(lesson, part);
        self.course.decline_offer();
        self.appearance.show_editor(false);
        match self.course.lessons()[lesson].parts[part].link.as_str() {
            "" => Ok(()),
            link => Link::read(link)
                .and_then(|link| self.set_scene(&link))
                .map_err(|cause| format!("This part's link is broken: {cause}")),
        }
    }

    /// Also undoes what the lesson hid or switched on, or the page would seem broken afterwards.
    pub fn close_lesson(&mut self) {
        if self.course.close() {
            self.view_settings.restore_layers();
            self.cursor.set_by_phase(false);
            self.show_panel(Panel::Progress);
            self.go_to(self.cursor.wanted());
        }
    }

    /// A part of a lesson may leave out whatever it has not yet introduced.
    pub fn shows(&self, region: Region) -> bool {
        let is_asked_for = self.course.reading().is_some_and(|reading| reading.wants_formula) || self.draft.is_some();
        let listed = self.course.part().and_then(|part| part.regions.as_ref());
        listed.is_none_or(|listed| listed.contains(&region)) || region == Region::Formula && is_asked_for
    }

    pub fn worked_sums(&self) -> Vec<String> {
        let sums = self.course.part().and_then(|part| part.sums);
        sums.zip(self.still_request()).map_or_else(Vec::new, |(sums, request)| worked_sums::lines(sums, &request))
    }

    pub fn guess_verdict(&self) -> Option<String> {
        guess_verdict::verdict(&self.game, self.shown()?, self.iteration())
    }

    /// A clicker's forward button: the next part of an open lesson, or else a step.
    pub fn page_down(&mut self) {
        match self.course.neighbour(true) {
            Some((lesson, part)) => self.open_lesson(lesson, part),
            None if self.course.reading().is_some() => self.close_lesson(),
            None => self.step(),
        }
    }

    pub fn page_up(&mut self) {
        match self.course.neighbour(false) {
            Some((lesson, part)) => self.open_lesson(lesson, part),
            None if self.course.reading().is_some() => {}
            None => self.back(),
        }
    }

    /// Whether the page no longer shows what the open part describes.
    pub fn has_left_lesson_scene(&self) -> bool {
        let Some((job, playhead)) = self.course.scene() else { return false };
        job.problem.spec != self.problem().spec || playhead.iteration != self.cursor.wanted()
    }

    /// A number that a lesson may quote as `{name}`. A part with no link of its own quotes the run on screen.
    pub fn quantity(&self, name: &str) -> Option<String> {
        let (trace, playhead) = match self.course.scene() {
            Some((job, playhead)) if !job.reaches(playhead.iteration) => (None, *playhead),
            Some((job, playhead)) => (job.trace.as_ref(), playhead.within(job.solved())),
            None => (self.shown(), self.settled()),
        };
        trace.map_or(Some("…".into()), |trace| lesson_file::quantity(name, trace, playhead))
    }

    /// A click in a game, which may have missed the simplex.
    pub fn pick_or_explain(&mut self, x: Option<Point>) {
        match x {
            Some(x) => self.pick(x),
            None => self.notices.announce(format!("That is outside the {}.", self.problem().simplex.noun())),
        }
    }

    /// The user has picked a point of the simplex for the next iteration.
    pub fn pick(&mut self, x: Point) {
        let obstacle = match self.game.turn() {
            Turn::Watch => return,
            _ if self.draft.is_some() => Some("Mend the formula first."),
            _ if self.solving.is_stale() => Some("The run is still being solved. Click again in a moment."),
            _ if !self.can_step() => Some("The run has ended. Press Reset to play again."),
            Turn::Guess | Turn::Place => None,
        };
        if let Some(obstacle) = obstacle {
            return self.notices.announce(obstacle);
        }
        let next = self.iteration() + 1;
        let x = self.problem().simplex.snap(&x);
        self.go_to(next - 1);
        self.step();
        if self.game.turn() == Turn::Guess {
            self.game.record_guess(next, x);
        } else {
            let simplex = self.problem().simplex;
            let rounded =
                |(x, [from, to]): (f64, [f64; 2])| text::rounded(x, 6 + simplex.leading_digits()).clamp(from, to);
            let x = simplex.coordinates(&x).into_iter().zip(simplex.ranges()).map(rounded).collect();
            self.change(|spec| {
                spec.chosen.retain(|chosen| chosen.iteration < next);
                spec.chosen.push(Chosen { iteration: next, x });
            });
        }
    }

    pub fn pick_typed(&mut self, typed: &str) {
        let picked = self.read_point(typed).map(|x| self.pick(x));
        self.report(picked);
    }

    pub fn start_descent_at_typed(&mut self, typed: &str) {
        let started = self.read_point(typed).map(|x| self.start_descent_at(&x));
        self.report(started);
    }

    /// The last coordinate may be left out.
    fn read_point(&self, typed: &str) -> Result<Point, String> {
        let simplex = self.problem().simplex;
        let mut x = text::read_numbers(typed, "x")?;
        if x.len() + 1 == simplex.ranges().len() {
            let used: f64 = x.iter().zip(simplex.a).map(|(x, a)| x / a).sum();
            x.push((1.0 - used).max(0.0) * simplex.a[x.len()]);
        }
        simplex.point_at(&x).ok_or_else(|| format!("{} is not a point of the {}.", text::quoted(typed), simplex.noun()))
    }
}
