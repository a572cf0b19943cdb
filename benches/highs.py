"""The peer: HiGHS, through SciPy, solving problem (13) afresh at each iteration.

Reads {"a", "big_m", "y", "lower_bounds"} as JSON, where y holds every cut of a run, and
prints the seconds spent inside HiGHS. Fails if an optimum is not the run's lower bound.
"""

import json
import sys
import time

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp

# HiGHS's default gap and tolerances leave about this much.
AGREEMENT = 1e-3


def solve(a: list[float], y: list[list[float]], big_m: float) -> tuple[float, float]:
    """Returns the optimum and the seconds taken. The columns are x, t, then u cut by cut."""
    n, k = len(a), len(y)
    cuts = np.hstack([np.tile(np.eye(n), (k, 1)), -np.ones((n * k, 1)), -big_m * np.eye(n * k)])
    choices = np.hstack([np.zeros((k, n + 1)), np.kron(np.eye(k), np.ones(n))])
    rows = [
        LinearConstraint(cuts, ub=-np.ravel(y)),
        LinearConstraint(choices, ub=n - 1),
        LinearConstraint([1 / intercept for intercept in a] + [0] * (1 + n * k), 1, 1),
    ]
    bounds = Bounds([0] * n + [-np.inf] + [0] * (n * k), [np.inf] * (n + 1) + [1] * (n * k))
    costs, integrality = [0] * n + [1] + [0] * (n * k), [0] * (n + 1) + [1] * (n * k)
    started = time.perf_counter()
    result = milp(costs, constraints=rows, bounds=bounds, integrality=integrality)
    return float(result.fun), time.perf_counter() - started


def main() -> None:
    run = json.load(sys.stdin)
    total = 0.0
    for cuts, expected in enumerate(run["lower_bounds"], start=len(run["a"])):
        optimum, seconds = solve(run["a"], run["y"][:cuts], run["big_m"])
        if abs(optimum - expected) > AGREEMENT:
            sys.exit(f"with {cuts} cuts HiGHS finds {optimum}, not {expected}")
        total += seconds
    print(total)


if __name__ == "__main__":
    main()
