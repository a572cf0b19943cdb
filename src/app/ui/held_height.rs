//! Words change length under a drag, and a new line break would move the picture.

use web_sys::HtmlElement;

use crate::app::browser;

/// Keeps an element at the height that it has, until this is dropped. Its style sheet says what overflow does.
pub struct HeldHeight(HtmlElement);

impl HeldHeight {
    pub fn of(selector: &str) -> Option<Self> {
        let element = browser::element::<HtmlElement>(selector)?;
        element.style().set_css_text(&format!("height:{}px", element.get_bounding_client_rect().height()));
        let _ = element.set_attribute("data-held", "");
        Some(Self(element))
    }
}

impl Drop for HeldHeight {
    fn drop(&mut self) {
        self.0.style().set_css_text("");
        let _ = self.0.remove_attribute("data-held");
    }
}
