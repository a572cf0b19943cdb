//! Shapes in mathematics: a vector is a column, its transpose is a row, and nothing stretches but a number.

use super::array::{Array, Direction, Shape};
use super::rules::{
    Picked, Product, Ruled, Rules, cannot_combine, inner_product, misfit, outer_places, remaining_lengths, unsupported,
};
use crate::formula::function::Function;
use crate::formula::syntax::{Axis, Expr, Join, Kind};

#[derive(Clone, Copy, PartialEq)]
pub enum Mathematics {
    Columns,
    Rows,
    /// For text that keeps to neither: a transpose leaves a vector as it is, and two vectors give their inner product.
    Unoriented,
}

impl Mathematics {
    fn vector(self) -> fn(usize) -> Shape {
        if self == Mathematics::Rows { Shape::Row } else { Shape::Column }
    }
}

impl Rules for Mathematics {
    fn given(&self, lengths: &[usize]) -> Shape {
        Shape::with_lengths(lengths, self.vector())
    }

    fn common(&self, one: Shape, other: Shape) -> Ruled<Shape> {
        match (one, other) {
            (Shape::Number, shape) | (shape, Shape::Number) => Ok(shape),
            _ if one == other => Ok(one),
            _ if one.lengths() == other.lengths() => misfit("a row and a column cannot be combined entry by entry"),
            _ => cannot_combine(one, other),
        }
    }

    fn product(&self, left: Shape, join: Join, right: Shape) -> Ruled<Product> {
        if join.divides() && right.is_matrix() {
            return unsupported("a matrix cannot be a divisor");
        }
        if join.divides() || join == Join::Elementwise {
            return Ok(Product::Entrywise);
        }
        match (left, right) {
            _ if *self == Mathematics::Unoriented => inner_product(left, right, self.vector()),
            (Shape::Column(rows), Shape::Row(columns)) => {
                Ok(Product::Contracted { rows, inner: 1, result: Shape::Matrix(rows, columns) })
            }
            (Shape::Column(_), Shape::Matrix(..)) => misfit("a column cannot multiply a matrix: transpose it"),
            (Shape::Matrix(..), Shape::Row(_)) => misfit("a matrix cannot multiply a row: transpose it"),
            (Shape::Row(_), _) => inner_product(left, right, Shape::Row),
            _ => inner_product(left, right, Shape::Column),
        }
    }

    fn transposed(&self, value: Array) -> Ruled<Array> {
        let stays = *self == Mathematics::Unoriented && value.shape.is_vector();
        Ok(if stays { value } else { value.transposed() })
    }

    /// Lists make the rows of a matrix. Other vectors are joined end to end.
    fn list(&self, list: &Expr, items: Vec<Array>) -> Ruled<Array> {
        let is_table = list.kind == Kind::Stack && list.parts.iter().any(|part| part.kind == Kind::List);
        if is_table || list.parts.iter().all(|part| part.kind == Kind::List) {
            let first = items[0].shape;
            if !first.is_vector() || items.iter().any(|item| item.shape != first) {
                return misfit("the rows of a matrix must be lists of one length");
            }
            return Ok(Array::joined(Shape::Matrix(items.len(), first.count()), items));
        }
        if items.iter().any(|item| item.shape.is_matrix()) {
            return unsupported("a list cannot hold a matrix");
        }
        let length = items.iter().map(|item| item.shape.count()).sum();
        Ok(Array::joined(self.given(&[length]), items))
    }

    fn select(&self, base: Shape, picked: &[Picked]) -> Ruled<(Vec<usize>, Shape)> {
        let vector = if matches!(base, Shape::Row(_)) { Shape::Row } else { self.vector() };
        let lengths = base.lengths();
        Ok((outer_places(&lengths, picked), Shape::with_lengths(&remaining_lengths(&lengths, picked), vector)))
    }

    fn direction(&self, function: Function, axis: Axis, argument: &Array) -> Ruled<Direction> {
        let name = function.name();
        match argument.shape {
            _ if matches!(axis, Axis::Numbered(_)) => misfit("this axis does not fit"),
            // A list of vectors, made by a counter.
            Shape::Matrix(..) if argument.list_depth > 0 && function.reduces() => Ok(Direction::Down),
            Shape::Matrix(..) => unsupported(format!(
                "{name} of a matrix means one thing in MATLAB and another in NumPy: write the indices"
            )),
            Shape::Number if function != Function::Norm => {
                let goal = match function {
                    Function::Max | Function::Min => format!(". To {name}imise f, write {name}imise before it"),
                    _ => String::new(),
                };
                let arguments = if function.reduces() {
                    format!(", or two or more arguments with commas, as in {name}(x1, x2)")
                } else {
                    String::new()
                };
                misfit(format!("{name} needs a vector{arguments}{goal}"))
            }
            _ => Ok(Direction::Whole),
        }
    }

    fn dot(&self, _: Function, left: Shape, right: Shape) -> Ruled<Product> {
        if left == Shape::Number || right == Shape::Number {
            return misfit(
                "an inner product needs two vectors. Beside y or z, x is a single variable: give y a list of values to make it a vector",
            );
        }
        inner_product(left, right, self.vector())
    }

    fn measure(&self, function: Function, shape: Shape) -> Ruled<Vec<usize>> {
        if shape.is_vector() { Ok(shape.lengths()) } else { misfit(format!("{} needs a vector", function.name())) }
    }
}
