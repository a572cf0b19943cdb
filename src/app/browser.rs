//! Small services of the browser. Each may be blocked, and the page must work without it.

use gloo::utils::{document, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement, MediaQueryList, ResizeObserver};

/// The last state, as a link's fragment.
pub const STORED_STATE: &str = "cutting-angle.state";
pub const STORED_RECENT: &str = "cutting-angle.recent";
/// The fragment in the address when the page closed, and on a second line the one that it should have had.
pub const LATE_ADDRESS: &str = "cutting-angle.late-address";
pub const STORED_ANSWERS: &str = "cutting-angle.answers";
pub const STORED_THEME: &str = "cutting-angle.theme";

pub const CALM: &str = "(prefers-reduced-motion: reduce)";

pub fn stored(key: &str) -> Option<String> {
    window().local_storage().ok()??.get_item(key).ok()?
}

pub fn store(key: &str, value: &str) {
    if let Ok(Some(storage)) = window().local_storage() {
        let _ = storage.set_item(key, value);
    }
}

pub fn keep_in_tab(key: &str, value: &str) {
    if let Ok(Some(storage)) = window().session_storage() {
        let _ = storage.set_item(key, value);
    }
}

pub fn take_from_tab(key: &str) -> Option<String> {
    let storage = window().session_storage().ok()??;
    let value = storage.get_item(key).ok()?;
    storage.remove_item(key).ok()?;
    value
}

/// Whether the page's address means nothing on another computer.
pub fn is_address_local() -> bool {
    let location = window().location();
    let host = location.hostname().unwrap_or_default();
    let is_loopback =
        host.parse::<std::net::Ipv4Addr>().is_ok_and(|address| address.is_loopback() || address.is_unspecified())
            || ["localhost", "[::1]"].contains(&host.as_str())
            || host.ends_with(".localhost");
    is_loopback || !location.protocol().is_ok_and(|protocol| protocol.starts_with("http"))
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').to_owned()
}

pub fn address_with(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}#{fragment}", address.split('#').next().unwrap_or(""))
}

/// Returns whether it worked. One browser refuses with an error, and another in silence.
pub fn replace_fragment(new: &str) -> bool {
    if fragment() != new
        && let Ok(history) = window().history()
    {
        let _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&address_with(new)));
    }
    fragment() == new
}

pub fn push_fragment(new: &str) {
    if let Ok(history) = window().history() {
        let _ = history.push_state_with_url(&JsValue::NULL, "", Some(&address_with(new)));
    }
}

pub fn media(query: &str) -> Option<MediaQueryList> {
    window().match_media(query).ok()?
}

/// How much larger an element's type is than the page's usual.
pub fn type_scale(element: &Element) -> f64 {
    let style = window().get_computed_style(element).ok().flatten();
    let size = style.and_then(|style| style.get_property_value("font-size").ok()).unwrap_or_default();
    size.trim_end_matches("px").parse().map_or(1.0, |size: f64| size / crate::plot::drawing::TEXT)
}

pub fn element<T: JsCast>(selector: &str) -> Option<T> {
    document().query_selector(selector).ok()??.dyn_into().ok()
}

/// Once the change in progress has been rendered.
pub fn focus_soon(selector: impl Into<String>) {
    let selector = selector.into();
    let focus = move || {
        if let Some(element) = element::<HtmlElement>(&selector) {
            let _ = element.focus();
        }
    };
    gloo::timers::callback::Timeout::new(0, focus).forget();
}

/// Scrolls a result into sight, once the change in progress has been rendered.
pub fn reveal_soon(selector: &'static str) {
    let reveal = move || {
        if let Some(element) = element::<Element>(selector) {
            element.scroll_into_view_with_bool(false);
        }
    };
    gloo::timers::callback::Timeout::new(0, reveal).forget();
}

/// Calls back whenever an element changes size, until it is dropped.
pub struct SizeWatch {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

impl SizeWatch {
    pub fn new(element: &Element, resized: impl Fn() + 'static) -> Option<Self> {
        let callback = Closure::<dyn Fn()>::new(resized);
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Opens a `details` element and those around it, and focuses it.
pub fn unfold(selector: &str) {
    let around = |inner: &Element| inner.parent_element()?.closest("details").ok()?;
    for details in std::iter::successors(element::<Element>(selector), around) {
        let _ = details.set_attribute("open", "");
    }
    focus_soon(format!("{selector} > summary"));
}

/// Closes the open menu, unless `inside` is part of it. Focus that was in it goes back to its button.
pub fn close_menu(inside: Option<&Element>) -> bool {
    let Some(menu) = element::<Element>("details.menu[open]") else { return false };
    if menu.contains(inside.map(AsRef::as_ref)) {
        return false;
    }
    if menu.contains(document().active_element().as_deref())
        && let Some(summary) = menu.first_element_child()
    {
        let _ = summary.unchecked_into::<HtmlElement>().focus();
    }
    menu.remove_attribute("open").is_ok()
}
