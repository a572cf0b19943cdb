//! The bar at the top: examples, lessons, files, sharing and the list of keys.

use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::context::Ui;
use super::memo::memo;
use super::widgets::{Icon, Select, button, checkbox, icon_button, icon_menu, menu, menu_item};
use crate::app::import_export::{self, Export};
use crate::app::{boot, browser, keyboard_shortcuts, printing};
use crate::named_enum::Named;
use crate::plot::drawing::Theme;
use crate::problem::presets::{self, Preset};
use crate::state::learning::lesson_file::Lesson;
use crate::state::{Mode, State};

/// Begins the value of a recent problem in the list of examples.
const RECENT: &str = "recent-";

pub fn header(ui: &Ui) -> Html {
    let state = &ui.state;
    let has_menus = ui.state.appearance.mode() != Mode::Embed;
    let tools = match state.appearance.mode() {
        Mode::Embed => {
            html! {
                <>
                    <span class="hint keys-hint">{ "Esc gives the keys back" }</span>
                    <a href={address(state, Mode::Desk)} target="_blank" rel="noopener">{ "Open the full page" }</a>
                </>
            }
        }
        Mode::Present => button("End presenting", ui.on(|state| state.appearance.toggle_presenting())),
        Mode::Desk => html! {
            <>
                if state.can_undo() || state.can_redo() {
                    { icon_button("Undo", Icon::Undo, state.can_undo(), ui.on(State::undo)) }
                    { icon_button("Redo", Icon::Redo, state.can_redo(), ui.on(State::redo)) }
                }
                { button("Share", copy(ui, "The link is copied.", |state| address(state, Mode::Desk)).reform(|_| ())) }
            </>
        },
    };
    html! {
        <header>
            <h1>
                <svg viewBox="0 0 32 24" aria-hidden="true">
                    <path class="f" d="M2 3q14 15 28 0" />
                    <path class="h" d="M2 7l7 12 7-7.5 7 7.5 7-12" />
                </svg>
                <span translate="no">{ "Cutting Angle" }</span>
            </h1>
            if has_menus {
                { examples(ui) }
                { memo(ui, lessons, |old, new| std::ptr::eq(old.course.lessons(), new.course.lessons())) }
            }
            <div class="tools">
                { tools }
                if has_menus { { memo(ui, main_menu, |old, new| old.appearance == new.appearance) } }
            </div>
        </header>
    }
}

fn address(state: &State, mode: Mode) -> String {
    browser::address_with(&state.link_in(mode).shareable())
}

pub fn copy(ui: &Ui, done: &'static str, text: fn(&State) -> String) -> Callback<()> {
    let dispatcher = ui.dispatcher.clone();
    ui.on(move |state| import_export::copy(text(state), done, dispatcher.clone()))
}

fn examples(ui: &Ui) -> Html {
    let current = Preset::matching(&ui.state.problem().spec);
    let option = |preset: &Preset| (preset.id.to_owned(), preset.title.to_owned());
    let groups = presets::ALL
        .chunk_by(|p, q| p.group == q.group)
        .map(|group| (group[0].group, group.iter().map(option).collect()));
    let own = if ui.state.course.reading().is_some() { "The lesson's problem" } else { "Your own problem" };
    let own = ("", current.is_none().then(|| ("own".to_owned(), own.to_owned())).into_iter().collect());
    let recent = ui
        .state
        .recent
        .problems()
        .iter()
        .enumerate()
        .map(|(at, problem)| (format!("{RECENT}{at}"), problem.title.clone()));
    let recent = Some(("Recent", recent.collect::<Vec<_>>())).filter(|(_, problems)| !problems.is_empty());
    let open = |state: &mut State, id: String| match id.strip_prefix(RECENT).and_then(|at| at.parse().ok()) {
        Some(at) => state.open_recent(at),
        None => state.open_preset(&id),
    };
    html! {
        <Select
            name="Example"
            groups={groups.chain(recent).chain([own]).collect::<Vec<_>>()}
            value={current.map_or("own", |preset| preset.id)}
            onchange={ui.on_value(open)}
        />
    }
}

fn lessons(ui: &Ui) -> Html {
    let lessons = ui.state.course.lessons();
    let item = |(at, lesson): (usize, &Lesson)| {
        let begins_group =
            !lesson.group.is_empty() && lessons[..at].last().is_none_or(|before| before.group != lesson.group);
        html! {
            <>
                if begins_group { <p class="hint">{ &lesson.group }</p> }
                { menu_item(format!("{}. {}", at + 1, lesson.title), super::lesson_card::open(ui, at, 0)) }
            </>
        }
    };
    let content = html! {
        <>
            { lessons.iter().enumerate().map(item).collect::<Html>() }
            if lessons.is_empty() { <p>{ "No lessons have been loaded." }</p> }
            <hr />
            { menu_item("Practise by hand", ui.on(State::practise_next)) }
        </>
    };
    menu("lessons", "Learn", content)
}

pub fn export<E: 'static>(ui: &Ui, what: Export) -> Callback<E> {
    ui.on(move |state| state.report(import_export::export(state, what)))
}

fn main_menu(ui: &Ui) -> Html {
    let content = html! {
        <>
            if ui.state.appearance.mode() == Mode::Desk {
                { menu_item("Present", ui.on(|state| state.appearance.toggle_presenting())) }
            }
            { theme(ui) }
            <hr />
            { files(ui) }
            <hr />
            { exports(ui) }
            <hr />
            <KeyList />
            { menu_item("Licences", Callback::from(|()| boot::show_licences())) }
        </>
    };
    icon_menu("main-menu", "Menu", Icon::More, content)
}

fn files(ui: &Ui) -> Html {
    let dispatcher = ui.dispatcher.clone();
    let onchange = move |event: Event| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        import_export::open_file(picker.files(), dispatcher.clone());
        // Or choosing the same file again would do nothing.
        picker.set_value("");
    };
    let pick = Callback::from(|()| {
        if let Some(picker) = browser::element::<HtmlElement>("#picker") {
            picker.click();
        }
    });
    html! {
        <>
            { menu_item("Open a problem file…", pick) }
            { menu_item("Save the problem file", export(ui, Export::Problem)) }
            <input
                id="picker"
                type="file"
                accept=".json,application/json"
                aria-label="Problem file"
                hidden=true
                {onchange}
            />
        </>
    }
}

fn exports(ui: &Ui) -> Html {
    let frame = |state: &State| {
        let address = address(state, Mode::Embed).replace('&', "&amp;");
        format!("<iframe src=\"{address}\" title=\"The cutting angle method\" width=\"720\" height=\"600\"></iframe>")
    };
    let print = Callback::from(|()| printing::print(false));
    let embed = copy(ui, "The code is copied. Paste it into your course page.", frame);
    html! {
        <>
            { menu_item("Picture as PNG", export(ui, Export::Png)) }
            { menu_item("Picture as SVG", export(ui, Export::Svg)) }
            { checkbox("with a caption", ui.state.appearance.has_caption(), ui.on(|state| state.appearance.toggle_caption())) }
            { menu_item("Table as CSV", export(ui, Export::Csv)) }
            { menu_item("Table as LaTeX", export(ui, Export::Latex)) }
            { menu_item("Subproblem as .lp", export(ui, Export::Lp)) }
            { menu_item("Print…", print) }
            { menu_item("Copy the code to embed this", embed) }
        </>
    }
}

#[component]
fn KeyList() -> Html {
    html! {
        <details id="keys">
            <summary>{ "Keys" }</summary>
            <dl>{ for keyboard_shortcuts::LIST.iter().map(|(keys, effect)| html! { <><dt>{ keys }</dt><dd>{ effect }</dd></> }) }</dl>
            <LetterKeys />
        </details>
    }
}

/// Single-letter shortcuts get in the way of speech input, so they can be switched off.
#[component]
fn LetterKeys() -> Html {
    let is_on = use_state(|| true);
    let toggle = is_on.clone();
    html! {
        <label class="check">
            <input id="letter-keys" type="checkbox" checked={*is_on} onchange={move |_| toggle.set(!*toggle)} />
            { "Use the single-letter keys" }
        </label>
    }
}

fn theme(ui: &Ui) -> Html {
    let other = if ui.state.appearance.theme() == Theme::Light { Theme::Dark } else { Theme::Light };
    let switch = move |state: &mut State| {
        state.appearance.choose_theme(other);
        browser::store(browser::STORED_THEME, other.name());
    };
    menu_item(format!("Use the {} theme", other.name()), ui.on(switch))
}
