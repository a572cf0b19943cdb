//! For a problem of plans: the schedule that a point stands for, and the controls for its dips.

use web_sys::Element;
use yew::prelude::*;

use super::context::Ui;
use super::mathml;
use super::widgets::{Slider, select};
use crate::point::{self, Point};
use crate::problem::plans::{self, MOST_PLANS, Plans};
use crate::state::learning::lesson_file::Region;
use crate::state::{Mode, State};
use crate::text;

/// An arrow key moves this share of the backlog.
const NUDGE: f64 = 1.0 / 24.0;

pub fn is_shown(state: &State) -> bool {
    state.plans().is_some() && (state.shows(Region::Schedule) || state.shows(Region::Dips))
}

pub fn panel(ui: &Ui) -> Html {
    let Some(plans) = ui.state.plans().filter(|_| is_shown(&ui.state)) else { return Html::default() };
    html! {
        <section class="plans" aria-label="The plans">
            if ui.state.shows(Region::Dips) { { dip_controls(ui, &plans) } }
            if ui.state.shows(Region::Schedule) && ui.state.course.reading().is_some() { { schedule(ui, &plans) } }
        </section>
    }
}

/// Outside a lesson, the schedule goes with the other details, which on a phone leave the first screen to the picture.
pub fn side_schedule(ui: &Ui) -> Html {
    ui.state
        .plans()
        .filter(|_| ui.state.course.reading().is_none())
        .map(|plans| schedule(ui, &plans))
        .unwrap_or_default()
}

fn dip_controls(ui: &Ui, plans: &Plans) -> Html {
    let selected = ui.state.view_settings.options().selected_dip.min(plans.count() - 1);
    let sizes = vec!["2 variables".into(), "3 variables".into()];
    let is_free = ui.state.course.reading().is_none() && ui.state.appearance.mode() != Mode::Embed;
    html! {
        <div class="row dip-controls">
            <button disabled={plans.count() >= MOST_PLANS} onclick={ui.on(State::add_dip)}>{ "Add a dip" }</button>
            <button disabled={plans.count() == 1} onclick={ui.on(State::remove_dip)}>
                { format!("Remove {}", plans::letter(selected)) }
            </button>
            <label class="row" hidden={!ui.state.shows(Region::Views)}>
                <span class="hint">{ "round" }</span>
                <Slider
                    name="Round the dips"
                    range={[0.0, 1.0]}
                    step=0.02
                    value={plans.roundness()}
                    onslide={ui.on_drag(State::round_dips)}
                    onrelease={ui.on(State::finish_edit)}
                />
            </label>
            if is_free { { select(ui, "Draw afresh in", sizes, plans.simplex.n() - 2, |state, at| state.draw_own(at + 2)) } }
        </div>
    }
}

fn hours(value: f64) -> String {
    text::with_minus_signs(&text::short((100.0 * value).round() / 100.0 + 0.0, 6))
}

fn schedule(ui: &Ui, plans: &Plans) -> Html {
    let x = ui.state.scheduled_point();
    let plan = plans.winner(&x);
    let finish = plans.finish(plan, &x);
    // The same for every point, so that the bars move and their scale does not.
    let horizon = 1.08 * point::largest(ui.state.problem().sampled_range().into_iter().chain([plans.backlog()]));
    let on_average = if plans.sharpness.is_some() { " on average" } else { "" };
    let lead = if ui.state.course.reading().is_none() { "Each dip is a plan. " } else { "Plan " };
    let words = format!("{lead}{} is quickest: $f = {}$ hours{on_average}.", plans::letter(plan), hours(finish));
    html! {
        <div class="schedule" role="group" aria-label="Schedule" style={format!("--finish:{}%", 100.0 * finish / horizon)}>
            { for (0..x.len()).map(|machine| lane(ui, plans, x, machine, horizon)) }
            <p>{ mathml::prose(&words) }</p>
        </div>
    }
}

fn lane(ui: &Ui, plans: &Plans, x: Point, machine: usize, horizon: f64) -> Html {
    let plan = plans.winner(&x);
    let duration = plans.durations[plan][machine];
    let width = |hours: f64| 100.0 * hours.abs() / horizon;
    let set = {
        let plans = plans.clone();
        ui.with(move |state, hours: f64| {
            state.view_settings.point_at(None);
            state.split_at(&plans.split_with(&x, machine, hours));
        })
    };
    let drag = set.filter_reform(move |event: PointerEvent| {
        let lane: Element = event.target_dyn_into()?;
        if event.type_() == "pointerdown" {
            lane.set_pointer_capture(event.pointer_id()).ok()?;
        }
        let bounds = lane.get_bounding_client_rect();
        // A finger that has only just come down may be about to scroll.
        let is_meant = event.pointer_type() != "touch" || event.type_() != "pointerdown";
        (is_meant && lane.has_pointer_capture(event.pointer_id()))
            .then(|| horizon * (f64::from(event.client_x()) - bounds.left()) / bounds.width())
    });
    let step = NUDGE * plans.backlog();
    let nudge = set.filter_reform(move |event: KeyboardEvent| {
        let by = match event.key().as_str() {
            "ArrowRight" | "ArrowUp" => step,
            "ArrowLeft" | "ArrowDown" => -step,
            _ => return None,
        };
        event.prevent_default();
        Some(x[machine] + by)
    });
    let drag = Callback::from(move |event| _ = drag.emit(event));
    let named = |name: String, value: f64| match width(value) {
        26.0.. => format!("{name} {}", hours(value)),
        5.0.. => hours(value),
        _ => String::new(),
    };
    let part = format!("left:{}%;width:{}%", width(x[machine] + duration.min(0.0).max(-x[machine])), width(duration));
    html! {
        <>
            <span class="hint">{ format!("machine {}", machine + 1) }</span>
            <div
                class="lane"
                role="slider"
                tabindex="0"
                aria-label={format!("Backlog of machine {}", machine + 1)}
                aria-valuemin="0"
                aria-valuemax={text::exact(plans.simplex.a[machine])}
                aria-valuenow={text::short(x[machine], 6)}
                aria-valuetext={format!("{} hours, and then {} for the plan", hours(x[machine]), hours(duration))}
                onpointerdown={&drag}
                onpointermove={&drag}
                onpointerup={&drag}
                onkeydown={move |event| _ = nudge.emit(event)}
            >
                <span class={classes!("part", (duration < 0.0).then_some("early"))} style={part}>
                    { named(format!("plan {}:", plans::letter(plan)), duration) }
                </span>
                <span class="backlog" style={format!("width:{}%", width(x[machine]))}>
                    { named(format!("𝑥{} =", text::subscript(machine + 1)), x[machine]) }
                </span>
            </div>
        </>
    }
}
