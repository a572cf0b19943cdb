//! Whether the cuts are valid: the verdict beside the formula, and the reasoning behind it.

use yew::prelude::*;

use crate::app::browser;
use crate::app::ui::context::Ui;
use crate::app::ui::mathml;
use crate::formula::{Span, typeset};
use crate::limits::PAGE_ITERATIONS;
use crate::method::{Stop, Trace};
use crate::problem::validity::{Advice, Reason, Refutation, Verdict};
use crate::problem::{Goal, Problem, Slope};
use crate::state::Mode;
use crate::state::learning::narration;
use crate::text::{self, short};

const MOST_REASONS: usize = 60;

pub fn verdict(ui: &Ui) -> Html {
    // The verdict on an edit arrives before its run has caught up.
    let Some(trace) = ui.state.solving.job().trace.as_ref().or(ui.state.shown()) else { return Html::default() };
    let validity = &trace.validity;
    let slope = text::exact(trace.validity.slope);
    let is_plain = trace.problem.simplex.interval.is_none() && trace.problem.goal() == Goal::Minimise;
    let (class, headline) = match &validity.verdict {
        verdict if verdict.is_proved() && trace.stop == Some(Stop::Violation) => {
            ("unknown", "Rounding in f has defeated the proof".into())
        }
        Verdict::ByRules { .. } if validity.slope == 1.0 => {
            ("proved", trace.problem.goal().pick("Proved sub-topical", "$-f$ is proved sub-topical").into())
        }
        Verdict::ByRules { .. } => ("proved", format!("Cuts proved valid at $L = {slope}$")),
        Verdict::ByIntervals { .. } => ("proved", format!("Cuts proved valid here at $L = {slope}$")),
        // Cuts of slope 1 stay under a sub-topical f, and steeper ones are lower still.
        Verdict::Refuted(_) if validity.slope >= 1.0 && is_plain => {
            ("refuted", format!("Refuted: cuts of slope {slope} poke through $f$, so it is not sub-topical"))
        }
        Verdict::Refuted(_) => ("refuted", format!("Refuted: cuts of slope {slope} poke through $f$")),
        Verdict::Unknown { .. } => ("unknown", format!("Unknown whether cuts of slope {slope} are valid")),
    };
    let forecast = match validity.forecast {
        Some(forecast) if trace.stop.is_none() => forecast.sentence(PAGE_ITERATIONS),
        _ => None,
    };
    let is_local = is_plain && matches!(validity.verdict, Verdict::ByIntervals { .. }) && validity.slope <= 1.0;
    let explain = ui.on(|state| {
        state.toggle_proof();
        browser::focus_soon("#panel");
    });
    html! {
        <div class={classes!("verdict", class, (trace.id != ui.state.solving.job().id).then_some("old"))}>
            <p aria-live="polite">{ mathml::prose(&headline) }</p>
            if ui.state.appearance.mode() != Mode::Embed { <button class="link" onclick={explain}>{ "why?" }</button> }
            { quick_fix(ui, trace) }
            if is_local { <span class="aside local">{ "Only on this simplex: beyond it, f may not be sub-topical." }</span> }
            if let Some(forecast) = forecast { <span class="aside">{ forecast }</span> }
        </div>
    }
}

fn quick_fix(ui: &Ui, trace: &Trace) -> Html {
    let to_auto = ui.on(|state| state.choose_slope(Slope::Auto));
    match &trace.validity.advice {
        Some(Advice::Sharpen) => {
            html! { <button class="link remedy" onclick={to_auto}>{ "Sharpen the cuts" }</button> }
        }
        Some(Advice::Repair(slope)) => {
            let words = format!("Repair: use slope {}", text::exact(*slope));
            html! { <button class="link remedy" onclick={to_auto}>{ words }</button> }
        }
        Some(Advice::NoFiniteSlope { .. }) => {
            html! { <span class="remedy hint">{ "No finite slope was found that repairs it." }</span> }
        }
        None => Html::default(),
    }
}

pub fn proof(trace: &Trace) -> Html {
    let validity = &trace.validity;
    let slope = text::exact(trace.validity.slope);
    let paragraph = |words: String| html! { <p>{ mathml::prose(&words) }</p> };
    let problem = &*trace.problem;
    let goal = trace.problem.goal();
    let (f, trend) = goal.pick(("f", " is increasing."), ("-f", " is decreasing."));
    let obstacle = validity
        .obstacle
        .map(|span| html! { <p>{ "No composition rule shows that " }{ part(trace, span) }{ trend }</p> });
    let unused_growth = if matches!(validity.verdict, Verdict::ByRules { .. }) { None } else { validity.growth };
    let excess = unused_growth.map(|growth| {
        paragraph(format!(
            "Off the {}, the rules bound the growth of ${f}$ only by {}, which is more than $L$.",
            problem.simplex.noun(),
            short(growth, 6)
        ))
    });
    let argument = match &validity.verdict {
        Verdict::ByRules { growth, reasons } => html! {
            <>
                { paragraph(format!(
                    "That holds on all of $ℝ^{}$ if ${f}$ is increasing, and adding $s$ to every $x_i$ raises it by at \
                     most $Ls$. With $L = 1$, such a function is called **sub-topical**. Term by term, its rate is \
                     at most {}:",
                    problem.simplex.ranges().len(), short(*growth, 6))) }
                <ul class="reasons">
                    { for reasons.iter().take(MOST_REASONS).map(|reason| self::reason(trace, reason)) }
                </ul>
                if reasons.len() > MOST_REASONS {
                    { paragraph(format!("…and {} more, in the same way.", reasons.len() - MOST_REASONS)) }
                }
            </>
        },
        Verdict::ByIntervals { bound, boxes } => paragraph(format!(
            "That holds on this {noun} if $f$ nowhere {falls} faster than a cut does. Interval arithmetic, rounded \
             outward, bounded the derivatives of $f$ on every branch, over boxes that cover the {noun} ({} examined). \
             It found that a slope of {} is enough, and $L = {slope}$ is no less. That is all that the run needs, \
             but less than sub-topical, which is a promise about every point, on the {noun} or off it.",
            text::grouped(*boxes),
            short(bound.max(0.0), 6),
            noun = problem.simplex.noun(),
            falls = goal.pick("falls", "rises"),
        )),
        Verdict::Refuted(pair) => paragraph(counterexample(pair, &slope, problem)),
        Verdict::Unknown { .. } => {
            paragraph(format!("{} The run goes on, but $h$ gives no guaranteed bound.", validity.sentence(problem)))
        }
    };
    html! {
        <>
            { paragraph(format!("{} Here $L = {slope}$.", claim(problem))) }
            { argument }
            { obstacle }
            { excess }
            { validity.advice.as_ref().map(|advice| paragraph(advice.sentence(problem))) }
        </>
    }
}

fn claim(problem: &Problem) -> String {
    let shape = match problem.simplex.interval {
        Some(_) => problem.goal().pick("- L·|x - x^j|", "+ L·|x - x^j|"),
        None => problem.goal().pick("+ L·min_i(x_i - x_i^j)", "+ L·max_i(x_i^j - x_i)"),
    };
    format!("The method is right only if every cut $φ_j(x) = f(x^j) {shape}$ stays {} $f$.", problem.words().under)
}

fn counterexample(pair: &Refutation, slope: &str, problem: &Problem) -> String {
    let precision = problem.precision().resolving(pair.cut - pair.value);
    format!(
        "It does not. At $x^j = {}$, $f$ is {}. At $x = {}$, the cut made at $x^j$ has the value {} with $L = \
         {slope}$, but $f$ is {}. The cut pokes through $f$ by {}, so the method may rule out the true {}. \
         You can still run it and watch.",
        problem.simplex.show(&pair.from, 5),
        precision.show(pair.from_value),
        problem.simplex.show(&pair.at, 5),
        precision.show(pair.cut),
        precision.show(pair.value),
        short(pair.cut - pair.value, 3),
        problem.words().minimum
    )
}

fn part(trace: &Trace, span: Span) -> Option<Html> {
    trace.problem.formulas.objective.part(span).map(|part| mathml::plain(&typeset::expression(part)))
}

fn reason(trace: &Trace, reason: &Reason) -> Html {
    let trend = if reason.is_increasing { "rises" } else { "falls" };
    html! {
        <li style={format!("margin-left:{}em", 0.8 * reason.depth.min(8) as f64)}>
            <span>
                { if reason.depth == 0 { Some(mathml::inline(trace.problem.goal().pick("f", "-f"))) } else { part(trace, reason.span) } }
            </span>
            <span class="hint">
                <b>{ format!("{trend} at rate ≤ {}", short(reason.growth, 6)) }</b>
                { format!(" ({})", narration::rule(reason.rule)) }
            </span>
        </li>
    }
}
