"""Prints random formulas with their values in Octave or NumPy, for tests/native/oracle.rs."""

import argparse
import json

import matlab
import python
from grammar import PARAMETERS, POINT, SIMPLEX

LONGEST = 160


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notation", choices=["matlab", "python"])
    parser.add_argument("--count", type=int, default=500, help="how many valid formulas to print")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    grammar = matlab.Matlab if arguments.notation == "matlab" else python.Python
    values = matlab.values if arguments.notation == "matlab" else python.values
    generator = grammar(arguments.seed)

    cases: dict[str, float] = {}
    while len(cases) < arguments.count:
        batch = [generator.formula() for _ in range(2000)]
        batch = [text for text in batch if len(text) <= LONGEST and text.count("x") > 1]
        cases |= {text: value for text, value in zip(batch, values(batch), strict=True) if value is not None}

    shared = json.dumps({"simplex": SIMPLEX, "at": POINT, "parameters": PARAMETERS})
    lines = [json.dumps({"text": text, "value": value}) for text, value in list(cases.items())[: arguments.count]]
    print(shared.removesuffix("}") + ', "cases": [\n' + ",\n".join(lines) + "\n]}")


if __name__ == "__main__":
    main()
