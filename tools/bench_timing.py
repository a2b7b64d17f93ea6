"""The timing that the benchmarks written in Python share."""

import time
from collections.abc import Callable, Sequence
from typing import Any

import numpy

Run = Callable[[], Any]
Clock = Callable[[], float]


def seconds(run: Run, clock: Clock = time.perf_counter) -> float:
    start = clock()
    run()
    return clock() - start


def alternate(runs: Sequence[Run], rounds: int, clock: Clock = time.perf_counter) -> list[tuple[float, ...]]:
    """The times of each run."""
    return list(zip(*([seconds(run, clock) for run in runs] for _ in range(rounds)), strict=True))


def only_in_double(target: float | None, real: Any) -> float | None:
    """Against a peer that has only double precision, a single-precision routine has no target."""
    return target if real == numpy.float64 else None
