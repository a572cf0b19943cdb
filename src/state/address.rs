//! The whole state as a link: the problem, the cursor, and how both are being looked at.

use super::lessons::Reading;
use super::{Mode, Panel, State, Turn};
use crate::limits::{MAX_VARIABLES, PAGE_ITERATIONS};
use crate::plot::request::Camera;
use crate::plot::request::{Layer, ViewOptions};
use crate::saved::link::Link;
use crate::text::{self, Named};

impl State {
    pub fn link(&self) -> Link {
        let mut link = Link::of_spec(&self.problem().spec);
        let iteration = self.cursor.wanted.min(self.last_iteration());
        link.push("k", iteration.to_string());
        if self.cursor.is_by_phase || self.cursor.phase < 3 {
            link.push("phase", self.cursor.phase.to_string());
        }
        write_view(&mut link, &self.view);
        push_unless(&mut link, "panel", self.panel, Panel::Progress);
        push_unless(&mut link, "turn", self.turn, Turn::Watch);
        push_unless(&mut link, "mode", self.mode, Mode::Desk);
        if let Some(Reading { lesson, part, .. }) = self.lesson {
            link.push("lesson", &self.lessons[lesson].id);
            link.push("part", (part + 1).to_string());
        }
        link
    }

    /// What the browser stores: the link, and an objective that is still being typed.
    pub fn stored_link(&self) -> Link {
        let mut link = self.link();
        if self.spec().objective != self.problem().spec.objective {
            link.push("draft", &self.spec().objective);
        }
        link
    }

    /// Changes nothing unless the whole link is good.
    pub fn open_link(&mut self, fragment: &str) -> Result<(), String> {
        let link = Link::read(fragment)?;
        let (lesson, mode, theme) = (self.read_lesson(&link)?, link.named("mode")?, link.named("theme")?);
        let draft = link.get("draft")?;
        match lesson {
            Some((lesson, part)) if !link.has("example") && !link.has("f") => self.open_lesson(lesson, part)?,
            _ => self.set_scene(&link)?,
        }
        self.lesson = lesson.map(|(lesson, part)| Reading::new(&self.lessons, lesson, part));
        (self.mode, self.chosen_theme) = (mode.unwrap_or(Mode::Desk), theme.or(self.chosen_theme));
        if let Some(draft) = draft {
            self.change(|spec| spec.objective = draft);
        }
        Ok(())
    }

    /// The part of a link that a lesson may also set.
    pub(super) fn set_scene(&mut self, link: &Link) -> Result<(), String> {
        let (iteration, phase) = (link.count("k")?.unwrap_or(0), link.count("phase")?);
        if iteration > PAGE_ITERATIONS {
            return Err(format!(
                "k in the link is past the page's limit of {} iterations",
                text::grouped(PAGE_ITERATIONS)
            ));
        }
        if phase.is_some_and(|phase| !(1..=3).contains(&phase)) {
            return Err("phase in the link must be 1, 2 or 3".into());
        }
        let (view, panel, turn) = (read_view(link)?, link.named("panel")?, link.named("turn")?);
        self.open(link.spec()?, iteration, phase.unwrap_or(3) as u8)?;
        (self.view, self.panel, self.turn) = (view, panel.unwrap_or(Panel::Progress), turn.unwrap_or(Turn::Watch));
        self.cursor.is_by_phase = phase.is_some();
        Ok(())
    }

    fn read_lesson(&self, link: &Link) -> Result<Option<(usize, usize)>, String> {
        let Some(id) = link.get("lesson")? else { return Ok(None) };
        let Some(lesson) = self.lessons.iter().position(|lesson| lesson.id == id) else {
            // A teacher may have removed the lesson. The problem in the link is still worth opening.
            return if link.has("example") || link.has("f") {
                Ok(None)
            } else {
                Err(format!("there is no lesson {}", text::quoted(&id)))
            };
        };
        Ok(Some((lesson, link.count("part")?.unwrap_or(1).clamp(1, self.lessons[lesson].parts.len()) - 1)))
    }
}

fn push_unless<T: Named>(link: &mut Link, key: &str, value: T, default: T) {
    if value != default {
        link.push(key, value.name());
    }
}

fn write_view(link: &mut Link, view: &ViewOptions) {
    let plain = ViewOptions::default();
    push_unless(link, "view", view.view, plain.view);
    push_unless(link, "field", view.field, plain.field);
    for (key, shown) in [("show", true), ("hide", false)] {
        let switched =
            Layer::NAMES.iter().filter(|(layer, _)| view.shows(*layer) == shown && plain.shows(*layer) != shown);
        let names = text::joined(switched, ",", |(_, name)| (*name).to_owned());
        if !names.is_empty() {
            link.push(key, names);
        }
    }
    let numbers = |ViewOptions { camera, line, axes, depth, follows_gap, .. }: &ViewOptions| {
        [
            ("follow", vec![f64::from(*follows_gap)]),
            ("camera", vec![camera.yaw, camera.pitch]),
            ("zoom", vec![camera.zoom, camera.pan[0], camera.pan[1]]),
            ("line", vec![line[0][0], line[0][1], line[1][0], line[1][1]]),
            ("axes", axes.map(|axis| axis as f64 + 1.0).into()),
            ("depth", vec![*depth]),
        ]
    };
    for ((key, values), _) in numbers(view).into_iter().zip(numbers(&plain)).filter(|(own, plain)| own != plain) {
        link.push(key, text::joined(values, ",", |value| text::short(value, 7)));
    }
}

fn read_view(link: &Link) -> Result<ViewOptions, String> {
    let mut view = ViewOptions::default();
    view.view = link.named("view")?.unwrap_or(view.view);
    view.field = link.named("field")?.unwrap_or(view.field);
    for (key, shown) in [("show", true), ("hide", false)] {
        for name in link.get(key)?.iter().flat_map(|names| names.split(',')).filter(|name| !name.is_empty()) {
            view.show(Layer::from_name(name, "layer")?, shown);
        }
    }
    view.follows_gap = link.flag("follow")?;
    let [yaw, pitch] = link.numbers("camera")?.unwrap_or([view.camera.yaw, view.camera.pitch]);
    let [zoom, across, down] = link.numbers("zoom")?.unwrap_or([1.0, 0.0, 0.0]);
    view.camera = Camera { yaw, pitch, zoom, pan: [across, down] }.limited();
    if let Some([a, b, c, d]) = link.numbers("line")? {
        view.line = [[a, b, (1.0 - a - b).max(0.0)], [c, d, (1.0 - c - d).max(0.0)]];
        if a.min(b).min(c).min(d) < 0.0 || (a + b).max(c + d) > 1.001 || view.line[0] == view.line[1] {
            return Err("line in the link must give two different points of the triangle".into());
        }
    }
    if let Some(axes @ [a, b, c]) = link.numbers("axes")? {
        if a == b
            || b == c
            || a == c
            || axes.iter().any(|axis| axis.fract() != 0.0 || !(1.0..=MAX_VARIABLES as f64).contains(axis))
        {
            return Err("axes in the link must number three different variables".into());
        }
        view.axes = axes.map(|axis| axis as usize - 1);
    }
    view.depth = link.number("depth")?.map_or(view.depth, |depth| depth.clamp(0.0, 1.0));
    Ok(view)
}
