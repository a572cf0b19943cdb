//! Whether every cut of slope L lies under f on the simplex: proved, refuted or unknown.

mod composition_rules;
mod iteration_forecast;
mod refutation;
mod slope_bound;

use serde::{Deserialize, Serialize};

pub use composition_rules::{Reason, Rule};
pub use iteration_forecast::Forecast;
pub use refutation::Refutation;

use super::{Problem, Slope};
use crate::arithmetic::Constant;
use crate::formula::Span;
use crate::limits::MAGNITUDES;
use crate::point::Point;
use crate::text;
use slope_bound::SlopeBound;

/// What `auto` gives an objective that is flat on the simplex: a slope must be positive.
const FLATTEST: f64 = 1e-6;
/// A slope is slack when sampling finds no pair of points that needs this share of it.
const SLACK: f64 = 0.9;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Validity {
    /// The slope to run with.
    pub slope: f64,
    pub verdict: Verdict,
    pub advice: Option<Advice>,
    /// A part of the formula that no composition rule covers.
    pub obstacle: Option<Span>,
    /// The rate of growth that the rules can prove, where they cover the whole formula.
    pub growth: Option<f64>,
    /// Only for cuts that are proved valid.
    pub forecast: Option<Forecast>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Verdict {
    /// f is increasing on all of R^n, and f(x + λ1) ≤ f(x) + growth·λ with growth ≤ L.
    ByRules {
        growth: f64,
        reasons: Vec<Reason>,
    },
    /// L* ≤ bound ≤ L on this simplex.
    ByIntervals {
        bound: f64,
        boxes: usize,
    },
    Refuted(Refutation),
    Unknown {
        boxes: usize,
        budget: usize,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Advice {
    /// A smaller slope would probably do.
    Sharpen,
    /// This larger slope is proved.
    Repair(f64),
    /// The derivative could not be bounded near here, and cuts there need at least this slope.
    NoFiniteSlope { near: Point, needs: f64 },
}

impl Verdict {
    pub fn is_proved(&self) -> bool {
        matches!(self, Verdict::ByRules { .. } | Verdict::ByIntervals { .. })
    }

    pub fn name(&self) -> &'static str {
        match self {
            Verdict::ByRules { .. } | Verdict::ByIntervals { .. } => "proved",
            Verdict::Refuted(_) => "refuted",
            Verdict::Unknown { .. } => "unknown",
        }
    }
}

impl Refutation {
    /// Significant digits that tell the cut from f.
    fn digits(&self) -> usize {
        (libm::log10(self.value.abs() / (self.cut - self.value)) + 3.0).clamp(6.0, 17.0) as usize
    }
}

impl Validity {
    pub fn sentence(&self, problem: &Problem) -> String {
        let slope = text::exact(self.slope);
        let goal = problem.goal();
        let simplex = &problem.simplex;
        match &self.verdict {
            Verdict::ByRules { growth, .. } => format!(
                "Cuts of slope {slope} are proved valid: {} is increasing, and grows along (1, …, 1) at a rate of at \
                 most {}.",
                goal.pick("f", "−f"),
                text::short(*growth, 6)
            ),
            Verdict::ByIntervals { boxes, .. } => format!(
                "Cuts of slope {slope} are proved valid on this {}, by interval derivatives (boxes examined: {}).",
                simplex.noun(),
                text::grouped(*boxes)
            ),
            Verdict::Refuted(pair) => format!(
                "Cuts of slope {slope} are refuted: the cut made at {} has the value {} at {}, where f is {}{}.",
                simplex.show(&pair.from, 6),
                text::short(goal.signed(pair.cut), pair.digits()),
                simplex.show(&pair.at, 6),
                goal.pick("only ", "as much as "),
                text::short(goal.signed(pair.value), pair.digits()),
            ),
            Verdict::Unknown { boxes, budget } => format!(
                "It is unknown whether cuts of slope {slope} are valid: {} boxes of a budget of {} gave neither a \
                 proof nor a counterexample.",
                text::grouped(*boxes),
                text::grouped(*budget),
            ),
        }
    }
}

impl Advice {
    pub fn sentence(&self, problem: &Problem) -> String {
        match self {
            Advice::Sharpen => "A smaller slope may be provable, and would need fewer iterations.".into(),
            Advice::Repair(slope) => format!("Cuts of slope {} are proved valid.", text::exact(*slope)),
            Advice::NoFiniteSlope { near, needs } => format!(
                "f has no finite slope that can be found: near {} its derivative has no bound, and cuts there \
                 already need a slope above {}.",
                problem.simplex.show(near, 6),
                text::short(0.9 * needs, 1),
            ),
        }
    }
}

/// Fails where f turns out to be undefined, or where `auto` can prove no slope.
pub fn check(problem: &Problem) -> Result<Validity, String> {
    let by_rules = composition_rules::prove(&problem.objective);
    let obstacle = by_rules.as_ref().err().copied();
    let growth = by_rules.as_ref().ok().map(|(growth, _)| *growth);
    let validity = |slope: f64, verdict: Verdict, advice: Option<Advice>| {
        let forecast = if verdict.is_proved() { Forecast::of(problem, slope) } else { None };
        Ok(Validity { slope, verdict, advice, obstacle, growth: growth.map(|growth| growth.value), forecast })
    };
    let rules_at = |slope: f64| {
        let (growth, reasons) =
            by_rules.as_ref().ok().filter(|(growth, _)| growth.is_at_most(Constant::decimal(slope)))?;
        Some(Verdict::ByRules { growth: growth.value, reasons: reasons.clone() })
    };
    let fixed = match problem.spec.slope {
        Slope::Fixed(slope) => Some(slope),
        Slope::Auto => None,
    };
    let proved = |slope: f64, verdict: Verdict| {
        let is_slack = fixed.is_some() && slope > FLATTEST && refutation::steepest_sampled(problem) < SLACK * slope;
        validity(slope, verdict, is_slack.then_some(Advice::Sharpen))
    };
    if let Some((slope, verdict)) = fixed.zip(fixed.and_then(rules_at)) {
        return proved(slope, verdict);
    }

    let search = SlopeBound::search(problem, fixed)?;
    let bounds = search.bound.map(|bound| Constant::inexact(bound, crate::arithmetic::Interval::point(bound)));
    let least = bounds.into_iter().chain(growth).filter_map(round_up).min_by(f64::total_cmp);
    let advice = least.map(Advice::Repair).or_else(|| search.unbounded(problem));
    let Some(slope) = fixed.or(least) else {
        let cause = match (advice, search.bound) {
            (Some(advice), _) => advice.sentence(problem),
            (None, Some(bound)) => format!(
                "the least that is proved, {}, is past the limit of {:e}.",
                text::short(bound, 2),
                MAGNITUDES.end()
            ),
            (None, None) => format!(
                "no finite slope could be proved, as the derivative of f got no bound near {}.",
                problem.simplex.show(&search.steepest, 4)
            ),
        };
        return Err(format!("the slope cannot be auto: {cause} Give it as a number to run without a proof."));
    };
    let by_intervals = || {
        search.bound.filter(|bound| *bound <= slope).map(|bound| Verdict::ByIntervals { bound, boxes: search.boxes })
    };
    if let Some(verdict) = rules_at(slope).or_else(by_intervals) {
        return proved(slope, verdict);
    }
    let unknown = Verdict::Unknown { boxes: search.boxes, budget: search.budget };
    let verdict = refutation::find(problem, slope, &search.steepest).map_or(unknown, Verdict::Refuted);
    validity(slope, verdict, advice)
}

/// A slope of three digits that is certainly no less than `bound`.
fn round_up(bound: Constant) -> Option<f64> {
    let nearest = text::rounded(bound.value.max(FLATTEST), 3);
    let next = text::rounded(nearest + libm::exp10(libm::log10(nearest).floor() - 2.0), 3);
    [nearest, next].into_iter().find(|slope| MAGNITUDES.contains(slope) && bound.is_at_most(Constant::decimal(*slope)))
}
