//! The list of panels beside the picture, in the order of their menu.

use crate::named_enum::named_enum;

named_enum! {
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    pub enum Panel: &'static str {
        #[default]
        Progress = "progress" => "Progress",
        Rivals = "rivals" => "Rivals",
        Turn = "turn" => "Your turn",
        Practice = "practice" => "Practice",
        Proof = "proof" => "Proof",
        Milp = "milp" => "MILP",
        Paper = "paper" => "Paper",
    }
}

impl Panel {
    pub fn title(self) -> &'static str {
        self.facts()
    }
}
