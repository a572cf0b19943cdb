//! Lessons: text files whose parts each set the page with a link. docs/teaching.md gives the format.

use super::{Job, State, Turn};
use crate::problem::Problem;
use crate::saved::link::Link;
use crate::subproblem::model::Model;
use crate::text;

#[derive(Debug, PartialEq)]
pub struct Lesson {
    pub id: String,
    pub title: String,
    /// Never empty.
    pub parts: Vec<Part>,
}

#[derive(Debug, Default, PartialEq)]
pub struct Part {
    pub heading: String,
    pub link: String,
    pub text: String,
    pub question: String,
    pub answer: String,
}

impl Lesson {
    pub fn read(file_name: &str, source: &str) -> Result<Self, String> {
        let mut lesson =
            Self { id: file_name.trim_end_matches(".md").to_owned(), title: String::new(), parts: Vec::new() };
        let lines = source.trim_start_matches('\u{feff}').lines().map(str::trim);
        for (number, line) in (1..).zip(lines).filter(|(_, line)| !line.is_empty()) {
            let (mark, rest) = line.split_once(' ').unwrap_or((line, ""));
            let (field, words) = match (mark, lesson.parts.last_mut()) {
                ("#", _) => (&mut lesson.title, rest),
                ("##", _) => {
                    lesson.parts.push(Part { heading: rest.to_owned(), ..Part::default() });
                    continue;
                }
                (_, None) => return Err(format!("{file_name}, line {number}: a part must begin with a ## heading")),
                ("Link:", Some(part)) => (&mut part.link, rest.split_once('#').map_or(rest, |(_, fragment)| fragment)),
                ("Try:", Some(part)) => (&mut part.question, rest),
                ("Answer:", Some(part)) => (&mut part.answer, rest),
                (_, Some(part)) if !part.answer.is_empty() => (&mut part.answer, line),
                (_, Some(part)) if !part.question.is_empty() => (&mut part.question, line),
                (_, Some(part)) => (&mut part.text, line),
            };
            *field = format!("{field} {words}").trim().to_owned();
        }
        if lesson.title.is_empty() || lesson.parts.is_empty() {
            return Err(format!("{file_name} needs a # title and at least one ## part"));
        }
        Ok(lesson)
    }
}

/// The part of a lesson that is open.
#[derive(Clone)]
pub struct Reading {
    pub lesson: usize,
    pub part: usize,
    /// The part's own run and iteration. Its text quotes these, so it stays true when the page moves on.
    pub scene: Option<(Job, usize)>,
}

impl Reading {
    /// The page's own jobs count from 1.
    pub(super) const JOB: u64 = 0;

    pub(super) fn new(lessons: &[Lesson], lesson: usize, part: usize) -> Self {
        let scene = |link: &String| {
            let link = Link::read(link).ok()?;
            let iteration = link.count("k").ok()?.unwrap_or(0).min(crate::limits::PAGE_ITERATIONS);
            Some((Job::new(Self::JOB, Problem::new(link.spec().ok()?).ok()?.into()), iteration))
        };
        Self {
            lesson,
            part,
            scene: Some(&lessons[lesson].parts[part].link).filter(|link| !link.is_empty()).and_then(scene),
        }
    }
}

impl State {
    pub fn open_lesson(&mut self, lesson: usize, part: usize) -> Result<(), String> {
        let lessons = self.lessons.clone();
        (self.lesson, self.is_first_visit) = (Some(Reading::new(&lessons, lesson, part)), false);
        match lessons[lesson].parts[part].link.as_str() {
            "" => Ok(()),
            link => Link::read(link)
                .and_then(|link| self.set_scene(&link))
                .map_err(|cause| format!("This part's link is broken: {cause}")),
        }
    }

    /// Also undoes what the lesson hid or switched on, or the page would seem broken afterwards.
    pub fn close_lesson(&mut self) {
        if self.lesson.take().is_some() {
            self.view.restore_layers();
            (self.cursor.is_by_phase, self.turn, self.panel) = (false, Turn::Watch, super::Panel::Progress);
            self.go_to(self.cursor.wanted);
        }
    }

    /// To the next part, or the one before, across the ends of lessons too.
    pub fn turn_page(&mut self, forward: bool) {
        let Some(Reading { lesson, part, .. }) = self.lesson else { return };
        let mut pages =
            (0..self.lessons.len()).flat_map(|at| (0..self.lessons[at].parts.len()).map(move |part| (at, part)));
        let next = if forward {
            pages.find(|page| *page > (lesson, part))
        } else {
            pages.rfind(|page| *page < (lesson, part))
        };
        match next {
            Some((lesson, part)) => {
                let opened = self.open_lesson(lesson, part);
                self.report(opened);
            }
            None if forward => self.close_lesson(),
            None => {}
        }
    }

    /// Whether the page no longer shows what the open part describes.
    pub fn has_left_lesson_scene(&self) -> bool {
        let scene = self.lesson.as_ref().and_then(|reading| reading.scene.as_ref());
        scene
            .is_some_and(|(job, iteration)| job.problem.spec != self.problem().spec || *iteration != self.cursor.wanted)
    }

    /// A number that a lesson may quote as `{name}`. A part with no link of its own quotes the run on screen.
    pub fn quantity(&self, name: &str) -> Option<String> {
        const PENDING: &str = "…";
        let (trace, done) = match self.lesson.as_ref().and_then(|reading| reading.scene.as_ref()) {
            Some((job, iteration)) => {
                (job.trace.as_ref().filter(|trace| trace.reaches(*iteration)), job.solved().min(*iteration))
            }
            None => (self.shown.as_ref(), self.iteration()),
        };
        let Some(trace) = trace else { return Some(PENDING.into()) };
        let model = Model::of_iteration(&trace.minorant, &trace.problem.constraints, done);
        let (row, number) = (trace.iteration(done), |value: f64| text::fixed(value, 4));
        let point = |x: &[f64]| format!("({})", text::joined(x, ", ", |&x| number(x)));
        let found = match name {
            "iteration" => Some(done.to_string()),
            "x" => row.map(|row| point(&row.x)),
            "f" => row.map(|row| number(row.value)),
            "best" => trace.best(done).map(|best| number(best.value)),
            "best-x" => trace.best(done).map(|best| point(&trace.evaluation(best.cut).0)),
            "bound" => trace.lower_bound(done).map(number),
            "gap" => trace.gap(done).map(number),
            "slope" => Some(text::exact(trace.validity.slope)),
            "binaries" => Some(model.binaries().to_string()),
            "rows" => Some(model.rows().to_string()),
            _ => return None,
        };
        Some(found.unwrap_or_else(|| PENDING.into()).replace('-', "−"))
    }
}
