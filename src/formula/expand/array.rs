//! A value while a formula is written out: a number, a column, a row or a matrix of terms.

use crate::formula::grid::Grid;
use crate::formula::term::Term;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    Number,
    Column(usize),
    /// Also NumPy's vector, which stretches as a row does.
    Row(usize),
    Matrix(usize, usize),
}

impl Shape {
    /// Rows and columns.
    pub fn size(self) -> [usize; 2] {
        match self {
            Shape::Number => [1, 1],
            Shape::Column(rows) => [rows, 1],
            Shape::Row(columns) => [1, columns],
            Shape::Matrix(rows, columns) => [rows, columns],
        }
    }

    pub fn count(self) -> usize {
        self.size().into_iter().fold(1, usize::saturating_mul)
    }

    /// The length of each axis that it has, whichever way a vector lies.
    pub fn lengths(self) -> Vec<usize> {
        match self {
            Shape::Number => Vec::new(),
            Shape::Column(length) | Shape::Row(length) => vec![length],
            Shape::Matrix(rows, columns) => vec![rows, columns],
        }
    }

    /// `vector` says which way one lies.
    pub fn with_lengths(lengths: &[usize], vector: fn(usize) -> Self) -> Self {
        match *lengths {
            [] => Shape::Number,
            [length] => vector(length),
            [rows, columns, ..] => Shape::Matrix(rows, columns),
        }
    }

    pub fn is_vector(self) -> bool {
        matches!(self, Shape::Column(_) | Shape::Row(_))
    }

    pub fn is_matrix(self) -> bool {
        matches!(self, Shape::Matrix(..))
    }

    pub fn transposed(self) -> Self {
        match self {
            Shape::Number => Shape::Number,
            Shape::Column(length) => Shape::Row(length),
            Shape::Row(length) => Shape::Column(length),
            Shape::Matrix(rows, columns) => Shape::Matrix(columns, rows),
        }
    }

    pub fn describe(self) -> String {
        Grid::describe_shape(&self.lengths())
    }

    /// The size that both stretch to, where an axis of length 1 fits any other.
    pub fn stretched_with(self, other: Self) -> Option<[usize; 2]> {
        let along = |axis: usize| match (self.size()[axis], other.size()[axis]) {
            (1, length) | (length, 1) => Some(length),
            (one, other) => (one == other).then_some(one),
        };
        Some([along(0)?, along(1)?])
    }

    /// The places of the entries in each lane, counted row by row.
    pub fn lanes(self, direction: Direction) -> Vec<Vec<usize>> {
        let [rows, columns] = self.size();
        match direction {
            Direction::Whole => vec![(0..self.count()).collect()],
            Direction::Down => {
                (0..columns).map(|column| (0..rows).map(|row| row * columns + column).collect()).collect()
            }
            Direction::Across => (0..rows).map(|row| (row * columns..(row + 1) * columns).collect()).collect(),
        }
    }
}

/// Which way a function such as `sum` runs through its argument.
#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Whole,
    Down,
    Across,
}

#[derive(Clone)]
pub struct Array {
    pub shape: Shape,
    /// Row by row.
    pub entries: Vec<Term>,
    /// In Python, 1 for a list and 2 for a list of lists. Anything else has 0.
    pub list_depth: usize,
}

impl Array {
    pub fn new(shape: Shape, entries: Vec<Term>) -> Self {
        debug_assert_eq!(shape.count(), entries.len());
        Self { shape, entries, list_depth: 0 }
    }

    pub fn number(term: Term) -> Self {
        Self::new(Shape::Number, vec![term])
    }

    /// The same entries, one item after another.
    pub fn joined(shape: Shape, items: Vec<Self>) -> Self {
        Self::new(shape, items.into_iter().flat_map(|item| item.entries).collect())
    }

    pub fn transposed(self) -> Self {
        let places = self.shape.lanes(Direction::Down).concat();
        let mut entries: Vec<_> = self.entries.into_iter().map(Some).collect();
        Self::new(self.shape.transposed(), places.into_iter().filter_map(|place| entries[place].take()).collect())
    }

    pub fn into_grid(self) -> Grid<Term> {
        Grid::shaped(&self.shape.lengths(), self.entries)
    }
}
