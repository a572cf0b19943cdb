//! The worker's side: hands each request to the engine.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::state::solver::worker_engine::Engine;
use crate::state::solver::worker_protocol::{decode, encode};

pub fn serve() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let mut engine = Engine::default();
    let page = scope.clone();
    let answer = Closure::<dyn FnMut(MessageEvent) -> Result<(), JsValue>>::new(move |event: MessageEvent| {
        // A receipt first, so that the page can tell a busy worker from a dead one.
        page.post_message(&JsValue::NULL)?;
        let request = decode(&Uint8Array::new(&event.data()).to_vec()).ok_or("the request could not be read")?;
        page.post_message(&Uint8Array::from(&encode(&engine.answer(request))[..]))
    });
    scope.set_onmessage(Some(answer.into_js_value().unchecked_ref()));
}
