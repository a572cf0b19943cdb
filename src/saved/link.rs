//! Links: `key=value` pairs in the address's fragment, readable and editable by hand.

use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};

use super::{check_size, check_version, version_for, whole_number};
use crate::formula::Grid;
use crate::named_enum::Named;
use crate::problem::presets::{self, Preset};
use crate::problem::{Chosen, Goal, Parameter, Slope, Spec, interval_hints};
use crate::subproblem::SolverKind;
use crate::text;

/// What would end a value, or end a link pasted into a message or a document.
const ESCAPED: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'#')
    .add(b'%')
    .add(b'&')
    .add(b'\'')
    .add(b'<')
    .add(b'>')
    .add(b'[')
    .add(b'\\')
    .add(b']')
    .add(b'^')
    .add(b'`')
    .add(b'{')
    .add(b'|')
    .add(b'}');

const MISTAKEN: &AsciiSet =
    &CONTROLS.add(b'(').add(b')').add(b'*').add(b'_').add(b';').add(b'!').add(b'$').add(b'~').add(b'@');

const KEYS: &str = "v example f goal a on p m c x slope solver gap draft k phase view field show hide follow camera zoom \
    line axes depth panel turn mode theme lesson part against from figure notation practice answers split";

/// How an editor of web pages may have written characters.
const ENTITIES: [(&str, &str); 8] = [
    ("&lt;", "<"),
    ("&gt;", ">"),
    ("&quot;", "\""),
    ("&#39;", "'"),
    ("&#43;", "+"),
    ("&#61;", "="),
    ("&#38;", "&"),
    ("&#x26;", "&"),
];

/// Undoes what course sites and mail programs do to a link.
fn unmangled(fragment: &str) -> String {
    let mut text = fragment.trim().to_owned();
    // Once for each program that it has been through.
    for _ in 0..3 {
        let has_hidden_separators = !text.contains('&')
            && text.contains("%26")
            && text.to_ascii_uppercase().contains("%3D")
            && !text.contains("draft=");
        if !text.contains('=') || has_hidden_separators && text.matches('=').count() == 1 {
            text = percent_decode_str(&text).decode_utf8_lossy().into_owned();
        }
        text = text.replace("&amp;", "&").replace("&amp%3B", "&").replace("&%23", "&#");
        text = ENTITIES.iter().fold(text, |text, (entity, plain)| text.replace(entity, plain));
    }
    text.trim_start_matches(['#', '/', '!', '?']).to_owned()
}

/// Values are decoded only when asked for, so nothing under an unknown key can break a link.
#[derive(Default)]
pub struct Link {
    pairs: Vec<(String, String)>,
}

impl Link {
    pub fn read(fragment: &str) -> Result<Self, String> {
        check_size(fragment.len(), "link")?;
        let fragment = unmangled(fragment);
        let pairs = fragment.split('&').filter(|pair| !pair.is_empty());
        let pairs = pairs.map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        let link = Self { pairs: pairs.map(|(key, value)| (key.to_owned(), value.to_owned())).collect() };
        link.number("v")?.map_or(Ok(()), |version| check_version(version, "link"))?;
        Ok(link)
    }

    /// The keys that mean nothing to this release.
    pub fn unknown_keys(&self) -> Vec<&str> {
        self.pairs
            .iter()
            .map(|(key, _)| key.as_str())
            .filter(|key| KEYS.split(' ').all(|known| known != *key))
            .collect()
    }

    pub fn has_misspelt_key(&self) -> bool {
        self.unknown_keys().into_iter().any(|key| text::nearest(key, KEYS.split(' ')).is_some())
    }

    pub fn has_only_unknown_keys(&self) -> bool {
        !self.pairs.is_empty() && self.unknown_keys().len() == self.pairs.len()
    }

    pub fn has(&self, key: &str) -> bool {
        self.pairs.iter().any(|(name, _)| name == key)
    }

    fn all(&self, key: &str) -> Result<Vec<String>, String> {
        let decode = |(_, value): &(String, String)| match percent_decode_str(value).decode_utf8() {
            // No formula holds a %, so this one was encoded twice.
            Ok(text) if key != "draft" && key != "answers" => {
                Ok(percent_decode_str(&text).decode_utf8_lossy().into_owned())
            }
            Ok(text) => Ok(text.into_owned()),
            Err(_) => Err(format!("{key} in the link is not percent-encoded UTF-8: the link may have been cut short")),
        };
        self.pairs.iter().filter(|(name, _)| name == key).map(decode).collect()
    }

    /// The last one wins, so that a link can be changed by adding to its end.
    pub fn get(&self, key: &str) -> Result<Option<String>, String> {
        Ok(self.all(key)?.pop())
    }

    pub fn number(&self, key: &str) -> Result<Option<f64>, String> {
        self.get(key)?.map(|text| text::read_number(&text, &format!("{key} in the link"))).transpose()
    }

    pub fn count(&self, key: &str) -> Result<Option<usize>, String> {
        self.number(key)?.map(|value| whole_number(value, &format!("{key} in the link"))).transpose()
    }

    pub fn numbers<const N: usize>(&self, key: &str) -> Result<Option<[f64; N]>, String> {
        let read = |text: String| {
            let numbers = text::read_numbers(&text, &format!("in the link, {key} entry "))?;
            numbers.try_into().map_err(|_| format!("{key} in the link must hold {N} numbers"))
        };
        self.get(key)?.map(read).transpose()
    }

    pub fn named<T: Named>(&self, key: &str) -> Result<Option<T>, String> {
        self.get(key)?.map(|text| T::from_name(&text, key)).transpose()
    }

    pub fn flag(&self, key: &str) -> Result<bool, String> {
        Ok(self.get(key)?.is_some_and(|value| value != "0" && value != "false"))
    }

    pub fn push(&mut self, key: &str, value: impl AsRef<str>) {
        self.pairs.push((key.to_owned(), utf8_percent_encode(value.as_ref(), ESCAPED).to_string()));
    }

    pub fn push_unless<T: Named>(&mut self, key: &str, value: T, default: T) {
        if value != default {
            self.push(key, value.name());
        }
    }

    pub fn push_numbers(&mut self, key: &str, values: &[f64]) {
        self.push(key, listed(values));
    }

    /// Starts from `example`, or from `f`, or with neither from Example 3. Other keys change that.
    pub fn spec(&self) -> Result<Spec, String> {
        let mut spec = match (self.get("example")?, self.get("f")?) {
            (Some(id), None) => presets::find(&id)?.spec(),
            (Some(id), Some(objective)) => Spec { objective, ..presets::find(&id)?.spec() },
            (None, Some(objective)) => Spec::new(&objective),
            (None, None) => presets::EXAMPLE_3.spec(),
        };
        spec.goal = self.named("goal")?.unwrap_or(spec.goal);
        match (self.get("a")?, self.get("on")?) {
            (Some(_), Some(_)) => return Err("the link has both a simplex, a, and an interval, on: remove one".into()),
            (Some(a), None) => spec.set_simplex(text::read_numbers(&a, "a")?),
            (None, Some(ends)) => spec.set_interval(interval_hints::read_interval(&ends)?),
            (None, None) => {}
        }
        let lists = self.all("p")?;
        let given = lists.iter().flat_map(|list| list.split(',')).filter(|entry| !entry.is_empty()).map(read_parameter);
        let given: Vec<_> = given.collect::<Result<_, _>>()?;
        let mut seen = std::collections::BTreeSet::new();
        spec.grids.retain(|(name, _)| given.iter().all(|parameter| parameter.name != *name));
        spec.parameters.retain(|preset| given.iter().all(|parameter| parameter.name != preset.name));
        spec.parameters.extend(
            given.into_iter().rev().filter(|p| seen.insert(p.name.clone())).collect::<Vec<_>>().into_iter().rev(),
        );
        for entry in self.all("m")? {
            let (name, grid) = read_grid(&entry)?;
            spec.set_grid(name, grid);
        }
        if self.has("c") {
            spec.constraints = self.all("c")?.into_iter().filter(|text| !text.trim().is_empty()).collect();
        }
        if self.has("x") {
            spec.chosen = self.all("x")?.iter().map(|text| read_chosen(text)).collect::<Result<_, _>>()?;
        }
        spec.slope = self.get("slope")?.map_or(Ok(spec.slope), |text| Slope::read(&text))?;
        spec.solver = self.named("solver")?.unwrap_or(spec.solver);
        spec.gap = self.number("gap")?.unwrap_or(spec.gap);
        Ok(spec)
    }

    pub fn of_spec(spec: &Spec) -> Self {
        let mut link = Self::default();
        let preset = Preset::matching(spec);
        let mut base = preset.map_or_else(|| Spec::new(""), Preset::spec);
        if let Some(ends) = spec.interval {
            base.set_interval(ends);
        }
        if preset.is_none() || spec.grids != base.grids {
            link.push("v", version_for(spec).to_string());
        }
        if let Some(preset) = preset {
            link.push("example", preset.id);
        } else {
            link.push("f", &spec.objective);
            link.push_unless("goal", spec.goal, Goal::Minimise);
            if let Some(ends) = &spec.interval {
                link.push_numbers("on", ends);
            }
            if let Some(a) = &spec.simplex {
                link.push_numbers("a", a);
            }
            for constraint in &spec.constraints {
                link.push("c", constraint);
            }
        }
        if spec.parameters != base.parameters {
            link.push("p", text::joined(&spec.parameters, ",", write_parameter));
        }
        for (name, grid) in spec.grids.iter().filter(|grid| !base.grids.contains(grid)) {
            link.push("m", write_grid(name, grid));
        }
        match spec.slope {
            _ if spec.slope == base.slope => {}
            Slope::Auto => link.push("slope", "auto"),
            Slope::Fixed(slope) => link.push_numbers("slope", &[slope]),
        }
        if spec.solver != SolverKind::Milp {
            link.push("solver", spec.solver.name());
        }
        if spec.gap != base.gap {
            link.push_numbers("gap", &[spec.gap]);
        }
        if spec.chosen != base.chosen {
            for chosen in &spec.chosen {
                link.push("x", format!("{}:{}", chosen.iteration, listed(&chosen.x)));
            }
        }
        link
    }

    /// Also hides what would end a link in a message, or be taken for formatting there.
    pub fn shareable(&self) -> String {
        utf8_percent_encode(&self.fragment(), MISTAKEN).to_string()
    }

    /// Without the `#`.
    pub fn fragment(&self) -> String {
        text::joined(&self.pairs, "&", |(key, value)| format!("{key}={value}"))
    }
}

fn listed(values: &[f64]) -> String {
    text::joined(values, ",", |&value| text::exact(value))
}

/// `c:3`, or `c:3:0:10` with the slider's range.
fn read_parameter(entry: &str) -> Result<Parameter, String> {
    let parts: Vec<_> = entry.split(':').collect();
    let name = parts[0].trim().to_owned();
    let number = |text: &str| text::read_number(text, &format!("the parameter {}", text::quoted(&name)));
    let (value, range) = match parts[1..] {
        [value] => (number(value)?, None),
        [value, from, to] => (number(value)?, Some([number(from)?, number(to)?])),
        _ => return Err(format!("p in the link holds {}, but must look like c:3,d:0.5", text::quoted(entry))),
    };
    Ok(Parameter { name, value, range })
}

fn write_parameter(parameter: &Parameter) -> String {
    let numbers = std::iter::once(parameter.value).chain(parameter.range.into_iter().flatten());
    format!("{}:{}", parameter.name, text::joined(numbers, ":", text::exact))
}

/// `b:1,2` or `A:1,2;3,4`.
fn read_grid(entry: &str) -> Result<(&str, Grid), String> {
    let malformed = || format!("m in the link is {}, but must look like A:1,2;3,4", text::quoted(entry));
    let (name, rows) = entry.split_once(':').ok_or_else(malformed)?;
    Ok((name.trim(), Grid::read(rows, &format!("the parameter {}", text::quoted(name)))?))
}

fn write_grid(name: &str, grid: &Grid) -> String {
    // Without its brackets, a matrix of one row or one column would come back as a vector.
    let is_thin = grid.rank() == 2 && grid.shape().contains(&1);
    format!(
        "{name}:{}",
        if is_thin { grid.to_string().replace(' ', "") } else { text::joined(grid.rows(), ";", listed) }
    )
}

fn read_chosen(entry: &str) -> Result<Chosen, String> {
    let malformed = || format!("x in the link is {}, but must look like 1:0.3,0.7", text::quoted(entry));
    let (iteration, x) = entry.split_once(':').ok_or_else(malformed)?;
    Ok(Chosen {
        iteration: text::plainly(iteration).parse().map_err(|_| malformed())?,
        x: text::read_numbers(x, "the chosen point's x")?,
    })
}
