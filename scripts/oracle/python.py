"""Random Python lambdas, and their values with NumPy."""

import math
import warnings

import numpy as np
from grammar import PARAMETERS, POINT, Grammar

ENTRYWISE = "np.exp np.sin np.cos np.abs abs np.tanh np.arctan np.sqrt np.log np.square"
REDUCTIONS = "np.sum np.max np.min np.mean np.prod"


class Python(Grammar):
    def formula(self) -> str:
        return self.one_of("lambda x: ", "lambda x: ", "lambda x:", "f = lambda x : ") + self.scalar()

    def scalar(self) -> str:
        length = self.random.choice([2, 3, 3, 3, 4])
        return self.grow(
            [
                self.number,
                lambda: self.one_of("x[0]", "x[1]", "x[2]", "x[-1]", "x[-2]", "x[n-1]", "x[len(x)-1]", "x[ 1 ]"),
                lambda: self.one_of("x[0]", "x[1]", "x[2]"),
                lambda: self.one_of("k", "np.pi", "np.e", "c[1]", "b[-1]", "A[1, 2]", "A[0][1]", "len(x)", "x.size"),
            ],
            [
                lambda: self.joined(self.scalar(), "+ - + - * /", self.scalar()),
                lambda: self.joined(self.scalar(), "+ - *", self.scalar()),
                lambda: self.joined(self.scalar(), "**", self.one_of("2", "3", "-1", self.scalar())),
                lambda: self.one_of("-", "-", "+", "- ") + self.grouped(self.scalar()),
                lambda: self.call(ENTRYWISE + " math.exp math.sin", self.scalar()),
                lambda: self.call("max min np.maximum np.minimum np.hypot pow", self.scalar(), self.scalar()),
                lambda: self.call(REDUCTIONS + " sum max min np.linalg.norm", self.vector(length)),
                lambda: self.call(REDUCTIONS + " sum max min", self.items(length)),
                lambda: self.call("sum max min", self.comprehension(length)),
                lambda: self.call(REDUCTIONS, self.vector(length), self.one_of("axis=0", "axis=-1", "axis = 0", "-1")),
                lambda: self.call("np.linalg.norm", self.vector(length), self.one_of("1", "ord=2", "np.inf")),
                lambda: f"({self.vector(length)}).{self.one_of('sum', 'max', 'min', 'mean')}()",
                lambda: f"{self.grouped(self.vector(length))}[{self.one_of('0', '1', '-1')}]",
                lambda: self.joined(self.vector(length), "@", self.vector(length)),
                lambda: self.call("np.dot np.inner", self.vector(length), self.vector(length)),
                lambda: self.call(REDUCTIONS + " np.linalg.norm", self.matrix(length, 3)),
            ],
        )

    def comprehension(self, length: int) -> str:
        name = self.one_of("t", "v", "e", "a", "xi", "y", "i")
        if self.chance(0.5):
            body = self.joined(name, "+ - * **", self.one_of("2", self.scalar()))
            return f"{body} for {name} in {self.vector(length)}"
        index = self.one_of("i", "j")
        entries, limits = self.random.choice(
            [("x[#]", "n"), ("x[#]*c[#]", "len(x)"), ("x[#+1]", "len(x)-1"), ("x[#]-x[#-1]", "1, n"), ("x[#]", "1, 3")]
        )
        body = self.joined(entries.replace("#", index), "+ - *", self.one_of(index, self.scalar()))
        return f"{body} for {index} in range({limits})"

    def items(self, length: int) -> str:
        """A list, which + joins and * repeats."""
        return self.grow(
            [lambda: f"[{self.one_of(', ', ',').join(self.scalar() for _ in range(length))}]"],
            [
                lambda: f"[{self.comprehension(length)}]",
                lambda: f"[{self.scalar()}]",
                lambda: self.joined(self.items(length), "+", self.items(2)),
                lambda: self.joined(self.items(2), "*", "2"),
            ],
        )

    def vector(self, length: int) -> str:
        leaves = {
            2: ["x[1:]", "x[:-1]", "x[:2]", "x[1:3]", "x[::2]", "x[[0, 2]]", "u", "B[:, 1]", "np.diff(x)"],
            3: ["x", "x", "x", "x", "b", "c", "x[:]", "x.T", "A[0]", "A[:, 1]", "x[::-1]", "np.ones(3)", "np.arange(3)"],
            4: ["np.array([x[0], 1, x[2], k])", "np.ones(4)", "x[[0, 1, 2, 1]]"],
        }
        return self.grow(
            [lambda: self.one_of(*leaves[length])],
            [
                lambda: self.joined(self.vector(length), "+ - * /", self.vector(length)),
                lambda: self.joined(self.vector(length), "+ - * / **", self.scalar()),
                lambda: self.joined(self.scalar(), "+ - * / **", self.vector(length)),
                lambda: self.joined(self.vector(length), "**", self.one_of("2", "3", "-1")),
                lambda: self.joined(self.vector(length), "+ *", self.items(length)),
                lambda: self.joined(self.matrix(length, 3), "@", self.vector(3)),
                lambda: self.joined(self.vector(3), "@", self.matrix(3, length)),
                lambda: f"{self.grouped(self.matrix(length, 3))}.dot({self.vector(3)})",
                lambda: self.call(ENTRYWISE + " np.cumsum", self.vector(length)),
                lambda: self.call("np.maximum np.minimum", self.vector(length), self.scalar()),
                lambda: self.call(REDUCTIONS, self.matrix(length, 3), self.one_of("axis=1", "axis=-1")),
                lambda: self.call(REDUCTIONS, self.matrix(3, length), "axis=0"),
                lambda: self.call("np.array", self.items(length)),
            ],
        )

    def matrix(self, rows: int, columns: int) -> str:
        named = {(3, 3): ["A", "A", "A.T", "A[::-1]"], (2, 3): ["B", "A[:2]", "A[1:, :]"], (3, 2): ["B.T", "A[:, 1:]"]}
        leaves = named.get((rows, columns), [f"np.ones(({rows}, {columns}))"])
        return self.grow(
            [lambda: self.one_of(*leaves)],
            [
                lambda: self.one_of(*leaves),
                lambda: self.joined(self.matrix(rows, columns), "+ - *", self.matrix(rows, columns)),
                lambda: self.joined(self.matrix(rows, columns), "+ *", self.vector(columns)),
                lambda: self.joined(self.matrix(rows, 3), "@", self.matrix(3, columns)),
                lambda: self.joined(self.scalar(), "*", self.matrix(rows, columns)),
                lambda: f"np.array([{', '.join(self.vector(columns) for _ in range(rows))}])",
                lambda: self.call("np.exp np.abs", self.matrix(rows, columns)),
                lambda: self.grouped(self.matrix(columns, rows)) + ".T",
            ],
        )


def value(formula: str) -> float | None:
    names = {name: np.array(given) if isinstance(given, list) else given for name, given in PARAMETERS.items()}
    scope = {"np": np, "math": math, "n": len(POINT), **names}
    try:
        found = eval(formula.removeprefix("f = "), scope)(np.array(POINT))
    except (ArithmeticError, AttributeError, LookupError, NameError, SyntaxError, TypeError, ValueError):
        return None
    is_number = isinstance(found, int | float | np.integer | np.floating)
    return float(found) if is_number and abs(found) < 1e300 else None


def values(formulas: list[str]) -> list[float | None]:
    with warnings.catch_warnings(action="ignore"):
        return [value(formula) for formula in formulas]
