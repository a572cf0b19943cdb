//! Problem files: JSON that the page and the command both read.

use super::json::Json;
use super::{check_size, check_version, text_encoding, version_for, whole_number};
use crate::formula::Grid;
use crate::limits::DEFAULT_GAP;
use crate::named_enum::Named;
use crate::problem::{Chosen, Goal, Parameter, Slope, Spec, interval_hints};
use crate::subproblem::SolverKind;
use crate::text;

const KEYS: &[&str] = &[
    "version",
    "objective",
    "goal",
    "simplex",
    "interval",
    "parameters",
    "ranges",
    "constraints",
    "slope",
    "solver",
    "gap",
    "points",
];

pub fn read(bytes: &[u8]) -> Result<Spec, String> {
    check_size(bytes.len(), "file")?;
    let text = text_encoding::decode(bytes)?;
    if text.trim().is_empty() {
        return Err("the file is empty".into());
    }
    let file = Json::read(&text)?;
    // First, since a newer file may well have keys that are unknown here.
    if let Some(version) = file.get("version") {
        check_version(version.number("\"version\"")?, "file")?;
    }
    file.check_keys("the file", KEYS)?;

    let mut spec = Spec::new(file.get("objective").ok_or("the file has no \"objective\"")?.text("\"objective\"")?);
    for (key, value) in KEYS.iter().filter_map(|key| Some((*key, file.get(key)?))) {
        read_key(&mut spec, key, value)?;
    }
    Ok(spec)
}

fn read_key(spec: &mut Spec, key: &str, value: &Json) -> Result<(), String> {
    let what = &format!("\"{key}\"");
    match (key, value) {
        ("simplex", _) => spec.simplex = Some(value.numbers(what)?),
        ("goal", _) => spec.goal = Goal::from_name(value.text(what)?, "goal")?,
        ("interval", _) if spec.simplex.is_some() => {
            return Err("the file has both \"simplex\" and \"interval\": remove one".into());
        }
        ("interval", _) => spec.set_interval(read_interval(value)?),
        ("parameters", _) => {
            for (name, value) in value.entries(what)? {
                let what = &format!("the parameter {}", text::quoted(name));
                match value {
                    Json::List(items) => spec.grids.push((name.clone(), read_grid(items, what)?)),
                    _ => {
                        spec.parameters.push(Parameter { name: name.clone(), value: value.number(what)?, range: None })
                    }
                }
            }
        }
        ("ranges", _) => {
            for (name, range) in value.entries(what)? {
                let what = format!("the range of {}", text::quoted(name));
                let parameter = spec.parameters.iter_mut().find(|parameter| parameter.name == *name);
                let range = range.numbers(&what)?.try_into().map_err(|_| format!("{what} must hold two numbers"))?;
                parameter.ok_or(format!("{what} belongs to no parameter"))?.range = Some(range);
            }
        }
        ("constraints", _) => {
            let constraints = value.list(what)?.iter().map(|item| item.text("each constraint").map(str::to_owned));
            spec.constraints = constraints.collect::<Result<_, _>>()?;
        }
        ("slope", Json::Text(text)) => spec.slope = Slope::read(text)?,
        ("slope", _) => spec.slope = Slope::Fixed(value.number(what)?),
        ("solver", _) => spec.solver = SolverKind::from_name(value.text(what)?, "solver")?,
        ("gap", _) => spec.gap = value.number(what)?,
        ("points", _) => spec.chosen = value.list(what)?.iter().map(read_point).collect::<Result<_, _>>()?,
        _ => {}
    }
    Ok(())
}

fn read_interval(interval: &Json) -> Result<[f64; 2], String> {
    let end = |end: &Json, what: &str| match end {
        Json::Text(typed) => interval_hints::read_constant(typed, what),
        _ => end.number(what),
    };
    match interval.list("\"interval\"")? {
        [Json::List(_), ..] | [_, _, _, _, ..] => {
            Err(format!("\"interval\" must hold two numbers. {}", interval_hints::NO_BOXES))
        }
        [from, to] => Ok([end(from, "entry 1 of \"interval\"")?, end(to, "entry 2 of \"interval\"")?]),
        _ => Err("\"interval\" must hold two numbers, as in [-5, 5]".into()),
    }
}

fn read_grid(items: &[Json], what: &str) -> Result<Grid, String> {
    let is_matrix = matches!(items.first(), Some(Json::List(_)));
    let row = |(at, item): (usize, &Json)| {
        if is_matrix {
            item.numbers(&format!("row {} of {what}", at + 1))
        } else {
            item.number(&format!("entry {} of {what}", at + 1)).map(|entry| vec![entry])
        }
    };
    Grid::of_rows(items.iter().enumerate().map(row).collect::<Result<_, _>>()?, is_matrix, what)
}

fn read_point(point: &Json) -> Result<Chosen, String> {
    point.check_keys("a point", &["iteration", "x"])?;
    let field = |key: &str| point.get(key).ok_or(format!("a point has no \"{key}\""));
    let iteration = whole_number(field("iteration")?.number("a point's \"iteration\"")?, "a point's \"iteration\"")?;
    Ok(Chosen { iteration, x: field("x")?.numbers("a point's \"x\"")? })
}

/// One key a line, and only those that differ from their defaults, to be easy to edit by hand.
pub fn write(spec: &Spec) -> String {
    let quoted = |text: &str| serde_json::to_string(text).unwrap_or_default();
    let numbers = |values: &[f64]| format!("[{}]", text::joined(values, ", ", |&value| text::exact(value)));
    let object = |entries: Vec<String>| (!entries.is_empty()).then(|| format!("{{{}}}", entries.join(", ")));
    let lines = |items: Vec<String>| (!items.is_empty()).then(|| format!("[\n    {}\n  ]", items.join(",\n    ")));
    let value = |parameter: &Parameter| format!("{}: {}", quoted(&parameter.name), text::exact(parameter.value));
    let grid = |(name, grid): &(String, Grid)| format!("{}: {grid}", quoted(name));
    let range = |parameter: &Parameter| Some(format!("{}: {}", quoted(&parameter.name), numbers(&parameter.range?)));
    let point = |chosen: &Chosen| format!("{{\"iteration\": {}, \"x\": {}}}", chosen.iteration, numbers(&chosen.x));
    let values = [
        Some(version_for(spec).to_string()),
        Some(quoted(&spec.objective)),
        (spec.goal != Goal::Minimise).then(|| quoted(spec.goal.name())),
        spec.simplex.as_deref().map(numbers),
        spec.interval.map(|ends| numbers(&ends)),
        object(spec.parameters.iter().map(value).chain(spec.grids.iter().map(grid)).collect()),
        object(spec.parameters.iter().filter_map(range).collect()),
        lines(spec.constraints.iter().map(|constraint| quoted(constraint)).collect()),
        match spec.slope {
            Slope::Auto => Some(quoted("auto")),
            Slope::Fixed(slope) => (slope != 1.0 || spec.interval.is_some()).then(|| text::exact(slope)),
        },
        (spec.solver != SolverKind::Milp).then(|| quoted(spec.solver.name())),
        (spec.gap != DEFAULT_GAP).then(|| text::exact(spec.gap)),
        lines(spec.chosen.iter().map(point).collect()),
    ];
    let entries = KEYS.iter().zip(values).filter_map(|(key, value)| Some(format!("  \"{key}\": {}", value?)));
    format!("{{\n{}\n}}\n", entries.collect::<Vec<_>>().join(",\n"))
}
