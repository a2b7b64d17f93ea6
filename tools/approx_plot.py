"""Draws docs/approximation.svg from the results of the built library."""

from collections.abc import Iterator
from typing import Any

import numpy
from arrays import call
from generated import publish

WIDTH, HEIGHT, MARGIN = 280, 200, 16
X = numpy.linspace(0, 1, 161)


def spline(x: Any, y: Any) -> Any:
    table = numpy.empty((3, len(X)))
    call("SPLV", x, y, len(x), numpy.array([4, 4], numpy.int32), numpy.zeros(2), X, len(X), table, len(X), 0.0)
    return table[0]


def akima(x: Any, y: Any) -> Any:
    c, d, e = numpy.empty((3, len(x) - 1))
    call("AKMIN", x, y, len(x), c, d, e)
    i = numpy.searchsorted(x[1:-1], X, "right")
    h = X - x[i]
    return y[i] + h * (c[i] + h * (d[i] + h * e[i]))


def polynomial(x: Any, y: Any, degree: int) -> Any:
    c = numpy.empty(degree + 1)
    call("LESQ1", x, y, len(x), -degree, numpy.ones(len(x)), c, 0.0)
    return numpy.polynomial.polynomial.polyval(X, c)


def fitted(x: Any, y: Any, noise: float) -> Any:
    n, most, count, value = len(x), 20, numpy.array(2, numpy.int32), numpy.empty(1)
    breaks, c, history = numpy.linspace(0, most - 1, most), numpy.empty(most + 2), numpy.empty(3 * most)
    call("BSC2", x, y, numpy.full(n, noise), n, 3, breaks, count, most, float(n), c, history, 0.0, 0)

    def at(point: float) -> float:
        call("BSF1", 3, breaks, count, c, 0, point, 1, value, 0.0, accept=10000)
        return float(value[0])

    return numpy.array([at(point) for point in X])


def panel(place: int, title: str, x: Any, y: Any, curves: dict[str, Any]) -> Iterator[str]:
    low, high = min(y.min(), *map(min, curves.values())), max(y.max(), *map(max, curves.values()))

    def points(x: Any, y: Any) -> list[tuple[str, str]]:
        across, down = MARGIN + x * (WIDTH - 2 * MARGIN), HEIGHT - MARGIN - (y - low) / (high - low) * (HEIGHT - 66)
        return [(f"{a:.1f}", f"{b:.1f}") for a, b in zip(across, down, strict=True)]

    yield f'<g transform="translate({place * WIDTH})"><text x="{MARGIN}" y="18" font-weight="bold">{title}</text>'
    for k, ((name, curve), colour) in enumerate(zip(curves.items(), ("#d55e00", "#0072b2"), strict=True)):
        path = " ".join(map(",".join, points(X, curve)))
        yield f'<text x="{MARGIN + 140 * k}" y="36" fill="{colour}">{name}</text>'
        yield f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="1.6"/>'
    yield "".join(f'<circle cx="{a}" cy="{b}" r="1.8"/>' for a, b in points(x, y)) + "</g>"


def drawing() -> Iterator[str]:
    x, dense = numpy.linspace(0, 1, 11), numpy.linspace(0, 1, 61)
    bell, step = 1 / (1 + 60 * (x - 0.5) ** 2), (x > 0.45) * 1.0
    noisy = 1 / (1 + 200 * (dense - 0.3) ** 2) + dense / 2 + numpy.random.default_rng(1).normal(0, 0.04, 61)
    font = 'font-family="sans-serif" font-size="12"'
    yield f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {3 * WIDTH} {HEIGHT}" {font}>'
    yield '<rect width="100%" height="100%" fill="white"/>'
    yield from panel(0, "Smooth data", x, bell, {"One polynomial": polynomial(x, bell, 10), "SPLV": spline(x, bell)})
    yield from panel(1, "A step", x, step, {"SPLV": spline(x, step), "AKMIN": akima(x, step)})
    curves = {"LESQ1, degree 6": polynomial(dense, noisy, 6), "BSC2": fitted(dense, noisy, 0.04)}
    yield from panel(2, "Noisy data", dense, noisy, curves)
    yield "</svg>\n"


if __name__ == "__main__":
    publish({"docs/approximation.svg": "\n".join(drawing())})
