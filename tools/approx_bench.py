"""Times the spline fits beside SciPy's, for `make bench`. SciPy gets our rounded data in double precision."""

import sys
import time
from dataclasses import dataclass
from statistics import median
from typing import Any

import numpy
from arrays import PRECISIONS, call, named
from bench_rows import Race, emit
from bench_timing import Run, alternate, only_in_double
from scipy import interpolate

DEGREE = 3


@dataclass
class Fit:
    """Both runs return the coefficients."""

    title: str
    ours: Run
    peer_name: str
    peer: Run


def compare(fit: Fit, real: Any, target: float | None) -> None:
    title = named(fit.title, real)
    if not numpy.allclose(fit.ours(), fit.peer(), rtol=0, atol=max(1e-9, 64 * numpy.finfo(real).eps)):
        sys.exit(f"{title} and SciPy disagree")
    mine, theirs = map(median, alternate([fit.ours, fit.peer], 5, time.process_time))
    emit(Race("fits", title, "", f"SciPy {fit.peer_name}", mine, theirs, only_in_double(target, real)))


def abscissae(n: int, real: Any) -> Any:
    return numpy.random.default_rng(n).uniform(0.005, 0.015, n).cumsum().astype(real)


def widened(*arrays: Any) -> list[Any]:
    return [array.astype(float) for array in arrays]


def interpolation(n: int, real: Any) -> Fit:
    x = abscissae(n, real)
    y, (c, knots) = numpy.sin(x), numpy.empty((2, n), real)
    data = widened(x, y)

    def ours() -> Any:
        call("BIC3", x, y, n, DEGREE, c, knots, 0.0, real=real)
        return c

    return Fit(f"BIC3, n = {n}", ours, "`make_interp_spline`", lambda: interpolate.make_interp_spline(*data, DEGREE).c)


def least_squares(n: int, method: str, real: Any) -> Fit:
    x = abscissae(n, real)
    y, weights, (c, residuals) = numpy.sin(x), numpy.ones(n, real), numpy.empty((2, n), real)
    breaks = numpy.linspace(x[0], x[-1], n // 100, dtype=real)
    *data, wide_weights = widened(x, y, numpy.pad(breaks, DEGREE, mode="edge"), weights)

    def ours() -> Any:
        call("BSC1", x, y, weights, n, DEGREE, breaks, len(breaks), c, residuals, 0.0, 0.0, 0, real=real)
        return c[: len(breaks) + DEGREE - 1]

    def peer() -> Any:
        return interpolate.make_lsq_spline(*data, DEGREE, wide_weights, method=method).c

    return Fit(f"BSC1, n = {n}", ours, f"`make_lsq_spline`, {method}", peer)


def grid(n: int, real: Any) -> Fit:
    x = abscissae(n, real)
    values, c = numpy.asfortranarray(numpy.sin(numpy.add.outer(x, 2 * x))), numpy.empty((n, n), real, order="F")
    data = widened(x, x, values)

    def ours() -> Any:
        call("BICD3", x, n, x, n, values, n, DEGREE, c, numpy.empty(2 * n, real), 0.0, real=real)
        return c

    def peer() -> Any:
        return interpolate.RectBivariateSpline(*data).get_coeffs().reshape(n, n)

    return Fit(f"BICD3, {n} by {n}", ours, "`RectBivariateSpline`", peer)


if __name__ == "__main__":
    # SciPy's default, QR, takes a time that grows with the points times the knots, so it gets the smaller size only.
    cases: list[tuple[Any, tuple[Any, ...], float | None]] = [
        (interpolation, (10**5,), 0.7),
        (least_squares, (10**5, "qr"), 0.7),
        (least_squares, (10**5, "norm-eq"), None),
        (interpolation, (10**6,), None),
        (least_squares, (10**6, "norm-eq"), None),
        (grid, (1000,), None),
    ]
    for make, arguments, target in cases:
        for real in PRECISIONS:
            compare(make(*arguments, real), real, target)
