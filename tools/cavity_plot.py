"""Draws docs/cavity.svg from the VTK file of examples/papers/navier_stokes.f90, whose path is the argument."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy
from generated import publish
from scipy.integrate import solve_ivp
from scipy.interpolate import RectBivariateSpline

SIDE, MARGIN, CELLS = 360, 24, 32
# The heights on the middle line at which streamlines start, all below the vortex's centre.
HEIGHTS = (-0.8, -0.55, -0.3, -0.05, 0.2, 0.4, 0.55, 0.66)


def velocity(path: Path) -> list[RectBivariateSpline]:
    words = path.read_text().split()
    points, first = int(words[words.index("DIMENSIONS") + 1]), words.index("VECTORS") + 3
    field = numpy.array(words[first : first + 3 * points**2], float).reshape(points, points, 3)
    axis = numpy.linspace(-1, 1, points)
    return [RectBivariateSpline(axis, axis, field[:, :, k].T) for k in (0, 1)]


def streamline(u: RectBivariateSpline, v: RectBivariateSpline, height: float) -> Any:
    """Stokes flow is symmetric, so the left half is followed up to the middle line and mirrored."""

    def direction(_: float, point: Any) -> Any:
        flow = numpy.array([u.ev(*point), v.ev(*point)])
        return flow / numpy.linalg.norm(flow)

    points = [numpy.array([0, height])]
    while points[-1][0] <= 0 and len(points) < 1000:
        points.append(solve_ivp(direction, (0, 0.02), points[-1], rtol=1e-7, max_step=0.005).y[:, -1])
    x, y = numpy.transpose(points[:-1])
    return numpy.r_[x, -x[::-1]], numpy.r_[y, y[::-1]]


def drawing(u: RectBivariateSpline, v: RectBivariateSpline) -> Iterator[str]:
    yield f'<svg xmlns="http://www.w3.org/2000/svg" width="{SIDE + 2 * MARGIN}" height="{SIDE + 2 * MARGIN}">'
    yield f'<rect width="100%" height="100%" fill="white"/><g transform="translate({MARGIN} {MARGIN})">'
    yield '<g font-family="sans-serif" font-size="12"><text y="-8">The lid moves to the right →</text>'
    yield f'<text y="{SIDE + 16}">Streamlines, and the speed from 0.001 (white) to 1</text></g>'
    centres = (numpy.arange(CELLS) + 0.5) * 2 / CELLS - 1
    shades = numpy.clip(1 + numpy.log10(numpy.hypot(u(centres, centres), v(centres, centres))) / 3, 0, 1)
    yield f'<g transform="scale({SIDE / CELLS})" fill="#0072b2" shape-rendering="crispEdges">'
    for j, row in enumerate(shades.T[::-1]):
        yield "".join(f'<path d="M{i} {j}h1v1h-1" opacity="{shade:.2f}"/>' for i, shade in enumerate(row))
    yield f'</g><g fill="none" stroke="black"><rect width="{SIDE}" height="{SIDE}"/>'
    for height in HEIGHTS:
        points = zip(*streamline(u, v, height), strict=True)
        path = " ".join(f"{(1 + x) * SIDE / 2:.1f},{(1 - y) * SIDE / 2:.1f}" for x, y in points)
        yield f'<polygon points="{path}"/>'
    yield "</g></g></svg>\n"


if __name__ == "__main__":
    publish({"docs/cavity.svg": "\n".join(drawing(*velocity(Path(sys.argv[1]))))})
