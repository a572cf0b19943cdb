//! The picture for a report or a sheet of paper: light, of a size that suits its view, and captioned if asked.

use std::rc::Rc;

use super::main_picture::draw_within;
use super::vertex_labels::variable;
use crate::plot::drawing::{Align, Drawing, Palette, Rect, TEXT, text_width};
use crate::plot::request::{Panes, PlotRequest};
use crate::plot::snapshot::Snapshot;
use crate::text;

const MARGIN: f64 = 14.0;
const LINE_HEIGHT: f64 = 21.0;

pub fn export(request: &PlotRequest, has_caption: bool) -> Drawing {
    let snapshot = Snapshot::new(request, &Rc::default());
    let is_square = match request.view().facts().panes {
        Panes::Square => true,
        Panes::Wide => false,
        Panes::TwoIfRoom => !request.options.has_width,
    };
    let [width, height] = if is_square { [620.0, 600.0] } else { [960.0, 520.0] };
    let paragraphs = if has_caption { vec![problem(&snapshot), outcome(request)] } else { Vec::new() };
    let lines: Vec<_> = paragraphs.iter().flat_map(|words| wrapped(words, width - 2.0 * MARGIN)).collect();
    let picture =
        Rect { left: 0.0, top: 0.0, right: width, bottom: height }.inset(MARGIN, MARGIN, MARGIN, MARGIN / 2.0);
    let foot = if has_caption { LINE_HEIGHT * lines.len() as f64 + MARGIN + 6.0 } else { 0.0 };
    let mut drawing = Drawing::new([width, height + foot], Palette::PRINT);
    draw_within(&mut drawing, &snapshot, picture);
    if has_caption {
        drawing.line(vec![[MARGIN, height], [width - MARGIN, height]], drawing.colours.rule, 1.0);
    }
    for (number, line) in (1..).zip(&lines) {
        let at = [MARGIN, height + LINE_HEIGHT * f64::from(number) - 3.0];
        drawing.text(at, line, TEXT, drawing.colours.ink, Align::Left);
    }
    drawing
}

fn problem(snapshot: &Snapshot) -> String {
    let problem = &snapshot.trace().problem;
    let simplex = problem.simplex.equation(&(0..problem.n()).map(variable).collect::<Vec<_>>());
    let domain = match problem.simplex.interval {
        Some(_) => problem.simplex.describe(),
        None => format!("the simplex {simplex}, 𝑥 ≥ 0"),
    };
    let verb = problem.words().minimise_capitalised;
    let f = typeset(&problem.formulas.objective.to_string());
    let mut words = format!("{verb} 𝑓(𝑥) = {f} over {domain}");
    if !problem.formulas.constraints.is_empty() {
        words += &format!(
            ", subject to {}",
            text::joined(&problem.formulas.constraints, " and ", |c| typeset(&c.to_string()))
        );
    }
    let values = problem.formulas.assignments().join(", ");
    if !values.is_empty() {
        words += &format!(", with {values}");
    }
    words + "."
}

/// A printed formula, with the signs and subscripts of mathematics.
fn typeset(formula: &str) -> String {
    let is_in_name = |c: char| c.is_alphanumeric() || c == '_';
    let word = |piece: &str| {
        let name = piece.trim_end_matches(|c| !is_in_name(c));
        let index = name.strip_prefix('x').and_then(|digits| digits.parse::<usize>().ok()?.checked_sub(1));
        index.map_or(name.to_owned(), variable) + &piece[name.len()..]
    };
    let words: String = formula.split_inclusive(|c| !is_in_name(c)).map(word).collect();
    words.replace(".*", "∘").replace(" @ ", "·").replace('*', "·").replace("<=", "≤").replace(">=", "≥")
}

/// Where the run stands, in a sentence or two.
pub fn outcome(request: &PlotRequest) -> String {
    let snapshot = Snapshot::new(request, &Rc::default());
    let trace = snapshot.trace();
    let playhead = snapshot.request.playhead;
    let precision = trace.precision(playhead.completed());
    let best = snapshot.best.map_or("no feasible point has been evaluated".into(), |(x, value)| {
        format!("the best value is {}, at {}", precision.show(value), snapshot.simplex.show(&x, 4))
    });
    let bound = snapshot
        .lower_bound()
        .map_or_else(String::new, |bound| format!(", and the {} is {}", trace.bound_name(), precision.show(bound)));
    let verdict = if trace.is_proved() { "are proved valid" } else { "are not proved valid" };
    let slope = text::exact(trace.validity.slope);
    format!("After {}, {best}{bound}. Cuts of slope {slope} {verdict}.", text::counted(playhead.iteration, "iteration"))
}

/// Breaks at spaces, or where a word is longer than a line, inside it.
fn wrapped(words: &str, width: f64) -> Vec<String> {
    let mut lines = vec![String::new()];
    let is_too_long = |text: &str| text_width(text, TEXT) > width;
    for word in words.split_inclusive(' ') {
        let pieces: Vec<&str> = if is_too_long(word) { word.split_inclusive(|_| true).collect() } else { vec![word] };
        for piece in pieces {
            match lines.last_mut().filter(|line| !is_too_long(&format!("{line}{piece}"))) {
                Some(line) => *line += piece,
                None => lines.push(piece.into()),
            }
        }
    }
    lines
}
