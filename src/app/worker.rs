//! The worker's side: hands each request to the engine.

use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::state::engine::Engine;

pub fn serve() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let (mut engine, page) = (Engine::default(), scope.clone());
    let answer = Closure::<dyn FnMut(MessageEvent) -> Result<(), JsValue>>::new(move |event: MessageEvent| {
        // A receipt first, so that the page can tell a busy worker from a dead one.
        page.post_message(&JsValue::NULL)?;
        let reply = serde_json::from_str(&event.data().as_string().unwrap_or_default())
            .and_then(|request| serde_json::to_string(&engine.answer(request)));
        page.post_message(&reply.map_err(|error| error.to_string())?.into())
    });
    scope.set_onmessage(Some(answer.into_js_value().unchecked_ref()));
}
