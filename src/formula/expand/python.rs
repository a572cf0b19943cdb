//! Shapes in Python and NumPy: a vector is neither a row nor a column, `*` acts on each entry, and `@` multiplies.

use super::array::{Array, Direction, Shape};
use super::rules::{
    Picked, Product, Ruled, Rules, cannot_combine, inner_product, misfit, outer_places, remaining_lengths, unsupported,
};
use crate::formula::function::Function;
use crate::formula::syntax::{Axis, Expr, Join};

#[derive(Clone, Copy)]
pub struct Python {
    /// Whether the text has `lambda` or `np.`. Without them, `A*x` is more likely a matrix product.
    pub is_declared: bool,
    /// Without them, `2*[a + b]` is a product, as where square brackets only group.
    pub has_lists: bool,
}

impl Rules for Python {
    fn given(&self, lengths: &[usize]) -> Shape {
        Shape::with_lengths(lengths, Shape::Row)
    }

    fn common(&self, one: Shape, other: Shape) -> Ruled<Shape> {
        let Some(size) = one.stretched_with(other) else { return cannot_combine(one, other) };
        let rank = one.lengths().len().max(other.lengths().len());
        Ok(self.given(&size[2 - rank..]))
    }

    fn product(&self, left: Shape, join: Join, right: Shape) -> Ruled<Product> {
        let has_matrix = left.is_matrix() && right != Shape::Number || right.is_matrix() && left != Shape::Number;
        match join {
            Join::Matrix | Join::Dot => inner_product(left, right, Shape::Row),
            _ if has_matrix && !self.is_declared => misfit("write A @ x for the matrix product"),
            _ => Ok(Product::Entrywise),
        }
    }

    fn check_power(&self, _: Shape, _: Shape) -> Ruled<()> {
        Ok(())
    }

    fn transposed(&self, value: Array) -> Ruled<Array> {
        Ok(if value.shape.is_matrix() { value.transposed() } else { Array { list_depth: 0, ..value } })
    }

    fn list(&self, _: &Expr, items: Vec<Array>) -> Ruled<Array> {
        if items.iter().any(|item| item.shape.is_matrix()) {
            return unsupported("arrays of more than two axes are not implemented");
        }
        let first = items[0].shape;
        let holds_lists = items.iter().all(|item| item.list_depth > 0);
        if first.is_vector() && items.iter().all(|item| item.shape == first) {
            let list_depth = 1 + usize::from(holds_lists);
            return Ok(Array { list_depth, ..Array::joined(Shape::Matrix(items.len(), first.count()), items) });
        }
        if holds_lists {
            return misfit("the rows of a matrix must be lists of one length");
        }
        if self.has_lists && items.iter().any(|item| item.shape != Shape::Number) {
            return misfit("a list whose items differ in shape is not implemented");
        }
        let length = items.iter().map(|item| item.shape.count()).sum();
        Ok(Array { list_depth: 1, ..Array::joined(Shape::Row(length), items) })
    }

    fn select(&self, base: Shape, picked: &[Picked]) -> Ruled<(Vec<usize>, Shape)> {
        if picked.iter().filter(|picked| picked.shape.is_vector() && !picked.is_slice).count() > 1 {
            return unsupported("two lists of indices pick pairs in NumPy, which is not implemented");
        }
        let lengths = base.lengths();
        Ok((outer_places(&lengths, picked), self.given(&remaining_lengths(&lengths, picked))))
    }

    fn direction(&self, function: Function, axis: Axis, argument: &Array) -> Ruled<Direction> {
        match (axis, argument.shape) {
            (Axis::Numbered(0 | -2), Shape::Matrix(..)) => Ok(Direction::Down),
            (Axis::Numbered(1 | -1), Shape::Matrix(..)) => Ok(Direction::Across),
            (Axis::Numbered(0 | -1), _) => Ok(Direction::Whole),
            (Axis::Numbered(axis), shape) => misfit(format!("{} has no axis {axis}", shape.describe())),
            (_, Shape::Matrix(..)) => match (function, axis) {
                (Function::Diff, _) => Ok(Direction::Across),
                // Python's own functions run over the rows, each as a whole.
                (Function::Sum | Function::Prod, Axis::Unstated) => Ok(Direction::Down),
                (Function::Max | Function::Min, Axis::Unstated) if argument.list_depth == 1 => Ok(Direction::Down),
                (Function::Max | Function::Min, Axis::Unstated) => {
                    unsupported(format!("Python's own {0} does not take a matrix: write np.{0}", function.name()))
                }
                _ => Ok(Direction::Whole),
            },
            _ => Ok(Direction::Whole),
        }
    }

    fn dot(&self, function: Function, left: Shape, right: Shape) -> Ruled<Product> {
        if function == Function::Inner && right.is_matrix() {
            return unsupported("inner and vdot of a matrix are not implemented: write @");
        }
        inner_product(left, right, Shape::Row)
    }

    fn measure(&self, function: Function, shape: Shape) -> Ruled<Vec<usize>> {
        let first = shape.lengths().first().copied().unwrap_or(1);
        Ok(vec![if function == Function::Size { shape.count() } else { first }])
    }

    fn has_python_indices(&self) -> bool {
        true
    }

    fn has_python_lists(&self) -> bool {
        self.has_lists
    }
}
