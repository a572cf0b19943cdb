//! The command's flags, and the problem that they describe.

use std::io::Read;
use std::path::{Path, PathBuf};

use crate::formula::Grid;
use crate::limits::{COMMAND_ITERATIONS, COMMAND_MEGABYTES, INPUT_BYTES, LITERAL_SECONDS};
use crate::named_enum::Named;
use crate::problem::{Goal, Problem, Slope, Spec, interval_hints, presets};
use crate::saved::problem_file;
use crate::subproblem::{Budget, SolverKind};
use crate::text;

/// The cutting angle method: global minimisation of a sub-topical function over a simplex
#[derive(clap::Parser)]
#[command(name = "cutting-angle", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(clap::Subcommand)]
pub enum Command {
    /// Run the method and print its iterations
    Solve(Box<Solve>),
    /// Write the picture that the page would export for a link, as SVG
    Draw(Draw),
}

#[derive(clap::Args)]
#[command(after_help = "Example: cutting-angle draw \"example=4&k=6&view=map\" > figure.svg")]
pub struct Draw {
    /// A whole address, or the part after its #. Put it in quotes
    pub link: String,
    /// Leave out the lines that state the problem and the result
    #[arg(long)]
    pub no_caption: bool,
}

#[derive(clap::Args)]
#[command(after_help = "Flags override the file or the example, except that --constraint adds to it.\n\n\
    Example: cutting-angle solve --objective \"ln(exp(3*x1) + exp(5*x2))/5\" --iterations 5")]
pub struct Solve {
    /// A problem file, or - for standard input
    file: Option<PathBuf>,
    /// One of the page's examples, such as 4, in place of a file
    #[arg(long, value_name = "ID", conflicts_with = "file")]
    example: Option<String>,
    /// The function to minimise, in x1, x2, …
    #[arg(long, value_name = "F", allow_hyphen_values = true)]
    objective: Option<String>,
    /// Maximise it instead
    #[arg(long, visible_alias = "maximize")]
    maximise: bool,
    /// The intercepts a_i [default: 1 for each variable used]
    #[arg(long, value_name = "1,2,3", allow_hyphen_values = true)]
    simplex: Option<String>,
    /// For one variable, its range, in place of a simplex
    #[arg(long, value_name = "FROM,TO", allow_hyphen_values = true, conflicts_with = "simplex")]
    interval: Option<String>,
    /// A parameter's value: a number, a vector [1,2] or a matrix [[1,2],[3,4]]; may be repeated
    #[arg(long = "param", value_name = "NAME=VALUE")]
    parameters: Vec<String>,
    /// milp, literal or valleys [default: milp]
    #[arg(long)]
    solver: Option<String>,
    /// The slope L of the cuts, or auto for the smallest that can be proved [default: 1, or auto on an interval]
    #[arg(long, value_name = "NUMBER|auto", allow_hyphen_values = true)]
    slope: Option<String>,
    /// A linear constraint such as "x1 + x2 <= 0.5"; may be repeated
    #[arg(long = "constraint", value_name = "CONSTRAINT", allow_hyphen_values = true)]
    constraints: Vec<String>,
    /// The most iterations to make
    #[arg(long, value_name = "N", default_value = "100", allow_hyphen_values = true)]
    iterations: String,
    /// Stop when the best value is this close to the lower bound [default: 1e-6]
    #[arg(long, value_name = "EPS", allow_hyphen_values = true)]
    gap: Option<String>,
    /// The literal solver's time budget for the whole run
    #[arg(long, default_value_t = LITERAL_SECONDS, value_parser = |typed: &str| text::plainly(typed).parse::<f64>(), allow_hyphen_values = true)]
    seconds: f64,
    /// The solver's memory cap
    #[arg(long, default_value_t = COMMAND_MEGABYTES, value_parser = |typed: &str| text::plainly(typed).parse::<usize>())]
    megabytes: usize,
    /// Print JSON instead of a table
    #[arg(long)]
    pub json: bool,
}

impl Solve {
    pub fn spec(&self) -> Result<Spec, String> {
        let mut spec = match (&self.file, &self.example, &self.objective) {
            (Some(path), ..) => read_file(path).map_err(|cause| format!("{}: {cause}", path.display()))?,
            (None, Some(id), _) => presets::find(id)?.spec(),
            (None, None, Some(_)) => Spec::new(""),
            (None, None, None) => {
                return Err("there is nothing to solve: give a problem file, --objective or --example".into());
            }
        };
        spec.objective = self.objective.clone().unwrap_or(spec.objective);
        if let Some(simplex) = &self.simplex {
            spec.set_simplex(text::read_numbers(simplex, "a")?);
        }
        if let Some(interval) = &self.interval {
            spec.set_interval(interval_hints::read_interval(interval)?);
        }
        if self.maximise {
            spec.goal = Goal::Maximise;
        }
        for (name, value) in self.assignments()? {
            let what = &format!("the parameter {}", text::quoted(name));
            if value.contains('[') {
                spec.set_grid(name, Grid::read(value, what)?);
            } else {
                spec.set_parameter(name, interval_hints::read_constant(value, what)?);
            }
        }
        spec.constraints.extend(self.constraints.iter().cloned());
        spec.solver = self.solver.as_ref().map_or(Ok(spec.solver), |name| SolverKind::from_name(name, "solver"))?;
        spec.slope = self.slope.as_deref().map_or(Ok(spec.slope), Slope::read)?;
        spec.gap = self.gap.as_ref().map_or(Ok(spec.gap), |gap| text::read_number(gap, "the gap tolerance"))?;
        Ok(spec)
    }

    fn assignments(&self) -> Result<Vec<(&str, &str)>, String> {
        let split = self.parameters.iter().map(|entry| match entry.split_once('=') {
            Some((name, value)) => Ok((name.trim(), value)),
            None => Err(format!("--param is {}, but must look like c=3", text::quoted(entry))),
        });
        split.collect()
    }

    /// A misspelt `--param` would otherwise leave the file's value silently in force.
    pub fn check_parameters_are_used(&self, problem: &Problem) -> Result<(), String> {
        let used = problem.formulas.parameters();
        match self.assignments()?.into_iter().find(|(name, _)| !used.contains(name)) {
            Some((name, _)) => {
                Err(format!("--param sets {}, but the problem has no such parameter", text::quoted(name)))
            }
            None => Ok(()),
        }
    }

    pub fn iteration_limit(&self) -> Result<usize, String> {
        let count = text::read_number(&self.iterations, "--iterations")?;
        if count.fract() == 0.0 && (0.0..=COMMAND_ITERATIONS as f64).contains(&count) {
            return Ok(count as usize);
        }
        let count = text::exact(count);
        let limit = text::grouped(COMMAND_ITERATIONS);
        Err(format!("--iterations is {count}, but must be a whole number from 0 to the limit of {limit}"))
    }

    pub fn budget(&self) -> Result<Budget, String> {
        if self.seconds > 0.0 {
            Ok(Budget { megabytes: self.megabytes, seconds: self.seconds })
        } else {
            Err(format!("--seconds is {}, but must be positive", self.seconds))
        }
    }
}

fn read_file(path: &Path) -> Result<Spec, String> {
    let mut bytes = Vec::new();
    // One byte past the limit is enough to refuse it.
    let mut read = |source: &mut dyn Read| source.take(INPUT_BYTES as u64 + 1).read_to_end(&mut bytes);
    let result = match path.to_str() {
        Some("-") => read(&mut std::io::stdin()),
        _ => std::fs::File::open(path).and_then(|mut file| read(&mut file)),
    };
    result.map_err(|error| format!("the file cannot be read: {error}"))?;
    problem_file::read(&bytes)
}
