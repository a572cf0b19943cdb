//! The page in the browser. The same WebAssembly module is also its worker.

mod boot;
mod browser;
mod brush;
mod deadline;
mod dispatch;
mod keeping;
mod keys;
mod lane;
mod painting;
mod root;
mod surroundings;
mod transfer;
mod ui;
mod worker;

pub fn start() {
    let Some(window) = web_sys::window() else { return worker::serve() };
    std::panic::set_hook(Box::new(|_| {
        boot::show_failure(
            "The page met an internal error. Your problem is kept in the address, so reloading brings it back.",
        );
    }));
    if let Some(host) = window.document().and_then(|document| document.get_element_by_id("app")) {
        yew::Renderer::<root::Root>::with_root(host).render();
    }
}
