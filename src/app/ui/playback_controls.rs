//! Step, Back, Play, Reset, the scrubber, and the line that says where the run stands.

use yew::prelude::*;

use super::context::Ui;
use super::memo::unhurried;
use super::widgets::{Icon, Slider, button, checkbox, icon_menu, number_entry, select};
use crate::method::Trace;
use crate::plot::views::progress_charts::horizon;
use crate::state::learning::lesson_file::Region;
use crate::state::{SPEEDS, State};
use crate::text;

pub fn transport(ui: &Ui) -> Html {
    let state = &ui.state;
    if !state.shows(Region::Controls) {
        let has_readout = [Region::Best, Region::Bound, Region::Gap].into_iter().any(|region| state.shows(region));
        return html! { if has_readout { <section class="transport" aria-label="Readout">{ status(ui) }</section> } };
    }
    html! { <section class="transport" aria-label="Controls">{ unhurried(ui, controls) }{ status(ui) }</section> }
}

fn controls(ui: &Ui) -> Html {
    let state = &ui.state;
    let cursor = state.cursor;
    html! {
        <>
            <div class="buttons" onpointerup={release_focus}>
                { button("Reset", ui.on(State::reset)) }
                { button("Back", ui.on(State::back)) }
                <button
                    class={classes!("primary", (!state.can_step()).then_some("spent"))}
                    onclick={ui.on(State::step)}
                >
                    { "Step" }
                </button>
                <button class="play" onclick={ui.on(State::toggle_play)}>
                    { if cursor.is_playing() { "Pause" } else { "Play" } }
                </button>
                { icon_menu("pace", "Pace", Icon::Sliders, pace(ui)) }
            </div>
            <Scrubber
                value={cursor.wanted().min(state.solving.last_iteration())}
                end={horizon(cursor.reached().max(10)).min(state.solving.last_iteration())}
                onslide={ui.with(State::go_to)}
            />
        </>
    }
}

fn pace(ui: &Ui) -> Html {
    let cursor = ui.state.cursor;
    let speeds = SPEEDS.map(|speed| format!("{speed} / s")).into();
    let speed = SPEEDS.iter().position(|speed| *speed == cursor.speed()).unwrap_or(0);
    html! {
        <>
            { checkbox("Phase by phase", cursor.is_by_phase(), ui.on(|state| state.cursor.toggle_by_phase())) }
            <span class="row">
                <span class="spacer">{ "Play at" }</span>
                { select(ui, "Iterations a second", speeds, speed, |state, at| state.cursor.set_speed(SPEEDS[at])) }
            </span>
            <span class="row">
                <span class="spacer">{ "Go to iteration" }</span>
                { number_entry(ui, "Go to iteration", ui.state.iteration() as f64, State::go_to_typed) }
            </span>
        </>
    }
}

/// After a click on Reset, Space must play and not press Reset again.
fn release_focus(event: PointerEvent) {
    let _ = event
        .target_dyn_into::<web_sys::HtmlElement>()
        .filter(|target| target.tag_name() == "BUTTON")
        .map(|button| button.blur());
}

#[derive(Properties, PartialEq)]
struct ScrubberProps {
    value: usize,
    end: usize,
    onslide: Callback<usize>,
}

/// Its range grows when the end is reached, but never under the pointer.
#[component]
fn Scrubber(props: &ScrubberProps) -> Html {
    let held_end = use_state(|| None);
    let hold = held_end.setter();
    let release = held_end.setter();
    let end = held_end.unwrap_or(props.end);
    let onslide = props.onslide.clone();
    let onrelease = Callback::from(move |()| release.set(None));
    html! {
        <span
            class="track"
            onpointerdown={move |event: PointerEvent| hold.set((event.button() == 0).then_some(end))}
            onpointerup={onrelease.reform(|_| ())}
            onpointercancel={onrelease.reform(|_| ())}
        >
            <Slider
                name="Iteration"
                range={[0.0, end as f64]}
                step=1.0
                value={props.value as f64}
                onslide={move |value: f64| onslide.emit(value as usize)}
            />
            <span aria-hidden="true" translate="no">{ text::grouped(end) }</span>
        </span>
    }
}

fn readout(state: &State, trace: &Trace) -> Html {
    let playhead = state.settled();
    let hides_bound = state.conceals_answers();
    // A lesson's round numbers should look round.
    let is_plain = !state.shows(Region::Views);
    let best = trace.best(playhead.evaluated());
    let bound = if hides_bound { None } else { trace.lower_bound(playhead.completed()) };
    let precision = trace.precision(playhead.completed());
    let is_last_digit = |best: f64, bound: f64| best - bound <= 4.0 * f64::EPSILON * best.abs();
    let ordered = best.map(|best| best.value).zip(bound).filter(|(best, bound)| best >= bound);
    let gap = ordered.map(|(best, bound)| if is_last_digit(best, bound) { 0.0 } else { best - bound });
    let place = best.map(|best| format!("at {} ", trace.problem.simplex.show(&trace.evaluation(best.cut).0, 4)));
    let figure = |class: &'static str, name: &'static str, value: String, after: Option<String>| {
        let value = if is_plain { text::trimmed(&value) } else { value };
        html! {
            <span {class}>
                <small>{ name }</small>{ " " }<b translate="no">{ text::with_minus_signs(&value) }</b>{ " " }
                if let Some(after) = after { <small class="place" translate="no">{ text::with_minus_signs(&after) }</small> }
            </span>
        }
    };
    html! {
        <>
            if state.shows(Region::Controls) { { figure("count", "iteration", playhead.iteration.to_string(), None) } }
            if state.shows(Region::Best) {
                { figure("best", "best", best.map_or("none yet".into(), |best| precision.show(best.value)), place) }
            }
            if state.shows(Region::Bound) {
                { figure("h", trace.bound_name(), bound.map_or(if hides_bound { "?" } else { "unknown" }.into(), |bound| precision.show(bound)), None) }
            }
            if state.shows(Region::Gap) {
                { figure("gap", "gap", gap.map_or(if hides_bound { "?" } else { "none" }.into(), |gap| text::short(gap, 3)), None) }
            }
        </>
    }
}

fn status(ui: &Ui) -> Html {
    let state = &ui.state;
    let solved = state.solving.job().solved();
    let wanted = state.cursor.wanted().max(1);
    html! {
        <div class="standing">
            <p role="status" aria-live={if state.cursor.is_playing() { "off" } else { "polite" }}>
                { state.shown().map(|trace| readout(state, trace)) }
            </p>
            if state.is_behind() && state.solving.is_overdue() {
                <div class="working">
                    <span>
                        { format!("Solving {} of {}", text::grouped(solved), text::grouped(wanted)) }
                    </span>
                    <progress
                        aria-label="Solved"
                        value={solved.to_string()}
                        max={wanted.to_string()}
                    />
                    { button("Stop", ui.on(State::stop)) }
                </div>
            }
        </div>
    }
}
