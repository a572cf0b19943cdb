"""Random MATLAB function handles, and their values in Octave."""

import math
import subprocess
import tempfile
from pathlib import Path

from grammar import PARAMETERS, POINT, Grammar

ENTRYWISE = "exp sin cos abs tanh atan sqrt log"


class Matlab(Grammar):
    def formula(self) -> str:
        return self.one_of("@(x) ", "@(x) ", "@(x)", "f = @(x) ", "@( x ) ") + self.scalar()

    def scalar(self) -> str:
        length = self.random.choice([2, 3, 3, 3, 4])
        return self.grow(
            [
                self.number,
                lambda: self.one_of("x(1)", "x(2)", "x(3)", "x(end)", "x(end-1)", "x(2,1)", "x(numel(x))"),
                lambda: self.one_of("x(1)", "x(2)", "x(3)"),
                lambda: self.one_of("k", "pi", "c(2)", "b(end)", "A(2,3)", "A(4)", "B(end, 1)", "length(x)"),
            ],
            [
                lambda: self.joined(self.scalar(), "+ - + - * / .* ./", self.scalar()),
                lambda: self.joined(self.scalar(), "+ - *", self.scalar()),
                lambda: self.joined(self.scalar(), "^ .^", self.one_of("2", "3", "-1", "2'", self.scalar())),
                lambda: self.one_of("-", "-", "+", "- ") + self.grouped(self.scalar()),
                lambda: self.call(ENTRYWISE, self.scalar()),
                lambda: self.call("max min hypot power", self.scalar(), self.scalar()),
                lambda: self.call("sum max min mean prod norm", self.vector(length)),
                lambda: self.call("sum max min mean prod norm", self.vector(length)),
                lambda: self.call("norm", self.vector(length), self.one_of("1", "2", "3", "inf", "Inf")),
                lambda: self.joined(self.row(length), "*", self.column(length)),
                lambda: self.call("dot", self.vector(length), self.vector(length)),
                lambda: self.call("sum max min", self.call("sum max min mean", self.matrix(length, 3))),
            ],
        )

    def vector(self, length: int) -> str:
        return self.column(length) if self.chance(0.7) else self.row(length)

    def transposed(self, text: str) -> str:
        return self.grouped(text) + self.one_of("'", "'", ".'")

    def listed(self, separators: list[str], items: list[str]) -> str:
        padding = self.one_of("", "", " ")
        return f"[{padding}{self.random.choice(separators).join(items)}{padding}]"

    def column(self, length: int) -> str:
        leaves = {
            2: ["x(1:2)", "x(2:end)", "x(1:end-1)", "x([1 3])", "x(1:2:end)", "u", "B(:,2)", "diff(x)"],
            3: ["x", "x", "x", "x", "b", "c", "x(:)", "A(:,1)", "x(end:-1:1)", "ones(3,1)", "ones(size(x))"],
            4: ["[x; 0]", "[1; x]", "[x(1:2); u]"],
        }
        return self.grow(
            [lambda: self.one_of(*leaves[length])],
            [
                lambda: self.joined(self.column(length), "+ - .* ./", self.column(length)),
                lambda: self.joined(self.column(length), "+ - * / .* .^", self.scalar()),
                lambda: self.joined(self.scalar(), "+ - * .* ./ .^", self.column(length)),
                lambda: self.joined(self.column(length), ".^", self.one_of("2", "3", "-1")),
                lambda: self.joined(self.matrix(length, 3), "*", self.column(3)),
                lambda: self.call(ENTRYWISE + " cumsum", self.column(length)),
                lambda: self.call("max min", self.column(length), self.scalar()),
                lambda: self.call("sum mean prod", self.matrix(length, 3), "2"),
                lambda: self.call("max min", self.matrix(length, 3), "[]", "2"),
                lambda: self.listed(["; ", ";"], [self.scalar() for _ in range(length)]),
                lambda: self.listed(["; "], [self.column(length - 1) if length > 2 else "k", self.scalar()]),
                lambda: self.transposed(self.row(length)),
            ],
        )

    def row(self, length: int) -> str:
        return self.grow(
            [lambda: self.transposed(self.column(length)), lambda: self.one_of(f"(1:{length})", f"ones(1,{length})")],
            [
                lambda: self.transposed(self.column(length)),
                lambda: self.listed([", ", ",", " ", " "], [self.scalar() for _ in range(length)]),
                lambda: self.listed([", ", " "], [self.scalar(), self.row(length - 1) if length > 2 else "k"]),
                lambda: self.joined(self.row(length), "+ - .*", self.row(length)),
                lambda: self.joined(self.row(3), "*", self.matrix(3, length)),
                lambda: self.call("sum max min mean", self.matrix(3, length)),
            ],
        )

    def matrix(self, rows: int, columns: int) -> str:
        named = {(3, 3): ["A", "A", "A'", "A(:,[3 1 2])"], (2, 3): ["B", "A(1:2,:)"], (3, 2): ["B'", "[b c]"]}
        leaves = named.get((rows, columns), ["[A; c']" if rows > columns else "[A, b]"])
        return self.grow(
            [lambda: self.one_of(*leaves)],
            [
                lambda: self.one_of(*leaves),
                lambda: self.joined(self.column(rows), "* * + - .*", self.row(columns)),
                lambda: self.joined(self.matrix(rows, columns), "+ - .*", self.matrix(rows, columns)),
                lambda: self.joined(self.matrix(rows, columns), "+ .*", self.row(columns)),
                lambda: self.joined(self.scalar(), "*", self.matrix(rows, columns)),
                lambda: self.listed(["; "], [self.row(columns) for _ in range(rows)]),
                lambda: self.call("exp abs cumsum", self.matrix(rows, columns)),
                lambda: self.transposed(self.matrix(columns, rows)),
            ],
        )


def literal(value: object) -> str:
    return str(value).replace("], [", "; ").replace("[[", "[").replace("]]", "]")


def values(formulas: list[str]) -> list[float | None]:
    """With x and the vectors as columns. A formula that is no real number so has no value."""
    given = {"point": POINT, **PARAMETERS}
    script = [f"{name} = {literal(value)};" for name, value in given.items()]
    script += [
        "point = point'; b = b'; c = c'; u = u'; warning('off', 'all');",
        "for line = strsplit(fileread('formulas.txt'), \"\\n\")",
        "  try",
        "    eval(['handle = ' line{1} ';']); value = handle(point);",
        "    assert(isscalar(value) && isreal(value)); printf('%.17g\\n', value);",
        "  catch",
        "    printf('nan\\n');",
        "  end",
        "end",
    ]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "formulas.txt").write_text("\n".join(formulas))
        Path(folder, "evaluate.m").write_text("\n".join(script))
        printed = subprocess.run(["octave-cli", "--quiet", "evaluate.m"], cwd=folder, capture_output=True, check=True)
    return [value if math.isfinite(value) else None for value in map(float, printed.stdout.split())]
