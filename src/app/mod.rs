//! The page in the browser. The same WebAssembly module is also each of its workers.

mod boot;
mod browser;
mod browser_events;
mod canvas_backend;
mod canvas_painting;
mod dispatch;
mod drag_pace;
mod import_export;
mod keyboard_shortcuts;
mod painter_client;
mod painter_server;
mod persistence;
mod printing;
mod root;
mod ui;
mod worker_client;
mod worker_deadline;
mod worker_server;

pub fn start() {
    let Some(window) = web_sys::window() else {
        return boot::painters_canvas().map_or_else(worker_server::serve, painter_server::serve);
    };
    // yew would replace a hook that was set in any other way.
    yew::set_custom_panic_hook(Box::new(|_| boot::show_crash()));
    if let Some(host) = window.document().and_then(|document| document.get_element_by_id("app")) {
        yew::Renderer::<root::Root>::with_root(host).render();
    }
}
