//! A problem to do by hand: its questions on screen, and for the printer a sheet with its solutions.

use yew::prelude::*;

use crate::app::ui::context::Ui;
use crate::app::ui::mathml;
use crate::app::ui::widgets::{button, select};
use crate::practice_problems::{Answer, Question, Sheet};
use crate::state::{PracticeAnswers, State};

const CHOICES: [&str; 3] = ["", "yes", "no"];

pub fn practice(ui: &Ui) -> Html {
    let another = ui.on(State::practise_next);
    let Some(practising) = ui.state.practising() else {
        return html! { <p>{ button("Start a practice problem", another) }</p> };
    };
    let sheet = practising.sheet();
    let right = (0..sheet.questions.len()).filter(|&at| practising.mark(at) == Some(Ok(true))).count();
    html! {
        <>
            <p><strong>{ format!("Problem {}. ", sheet.seed) }</strong>{ mathml::prose(&sheet.task) }</p>
            <ol class="questions">{ for sheet.questions.iter().enumerate().map(|(at, own)| question(ui, practising, at, own)) }</ol>
            <p class="row">
                <button class="primary" onclick={ui.on(State::check_answers)}>{ "Check" }</button>
                { button("Another problem", another) }
                { button("Print with solutions", Callback::from(|_| drop(gloo::utils::window().print()))) }
            </p>
            <p aria-live="polite">
                if practising.is_checked() { { format!("{right} of {} right. Press Step to watch the same run.", sheet.questions.len()) } }
            </p>
        </>
    }
}

fn question(ui: &Ui, practising: &PracticeAnswers, at: usize, question: &Question) -> Html {
    let name = format!("Answer {}", at + 1);
    let typed = practising.typed(at);
    let field = match question.answer {
        Answer::Numbers(_) => html! {
            <input type="text" class="entry" aria-label={name} autocomplete="off" value={typed.to_owned()} oninput={ui.on_value(move |state, typed| state.answer(at, typed))} />
        },
        Answer::YesOrNo(_) => {
            let chosen = CHOICES.iter().position(|choice| *choice == typed).unwrap_or(0);
            select(ui, name, CHOICES.map(String::from).into(), chosen, move |state, choice| {
                state.answer(at, CHOICES[choice].into())
            })
        }
    };
    let working = practising.mark(at).map(|mark| {
        let (class, verdict) = match mark {
            Ok(true) => ("right", "✓ Right".into()),
            Ok(false) => ("wrong", "× Wrong".into()),
            Err(cause) => ("wrong", cause),
        };
        html! { <p class="working-out"><strong {class}>{ verdict }{ ". " }</strong>{ mathml::prose(&question.working) }</p> }
    });
    html! { <li><div class="asked"><p>{ mathml::prose(&question.prompt) }</p>{ field }</div>{ working.unwrap_or_default() }</li> }
}

pub fn printed(sheet: &Sheet) -> Html {
    let page = |title: &str, has_solutions: bool| {
        let item = |question: &Question| {
            html! { <li><p>{ mathml::prose(&question.prompt) }</p><p class="space">if has_solutions { { mathml::prose(&question.working) } }</p></li> }
        };
        html! {
            <section class="worksheet">
                <h1>{ format!("The cutting angle method: {title} {}", sheet.seed) }</h1>
                <p>{ mathml::prose(&sheet.task) }</p>
                <ol>{ for sheet.questions.iter().map(item) }</ol>
            </section>
        }
    };
    html! { <article class="printed worksheets">{ page("practice problem", false) }{ page("solutions to problem", true) }</article> }
}
