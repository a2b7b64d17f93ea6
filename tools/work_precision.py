"""Draws the curves of work against precision that `make bench` has left in build/, for the docs."""

import math
from collections import defaultdict

from generated import ROOT

COLOURS = ["#0072b2", "#e69f00", "#cc79a7", "#009e73", "#555555"]
WIDTH, HEIGHT, MARGIN, COLUMNS = 220, 150, 50, 3
# The chapters that keep curves, with the unit of their cost and its scale.
COSTS = {"quadrature": ("calls", 1.0), "ode": ("µs", 1e6)}
Curves = dict[str, list[tuple[float, float]]]


def panel(title: str, curves: Curves, unit: str) -> list[str]:
    """Logarithms of the cost, upwards, against the correct digits."""
    costs = [cost for points in curves.values() for _, cost in points]
    low, high = math.floor(min(costs)), math.ceil(max(costs))

    def place(digits: float, cost: float) -> tuple[float, float]:
        return WIDTH * min(max(digits, 0), 16) / 16, HEIGHT * (high - cost) / (high - low)

    shapes = [f'<text y="-8" font-weight="bold">{title}: {unit} against digits</text>']
    for digits in range(0, 17, 4):
        x = place(digits, low)[0]
        shapes.append(f'<path d="M{x} 0V{HEIGHT}" stroke="#ddd"/><text x="{x - 4}" y="{HEIGHT + 14}">{digits}</text>')
    for cost in range(low, high + 1):
        y = place(0, cost)[1]
        shapes.append(f'<path d="M0 {y:.0f}H{WIDTH}" stroke="#ddd"/><text x="-36" y="{y + 4:.0f}">{10**cost:g}</text>')
    for at, ((name, points), colour) in enumerate(zip(curves.items(), COLOURS, strict=False)):
        line = " ".join("{:.0f},{:.0f}".format(*place(*point)) for point in points)
        shapes.append(f'<polyline points="{line}" fill="none" stroke="{colour}" stroke-width="1.5"/>')
        shapes.append(f'<text x="{WIDTH}" y="{HEIGHT - 4 - 11 * at}" text-anchor="end" fill="{colour}">{name}</text>')
    return shapes


def chart(table: str, unit: str, scale: float) -> str:
    panels: dict[str, Curves] = defaultdict(lambda: defaultdict(list))
    for title, name, error, cost in (line.split("\t") for line in table.splitlines()):
        panels[title][name].append((-math.log10(float(error)), math.log10(scale * float(cost))))
    across, down = WIDTH + 2 * MARGIN, HEIGHT + MARGIN
    size = f'width="{COLUMNS * across}" height="{math.ceil(len(panels) / COLUMNS) * down + 5}"'
    lines = [f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="10">']
    lines.append('<rect width="100%" height="100%" fill="white"/>')
    for at, (title, curves) in enumerate(panels.items()):
        corner = f"{MARGIN + at % COLUMNS * across} {25 + at // COLUMNS * down}"
        lines += [f'<g transform="translate({corner})">', *panel(title, curves, unit), "</g>"]
    return "\n".join([*lines, "</svg>\n"])


def charts(chapter: str) -> dict[str, str]:
    """The chapter's picture, if it has one, under its file's name."""
    if chapter not in COSTS:
        return {}
    return {f"docs/{chapter}-work.svg": chart((ROOT / "build" / f"{chapter}.tsv").read_text(), *COSTS[chapter])}
