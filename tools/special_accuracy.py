"""Measures the special functions and their peers at fresh points, and rewrites the table and the plot in docs/.

Fails if an error exceeds its bound. The optional argument is the number of points in each region.
"""

import ctypes
import math
import sys
from dataclasses import dataclass, field
from random import Random

import mpmath
from generated import ROOT, publish
from special_calls import call, error, is_in_range
from special_points import in_single, points, regions
from special_truth import DIGITS, TRUTHS, Arguments, truths

PAGE, MARKER = "docs/special-accuracy.md", "## Measured errors\n"
COLUMNS = ["ssl2, single", "ssl2, double", "Boost.Math", "GSL"]
COLOURS = {"ssl2, double": "#0072b2", "Boost.Math": "#e69f00", "GSL": "#cc79a7"}
# An error above this is a wrong answer, not a rounding error.
FAILED = 1e9


@dataclass
class Measurement:
    name: str
    errors: dict[str, list[float]] = field(default_factory=lambda: {column: [] for column in COLUMNS})
    violations: list[str] = field(default_factory=list)

    def add(self, library: ctypes.CDLL, peers: ctypes.CDLL, arguments: Arguments) -> None:
        expected = truths(self.name, arguments)
        for double in [True, False] if in_single(arguments) == arguments else [True]:
            icon, values = call(library, self.name, arguments, double)
            must_succeed = all(is_in_range(truth, double) for truth in expected)
            for truth, value in zip(expected, values, strict=True):
                if is_in_range(truth, double):
                    size = error(truth, value, double)
                    self.errors[COLUMNS[double]].append(size)
                    if size > truth.bound(double) or icon and must_succeed:
                        self.violations.append(f"{'D' * double}{self.name}{arguments}: {size:.3g}, ICON {icon}")
        for column, prefix in [("Boost.Math", "boost"), ("GSL", "gsl")]:
            peer = getattr(peers, f"{prefix}_{self.name}", None)
            if peer and is_in_range(expected[0], True):
                peer.restype = ctypes.c_double
                value = peer(*map(ctypes.c_double, [*arguments, 0, 0][:3]))
                self.errors[column].append(error(expected[0], value, True))


def cell(errors: list[float]) -> str:
    good = [size for size in errors if size < FAILED]
    notes = [f"{max(good):.2g} / {sum(good) / len(good):.2g}"] if good else []
    return ", ".join(notes + [f"{len(errors) - len(good)} failed"] * (len(good) < len(errors)))


def plot(usual: list[Measurement]) -> str:
    """Each routine's worst error in its first region, on a logarithmic axis."""
    bottom, shapes = 40 + 14 * len(usual), []

    def across(size: float) -> float:
        return 130 + 80 * math.log10(min(max(size, 0.1), 1e6))

    for power in range(-1, 7):
        x = across(10.0**power)
        shapes.append(f'<path d="M{x:.0f} 30V{bottom}" stroke="#ddd"/>')
        shapes.append(f'<text x="{x:.0f}" y="{bottom + 14}" text-anchor="middle">{10.0**power:g}</text>')
    for at, (column, colour) in enumerate(COLOURS.items()):
        shapes.append(f'<text x="{130 + 120 * at}" y="18" fill="{colour}">● {column}</text>')
        for row, measurement in enumerate(usual):
            if errors := measurement.errors[column]:
                shapes.append(f'<circle cx="{across(max(errors)):.0f}" cy="{40 + 14 * row}" r="4" fill="{colour}"/>')
    shapes += [f'<text x="2" y="{44 + 14 * row}">{measurement.name}</text>' for row, measurement in enumerate(usual)]
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" width="640" height="{bottom + 24}" font-family="sans-serif"'
    return "\n".join(
        [f'{opening} font-size="11">', '<rect width="100%" height="100%" fill="white"/>', *shapes, "</svg>\n"]
    )


def main(count: int) -> None:
    library, peers = (ctypes.CDLL(str(ROOT / "build" / name)) for name in ("lib/libssl2.so", "special_peers.so"))
    seed = Random().randrange(10**6)
    rng, rows, usual, violations = Random(seed), [], [], []
    for name in TRUTHS:
        for index, (label, region) in enumerate(regions(name).items()):
            measurement = Measurement(name)
            for arguments in points(name, region, rng, count):
                measurement.add(library, peers, arguments)
            rows.append(f"| {name * (index == 0)} | {label} | {' | '.join(map(cell, measurement.errors.values()))} |\n")
            usual += [measurement] * (index == 0)
            violations += measurement.violations
    text = (
        f"{(ROOT / PAGE).read_text().split(MARKER)[0]}{MARKER}\nWorst / mean error at {count} points in each region "
        f"(seed {seed}), where the true value is in range.\n\n| Routine | Region | {' | '.join(COLUMNS)} |\n"
        f"|---|---|--:|--:|--:|--:|\n{''.join(rows)}"
    )
    publish({PAGE: text, "docs/special-accuracy.svg": plot(usual)})
    if violations:
        sys.exit("\n".join(["beyond the bound:", *violations]))


if __name__ == "__main__":
    mpmath.mp.dps = DIGITS
    main(int(sys.argv[1]) if sys.argv[1:] else 50)
