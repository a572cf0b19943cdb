//! Where the page is being shown, and in which colours.

use crate::named_enum::named_enum;
use crate::plot::drawing::Theme;

named_enum! {
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    pub enum Mode {
        #[default]
        Desk = "desk",
        Present = "present",
        Embed = "embed",
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Appearance {
    mode: Mode,
    /// `None` follows the system's.
    chosen_theme: Option<Theme>,
    system_theme: Theme,
    is_editor_open: bool,
    omits_caption: bool,
}

impl Appearance {
    pub fn mode(&self) -> Mode {
        self.mode
    }

    pub fn theme(&self) -> Theme {
        self.chosen_theme.unwrap_or(self.system_theme)
    }

    pub(in crate::state) fn set_mode(&mut self, mode: Mode) {
        self.mode = mode;
    }

    pub fn toggle_presenting(&mut self) {
        self.mode = match self.mode {
            Mode::Desk => Mode::Present,
            Mode::Present => Mode::Desk,
            Mode::Embed => Mode::Embed,
        };
    }

    /// Whether the problem is also shown as text, with its settings.
    pub fn is_editor_open(&self) -> bool {
        self.is_editor_open && self.mode == Mode::Desk
    }

    pub fn show_editor(&mut self, is_open: bool) {
        self.is_editor_open = is_open;
    }

    /// Whether an exported picture states the problem and the result.
    pub fn has_caption(&self) -> bool {
        !self.omits_caption
    }

    pub fn toggle_caption(&mut self) {
        self.omits_caption ^= true;
    }

    pub fn choose_theme(&mut self, theme: Theme) {
        self.chosen_theme = Some(theme);
    }

    pub fn follow_system_theme(&mut self, theme: Theme) {
        self.system_theme = theme;
    }
}
