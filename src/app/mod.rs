//! The page in the browser. The same WebAssembly module is also its worker.

mod browser;
mod keys;
mod lane;
mod root;
mod transfer;
mod ui;
mod worker;

use wasm_bindgen::prelude::*;

// static/boot.js provides these.
#[wasm_bindgen(js_namespace = cuttingAngle)]
extern "C" {
    #[wasm_bindgen(catch, js_name = spawnWorker)]
    fn spawn_worker() -> Result<web_sys::Worker, JsValue>;

    /// File names and texts, in turn.
    #[wasm_bindgen(js_name = lessonFiles)]
    fn lesson_files() -> Vec<String>;

    #[wasm_bindgen(js_name = showFailure)]
    fn show_failure(message: &str);
}

pub fn start() {
    let Some(window) = web_sys::window() else { return worker::serve() };
    std::panic::set_hook(Box::new(|_| {
        show_failure(
            "The page met an internal error. Your problem is kept in the address, so reloading brings it back.",
        );
    }));
    if let Some(host) = window.document().and_then(|document| document.get_element_by_id("app")) {
        yew::Renderer::<root::Root>::with_root(host).render();
    }
}
