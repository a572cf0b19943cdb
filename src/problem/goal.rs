//! Minimising or maximising. The method only ever minimises: to maximise f it is given −f, and what is shown is mirrored.

use serde::{Deserialize, Serialize};

use crate::text::Named;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Goal {
    #[default]
    Minimise,
    Maximise,
}

impl Named for Goal {
    const NAMES: &[(Self, &str)] = &[
        (Self::Minimise, "min"),
        (Self::Maximise, "max"),
        (Self::Minimise, "minimise"),
        (Self::Maximise, "maximise"),
        (Self::Minimise, "minimize"),
        (Self::Maximise, "maximize"),
    ];
}

/// The start of a word about a minimum, and its mirror image. The first that fits is used.
const MIRRORED: &[(&str, &str)] = &[
    ("lower bound", "upper bound"),
    ("lower_bound", "upper_bound"),
    ("low", "high"),
    ("minorant", "majorant"),
    ("minim", "maxim"),
    ("Minim", "Maxim"),
    ("min h", "max h"),
    ("Depth below", "Height above"),
    ("above", "below"),
    ("below", "above"),
    ("beneath", "above"),
    ("under", "over"),
    ("valley", "peak"),
    ("at most", "at least"),
    ("≤", "≥"),
    (">", "<"),
];

impl Goal {
    pub fn pick<T>(self, when_minimising: T, when_maximising: T) -> T {
        if self == Goal::Minimise { when_minimising } else { when_maximising }
    }

    /// From a value that the method sees to the user's, or back.
    pub fn signed(self, value: f64) -> f64 {
        self.pick(value, 0.0 - value)
    }

    /// The product's own words about a minimum, the right way up for this goal. Never give it the user's text.
    pub fn worded(self, words: &str) -> String {
        let (mut worded, mut rest) = (String::new(), words);
        while let Some(next) = rest.chars().next().filter(|_| self == Goal::Maximise) {
            let starts_word = !worded.ends_with(char::is_alphabetic);
            let own = &rest[..next.len_utf8()];
            let (from, to) =
                MIRRORED.iter().copied().find(|(from, _)| starts_word && rest.starts_with(from)).unwrap_or((own, own));
            worded += to;
            rest = &rest[from.len()..];
        }
        worded + rest
    }
}
