"""What the generators of MATLAB and Python formulas share."""

import random
from collections.abc import Callable, Sequence

POINT = [0.62, 0.23, 1.38]
SIMPLEX = [2, 1, 3]
PARAMETERS: dict[str, float | list[float] | list[list[float]]] = {
    "A": [[1.1, 2.3, -0.7], [0.4, -1.9, 1.3], [2.2, 0.6, 0.9]],
    "B": [[0.3, -1.2, 0.8], [1.7, 0.5, -0.4]],
    "b": [0.7, -1.3, 2.1],
    "c": [1.5, 0.4, 2.6],
    "u": [0.9, -0.6],
    "k": 0.8,
}

Rule = Callable[[], str]


class Grammar:
    """Brackets are often left out, so a formula need not mean what it was built as. Only the oracle says what it means."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.depth = 0

    def one_of(self, *texts: str) -> str:
        return self.random.choice(texts)

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def grow(self, leaves: Sequence[Rule], branches: Sequence[Rule]) -> str:
        if self.chance(0.3 * self.depth):
            return self.random.choice(leaves)()
        self.depth += 1
        text = self.random.choice(branches)()
        self.depth -= 1
        return text

    def grouped(self, text: str) -> str:
        is_word = text.isalnum()
        return f"({text})" if self.chance(0.05 if is_word else 0.6) else text

    def joined(self, left: str, operators: str, right: str) -> str:
        operator = self.random.choice(operators.split())
        spaced = self.one_of("{}", "{}", " {} ", " {} ", " {}", "{} ").format(operator)
        return self.grouped(left) + spaced + self.grouped(right)

    def call(self, names: str, *arguments: str) -> str:
        padding = self.one_of("", "", "", " ")
        listed = self.one_of(", ", ", ", ",", " , ").join(arguments)
        return f"{self.random.choice(names.split())}({padding}{listed}{padding})"

    def number(self) -> str:
        return self.one_of("1", "2", "3", "2", "0.5", ".5", "2.", "1.5", "0.25", "1e-1", "2.5E0")
