"""Polynomial fits by interpolation at Chebyshev's nodes. A fit that misses its tolerance stops the generator."""

import math
from collections.abc import Callable, Iterator
from functools import cache

import mpmath
from mpmath import mpf
from rust_source import literals, static_array

Function = Callable[[mpf], mpf]

PIECE_TERMS = 12
TOLERANCE = 2.0**-56
SINGLE_TOLERANCE = 2.0**-28


@cache
def interpolation(terms: int) -> tuple[list[mpf], list[list[mpf]]]:
    """The nodes in (-1, 1), and the matrix that turns values there into coefficients."""
    nodes = [mpmath.cospi(mpf(2 * k + 1) / (2 * terms)) for k in range(terms)]
    return nodes, (mpmath.matrix([[node**k for k in range(terms)] for node in nodes]) ** -1).tolist()


def fit(f: Function, low: mpf, high: mpf, terms: int, least_scale: float = 0) -> tuple[list[mpf], mpf, mpf]:
    """Coefficients in powers of x - middle, the size of f, and the error next to the ends as a share of that size."""
    middle, radius = (low + high) / 2, (high - low) / 2
    nodes, matrix = interpolation(terms)
    values = [f(middle + radius * node) for node in nodes]
    coefficients = [mpmath.fdot(row, values) / radius**k for k, row in enumerate(matrix)]
    scale = max(least_scale, *map(abs, values))
    ends = [radius * side * mpf("0.99999") for side in (-1, 1)]
    error = max(abs(mpmath.fdot(coefficients, [t**k for k in range(terms)]) - f(middle + t)) for t in ends)
    return coefficients, scale, error / scale


def polynomial(f: Function, low: float, high: float, least_scale: float = 0) -> list[mpf]:
    """The shortest fit, in powers of x."""
    middle = (mpf(low) + high) / 2
    for terms in range(3, 20):
        shifted, _, error = fit(f, mpf(low), mpf(high), terms, least_scale)
        if error < TOLERANCE / 8:
            return [
                sum(shifted[k] * math.comb(k, j) * (-middle) ** (k - j) for k in range(j, terms)) for j in range(terms)
            ]
    raise ArithmeticError(f"no polynomial fits on {low}..{high}")


def series(name: str, about: str, f: Function, low: float, high: float) -> str:
    return static_array(name, about, polynomial(f, low, high))


def pieces(low: float, high: float, offset: float, bits: int) -> Iterator[tuple[float, float]]:
    """The intervals on which x + offset keeps its exponent and the first `bits` bits of its fraction."""
    while low < high:
        width = 2.0 ** (math.frexp(low + offset)[1] - 1 - bits)
        yield low, low + width
        low += width


def shortened(value: mpf, unit: mpf) -> float:
    """Without the digits that are worth less than `unit`."""
    return float(mpmath.nstr(value, int(mpmath.log10(abs(value) / unit)) + 2)) if abs(value) > unit else 0.0


def terms_for_single(coefficients: list[mpf], radius: mpf) -> int:
    """The least even number that keeps every value within SINGLE_TOLERANCE of itself. Next to a zero that takes all."""
    sizes = [abs(c) * radius**k for k, c in enumerate(coefficients)]
    least = sizes[0] - sum(sizes[1:])
    return next((n for n in range(2, PIECE_TERMS, 2) if sum(sizes[n:]) <= SINGLE_TOLERANCE * least), PIECE_TERMS)


def piecewise(name: str, about: str, f: Function, low: float, high: float, offset: float = 0, bits: int = 3) -> str:
    """A `Piecewise`: each row has the rounding error of the constant term, and then the coefficients."""
    rows, worst, single_terms = [], mpf(0), 2
    for left, right in pieces(low, high, offset, bits):
        (constant, *others), scale, error = fit(f, mpf(left), mpf(right), PIECE_TERMS)
        if error > TOLERANCE:
            raise ArithmeticError(f"{name} is off by {float(error):.1e} on {left}..{right}")
        unit, radius, worst = scale * TOLERANCE / 64, mpf(right - left) / 2, max(worst, error)
        single_terms = max(single_terms, terms_for_single([constant, *others], radius))
        others = [shortened(c, unit / radius ** (k + 1)) for k, c in enumerate(others)]
        rows.append(f"    [{literals([shortened(constant - float(constant), unit), constant, *others])}],\n")
    return (
        f"/// {about}, from {low} to {high}. The fit is within {float(worst):.1e}.\n"
        f"pub const {name}: Piecewise = "
        f"Piecewise::new({float(low)}, {float(offset)}, {bits}, {single_terms}, &{name}_ROWS);\n"
        f"static {name}_ROWS: [[f64; {PIECE_TERMS + 1}]; {len(rows)}] = [\n{''.join(rows)}];\n"
    )
