"""Times the complex special functions beside SciPy's vectorised AMOS, for `make bench`."""

import ctypes
import sys
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy
from arrays import PRECISIONS, address, named
from bench_rows import Race, emit
from bench_timing import alternate, only_in_double
from generated import ROOT
from scipy import special

COUNT = 4000
ROUNDS = 40


def compare(routine: str, peer: Callable[[Any, Any], Any], orders: Any, z: Any, real: Any) -> None:
    """Both get the same rounded points: the first of those whose value is well inside the range of the precision."""
    name, limits = named(routine, real), numpy.finfo(real)
    orders, z = orders.astype(real).astype(float), z.astype(numpy.result_type(real, 1j))
    is_in_range = abs(numpy.log(abs(peer(orders, z.astype(complex))))) < numpy.log(limits.max * limits.eps)
    orders, z = (array[is_in_range][numpy.arange(COUNT)] for array in (orders, z))
    values = numpy.empty_like(z)
    loop = ctypes.CDLL(str(ROOT / "build/special_loops.so"))[f"all_{name.lower()}"]
    ours, theirs = partial(loop, COUNT, *map(address, (z, orders, values))), partial(peer, orders, z.astype(complex))
    # In double precision, the error allowed is mostly SciPy's.
    if ours() != 0 or not numpy.allclose(values, theirs(), rtol=max(1e-9, 4 * limits.eps), atol=0):
        sys.exit(f"{name} and SciPy disagree")
    mine, other = (min(times) / COUNT for times in alternate([ours, theirs], ROUNDS))
    emit(Race("further", name, "", "SciPy", mine, other, only_in_double(1.0, real)))


if __name__ == "__main__":
    uniform = partial(numpy.random.default_rng(11).uniform, size=2 * COUNT)
    z = uniform(0.1, 30) * numpy.exp(1j * uniform(-numpy.pi, numpy.pi))
    whole = numpy.floor(uniform(2, 21))
    for routine, peer, orders in [
        ("CBIN", special.iv, whole),
        ("CBKN", special.kv, whole),
        ("CBJN", special.jv, whole),
        ("CBYN", special.yv, whole),
        ("CBJR", special.jv, uniform(0, 10)),
        ("CAIBI", lambda _, z: special.airy(z)[0], whole),
    ]:
        for real in PRECISIONS:
            compare(routine, peer, orders, z, real)
