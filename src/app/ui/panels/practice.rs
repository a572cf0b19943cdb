//! A problem to do by hand: its questions on screen, and for the printer a sheet with the student's answers.

use yew::prelude::*;

use crate::app::ui::context::Ui;
use crate::app::ui::widgets::{button, select};
use crate::app::ui::{header_menus, mathml};
use crate::app::{browser, printing};
use crate::practice_problems::{Answer, Question};
use crate::state::learning::practice_answers::Mark;
use crate::state::{PracticeAnswers, State};

const CHOICES: [&str; 3] = ["", "yes", "no"];

pub fn practice(ui: &Ui) -> Html {
    let another = ui.on(State::practise_next);
    let Some(practising) = ui.state.practising() else {
        return html! { <p>{ button("Start a practice problem", another) }</p> };
    };
    let sheet = practising.sheet();
    let address = |state: &State| browser::address_with(&state.answers_link().shareable());
    let hand_in = header_menus::copy(ui, "The link to your answers is copied.", address);
    html! {
        <>
            if practising.is_handed_in() { <p class="aside">{ "These answers came with the link." }</p> }
            <p><strong>{ format!("Problem {}. ", sheet.seed) }</strong>{ mathml::prose(&sheet.task) }</p>
            <ol class="questions">{ for sheet.questions.iter().enumerate().map(|(at, own)| question(ui, practising, at, own)) }</ol>
            <p class="row">
                { button("Copy a link to my answers", hand_in.reform(|_| ())) }
                { button("Print my answers", Callback::from(|_| printing::print(false))) }
                { button("Print with solutions", Callback::from(|_| printing::print(true))) }
            </p>
            <p class="row score">
                { button("Check", ui.on(State::check_answers)) }
                <span class="spacer" aria-live="polite">
                    <b>{ practising.score() }</b>
                    if practising.is_finished() { { ". Press Step to watch the run." } }
                </span>
                { button("Another problem", another) }
            </p>
        </>
    }
}

fn verdict(mark: &Mark) -> Html {
    let (class, words) = match mark {
        Mark::Right => ("right", "✓ Right".into()),
        Mark::Corrected => ("unmarked", "Right, after the working".into()),
        Mark::TryAgain => ("wrong", "× Not yet: try again".into()),
        Mark::Wrong => ("wrong", "× Wrong".into()),
        Mark::Unread(cause) => ("unmarked", cause.clone()),
    };
    html! { <strong {class}>{ format!("{words}. ") }</strong> }
}

fn question(ui: &Ui, practising: &PracticeAnswers, at: usize, question: &Question) -> Html {
    let name = format!("Answer {}", at + 1);
    let typed = practising.typed(at);
    let check_on_enter = ui.with(|state, event: KeyboardEvent| {
        if event.key() == "Enter" {
            state.check_answers();
        }
    });
    let field = match question.answer {
        Answer::Numbers { .. } => html! {
            <input
                type="text"
                class="entry"
                aria-label={name}
                autocomplete="off"
                maxlength="60"
                value={typed.to_owned()}
                oninput={ui.on_value(move |state, typed| state.answer(at, typed))}
                onkeyup={check_on_enter}
            />
        },
        Answer::YesOrNo(_) => {
            let chosen = CHOICES.iter().position(|choice| *choice == typed).unwrap_or(0);
            select(ui, name, CHOICES.map(String::from).into(), chosen, move |state, choice| {
                state.answer(at, CHOICES[choice].into())
            })
        }
    };
    let mark = practising.mark(at);
    let help = match mark {
        _ if practising.shows_working(at) => Some(&question.working),
        _ if practising.has_erred(at) => Some(&question.hint),
        _ => None,
    };
    html! {
        <li>
            <div class="asked"><p>{ mathml::prose(&question.prompt) }</p>{ field }</div>
            if mark.is_some() || help.is_some() {
                <p class="working-out">{ mark.as_ref().map(verdict) }{ help.map(|help| mathml::prose(help)) }</p>
            }
        </li>
    }
}

/// With solutions, the first page is blank, to hand out.
pub fn printed(practising: &PracticeAnswers, has_solutions: bool) -> Html {
    let sheet = practising.sheet();
    let page = |title: &str, heading: Html, below: &dyn Fn(usize) -> Html| {
        let item = |(at, question): (usize, &Question)| {
            html! { <li><p>{ mathml::prose(&question.prompt) }</p><p class="space">{ below(at) }</p></li> }
        };
        html! {
            <section class="worksheet">
                <h1>{ format!("The cutting angle method: {title} {}", sheet.seed) }</h1>
                { heading }
                <p>{ mathml::prose(&sheet.task) }</p>
                <ol>{ for sheet.questions.iter().enumerate().map(item) }</ol>
            </section>
        }
    };
    let is_marked = !has_solutions && (0..sheet.questions.len()).any(|at| practising.mark(at).is_some());
    let heading =
        html! { <p class="signature"><span>{ "Name:" }</span>if is_marked { <b>{ practising.score() }</b> }</p> };
    let own = |at: usize| {
        let is_shown = !has_solutions && !practising.typed(at).is_empty();
        html! { if is_shown { <span class="answer">{ practising.typed(at) }</span>{ " " }{ practising.mark(at).as_ref().map(verdict) } } }
    };
    html! {
        <article class="printed worksheets">
            { page("practice problem", heading, &own) }
            if has_solutions {
                { page("solutions to problem", Html::default(), &|at| mathml::prose(&sheet.questions[at].working)) }
            }
        </article>
    }
}
