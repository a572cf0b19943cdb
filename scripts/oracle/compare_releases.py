"""Lists formulas that an earlier command reads, and that this one refuses or reads differently.

Where Octave or NumPy gives a value, a difference is a correction if the earlier command was wrong. The rest are printed.
"""

import argparse
import json
import random
import subprocess
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from grammar import PARAMETERS, POINT, SIMPLEX, Grammar


class Mathematics(Grammar):
    """Plain text and LaTeX, which have no oracle."""

    def formula(self) -> str:
        return self.one_of("", "", "", "", "f(x) = ", "min ") + self.scalar()

    def scalar(self) -> str:
        vectors = r"c^Tx|c'*x|<c,x>|x^T A x|\|x\|_2|sum(x)|max(A*x)|\sum_i c_i x_i|sum(c*x)|c*x|max([x1 x2])|b \cdot x"
        return self.grow(
            [
                self.number,
                lambda: self.one_of("x1", "x2", "x3", "x_1", "x_{2}", "x(1)", "x[1]", "x[2]", "x₃", "k", "e", "pi"),
                lambda: self.one_of("x1", "x2", "x3"),
                lambda: self.one_of(*vectors.replace(r"\|", "‖").split("|")),
            ],
            [
                lambda: self.joined(self.scalar(), r"+ - + - * / × ÷ · .* ./", self.scalar()),
                lambda: self.grouped(self.scalar()) + self.one_of("", " ", r"\,") + self.grouped(self.scalar()),
                lambda: self.joined(self.scalar(), "^ ^ ** .^", self.one_of("2", "3", "{2}", "-1", self.scalar())),
                lambda: "-" + self.grouped(self.scalar()),
                lambda: self.call("exp sin cos abs k", self.scalar()),
                lambda: self.one_of("sin ", r"\cos ", "exp ") + self.scalar(),
                lambda: self.call(r"max min \max", self.scalar(), self.scalar()),
                lambda: rf"\frac{{{self.scalar()}}}{{2 + x1}}",
                lambda: self.one_of("[{}]", "|{}|", "2[{}]", "({})²").format(self.scalar()),
            ],
        )


def value(command: str, text: str) -> float | None:
    """Constraints pin the one feasible point, so the first iterate is there."""
    used = {name: given for name, given in PARAMETERS.items() if name in text}
    pins = [f"x{at + 1} = {coordinate}" for at, coordinate in enumerate(POINT[:-1])]
    problem = {"objective": text, "simplex": SIMPLEX, "parameters": used, "constraints": pins}
    arguments = [command, "solve", "-", "--json", "--iterations", "1", "--slope", "1"]
    done = subprocess.run(arguments, input=json.dumps(problem), capture_output=True, text=True, check=False)
    iterations = json.loads(done.stdout).get("iterations") if done.stdout else None
    return float(iterations[0]["f"]) if iterations else None


def agree(one: float | None, other: float | None) -> bool:
    return one is not None and other is not None and abs(one - other) <= 1e-6 * max(1, abs(one))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("earlier", help="a release's command")
    parser.add_argument("current", help="this one")
    parser.add_argument("--cases", type=Path, help="what generate.py printed; without it, random mathematics")
    parser.add_argument("--count", type=int, default=2000)
    arguments = parser.parse_args()
    if arguments.cases:
        stored = json.loads(arguments.cases.read_text())["cases"]
        sample = random.Random(1).sample(stored, min(arguments.count, len(stored)))
        cases = {case["text"]: case["value"] for case in sample}
    else:
        generator = Mathematics(1)
        cases = {generator.formula(): None for _ in range(arguments.count)}

    def compare(text: str) -> str:
        earlier = value(arguments.earlier, text)
        if earlier is None:
            return "not read before"
        current = value(arguments.current, text)
        if agree(earlier, current):
            return "the same"
        if cases[text] is not None and not agree(earlier, cases[text]):
            return "corrected"
        print(f"{text}\t{earlier} before, {current} now", flush=True)
        return "printed"

    with ThreadPoolExecutor(2) as pool:
        print(dict(Counter(pool.map(compare, cases))))


if __name__ == "__main__":
    main()
