//! Gives values to the names that appear in a formula, and remembers those that leave it.

use crate::formula::Grid;
use crate::problem::{Formulas, Parameter, Spec};
use crate::sorting;
use crate::text;

/// What a name is worth when it first appears.
pub(in crate::state) const NEW_PARAMETER: f64 = 1.0;
const MOST_RETIRED: usize = 200;
const MOST_ANNOUNCED: usize = 6;

#[derive(Clone, Default)]
pub struct AutoParameters {
    /// Names that got a value only by being typed, and that nobody has touched since.
    automatic: Vec<String>,
    retired_numbers: Vec<Parameter>,
    retired_grids: Vec<(String, Grid)>,
}

impl AutoParameters {
    /// Says which parameters the page has made by itself.
    pub fn announcement(&self, spec: &Spec) -> Option<String> {
        let describe = |name: &String| match (spec.parameter(name), spec.grid(name)) {
            (Some(parameter), _) => Some(format!("{name} is a new slider, at {}", text::exact(parameter.value))),
            (_, grid) => Some(format!("{name} is new, and is {}", grid?.describe())),
        };
        let mut news: Vec<_> = self.automatic.iter().filter_map(describe).collect();
        let more = news.drain(MOST_ANNOUNCED.min(news.len())..).count();
        if more > 0 {
            news.push(format!("so are {} more", text::grouped(more)));
        }
        (!news.is_empty()).then(|| news.join("; ") + ".")
    }

    /// The user has set this parameter, so its name stays one whatever is typed around it.
    pub(in crate::state) fn adopt(&mut self, name: &str) {
        self.automatic.retain(|own| own != name);
    }

    /// Typing `1/n*sum(x)` passes through `1/n`. That must not leave n a slider.
    pub(in crate::state) fn drop_automatic(&self, spec: &mut Spec) {
        spec.parameters.retain(|parameter| !self.automatic.contains(&parameter.name));
        spec.grids.retain(|(name, _)| !self.automatic.contains(name));
    }

    /// For a problem that has just been opened: nothing from before it carries over.
    pub(in crate::state) fn of_opened(spec: &mut Spec) -> Self {
        let mut auto_parameters = Self::default();
        auto_parameters.fill(spec);
        auto_parameters
    }

    /// Gives every name in use a value, sets the other parameters aside, and takes the goal that the text states.
    pub(in crate::state) fn settle(&mut self, spec: &mut Spec) {
        let Some(formulas) = self.fill(spec) else { return };
        spec.goal = formulas.goal().unwrap_or(spec.goal);
        let used = formulas.parameters();
        let place = |name: &str| used.iter().position(|own| *own == name);
        self.retired_numbers.splice(..0, spec.parameters.extract_if(.., |parameter| place(&parameter.name).is_none()));
        self.retired_grids.splice(..0, spec.grids.extract_if(.., |(name, _)| place(name).is_none()));
        self.retired_numbers.truncate(MOST_RETIRED);
        self.retired_grids.truncate(MOST_RETIRED);
        sorting::sort(&mut spec.parameters, |parameter| place(&parameter.name).unwrap_or(0) as f64);
        self.automatic.retain(|name| place(name).is_some());
    }

    /// Vectors and matrices come first, since one called c makes `c_1` its entry.
    fn fill(&mut self, spec: &mut Spec) -> Option<Formulas> {
        let mut formulas = Formulas::read(spec).ok()?;
        let n = if spec.interval.is_some() {
            1
        } else {
            spec.simplex.as_ref().map_or(formulas.named_variables(), Vec::len)
        };
        let wanted: Vec<_> = formulas.all().flat_map(|formula| formula.wanted_grids.clone()).collect();
        for (name, lengths) in &wanted {
            let shape: Vec<_> = lengths.iter().map(|length| length.unwrap_or(n)).collect();
            let retired = self.retired_grids.iter().position(|(own, grid)| own == name && grid.shape() == shape);
            if spec.grid(name).is_none() {
                let grid = retired.map(|at| self.retired_grids.remove(at).1);
                spec.grids.push((name.clone(), grid.unwrap_or_else(|| self.announced(name, Grid::plain(&shape)))));
            }
        }
        if !wanted.is_empty() {
            formulas = Formulas::read(spec).ok()?;
        }
        let given = spec.values();
        for name in formulas.parameters().into_iter().filter(|name| !given.contains_key(*name)) {
            let retired = self.retired_numbers.iter().position(|parameter| parameter.name == name);
            let retired = retired.map(|at| self.retired_numbers.remove(at));
            let new = Parameter { name: name.to_owned(), value: NEW_PARAMETER, range: None };
            spec.parameters.push(retired.unwrap_or_else(|| self.announced(name, new)));
        }
        Some(formulas)
    }

    fn announced<T>(&mut self, name: &str, value: T) -> T {
        self.adopt(name);
        self.automatic.push(name.to_owned());
        value
    }
}
