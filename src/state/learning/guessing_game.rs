//! What a click on the picture does, and the student's last guess.

use crate::named_enum::named_enum;
use crate::point::Point;

named_enum! {
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    pub enum Turn {
        #[default]
        Watch = "watch",
        Guess = "guess",
        Place = "place",
    }
}

#[derive(Clone, Default)]
pub struct Game {
    turn: Turn,
    /// The iteration that the student guessed at, and the guess.
    guess: Option<(usize, Point)>,
}

impl Game {
    pub fn turn(&self) -> Turn {
        self.turn
    }

    pub fn guess_at(&self, iteration: usize, n: usize) -> Option<Point> {
        self.guess.filter(|(at, x)| *at == iteration && x.len() == n).map(|(_, x)| x)
    }

    pub fn play(&mut self, turn: Turn) {
        self.turn = turn;
    }

    pub(in crate::state) fn record_guess(&mut self, iteration: usize, x: Point) {
        self.guess = Some((iteration, x));
    }

    pub(in crate::state) fn forget_guess(&mut self) {
        self.guess = None;
    }
}
