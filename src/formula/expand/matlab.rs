//! Shapes in MATLAB and Octave: everything is a matrix, and an axis of length 1 stretches.

use super::array::{Array, Direction, Shape};
use super::rules::{Picked, Product, Ruled, Rules, misfit, outer_places, unsupported};
use crate::formula::function::Function;
use crate::formula::syntax::{Axis, Expr, Join, Kind};

/// A function handle does not say which way x and the vector parameters lie.
#[derive(Clone, Copy)]
pub enum Matlab {
    Columns,
    Rows,
}

fn sized(size: [usize; 2]) -> Shape {
    match size {
        [1, 1] => Shape::Number,
        [rows, 1] => Shape::Column(rows),
        [1, columns] => Shape::Row(columns),
        [rows, columns] => Shape::Matrix(rows, columns),
    }
}

fn describe(shape: Shape) -> String {
    match shape {
        Shape::Column(length) => format!("a column of {length}"),
        Shape::Row(length) => format!("a row of {length}"),
        Shape::Number | Shape::Matrix(..) => shape.describe(),
    }
}

fn stacked(items: Vec<Array>) -> Ruled<Array> {
    let items: Vec<_> = items.into_iter().filter(|item| item.shape.count() > 0).collect();
    let [_, columns] = items.first().map_or([0, 0], |first| first.shape.size());
    if items.iter().any(|item| item.shape.size()[1] != columns) {
        return misfit(
            "the parts of this list do not line up: those that are stacked must be as wide, and those side by side as tall",
        );
    }
    let rows = items.iter().map(|item| item.shape.size()[0]).sum();
    Ok(Array::joined(sized([rows, columns]), items))
}

impl Rules for Matlab {
    fn given(&self, lengths: &[usize]) -> Shape {
        let vector = match self {
            Matlab::Columns => Shape::Column,
            Matlab::Rows => Shape::Row,
        };
        sized(Shape::with_lengths(lengths, vector).size())
    }

    fn common(&self, one: Shape, other: Shape) -> Ruled<Shape> {
        match one.stretched_with(other) {
            Some(size) => Ok(sized(size)),
            None => misfit(format!("{} and {} cannot be combined entry by entry", describe(one), describe(other))),
        }
    }

    fn product(&self, left: Shape, join: Join, right: Shape) -> Ruled<Product> {
        let [rows, inner] = left.size();
        let [length, columns] = right.size();
        match join {
            Join::Elementwise | Join::ElementwiseOver => Ok(Product::Entrywise),
            _ if right == Shape::Number => Ok(Product::Entrywise),
            Join::Over => {
                unsupported("in MATLAB, / by a vector or a matrix solves equations: to divide each entry, write ./")
            }
            _ if left == Shape::Number => Ok(Product::Entrywise),
            _ if inner == length => Ok(Product::Contracted { rows, inner, result: sized([rows, columns]) }),
            _ => misfit(format!("{} cannot multiply {}", describe(left), describe(right))),
        }
    }

    fn transposed(&self, value: Array) -> Ruled<Array> {
        Ok(value.transposed())
    }

    fn list(&self, list: &Expr, items: Vec<Array>) -> Ruled<Array> {
        if list.kind == Kind::Stack {
            return stacked(items);
        }
        Ok(stacked(items.into_iter().map(Array::transposed).collect())?.transposed())
    }

    fn range(&self, length: usize) -> Shape {
        sized([1, length])
    }

    fn axes(&self, base: Shape, subscripts: usize) -> Vec<usize> {
        if subscripts == 1 { vec![base.count()] } else { base.size().into() }
    }

    fn select(&self, base: Shape, picked: &[Picked]) -> Ruled<(Vec<usize>, Shape)> {
        let [only] = picked else {
            let size = [picked[0].places.len(), picked[1].places.len()];
            return Ok((outer_places(&base.size(), picked), sized(size)));
        };
        // One index counts down each column in turn.
        let [rows, columns] = base.size();
        let places = only.places.iter().map(|place| place % rows * columns + place / rows).collect();
        let size = match base {
            _ if only.is_colon => [only.places.len(), 1],
            Shape::Column(_) => [only.places.len(), 1],
            Shape::Row(_) => [1, only.places.len()],
            Shape::Number | Shape::Matrix(..) => only.shape.size(),
        };
        Ok((places, sized(size)))
    }

    fn direction(&self, function: Function, axis: Axis, argument: &Array) -> Ruled<Direction> {
        match (axis, argument.shape) {
            (_, Shape::Matrix(..)) if function == Function::Norm => {
                unsupported("the norm of a matrix is not implemented: for the root of its squares, write norm(A(:))")
            }
            (Axis::Numbered(1), _) => Ok(Direction::Down),
            (Axis::Numbered(2), _) => Ok(Direction::Across),
            (Axis::Numbered(_), _) => unsupported("a dimension must be 1 or 2"),
            (_, Shape::Matrix(..) | Shape::Column(_)) => Ok(Direction::Down),
            (_, Shape::Number | Shape::Row(_)) => Ok(Direction::Across),
        }
    }

    fn reduced(&self, shape: Shape, direction: Direction) -> Shape {
        self.with_lanes_of(1, shape, direction)
    }

    fn with_lanes_of(&self, length: usize, shape: Shape, direction: Direction) -> Shape {
        let [rows, columns] = shape.size();
        sized(if direction == Direction::Down { [length, columns] } else { [rows, length] })
    }

    fn dot(&self, _: Function, left: Shape, right: Shape) -> Ruled<Product> {
        if left.is_matrix() && right.is_matrix() {
            return unsupported("dot of two matrices is not implemented: write sum(A.*B)");
        }
        if left.is_matrix() || right.is_matrix() || left.count() != right.count() {
            return misfit(format!(
                "dot needs two vectors of one length, but has {} and {}",
                describe(left),
                describe(right)
            ));
        }
        Ok(Product::Contracted { rows: 1, inner: left.count(), result: Shape::Number })
    }

    fn measure(&self, function: Function, shape: Shape) -> Ruled<Vec<usize>> {
        match function {
            Function::Size => Ok(shape.size().into()),
            _ if shape.is_matrix() => unsupported("numel and length of a matrix are not implemented: write size(A, 1)"),
            _ => Ok(vec![shape.count()]),
        }
    }

    fn filled(&self, lengths: &[usize]) -> Shape {
        sized([lengths[0], lengths[lengths.len() - 1]])
    }
}
