//! The one message that floats over the page.

#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    Done(String),
    Failed(String),
    /// A link was copied. The exports are offered beside this.
    Shared(String),
    /// What was copied opens only on this computer.
    OnlyHere(String),
}

#[derive(Clone, Default)]
pub struct Notices {
    current: Option<Notice>,
}

impl Notices {
    pub fn current(&self) -> Option<&Notice> {
        self.current.as_ref()
    }

    pub fn announce(&mut self, message: impl Into<String>) {
        self.current = Some(Notice::Done(message.into()));
    }

    pub fn fail(&mut self, cause: impl Into<String>) {
        self.current = Some(Notice::Failed(cause.into()));
    }

    pub fn announce_shared(&mut self, message: &str) {
        self.current = Some(Notice::Shared(message.into()));
    }

    pub fn warn_only_here(&mut self, message: String) {
        self.current = Some(Notice::OnlyHere(message));
    }

    pub fn dismiss(&mut self) {
        self.current = None;
    }
}
