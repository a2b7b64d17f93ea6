"""Times the spline fits beside SciPy's, for `make bench`."""

import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy
from arrays import call
from bench_rows import Race, emit
from scipy import interpolate

DEGREE = 3


def compare(title: str, ours: Callable[[], Any], name: str, peer: Callable[[], Any], target: float | None) -> None:
    """Both return the coefficients."""
    if not numpy.allclose(ours(), peer(), rtol=0, atol=1e-9):
        sys.exit(f"{title} and SciPy disagree")
    times = numpy.empty((5, 2))
    for row in times:
        for place, run in enumerate((ours, peer)):
            start = time.process_time()
            run()
            row[place] = time.process_time() - start
    mine, theirs = numpy.median(times, axis=0)
    emit(Race("fits", title, "", f"SciPy {name}", mine, theirs, target))


def abscissae(n: int) -> Any:
    return numpy.random.default_rng(n).uniform(0.005, 0.015, n).cumsum()


def line(exponent: int, target: float | None) -> None:
    n = 10**exponent
    x = abscissae(n)
    y, weights, breaks = numpy.sin(x), numpy.ones(n), numpy.linspace(x[0], x[-1], n // 100)
    c, spare, knots = numpy.empty(n), numpy.empty(n), numpy.pad(breaks, DEGREE, mode="edge")

    def interpolated() -> Any:
        call("DBIC3", x, y, n, DEGREE, c, spare, 0.0)
        return c

    def fitted() -> Any:
        call("DBSC1", x, y, weights, n, DEGREE, breaks, len(breaks), c, spare, 0.0, 0.0, 0)
        return c[: len(breaks) + DEGREE - 1]

    def least_squares(method: str) -> Any:
        return interpolate.make_lsq_spline(x, y, knots, DEGREE, weights, method=method).c

    title = f"n = {n}"
    compare(
        f"DBIC3, {title}",
        interpolated,
        "`make_interp_spline`",
        lambda: interpolate.make_interp_spline(x, y, DEGREE).c,
        target,
    )
    # SciPy's default, QR, takes a time that grows with the points times the knots.
    for method in ["qr", "norm-eq"] if target else ["norm-eq"]:
        peer = partial(least_squares, method)
        compare(f"DBSC1, {title}", fitted, f"`make_lsq_spline`, {method}", peer, target if method == "qr" else None)


def grid(n: int) -> None:
    x = abscissae(n)
    values, c = numpy.asfortranarray(numpy.sin(numpy.add.outer(x, 2 * x))), numpy.empty((n, n), order="F")

    def ours() -> Any:
        call("DBICD3", x, n, x, n, values, n, DEGREE, c, numpy.empty(2 * n), 0.0)
        return c

    def peer() -> Any:
        return interpolate.RectBivariateSpline(x, x, values).get_coeffs().reshape(n, n)

    compare(f"DBICD3, {n} by {n}", ours, "`RectBivariateSpline`", peer, None)


if __name__ == "__main__":
    line(5, 0.7)
    line(6, None)
    grid(1000)
