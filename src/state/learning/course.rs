//! The lessons, and the reader's place in them.

use std::rc::Rc;

use super::lesson_file::{Lesson, Part};
use crate::limits::PAGE_ITERATIONS;
use crate::plot::request::{Phase, Playhead};
use crate::problem::Problem;
use crate::saved::link::Link;
use crate::state::solver::jobs::Job;
use crate::state::solver::worker_protocol::{Reply, Task};

#[derive(Clone, Default)]
pub struct Course {
    lessons: Rc<Vec<Lesson>>,
    /// Always a part that exists.
    reading: Option<Reading>,
    is_offered: bool,
    /// Whether the lessons may still be on their way.
    awaits_lessons: bool,
}

/// The part of a lesson that is open.
#[derive(Clone)]
pub struct Reading {
    pub lesson: usize,
    pub part: usize,
    /// Whether the reader has asked for a formula that the part folds away.
    pub wants_formula: bool,
    /// The part's own run and place in it. Its text quotes these, so it stays true when the page moves on.
    scene: Option<(Job, Playhead)>,
}

impl Reading {
    /// The page's own jobs count from 1.
    pub(in crate::state) const JOB: u64 = 0;
}

fn scene_of(part: &Part) -> Option<(Job, Playhead)> {
    if part.link.is_empty() {
        return None;
    }
    let link = Link::read(&part.link).ok()?;
    let iteration = link.count("k").ok()?.unwrap_or(0).min(PAGE_ITERATIONS);
    let progress = match link.count("phase").ok()?.and_then(Phase::numbered) {
        Some(phase) if iteration > 0 => phase.end(),
        _ => Playhead::COMPLETE,
    };
    Some((Job::new(Reading::JOB, Problem::new(link.spec().ok()?).ok()?.into()), Playhead { iteration, progress }))
}

impl Course {
    pub fn lessons(&self) -> &[Lesson] {
        &self.lessons
    }

    pub fn reading(&self) -> Option<&Reading> {
        self.reading.as_ref()
    }

    pub fn part(&self) -> Option<&Part> {
        self.reading.as_ref().map(|reading| &self.lessons[reading.lesson].parts[reading.part])
    }

    pub fn toggle_formula(&mut self) {
        if let Some(reading) = &mut self.reading {
            reading.wants_formula ^= true;
        }
    }

    /// Whether a newcomer is being offered the first lesson. The offer does not wait for it, or the picture would jump.
    pub fn is_offered(&self) -> bool {
        self.is_offered && (self.awaits_lessons || !self.lessons.is_empty())
    }

    pub fn awaits_lessons(&self) -> bool {
        self.awaits_lessons
    }

    pub(in crate::state) fn scene(&self) -> Option<&(Job, Playhead)> {
        self.reading.as_ref()?.scene.as_ref()
    }

    /// The part after the open one, or before it, across the ends of lessons too.
    pub fn neighbour(&self, is_forward: bool) -> Option<(usize, usize)> {
        let here = self.reading.as_ref().map(|reading| (reading.lesson, reading.part))?;
        let parts_of = |lesson: usize| (0..self.lessons[lesson].parts.len()).map(move |part| (lesson, part));
        let mut pages = (0..self.lessons.len()).flat_map(parts_of);
        if is_forward { pages.find(|page| *page > here) } else { pages.rfind(|page| *page < here) }
    }

    /// The part that has taken over from one such as `convergence 3`.
    pub(in crate::state) fn moved(&self, place: &str) -> Option<(usize, usize)> {
        let was_there = |part: &Part| part.former_places.split(',').any(|former| former.trim() == place);
        let part_of = |lesson: &Lesson| lesson.parts.iter().position(was_there);
        self.lessons.iter().enumerate().find_map(|(at, lesson)| Some((at, part_of(lesson)?)))
    }

    pub(in crate::state) fn task(&self) -> Option<(Job, Task)> {
        let (job, playhead) = self.scene()?;
        job.task(playhead.iteration).map(|task| (job.clone(), task))
    }

    pub(in crate::state) fn begin(&mut self, is_first_visit: bool) {
        self.is_offered = is_first_visit;
        self.awaits_lessons = self.lessons.is_empty();
    }

    /// Returns why the first lesson to be left out was.
    pub(in crate::state) fn load(&mut self, lessons: Vec<Result<Lesson, String>>) -> Option<String> {
        let left_out = lessons.iter().find_map(|lesson| lesson.as_ref().err()).cloned();
        self.lessons = Rc::new(lessons.into_iter().flatten().collect());
        self.reading = None;
        self.awaits_lessons = false;
        left_out
    }

    pub fn decline_offer(&mut self) {
        self.is_offered = false;
    }

    pub(in crate::state) fn open(&mut self, lesson: usize, part: usize) {
        self.reading =
            Some(Reading { lesson, part, wants_formula: false, scene: scene_of(&self.lessons[lesson].parts[part]) });
    }

    /// Returns whether a lesson was open.
    pub(in crate::state) fn close(&mut self) -> bool {
        self.reading.take().is_some()
    }

    pub(in crate::state) fn receive(&mut self, asked: &Job, reply: Reply) {
        let scene = self.reading.as_mut().and_then(|reading| reading.scene.as_mut());
        if let Some((job, _)) = scene.filter(|(job, _)| Rc::ptr_eq(&job.problem, &asked.problem)) {
            job.absorb(reply);
        }
    }
}
