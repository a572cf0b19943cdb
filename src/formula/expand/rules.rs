//! The questions about shapes that each notation answers in its own way.

use super::array::{Array, Direction, Shape};
use crate::formula::function::Function;
use crate::formula::syntax::{Axis, Expr, Join};

pub enum Refusal {
    /// The shapes do not fit. They may with the vectors laid another way.
    Misfit(String),
    /// The notation gives this a meaning that is not implemented, so no other may be put in its place.
    Unsupported(String),
}

pub type Ruled<T> = Result<T, Refusal>;

pub fn misfit<T>(cause: impl Into<String>) -> Ruled<T> {
    Err(Refusal::Misfit(cause.into()))
}

pub fn unsupported<T>(cause: impl Into<String>) -> Ruled<T> {
    Err(Refusal::Unsupported(cause.into()))
}

pub enum Product {
    Entrywise,
    /// Rows times columns. The factors count as `rows` × `inner` and `inner` × the rest.
    Contracted {
        rows: usize,
        inner: usize,
        result: Shape,
    },
}

/// One subscript.
pub struct Picked {
    /// From 0, along its axis.
    pub places: Vec<usize>,
    pub shape: Shape,
    pub is_slice: bool,
    /// MATLAB's bare `:`.
    pub is_colon: bool,
}

/// The places of `picked`, counted row by row, where each subscript has an axis of these lengths to itself.
pub fn outer_places(lengths: &[usize], picked: &[Picked]) -> Vec<usize> {
    let mut places = vec![0];
    for (axis, &length) in lengths.iter().enumerate() {
        let along = picked.get(axis).map_or_else(|| (0..length).collect(), |picked| picked.places.clone());
        places = places.iter().flat_map(|outer| along.iter().map(move |inner| outer * length + inner)).collect();
    }
    places
}

/// What is left of the axes once each single index has taken its own away.
pub fn remaining_lengths(lengths: &[usize], picked: &[Picked]) -> Vec<usize> {
    let left =
        |(axis, &length): (usize, &usize)| picked.get(axis).map_or(vec![length], |picked| picked.shape.lengths());
    lengths.iter().enumerate().flat_map(left).collect()
}

pub trait Rules {
    /// The shape of x, of a parameter, or of values listed by a counter.
    fn given(&self, lengths: &[usize]) -> Shape;

    /// Of an operation on each pair of entries.
    fn common(&self, one: Shape, other: Shape) -> Ruled<Shape>;

    fn product(&self, left: Shape, join: Join, right: Shape) -> Ruled<Product>;

    /// Whether `^` may act on each entry.
    fn check_power(&self, base: Shape, exponent: Shape) -> Ruled<()> {
        if base.is_matrix() || exponent.is_matrix() {
            return unsupported(
                "powers and inverses of a matrix are not read: write A*A or A.^2, or give the result as a parameter",
            );
        }
        Ok(())
    }

    fn transposed(&self, value: Array) -> Ruled<Array>;

    /// `[a, b]` or `[a; b]`, whichever `list` is.
    fn list(&self, list: &Expr, items: Vec<Array>) -> Ruled<Array>;

    fn range(&self, length: usize) -> Shape {
        self.given(&[length])
    }

    /// The length of the axis that each of so many subscripts runs along.
    fn axes(&self, base: Shape, _subscripts: usize) -> Vec<usize> {
        base.lengths()
    }

    /// The places of the entries that the subscripts pick, and their shape.
    fn select(&self, base: Shape, picked: &[Picked]) -> Ruled<(Vec<usize>, Shape)>;

    fn direction(&self, function: Function, axis: Axis, argument: &Array) -> Ruled<Direction>;

    /// What is left of `shape` when each lane has become one number.
    fn reduced(&self, shape: Shape, direction: Direction) -> Shape {
        self.given(&match direction {
            Direction::Whole => Vec::new(),
            Direction::Down => vec![shape.size()[1]],
            Direction::Across => vec![shape.size()[0]],
        })
    }

    /// What `shape` becomes when each lane has this length.
    fn with_lanes_of(&self, length: usize, shape: Shape, direction: Direction) -> Shape {
        match (shape, direction) {
            (Shape::Column(_), _) => Shape::Column(length),
            (Shape::Matrix(_, columns), Direction::Down) => Shape::Matrix(length, columns),
            (Shape::Matrix(rows, _), Direction::Across) => Shape::Matrix(rows, length),
            (Shape::Number | Shape::Row(_), _) | (Shape::Matrix(..), Direction::Whole) => Shape::Row(length),
        }
    }

    /// Of `dot(a, b)` and `⟨a, b⟩`.
    fn dot(&self, function: Function, left: Shape, right: Shape) -> Ruled<Product>;

    /// What `len` or `size` gives.
    fn measure(&self, function: Function, shape: Shape) -> Ruled<Vec<usize>>;

    /// Of `ones` or `zeros` with these arguments.
    fn filled(&self, lengths: &[usize]) -> Shape {
        self.given(lengths)
    }

    /// Whether a computed index below 0 counts from the end, and a counter may run over a matrix's rows.
    fn has_python_indices(&self) -> bool {
        false
    }

    /// Whether `+` joins lists and `*` repeats them.
    fn has_python_lists(&self) -> bool {
        false
    }
}

/// The product in which a vector is a row on the left, and a column on the right.
pub fn inner_product(left: Shape, right: Shape, vector: fn(usize) -> Shape) -> Ruled<Product> {
    let left_lengths = left.lengths();
    let right_lengths = right.lengths();
    let (Some((&inner, rows)), Some((&length, columns))) = (left_lengths.split_last(), right_lengths.split_first())
    else {
        return Ok(Product::Entrywise);
    };
    if inner != length {
        return misfit(format!("{} cannot multiply {}", left.describe(), right.describe()));
    }
    let result = Shape::with_lengths(&[rows, columns].concat(), vector);
    Ok(Product::Contracted { rows: rows.first().copied().unwrap_or(1), inner, result })
}

pub fn cannot_combine<T>(one: Shape, other: Shape) -> Ruled<T> {
    let advice =
        if one.is_matrix() == other.is_matrix() { "" } else { ": write A @ x for the matrix product, or use indices" };
    misfit(format!("{} and {} cannot be combined entry by entry{advice}", one.describe(), other.describe()))
}
