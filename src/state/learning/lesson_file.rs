//! Lessons: text files whose parts each set the page with a link. docs/teaching.md gives the format.

use crate::method::Trace;
use crate::named_enum::{Named, named_enum};
use crate::plot::request::Playhead;
use crate::precision::Precision;
use crate::subproblem::paper_model::Model;
use crate::text;

#[derive(Debug, PartialEq)]
pub struct Lesson {
    pub id: String,
    pub title: String,
    /// The heading that it comes under in the list of lessons, if any.
    pub group: String,
    /// Never empty.
    pub parts: Vec<Part>,
}

named_enum! {
    /// What a part may show beside the picture, which is always there.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Region {
        Picture = "picture",
        Formula = "formula",
        Views = "views",
        Schedule = "schedule",
        Dips = "dips",
        Controls = "controls",
        Best = "best",
        Bound = "bound",
        Gap = "gap",
        Panel = "panel",
    }
}

named_enum! {
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Sums {
        Cut = "cut",
        Loop = "loop",
        Triangle = "triangle",
    }
}

#[derive(Debug, Default, PartialEq)]
pub struct Part {
    pub heading: String,
    pub link: String,
    /// The lessons and part numbers that older links know it by, with commas between them.
    pub former_places: String,
    /// `None` shows the whole page.
    pub regions: Option<Vec<Region>>,
    pub sums: Option<Sums>,
    pub text: String,
    pub question: String,
    pub answer: String,
}

impl Lesson {
    pub fn read(file_name: &str, source: &str) -> Result<Self, String> {
        let mut lesson = Self {
            id: file_name.trim_end_matches(".md").to_owned(),
            title: String::new(),
            group: String::new(),
            parts: Vec::new(),
        };
        let lines = source.trim_start_matches('\u{feff}').lines().map(str::trim);
        for (number, line) in (1..).zip(lines).filter(|(_, line)| !line.is_empty()) {
            let (mark, rest) = line.split_once(' ').unwrap_or((line, ""));
            let located = |cause: String| format!("{file_name}, line {number}: {cause}");
            let (field, words) = match (mark, lesson.parts.last_mut()) {
                ("#", _) => (&mut lesson.title, rest),
                ("##", _) => {
                    lesson.parts.push(Part { heading: rest.to_owned(), ..Part::default() });
                    continue;
                }
                ("Group:", None) => (&mut lesson.group, rest),
                (_, None) => return Err(located("a part must begin with a ## heading".into())),
                ("Link:", Some(part)) => (&mut part.link, rest.split_once('#').map_or(rest, |(_, fragment)| fragment)),
                ("Was:", Some(part)) => (&mut part.former_places, rest),
                ("Show:", Some(part)) => {
                    let regions = rest.split(',').map(|name| Region::from_name(name.trim(), "region"));
                    part.regions = Some(regions.collect::<Result<_, _>>().map_err(located)?);
                    continue;
                }
                ("Sums:", Some(part)) => {
                    part.sums = Some(Sums::from_name(rest, "kind of sums").map_err(located)?);
                    continue;
                }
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

/// The number that a lesson quotes as `{name}`, from a run at a playhead.
pub(in crate::state) fn quantity(name: &str, trace: &Trace, playhead: Playhead) -> Option<String> {
    let model = Model::after(&trace.minorant, &trace.problem.constraints, playhead.completed());
    let row = trace.iteration(playhead.iteration);
    let best = trace.best(playhead.evaluated());
    let bound = trace.lower_bound(playhead.completed());
    let number = |value: f64| trace.precision(playhead.completed()).with_decimals(4).show(value);
    let point = |x: &[f64]| trace.problem.simplex.show(x, 4);
    let found = match name {
        "iteration" => Some(playhead.iteration.to_string()),
        "x" => row.map(|row| point(&row.x)),
        "f" => row.map(|row| number(row.value)),
        "best" => best.map(|best| number(best.value)),
        "best-x" => best.map(|best| point(&trace.evaluation(best.cut).0)),
        "bound" => bound.map(number),
        "gap" => {
            best.zip(bound).map(|(best, bound)| Precision::over([0.0, 1.0]).with_decimals(4).show(best.value - bound))
        }
        "slope" => Some(text::exact(trace.validity.slope)),
        "binaries" => Some(model.binaries().to_string()),
        "rows" => Some(model.rows().to_string()),
        _ => return None,
    };
    Some(found.map_or("…".into(), |found| text::trimmed(&found)).replace('-', "−"))
}
