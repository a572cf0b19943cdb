//! Where the page is being shown, and in which colours.

use crate::plot::drawing::Theme;
use crate::text::Named;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mode {
    #[default]
    Desk,
    Present,
    Embed,
}

impl Named for Mode {
    const NAMES: &[(Self, &str)] = &[(Self::Desk, "desk"), (Self::Present, "present"), (Self::Embed, "embed")];
}

#[derive(Clone, Default)]
pub struct Appearance {
    mode: Mode,
    /// `None` follows the system's.
    chosen_theme: Option<Theme>,
    system_theme: Theme,
}

impl Appearance {
    pub fn mode(&self) -> Mode {
        self.mode
    }

    pub fn theme(&self) -> Theme {
        self.chosen_theme.unwrap_or(self.system_theme)
    }

    pub(super) fn set_mode(&mut self, mode: Mode) {
        self.mode = mode;
    }

    pub fn toggle_presenting(&mut self) {
        self.mode = match self.mode {
            Mode::Desk => Mode::Present,
            Mode::Present => Mode::Desk,
            Mode::Embed => Mode::Embed,
        };
    }

    pub fn choose_theme(&mut self, theme: Theme) {
        self.chosen_theme = Some(theme);
    }

    pub fn follow_system_theme(&mut self, theme: Theme) {
        self.system_theme = theme;
    }
}
