//! What `static/boot.js` provides.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = cuttingAngle)]
extern "C" {
    #[wasm_bindgen(catch, js_name = spawnWorker)]
    pub fn spawn_worker() -> Result<web_sys::Worker, JsValue>;

    /// Hands the canvas over to a new worker.
    #[wasm_bindgen(catch, js_name = spawnPainter)]
    pub fn spawn_painter(canvas: &web_sys::Element) -> Result<web_sys::Worker, JsValue>;

    /// Settles once [`lesson_files`] has them.
    #[wasm_bindgen(js_name = lessonsArrival)]
    pub fn lessons_arrival() -> js_sys::Promise;

    /// For each lesson in turn: its file name, its text, and why it could not be fetched or else nothing.
    #[wasm_bindgen(js_name = lessonFiles)]
    pub fn lesson_files() -> Vec<String>;

    #[wasm_bindgen(js_name = wasReloaded)]
    pub fn was_reloaded() -> bool;

    #[wasm_bindgen(js_name = showLicences)]
    pub fn show_licences();

    /// What a reload after a crash will open.
    #[wasm_bindgen(js_name = keepWork)]
    pub fn keep_work(fragment: &str);

    #[wasm_bindgen(js_name = showCrash)]
    pub fn show_crash();
}

/// In a worker that was handed a canvas. It is an `OffscreenCanvas`, which is painted like an element.
pub fn painters_canvas() -> Option<web_sys::HtmlCanvasElement> {
    js_sys::Reflect::get(&js_sys::global(), &"canvas".into())
        .ok()
        .filter(JsValue::is_object)
        .map(JsCast::unchecked_into)
}
