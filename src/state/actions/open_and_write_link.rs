//! The whole state as a link: the problem, the cursor, and how both are being looked at.

use super::practice::{push_answers, read_answers};
use crate::limits::PAGE_ITERATIONS;
use crate::plot::request::Phase;
use crate::practice_problems::Sheet;
use crate::problem::Spec;
use crate::problem::presets::Preset;
use crate::saved::link::Link;
use crate::state::display::view_link_keys;
use crate::state::learning::lesson_file::Lesson;
use crate::state::{Mode, Panel, State, Turn};
use crate::text;

impl State {
    /// Loads the lessons, and opens what the browser stored and then the address.
    pub fn begin_visit(&mut self, lessons: Vec<Result<Lesson, String>>, stored: Option<&str>, fragment: &str) {
        let left_out = self.course.load(lessons);
        self.course.begin(stored.is_none());
        let restored = stored.map_or(Ok(()), |stored| self.open_link(stored));
        self.report(restored.map_err(|cause| format!("The last visit's problem was not restored: {cause}")));
        // Undo can bring back the last visit's work from under a link, but there is nothing before that.
        self.history.forget_past();
        if fragment != self.link().fragment() {
            self.open_address(fragment);
        }
        if stored.is_none() {
            self.history.forget_past();
        }
        self.report_lesson_left_out(left_out);
    }

    /// For lessons that were still on their way when the visit began.
    pub fn receive_lessons(&mut self, lessons: Vec<Result<Lesson, String>>) {
        let left_out = self.course.load(lessons);
        self.report_lesson_left_out(left_out);
    }

    fn report_lesson_left_out(&mut self, left_out: Option<String>) {
        if self.notices.current().is_none()
            && let Some(cause) = left_out
        {
            self.notices.fail(format!("A lesson was left out: {cause}"));
        }
    }

    pub fn open_address(&mut self, fragment: &str) {
        if !fragment.is_empty() {
            let opened = self.open_link(fragment);
            self.report(opened.map_err(|cause| format!("The link was not opened: {cause}")));
        }
    }

    pub fn open_recent(&mut self, at: usize) {
        if let Some(fragment) = self.recent.problems().get(at).map(|problem| problem.fragment.clone()) {
            self.open_address(&fragment);
        }
    }

    /// Keeps the problem that is about to be replaced, unless an example or a lesson can bring it back.
    pub(super) fn remember_problem(&mut self) {
        let spec = &self.problem().spec;
        let is_same = |other: Spec| {
            (&other.objective, other.values(), &other.constraints)
                == (&spec.objective, spec.values(), &spec.constraints)
        };
        let scenes =
            self.course.lessons().iter().flat_map(|lesson| &lesson.parts).filter(|part| part.link.contains("f="));
        let is_provided = Preset::matching(spec).is_some_and(|preset| preset.spec() == *spec)
            || self.practising().is_some()
            || scenes.filter_map(|part| Link::read(&part.link).ok()?.spec().ok()).any(is_same);
        let link = self.with_draft(Link::of_spec(spec));
        if !is_provided || link.has("draft") {
            self.recent.add(&link.fragment());
        }
    }

    pub fn link(&self) -> Link {
        self.link_in(self.appearance.mode())
    }

    pub fn link_in(&self, mode: Mode) -> Link {
        let mut link = if self.practising().is_some() { Link::default() } else { Link::of_spec(&self.problem().spec) };
        if let Some(practising) = self.practising() {
            link.push("practice", &practising.sheet().seed);
            if practising.is_handed_in() {
                push_answers(&mut link, practising);
            }
        }
        link.push("k", self.cursor.wanted().min(self.solving.last_iteration()).to_string());
        if let Some(phase) = self.cursor.stated_phase() {
            link.push("phase", phase.number().to_string());
        }
        view_link_keys::write(&mut link, &self.view_options());
        let implied = match (self.practising(), self.view_settings.options().against) {
            (Some(_), _) => Panel::Practice,
            (_, Some(_)) => Panel::Rivals,
            _ => Panel::Progress,
        };
        link.push_unless("panel", self.panel, implied);
        link.push_unless("turn", self.game.turn(), Turn::Watch);
        link.push_unless("mode", mode, Mode::Desk);
        if let Some(reading) = self.course.reading() {
            link.push("lesson", &self.course.lessons()[reading.lesson].id);
            link.push("part", (reading.part + 1).to_string());
        }
        link
    }

    /// What the browser stores: the link, and an objective that is still being typed.
    pub fn stored_link(&self) -> Link {
        self.with_draft(self.link())
    }

    fn with_draft(&self, mut link: Link) -> Link {
        if self.spec().objective != self.problem().spec.objective {
            link.push("draft", &self.spec().objective);
        }
        link
    }

    /// Changes nothing unless the whole link is good.
    pub fn open_link(&mut self, fragment: &str) -> Result<(), String> {
        let link = Link::read(fragment)?;
        let unknown = text::joined(link.unknown_keys().into_iter().take(5), ", ", text::quoted);
        if link.has_only_unknown_keys() {
            return Err(format!("{unknown} in it was not understood. A link looks like #example=4&k=3"));
        }
        let lesson = self.read_lesson(&link)?;
        let mode = link.named("mode")?;
        let theme = link.named("theme")?;
        let draft = link.get("draft")?;
        match lesson {
            Some((lesson, part)) if !link.has("example") && !link.has("f") => self.try_lesson(lesson, part)?,
            _ => self.set_scene(&link)?,
        }
        self.course.close();
        if let Some((lesson, part)) = lesson {
            self.course.open(lesson, part);
        }
        self.appearance.set_mode(mode.unwrap_or_default());
        if let Some(theme) = theme {
            self.appearance.choose_theme(theme);
        }
        if let Some(draft) = draft {
            self.change(|spec| spec.objective = draft);
            self.appearance.show_editor(true);
        }
        let left_out = format!("Part of the link was not understood, and was left out: {unknown}.");
        // Other programs add keys of their own, which are worth a word but no alarm.
        if link.has_misspelt_key() {
            self.notices.fail(left_out);
        } else if !unknown.is_empty() && self.notices.current().is_none() {
            self.notices.announce(left_out);
        }
        Ok(())
    }

    /// The part of a link that a lesson may also set.
    pub(super) fn set_scene(&mut self, link: &Link) -> Result<(), String> {
        let iteration = link.count("k")?.unwrap_or(0);
        let phase = link.count("phase")?;
        if iteration > PAGE_ITERATIONS {
            return Err(format!(
                "k in the link is past the page's limit of {} iterations",
                text::grouped(PAGE_ITERATIONS)
            ));
        }
        let phase =
            phase.map(|number| Phase::numbered(number).ok_or("phase in the link must be 1, 2 or 3")).transpose()?;
        let view = view_link_keys::read(link)?;
        let panel = link.named("panel")?;
        let turn = link.named("turn")?;
        let sheet = link.get("practice")?.map(|seed| Sheet::new(&seed)).transpose()?;
        let answers = read_answers(link)?;
        let spec = sheet.as_ref().map_or_else(|| link.spec(), |sheet| Ok(sheet.spec.clone()))?;
        self.open(spec, iteration, phase.unwrap_or(Phase::Cut))?;
        self.view_settings.open(view, iteration);
        self.panel = panel.unwrap_or(if view.against.is_some() { Panel::Rivals } else { Panel::Progress });
        self.game.play(turn.unwrap_or_default());
        self.cursor.set_by_phase(phase.is_some());
        if let Some(sheet) = sheet {
            self.take_up(sheet, answers);
        }
        Ok(())
    }

    fn read_lesson(&self, link: &Link) -> Result<Option<(usize, usize)>, String> {
        let Some(id) = link.get("lesson")? else { return Ok(None) };
        let part = link.count("part")?.unwrap_or(1).max(1);
        let Some(lesson) = self.course.lessons().iter().position(|lesson| lesson.id == id) else {
            // No lesson has had more parts than this, and a link past the end meant the last.
            let mut earlier = (1..=part.min(20)).rev();
            if let Some(moved) = earlier.find_map(|part| self.course.moved(&format!("{id} {part}"))) {
                return Ok(Some(moved));
            }
            // A teacher may have removed the lesson. The problem in the link is still worth opening.
            return if link.has("example") || link.has("f") {
                Ok(None)
            } else {
                Err(format!("there is no lesson {}", text::quoted(&id)))
            };
        };
        let within = (lesson, part.clamp(1, self.course.lessons()[lesson].parts.len()) - 1);
        Ok(Some(self.course.moved(&format!("{id} {part}")).unwrap_or(within)))
    }
}
