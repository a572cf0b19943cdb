//! What `static/boot.js` provides.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = cuttingAngle)]
extern "C" {
    #[wasm_bindgen(catch, js_name = spawnWorker)]
    pub fn spawn_worker() -> Result<web_sys::Worker, JsValue>;

    /// File names and texts, in turn.
    #[wasm_bindgen(js_name = lessonFiles)]
    pub fn lesson_files() -> Vec<String>;

    #[wasm_bindgen(js_name = showFailure)]
    pub fn show_failure(message: &str);
}
