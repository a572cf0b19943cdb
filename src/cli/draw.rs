//! `cutting-angle draw`: opens a link in the page's own state, and exports its picture.

use include_dir::{Dir, include_dir};

use super::arguments::Draw;
use crate::plot::drawing;
use crate::state::learning::lesson_file::Lesson;
use crate::state::{Notice, State};
use crate::text;

/// A link may name a lesson, whose part then sets the picture.
static LESSONS: Dir = include_dir!("$CARGO_MANIFEST_DIR/static/lessons");

pub fn svg(arguments: &Draw) -> Result<String, String> {
    let mut state = State::default();
    state.begin_visit(lessons(), None, "");
    state.open_link(fragment_of(&arguments.link)?)?;
    state.solve_without_workers();
    match state.notices.current() {
        Some(Notice::Failed(cause)) => return Err(cause.clone()),
        Some(Notice::Done(note) | Notice::Shared(note) | Notice::OnlyHere(note)) => eprintln!("note: {note}"),
        None => {}
    }
    if arguments.no_caption {
        state.appearance.toggle_caption();
    }
    drawing::svg(&state.exported_drawing().ok_or("the link gives no picture")?)
}

fn fragment_of(link: &str) -> Result<&str, String> {
    let (address, fragment) = link.split_once('#').unwrap_or((link, ""));
    // In a bare fragment, a # can only be part of an entity such as `&#43;`.
    let is_bare = !address.contains("://") && (address.ends_with('&') || !link.contains('#'));
    if is_bare && !link.trim().is_empty() {
        return Ok(link);
    }
    if fragment.trim().is_empty() {
        return Err(format!("the link {} names no picture. A link ends like #example=4&k=3", text::quoted(link)));
    }
    Ok(fragment)
}

fn lessons() -> Vec<Result<Lesson, String>> {
    let contents = |name: &str| LESSONS.get_file(name).and_then(|file| file.contents_utf8()).unwrap_or_default();
    contents("index.txt").split_whitespace().map(|name| Lesson::read(name, contents(name))).collect()
}
