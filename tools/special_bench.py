"""Times the complex special functions beside SciPy's vectorised AMOS, for `make bench`."""

import ctypes
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy
from bench_rows import Race, emit
from generated import ROOT
from scipy import special

COUNT = 4000
ROUNDS = 40


def seconds(run: Callable[[], object]) -> float:
    start = time.perf_counter()
    run()
    return (time.perf_counter() - start) / COUNT


def compare(name: str, peer: Callable[[Any, Any], Any], orders: Any, z: Any) -> None:
    values = numpy.empty_like(z)
    loop = ctypes.CDLL(str(ROOT / "build/special_loops.so"))[f"all_{name.lower()}"]
    ours = partial(loop, COUNT, *(ctypes.c_void_p(array.ctypes.data) for array in (z, orders, values)))
    if ours() != 0 or not numpy.allclose(values, peer(orders, z), rtol=1e-9, atol=0):
        sys.exit(f"{name} and SciPy disagree")
    rounds = [(seconds(ours), seconds(lambda: peer(orders, z))) for _ in range(ROUNDS)]
    mine, theirs = (min(times) for times in zip(*rounds, strict=True))
    emit(Race("further", name, "", "SciPy", mine, theirs, 1.0))


if __name__ == "__main__":
    rng = numpy.random.default_rng(11)
    z = rng.uniform(0.1, 30, COUNT) * numpy.exp(1j * rng.uniform(-numpy.pi, numpy.pi, COUNT))
    whole = numpy.floor(rng.uniform(2, 21, COUNT))
    for name, peer in [("DCBIN", special.iv), ("DCBKN", special.kv), ("DCBJN", special.jv), ("DCBYN", special.yv)]:
        compare(name, peer, whole, z)
    compare("DCBJR", special.jv, rng.uniform(0, 10, COUNT), z)
    compare("DCAIBI", lambda _, z: special.airy(z)[0], whole, z)
