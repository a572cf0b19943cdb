//! Things that leave the page or enter it: downloads, the clipboard, and opened files.

use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{FileList, HtmlAnchorElement, HtmlCanvasElement};

use super::browser;
use super::canvas_painting::Painting;
use super::dispatch::Dispatcher;
use crate::plot;
use crate::plot::drawing::Drawing;
use crate::saved::{self, lp_export, problem_file, table_export};
use crate::state::State;

#[derive(Clone, Copy)]
pub enum Export {
    Png,
    Svg,
    Csv,
    Latex,
    Lp,
    Problem,
}

pub fn export(state: &State, what: Export) -> Result<(), String> {
    let not_ready = || "There is nothing to export yet.".to_owned();
    let trace = || state.shown().ok_or_else(not_ready);
    let rows = state.settled().evaluated();
    let (name, kind, text) = match what {
        Export::Png => return download("cutting-angle.png", &png(&state.exported_drawing().ok_or_else(not_ready)?)?),
        Export::Svg => (
            "cutting-angle.svg",
            "image/svg+xml",
            plot::drawing::svg(&state.exported_drawing().ok_or_else(not_ready)?)?,
        ),
        Export::Csv => ("iterations.csv", "text/csv", table_export::csv(trace()?, rows)),
        Export::Latex => ("iterations.tex", "text/plain", table_export::latex(trace()?, rows)),
        Export::Lp => (
            "subproblem.lp",
            "application/octet-stream",
            lp_export::write(&state.model().ok_or_else(not_ready)?, trace()?.problem.goal()),
        ),
        Export::Problem => ("problem.json", "application/json", problem_file::write(&state.problem().spec)),
    };
    let address = ObjectUrl::from(Blob::new_with_options(text.as_str(), Some(kind)));
    let started = download(name, &address);
    // The browser reads the address some time after the click.
    Timeout::new(60_000, move || drop(address)).forget();
    started
}

fn png(drawing: &Drawing) -> Result<String, String> {
    let canvas: HtmlCanvasElement = created("canvas")?;
    Painting::for_print(drawing).paint(&canvas)?;
    canvas.to_data_url().map_err(|_| "The browser would not make the picture.".into())
}

fn created<T: JsCast>(tag: &str) -> Result<T, String> {
    document()
        .create_element(tag)
        .map(JsCast::unchecked_into)
        .map_err(|_| "The browser would not start the download.".into())
}

fn download(name: &str, address: &str) -> Result<(), String> {
    let anchor: HtmlAnchorElement = created("a")?;
    anchor.set_href(address);
    anchor.set_download(name);
    anchor.click();
    Ok(())
}

const WAYS_TO_SHARE: &str =
    "To share, send the problem file, which any copy of this page opens, or put the page on a web server.";

/// `text` holds the page's own address.
pub fn copy(text: String, done: &'static str, dispatcher: Dispatcher) {
    spawn_local(async move {
        // Pages served over plain HTTP have no clipboard.
        let clipboard = Some(window().navigator().clipboard()).filter(|clipboard| !clipboard.is_undefined());
        let is_copied = match clipboard {
            Some(clipboard) => JsFuture::from(clipboard.write_text(&text)).await.is_ok(),
            None => false,
        };
        dispatcher.change(move |state| {
            if browser::is_address_local() {
                let copied =
                    if is_copied { done.split('.').next().unwrap_or(done) } else { "The clipboard is blocked" };
                state
                    .notices
                    .warn_only_here(format!("{copied}, but the address opens only on this computer. {WAYS_TO_SHARE}"));
            } else if is_copied {
                state.notices.announce_shared(done);
            } else {
                state.notices.fail(format!("The clipboard is blocked here. Copy this: {text}"));
            }
        });
    });
}

pub fn open_file(files: Option<FileList>, dispatcher: Dispatcher) {
    let Some(chosen) = files.and_then(|files| files.get(0)) else { return };
    spawn_local(async move {
        let spec = async {
            saved::check_size(chosen.size() as usize, "file")?;
            let buffer = JsFuture::from(chosen.array_buffer()).await.map_err(|_| "the file cannot be read")?;
            problem_file::read(&js_sys::Uint8Array::new(&buffer).to_vec())
        };
        let spec = spec.await;
        let name = crate::text::quoted(&chosen.name());
        dispatcher.change(move |state| {
            let opened = spec.and_then(|spec| state.open_afresh(spec));
            state.report(opened.map_err(|cause| format!("{name} was not opened: {cause}")));
        });
    });
}
