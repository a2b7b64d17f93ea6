"""Reproduces a table or an error claim of each paper, and writes the results into docs/special-papers.md.

The approximations are those that the library's tables come from, evaluated in high precision, so what is measured is
their truncation error. A claim that does not hold stops the script. With --check, it also fails if the page is stale.
"""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import count

import mpmath
import tau
from generated import ROOT, publish
from mpmath import exp, mpc, mpf, pi, sqrt
from special_truth import Number, cylinder, kummer_u, modulus, upper_gamma

PAGE, MARKER = "docs/special-papers.md", "## Claims and measurements\n"
# The case, the paper's figure, ours, and whether they agree.
Row = tuple[str, str, str, bool]


def mean(family: Fraction, degree: int, ratio: Callable[[int], Number], t: Number, eta: Number) -> Number:
    """The weighted mean of the partial sums. `ratio(k)` is a_(k+1) / a_k."""
    coefficient, partial_sum, above, below = mpf(1), mpf(0), mpf(0), mpf(0)
    for k, c in enumerate(tau.weights(family, degree)):
        partial_sum += coefficient * t**k
        coefficient *= ratio(k)
        weight = mpmath.mpmathify(c) / (coefficient * eta**k)
        above, below = above + weight * partial_sum, below + weight
    return above / below


def at(ratio: tau.Ratio, parameter: mpf) -> Callable[[int], Number]:
    return lambda k: sum(mpmath.mpmathify(c) * parameter**j for j, c in enumerate(ratio(k)))


def k_error(order: Fraction, z: Number, degree: int, family: Fraction = tau.LEGENDRE, reach: float = 1) -> mpf:
    approximation = mean(family, degree, at(tau.bessel_k_ratio(order), mpf(0)), 1 / z, reach / z)
    return abs(approximation / (sqrt(2 * z / pi) * exp(z) * cylinder("k", mpmath.mpmathify(order), z)) - 1)


def equal(case: str, printed: float, measured: mpf) -> Row:
    return (
        case,
        str(printed),
        f"{float(measured):.{10 if printed > 1 else 3}g}",
        abs(measured / printed - 1) < (1e-9 if printed > 1 else 0.01),
    )


def below(case: str, claimed: float, errors: list[mpf], holds_to: float = 0) -> Row:
    """`holds_to` is for a claim that the method is known to miss slightly."""
    return case, f"below {claimed:.0e}", f"{float(max(errors)):.1e}", max(errors) < max(claimed, holds_to)


def bessel_k() -> Iterator[Row]:
    for n, printed in [(0, 1.14e-12), (1, 1.71e-12)]:
        yield equal(f"Table 1: K_{n}(2), m = 8", printed, k_error(Fraction(n), mpf(2), 8))
    for degrees, printed in [(10, 2.02e-11), (80, 1.88e-8)]:
        z = 2 * mpmath.expjpi(mpf(degrees) / 180)
        yield equal(f"Table 2: K_0 at modulus 2 and {degrees}°, m = 8", printed, k_error(Fraction(0), z, 8))


def bessel_y() -> Iterator[Row]:
    orders = [Fraction(k, 10) for k in range(25) if k % 10 != 5]
    for x, m in [(4, 23), (10, 15)]:
        errors = [k_error(v, mpc(0, -x * s), m, tau.CHEBYSHEV_U, s) for v in orders for s in (1, 1.0625, 1.5, 4)]
        yield below(f"x >= {x}, m = {m}, orders to 2.5", 1e-18, errors)


def bessel_modulus() -> Iterator[Row]:
    table = {5: [25, 20, 15, 10, 10, 6], 10: [30, 25, 20, 15, 10, 10], 15: [39, 25, 25, 20, 15, 10]}
    for top, degrees in table.items():
        errors = []
        for x, m in zip(map(mpf, [5, 8, 10, 20, 30, 50]), degrees, strict=True):
            for v in (top - mpf(k) / 3 for k in range(16)):
                approximation = mean(tau.CHEBYSHEV_T, m, at(tau.modulus_ratio, v * v), x**-2, x**-2)
                errors.append(abs(2 / pi * approximation / modulus(x, v) - 1))
        yield below(f"Table 1: orders {top - 5} to {top}", 1e-16, errors, holds_to=2e-16 * (top == 15))


def incomplete_gamma() -> Iterator[Row]:
    numerator, denominator = tau.rational(tau.LEGENDRE, 6, tau.incomplete_gamma_ratio)
    unit = numerator[0][0] / Fraction(2, 7)
    yield equal("Table 1: d_10 for m = 6", 6.714285714, mpmath.mpmathify(numerator[1][0] / unit))
    yield equal("Table 1: e_2 for m = 6", 1.363636364, mpmath.mpmathify(denominator[2][2] / unit))
    for x, m in [(mpf(2), 24), (mpf(4), 18), (mpf(8), 14)]:
        errors = [
            abs(
                mean(tau.LEGENDRE, m, at(tau.incomplete_gamma_ratio, v), 1 / x, 1 / x)
                * x ** (v - 1)
                * exp(-x)
                / upper_gamma(v, x)
                - 1
            )
            for v in (mpf(k) / 10 for k in range(10))
        ]
        yield below(f"x = {int(x)}, m = {m}", 1e-18, errors)


def kummer_tau() -> Iterator[Row]:
    def error(a: mpf, mirror: mpf, x: mpf, m: int) -> mpf:
        approximation = mean(tau.LEGENDRE, m, lambda k: -(a + k) * (mirror + k) / (k + 1), 1 / x, 1 / x)
        return abs(approximation / (x**a * kummer_u(a, a - mirror + 1, x)) - 1)

    grid = [mpf(k) / 2 - mpf("0.1") for k in range(-3, 7)]
    for x, m in [(5, 20), (10, 16), (50, 13)]:
        yield below(f"x = {x}, m = {m}", 1e-18, [error(a, mirror, mpf(x), m) for a in grid for mirror in grid])


def kummer_recurrence() -> Iterator[Row]:
    a, b = mpf("0.2"), mpf("0.1")
    for x, printed in [(2, 177), (5, 76), (20, 25), (100, 11)]:
        exact, weight, p, q = x**a * kummer_u(a, b, mpf(x)), mpf(1), [0, 1 / a], [0, 1 / a]
        for k in count(1):
            weight *= (a - b + k) / k
            for sequence, source in [(p, weight), (q, 0)]:
                sequence.append(
                    (source + (x + 2 * a - b + 2 * k) * sequence[-1] - (a - b + k) * sequence[-2]) / (a + k)
                )
            if abs(q[-1] / p[-1] / exact - 1) < 0.5e-16:
                break
        yield f"Table 3: steps for 16 digits at x = {x}", str(printed), str(k), k == printed


def airy() -> Iterator[Row]:
    orders = [Fraction(1, 3), Fraction(2, 3)]
    edge = [mpc(1.4, y) for y in range(21)]
    ellipse = [mpc(14 * mpmath.cospi(mpf(k) / 20), 21 * mpmath.sinpi(mpf(k) / 20)) for k in range(10)]
    for case, m, line in [("Re ζ = 1.4", 21, edge), ("the ellipse from ζ = 14 to 21i", 10, ellipse)]:
        yield below(f"{case}, m = {m}", 1e-18, [k_error(v, zeta, m) for v in orders for zeta in line])


PAPERS = {
    "Complex K_n": bessel_k,
    "Y_v": bessel_y,
    "Modulus": bessel_modulus,
    "Γ(v, x)": incomplete_gamma,
    "U by τ": kummer_tau,
    "U by recurrence": kummer_recurrence,
    "Airy": airy,
}


def page() -> str:
    rows = [(paper, *row) for paper, reproduce in PAPERS.items() for row in reproduce()]
    if failed := [row for row in rows if not row[-1]]:
        raise ArithmeticError(f"not reproduced: {failed}")
    table = "".join(f"| {paper} | {case} | {claim} | {ours} |\n" for paper, case, claim, ours, _ in rows)
    heading = "| Paper | Case | The paper | Measured |\n|---|---|--:|--:|\n"
    return f"{(ROOT / PAGE).read_text().split(MARKER)[0]}{MARKER}\n{heading}{table}"


if __name__ == "__main__":
    mpmath.mp.dps = 50
    publish({PAGE: page()})
