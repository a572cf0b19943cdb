//! Small controls that several regions use.

use yew::prelude::*;

use super::context::{Ui, value_of};
use crate::app::browser;
use crate::state::State;
use crate::text;

#[derive(Clone, Copy)]
pub enum Icon {
    Close,
    Undo,
    Redo,
    Plus,
    Minus,
    Fit,
    Left,
    Right,
    Up,
    Down,
    More,
    Pencil,
    Sliders,
}

pub fn icon(icon: Icon) -> Html {
    let path = match icon {
        Icon::Close => "M4 4l8 8M12 4l-8 8",
        Icon::Undo => "M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 010 7H7",
        Icon::Redo => "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 000 7H9",
        Icon::Plus => "M8 3v10M3 8h10",
        Icon::Minus => "M3 8h10",
        Icon::Fit => "M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4",
        Icon::Left => "M10 3L5 8l5 5",
        Icon::Right => "M6 3l5 5-5 5",
        Icon::Up => "M3 10l5-5 5 5",
        Icon::Down => "M3 6l5 5 5-5",
        Icon::More => "M2.5 7.5v1M8 7.5v1M13.5 7.5v1M2 8h1M7.5 8h1M13 8h1",
        Icon::Pencil => "M2.5 13.5l.8-3.3 7.7-7.7 2.5 2.5-7.7 7.7zM9.5 4l2.5 2.5",
        Icon::Sliders => "M2 5h12M2 11h12M6 3v4M10.5 9v4",
    };
    html! { <svg viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> }
}

pub fn icon_button(name: impl Into<AttrValue>, which: Icon, is_enabled: bool, onclick: Callback<MouseEvent>) -> Html {
    let name = name.into();
    html! {
        <button class="icon" aria-label={&name} title={&name} disabled={!is_enabled} {onclick}>{ icon(which) }</button>
    }
}

pub fn button(name: impl Into<AttrValue>, onclick: Callback<MouseEvent>) -> Html {
    html! { <button {onclick}>{ name.into() }</button> }
}

pub fn choice(label: &'static str, is_chosen: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button aria-pressed={is_chosen.to_string()} {onclick}>{ label }</button> }
}

pub fn checkbox(label: impl Into<AttrValue>, checked: bool, onchange: Callback<Event>) -> Html {
    html! { <label class="check"><input type="checkbox" {checked} {onchange} />{ label.into() }</label> }
}

pub fn menu(id: &'static str, title: &'static str, content: Html) -> Html {
    html! { <details class="menu" {id}><summary>{ title }</summary><div class="sheet">{ content }</div></details> }
}

pub fn icon_menu(id: &'static str, name: &'static str, which: Icon, content: Html) -> Html {
    html! {
        <details class="menu bare" {id}>
            <summary title={name}>{ icon(which) }<span class="unseen">{ name }</span></summary>
            <div class="sheet">{ content }</div>
        </details>
    }
}

/// Closes its menu as it acts.
pub fn menu_item(name: impl Into<AttrValue>, act: Callback<()>) -> Html {
    let onclick = move |_| {
        browser::close_menu(None);
        act.emit(());
    };
    button(name, onclick.into())
}

pub fn select(
    ui: &Ui,
    name: impl Into<AttrValue>,
    options: Vec<String>,
    chosen: usize,
    choose: impl Fn(&mut State, usize) + 'static,
) -> Html {
    let groups = vec![("", options.into_iter().enumerate().map(|(at, title)| (at.to_string(), title)).collect())];
    let onchange = ui.on_value(move |state, value| choose(state, value.parse().unwrap_or(0)));
    html! { <Select name={name.into()} {groups} value={chosen.to_string()} {onchange} /> }
}

#[derive(Properties, PartialEq)]
pub struct SelectProps {
    pub name: AttrValue,
    /// Each group's label, which may be empty, and its values and titles.
    pub groups: Vec<(&'static str, Vec<(String, String)>)>,
    pub value: String,
    pub onchange: Callback<Event>,
}

/// Sets its value after every render, since `selected` attributes stop working once the user has chosen.
#[component]
pub fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    let select = node.clone();
    let value = props.value.clone();
    use_effect(move || {
        if let Some(select) = select.cast::<web_sys::HtmlSelectElement>().filter(|select| select.value() != value) {
            select.set_value(&value);
        }
    });
    let group = |(label, options): &(&'static str, Vec<(String, String)>)| {
        let options: Html =
            options.iter().map(|(value, title)| html! { <option value={value.clone()}>{ title }</option> }).collect();
        if label.is_empty() {
            options
        } else {
            html! { <optgroup label={*label}>{ options }</optgroup> }
        }
    };
    html! {
        <select ref={node} aria-label={&props.name} onchange={&props.onchange}>
            { for props.groups.iter().map(group) }
        </select>
    }
}

#[derive(Properties, PartialEq)]
pub struct SliderProps {
    pub name: AttrValue,
    pub range: [f64; 2],
    pub step: f64,
    pub value: f64,
    /// What a screen reader says, where the position is not the quantity itself.
    #[prop_or_default]
    pub spoken: Option<AttrValue>,
    pub onslide: Callback<f64>,
    #[prop_or_default]
    pub onrelease: Callback<Event>,
}

/// Sets its value after its range, or the browser would clamp it to the old one.
#[component]
pub fn Slider(props: &SliderProps) -> Html {
    let node = use_node_ref();
    let input = node.clone();
    let value = text::exact(props.value);
    use_effect(move || {
        // Under a pointer, the thumb may be a move ahead of the state.
        if let Some(input) = input.cast::<web_sys::HtmlInputElement>()
            && input.matches(":active") != Ok(true)
        {
            input.set_value(&value);
        }
    });
    let onslide = props.onslide.clone();
    let oninput = move |event: InputEvent| {
        if let Ok(value) = value_of(&event).parse() {
            onslide.emit(value);
        }
    };
    let [min, max, step] = [props.range[0], props.range[1], props.step].map(text::exact);
    html! {
        <input
            ref={node}
            type="range"
            aria-label={&props.name}
            aria-valuetext={props.spoken.clone()}
            {min}
            {max}
            {step}
            {oninput}
            onchange={&props.onrelease}
        />
    }
}

#[derive(Properties, PartialEq)]
pub struct EntryProps {
    pub name: AttrValue,
    pub value: String,
    pub onenter: Callback<String>,
}

/// A text box that takes effect on Enter or on leaving it, and is not overwritten while it is being typed in.
#[component]
pub fn Entry(props: &EntryProps) -> Html {
    let typed = use_state(|| None::<String>);
    let start = typed.setter();
    let finish = typed.setter();
    let leave = typed.setter();
    let onenter = props.onenter.clone();
    let onchange = move |event: Event| {
        onenter.emit(value_of(&event));
        finish.set(None);
    };
    html! {
        <input
            type="text"
            class="entry"
            aria-label={&props.name}
            autocomplete="off"
            {onchange}
            onblur={move |_| leave.set(None)}
            value={(*typed).clone().unwrap_or_else(|| props.value.clone())}
            oninput={move |event: InputEvent| start.set(Some(value_of(&event)))}
        />
    }
}

pub fn number_entry(ui: &Ui, name: impl Into<AttrValue>, value: f64, set: impl Fn(&mut State, f64) + 'static) -> Html {
    let name: AttrValue = name.into();
    let what = name.clone();
    let onenter = ui.with(move |state, typed: String| {
        let read = text::read_number(&typed, &what).map(|value| set(state, value));
        state.finish_edit();
        state.report(read);
    });
    html! { <Entry {name} value={text::exact(value)} {onenter} /> }
}
