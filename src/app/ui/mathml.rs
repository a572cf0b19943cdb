//! MathML, and prose with mathematics in it.

use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::formula::typeset::{Math, inline_tex};
use crate::text;

/// Sets a stretch of symbols with no break in it.
type SetSymbols = fn(&[Math]) -> Html;

fn element(tag: &'static str, attributes: &[(&'static str, &str)], content: Html) -> VTag {
    let mut element = VTag::new(tag);
    for (name, value) in attributes {
        element.add_attribute(name, (*value).to_owned());
    }
    element.add_child(content);
    element
}

fn digits(value: f64) -> Html {
    text::exact(value).replace('-', "−").into()
}

/// Nested so that a line breaks at the outermost places first.
fn flow(row: &[Math], set: SetSymbols) -> Html {
    let depth = |math: &Math| if let Math::Break(depth) = math { Some(*depth) } else { None };
    match row.iter().filter_map(depth).min() {
        Some(outermost) => {
            let pieces = row.split(|math| depth(math) == Some(outermost));
            pieces.map(|piece| html! { <span class="piece">{ flow(piece, set) }</span> }).collect()
        }
        None => unbroken(row, set),
    }
}

fn unbroken(row: &[Math], set: SetSymbols) -> Html {
    let is_list = |math: &Math| matches!(math, Math::Arguments { .. });
    let part = |part: &[Math]| match part {
        [Math::Arguments { fences: [open, close], items, is_stacked }] => {
            let item = |item: &Vec<Math>| html! { <span class="piece">{ flow(item, set) }</span> };
            let items: Html = items.iter().map(item).collect();
            html! {
                <>
                    { fence(open) }
                    <span class={classes!("arguments", is_stacked.then_some("stacked"))}>{ items }</span>
                    { fence(close) }
                </>
            }
        }
        _ => html! { <span class="piece">{ set(part) }</span> },
    };
    if !row.iter().any(is_list) {
        return set(row);
    }
    let parts: Html = row.chunk_by(|one, next| !is_list(one) && !is_list(next)).map(part).collect();
    html! { <span class="call">{ parts }</span> }
}

fn symbols(row: &[Math], is_live: bool) -> Html {
    let math = element("math", &[("translate", "no")], row.iter().map(|math| node(math, is_live)).collect());
    // A translator may heed the attribute only on an element of HTML.
    html! { <span translate="no">{ Html::from(math) }</span> }
}

/// Drawn, because browsers stretch a fence only inside one formula.
fn fence(symbol: &'static str) -> Html {
    let path = match symbol {
        "{" => "M9 1Q5 1 5 12V38Q5 50 1 50Q5 50 5 62V88Q5 99 9 99",
        "}" => "M1 1Q5 1 5 12V38Q5 50 9 50Q5 50 5 62V88Q5 99 1 99",
        "(" => "M8 1Q-2 50 8 99",
        _ => "M2 1Q12 50 2 99",
    };
    html! {
        <span class="fence">
            <span class="unseen">{ symbol }</span>
            <svg viewBox="0 0 10 100" preserveAspectRatio="none" aria-hidden="true"><path d={path} /></svg>
        </span>
    }
}

pub fn plain(row: &[Math]) -> Html {
    flow(row, |row| symbols(row, false))
}

/// With its numbers marked as editable. A change to one of them builds only its own stretch again.
pub fn live(row: &[Math]) -> Html {
    flow(row, |row| html! { <LiveSymbols row={row.to_vec()} /> })
}

#[derive(Properties, PartialEq)]
struct LiveProps {
    row: Vec<Math>,
}

#[component]
fn LiveSymbols(LiveProps { row }: &LiveProps) -> Html {
    symbols(row, true)
}

/// The colour that the pictures give to this symbol.
fn class_of(math: &Math) -> &'static str {
    match math {
        Math::Letter(letter) => [("f", "f"), ("h", "h"), ("λ", "h"), ("φ", "cut")]
            .iter()
            .find(|pair| pair.0 == letter)
            .map_or("", |pair| pair.1),
        Math::Group("msub", parts) => parts.first().map_or("", class_of),
        _ => "",
    }
}

fn node(math: &Math, is_live: bool) -> Html {
    let class = [("class", class_of(math))];
    let class = &class[..usize::from(!class[0].1.is_empty())];
    match math {
        Math::Group(tag, parts) => element(tag, class, parts.iter().map(|part| node(part, is_live)).collect()).into(),
        Math::Letter(letter) => element("mi", class, letter.into()).into(),
        Math::Word(word) => element("mi", &[("mathvariant", "normal")], word.into()).into(),
        Math::Digits(digits) => element("mn", &[], digits.into()).into(),
        Math::Number { value, .. } => {
            element("mn", if is_live { &[("class", "live")] } else { &[] }, digits(*value)).into()
        }
        Math::Break(_) => Html::default(),
        Math::Arguments { fences, items, .. } => {
            let [open, close] = fences.map(|fence| vec![Math::Operator(fence.into())]);
            node(&Math::Group("mrow", [open, items.concat(), close].concat()), is_live)
        }
        Math::Operator(symbol) => {
            // Each piece is a formula of its own to the browser, which would take a leading + for a sign.
            let (left, right) = match symbol.as_str() {
                "+" | "−" | "=" | "≤" | "≥" | "∈" | "<" | ">" => ("0.22em", "0.22em"),
                "·" | "∘" => ("0.12em", "0.12em"),
                "," | ";" => ("0", "0.25em"),
                "\u{2062}" => ("0", "0.1em"),
                _ => ("0", "0"),
            };
            let attributes = [("stretchy", "false"), ("lspace", left), ("rspace", right), ("largeop", "false")];
            element("mo", &attributes[..3 + usize::from("∑∏".contains(symbol))], symbol.into()).into()
        }
    }
}

pub fn inline(source: &str) -> Html {
    plain(&inline_tex::read(source))
}

/// `$mathematics$` and `**bold**`. Everything else stays text.
pub fn prose(source: &str) -> Html {
    prose_with(source, &|words| text::with_minus_signs(words).into())
}

pub fn prose_with(source: &str, words: &dyn Fn(&str) -> Html) -> Html {
    let styled = |(at, part): (usize, &str)| {
        if at % 2 == 1 {
            html! { <strong>{ words(part) }</strong> }
        } else {
            words(part)
        }
    };
    let parts: Vec<_> = source.split('$').collect();
    let mark_after = |at: usize| parts.get(at + 1).and_then(|next| next.get(..1)).filter(|mark| ".,:;?".contains(mark));
    let part = |(at, part): (usize, &&str)| match at % 2 {
        // Punctuation joins the formula before it, so that it cannot start a line.
        1 => {
            let mark = mark_after(at).map(|mark| Math::Word(mark.into()));
            html! {
                <span class="piece">{ plain(&inline_tex::read(part).into_iter().chain(mark).collect::<Vec<_>>()) }</span>
            }
        }
        _ => part[usize::from(at > 0 && mark_after(at - 1).is_some())..].split("**").enumerate().map(styled).collect(),
    };
    parts.iter().enumerate().map(part).collect()
}
