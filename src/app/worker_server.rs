//! The worker's side: hands each request to the engine.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::state::solver::worker_engine::Engine;
use crate::state::solver::worker_protocol::{Envelope, decode, encode};

pub fn serve() {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let mut engine = Engine::default();
    let page = scope.clone();
    let answer = Closure::<dyn FnMut(MessageEvent) -> Result<(), JsValue>>::new(move |event: MessageEvent| {
        let Envelope { request, wants_receipt } =
            decode(&Uint8Array::new(&event.data()).to_vec()).ok_or("the request could not be read")?;
        if wants_receipt {
            page.post_message(&JsValue::NULL)?;
        }
        page.post_message(&Uint8Array::from(&encode(&engine.answer(request))[..]))
    });
    scope.set_onmessage(Some(answer.into_js_value().unchecked_ref()));
}
