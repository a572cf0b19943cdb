//! What can be typed, with examples that open when clicked.

use yew::prelude::*;

use super::context::Ui;
use crate::formula::Function;
use crate::formula::help::{TOPICS, Topic};

pub fn help(ui: &Ui) -> Html {
    let example = |&(formula, keys): &(&'static str, &'static str)| {
        html! { <button onclick={ui.on(move |state| state.open_example(formula, keys))}>{ formula }</button> }
    };
    let topic = |topic: &Topic| {
        html! {
            <>
                <p><strong>{ topic.title }{ ". " }</strong>{ topic.rule }</p>
                <div class="examples">{ for topic.examples.iter().map(example) }</div>
            </>
        }
    };
    html! {
        <details class="help">
            <summary>{ "Help: what can I type?" }</summary>
            <p>{ "Plain text, LaTeX, MATLAB or NumPy. Click an example to try it; Undo brings your own back." }</p>
            { for TOPICS.iter().map(topic) }
            <p>
                <strong>{ "Functions. " }</strong>
                { Function::all().map(Function::name).collect::<Vec<_>>().join(", ") }
                { ". One that jumps, such as floor, has no slope and is refused." }
            </p>
        </details>
    }
}
