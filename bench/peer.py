"""Times ModelFlow on the benchmark's cases, and prints one line of JSON for each figure. See docs/speed.md."""

import json
import statistics
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from contextlib import redirect_stdout
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from typing import TypedDict

import numpy as np
import pandas as pd

SAMPLES = 9
# Its reduced Newton and its Gauss-Seidel. Each figure is that of the faster one that gives the right answer.
SOLVERS = ("newton_fbmin_ng", "sim")


class PeerInput(TypedDict):
    text: str
    columns: dict[str, list[float | None]]
    first_row: int
    names: dict[str, str]


class Case(TypedDict):
    name: str
    tolerance: float
    expected: dict[str, list[float]]
    allowed_error: float
    peer: PeerInput | None


def median_ms(work: Callable[[], object]) -> float:
    samples = []
    for _ in range(SAMPLES):
        start = time.perf_counter()
        work()
        samples.append(time.perf_counter() - start)
    return 1000 * statistics.median(samples)


def largest_error(case: Case, peer: PeerInput, solution: pd.DataFrame) -> float:
    columns = [peer["names"][name.upper()] for name in case["expected"]]
    expected = np.array(list(case["expected"].values())).T
    found = solution[columns].to_numpy()[peer["first_row"] :]
    return float(np.max(np.abs(found - expected) / np.maximum(1, np.abs(expected))))


def prepare(case: Case, peer: PeerInput, solver: str, numba: bool) -> Callable[[], Callable[[], pd.DataFrame]]:
    """Imports ModelFlow. Gives a function that compiles the text, and itself gives one that solves it."""
    from modelclass import model

    data = pd.DataFrame(peer["columns"], dtype=float).fillna(0.0)
    options = {"relconv": case["tolerance"], "absconv": 1e-6, "max_iterations": 1000, "conv": "*", "silent": 1}
    options |= {"solver": solver, "ljit": numba, "stringjit": True}
    # ModelFlow solves a copy of `data`, so every call starts from the baseline.
    return lambda: partial(model(peer["text"]), data, peer["first_row"], len(data) - 1, **options)


def measure(case: Case, peer: PeerInput, solver: str, numba: bool) -> dict[str, float]:
    load = prepare(case, peer, solver, numba)
    solve = load()
    error = largest_error(case, peer, solve())
    if not error <= case["allowed_error"]:
        raise ArithmeticError(f"the answer is off by {error:.1e}")
    figures = {"error": error, "warm_ms": median_ms(solve)}
    if not numba:
        figures["first_ms"] = median_ms(lambda: load()())
    return figures


def cold_start(case: Case, peer: PeerInput, solver: str) -> dict[str, float]:
    opened = time.perf_counter()
    with redirect_stdout(sys.stderr):
        load = prepare(case, peer, solver, numba=False)
        called = time.perf_counter()
        load()()
    solved = time.perf_counter()
    return {"start_ms": 1000 * (solved - opened), "cold_ms": 1000 * (solved - called)}


def best_figures(case: Case, peer: PeerInput, numba: bool) -> dict[str, float]:
    runs = {}
    for solver in SOLVERS:
        try:
            runs[solver] = measure(case, peer, solver, numba)
            print(f"{case['name']}: {solver}, numba {numba}: {runs[solver]}")
        except Exception as error:  # ModelFlow raises plain exceptions.
            print(f"{case['name']}: {solver}, numba {numba}: left out, because {error}")
    if not runs:
        sys.exit(f"ModelFlow did not solve {case['name']}")
    names = next(iter(runs.values()))
    figures = {name: (max if name == "error" else min)(run[name] for run in runs.values()) for name in names}
    if not numba:
        fastest = min(runs, key=lambda solver: runs[solver]["first_ms"])
        with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as new_process:
            figures |= new_process.submit(cold_start, case, peer, fastest).result()
    return figures


def main(label: str, *files: str) -> None:
    for file in files:
        case: Case = json.loads(Path(file).read_text())
        if case["peer"] is not None:
            with redirect_stdout(sys.stderr):
                figures = best_figures(case, case["peer"], numba=label == "numba")
            for name, value in figures.items():
                print(json.dumps({"case": case["name"], "solver": label, "measure": name, "value": value}))


if __name__ == "__main__":
    main(*sys.argv[1:])
