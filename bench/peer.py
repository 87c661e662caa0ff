"""Times ModelFlow on the benchmark's cases, once for each line that it reads. See docs/speed.md."""

import json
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

# Its reduced Newton and its Gauss-Seidel. Each sample is that of the faster one that gives the right answer.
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


Figures = dict[str, float]


def milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return 1000 * (time.perf_counter() - start)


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


def checked(case: Case, peer: PeerInput, solver: str, numba: bool) -> Callable[[], Figures]:
    """Checks the answer, and gives a function that takes one sample of each measure."""
    load = prepare(case, peer, solver, numba)
    solve = load()
    error = largest_error(case, peer, solve())
    if not error <= case["allowed_error"]:
        raise ArithmeticError(f"the answer is off by {error:.1e}")

    def sample() -> Figures:
        # The other solvers have had their turn, and this brings its code back into the cache.
        solve()
        figures = {"error": error, "warm_ms": milliseconds(solve)}
        return figures if numba else figures | {"first_ms": milliseconds(lambda: load()())}

    return sample


def cold_start(case: Case, peer: PeerInput, solver: str) -> Figures:
    opened = time.perf_counter()
    with redirect_stdout(None):
        load = prepare(case, peer, solver, numba=False)
        called = time.perf_counter()
        load()()
    solved = time.perf_counter()
    return {"start_ms": 1000 * (solved - opened), "cold_ms": 1000 * (solved - called)}


def sampler(case: Case, numba: bool) -> Callable[[], Figures]:
    peer = case["peer"]
    if peer is None:
        return dict
    solvers = {}
    for solver in SOLVERS:
        try:
            solvers[solver] = checked(case, peer, solver, numba)
        except Exception as error:  # ModelFlow raises plain exceptions.
            print(f"{case['name']}: {solver} is left out, because {error}", file=sys.stderr)
    if not solvers:
        sys.exit(f"ModelFlow did not solve {case['name']}")
    cold: Figures = {}
    if not numba:
        fastest = min(solvers, key=lambda solver: solvers[solver]()["first_ms"])
        with ProcessPoolExecutor(1, mp_context=get_context("spawn")) as new_process:
            cold = new_process.submit(cold_start, case, peer, fastest).result()

    def sample() -> Figures:
        runs = [solver() for solver in solvers.values()]
        return cold | {name: (max if name == "error" else min)(run[name] for run in runs) for name in runs[0]}

    return sample


def main(label: str, *files: str) -> None:
    answers = sys.stdout
    # ModelFlow prints remarks of its own.
    with redirect_stdout(None):
        samplers = [sampler(json.loads(Path(file).read_text()), numba=label == "numba") for file in files]
        for _ in sys.stdin:
            print(json.dumps([sample() for sample in samplers]), file=answers, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
