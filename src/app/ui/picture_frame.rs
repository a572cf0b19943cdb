//! The picture, with the choice of view above it and a line of words.

use yew::prelude::*;

use super::canvas::{Canvas, Subject};
use super::context::Ui;
use super::widgets::{Icon, Slider, icon_button, select};
use super::{algorithm_steps, layers_menu, mathml};
use crate::plot::request::{Camera, Figure, Knob, Knobs};
use crate::problem::presets::Preset;
use crate::state::learning::lesson_file::Region;
use crate::state::{Mode, Turn};

pub fn picture(ui: &Ui) -> Html {
    let state = &ui.state;
    let options = ui.state.view_options();
    let n = state.shown_n();
    let view = options.view_for(n);
    let views = options.views(n);
    let figure = options.figure_for(state.problem());
    let titles = views.iter().map(|view| view.title(n).to_owned()).collect();
    // The guessing game chooses its own view.
    let is_free = state.shows(Region::Views) && state.game.turn() != Turn::Guess;
    let offers_drawing =
        state.appearance.mode() == Mode::Desk && state.course.reading().is_none() && state.plans().is_none() && n <= 3;
    let chosen = views.iter().position(|other| *other == view).unwrap_or(0);
    html! {
        <section class="picture" aria-label="The picture">
            <div class="toolbar views">
                if let Some((figure, knobs)) = figure {
                    { for figure.sliders().iter().map(|&(knob, name)| slider(ui, figure, knobs, knob, name)) }
                } else if views.len() > 1 && is_free { { select(ui, "View", titles, chosen, move |state, at| state.view_settings.show(views[at])) } }
                if n == 4 && view.has_field() && figure.is_none() && is_free {
                    <label class="row">
                        <span class="hint">{ "slice" }</span>
                        <Slider
                            name="Slice position"
                            range={[0.0, 0.98]}
                            step=0.01
                            value={layers_menu::slice_depth(state)}
                            onslide={ui.with(|state, depth| state.view_settings.move_slice(Some(depth)))}
                        />
                    </label>
                }
            </div>
            { caption(ui) }
            <div class="toolbar options">
                if options.camera != Camera::default() {
                    { icon_button("Fit the picture", Icon::Fit, true, ui.on(|state| state.view_settings.fit())) }
                }
                if offers_drawing {
                    <button id="draw" class="link" onclick={ui.on(move |state| state.draw_own(n))}>{ "Draw your own" }</button>
                }
                if state.shows(Region::Views) {
                    if figure.is_some() {
                        <button class="link" onclick={ui.on(|state| state.view_settings.close_figure())}>{ "Show the run" }</button>
                    } else {
                        { layers_menu::options(ui) }
                    }
                }
            </div>
            if let Some(request) = state.plot_request() {
                <Canvas
                    id="picture"
                    subject={Subject::Picture(request.into())}
                    cache={ui.cache.clone()}
                    picks={state.game.turn() != Turn::Watch}
                    dispatcher={ui.dispatcher.clone()}
                />
            } else {
                <div class="canvas" />
            }
        </section>
    }
}

/// Does what dragging in the figure does, for those who do not drag.
fn slider(ui: &Ui, figure: Figure, knobs: Knobs, knob: Knob, name: &'static str) -> Html {
    let [top, step] = figure.slider_scale(ui.state.problem(), ui.state.problem().n() + ui.state.iteration());
    let onslide = ui.with(move |state, to: f64| state.view_settings.set_knobs(knobs.turned(knob, to / top)));
    html! { <label class="row knob"><span class="hint">{ name }</span><Slider {name} range={[0.0, top]} {step} value={knobs.get(knob) * top} {onslide} /></label> }
}

/// Why the run has ended. Until then, what to watch for, or in a lecture what has just happened.
fn caption(ui: &Ui) -> Html {
    let state = &ui.state;
    let ending = if state.shows(Region::Views) { algorithm_steps::ending(state) } else { None };
    // The game's panel may be out of sight.
    if state.game.turn() == Turn::Guess && ending.is_none() {
        let task = || format!("Click or tap where $h$ is {}.", state.problem().words().lowest);
        return html! { <div class="caption guess"><p>{ mathml::prose(&state.guess_verdict().unwrap_or_else(task)) }</p></div> };
    }
    let aside = match state.appearance.mode() {
        _ if ending.is_some() || state.course.reading().is_some() => None,
        Mode::Desk => {
            Preset::matching(&state.problem().spec).map(|preset| html! { <p class="note">{ preset.note }</p> })
        }
        Mode::Present => algorithm_steps::current_line(state),
        Mode::Embed => None,
    };
    html! { <div class="caption"><div aria-live="polite">{ ending }</div>{ aside }</div> }
}
