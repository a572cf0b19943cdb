//! Minimising or maximising. The method only ever minimises: to maximise f it is given −f, and what is shown is mirrored.

use serde::{Deserialize, Serialize};

use crate::named_enum::named_enum;

named_enum! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
    pub enum Goal {
        #[default]
        Minimise = "min" | "minimise" | "minimize",
        Maximise = "max" | "maximise" | "maximize",
    }
}

/// The words that turn over with the goal. Each field is named for what it reads when minimising.
pub struct Words {
    pub minimise: &'static str,
    pub minimise_capitalised: &'static str,
    pub minimum: &'static str,
    pub minimiser: &'static str,
    pub min: &'static str,
    pub minorant: &'static str,
    pub lower_bound: &'static str,
    pub low: &'static str,
    pub lower: &'static str,
    pub lowest: &'static str,
    pub above: &'static str,
    pub below: &'static str,
    pub under: &'static str,
    pub valley: &'static str,
    pub at_most: &'static str,
    pub at_most_sign: &'static str,
    pub above_sign: &'static str,
}

const MINIMISING: Words = Words {
    minimise: "minimise",
    minimise_capitalised: "Minimise",
    minimum: "minimum",
    minimiser: "minimiser",
    min: "min",
    minorant: "minorant",
    lower_bound: "lower bound",
    low: "low",
    lower: "lower",
    lowest: "lowest",
    above: "above",
    below: "below",
    under: "under",
    valley: "valley",
    at_most: "at most",
    at_most_sign: "≤",
    above_sign: ">",
};

const MAXIMISING: Words = Words {
    minimise: "maximise",
    minimise_capitalised: "Maximise",
    minimum: "maximum",
    minimiser: "maximiser",
    min: "max",
    minorant: "majorant",
    lower_bound: "upper bound",
    low: "high",
    lower: "higher",
    lowest: "highest",
    above: "below",
    below: "above",
    under: "over",
    valley: "peak",
    at_most: "at least",
    at_most_sign: "≥",
    above_sign: "<",
};

impl Goal {
    pub fn pick<T>(self, when_minimising: T, when_maximising: T) -> T {
        if self == Goal::Minimise { when_minimising } else { when_maximising }
    }

    /// From a value that the method sees to the user's, or back.
    pub fn signed(self, value: f64) -> f64 {
        self.pick(value, 0.0 - value)
    }

    pub fn words(self) -> &'static Words {
        self.pick(&MINIMISING, &MAXIMISING)
    }
}
