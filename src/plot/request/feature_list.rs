//! The things in a picture that a lesson's words can name.

use serde::{Deserialize, Serialize};

use crate::named_enum::named_enum;

named_enum! {
    #[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
    pub enum Feature {
        Objective = "f",
        Minorant = "h",
        Ceiling = "ceiling",
        Cut = "cut",
        RuledOut = "ruled-out",
        Pools = "pools",
        Points = "points",
        Point = "point",
        Best = "best",
        Bound = "bound",
        Lowest = "lowest",
        Dips = "dips",
        Simplex = "simplex",
        Up = "up",
        Down = "down",
        Rival = "rival",
        RivalBound = "rival-bound",
    }
}
