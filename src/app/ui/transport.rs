//! Step, Back, Play, Reset, the scrubber, and the line that says where the run stands.

use yew::prelude::*;

use super::context::Ui;
use super::controls::{Slider, button, checkbox, select};
use crate::plot::views::charts::horizon;
use crate::state::{SPEEDS, State};
use crate::text;

pub fn transport(ui: &Ui) -> Html {
    let (state, cursor) = (&ui.state, ui.state.cursor);
    let speeds = SPEEDS.map(|speed| format!("{speed} / s")).into();
    let speed = SPEEDS.iter().position(|speed| *speed == cursor.speed()).unwrap_or(0);
    html! {
        <section class="transport" aria-label="Controls">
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
                { select(ui, "Iterations a second", speeds, speed, |state, at| state.cursor.set_speed(SPEEDS[at])) }
            </div>
            <div class="scrubber">
                <Scrubber
                    value={cursor.wanted().min(state.solving.last_iteration())}
                    end={horizon(cursor.reached().max(10)).min(state.solving.last_iteration())}
                    onslide={ui.with(State::go_to)}
                />
                { checkbox("Phase by phase", cursor.is_by_phase(), ui.on(|state| state.cursor.toggle_by_phase())) }
            </div>
            { status(ui) }
        </section>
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
    let (hold, release, end) = (held_end.setter(), held_end.setter(), held_end.unwrap_or(props.end));
    let (onslide, onrelease) = (props.onslide.clone(), Callback::from(move |()| release.set(None)));
    html! {
        <span
            class="track"
            onpointerdown={move |_| hold.set(Some(end))}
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
            <span aria-hidden="true">{ text::grouped(end) }</span>
        </span>
    }
}

fn status(ui: &Ui) -> Html {
    let (state, playhead) = (&ui.state, ui.state.settled());
    let (solved, wanted) = (state.solving.job().solved(), state.cursor.wanted().max(1));
    let figures = state.shown().map(|trace| {
        let (best, bound) = (trace.best(playhead.past(2)).map(|best| best.value), trace.lower_bound(playhead.past(3)));
        let six = |value: Option<f64>| value.map_or("none yet".into(), |value| text::fixed(value, 6));
        let gap = best
            .zip(bound)
            .map(|(best, bound)| best - bound)
            .filter(|gap| *gap >= 0.0)
            .map_or("none".into(), |gap| text::short(gap, 3));
        [
            ("", "iteration", playhead.iteration.to_string()),
            ("best", "best", six(best)),
            ("h", trace.bound_name(), six(bound)),
            ("gap", "gap", gap),
        ]
    });
    let figure = |(class, name, value): (&'static str, &str, String)| {
        html! {
            <span {class}><small>{ name.to_owned() }</small>{ " " }<b>{ value }</b>{ " " }</span>
        }
    };
    html! {
        <div class="standing">
            <p role="status" aria-live={if state.cursor.is_playing() { "off" } else { "polite" }}>
                { for figures.into_iter().flatten().map(figure) }
            </p>
            if state.is_behind() {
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
